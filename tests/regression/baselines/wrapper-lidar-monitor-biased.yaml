7 m/s:
  RotSpeed: {mean: 6.09095, std: 0.98732, halfway: 6.16651, last: 4.3235}
  GenPwr: {mean: 553.234, std: 248.572, halfway: 532.304, last: 183.692}
  TwrBsMyt: {mean: 11404.1, std: 7599.22, halfway: 4951.16, last: 8791.97}
  RootMyc1: {mean: 2352.67, std: 980.174, halfway: 2740.15, last: 1753.22}
  REWSError: {mean: 1.71439, std: 1.13663, halfway: 2.16421, last: 1.47564}
  LidarTrust: {mean: 1.0, std: 0.0, halfway: 1.0, last: 1.0}
12 m/s:
  RotSpeed: {mean: 11.7607, std: 0.259086, halfway: 11.77, last: 11.7233}
  GenPwr: {mean: 4474.62, std: 709.147, halfway: 4986.37, last: 3611.98}
  BldPitch1: {mean: 3.77791, std: 3.63631, halfway: 4.57135, last: 0.0}
  TwrBsMyt: {mean: 50681.2, std: 9298.03, halfway: 47657.8, last: 54707.8}
  RootMyc1: {mean: 7552.46, std: 1839.41, halfway: 8002.21, last: 9356.91}
  REWSError: {mean: 1.88202, std: 1.51782, halfway: 4.16111, last: 0.690682}
  LidarTrust: {mean: 0.725387, std: 0.442573, halfway: 1.0, last: 0.0}
  LidarDoubt: {mean: 0.556738, std: 0.375296, halfway: 0.419919, last: 0.963998}
18 m/s:
  RotSpeed: {mean: 12.1098, std: 0.326503, halfway: 11.6364, last: 11.8712}
  GenPwr: {mean: 5001.14, std: 23.5077, halfway: 5040.49, last: 4949.09}
  BldPitch1: {mean: 14.1365, std: 1.97132, halfway: 16.0627, last: 13.1711}
  TwrBsMyt: {mean: 35696.1, std: 8997.34, halfway: 29212.5, last: 33275.7}
  RootMyc1: {mean: 4465.56, std: 2032.37, halfway: 6117.88, last: 4082.82}
  REWSError: {mean: 1.40789, std: 1.31238, halfway: 3.71552, last: 0.566356}
  LidarTrust: {mean: 1.0, std: 0.0, halfway: 1.0, last: 1.0}
  LidarDoubt: {mean: 0.403852, std: 0.267676, halfway: 0.304638, last: 0.620875}
