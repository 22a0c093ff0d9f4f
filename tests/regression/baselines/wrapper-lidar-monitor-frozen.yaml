7 m/s:
  RotSpeed: {mean: 6.24746, std: 1.1744, halfway: 4.51898, last: 7.81039}
  GenPwr: {mean: 607.203, std: 303.353, halfway: 205.426, last: 1066.47}
  TwrBsMyt: {mean: 14926.8, std: 8057.76, halfway: 9545.88, last: 29718.6}
  RootMyc1: {mean: 2833.3, std: 1098.54, halfway: 1902.71, last: 3747.84}
  REWSError: {mean: -0.373858, std: 1.22933, halfway: 0.0438833, last: -2.54949}
  LidarTrust: {mean: 1.0, std: 0.0, halfway: 1.0, last: 1.0}
12 m/s:
  RotSpeed: {mean: 11.9936, std: 0.273939, halfway: 12.1885, last: 11.8109}
  GenPwr: {mean: 4734.86, std: 550.872, halfway: 5001.97, last: 5011.78}
  BldPitch1: {mean: 5.552, std: 3.95128, halfway: 3.38053, last: 1.17268}
  TwrBsMyt: {mean: 48045.6, std: 10837.6, halfway: 50464.3, last: 66844.6}
  RootMyc1: {mean: 7185.11, std: 1870.3, halfway: 9412.49, last: 10042.9}
  REWSError: {mean: -0.20558, std: 1.89297, halfway: -0.400628, last: 1.00796}
  LidarTrust: {mean: 0.501875, std: 0.498607, halfway: 0.725, last: 0.0}
  LidarDoubt: {mean: 1.14239, std: 0.790024, halfway: 1.01899, last: 2.0}
18 m/s:
  RotSpeed: {mean: 12.1022, std: 0.296375, halfway: 12.1233, last: 12.1464}
  GenPwr: {mean: 5000.58, std: 24.3912, halfway: 4977.87, last: 5034.39}
  BldPitch1: {mean: 14.4842, std: 2.48445, halfway: 13.6132, last: 18.1491}
  TwrBsMyt: {mean: 34820.2, std: 9040.85, halfway: 25435.8, last: 29497.3}
  RootMyc1: {mean: 4479.84, std: 1943.62, halfway: 3222.11, last: 3150.79}
  REWSError: {mean: 0.667352, std: 1.66756, halfway: 1.28072, last: -1.75334}
  LidarTrust: {mean: 0.467715, std: 0.497564, halfway: 0.0, last: 0.0}
  LidarDoubt: {mean: 1.14051, std: 0.84573, halfway: 1.33337, last: 2.0}
