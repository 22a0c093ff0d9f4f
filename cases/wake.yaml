# Does preview still help in a wake? A like turbine stands five diameters upwind, half overlapping.
#   cosim wind wake --out wake-fields     # to look at the fields
format: 1
turbine: nrel5mw

wind:
  model: mann              # a wake needs Mann turbulence, whose large eddies make it meander
  speed: 16
  seeds: 3
  stability: [neutral, unstable]
  wake:
    distance_diameters: 5
    offset: 63             # m sideways; 0 is full overlap

lidar:
  device: pulsed-4beam
  # `induction` slows the wind ahead of the rotor; its correction gives the free wind again.
  chain: [motion, induction, blade-blockage, cnr, motion-correction, induction-correction]

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
