fb_dlc1.2_U7_s1:
  RotSpeed: {mean: 4.88361, std: 0.0381699, min: 4.82375, max: 4.96551, halfway: 4.83368, last: 4.96551}
  GenPwr: {mean: 2766.93, std: 588.75, min: 2167.52, max: 3936.15, halfway: 2493.72, last: 2321.45}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 87235.9, std: 19596.0, min: 57450.8, max: 138580.0, del: 36129.1, halfway: 95622.7, last: 87079.2}
  RootMyc1: {mean: 26679.6, std: 2421.86, min: 22922.1, max: 32817.5, del: 7282.48, halfway: 24880.0, last: 28016.0}
  PtfmPitch: {mean: 0.983082, std: 0.14778, min: 0.730325, max: 1.2431, halfway: 1.03786, last: 1.18437}
fb-best_dlc1.2_U7_s1:
  RotSpeed: {mean: 4.88372, std: 0.0380233, min: 4.82401, max: 4.96518, halfway: 4.83416, last: 4.96518}
  GenPwr: {mean: 2768.06, std: 588.253, min: 2170.04, max: 3932.9, halfway: 2496.41, last: 2322.36}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 87260.1, std: 19580.7, min: 57438.1, max: 138569.0, del: 36124.4, halfway: 95619.4, last: 87096.9}
  RootMyc1: {mean: 26681.7, std: 2421.97, min: 22925.4, max: 32823.6, del: 7283.93, halfway: 24886.3, last: 28013.0}
  PtfmPitch: {mean: 0.983467, std: 0.147214, min: 0.731475, max: 1.2426, halfway: 1.03819, last: 1.18383}
ff+fb-best_dlc1.2_U7_s1:
  RotSpeed: {mean: 4.88408, std: 0.0376815, min: 4.82481, max: 4.96341, halfway: 4.83555, last: 4.96341}
  GenPwr: {mean: 2772.14, std: 588.222, min: 2178.08, max: 3924.27, halfway: 2506.2, last: 2328.49}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 87313.4, std: 19548.4, min: 57575.2, max: 138564.0, del: 36070.8, halfway: 95719.3, last: 87325.7}
  RootMyc1: {mean: 26686.7, std: 2423.15, min: 22936.3, max: 32837.6, del: 7285.13, halfway: 24917.8, last: 28005.2}
  PtfmPitch: {mean: 0.984251, std: 0.146414, min: 0.732939, max: 1.24128, halfway: 1.04011, last: 1.18178}
  REWSError: {mean: 0.654482, std: 0.100292, min: 0.420994, max: 0.811018, halfway: 0.797218, last: 0.601317}
predictive_dlc1.2_U7_s1:
  RotSpeed: {mean: 5.11103, std: 0.191909, min: 4.89783, max: 5.44266, halfway: 5.00817, last: 4.93298}
  GenPwr: {mean: 3347.35, std: 730.885, min: 2289.24, max: 4270.27, halfway: 3354.27, last: 2316.53}
  BldPitch1: {mean: 9.6248e-17, std: 1.25061e-16, min: 0.0, max: 4.66133e-16, halfway: 1.71935e-16, last: 2.04143e-16}
  TwrBsMyt: {mean: 96122.0, std: 22450.4, min: 52045.8, max: 161977.0, del: 47361.3, halfway: 106001.0, last: 78170.4}
  RootMyc1: {mean: 29011.1, std: 2968.5, min: 25066.7, max: 37328.1, del: 8701.35, halfway: 28724.1, last: 26052.9}
  PtfmPitch: {mean: 1.08333, std: 0.157876, min: 0.848645, max: 1.50723, halfway: 1.14125, last: 0.93546}
  REWSError: {mean: 0.63175, std: 0.0978577, min: 0.408863, max: 0.788829, halfway: 0.773537, last: 0.538929}
