# Does a lidar lower the loads that drive the design? Load cases 1.1 to 8.1 for the NREL 5 MW.
#   cosim run design-loads --dry-run
#   cosim run design-loads                    # add --confirm to repeat the driving runs on OpenFAST
#   cosim run design-loads --set dlc=2.3      # one load case
format: 1
turbine: nrel5mw
turbine_class: IA
design_basis: default      # or wetb
supervisor: true           # in every run, so that the report can count trips
sensors: typical
mismatch: {mass_imbalance: 0.005, pitch_imbalance_deg: 0.3}
channels: [TwrBsM, RootM, LSSTipM, TipGap]   # add `sections` for all forces and gauges
keep_series: none          # the tables are the same, and `cosim report --traces` makes a run again

load_cases:                # each has its default wind and events, but for the keys given here
  1.1: {wind: {seeds: 12}} # extrapolated to 50 years; it stands for DLC 1.2 too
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
  # The twin refuses deep stall, so completeness.csv lists their other yaw errors as owed.
  6.2: {wind: {yaw_error_deg: 0}}              # in full: {engine: openfast}
  6.3: {wind: {yaw_error_deg: [-10, 0, 10]}}   # likewise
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
  ff+fb best: &best        # as in the case `lifetime`, from `cosim assess`
    lidar: {chain: [motion, blade-blockage, cnr, motion-correction], device: pulsed-4beam}
    feedback:
      baseline:
        frequency_rad_s: {12: 0.1008, 16: 0.1431, 23: 0.1088}
        damping: {12: 1.37, 16: 1.225, 23: 1.454}
        filter_hz: 0.6331
        constant_power: false
    feedforward:
      through-rated:
        gain: {12: 0.628, 16: 0.914, 23: 0.695}
        slope_limit_deg: 3.053
        early: -0.511
        torque_gain: 0.115
        lead: -0.115
        window: 6.684
        filter_rad_s: 1.982
    wrappers:
      - speed-exclusion:
          high_rpm: {6: 8.936, 8: 9.818, 10: 11.291}
          least_torque: {6: 0.0567, 8: 0.0015, 10: 0.0553}
          frequency_rad_s: 0.339
          low_rpm: 5.004
          crossing_wind: 4.851
          hysteresis: 1.201
          patience: 5.65
          most_torque: 1.103
      - lidar-monitor: {strength: {12: 0.26, 16: 0.358, 23: 0.583}}
      - speed-guard:
          threshold: {12: 1.06553, 23: 1.05907}
          look_ahead: 0.223
          strength: {12: 0.15, 16: 0.311, 23: 0.238}
      - thrust-limit:
          share: {8: 0.7653, 10: 0.8843, 12: 0.8939, 15: 0.7429, 19: 0.6682}
          filter_rad_s: 1.479
          lead: 0.015
          bias_time: 6.439
      - tower-damper: {gain: {12: 0.03098, 16: 0.03566, 23: 0.04653}, filter_hz: 0.1585}
      - drivetrain-damper: {damping: 0.1408, frequency_hz: 1.826}
  lidar failed:            # a design may not rely on the lidar
    <<: *best
    lidar:
      device: pulsed-4beam
      chain: [motion, blade-blockage, cnr, lost, motion-correction]
