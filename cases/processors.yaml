# The two REWS estimators against each other, on seeds that played no part in making either.
#   cosim run processors --engine openfast
format: 1
turbine: nrel5mw
wind:
  model: kaimal
  speed: 18
  seeds: [1001, 1002, 1003, 1004, 1005, 1006, 1007, 1008, 1009, 1010, 1011, 1012]
lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]
feedforward: collective-pitch

variants:
  gate-average: {lidar: {processor: gate-average}}
  wiener: {lidar: {processor: wiener}}