uncorrected_dlc1.2_U7_s1:
  RotSpeed: {mean: 4.88408, std: 0.0376815, min: 4.82481, max: 4.96341, halfway: 4.83555, last: 4.96341}
  GenPwr: {mean: 2772.14, std: 588.222, min: 2178.08, max: 3924.27, halfway: 2506.2, last: 2328.49}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 87313.4, std: 19548.4, min: 57575.2, max: 138564.0, del: 36070.8, halfway: 95719.3, last: 87325.7}
  RootMyc1: {mean: 26686.7, std: 2423.15, min: 22936.3, max: 32837.6, del: 7285.13, halfway: 24917.8, last: 28005.2}
  PtfmPitch: {mean: 0.984251, std: 0.146414, min: 0.732939, max: 1.24128, halfway: 1.04011, last: 1.18178}
  REWSError: {mean: 0.726511, std: 0.0879783, min: 0.549073, max: 0.880227, halfway: 0.863376, last: 0.742119}
velocity-corrected_dlc1.2_U7_s1:
  RotSpeed: {mean: 4.88408, std: 0.0376815, min: 4.82481, max: 4.96341, halfway: 4.83555, last: 4.96341}
  GenPwr: {mean: 2772.14, std: 588.222, min: 2178.08, max: 3924.27, halfway: 2506.2, last: 2328.49}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 87313.4, std: 19548.4, min: 57575.2, max: 138564.0, del: 36070.8, halfway: 95719.3, last: 87325.7}
  RootMyc1: {mean: 26686.7, std: 2423.15, min: 22936.3, max: 32837.6, del: 7285.13, halfway: 24917.8, last: 28005.2}
  PtfmPitch: {mean: 0.984251, std: 0.146414, min: 0.732939, max: 1.24128, halfway: 1.04011, last: 1.18178}
  REWSError: {mean: 0.671317, std: 0.0982228, min: 0.442592, max: 0.826989, halfway: 0.815604, last: 0.623523}
direction-too_dlc1.2_U7_s1:
  RotSpeed: {mean: 4.88408, std: 0.0376815, min: 4.82481, max: 4.96341, halfway: 4.83555, last: 4.96341}
  GenPwr: {mean: 2772.14, std: 588.222, min: 2178.08, max: 3924.27, halfway: 2506.2, last: 2328.49}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 87313.4, std: 19548.4, min: 57575.2, max: 138564.0, del: 36070.8, halfway: 95719.3, last: 87325.7}
  RootMyc1: {mean: 26686.7, std: 2423.15, min: 22936.3, max: 32837.6, del: 7285.13, halfway: 24917.8, last: 28005.2}
  PtfmPitch: {mean: 0.984251, std: 0.146414, min: 0.732939, max: 1.24128, halfway: 1.04011, last: 1.18178}
  REWSError: {mean: 0.677687, std: 0.098727, min: 0.447348, max: 0.832865, halfway: 0.822408, last: 0.627999}
ideal-sensor_dlc1.2_U7_s1:
  RotSpeed: {mean: 4.88408, std: 0.0376815, min: 4.82481, max: 4.96341, halfway: 4.83555, last: 4.96341}
  GenPwr: {mean: 2772.14, std: 588.222, min: 2178.08, max: 3924.27, halfway: 2506.2, last: 2328.49}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 87313.4, std: 19548.4, min: 57575.2, max: 138564.0, del: 36070.8, halfway: 95719.3, last: 87325.7}
  RootMyc1: {mean: 26686.7, std: 2423.15, min: 22936.3, max: 32837.6, del: 7285.13, halfway: 24917.8, last: 28005.2}
  PtfmPitch: {mean: 0.984251, std: 0.146414, min: 0.732939, max: 1.24128, halfway: 1.04011, last: 1.18178}
  REWSError: {mean: 0.662134, std: 0.100069, min: 0.429768, max: 0.81785, halfway: 0.805139, last: 0.606784}
