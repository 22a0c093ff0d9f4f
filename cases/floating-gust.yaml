# Why a lidar on a floater needs motion correction: IEA Wind Task 52's operating gust.
# Uncorrected, the lidar takes the nacelle's swing for wind, and the feedforward feeds that swing:
# the loop is unstable, with or without the gust.
#   cosim run floating-gust
#   cosim run floating-gust --engine openfast --out results/floating-gust-openfast
format: 1
turbine: iea15mw-semi
dlc: eog
duration: 150
discard: 150               # s for the platform to settle

wind:
  speed: 18
  shear: 0

lidar:
  device:                  # one point, straight ahead, at every step
    custom:
      beams_deg: [[0, 0]]
      gates: [90]
      shot_interval: 0.025
      weighting: {shape: point}
      mounting: [12.1, 0, 7.4]
  chain: [motion, {motion-correction: {shear: 0}}]
  processor: {gate-average: {filter: false, buffer: 2}}

feedback: {rosco: {parameters: {Fl_Mode: 0}}}    # constant torque, and no floating feedback

variants:
  fb: {}
  ff+fb:
    feedforward: {collective-pitch: {notch_hz: 0}}
  ff+fb-uncorrected:
    feedforward: {collective-pitch: {notch_hz: 0}}
    lidar: {chain: [motion]}
