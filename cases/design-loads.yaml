# Does a lidar lower the loads that drive the design? Load cases 1.1 to 8.1 for the NREL 5 MW.
#   cosim run design-loads --dry-run
#   cosim run design-loads                    # add --confirm to repeat the driving runs on OpenFAST
#   cosim run design-loads --set dlc=2.3      # one load case
format: 1
turbine: nrel5mw
turbine_class: IA
design_basis: default      # or wetb
supervisor: true           # in every run, so that the report can count trips
mismatch: {mass_imbalance: 0.005, pitch_imbalance_deg: 0.3}
channels: [TwrBsM, RootM, LSSTipM, TipGap]   # add `sections` for all forces and gauges
keep_series: none          # the tables are the same, and `cosim report --traces` makes a run again

load_cases:                # each has its default wind and events, but for the keys given here
  1.1: {wind: {seeds: 24}} # extrapolated to 50 years; it stands for DLC 1.2 too
  1.3: {}
  1.4: {}
  1.5: {}
  2.1: {}
  2.2: {}
  2.2y: {}
  2.3: {}
  2.4: {}
  3.1: {}
  3.2: {}
  3.3: {}
  4.1: {}
  4.2: {}
  cut-out: {}
  5.1: {}
  6.1: {}
  6.2:                     # the twin refuses deep stall; completeness.csv lists the runs still owed
    engine: openfast
    wind: {yaw_error_deg: [-90, -30, 30, 90, 180], seeds: 1}
  6.3: {engine: openfast, wind: {yaw_error_deg: [-20, 20], seeds: 1}}
  6.4: {}
  7.1: {}
  7.2: {}
  8.1: {}

statistics:                # for the lifetime; put in those of your design basis
  starts_a_year: [1000, 50, 50]
  stops_a_year: [1000, 50, 50]
  fault_hours_a_year: 50
  parked_fault_hours_a_year: 50
  idling_share: 0.025

variants:
  fb: {}
  ff+fb best: &best        # as in the case `lifetime`
    lidar:
      device: pulsed-4beam
      chain: [motion, blade-blockage, cnr, motion-correction]
    feedforward:
      through-rated: {gain: {12: 1, 20: 0.95}, slope_limit_deg: 3, lead: 0.3, torque_gain: 0.1}
    feedback:
      baseline:
        {frequency_rad_s: {12: 0.17, 20: 0.14}, damping: {12: 1.2, 20: 1.1}, filter_hz: 0.74}
    wrappers:
      - speed-exclusion:
          low_rpm: 5.4
          high_rpm: {6: 8.6, 7: 8.8, 8: 9.4, 10: 10}
          crossing_wind: 5.3
          frequency_rad_s: 0.6
      - lidar-monitor
      - speed-guard: {threshold: {12: 1.045, 22: 1.077}, look_ahead: 0.65}
      - thrust-limit:
          {share: {8: 0.8, 11: 0.93, 12.5: 0.93, 15: 0.85}, filter_rad_s: 0.95, lead: 0.75}
      - tower-damper: {gain: {12: 0.035, 20: 0.04}, filter_hz: 0.18}
  lidar failed:            # a design may not rely on the lidar
    <<: *best
    lidar:
      device: pulsed-4beam
      chain: [motion, blade-blockage, cnr, lost, motion-correction]
