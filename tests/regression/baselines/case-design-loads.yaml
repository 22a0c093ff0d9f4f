fb_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.2514, std: 0.401075, min: 11.6203, max: 13.2, halfway: 12.3248, last: 11.769}
  RootMyc1: {mean: 4804.45, std: 2087.16, min: -107.869, max: 9464.26, del: 6756.38, halfway: 7885.0, last: 6302.24}
ff+fb-best_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.1484, std: 0.390594, min: 11.2211, max: 12.7554, halfway: 12.4289, last: 11.2275}
  RootMyc1: {mean: 4533.84, std: 1875.42, min: 1291.89, max: 8992.34, del: 5587.0, halfway: 6861.29, last: 5586.48}
lidar-failed_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.2637, std: 0.495735, min: 11.1081, max: 12.9556, halfway: 12.6149, last: 11.866}
  RootMyc1: {mean: 4838.31, std: 1829.38, min: 1447.97, max: 9735.13, del: 5862.51, halfway: 6570.17, last: 5394.64}
fb_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.18909, std: 5.26394, min: 0.0, max: 14.0396, halfway: 5.17554, last: 0.0521654}
  RootMyc1: {mean: 1210.26, std: 4177.29, min: -12151.3, max: 9464.21, del: 14967.9, halfway: -390.996, last: -885.442}
ff+fb-best_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.22649, std: 5.23035, min: -0.078495, max: 13.5384, halfway: 5.28832, last: -0.0732898}
  RootMyc1: {mean: 923.176, std: 3945.55, min: -12139.5, max: 8992.36, del: 14641.4, halfway: 997.787, last: -1104.74}
lidar-failed_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.19741, std: 5.11523, min: -0.0504724, max: 13.7608, halfway: 5.55302, last: 0.0200623}
  RootMyc1: {mean: 1132.11, std: 4081.15, min: -11290.5, max: 10455.9, del: 15061.0, halfway: 96.429, last: -416.972}
fb_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.53271, std: 4.41803, min: 1.25066, max: 13.7381, halfway: 7.13314, last: 1.25066}
  RootMyc1: {mean: 4427.95, std: 2198.1, min: 1268.04, max: 9464.31, del: 5792.69, halfway: 7767.53, last: 1268.04}
ff+fb-best_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.54697, std: 4.42381, min: 1.12828, max: 13.4471, halfway: 7.48697, last: 1.12828}
  RootMyc1: {mean: 4279.58, std: 2304.19, min: 1191.03, max: 10604.1, del: 6712.02, halfway: 10529.1, last: 1312.65}
lidar-failed_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.56563, std: 4.28687, min: 1.24002, max: 13.682, halfway: 7.50365, last: 1.24002}
  RootMyc1: {mean: 4736.6, std: 2221.03, min: 1588.44, max: 10090.3, del: 5922.97, halfway: 7431.19, last: 1708.56}
fb_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.52283, std: 2.51473, min: 4.89676, max: 12.1208, halfway: 10.1315, last: 4.89676}
  RootMyc1: {mean: 1023.38, std: 2555.55, min: -2620.11, max: 5846.05, del: 5854.59, halfway: 423.437, last: -916.001}
ff+fb-best_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.45429, std: 2.48609, min: 4.88149, max: 12.0176, halfway: 10.0533, last: 4.88149}
  RootMyc1: {mean: 1030.44, std: 2533.07, min: -2508.5, max: 5804.02, del: 5748.37, halfway: 487.439, last: -776.851}
lidar-failed_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.50813, std: 2.50693, min: 4.89494, max: 12.0981, halfway: 10.1159, last: 4.89494}
  RootMyc1: {mean: 1035.25, std: 2565.99, min: -2589.03, max: 5862.32, del: 5844.37, halfway: 455.908, last: -877.959}
fb_dlc6.4_U2_event-idle_s1:
  RotSpeed: {mean: 0.0676439, std: 0.0100781, min: 0.050055, max: 0.0917071, halfway: 0.0654421, last: 0.0917071}
  RootMyc1: {mean: 154.137, std: 2.01798, min: 148.946, max: 159.73, del: 7.68847, halfway: 154.373, last: 157.601}