fb_dlc1.2_U12_s1:
  RotSpeed: {mean: 7.34428, std: 0.175948, min: 6.96211, max: 7.6421, halfway: 7.35371, last: 6.97077}
  GenPwr: {mean: 14572.0, std: 349.103, min: 13813.7, max: 15162.9, halfway: 14590.7, last: 13830.9}
  BldPitch1: {mean: 8.11422, std: 0.536953, min: 6.79543, max: 8.83842, halfway: 8.33895, last: 6.79543}
  TwrBsMyt: {mean: 220868.0, std: 40563.7, min: 150214.0, max: 300789.0, del: 83127.5, halfway: 193641.0, last: 259878.0}
  RootMyc1: {mean: 36334.8, std: 7303.34, min: 23149.7, max: 47712.0, del: 18552.6, halfway: 25696.9, last: 46902.6}
  PtfmPitch: {mean: 2.76483, std: 0.142305, min: 2.56058, max: 3.05839, halfway: 2.6687, last: 2.73476}
fb-best_dlc1.2_U12_s1:
  RotSpeed: {mean: 6.87537, std: 0.0866286, min: 6.71663, max: 7.12091, halfway: 6.79631, last: 6.89701}
  GenPwr: {mean: 12790.9, std: 609.61, min: 11480.9, max: 13845.9, halfway: 12115.0, last: 12323.3}
  BldPitch1: {mean: 8.58245, std: 0.829367, min: 7.04286, max: 9.75673, halfway: 8.81476, last: 7.04286}
  TwrBsMyt: {mean: 194953.0, std: 45848.5, min: 104440.0, max: 279032.0, del: 82302.0, halfway: 202495.0, last: 226051.0}
  RootMyc1: {mean: 33179.2, std: 7367.03, min: 21417.5, max: 46385.1, del: 18121.3, halfway: 22368.1, last: 25671.6}
  PtfmPitch: {mean: 2.46494, std: 0.309644, min: 1.6605, max: 2.91664, halfway: 2.48345, last: 2.91664}
ff+fb-best_dlc1.2_U12_s1:
  RotSpeed: {mean: 7.18939, std: 0.124135, min: 7.01445, max: 7.48941, halfway: 7.13965, last: 7.03921}
  GenPwr: {mean: 14280.3, std: 306.585, min: 12887.6, max: 14869.8, halfway: 14322.4, last: 12887.6}
  BldPitch1: {mean: 7.87437, std: 0.745729, min: 6.59754, max: 8.93694, halfway: 7.97778, last: 6.59754}
  TwrBsMyt: {mean: 228592.0, std: 44595.3, min: 132436.0, max: 312195.0, del: 79740.8, halfway: 214762.0, last: 267055.0}
  RootMyc1: {mean: 36730.0, std: 6736.25, min: 24512.5, max: 49061.4, del: 17409.8, halfway: 26855.2, last: 43497.4}
  PtfmPitch: {mean: 2.91046, std: 0.303961, min: 2.1126, max: 3.24269, halfway: 2.95443, last: 3.24075}
  REWSError: {mean: -0.0865442, std: 0.198649, min: -0.471212, max: 0.444579, halfway: 0.143642, last: 0.387671}
predictive_dlc1.2_U12_s1:
  RotSpeed: {mean: 7.57811, std: 0.171037, min: 7.23048, max: 7.83968, halfway: 7.68251, last: 7.23048}
  GenPwr: {mean: 15035.9, std: 339.359, min: 14346.2, max: 15554.9, halfway: 15243.1, last: 14346.2}
  BldPitch1: {mean: 7.70744, std: 0.827257, min: 6.56172, max: 8.81705, halfway: 8.45189, last: 6.56172}
  TwrBsMyt: {mean: 231266.0, std: 40107.6, min: 134914.0, max: 320846.0, del: 90297.8, halfway: 217404.0, last: 250252.0}
  RootMyc1: {mean: 39080.9, std: 6682.56, min: 26618.9, max: 51452.3, del: 18205.5, halfway: 32823.8, last: 51452.3}
  PtfmPitch: {mean: 2.84149, std: 0.219387, min: 2.53638, max: 3.23671, halfway: 2.57667, last: 3.23671}
  REWSError: {mean: -0.0751397, std: 0.194227, min: -0.486926, max: 0.435716, halfway: 0.144011, last: 0.417954}
