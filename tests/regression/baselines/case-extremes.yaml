fb_dlc1.3_U18_s1:
  RotSpeed: {mean: 11.8493, std: 0.319038, min: 11.3108, max: 12.3396, halfway: 12.3091, last: 11.5861}
  RootMyc1: {mean: 3830.15, std: 2436.59, min: -1892.9, max: 9544.27, del: 8381.09, halfway: 6699.31, last: 9150.44}
ff+fb_dlc1.3_U18_s1:
  RotSpeed: {mean: 12.0846, std: 0.220849, min: 11.5352, max: 12.4569, halfway: 12.1924, last: 11.6708}
  RootMyc1: {mean: 3880.4, std: 2255.33, min: -731.873, max: 9355.48, del: 7346.04, halfway: 5300.49, last: 5637.35}
fb_dlc1.4_U9.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 10.2398, std: 1.44447, min: 6.80716, max: 12.3889, halfway: 12.329, last: 6.80716}
  RootMyc1: {mean: 3549.18, std: 6352.38, min: -10506.5, max: 15450.1, del: 17949.1, halfway: 4740.45, last: -7069.8}
ff+fb_dlc1.4_U9.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 10.2398, std: 1.44447, min: 6.80716, max: 12.3889, halfway: 12.329, last: 6.80716}
  RootMyc1: {mean: 3549.18, std: 6352.38, min: -10506.5, max: 15450.1, del: 17949.1, halfway: 4740.45, last: -7069.8}
fb_dlc1.4_U9.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 10.4659, std: 1.18487, min: 7.62286, max: 12.2791, halfway: 12.2615, last: 7.62286}
  RootMyc1: {mean: 4310.86, std: 5248.34, min: -6870.53, max: 12263.9, del: 13231.6, halfway: 9434.95, last: -558.525}
ff+fb_dlc1.4_U9.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 10.4659, std: 1.18487, min: 7.62286, max: 12.2791, halfway: 12.2615, last: 7.62286}
  RootMyc1: {mean: 4310.86, std: 5248.34, min: -6870.53, max: 12263.9, del: 13231.6, halfway: 9434.95, last: -558.525}
fb_dlc1.4_U10.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 10.5643, std: 1.90659, min: 6.312, max: 13.3553, halfway: 12.4769, last: 6.312}
  RootMyc1: {mean: 3803.59, std: 6262.46, min: -9428.85, max: 15590.3, del: 17301.2, halfway: -752.869, last: 1123.95}
ff+fb_dlc1.4_U10.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 10.5643, std: 1.90659, min: 6.312, max: 13.3553, halfway: 12.4769, last: 6.312}
  RootMyc1: {mean: 3803.59, std: 6262.46, min: -9428.85, max: 15590.3, del: 17301.2, halfway: -752.869, last: 1123.95}
fb_dlc1.4_U10.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 10.5884, std: 1.86996, min: 6.46257, max: 13.3188, halfway: 12.5216, last: 6.46257}
  RootMyc1: {mean: 4052.08, std: 5031.21, min: -7350.68, max: 12411.5, del: 13665.6, halfway: 3357.75, last: -7350.68}
ff+fb_dlc1.4_U10.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 10.5884, std: 1.86996, min: 6.46257, max: 13.3188, halfway: 12.5216, last: 6.46257}
  RootMyc1: {mean: 4052.08, std: 5031.21, min: -7350.68, max: 12411.5, del: 13665.6, halfway: 3357.75, last: -7350.68}
fb_dlc1.4_U11.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 11.0933, std: 1.85593, min: 6.76166, max: 13.2812, halfway: 12.3369, last: 6.76166}
  RootMyc1: {mean: 4316.39, std: 5168.96, min: -6776.38, max: 12101.4, del: 13054.7, halfway: 110.842, last: 1551.79}
ff+fb_dlc1.4_U11.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 11.0877, std: 1.87127, min: 6.70095, max: 13.2085, halfway: 12.4009, last: 6.70095}
  RootMyc1: {mean: 4279.97, std: 5187.09, min: -7076.57, max: 12094.4, del: 13257.6, halfway: 488.949, last: 1551.56}
