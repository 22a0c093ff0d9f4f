fb_dlc1.2_U7_s1:
  RotSpeed: {mean: 7.57115, std: 0.237718, min: 6.99715, max: 7.83003, halfway: 7.67524, last: 6.99715}
  GenPwr: {mean: 985.413, std: 87.2063, min: 778.797, max: 1085.74, halfway: 1023.03, last: 778.797}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 20932.1, std: 8469.57, min: 5725.76, max: 37334.1, del: 19534.2, halfway: 10222.5, last: 20302.3}
  RootMyc1: {mean: 3819.06, std: 695.419, min: 2327.7, max: 5300.63, del: 2077.52, halfway: 4356.21, last: 2918.84}
fb-best_dlc1.2_U7_s1:
  RotSpeed: {mean: 9.00986, std: 0.0953765, min: 8.83331, max: 9.13835, halfway: 9.08608, last: 8.83889}
  GenPwr: {mean: 875.873, std: 165.042, min: 498.444, max: 1064.45, halfway: 989.592, last: 498.444}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 23720.6, std: 5557.01, min: 12457.3, max: 36271.4, del: 12779.3, halfway: 21503.7, last: 21953.1}
  RootMyc1: {mean: 4296.06, std: 889.775, min: 2214.02, max: 6059.38, del: 2681.28, halfway: 4086.13, last: 4177.15}
ff+fb-best_dlc1.2_U7_s1:
  RotSpeed: {mean: 9.29643, std: 0.0818767, min: 9.17348, max: 9.41723, halfway: 9.29284, last: 9.17366}
  GenPwr: {mean: 861.478, std: 208.208, min: 480.43, max: 1144.69, halfway: 947.696, last: 480.43}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 23988.3, std: 4525.86, min: 17444.1, max: 33974.7, del: 9770.26, halfway: 27626.4, last: 20290.7}
  RootMyc1: {mean: 4318.46, std: 841.508, min: 2327.78, max: 6230.4, del: 2764.99, halfway: 5498.87, last: 3864.24}
  REWSError: {mean: 0.265613, std: 0.225586, min: -0.0638551, max: 0.668284, halfway: 0.0913607, last: 0.343725}
fb-best-ipc_dlc1.2_U7_s1:
  RotSpeed: {mean: 9.00986, std: 0.0953765, min: 8.83331, max: 9.13835, halfway: 9.08608, last: 8.83889}
  GenPwr: {mean: 875.873, std: 165.042, min: 498.444, max: 1064.45, halfway: 989.592, last: 498.444}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 23720.6, std: 5557.01, min: 12457.3, max: 36271.4, del: 12779.3, halfway: 21503.7, last: 21953.1}
  RootMyc1: {mean: 4296.06, std: 889.775, min: 2214.02, max: 6059.38, del: 2681.28, halfway: 4086.13, last: 4177.15}
ff+fb-best-ipc_dlc1.2_U7_s1:
  RotSpeed: {mean: 9.29643, std: 0.0818767, min: 9.17348, max: 9.41723, halfway: 9.29284, last: 9.17366}
  GenPwr: {mean: 861.478, std: 208.208, min: 480.43, max: 1144.69, halfway: 947.696, last: 480.43}
  BldPitch1: {mean: 0.0, std: 0.0, min: 0.0, max: 0.0, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 23988.3, std: 4525.86, min: 17444.1, max: 33974.7, del: 9770.26, halfway: 27626.4, last: 20290.7}
  RootMyc1: {mean: 4318.46, std: 841.508, min: 2327.78, max: 6230.4, del: 2764.99, halfway: 5498.87, last: 3864.24}
  REWSError: {mean: 0.265613, std: 0.225586, min: -0.0638551, max: 0.668284, halfway: 0.0913607, last: 0.343725}
predictive_dlc1.2_U7_s1:
  RotSpeed: {mean: 9.43165, std: 0.0693966, min: 9.32059, max: 9.53476, halfway: 9.41503, last: 9.32744}
  GenPwr: {mean: 856.393, std: 214.076, min: 462.102, max: 1166.12, halfway: 902.76, last: 464.244}
  BldPitch1: {mean: 0.0127965, std: 0.0148231, min: 0.0, max: 0.0629073, halfway: 0.0022941, last: 0.0}
  TwrBsMyt: {mean: 24279.7, std: 4496.68, min: 15192.3, max: 33361.0, del: 9831.2, halfway: 19240.2, last: 21687.7}
  RootMyc1: {mean: 4339.43, std: 835.726, min: 2608.68, max: 6212.1, del: 2624.09, halfway: 5027.99, last: 3556.92}
  REWSError: {mean: 0.266482, std: 0.229502, min: -0.0698192, max: 0.671082, halfway: 0.0888969, last: 0.332341}