ff+fb-best_dlc6.4_U2_event-idle_s1:
  RotSpeed: {mean: 0.0676439, std: 0.0100781, min: 0.050055, max: 0.0917071, halfway: 0.0654421, last: 0.0917071}
  RootMyc1: {mean: 154.137, std: 2.01798, min: 148.946, max: 159.73, del: 7.68847, halfway: 154.373, last: 157.601}
lidar-failed_dlc6.4_U2_event-idle_s1:
  RotSpeed: {mean: 0.0676439, std: 0.0100781, min: 0.050055, max: 0.0917071, halfway: 0.0654421, last: 0.0917071}
  RootMyc1: {mean: 154.137, std: 2.01798, min: 148.946, max: 159.73, del: 7.68847, halfway: 154.373, last: 157.601}
fb_dlc6.4_U6_event-idle_s1:
  RotSpeed: {mean: -0.0500961, std: 0.0123747, min: -0.0686376, max: -0.0313897, halfway: -0.0585687, last: -0.0322257}
  RootMyc1: {mean: 143.777, std: 9.16607, min: 122.334, max: 166.182, del: 33.2157, halfway: 143.919, last: 141.907}
ff+fb-best_dlc6.4_U6_event-idle_s1:
  RotSpeed: {mean: -0.0500961, std: 0.0123747, min: -0.0686376, max: -0.0313897, halfway: -0.0585687, last: -0.0322257}
  RootMyc1: {mean: 143.777, std: 9.16607, min: 122.334, max: 166.182, del: 33.2157, halfway: 143.919, last: 141.907}
lidar-failed_dlc6.4_U6_event-idle_s1:
  RotSpeed: {mean: -0.0500961, std: 0.0123747, min: -0.0686376, max: -0.0313897, halfway: -0.0585687, last: -0.0322257}
  RootMyc1: {mean: 143.777, std: 9.16607, min: 122.334, max: 166.182, del: 33.2157, halfway: 143.919, last: 141.907}
fb_dlc6.4_U10_event-idle_s1:
  RotSpeed: {mean: 0.0567823, std: 0.0484166, min: -0.0373526, max: 0.124191, halfway: 0.0751646, last: -0.0373526}
  RootMyc1: {mean: 156.175, std: 22.4987, min: 93.9217, max: 204.364, del: 81.3099, halfway: 150.661, last: 165.193}
ff+fb-best_dlc6.4_U10_event-idle_s1:
  RotSpeed: {mean: 0.0567823, std: 0.0484166, min: -0.0373526, max: 0.124191, halfway: 0.0751646, last: -0.0373526}
  RootMyc1: {mean: 156.175, std: 22.4987, min: 93.9217, max: 204.364, del: 81.3099, halfway: 150.661, last: 165.193}
lidar-failed_dlc6.4_U10_event-idle_s1:
  RotSpeed: {mean: 0.0567823, std: 0.0484166, min: -0.0373526, max: 0.124191, halfway: 0.0751646, last: -0.0373526}
  RootMyc1: {mean: 156.175, std: 22.4987, min: 93.9217, max: 204.364, del: 81.3099, halfway: 150.661, last: 165.193}
fb_dlc6.4_U14_event-idle_s1:
  RotSpeed: {mean: -0.0608965, std: 0.0788256, min: -0.206383, max: 0.124729, halfway: -0.0126471, last: -0.0427206}
  RootMyc1: {mean: 152.015, std: 33.2706, min: 57.6243, max: 229.881, del: 121.691, halfway: 152.963, last: 73.7042}
ff+fb-best_dlc6.4_U14_event-idle_s1:
  RotSpeed: {mean: -0.0608965, std: 0.0788256, min: -0.206383, max: 0.124729, halfway: -0.0126471, last: -0.0427206}
  RootMyc1: {mean: 152.015, std: 33.2706, min: 57.6243, max: 229.881, del: 121.691, halfway: 152.963, last: 73.7042}
lidar-failed_dlc6.4_U14_event-idle_s1:
  RotSpeed: {mean: -0.0608965, std: 0.0788256, min: -0.206383, max: 0.124729, halfway: -0.0126471, last: -0.0427206}
  RootMyc1: {mean: 152.015, std: 33.2706, min: 57.6243, max: 229.881, del: 121.691, halfway: 152.963, last: 73.7042}
