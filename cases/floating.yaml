# Lidar feedforward on a semi-submersible in turbulence and waves, with and without motion correction.
#   cosim run floating
#   cosim run floating --set waves=still --out results/floating-still
format: 1
turbine: iea15mw-semi
duration: 600
discard: 50

wind:
  model: kaimal
  speed: 18
  seeds: 6

waves: {model: jonswap, height: 3.1, period: 8.1}

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]
  motion_sensor:           # all that the correction knows of the motion
    rate_hz: 25
    latency: 0.04
    noise: {velocity: 0.03, angle_deg: 0.05, rate_deg_s: 0.012, position: 0.02, acceleration: 0.05}

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
  ff+fb-uncorrected:
    feedforward: collective-pitch
    lidar: {chain: [motion, blade-blockage, cnr]}
