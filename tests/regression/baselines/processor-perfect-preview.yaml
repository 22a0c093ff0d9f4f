7 m/s:
  RotSpeed: {mean: 6.09095, std: 0.98732, halfway: 6.16651, last: 4.3235}
  GenPwr: {mean: 553.234, std: 248.572, halfway: 532.304, last: 183.692}
  TwrBsMyt: {mean: 11404.1, std: 7599.22, halfway: 4951.16, last: 8791.97}
  RootMyc1: {mean: 2352.67, std: 980.174, halfway: 2740.15, last: 1753.22}
  REWSError: {mean: 7.21284e-17, std: 4.84345e-16, halfway: 0.0, last: -1.77636e-15}
12 m/s:
  RotSpeed: {mean: 11.8533, std: 0.292062, halfway: 12.038, last: 11.7298}
  GenPwr: {mean: 4485.57, std: 713.656, halfway: 4996.95, last: 3609.57}
  BldPitch1: {mean: 3.77264, std: 3.48974, halfway: 3.88898, last: 0.0}
  TwrBsMyt: {mean: 50835.3, std: 7658.33, halfway: 47439.5, last: 60532.3}
  RootMyc1: {mean: 7595.15, std: 1681.25, halfway: 9702.85, last: 7934.3}
  REWSError: {mean: 1.10967e-16, std: 1.0425e-15, halfway: 0.0, last: 0.0}
18 m/s:
  RotSpeed: {mean: 12.0963, std: 0.071199, halfway: 12.2627, last: 11.9809}
  GenPwr: {mean: 4999.86, std: 17.1382, halfway: 4999.29, last: 4991.72}
  BldPitch1: {mean: 14.1928, std: 1.76498, halfway: 16.698, last: 12.053}
  TwrBsMyt: {mean: 35340.6, std: 7547.1, halfway: 27924.5, last: 33607.5}
  RootMyc1: {mean: 4428.51, std: 2045.4, halfway: 5671.1, last: 6595.16}
  REWSError: {mean: 6.83556e-17, std: 2.08473e-15, halfway: 0.0, last: 7.10543e-15}