fb_dlc1.4_U11.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 11.1045, std: 1.84534, min: 6.88548, max: 13.2819, halfway: 12.3683, last: 6.88548}
  RootMyc1: {mean: 3782.42, std: 5652.25, min: -9921.47, max: 11076.7, del: 14520.4, halfway: 4552.81, last: -1797.37}
ff+fb_dlc1.4_U11.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 11.1159, std: 1.83092, min: 6.89885, max: 13.2233, halfway: 12.3911, last: 6.89885}
  RootMyc1: {mean: 3765.88, std: 5653.69, min: -9973.15, max: 11076.5, del: 14556.0, halfway: 4746.79, last: -1822.05}
fb_dlc1.4_U12.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 11.3557, std: 1.62981, min: 7.35134, max: 13.4353, halfway: 12.4643, last: 7.35134}
  RootMyc1: {mean: 4264.37, std: 4527.45, min: -6108.42, max: 10909.3, del: 11769.2, halfway: -932.331, last: 831.11}
ff+fb_dlc1.4_U12.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 11.4403, std: 1.39354, min: 7.71021, max: 12.9727, halfway: 12.4994, last: 7.71021}
  RootMyc1: {mean: 4332.07, std: 4105.89, min: -5651.71, max: 9293.38, del: 10337.4, halfway: 20.3381, last: -123.171}
fb_dlc1.4_U12.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 11.3539, std: 1.63496, min: 7.401, max: 13.4379, halfway: 12.4939, last: 7.401}
  RootMyc1: {mean: 3595.6, std: 5306.2, min: -10104.8, max: 10241.0, del: 14070.5, halfway: 4952.07, last: 7.15526}
ff+fb_dlc1.4_U12.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 11.437, std: 1.39203, min: 7.78012, max: 12.9381, halfway: 12.511, last: 7.78012}
  RootMyc1: {mean: 3704.73, std: 5108.34, min: -10183.2, max: 9293.37, del: 13472.3, halfway: 5399.54, last: 756.132}
fb_dlc1.4_U13.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 11.6269, std: 1.34336, min: 8.05352, max: 13.4316, halfway: 12.5963, last: 8.05352}
  RootMyc1: {mean: 4107.19, std: 3639.0, min: -4164.56, max: 9466.51, del: 9430.58, halfway: -1556.53, last: -2521.33}
ff+fb_dlc1.4_U13.3_sign-1_gust-coherent_s1:
  RotSpeed: {mean: 11.5421, std: 1.08463, min: 8.35809, max: 12.8968, halfway: 12.3991, last: 8.35809}
  RootMyc1: {mean: 4082.64, std: 3265.67, min: -4284.54, max: 8014.49, del: 8515.58, halfway: -643.913, last: -1070.81}
fb_dlc1.4_U13.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 11.6358, std: 1.33511, min: 8.15336, max: 13.433, halfway: 12.6199, last: 8.15336}
  RootMyc1: {mean: 3412.2, std: 4766.98, min: -9643.3, max: 9201.29, del: 13045.6, halfway: 5288.3, last: 2357.01}
ff+fb_dlc1.4_U13.3_sign1_gust-coherent_s1:
  RotSpeed: {mean: 11.5331, std: 1.10408, min: 8.35624, max: 12.8362, halfway: 12.4651, last: 8.35624}
  RootMyc1: {mean: 3370.31, std: 4557.14, min: -9936.79, max: 8020.77, del: 12440.1, halfway: 5647.02, last: 2093.13}
fb_dlc1.5_U18_sign-1_gust-horizontal-shear_s1:
  RotSpeed: {mean: 12.1001, std: 0.0568579, min: 11.986, max: 12.2309, halfway: 12.1738, last: 12.0943}
  RootMyc1: {mean: 4585.71, std: 1675.47, min: 416.493, max: 7852.65, del: 5250.81, halfway: 4641.69, last: 5870.47}
ff+fb_dlc1.5_U18_sign-1_gust-horizontal-shear_s1:
  RotSpeed: {mean: 12.0975, std: 0.056575, min: 11.9869, max: 12.2287, halfway: 12.1745, last: 12.0969}
  RootMyc1: {mean: 4587.93, std: 1674.32, min: 428.745, max: 7860.48, del: 5247.74, halfway: 4631.77, last: 5878.35}
