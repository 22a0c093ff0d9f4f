7 m/s:
  RotSpeed: {mean: 6.24746, std: 1.1744, halfway: 4.51898, last: 7.81039}
  GenPwr: {mean: 607.203, std: 303.353, halfway: 205.426, last: 1066.47}
  TwrBsMyt: {mean: 14926.8, std: 8057.76, halfway: 9545.88, last: 29718.6}
  RootMyc1: {mean: 2833.3, std: 1098.54, halfway: 1902.71, last: 3747.84}
  REWSError: {mean: -0.195696, std: 0.66953, halfway: -0.865185, last: -0.692269}
  LidarTrust: {mean: 1.0, std: 0.0, halfway: 1.0, last: 1.0}
12 m/s:
  RotSpeed: {mean: 11.9932, std: 0.284321, halfway: 12.1088, last: 11.8222}
  GenPwr: {mean: 4737.69, std: 551.069, halfway: 4994.45, last: 5013.41}
  BldPitch1: {mean: 5.53792, std: 3.96992, halfway: 4.02984, last: 1.11051}
  TwrBsMyt: {mean: 48120.1, std: 10930.9, halfway: 44530.4, last: 67860.9}
  RootMyc1: {mean: 7195.32, std: 1897.74, halfway: 8901.76, last: 10118.3}
  REWSError: {mean: 0.196971, std: 1.05787, halfway: -0.789884, last: 1.7715}
  LidarTrust: {mean: 0.768694, std: 0.420019, halfway: 1.0, last: 0.0}
  LidarDoubt: {mean: 0.597254, std: 0.53199, halfway: 0.354874, last: 1.81414}
18 m/s:
  RotSpeed: {mean: 12.1164, std: 0.373808, halfway: 12.551, last: 12.1826}
  GenPwr: {mean: 5000.62, std: 29.3288, halfway: 4990.66, last: 5039.41}
  BldPitch1: {mean: 14.4626, std: 2.58303, halfway: 13.2141, last: 18.1445}
  TwrBsMyt: {mean: 34857.0, std: 10625.7, halfway: 28982.0, last: 31691.6}
  RootMyc1: {mean: 4495.77, std: 2004.43, halfway: 4767.35, last: 2473.22}
  REWSError: {mean: -0.22082, std: 1.25153, halfway: -1.29645, last: -0.306441}
  LidarTrust: {mean: 0.72537, std: 0.44477, halfway: 1.0, last: 0.0}
  LidarDoubt: {mean: 0.62253, std: 0.362547, halfway: 0.711583, last: 1.06704}
