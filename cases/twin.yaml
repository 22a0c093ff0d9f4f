# Does the twin agree with OpenFAST on your turbine? The report's first section says.
#   cosim import my/turbine.fst --out my-turbine
#   cosim run twin --set turbine=/full/path/to/my-turbine
format: 1
turbine: nrel5mw
duration: 600
discard: 50

wind:
  model: kaimal
  speed: [14, 20]
  seeds: 3

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]

variants:
  openfast: {engine: openfast}
  reduced: {engine: reduced}
  openfast+ff: {engine: openfast, feedforward: collective-pitch}
  reduced+ff: {engine: reduced, feedforward: collective-pitch}
