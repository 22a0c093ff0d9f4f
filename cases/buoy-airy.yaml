# Bischoff's study: the error of the mean speed on a buoy that heaves and pitches with regular waves.
#   cosim run buoy-airy
#   cosim run buoy-airy --set waves.direction_deg=0 --out results/following
#   cosim run buoy-airy --set "wind={model: steady, speed: 10, shear: 0.14}" --out results/steady
# The report maps the error over all 357 sea states. The short, high waves would in fact break.
format: 1
duration: 60
discard: 0
output_step: 0.1
engine: platform           # with no terms, it lies on the surface

waves:
  model: regular
  height: [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10]
  period: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
  direction_deg: 180       # against the wind; with it, the errors of tilt and heave nearly cancel

wind:
  model: mann
  speed: 10
  seeds: 1                 # a minute of such wind is noisy: take a mean over more
  height: 100
  shear: 0.14
  turbulence: 0.16         # I_ref, for a TI of 21 %
  grid: {spacing: 8, points: 25}   # down to the water, which the steepest beams nearly reach

lidar:
  device:
    conical:
      mounting: [0, 0, 0]
      detection: signed
      lag: 0
      lag_jitter: 0
      pause: 0
      wander_deg: 0
      weighting: {shape: point}
      noise: 0
  chain: [motion]

variants:
  uncorrected: {lidar: {processor: vad}}
  mbart: {lidar: {processor: mbart}}