uncorrected_dlc1.2_U12_s1:
  RotSpeed: {mean: 7.06051, std: 0.100394, min: 6.88185, max: 7.33098, halfway: 7.06437, last: 7.0064}
  GenPwr: {mean: 13909.0, std: 271.549, min: 13159.6, max: 14564.6, halfway: 13937.5, last: 13159.6}
  BldPitch1: {mean: 7.84977, std: 0.795942, min: 6.49466, max: 9.37568, halfway: 7.93556, last: 6.49466}
  TwrBsMyt: {mean: 225430.0, std: 52898.8, min: 108220.0, max: 318454.0, del: 89922.3, halfway: 225125.0, last: 252825.0}
  RootMyc1: {mean: 36251.8, std: 7022.74, min: 24106.9, max: 48284.0, del: 17315.2, halfway: 27332.7, last: 39322.6}
  PtfmPitch: {mean: 2.87267, std: 0.504947, min: 1.78928, max: 3.40764, halfway: 2.97256, last: 3.39829}
  REWSError: {mean: 0.0472884, std: 0.149654, min: -0.257488, max: 0.414944, halfway: 0.260347, last: 0.392067}
velocity-corrected_dlc1.2_U12_s1:
  RotSpeed: {mean: 7.10938, std: 0.111899, min: 6.92698, max: 7.39773, halfway: 7.10524, last: 7.00052}
  GenPwr: {mean: 14107.6, std: 242.763, min: 13164.6, max: 14594.8, halfway: 14219.3, last: 13164.6}
  BldPitch1: {mean: 7.87536, std: 0.773731, min: 6.53677, max: 9.08132, halfway: 8.01934, last: 6.53677}
  TwrBsMyt: {mean: 227569.0, std: 47503.0, min: 122142.0, max: 311933.0, del: 83390.0, halfway: 225666.0, last: 246656.0}
  RootMyc1: {mean: 36435.7, std: 6892.3, min: 24101.0, max: 48783.5, del: 17478.3, halfway: 27813.2, last: 40098.9}
  PtfmPitch: {mean: 2.90375, std: 0.37117, min: 1.95171, max: 3.30147, halfway: 3.00184, last: 3.27226}
  REWSError: {mean: 0.00546793, std: 0.190585, min: -0.382675, max: 0.509614, halfway: 0.226401, last: 0.478002}
direction-too_dlc1.2_U12_s1:
  RotSpeed: {mean: 7.15156, std: 0.119416, min: 6.9744, max: 7.4487, halfway: 7.12649, last: 7.00816}
  GenPwr: {mean: 14207.5, std: 249.663, min: 13079.1, max: 14754.9, halfway: 14275.2, last: 13079.1}
  BldPitch1: {mean: 7.8807, std: 0.751543, min: 6.58864, max: 9.0074, halfway: 7.9964, last: 6.58864}
  TwrBsMyt: {mean: 227997.0, std: 46091.0, min: 125776.0, max: 309289.0, del: 80752.7, halfway: 220277.0, last: 255678.0}
  RootMyc1: {mean: 36555.8, std: 6794.22, min: 24263.7, max: 49030.0, del: 17521.5, halfway: 27410.2, last: 40885.9}
  PtfmPitch: {mean: 2.90735, std: 0.343132, min: 2.01857, max: 3.27598, halfway: 2.98574, last: 3.25343}
  REWSError: {mean: 0.0380368, std: 0.19639, min: -0.334251, max: 0.569914, halfway: 0.252281, last: 0.535794}
ideal-sensor_dlc1.2_U12_s1:
  RotSpeed: {mean: 7.19338, std: 0.124077, min: 7.0185, max: 7.49319, halfway: 7.14185, last: 7.04542}
  GenPwr: {mean: 14285.2, std: 319.406, min: 12832.5, max: 14879.3, halfway: 14328.8, last: 12832.5}
  BldPitch1: {mean: 7.87103, std: 0.746833, min: 6.58085, max: 8.93659, halfway: 7.97207, last: 6.58085}
  TwrBsMyt: {mean: 228739.0, std: 44516.8, min: 132986.0, max: 312685.0, del: 79805.4, halfway: 214439.0, last: 267956.0}
  RootMyc1: {mean: 36759.1, std: 6742.67, min: 24532.8, max: 49082.9, del: 17419.5, halfway: 26840.7, last: 43924.4}
  PtfmPitch: {mean: 2.91201, std: 0.30063, min: 2.12242, max: 3.24383, halfway: 2.95257, last: 3.24189}
  REWSError: {mean: -0.083696, std: 0.195149, min: -0.465033, max: 0.429919, halfway: 0.147352, last: 0.389509}
