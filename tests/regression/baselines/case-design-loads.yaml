fb_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.2485, std: 0.396274, min: 11.6266, max: 13.185, halfway: 12.3515, last: 11.7732}
  RootMyc1: {mean: 4819.26, std: 2076.18, min: -13.334, max: 9465.4, del: 6706.61, halfway: 7888.51, last: 6338.29}
ff+fb-best_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.0591, std: 0.515897, min: 10.8399, max: 12.6519, halfway: 12.3362, last: 10.8405}
  RootMyc1: {mean: 4334.77, std: 1808.32, min: 1022.19, max: 8751.55, del: 5592.46, halfway: 5611.82, last: 5849.61}
lidar-failed_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.279, std: 0.534561, min: 11.0217, max: 13.5732, halfway: 12.4003, last: 11.7186}
  RootMyc1: {mean: 4972.41, std: 2273.74, min: 582.152, max: 10726.8, del: 7030.7, halfway: 5683.47, last: 5410.15}
fb_dlc2.2_U10_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.41684, std: 4.1535, min: 0.846361, max: 11.561, halfway: 6.10065, last: 0.882896}
  RootMyc1: {mean: 1584.29, std: 4139.99, min: -9090.7, max: 8379.6, del: 12103.9, halfway: 312.542, last: -103.112}
ff+fb-best_dlc2.2_U10_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.42198, std: 4.15743, min: 0.850278, max: 11.573, halfway: 6.10328, last: 0.886184}
  RootMyc1: {mean: 1583.06, std: 4142.59, min: -9081.02, max: 8383.51, del: 12099.7, halfway: 332.734, last: -82.2489}
lidar-failed_dlc2.2_U10_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.41948, std: 4.15533, min: 0.848555, max: 11.5682, halfway: 6.10232, last: 0.884942}
  RootMyc1: {mean: 1583.69, std: 4141.86, min: -9091.12, max: 8381.01, del: 12105.2, halfway: 319.788, last: -91.368}
fb_dlc2.2_U10_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.18616, std: 3.67405, min: 1.70996, max: 11.4718, halfway: 7.37571, last: 1.70996}
  RootMyc1: {mean: 4288.56, std: 2534.31, min: 649.593, max: 8379.46, del: 5345.24, halfway: 5382.66, last: 809.036}
ff+fb-best_dlc2.2_U10_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.19114, std: 3.67871, min: 1.70634, max: 11.4817, halfway: 7.38006, last: 1.70634}
  RootMyc1: {mean: 4290.87, std: 2534.94, min: 650.879, max: 8383.4, del: 5347.06, halfway: 5369.49, last: 815.816}
lidar-failed_dlc2.2_U10_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.18874, std: 3.67632, min: 1.70802, max: 11.475, halfway: 7.37837, last: 1.70802}
  RootMyc1: {mean: 4289.98, std: 2534.95, min: 649.272, max: 8380.95, del: 5346.49, halfway: 5378.25, last: 812.299}
fb_dlc2.2_U12_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.56795, std: 4.9639, min: -0.0580186, max: 13.163, halfway: 5.89021, last: -0.0580186}
  RootMyc1: {mean: 1375.74, std: 4068.1, min: -9477.94, max: 8864.83, del: 12712.6, halfway: -469.507, last: -459.691}
ff+fb-best_dlc2.2_U12_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.72669, std: 5.13891, min: 0.171752, max: 13.5918, halfway: 5.88082, last: 0.171752}
  RootMyc1: {mean: 1417.88, std: 4281.07, min: -9998.13, max: 8397.64, del: 12769.6, halfway: -1080.12, last: -800.526}
lidar-failed_dlc2.2_U12_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.56255, std: 4.96112, min: -0.0706947, max: 13.1391, halfway: 5.89392, last: -0.0706947}
  RootMyc1: {mean: 1362.87, std: 4050.02, min: -9538.85, max: 8985.94, del: 12836.6, halfway: -357.466, last: -518.921}
fb_dlc2.2_U12_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.67288, std: 4.28941, min: 1.28256, max: 13.0222, halfway: 7.68136, last: 1.28256}
  RootMyc1: {mean: 4731.98, std: 2359.68, min: 1107.52, max: 8814.65, del: 5643.97, halfway: 7685.21, last: 1272.5}