fb_dlc1.2_U12_s1:
  RotSpeed: {mean: 12.1267, std: 0.160177, min: 11.8291, max: 12.39, halfway: 12.3876, last: 11.9945}
  GenPwr: {mean: 4999.47, std: 14.9607, min: 4960.01, max: 5035.68, halfway: 5003.93, last: 4997.68}
  BldPitch1: {mean: 8.80317, std: 0.787841, min: 7.14228, max: 10.4546, halfway: 10.1095, last: 7.81684}
  TwrBsMyt: {mean: 40174.3, std: 6455.93, min: 21793.5, max: 54163.0, del: 15518.9, halfway: 42946.0, last: 49858.9}
  RootMyc1: {mean: 6049.11, std: 1843.95, min: 2380.79, max: 9713.18, del: 5320.51, halfway: 7451.68, last: 7681.3}
fb-best_dlc1.2_U12_s1:
  RotSpeed: {mean: 12.5092, std: 0.149468, min: 12.1695, max: 12.7885, halfway: 12.7583, last: 12.1695}
  GenPwr: {mean: 5167.1, std: 73.6204, min: 4986.37, max: 5353.83, halfway: 5263.38, last: 5012.56}
  BldPitch1: {mean: 8.44866, std: 0.493424, min: 7.25506, max: 9.44866, halfway: 9.25862, last: 7.92156}
  TwrBsMyt: {mean: 41769.3, std: 4678.3, min: 32391.7, max: 53506.2, del: 10806.5, halfway: 44239.1, last: 42764.9}
  RootMyc1: {mean: 6325.27, std: 1846.71, min: 2302.92, max: 10146.4, del: 5521.47, halfway: 7201.77, last: 7452.18}
ff+fb-best_dlc1.2_U12_s1:
  RotSpeed: {mean: 12.5882, std: 0.097954, min: 12.3267, max: 12.7553, halfway: 12.6707, last: 12.3267}
  GenPwr: {mean: 5198.87, std: 50.9421, min: 5062.51, max: 5330.26, halfway: 5266.8, last: 5078.87}
  BldPitch1: {mean: 8.37471, std: 0.427588, min: 7.31811, max: 9.0617, halfway: 8.83431, last: 8.01421}
  TwrBsMyt: {mean: 41641.1, std: 4405.74, min: 31504.6, max: 50538.8, del: 10951.5, halfway: 41272.9, last: 41672.5}
  RootMyc1: {mean: 6401.19, std: 1849.62, min: 2483.26, max: 9946.73, del: 5350.65, halfway: 7990.13, last: 7201.56}
  REWSError: {mean: 0.21459, std: 0.231734, min: -0.240003, max: 0.829367, halfway: -0.126052, last: 0.829367}
fb-best-ipc_dlc1.2_U12_s1:
  RotSpeed: {mean: 12.4939, std: 0.148403, min: 12.1605, max: 12.7765, halfway: 12.7497, last: 12.1605}
  GenPwr: {mean: 5160.86, std: 72.9703, min: 4987.42, max: 5347.43, halfway: 5268.93, last: 5010.18}
  BldPitch1: {mean: 8.41519, std: 0.706547, min: 7.17303, max: 10.0428, halfway: 10.0199, last: 8.57319}
  TwrBsMyt: {mean: 42407.8, std: 4646.12, min: 33416.5, max: 54163.4, del: 10622.8, halfway: 45001.8, last: 43355.0}
  RootMyc1: {mean: 6337.4, std: 1358.74, min: 2971.32, max: 9437.38, del: 4520.74, halfway: 6562.56, last: 6410.99}
ff+fb-best-ipc_dlc1.2_U12_s1:
  RotSpeed: {mean: 12.5192, std: 0.0992534, min: 12.2486, max: 12.6865, halfway: 12.6018, last: 12.2486}
  GenPwr: {mean: 5170.1, std: 50.7475, min: 5040.47, max: 5292.41, halfway: 5221.54, last: 5052.63}
  BldPitch1: {mean: 8.28508, std: 1.40819, min: 5.73598, max: 10.7296, halfway: 10.4661, last: 8.54423}
  TwrBsMyt: {mean: 42635.7, std: 4489.21, min: 33057.7, max: 52228.8, del: 11178.7, halfway: 42064.6, last: 37893.5}
  RootMyc1: {mean: 6401.37, std: 867.634, min: 4340.17, max: 8439.16, del: 3063.52, halfway: 6281.61, last: 5926.49}
  REWSError: {mean: 0.214271, std: 0.232836, min: -0.242899, max: 0.834092, halfway: -0.128844, last: 0.834092}
