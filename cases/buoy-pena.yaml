# Peña's study: the variance that one sinusoid of motion adds to a lidar's speeds, in Mann turbulence.
#   cosim run buoy-pena
#   cosim run buoy-pena --set lidar.device.conical.lag=17 --out results/every-18-s
# Read the variance ratio. A revisit of 18 s meets every wave at one phase, and so gives a bias.
format: 1
duration: 1800
discard: 0
output_step: 0.1

wind:
  model: mann
  speed: 10
  seeds: 12                # in place of the report's 51 levels of one box
  height: 62
  roughness: 0.0002
  alpha_epsilon: 0.05
  length: 61
  anisotropy: 3.2
  evolution: false
  grid: {spacing: 4, time_step: 0.225}

lidar:
  device:
    conical:
      heights: [62]
      mounting: [0, 0, 0]
      start_azimuth_deg: 0 # from 90°, pitch adds eight times as much
      lag: 16              # a scan every 17 s
      lag_jitter: 0
      pause: 0
      wander_deg: 0
      weighting: {shape: point}
      noise: 0
  chain: [motion]
  processor: vad

variants:
  fixed: {engine: platform}
  pitch-5: {engine: {platform: {pitch_deg: {amplitude: 5, period: 3}}}}
  pitch-10: {engine: {platform: {pitch_deg: {amplitude: 10, period: 3}}}}
  surge-0.8: {engine: {platform: {surge: {amplitude: 0.382, period: 3, phase_deg: 90}}}}    # 0.8 m/s
  surge-0.45: {engine: {platform: {surge: {amplitude: 0.2865, period: 4, phase_deg: 90}}}}  # 0.45 m/s
