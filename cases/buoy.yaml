# A floating lidar in a wind sea, and five ways to take the buoy's motion out of its data.
#   cosim run buoy
#   cosim run buoy --set waves.height=4 --set waves.direction_deg=90 --out results/rough
# Each variant is scored against a fixed lidar in the same wind.
format: 1
duration: 600
discard: 10

engine:
  platform:                # the buoy follows the water, and rocks at a period of its own
    surge: {waves: 0.8}
    sway: {waves: 0.8}
    heave: {waves: 1}
    roll_deg: {waves: 0.7, period: 2.8, damping: 0.3}
    pitch_deg: {waves: 0.7, period: 2.8, damping: 0.3}
    yaw_deg: {std: 8, spectrum: [[0.005, 1], [0.05, 0]]}   # on its mooring

waves:
  model: jonswap
  height: {7: 1.5, 13: 3.0}   # m, significant, by wind speed
  period: {7: 5.5, 13: 7.0}   # s, at the peak
  direction_deg: 50

wind:
  model: mann              # Kaimal's v and w have no coherence, and would flatter a cone
  speed: [7, 10, 13]
  yaw_error_deg: [-20, 20] # the wind comes from 160° and 200°, as x points north
  seeds: 2
  height: 100
  roughness: 0.0002        # m: the logarithmic profile of the open sea
  turbulence: 0.06         # I_ref, for a TI of 7 to 9 %

lidar:
  device: {conical: {heights: [100]}}
  chain: [motion]
  motion_sensor:
    rate_hz: 10
    noise: {velocity: 0.02, angle_deg: 0.05, rate_deg_s: 0.05}

variants:
  uncorrected: {lidar: {processor: vad}}
  line-of-sight: {lidar: {processor: line-of-sight}}   # these two need each beam's speed
  mbart: {lidar: {processor: mbart}}
  fugro: {lidar: {processor: {fugro: {form: variance}}}}   # these three, only the 1 Hz winds
  ukf: {lidar: {processor: ukf}}
  dual-ukf: {lidar: {processor: dual-ukf}}