fb_dlc1.2_U18_s1:
  RotSpeed: {mean: 6.90686, std: 0.324422, min: 6.52762, max: 7.66561, halfway: 6.8394, last: 6.93007}
  GenPwr: {mean: 13704.1, std: 643.694, min: 12951.6, max: 15209.5, halfway: 13570.2, last: 13750.1}
  BldPitch1: {mean: 15.1349, std: 0.89507, min: 13.8063, max: 16.6445, halfway: 15.1979, last: 13.9507}
  TwrBsMyt: {mean: 102777.0, std: 47520.3, min: 16281.2, max: 205645.0, del: 92687.4, halfway: 96274.4, last: 186037.0}
  RootMyc1: {mean: 21036.5, std: 8211.25, min: 3487.8, max: 38344.4, del: 25732.5, halfway: 20880.9, last: 28613.9}
  PtfmPitch: {mean: 1.02468, std: 0.547959, min: 0.340988, max: 2.17206, halfway: 0.351683, last: 2.17206}
fb-best_dlc1.2_U18_s1:
  RotSpeed: {mean: 6.97852, std: 0.271018, min: 6.65005, max: 7.59142, halfway: 6.90602, last: 7.02549}
  GenPwr: {mean: 13692.4, std: 949.564, min: 12309.2, max: 15527.9, halfway: 13620.1, last: 13094.6}
  BldPitch1: {mean: 15.1397, std: 0.448712, min: 14.6239, max: 16.1352, halfway: 15.0073, last: 15.0697}
  TwrBsMyt: {mean: 116000.0, std: 36442.7, min: 33816.6, max: 212489.0, del: 84835.5, halfway: 121098.0, last: 157076.0}
  RootMyc1: {mean: 21229.7, std: 7750.9, min: 6863.74, max: 39880.0, del: 24573.3, halfway: 21951.2, last: 27531.2}
  PtfmPitch: {mean: 1.26342, std: 0.306881, min: 0.809275, max: 1.78089, halfway: 0.891387, last: 1.69879}
ff+fb-best_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.31763, std: 0.107132, min: 7.16639, max: 7.63304, halfway: 7.33275, last: 7.39078}
  GenPwr: {mean: 14257.9, std: 843.243, min: 13201.8, max: 16108.2, halfway: 14066.9, last: 14247.3}
  BldPitch1: {mean: 14.3513, std: 0.631179, min: 13.583, max: 16.0614, halfway: 13.8423, last: 14.7602}
  TwrBsMyt: {mean: 141694.0, std: 34024.0, min: 47783.1, max: 213032.0, del: 82727.9, halfway: 153178.0, last: 159664.0}
  RootMyc1: {mean: 23734.7, std: 8208.46, min: 7279.25, max: 42330.2, del: 25694.8, halfway: 23469.7, last: 28300.7}
  PtfmPitch: {mean: 1.63037, std: 0.284278, min: 1.33095, max: 2.15045, halfway: 1.3382, last: 2.11329}
  REWSError: {mean: 0.297033, std: 0.299356, min: -0.260445, max: 0.887493, halfway: 0.23122, last: 0.193763}
predictive_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.28778, std: 0.208196, min: 6.93053, max: 7.70037, halfway: 7.48653, last: 7.16269}
  GenPwr: {mean: 14459.9, std: 413.087, min: 13751.1, max: 15278.5, halfway: 14854.2, last: 14211.7}
  BldPitch1: {mean: 14.405, std: 0.881291, min: 13.3344, max: 16.6856, halfway: 13.5475, last: 14.5742}
  TwrBsMyt: {mean: 140949.0, std: 34663.4, min: 48068.3, max: 209888.0, del: 81894.5, halfway: 144992.0, last: 159951.0}
  RootMyc1: {mean: 23425.3, std: 8732.85, min: 3121.39, max: 44395.0, del: 28723.2, halfway: 22282.0, last: 30555.1}
  PtfmPitch: {mean: 1.63106, std: 0.346517, min: 1.16893, max: 2.19747, halfway: 1.36132, last: 2.07496}
  REWSError: {mean: 0.30614, std: 0.307736, min: -0.264493, max: 0.911912, halfway: 0.256687, last: 0.199233}