ff+fb-best_dlc2.2_U12_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.80705, std: 4.50346, min: 1.13465, max: 13.4144, halfway: 7.74955, last: 1.13465}
  RootMyc1: {mean: 4681.32, std: 2521.77, min: 708.159, max: 8397.61, del: 5552.65, halfway: 8280.98, last: 708.159}
lidar-failed_dlc2.2_U12_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.67221, std: 4.28224, min: 1.28192, max: 12.9993, halfway: 7.67343, last: 1.28192}
  RootMyc1: {mean: 4725.82, std: 2344.2, min: 1088.49, max: 8858.34, del: 5672.67, halfway: 7793.26, last: 1332.04}
fb_dlc2.2_U14_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.84955, std: 4.72995, min: 0.560823, max: 13.0917, halfway: 6.38174, last: 0.573278}
  RootMyc1: {mean: 1847.4, std: 5178.59, min: -10551.6, max: 12492.3, del: 15939.6, halfway: -31.7118, last: 776.938}
ff+fb-best_dlc2.2_U14_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.63576, std: 4.58315, min: 0.573598, max: 12.5971, halfway: 6.19559, last: 0.577643}
  RootMyc1: {mean: 1631.52, std: 4740.81, min: -10412.1, max: 11710.3, del: 15303.5, halfway: 104.185, last: 1025.27}
lidar-failed_dlc2.2_U14_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.89284, std: 4.71425, min: 0.563114, max: 13.223, halfway: 6.53495, last: 0.585763}
  RootMyc1: {mean: 2033.59, std: 5452.85, min: -11407.5, max: 13066.8, del: 16931.3, halfway: 665.373, last: 999.931}
fb_dlc2.2_U14_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.77055, std: 4.1793, min: 1.68142, max: 12.975, halfway: 7.99562, last: 1.68142}
  RootMyc1: {mean: 5103.61, std: 3391.73, min: 754.343, max: 12492.2, del: 8256.57, halfway: 7958.02, last: 1141.83}
ff+fb-best_dlc2.2_U14_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.55781, std: 4.02576, min: 1.65501, max: 12.4853, halfway: 7.70853, last: 1.65551}
  RootMyc1: {mean: 4717.22, std: 3105.23, min: 627.727, max: 11762.3, del: 7958.93, halfway: 7252.99, last: 790.49}
lidar-failed_dlc2.2_U14_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.8299, std: 4.17987, min: 1.6774, max: 13.1633, halfway: 8.17381, last: 1.6774}
  RootMyc1: {mean: 5517.13, std: 3647.62, min: 765.75, max: 13201.8, del: 8669.92, halfway: 8362.41, last: 1177.81}
fb_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.18589, std: 5.2626, min: 0.0, max: 14.0304, halfway: 5.16443, last: 0.0482697}
  RootMyc1: {mean: 1204.33, std: 4171.42, min: -12099.0, max: 9446.98, del: 14920.0, halfway: -318.249, last: -894.127}
ff+fb-best_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.21829, std: 5.2808, min: -0.147337, max: 13.4626, halfway: 5.27519, last: -0.130272}
  RootMyc1: {mean: 786.78, std: 3833.09, min: -10342.8, max: 8685.5, del: 13213.2, halfway: 770.441, last: 45.3885}
lidar-failed_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.12473, std: 5.2441, min: -0.0408675, max: 14.4063, halfway: 5.12103, last: 0.0987446}
  RootMyc1: {mean: 1443.56, std: 4603.43, min: -11503.3, max: 10777.6, del: 15425.7, halfway: 236.437, last: -958.352}
fb_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.52231, std: 4.41755, min: 1.23676, max: 13.7265, halfway: 7.11689, last: 1.23676}
  RootMyc1: {mean: 4412.62, std: 2187.74, min: 1276.63, max: 9446.9, del: 5771.68, halfway: 7703.53, last: 1276.63}