fb_dlc1.5_U18_sign-1_gust-vertical-shear_s1:
  RotSpeed: {mean: 12.0993, std: 0.0249854, min: 12.0354, max: 12.1636, halfway: 12.1303, last: 12.0997}
  RootMyc1: {mean: 4559.34, std: 1354.72, min: 1761.79, max: 7874.94, del: 4342.69, halfway: 1826.56, last: 5852.46}
ff+fb_dlc1.5_U18_sign-1_gust-vertical-shear_s1:
  RotSpeed: {mean: 12.1053, std: 0.187712, min: 11.7998, max: 12.4204, halfway: 12.3025, last: 12.0591}
  RootMyc1: {mean: 4560.45, std: 1446.24, min: 1196.43, max: 7980.42, del: 4752.9, halfway: 1269.97, last: 5928.42}
fb_dlc1.5_U18_sign1_gust-horizontal-shear_s1:
  RotSpeed: {mean: 12.1018, std: 0.103193, min: 11.9337, max: 12.317, halfway: 12.2355, last: 12.0853}
  RootMyc1: {mean: 4367.8, std: 2081.64, min: 141.069, max: 9159.59, del: 6505.3, halfway: 5215.43, last: 5887.0}
ff+fb_dlc1.5_U18_sign1_gust-horizontal-shear_s1:
  RotSpeed: {mean: 12.1015, std: 0.102784, min: 11.937, max: 12.3178, halfway: 12.234, last: 12.084}
  RootMyc1: {mean: 4367.26, std: 2082.8, min: 138.697, max: 9155.36, del: 6506.63, halfway: 5207.88, last: 5877.38}
fb_dlc1.5_U18_sign1_gust-vertical-shear_s1:
  RotSpeed: {mean: 12.1023, std: 0.127132, min: 11.8929, max: 12.3513, halfway: 12.2631, last: 12.0825}
  RootMyc1: {mean: 4388.83, std: 2266.79, min: -1824.18, max: 8520.19, del: 7468.7, halfway: 8348.57, last: 5893.6}
ff+fb_dlc1.5_U18_sign1_gust-vertical-shear_s1:
  RotSpeed: {mean: 12.0924, std: 0.07167, min: 11.966, max: 12.1959, halfway: 12.1451, last: 12.1139}
  RootMyc1: {mean: 4393.33, std: 2235.26, min: -1651.08, max: 8924.87, del: 7485.61, halfway: 8906.92, last: 5853.15}
fb_dlceog_U18_sign1_gust-operating_s1:
  RotSpeed: {mean: 12.0981, std: 0.773724, min: 10.6264, max: 14.3265, halfway: 12.3737, last: 12.0921}
  RootMyc1: {mean: 4542.52, std: 2664.82, min: -2679.78, max: 9880.79, del: 8813.14, halfway: -2659.61, last: 5853.72}
ff+fb_dlceog_U18_sign1_gust-operating_s1:
  RotSpeed: {mean: 12.0962, std: 0.403239, min: 11.1871, max: 13.1187, halfway: 12.296, last: 12.0908}
  RootMyc1: {mean: 4500.49, std: 1489.86, min: 734.4, max: 6944.6, del: 4422.02, halfway: 872.847, last: 5999.5}
design loads:
  fb TwrBsM max: {characteristic: 109683.0, design: 148072.0}
  fb TwrBsM min: {characteristic: 3078.4, design: 4155.84}
  fb RootM max: {characteristic: 16587.9, design: 22393.7}
  fb RootM min: {characteristic: 3117.41, design: 4208.5}
  fb TipGap max: {characteristic: 52.9, design: 67.7164}
  fb TipGap min: {characteristic: 4.07307, design: 1.80003}
  ff+fb TwrBsM max: {characteristic: 94835.2, design: 128028.0}
  ff+fb TwrBsM min: {characteristic: 3078.4, design: 4155.84}
  ff+fb RootM max: {characteristic: 16587.9, design: 22393.7}
  ff+fb RootM min: {characteristic: 3061.09, design: 4132.47}
  ff+fb TipGap max: {characteristic: 52.9, design: 67.7164}
  ff+fb TipGap min: {characteristic: 4.07307, design: 1.80003}