uncorrected_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.27395, std: 0.126106, min: 7.10352, max: 7.63294, halfway: 7.27435, last: 7.36847}
  GenPwr: {mean: 14181.8, std: 929.516, min: 12976.9, max: 16113.5, halfway: 14022.0, last: 14038.7}
  BldPitch1: {mean: 14.4469, std: 0.611566, min: 13.7183, max: 16.1308, halfway: 13.9862, last: 14.7874}
  TwrBsMyt: {mean: 137780.0, std: 34564.8, min: 45474.5, max: 213698.0, del: 83253.6, halfway: 147924.0, last: 161724.0}
  RootMyc1: {mean: 23409.5, std: 8182.44, min: 6831.89, max: 41960.9, del: 25760.4, halfway: 23410.7, last: 28077.4}
  PtfmPitch: {mean: 1.56947, std: 0.293751, min: 1.23603, max: 2.08854, halfway: 1.23614, last: 2.08524}
  REWSError: {mean: 0.386143, std: 0.292629, min: -0.29316, max: 0.944187, halfway: 0.400397, last: 0.174023}
velocity-corrected_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.27441, std: 0.103523, min: 7.12686, max: 7.58352, halfway: 7.30095, last: 7.35785}
  GenPwr: {mean: 14164.8, std: 809.3, min: 13154.9, max: 15975.2, halfway: 13966.0, last: 14222.6}
  BldPitch1: {mean: 14.4224, std: 0.637108, min: 13.6767, max: 16.153, halfway: 13.8676, last: 14.8597}
  TwrBsMyt: {mean: 140461.0, std: 34114.0, min: 46736.1, max: 212124.0, del: 82172.5, halfway: 153374.0, last: 166122.0}
  RootMyc1: {mean: 23508.8, std: 8171.28, min: 7050.61, max: 42430.8, del: 25764.8, halfway: 24630.9, last: 28892.2}
  PtfmPitch: {mean: 1.61783, std: 0.285282, min: 1.32212, max: 2.13961, halfway: 1.32997, last: 2.09334}
  REWSError: {mean: 0.366846, std: 0.305561, min: -0.18514, max: 0.972758, halfway: 0.295494, last: 0.316315}
direction-too_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.29499, std: 0.104735, min: 7.14834, max: 7.60719, halfway: 7.31805, last: 7.38057}
  GenPwr: {mean: 14202.6, std: 832.861, min: 13173.7, max: 16058.3, halfway: 13993.9, last: 14261.1}
  BldPitch1: {mean: 14.3874, std: 0.636169, min: 13.6261, max: 16.1183, halfway: 13.8816, last: 14.811}
  TwrBsMyt: {mean: 140874.0, std: 34252.0, min: 46301.5, max: 211439.0, del: 82814.3, halfway: 154489.0, last: 162700.0}
  RootMyc1: {mean: 23620.6, std: 8199.46, min: 7139.0, max: 42456.0, del: 25814.3, halfway: 23873.0, last: 28232.0}
  PtfmPitch: {mean: 1.62019, std: 0.28945, min: 1.31897, max: 2.1515, halfway: 1.32983, last: 2.1111}
  REWSError: {mean: 0.375231, std: 0.296299, min: -0.163992, max: 0.957762, halfway: 0.302411, last: 0.283183}
