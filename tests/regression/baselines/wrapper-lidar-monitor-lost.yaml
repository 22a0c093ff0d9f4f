7 m/s:
  RotSpeed: {mean: 6.09095, std: 0.98732, halfway: 6.16651, last: 4.3235}
  GenPwr: {mean: 553.234, std: 248.572, halfway: 532.304, last: 183.692}
  TwrBsMyt: {mean: 11404.1, std: 7599.22, halfway: 4951.16, last: 8791.97}
  RootMyc1: {mean: 2352.67, std: 980.174, halfway: 2740.15, last: 1753.22}
  REWSError: {mean: 0.428521, std: 0.197811, halfway: 0.278034, last: 0.223809}
  LidarTrust: {mean: 1.0, std: 0.0, halfway: 1.0, last: 1.0}
12 m/s:
  RotSpeed: {mean: 11.8517, std: 0.312508, halfway: 12.1133, last: 11.7393}
  GenPwr: {mean: 4480.21, std: 706.64, halfway: 4981.02, last: 3623.66}
  BldPitch1: {mean: 3.81723, std: 3.54684, halfway: 4.80711, last: 0.0}
  TwrBsMyt: {mean: 50617.6, std: 8860.76, halfway: 41166.0, last: 57408.8}
  RootMyc1: {mean: 7558.1, std: 1790.09, halfway: 8814.84, last: 8041.43}
  REWSError: {mean: 0.519435, std: 0.411249, halfway: -0.169603, last: 0.673219}
  LidarTrust: {mean: 0.895552, std: 0.271203, halfway: 1.0, last: 1.0}
  LidarDoubt: {mean: 0.287071, std: 0.145789, halfway: 0.303894, last: 0.431708}
18 m/s:
  RotSpeed: {mean: 12.0945, std: 0.263783, halfway: 12.3055, last: 11.8116}
  GenPwr: {mean: 5000.96, std: 22.5679, halfway: 5027.88, last: 4947.21}
  BldPitch1: {mean: 14.1163, std: 1.9465, halfway: 15.6806, last: 13.167}
  TwrBsMyt: {mean: 35693.4, std: 9344.61, halfway: 27807.3, last: 33830.6}
  RootMyc1: {mean: 4480.5, std: 2087.03, halfway: 7449.07, last: 4359.94}
  REWSError: {mean: -0.029945, std: 0.760859, halfway: -0.809447, last: 0.560087}
  LidarTrust: {mean: 0.855572, std: 0.32184, halfway: 1.0, last: 1.0}
  LidarDoubt: {mean: 0.14142, std: 0.0739648, halfway: 0.138701, last: 0.204846}