ff+fb-best_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.53209, std: 4.46425, min: 1.09544, max: 13.3524, halfway: 7.50859, last: 1.09544}
  RootMyc1: {mean: 4041.96, std: 2202.02, min: 1165.48, max: 10582.7, del: 6781.54, halfway: 10492.1, last: 1276.36}
lidar-failed_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.44822, std: 4.3858, min: 1.2619, max: 13.9352, halfway: 6.78642, last: 1.2619}
  RootMyc1: {mean: 4481.16, std: 2458.35, min: 961.071, max: 10777.4, del: 6790.45, halfway: 5555.54, last: 1824.28}
fb_dlc2.2_U24_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 5.34003, std: 5.29992, min: -0.343437, max: 12.7762, halfway: 3.89476, last: -0.119561}
  RootMyc1: {mean: 379.133, std: 2813.08, min: -8649.76, max: 7410.61, del: 11144.0, halfway: -2105.78, last: -617.367}
ff+fb-best_dlc2.2_U24_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 5.80834, std: 5.65893, min: -0.152214, max: 13.6931, halfway: 3.99673, last: 0.0395884}
  RootMyc1: {mean: 150.982, std: 3294.81, min: -12255.4, max: 7381.09, del: 13695.7, halfway: -4735.27, last: 661.755}
lidar-failed_dlc2.2_U24_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 5.3702, std: 5.29684, min: -0.244338, max: 12.7685, halfway: 3.78008, last: -0.0875479}
  RootMyc1: {mean: 262.741, std: 2841.96, min: -9540.53, max: 7302.97, del: 11703.8, halfway: -2488.41, last: -1963.79}
fb_dlc2.2_U24_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 6.77583, std: 4.33047, min: 1.11357, max: 12.3646, halfway: 5.95701, last: 1.11357}
  RootMyc1: {mean: 3130.48, std: 1752.26, min: -1672.6, max: 7410.52, del: 6415.17, halfway: 5716.4, last: 1584.96}
ff+fb-best_dlc2.2_U24_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.27115, std: 4.74373, min: 0.518274, max: 13.3525, halfway: 6.69164, last: 0.518274}
  RootMyc1: {mean: 3199.2, std: 2372.41, min: -2699.79, max: 8697.45, del: 8247.49, halfway: 7378.58, last: 1671.77}
lidar-failed_dlc2.2_U24_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 6.83735, std: 4.30403, min: 0.775964, max: 12.4101, halfway: 6.03267, last: 0.775964}
  RootMyc1: {mean: 3067.58, std: 1848.57, min: -1389.0, max: 7303.07, del: 6325.08, halfway: 6335.24, last: 1467.15}
fb_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.52001, std: 2.51546, min: 4.88805, max: 12.1155, halfway: 10.1333, last: 4.88805}
  RootMyc1: {mean: 1019.88, std: 2553.8, min: -2601.5, max: 5866.45, del: 5855.84, halfway: 430.778, last: -901.824}
ff+fb-best_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.46054, std: 2.48038, min: 4.8868, max: 12.0216, halfway: 10.0689, last: 4.8868}
  RootMyc1: {mean: 1048.17, std: 2550.82, min: -2488.05, max: 5865.9, del: 5777.01, halfway: 518.098, last: -772.293}
lidar-failed_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.51278, std: 2.51962, min: 4.88335, max: 12.1396, halfway: 10.1135, last: 4.88335}
  RootMyc1: {mean: 1029.51, std: 2569.83, min: -2574.05, max: 6010.04, del: 5936.16, halfway: 442.855, last: -875.341}
fb_dlc6.4_U2_event-idle_s1:
  RotSpeed: {mean: 0.0644069, std: 0.0081462, min: 0.0495733, max: 0.0841948, halfway: 0.0625193, last: 0.0841948}
  RootMyc1: {mean: 153.301, std: 2.07184, min: 148.083, max: 158.882, del: 7.78499, halfway: 153.866, last: 156.186}
ff+fb-best_dlc6.4_U2_event-idle_s1:
  RotSpeed: {mean: 0.0644069, std: 0.0081462, min: 0.0495733, max: 0.0841948, halfway: 0.0625193, last: 0.0841948}
  RootMyc1: {mean: 153.301, std: 2.07184, min: 148.083, max: 158.882, del: 7.78499, halfway: 153.866, last: 156.186}
