7 m/s:
  RotSpeed: {mean: 4.95919, std: 0.0452164, halfway: 4.98202, last: 4.92915}
  GenPwr: {mean: 2671.76, std: 506.372, halfway: 2792.97, last: 1589.87}
  TwrBsMyt: {mean: 95713.8, std: 58185.2, halfway: 123447.0, last: 10126.9}
  RootMyc1: {mean: 26323.0, std: 4681.31, halfway: 22047.5, last: 24041.4}
  PtfmPitch: {mean: 1.18657, std: 0.296016, halfway: 1.34991, last: 0.685652}
  PlatformDamperTq: {mean: 34.2367, std: 49.6046, halfway: -15.7026, last: -30.7724}
12 m/s:
  RotSpeed: {mean: 7.47226, std: 0.255961, halfway: 7.28259, last: 8.08953}
  GenPwr: {mean: 14969.4, std: 543.745, halfway: 14377.9, last: 16433.0}
  BldPitch1: {mean: 5.57342, std: 0.629529, halfway: 5.07506, last: 6.65408}
  TwrBsMyt: {mean: 306818.0, std: 57163.9, halfway: 266383.0, last: 291972.0}
  RootMyc1: {mean: 47429.2, std: 7012.69, halfway: 33695.4, last: 50474.4}
  PtfmPitch: {mean: 3.90819, std: 0.316867, halfway: 3.5892, last: 3.47488}
  PlatformDamperPitch: {mean: 0.0636367, std: 0.247375, halfway: 0.0107046, last: -0.274714}
  PlatformDamperTq: {mean: 225.269, std: 381.391, halfway: -97.0219, last: 471.322}
18 m/s:
  RotSpeed: {mean: 7.70683, std: 0.140173, halfway: 7.56884, last: 7.21571}
  GenPwr: {mean: 15316.6, std: 319.444, halfway: 14642.0, last: 14528.6}
  BldPitch1: {mean: 15.3093, std: 0.349174, halfway: 15.3076, last: 14.9837}
  TwrBsMyt: {mean: 158747.0, std: 48063.5, halfway: 219250.0, last: 117775.0}
  RootMyc1: {mean: 24283.9, std: 11870.9, halfway: 25538.5, last: 28550.8}
  PtfmPitch: {mean: 2.00284, std: 0.409528, halfway: 1.95169, last: 1.52377}
  PlatformDamperPitch: {mean: 0.002538, std: 0.174775, halfway: 0.175187, last: -0.176618}
  PlatformDamperTq: {mean: 34.1456, std: 296.86, halfway: -494.577, last: 293.915}
