# What lidar feedforward does for the NREL 5 MW in strong, turbulent wind.
#   cosim run quickstart
#   cosim run quickstart --engine openfast --out results/on-openfast
# `cosim plugins` lists every plugin and its settings.
format: 1
turbine: nrel5mw           # a shipped name, a turbine folder, or your own .fst
engine: reduced            # or openfast
duration: 600              # s analysed
discard: 50                # s run first and dropped

wind:
  model: kaimal            # it evolves on its way from the lidar's gates to the rotor
  speed: 18                # m/s at the hub; a list gives a run for each
  seeds: 3                 # a count, or a list
  turbulence: A
  shear: 0.2               # power-law exponent

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]
  processor: gate-average  # the published method; leave it out for `wiener`, which does better

feedback: baseline         # or rosco, or {bladed: {library: my.so, input: my.IN}}

variants:                  # the first is the reference; each may override any key above
  fb: {}
  ff+fb: {feedforward: collective-pitch}