predictive_dlc1.2_U12_s1:
  RotSpeed: {mean: 12.1596, std: 0.122117, min: 11.9637, max: 12.3952, halfway: 12.3638, last: 12.0067}
  GenPwr: {mean: 5021.93, std: 71.2166, min: 4878.13, max: 5237.97, halfway: 5129.2, last: 4954.64}
  BldPitch1: {mean: 8.78198, std: 0.554126, min: 7.7701, max: 9.83167, halfway: 9.11838, last: 8.18462}
  TwrBsMyt: {mean: 40182.6, std: 4870.96, min: 26410.2, max: 49642.8, del: 12028.9, halfway: 47626.1, last: 47231.1}
  RootMyc1: {mean: 6060.13, std: 1824.07, min: 2235.98, max: 9633.81, del: 5348.19, halfway: 8182.52, last: 7300.55}
  REWSError: {mean: 0.222615, std: 0.234747, min: -0.246854, max: 0.862563, halfway: -0.135539, last: 0.862563}
fb_dlc1.2_U18_s1:
  RotSpeed: {mean: 12.0485, std: 0.159762, min: 11.7313, max: 12.3629, halfway: 11.7655, last: 12.2982}
  GenPwr: {mean: 4999.58, std: 23.7726, min: 4939.04, max: 5052.66, halfway: 4968.42, last: 5009.54}
  BldPitch1: {mean: 12.9292, std: 0.812493, min: 11.703, max: 14.2917, halfway: 13.1417, last: 12.9156}
  TwrBsMyt: {mean: 37569.1, std: 7952.09, min: 22007.1, max: 52961.8, del: 18157.3, halfway: 22202.6, last: 24638.8}
  RootMyc1: {mean: 4761.62, std: 1693.32, min: 1477.74, max: 8404.65, del: 5454.32, halfway: 6350.3, last: 8386.96}
fb-best_dlc1.2_U18_s1:
  RotSpeed: {mean: 12.1811, std: 0.19614, min: 11.8129, max: 12.509, halfway: 11.9972, last: 12.1648}
  GenPwr: {mean: 5029.96, std: 104.726, min: 4778.14, max: 5277.56, halfway: 4866.78, last: 5036.9}
  BldPitch1: {mean: 12.8853, std: 0.516541, min: 11.8824, max: 13.7222, halfway: 12.7538, last: 12.7079}
  TwrBsMyt: {mean: 36798.7, std: 6515.56, min: 20158.0, max: 48787.6, del: 16058.0, halfway: 33179.7, last: 27490.5}
  RootMyc1: {mean: 4721.61, std: 1665.27, min: 899.563, max: 8453.67, del: 5667.03, halfway: 4822.04, last: 7529.97}
ff+fb-best_dlc1.2_U18_s1:
  RotSpeed: {mean: 11.5984, std: 0.369575, min: 11.1116, max: 12.4388, halfway: 11.1979, last: 11.7673}
  GenPwr: {mean: 4680.89, std: 274.827, min: 4149.66, max: 5129.69, halfway: 4477.64, last: 4878.45}
  BldPitch1: {mean: 13.7866, std: 0.77844, min: 12.3593, max: 15.0297, halfway: 14.3455, last: 12.777}
  TwrBsMyt: {mean: 34020.9, std: 6543.14, min: 17721.8, max: 46676.6, del: 14687.8, halfway: 22580.8, last: 30839.6}
  RootMyc1: {mean: 4163.9, std: 1598.78, min: 1201.25, max: 7823.67, del: 5127.47, halfway: 5776.08, last: 7387.84}
  REWSError: {mean: 0.718335, std: 0.775568, min: -0.976209, max: 1.81674, halfway: 1.74184, last: 0.281174}
fb-best-ipc_dlc1.2_U18_s1:
  RotSpeed: {mean: 12.1731, std: 0.195574, min: 11.7899, max: 12.4737, halfway: 12.0049, last: 12.1696}
  GenPwr: {mean: 5027.26, std: 104.348, min: 4782.02, max: 5261.86, halfway: 4881.45, last: 5018.11}
  BldPitch1: {mean: 12.9503, std: 1.2567, min: 10.3567, max: 14.9418, halfway: 13.7802, last: 14.3015}
  TwrBsMyt: {mean: 35323.7, std: 6130.47, min: 19441.7, max: 46970.8, del: 15527.6, halfway: 36038.3, last: 26026.8}
  RootMyc1: {mean: 4648.29, std: 987.821, min: 1626.83, max: 6987.58, del: 3930.43, halfway: 4390.07, last: 5771.25}
