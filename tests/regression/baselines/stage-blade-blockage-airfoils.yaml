7 m/s:
  RotSpeed: {mean: 5.10273, std: 0.784533, halfway: 4.98506, last: 4.36242}
  GenPwr: {mean: 322.94, std: 145.296, halfway: 282.026, last: 186.668}
  TwrBsMyt: {mean: 6318.82, std: 7236.94, halfway: 7222.76, last: 5861.36}
  RootMyc1: {mean: 2048.24, std: 770.698, halfway: 1900.94, last: 2200.04}
  REWSError: {mean: 0.412073, std: 0.342357, halfway: 0.835265, last: 0.323101}
12 m/s:
  RotSpeed: {mean: 11.5082, std: 0.489103, halfway: 11.6419, last: 10.5731}
  GenPwr: {mean: 3741.21, std: 716.444, halfway: 3694.76, last: 2676.81}
  BldPitch1: {mean: 0.0618757, std: 0.279174, halfway: 0.0, last: 0.0}
  TwrBsMyt: {mean: 45423.5, std: 15413.9, halfway: 48480.0, last: 24794.5}
  RootMyc1: {mean: 9869.39, std: 1788.95, halfway: 11678.1, last: 7689.52}
  REWSError: {mean: 0.85885, std: 0.422033, halfway: 1.11231, last: 1.03182}
18 m/s:
  RotSpeed: {mean: 12.0994, std: 0.297632, halfway: 11.9498, last: 11.8557}
  GenPwr: {mean: 5000.74, std: 38.2894, halfway: 4958.65, last: 4960.49}
  BldPitch1: {mean: 7.7478, std: 2.51448, halfway: 11.3502, last: 4.69255}
  TwrBsMyt: {mean: 40953.2, std: 26209.7, halfway: 52590.2, last: 50360.1}
  RootMyc1: {mean: 9279.71, std: 2317.57, halfway: 9791.23, last: 9512.07}
  REWSError: {mean: 0.956188, std: 1.00627, halfway: -0.228341, last: 0.949829}
