# Written by `cosim tune`: the winners' settings, on the check's seeds and engine.
# The next study in this folder replaces it, so edit a copy.
format: 1
turbine: nrel5mw
duration: 10
discard: 10
output_step: 0.25
wind:
  model: kaimal
  speed: 18
  seeds: [2]
  turbulence: A
  grid: {points: 9, time_step: 0.5}
feedback:
  baseline: {frequency_rad_s: 0.5}
variants:
  base: {}
  tuned:
    feedback:
      baseline: {frequency_rad_s: 0.7}