ideal-sensor_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.31387, std: 0.106507, min: 7.16425, max: 7.62775, halfway: 7.33078, last: 7.39073}
  GenPwr: {mean: 14253.6, std: 831.21, min: 13205.3, max: 16078.9, halfway: 14072.5, last: 14258.4}
  BldPitch1: {mean: 14.3567, std: 0.629593, min: 13.5876, max: 16.0658, halfway: 13.841, last: 14.7608}
  TwrBsMyt: {mean: 141788.0, std: 33934.1, min: 48130.6, max: 213332.0, del: 82811.8, halfway: 153788.0, last: 159528.0}
  RootMyc1: {mean: 23721.5, std: 8205.4, min: 7272.82, max: 42398.9, del: 25720.8, halfway: 23672.5, last: 28260.4}
  PtfmPitch: {mean: 1.63267, std: 0.280645, min: 1.33788, max: 2.14631, halfway: 1.34327, last: 2.10753}
  REWSError: {mean: 0.28992, std: 0.300908, min: -0.270278, max: 0.88089, halfway: 0.222964, last: 0.185454}
lifetime:
  fb best aep_GenPwr 1: {value: 61534.8, change_pct: -7.55496}
  fb best del_TwrBsMyt 1: {value: 68938.8, change_pct: -3.69491}
  fb best del_RootMyc1 1: {value: 20391.0, change_pct: -4.31179}
  fb best travel_BldPitch1 1: {value: 2196330.0, change_pct: 15.5164}
  fb best max_RotSpeed 1: {value: 7.59142, change_pct: -0.96779}
  ff+fb best aep_GenPwr 1: {value: 66435.7, change_pct: -0.192192}
  ff+fb best del_TwrBsMyt 1: {value: 66990.6, change_pct: -6.41656}
  ff+fb best del_RootMyc1 1: {value: 21198.2, change_pct: -0.524132}
  ff+fb best travel_BldPitch1 1: {value: 2025490.0, change_pct: 6.53083}
  ff+fb best max_RotSpeed 1: {value: 7.63304, change_pct: -0.424879}
  predictive aep_GenPwr 1: {value: 70630.5, change_pct: 6.10968}
  predictive del_TwrBsMyt 1: {value: 73671.5, change_pct: 2.91646}
  predictive del_RootMyc1 1: {value: 23644.3, change_pct: 10.9547}
  predictive travel_BldPitch1 1: {value: 3170290.0, change_pct: 66.7416}
  predictive max_RotSpeed 1: {value: 7.83968, change_pct: 2.27079}
  uncorrected aep_GenPwr 1: {value: 65296.4, change_pct: -1.90386}
  uncorrected del_TwrBsMyt 1: {value: 72954.3, change_pct: 1.9145}
  uncorrected del_RootMyc1 1: {value: 21244.9, change_pct: -0.304626}
  uncorrected travel_BldPitch1 1: {value: 2266590.0, change_pct: 19.2114}
  uncorrected max_RotSpeed 1: {value: 7.63294, change_pct: -0.426217}
  velocity corrected aep_GenPwr 1: {value: 65835.1, change_pct: -1.09442}
  velocity corrected del_TwrBsMyt 1: {value: 68882.5, change_pct: -3.77356}
  velocity corrected del_RootMyc1 1: {value: 21257.1, change_pct: -0.247689}
  velocity corrected travel_BldPitch1 1: {value: 2143410.0, change_pct: 12.7327}
  velocity corrected max_RotSpeed 1: {value: 7.58352, change_pct: -1.07087}
  direction too aep_GenPwr 1: {value: 66162.8, change_pct: -0.602251}
  direction too del_TwrBsMyt 1: {value: 67564.9, change_pct: -5.61423}
  direction too del_RootMyc1 1: {value: 21298.5, change_pct: -0.0535102}
  direction too travel_BldPitch1 1: {value: 2080700.0, change_pct: 9.43449}
  direction too max_RotSpeed 1: {value: 7.60719, change_pct: -0.76211}
  ideal sensor aep_GenPwr 1: {value: 66444.1, change_pct: -0.179595}
  ideal sensor del_TwrBsMyt 1: {value: 67047.6, change_pct: -6.33684}
  ideal sensor del_RootMyc1 1: {value: 21219.2, change_pct: -0.425418}
  ideal sensor travel_BldPitch1 1: {value: 2029300.0, change_pct: 6.73138}
  ideal sensor max_RotSpeed 1: {value: 7.62775, change_pct: -0.493877}
