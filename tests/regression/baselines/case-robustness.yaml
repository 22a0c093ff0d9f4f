fb_dlc1.2_U18_mismatch-none_s1:
  RotSpeed: {mean: 12.2493, std: 0.392583, min: 11.6189, max: 13.178, halfway: 12.3504, last: 11.7656}
  GenPwr: {mean: 5001.25, std: 35.4982, min: 4925.92, max: 5101.31, halfway: 4997.51, last: 4968.42}
  BldPitch1: {mean: 12.5799, std: 2.3448, min: 7.48472, max: 14.6525, halfway: 14.2033, last: 13.1418}
  TwrBsMyt: {mean: 37618.0, std: 13673.8, min: -1394.7, max: 66827.6, del: 30013.4, halfway: 28336.2, last: 22202.5}
  RootMyc1: {mean: 4815.85, std: 2051.75, min: 268.623, max: 9301.0, del: 6427.57, halfway: 7941.73, last: 6350.29}
fb-best_dlc1.2_U18_mismatch-none_s1:
  RotSpeed: {mean: 12.1334, std: 0.466351, min: 11.0975, max: 12.5889, halfway: 12.4646, last: 11.9972}
  GenPwr: {mean: 5023.57, std: 195.003, min: 4536.55, max: 5324.27, halfway: 5200.22, last: 4866.78}
  BldPitch1: {mean: 12.4454, std: 1.44991, min: 9.32118, max: 13.7223, halfway: 13.402, last: 12.7538}
  TwrBsMyt: {mean: 38730.8, std: 7739.93, min: 20158.3, max: 61249.1, del: 18833.8, halfway: 32774.6, last: 33179.8}
  RootMyc1: {mean: 4807.91, std: 1645.0, min: 1846.61, max: 9211.88, del: 5397.45, halfway: 6053.26, last: 4822.11}
ff+fb-best_dlc1.2_U18_mismatch-none_s1:
  RotSpeed: {mean: 12.1316, std: 0.39822, min: 11.1961, max: 12.7442, halfway: 12.4388, last: 11.1979}
  GenPwr: {mean: 5002.86, std: 184.971, min: 4476.62, max: 5341.11, halfway: 5057.37, last: 4477.65}
  BldPitch1: {mean: 13.0792, std: 1.80471, min: 9.3129, max: 15.0297, halfway: 13.8893, last: 14.3454}
  TwrBsMyt: {mean: 35157.4, std: 7785.27, min: 17721.5, max: 57823.4, del: 17103.5, halfway: 39110.4, last: 22580.3}
  RootMyc1: {mean: 4526.5, std: 1914.88, min: 1269.07, max: 9139.81, del: 5735.27, halfway: 7038.9, last: 5776.09}
  REWSError: {mean: -0.416541, std: 1.02184, min: -1.59348, max: 1.81676, halfway: -0.976196, last: 1.74183}
predictive_dlc1.2_U18_mismatch-none_s1:
  RotSpeed: {mean: 11.9064, std: 0.482073, min: 10.7587, max: 12.6332, halfway: 12.3746, last: 10.7587}
  GenPwr: {mean: 4898.78, std: 240.919, min: 4337.35, max: 5307.74, halfway: 5134.1, last: 4337.35}
  BldPitch1: {mean: 13.3995, std: 1.90892, min: 9.96491, max: 15.5746, halfway: 13.9842, last: 14.9122}
  TwrBsMyt: {mean: 34569.4, std: 8661.87, min: 18856.4, max: 60124.2, del: 18201.4, halfway: 33892.6, last: 22381.2}
  RootMyc1: {mean: 4309.73, std: 1942.1, min: 974.87, max: 9363.88, del: 6094.9, halfway: 8178.39, last: 4348.05}
  REWSError: {mean: -0.451475, std: 1.02066, min: -1.62258, max: 1.80695, halfway: -1.0329, last: 1.7316}
fb_dlc1.2_U18_mismatch-41bf973e_s1:
  RotSpeed: {mean: 12.2489, std: 0.414947, min: 11.6459, max: 13.159, halfway: 12.3016, last: 11.8356}
  GenPwr: {mean: 5001.74, std: 33.2742, min: 4933.42, max: 5089.61, halfway: 5002.6, last: 4969.07}
  BldPitch1: {mean: 9.9426, std: 2.93537, min: 4.04401, max: 13.09, halfway: 11.9919, last: 11.0229}
  TwrBsMyt: {mean: 39489.2, std: 13615.7, min: 4904.05, max: 67791.3, del: 27216.3, halfway: 20523.9, last: 22468.3}
  RootMyc1: {mean: 5404.86, std: 2157.39, min: 814.641, max: 10357.5, del: 6670.67, halfway: 7916.3, last: 6509.83}
fb-best_dlc1.2_U18_mismatch-41bf973e_s1:
  RotSpeed: {mean: 12.0677, std: 0.505174, min: 11.0144, max: 12.5139, halfway: 12.4314, last: 12.0635}
  GenPwr: {mean: 4997.43, std: 208.823, min: 4492.85, max: 5288.06, halfway: 5076.07, last: 4960.54}
  BldPitch1: {mean: 9.80896, std: 1.605, min: 6.66722, max: 11.3716, halfway: 10.9518, last: 10.6838}
  TwrBsMyt: {mean: 40432.0, std: 7224.81, min: 23748.3, max: 58528.3, del: 15804.1, halfway: 38384.6, last: 35715.0}
  RootMyc1: {mean: 5391.52, std: 1531.86, min: 2686.91, max: 9693.17, del: 5145.61, halfway: 5745.45, last: 5060.25}
ff+fb-best_dlc1.2_U18_mismatch-41bf973e_s1:
  RotSpeed: {mean: 11.2813, std: 0.270869, min: 10.8038, max: 11.7991, halfway: 11.363, last: 10.8038}
  GenPwr: {mean: 3997.75, std: 648.621, min: 2483.46, max: 4925.98, halfway: 4659.73, last: 2483.46}
  BldPitch1: {mean: 12.3782, std: 2.06173, min: 8.68646, max: 15.0381, halfway: 13.3622, last: 14.4708}
  TwrBsMyt: {mean: 30973.7, std: 6769.58, min: 14701.9, max: 48847.5, del: 14936.8, halfway: 30232.4, last: 16524.6}
  RootMyc1: {mean: 3950.8, std: 1463.13, min: 1354.76, max: 7917.81, del: 4771.4, halfway: 3699.19, last: 2096.66}
  REWSError: {mean: -0.694379, std: 1.40785, min: -2.78168, max: 2.28649, halfway: -0.908552, last: 2.18195}
predictive_dlc1.2_U18_mismatch-41bf973e_s1:
  RotSpeed: {mean: 11.4071, std: 0.509379, min: 10.1623, max: 12.1383, halfway: 11.9049, last: 10.1623}
  GenPwr: {mean: 4695.91, std: 249.418, min: 4126.99, max: 5081.52, halfway: 4770.57, last: 4179.56}
  BldPitch1: {mean: 11.485, std: 2.51113, min: 7.42033, max: 14.557, halfway: 12.265, last: 14.1584}
  TwrBsMyt: {mean: 34269.0, std: 8905.12, min: 15880.8, max: 55739.8, del: 16771.5, halfway: 31917.0, last: 18333.9}
  RootMyc1: {mean: 4482.91, std: 1650.3, min: 2251.51, max: 9256.03, del: 5013.8, halfway: 4652.65, last: 3453.53}
  REWSError: {mean: -0.659143, std: 1.40325, min: -2.7554, max: 2.31033, halfway: -0.852809, last: 2.19569}