fb_dlc6.4_U18_event-idle_s1:
  RotSpeed: {mean: -0.0462588, std: 0.0967303, min: -0.207316, max: 0.0794595, halfway: -0.158288, last: 0.00962933}
  RootMyc1: {mean: 154.016, std: 81.1364, min: -34.4837, max: 345.954, del: 291.07, halfway: 174.92, last: 244.51}
ff+fb-best_dlc6.4_U18_event-idle_s1:
  RotSpeed: {mean: -0.0462588, std: 0.0967303, min: -0.207316, max: 0.0794595, halfway: -0.158288, last: 0.00962933}
  RootMyc1: {mean: 154.016, std: 81.1364, min: -34.4837, max: 345.954, del: 291.07, halfway: 174.92, last: 244.51}
lidar-failed_dlc6.4_U18_event-idle_s1:
  RotSpeed: {mean: -0.0462588, std: 0.0967303, min: -0.207316, max: 0.0794595, halfway: -0.158288, last: 0.00962933}
  RootMyc1: {mean: 154.016, std: 81.1364, min: -34.4837, max: 345.954, del: 291.07, halfway: 174.92, last: 244.51}
fb_dlc6.4_U22_event-idle_s1:
  RotSpeed: {mean: -0.0633725, std: 0.0820606, min: -0.222592, max: 0.141383, halfway: -0.0273204, last: -0.184102}
  RootMyc1: {mean: 161.351, std: 103.341, min: -118.825, max: 409.934, del: 388.037, halfway: 41.7025, last: -25.4921}
ff+fb-best_dlc6.4_U22_event-idle_s1:
  RotSpeed: {mean: -0.0633725, std: 0.0820606, min: -0.222592, max: 0.141383, halfway: -0.0273204, last: -0.184102}
  RootMyc1: {mean: 161.351, std: 103.341, min: -118.825, max: 409.934, del: 388.037, halfway: 41.7025, last: -25.4921}
lidar-failed_dlc6.4_U22_event-idle_s1:
  RotSpeed: {mean: -0.0633725, std: 0.0820606, min: -0.222592, max: 0.141383, halfway: -0.0273204, last: -0.184102}
  RootMyc1: {mean: 161.351, std: 103.341, min: -118.825, max: 409.934, del: 388.037, halfway: 41.7025, last: -25.4921}
fb_dlc6.4_U26_event-idle_s1:
  RotSpeed: {mean: -0.13581, std: 0.129016, min: -0.345518, max: 0.134848, halfway: -0.15036, last: -0.275917}
  RootMyc1: {mean: 174.068, std: 144.887, min: -120.838, max: 511.132, del: 508.302, halfway: 78.0299, last: 228.833}
ff+fb-best_dlc6.4_U26_event-idle_s1:
  RotSpeed: {mean: -0.13581, std: 0.129016, min: -0.345518, max: 0.134848, halfway: -0.15036, last: -0.275917}
  RootMyc1: {mean: 174.068, std: 144.887, min: -120.838, max: 511.132, del: 508.302, halfway: 78.0299, last: 228.833}
lidar-failed_dlc6.4_U26_event-idle_s1:
  RotSpeed: {mean: -0.13581, std: 0.129016, min: -0.345518, max: 0.134848, halfway: -0.15036, last: -0.275917}
  RootMyc1: {mean: 174.068, std: 144.887, min: -120.838, max: 511.132, del: 508.302, halfway: 78.0299, last: 228.833}
fb_dlc6.4_U30_event-idle_s1:
  RotSpeed: {mean: -0.0175942, std: 0.151062, min: -0.381893, max: 0.229345, halfway: 0.0704045, last: 0.182857}
  RootMyc1: {mean: 125.778, std: 241.892, min: -452.281, max: 641.219, del: 822.174, halfway: 125.686, last: 321.262}
ff+fb-best_dlc6.4_U30_event-idle_s1:
  RotSpeed: {mean: -0.0175942, std: 0.151062, min: -0.381893, max: 0.229345, halfway: 0.0704045, last: 0.182857}
  RootMyc1: {mean: 125.778, std: 241.892, min: -452.281, max: 641.219, del: 822.174, halfway: 125.686, last: 321.262}
