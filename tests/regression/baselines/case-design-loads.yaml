fb_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.2508, std: 0.397335, min: 11.6186, max: 13.1814, halfway: 12.3289, last: 11.7724}
  RootMyc1: {mean: 4804.69, std: 2064.54, min: -35.2848, max: 9422.21, del: 6677.97, halfway: 7853.62, last: 6324.52}
ff+fb-best_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.0604, std: 0.508021, min: 10.8474, max: 12.6532, halfway: 12.3308, last: 10.8474}
  RootMyc1: {mean: 4331.32, std: 1782.41, min: 1041.69, max: 8684.37, del: 5510.45, halfway: 5691.1, last: 5820.35}
lidar-failed_dlc1.1_U18_s1:
  RotSpeed: {mean: 12.2805, std: 0.54438, min: 11.0062, max: 13.598, halfway: 12.4001, last: 11.711}
  RootMyc1: {mean: 4965.93, std: 2291.51, min: 554.33, max: 10818.5, del: 7109.91, halfway: 5630.25, last: 5396.24}
fb_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.18923, std: 5.26163, min: 0.00150061, max: 14.0215, halfway: 5.17883, last: 0.0512352}
  RootMyc1: {mean: 1206.52, std: 4166.22, min: -12139.0, max: 9422.37, del: 14931.3, halfway: -416.391, last: -861.465}
ff+fb-best_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.2218, std: 5.2772, min: -0.141153, max: 13.4544, halfway: 5.28106, last: -0.126393}
  RootMyc1: {mean: 787.448, std: 3827.0, min: -10378.9, max: 8684.24, del: 13236.1, halfway: 736.585, last: -215.991}
lidar-failed_dlc2.2_U18_event-short-circuit_event-time5_s1:
  RotSpeed: {mean: 6.12769, std: 5.24619, min: -0.038015, max: 14.4165, halfway: 5.14551, last: 0.100784}
  RootMyc1: {mean: 1448.17, std: 4611.79, min: -11532.3, max: 10818.7, del: 15473.1, halfway: 160.626, last: -1063.89}
fb_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.52851, std: 4.41345, min: 1.25159, max: 13.7198, halfway: 7.12557, last: 1.25159}
  RootMyc1: {mean: 4418.05, std: 2187.0, min: 1266.5, max: 9422.16, del: 5768.81, halfway: 7740.15, last: 1266.5}
ff+fb-best_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.53786, std: 4.45979, min: 1.10114, max: 13.3506, halfway: 7.51676, last: 1.10114}
  RootMyc1: {mean: 4048.21, std: 2204.29, min: 1172.05, max: 10642.3, del: 6816.57, halfway: 10544.7, last: 1265.16}
lidar-failed_dlc2.2_U18_event-stuck-blade_event-time5_s1:
  RotSpeed: {mean: 7.45645, std: 4.38324, min: 1.27884, max: 13.9452, halfway: 6.80574, last: 1.27884}
  RootMyc1: {mean: 4504.53, std: 2463.21, min: 953.2, max: 10818.6, del: 6824.73, halfway: 5606.22, last: 1831.13}
fb_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.52334, std: 2.51457, min: 4.89721, max: 12.1206, halfway: 10.1325, last: 4.89721}
  RootMyc1: {mean: 1023.21, std: 2555.53, min: -2621.09, max: 5849.51, del: 5857.67, halfway: 423.142, last: -916.871}
ff+fb-best_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.4607, std: 2.48037, min: 4.89082, max: 12.0137, halfway: 10.0635, last: 4.89082}
  RootMyc1: {mean: 1050.4, std: 2550.52, min: -2512.46, max: 5850.89, del: 5783.5, halfway: 510.496, last: -779.172}
lidar-failed_dlc4.1_U18_event-normal-stop_event-time5_s1:
  RotSpeed: {mean: 9.51698, std: 2.51822, min: 4.89248, max: 12.1539, halfway: 10.1146, last: 4.89248}
  RootMyc1: {mean: 1032.12, std: 2570.92, min: -2597.41, max: 6003.2, del: 5947.58, halfway: 441.997, last: -888.861}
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
  fb TwrBsM max: {characteristic: 93703.0, design: 103073.0}
  fb TwrBsM min: {characteristic: 776.606, design: 854.267}
  fb RootM max: {characteristic: 12224.3, design: 13446.7}
  fb RootM min: {characteristic: 2496.49, design: 2746.13}
  fb TipGap max: {characteristic: 52.4519, design: 62.923}
  fb TipGap min: {characteristic: 7.69309, design: 7.40566}
  ff+fb best TwrBsM max: {characteristic: 114271.0, design: 125699.0}
  ff+fb best TwrBsM min: {characteristic: 1844.78, design: 2029.26}
  ff+fb best RootM max: {characteristic: 12445.3, design: 13689.8}
  ff+fb best RootM min: {characteristic: 1905.64, design: 2096.21}
  ff+fb best TipGap max: {characteristic: 52.4495, design: 62.92}
  ff+fb best TipGap min: {characteristic: 8.74629, design: 8.56417}
  lidar failed TwrBsM max: {characteristic: 91949.8, design: 101145.0}
  lidar failed TwrBsM min: {characteristic: 626.819, design: 689.501}
  lidar failed RootM max: {characteristic: 11839.2, design: 13023.1}
  lidar failed RootM min: {characteristic: 2444.14, design: 2688.55}
  lidar failed TipGap max: {characteristic: 52.4595, design: 62.9326}
  lidar failed TipGap min: {characteristic: 6.71007, design: 6.32433}
