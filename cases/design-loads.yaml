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
  1.1: {wind: {seeds: 12}} # extrapolated to 50 years; it stands for DLC 1.2 too
  1.3: {}
  1.4: {}
  1.5: {wind: {speed: [10, 12, 14, 18, 24]}}
  2.1: {wind: {speed: [10, 12, 14, 18, 24]}}
  2.2: {wind: {speed: [10, 12, 14, 18, 24]}}
  2.3: {}
  2.4: {wind: {seeds: 2}}
  3.1: {}
  3.2: {}
  3.3: {}
  4.1: {}
  4.2: {}
  5.1: {}
  6.1: {}
  6.2:                     # the twin refuses deep stall; a design needs every 15° and six seeds
    engine: openfast
    wind: {yaw_error_deg: [-90, -30, 30, 90, 180], seeds: 1}
  6.3: {engine: openfast, wind: {yaw_error_deg: [-20, 20], seeds: 1}}
  6.4: {wind: {seeds: 2}}
  7.1: {}

statistics:                # for the lifetime; put in those of your design basis
  starts_a_year: [1000, 50, 50]
  stops_a_year: [1000, 50, 50]
  fault_hours_a_year: 50
  idling_share: 0.025

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
  lidar failed:            # a design may not rely on the lidar
    feedforward: collective-pitch
    lidar: {chain: [motion, blade-blockage, cnr, lost, motion-correction]}