lidar-failed_dlc6.4_U2_event-idle_s1:
  RotSpeed: {mean: 0.0644069, std: 0.0081462, min: 0.0495733, max: 0.0841948, halfway: 0.0625193, last: 0.0841948}
  RootMyc1: {mean: 153.301, std: 2.07184, min: 148.083, max: 158.882, del: 7.78499, halfway: 153.866, last: 156.186}
fb_dlc6.4_U6_event-idle_s1:
  RotSpeed: {mean: -0.0479812, std: 0.0136033, min: -0.0684344, max: -0.0275347, halfway: -0.0566974, last: -0.0275347}
  RootMyc1: {mean: 143.05, std: 9.61489, min: 120.443, max: 165.145, del: 34.3906, halfway: 143.146, last: 140.53}
ff+fb-best_dlc6.4_U6_event-idle_s1:
  RotSpeed: {mean: -0.0479812, std: 0.0136033, min: -0.0684344, max: -0.0275347, halfway: -0.0566974, last: -0.0275347}
  RootMyc1: {mean: 143.05, std: 9.61489, min: 120.443, max: 165.145, del: 34.3906, halfway: 143.146, last: 140.53}
lidar-failed_dlc6.4_U6_event-idle_s1:
  RotSpeed: {mean: -0.0479812, std: 0.0136033, min: -0.0684344, max: -0.0275347, halfway: -0.0566974, last: -0.0275347}
  RootMyc1: {mean: 143.05, std: 9.61489, min: 120.443, max: 165.145, del: 34.3906, halfway: 143.146, last: 140.53}
fb_dlc6.4_U10_event-idle_s1:
  RotSpeed: {mean: 0.0529274, std: 0.0495856, min: -0.042116, max: 0.123193, halfway: 0.0702742, last: -0.042116}
  RootMyc1: {mean: 155.721, std: 22.8032, min: 94.2161, max: 206.35, del: 83.1113, halfway: 150.345, last: 163.73}
ff+fb-best_dlc6.4_U10_event-idle_s1:
  RotSpeed: {mean: 0.0529274, std: 0.0495856, min: -0.042116, max: 0.123193, halfway: 0.0702742, last: -0.042116}
  RootMyc1: {mean: 155.721, std: 22.8032, min: 94.2161, max: 206.35, del: 83.1113, halfway: 150.345, last: 163.73}
lidar-failed_dlc6.4_U10_event-idle_s1:
  RotSpeed: {mean: 0.0529274, std: 0.0495856, min: -0.042116, max: 0.123193, halfway: 0.0702742, last: -0.042116}
  RootMyc1: {mean: 155.721, std: 22.8032, min: 94.2161, max: 206.35, del: 83.1113, halfway: 150.345, last: 163.73}
fb_dlc6.4_U14_event-idle_s1:
  RotSpeed: {mean: -0.0641427, std: 0.0786842, min: -0.210394, max: 0.122241, halfway: -0.0180355, last: -0.0434459}
  RootMyc1: {mean: 151.156, std: 33.5464, min: 61.2938, max: 232.866, del: 121.38, halfway: 151.075, last: 76.1844}
ff+fb-best_dlc6.4_U14_event-idle_s1:
  RotSpeed: {mean: -0.0641427, std: 0.0786842, min: -0.210394, max: 0.122241, halfway: -0.0180355, last: -0.0434459}
  RootMyc1: {mean: 151.156, std: 33.5464, min: 61.2938, max: 232.866, del: 121.38, halfway: 151.075, last: 76.1844}
lidar-failed_dlc6.4_U14_event-idle_s1:
  RotSpeed: {mean: -0.0641427, std: 0.0786842, min: -0.210394, max: 0.122241, halfway: -0.0180355, last: -0.0434459}
  RootMyc1: {mean: 151.156, std: 33.5464, min: 61.2938, max: 232.866, del: 121.38, halfway: 151.075, last: 76.1844}
