# Does a lidar lower the loads that drive the design? Load cases 1.1 to 7.1 for the NREL 5 MW.
#   cosim run design-loads --dry-run
#   cosim run design-loads
#   cosim run design-loads --set dlc=2.3      # one load case
format: 1
turbine: nrel5mw
turbine_class: IA
supervisor: true           # stops on overspeed in every run, so that the report can count trips
channels: [TwrBsM, RootM, LSSTipM, TipGap]

load_cases:                # each has its default wind and events, but for the keys given here
  1.1: {}
  1.2: {}
  1.3: {}
  1.4: {}
  1.5: {}
  2.1: {}
  2.2: {}
  2.3: {}
  2.4: {}
  3.1: {}
  3.2: {}
  3.3: {}
  4.1: {}
  4.2: {}
  5.1: {}
  6.1: {}
  6.3: {}
  6.4: {}

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
  lidar failed:            # a design may not rely on the lidar
    feedforward: collective-pitch
    lidar: {chain: [motion, blade-blockage, cnr, lost, motion-correction]}
