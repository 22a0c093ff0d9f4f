# What each way of failing costs. The report compares every fault with the healthy lidar.
format: 1
turbine: nrel5mw

wind:
  speed: 18
  seeds: 6

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, motion-correction]
feedforward: collective-pitch

variants:                  # a fault is a stage, so it comes before the corrections
  fb: {feedforward: none}
  ff+fb: {}
  lost:
    lidar: {chain: [motion, blade-blockage, {lost: {start: 60, end: 400}}, motion-correction]}
  frozen:
    lidar: {chain: [motion, blade-blockage, {frozen: {start: 60}}, motion-correction]}
  biased:
    lidar: {chain: [motion, blade-blockage, {biased: {start: 60, offset: 2}}, motion-correction]}
  late:
    lidar: {chain: [motion, blade-blockage, {late: {start: 60, delay: 3}}, motion-correction]}
  # Recorded outages come from a file: {outages: {path: availability.dat}}
