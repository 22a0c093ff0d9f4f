7 m/s:
  RotSpeed: {mean: 6.10627, std: 0.98291, halfway: 6.17847, last: 4.34632}
  GenPwr: {mean: 552.667, std: 248.412, halfway: 531.614, last: 184.413}
  TwrBsMyt: {mean: 11451.4, std: 7594.85, halfway: 4042.28, last: 10009.3}
  RootMyc1: {mean: 2359.71, std: 977.673, halfway: 2738.18, last: 1860.07}
  DamperTq: {mean: -0.0723139, std: 0.0320064, halfway: -0.0643387, last: -0.0483512}
12 m/s:
  RotSpeed: {mean: 11.7789, std: 0.256691, halfway: 11.961, last: 11.7254}
  GenPwr: {mean: 4473.09, std: 707.615, halfway: 4984.41, last: 3619.95}
  BldPitch1: {mean: 3.80976, std: 3.60482, halfway: 4.42438, last: 0.0}
  TwrBsMyt: {mean: 50532.1, std: 8834.69, halfway: 44179.6, last: 56852.0}
  RootMyc1: {mean: 7540.63, std: 1821.54, halfway: 9142.31, last: 8072.96}
  DamperTq: {mean: -0.0147488, std: 0.127262, halfway: -0.0176866, last: 0.11061}
18 m/s:
  RotSpeed: {mean: 12.0985, std: 0.349614, halfway: 12.4582, last: 11.8753}
  GenPwr: {mean: 5000.59, std: 53.7934, halfway: 5000.42, last: 4963.78}
  BldPitch1: {mean: 14.1383, std: 1.95769, halfway: 16.099, last: 13.4371}
  TwrBsMyt: {mean: 35572.8, std: 9803.96, halfway: 33113.6, last: 25971.0}
  RootMyc1: {mean: 4476.84, std: 2154.82, halfway: 5712.72, last: 5330.49}
  DamperTq: {mean: 0.0022264, std: 0.276596, halfway: -0.0588017, last: -0.0482454}