lidar-failed_dlc6.4_U30_event-idle_s1:
  RotSpeed: {mean: -0.0175942, std: 0.151062, min: -0.381893, max: 0.229345, halfway: 0.0704045, last: 0.182857}
  RootMyc1: {mean: 125.778, std: 241.892, min: -452.281, max: 641.219, del: 822.174, halfway: 125.686, last: 321.262}
fb_dlc6.4_U34_event-idle_s1:
  RotSpeed: {mean: -6.60625e-05, std: 0.150636, min: -0.256908, max: 0.345479, halfway: 0.06174, last: -0.0206138}
  RootMyc1: {mean: 122.404, std: 268.052, min: -528.583, max: 773.365, del: 979.12, halfway: -187.031, last: 637.357}
ff+fb-best_dlc6.4_U34_event-idle_s1:
  RotSpeed: {mean: -6.60625e-05, std: 0.150636, min: -0.256908, max: 0.345479, halfway: 0.06174, last: -0.0206138}
  RootMyc1: {mean: 122.404, std: 268.052, min: -528.583, max: 773.365, del: 979.12, halfway: -187.031, last: 637.357}
lidar-failed_dlc6.4_U34_event-idle_s1:
  RotSpeed: {mean: -6.60625e-05, std: 0.150636, min: -0.256908, max: 0.345479, halfway: 0.06174, last: -0.0206138}
  RootMyc1: {mean: 122.404, std: 268.052, min: -528.583, max: 773.365, del: 979.12, halfway: -187.031, last: 637.357}
fb_dlc6.4_U35_event-idle_s1:
  RotSpeed: {mean: -0.160336, std: 0.229765, min: -0.635879, max: 0.442805, halfway: -0.141532, last: -0.242424}
  RootMyc1: {mean: 105.647, std: 540.22, min: -1280.78, max: 1243.19, del: 1845.46, halfway: -742.528, last: -356.058}
ff+fb-best_dlc6.4_U35_event-idle_s1:
  RotSpeed: {mean: -0.160336, std: 0.229765, min: -0.635879, max: 0.442805, halfway: -0.141532, last: -0.242424}
  RootMyc1: {mean: 105.647, std: 540.22, min: -1280.78, max: 1243.19, del: 1845.46, halfway: -742.528, last: -356.058}
lidar-failed_dlc6.4_U35_event-idle_s1:
  RotSpeed: {mean: -0.160336, std: 0.229765, min: -0.635879, max: 0.442805, halfway: -0.141532, last: -0.242424}
  RootMyc1: {mean: 105.647, std: 540.22, min: -1280.78, max: 1243.19, del: 1845.46, halfway: -742.528, last: -356.058}
design loads:
  fb TwrBsM max: {characteristic: 93554.2, design: 102910.0}
  fb TwrBsM min: {characteristic: 956.967, design: 1052.66}
  fb RootM max: {characteristic: 12235.2, design: 13458.7}
  fb RootM min: {characteristic: 2494.74, design: 2744.22}
  fb TipGap max: {characteristic: 52.4482, design: 62.9184}
  fb TipGap min: {characteristic: 7.68772, design: 7.39974}
  ff+fb best TwrBsM max: {characteristic: 114021.0, design: 125423.0}
  ff+fb best TwrBsM min: {characteristic: 460.577, design: 506.635}
  ff+fb best RootM max: {characteristic: 12548.2, design: 13803.0}
  ff+fb best RootM min: {characteristic: 2125.78, design: 2338.36}
  ff+fb best TipGap max: {characteristic: 52.4596, design: 62.9326}
  ff+fb best TipGap min: {characteristic: 8.58019, design: 8.38147}
  lidar failed TwrBsM max: {characteristic: 102109.0, design: 112320.0}
  lidar failed TwrBsM min: {characteristic: 1395.13, design: 1534.64}
  lidar failed RootM max: {characteristic: 12350.5, design: 13585.5}
  lidar failed RootM min: {characteristic: 2423.78, design: 2666.16}
  lidar failed TipGap max: {characteristic: 52.4924, design: 62.9736}
  lidar failed TipGap min: {characteristic: 7.93528, design: 7.67206}