fb_dlc6.4_U18_event-idle_s1:
  RotSpeed: {mean: -0.0483981, std: 0.0964927, min: -0.210606, max: 0.0804376, halfway: -0.160969, last: 0.00784573}
  RootMyc1: {mean: 152.967, std: 84.549, min: -51.0163, max: 346.75, del: 298.404, halfway: 175.692, last: 245.77}
ff+fb-best_dlc6.4_U18_event-idle_s1:
  RotSpeed: {mean: -0.0483981, std: 0.0964927, min: -0.210606, max: 0.0804376, halfway: -0.160969, last: 0.00784573}
  RootMyc1: {mean: 152.967, std: 84.549, min: -51.0163, max: 346.75, del: 298.404, halfway: 175.692, last: 245.77}
lidar-failed_dlc6.4_U18_event-idle_s1:
  RotSpeed: {mean: -0.0483981, std: 0.0964927, min: -0.210606, max: 0.0804376, halfway: -0.160969, last: 0.00784573}
  RootMyc1: {mean: 152.967, std: 84.549, min: -51.0163, max: 346.75, del: 298.404, halfway: 175.692, last: 245.77}
fb_dlc6.4_U22_event-idle_s1:
  RotSpeed: {mean: -0.0665037, std: 0.0818183, min: -0.226545, max: 0.134531, halfway: -0.0280579, last: -0.187688}
  RootMyc1: {mean: 161.078, std: 100.172, min: -109.545, max: 407.394, del: 377.279, halfway: 41.8452, last: -21.8632}
ff+fb-best_dlc6.4_U22_event-idle_s1:
  RotSpeed: {mean: -0.0665037, std: 0.0818183, min: -0.226545, max: 0.134531, halfway: -0.0280579, last: -0.187688}
  RootMyc1: {mean: 161.078, std: 100.172, min: -109.545, max: 407.394, del: 377.279, halfway: 41.8452, last: -21.8632}
lidar-failed_dlc6.4_U22_event-idle_s1:
  RotSpeed: {mean: -0.0665037, std: 0.0818183, min: -0.226545, max: 0.134531, halfway: -0.0280579, last: -0.187688}
  RootMyc1: {mean: 161.078, std: 100.172, min: -109.545, max: 407.394, del: 377.279, halfway: 41.8452, last: -21.8632}
fb_dlc6.4_U26_event-idle_s1:
  RotSpeed: {mean: -0.135385, std: 0.130106, min: -0.345754, max: 0.137302, halfway: -0.147354, last: -0.276775}
  RootMyc1: {mean: 174.032, std: 148.117, min: -125.68, max: 513.521, del: 514.229, halfway: 83.663, last: 243.063}
ff+fb-best_dlc6.4_U26_event-idle_s1:
  RotSpeed: {mean: -0.135385, std: 0.130106, min: -0.345754, max: 0.137302, halfway: -0.147354, last: -0.276775}
  RootMyc1: {mean: 174.032, std: 148.117, min: -125.68, max: 513.521, del: 514.229, halfway: 83.663, last: 243.063}
lidar-failed_dlc6.4_U26_event-idle_s1:
  RotSpeed: {mean: -0.135385, std: 0.130106, min: -0.345754, max: 0.137302, halfway: -0.147354, last: -0.276775}
  RootMyc1: {mean: 174.032, std: 148.117, min: -125.68, max: 513.521, del: 514.229, halfway: 83.663, last: 243.063}
fb_dlc6.4_U30_event-idle_s1:
  RotSpeed: {mean: -0.0250509, std: 0.149308, min: -0.389148, max: 0.208655, halfway: 0.0791677, last: 0.172028}
  RootMyc1: {mean: 127.705, std: 240.445, min: -436.722, max: 630.763, del: 810.982, halfway: 90.3445, last: 302.52}
ff+fb-best_dlc6.4_U30_event-idle_s1:
  RotSpeed: {mean: -0.0250509, std: 0.149308, min: -0.389148, max: 0.208655, halfway: 0.0791677, last: 0.172028}
  RootMyc1: {mean: 127.705, std: 240.445, min: -436.722, max: 630.763, del: 810.982, halfway: 90.3445, last: 302.52}