ff+fb-best-ipc_dlc1.2_U18_s1:
  RotSpeed: {mean: 11.5821, std: 0.343133, min: 11.1413, max: 12.3934, halfway: 11.2236, last: 11.7646}
  GenPwr: {mean: 4690.8, std: 243.443, min: 4226.16, max: 5092.13, halfway: 4586.24, last: 4861.27}
  BldPitch1: {mean: 13.6816, std: 1.53766, min: 10.2669, max: 16.4115, halfway: 15.2077, last: 15.1473}
  TwrBsMyt: {mean: 32578.0, std: 6111.18, min: 19455.6, max: 44214.7, del: 13738.7, halfway: 20743.5, last: 29923.0}
  RootMyc1: {mean: 4260.31, std: 978.451, min: 1476.44, max: 6595.14, del: 3687.75, halfway: 5236.65, last: 5034.09}
  REWSError: {mean: 0.720219, std: 0.768918, min: -0.970029, max: 1.79532, halfway: 1.72158, last: 0.265034}
predictive_dlc1.2_U18_s1:
  RotSpeed: {mean: 11.2111, std: 0.52501, min: 10.5451, max: 12.3746, halfway: 10.7587, last: 11.3969}
  GenPwr: {mean: 4613.29, std: 213.401, min: 4240.76, max: 5154.19, halfway: 4337.35, last: 4835.38}
  BldPitch1: {mean: 14.2269, std: 0.923906, min: 12.6452, max: 15.5746, halfway: 14.9122, last: 13.1271}
  TwrBsMyt: {mean: 32746.3, std: 7950.11, min: 16187.1, max: 52591.3, del: 17956.5, halfway: 22381.4, last: 37019.3}
  RootMyc1: {mean: 3975.94, std: 1580.32, min: 847.139, max: 8178.47, del: 5428.57, halfway: 4348.13, last: 4760.66}
  REWSError: {mean: 0.700176, std: 0.78816, min: -1.0329, max: 1.80696, halfway: 1.73158, last: 0.283682}
lifetime:
  fb best aep_GenPwr 1: {value: 23478.7, change_pct: 0.699346}
  fb best del_TwrBsMyt 1: {value: 12352.2, change_pct: -27.9384}
  fb best del_RootMyc1 1: {value: 5154.42, change_pct: 3.82588}
  fb best travel_BldPitch1 1: {value: 5709130.0, change_pct: 9.09702}
  fb best max_RotSpeed 1: {value: 12.7885, change_pct: 3.21559}
  ff+fb best aep_GenPwr 1: {value: 23095.8, change_pct: -0.942737}
  ff+fb best del_TwrBsMyt 1: {value: 10955.0, change_pct: -36.0897}
  ff+fb best del_RootMyc1 1: {value: 4897.81, change_pct: -1.343}
  ff+fb best travel_BldPitch1 1: {value: 4834260.0, change_pct: -7.62119}
  ff+fb best max_RotSpeed 1: {value: 12.7553, change_pct: 2.94821}
  fb best ipc aep_GenPwr 1: {value: 23457.8, change_pct: 0.609814}
  fb best ipc del_TwrBsMyt 1: {value: 12154.3, change_pct: -29.0931}
  fb best ipc del_RootMyc1 1: {value: 4079.16, change_pct: -17.8331}
  fb best ipc travel_BldPitch1 1: {value: 13529300.0, change_pct: 158.535}
  fb best ipc max_RotSpeed 1: {value: 12.7765, change_pct: 3.11918}
  ff+fb best ipc aep_GenPwr 1: {value: 23026.9, change_pct: -1.2385}
  ff+fb best ipc del_TwrBsMyt 1: {value: 10734.2, change_pct: -37.378}
  ff+fb best ipc del_RootMyc1 1: {value: 3154.98, change_pct: -36.4489}
  ff+fb best ipc travel_BldPitch1 1: {value: 23588700.0, change_pct: 350.761}
  ff+fb best ipc max_RotSpeed 1: {value: 12.6865, change_pct: 2.39273}
  predictive aep_GenPwr 1: {value: 22498.5, change_pct: -3.50441}
  predictive del_TwrBsMyt 1: {value: 12524.0, change_pct: -26.9362}
  predictive del_RootMyc1 1: {value: 4973.47, change_pct: 0.180994}
  predictive travel_BldPitch1 1: {value: 3641300.0, change_pct: -30.4177}
  predictive max_RotSpeed 1: {value: 12.3952, change_pct: 0.0412324}
