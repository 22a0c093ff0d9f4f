fb_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.39085, std: 0.309594, min: 6.98636, max: 8.32258, halfway: 7.00963, last: 8.32258}
  GenPwr: {mean: 14664.4, std: 614.275, min: 13861.8, max: 16513.1, halfway: 13908.0, last: 16513.1}
  BldPitch1: {mean: 14.4126, std: 0.55473, min: 13.5661, max: 15.2813, halfway: 14.4926, last: 14.4388}
  TwrBsMyt: {mean: 103278.0, std: 40515.1, min: 23410.5, max: 193527.0, del: 77237.1, halfway: 105181.0, last: 153786.0}
  RootMyc1: {mean: 24808.1, std: 9545.3, min: 8077.06, max: 49271.8, del: 28888.7, halfway: 9284.56, last: 25381.4}
pulsed_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.9038, std: 0.187523, min: 7.68007, max: 8.25506, halfway: 7.8148, last: 7.74135}
  GenPwr: {mean: 15682.2, std: 372.069, min: 15238.3, max: 16379.1, halfway: 15505.6, last: 15359.8}
  BldPitch1: {mean: 14.0331, std: 0.678848, min: 13.2801, max: 15.5154, halfway: 13.9217, last: 15.5154}
  TwrBsMyt: {mean: 103490.0, std: 29790.5, min: 31916.1, max: 157250.0, del: 64518.1, halfway: 47996.8, last: 119569.0}
  RootMyc1: {mean: 25655.5, std: 9773.83, min: 4337.19, max: 47036.7, del: 30472.3, halfway: 10629.8, last: 32866.8}
  REWSError: {mean: 0.417724, std: 0.265328, min: -0.10551, max: 1.02126, halfway: 0.446022, last: -0.0966543}
cw_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.50195, std: 0.17727, min: 7.25001, max: 7.8358, halfway: 7.30628, last: 7.80454}
  GenPwr: {mean: 14884.8, std: 351.727, min: 14385.0, max: 15547.2, halfway: 14496.6, last: 15485.2}
  BldPitch1: {mean: 14.4867, std: 0.737801, min: 13.6094, max: 16.2376, halfway: 13.7187, last: 16.2376}
  TwrBsMyt: {mean: 99305.8, std: 33319.6, min: 35700.2, max: 192841.0, del: 74826.2, halfway: 117526.0, last: 87640.6}
  RootMyc1: {mean: 24213.4, std: 9907.3, min: 8254.4, max: 48749.3, del: 29220.2, halfway: 14959.0, last: 13265.5}
  REWSError: {mean: 0.145735, std: 0.202893, min: -0.225044, max: 0.63264, halfway: 0.113728, last: 0.254263}
pulsed-best_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.55712, std: 0.0886301, min: 7.36561, max: 7.7467, halfway: 7.36741, last: 7.74502}
  GenPwr: {mean: 14994.3, std: 175.854, min: 14614.3, max: 15370.5, halfway: 14617.9, last: 15367.1}
  BldPitch1: {mean: 14.5448, std: 0.543886, min: 13.8681, max: 16.024, halfway: 13.9069, last: 16.024}
  TwrBsMyt: {mean: 95404.4, std: 27687.3, min: 44487.8, max: 170179.0, del: 62845.5, halfway: 73337.3, last: 107155.0}
  RootMyc1: {mean: 23792.6, std: 9086.87, min: 9273.01, max: 45226.0, del: 25940.3, halfway: 15006.2, last: 12595.1}
  REWSError: {mean: 0.145253, std: 0.219805, min: -0.303524, max: 0.598483, halfway: 0.240121, last: 0.369478}
fb-best_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.28751, std: 0.242698, min: 6.88841, max: 7.96816, halfway: 6.91306, last: 7.96816}
  GenPwr: {mean: 14459.4, std: 481.544, min: 13667.5, max: 15809.9, halfway: 13716.4, last: 15809.9}
  BldPitch1: {mean: 14.7447, std: 0.383336, min: 14.0464, max: 15.2672, halfway: 14.6858, last: 14.8219}
  TwrBsMyt: {mean: 95428.0, std: 39722.0, min: 18368.1, max: 194896.0, del: 82322.2, halfway: 100986.0, last: 140621.0}
  RootMyc1: {mean: 23409.6, std: 9253.84, min: 7341.3, max: 47228.4, del: 28217.5, halfway: 8330.55, last: 25114.9}
cw-best_dlc1.2_U18_s1:
  RotSpeed: {mean: 7.8055, std: 0.212341, min: 7.50386, max: 8.13484, halfway: 7.51459, last: 7.85471}
  GenPwr: {mean: 15487.1, std: 421.312, min: 14888.6, max: 16140.6, halfway: 14909.9, last: 15584.8}
  BldPitch1: {mean: 14.2484, std: 0.37774, min: 13.7142, max: 15.2551, halfway: 13.912, last: 15.2551}
  TwrBsMyt: {mean: 98055.2, std: 27951.7, min: 48141.4, max: 167845.0, del: 61687.6, halfway: 53572.0, last: 131275.0}
  RootMyc1: {mean: 24593.2, std: 9269.46, min: 4553.81, max: 46978.2, del: 29661.2, halfway: 11458.5, last: 27228.1}
  REWSError: {mean: 0.0532486, std: 0.305962, min: -0.506421, max: 0.737661, halfway: 0.168636, last: 0.0161693}