lidar-failed_dlc6.4_U30_event-idle_s1:
  RotSpeed: {mean: -0.0250509, std: 0.149308, min: -0.389148, max: 0.208655, halfway: 0.0791677, last: 0.172028}
  RootMyc1: {mean: 127.705, std: 240.445, min: -436.722, max: 630.763, del: 810.982, halfway: 90.3445, last: 302.52}
fb_dlc6.4_U34_event-idle_s1:
  RotSpeed: {mean: -0.00027764, std: 0.150673, min: -0.254293, max: 0.336434, halfway: 0.0616831, last: -0.0140907}
  RootMyc1: {mean: 112.943, std: 278.359, min: -597.949, max: 803.544, del: 1037.79, halfway: -203.881, last: 641.108}
ff+fb-best_dlc6.4_U34_event-idle_s1:
  RotSpeed: {mean: -0.00027764, std: 0.150673, min: -0.254293, max: 0.336434, halfway: 0.0616831, last: -0.0140907}
  RootMyc1: {mean: 112.943, std: 278.359, min: -597.949, max: 803.544, del: 1037.79, halfway: -203.881, last: 641.108}
lidar-failed_dlc6.4_U34_event-idle_s1:
  RotSpeed: {mean: -0.00027764, std: 0.150673, min: -0.254293, max: 0.336434, halfway: 0.0616831, last: -0.0140907}
  RootMyc1: {mean: 112.943, std: 278.359, min: -597.949, max: 803.544, del: 1037.79, halfway: -203.881, last: 641.108}
fb_dlc6.4_U35_event-idle_s1:
  RotSpeed: {mean: -0.162634, std: 0.227765, min: -0.635273, max: 0.435026, halfway: -0.141856, last: -0.237315}
  RootMyc1: {mean: 104.645, std: 559.315, min: -1323.03, max: 1265.64, del: 1902.84, halfway: -805.733, last: -374.249}
ff+fb-best_dlc6.4_U35_event-idle_s1:
  RotSpeed: {mean: -0.162634, std: 0.227765, min: -0.635273, max: 0.435026, halfway: -0.141856, last: -0.237315}
  RootMyc1: {mean: 104.645, std: 559.315, min: -1323.03, max: 1265.64, del: 1902.84, halfway: -805.733, last: -374.249}
lidar-failed_dlc6.4_U35_event-idle_s1:
  RotSpeed: {mean: -0.162634, std: 0.227765, min: -0.635273, max: 0.435026, halfway: -0.141856, last: -0.237315}
  RootMyc1: {mean: 104.645, std: 559.315, min: -1323.03, max: 1265.64, del: 1902.84, halfway: -805.733, last: -374.249}
design loads:
  fb TwrBsM max: {characteristic: 121428.0, design: 133571.0}
  fb TwrBsM min: {characteristic: 567.58, design: 624.338}
  fb RootM max: {characteristic: 13386.5, design: 14725.1}
  fb RootM min: {characteristic: 2076.42, design: 2284.07}
  fb TipGap max: {characteristic: 52.4549, design: 62.9268}
  fb TipGap min: {characteristic: 6.61778, design: 6.22281}
  ff+fb best TwrBsM max: {characteristic: 127501.0, design: 140251.0}
  ff+fb best TwrBsM min: {characteristic: 425.662, design: 468.228}
  ff+fb best RootM max: {characteristic: 12737.5, design: 14011.3}
  ff+fb best RootM min: {characteristic: 1952.21, design: 2147.43}
  ff+fb best TipGap max: {characteristic: 52.4669, design: 62.9418}
  ff+fb best TipGap min: {characteristic: 6.28126, design: 5.85264}
  lidar failed TwrBsM max: {characteristic: 122149.0, design: 134364.0}
  lidar failed TwrBsM min: {characteristic: 616.988, design: 678.687}
  lidar failed RootM max: {characteristic: 14116.1, design: 15527.8}
  lidar failed RootM min: {characteristic: 2074.61, design: 2282.07}
  lidar failed TipGap max: {characteristic: 52.4576, design: 62.9301}
  lidar failed TipGap min: {characteristic: 6.58348, design: 6.18508}
