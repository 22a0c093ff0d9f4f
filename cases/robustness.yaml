# How much of the lidar's benefit survives real sensors and a wrong model?
# The variants are those of `lifetime`. 14 mismatches, 4 wind speeds and 6 seeds make 1,344 runs.
format: 1
turbine: nrel5mw
turbine_class: IA
dlc: 1.2
keep_series: none

wind:
  speed: [10, 14, 18, 22]
  seeds: [7, 8, 9, 10, 11, 12]   # tuning saw 1001 to 1015
  shear: 0.2

sensors: typical
mismatch:                            # one at a time
  - none
  - air_density_factor: [0.9, 1.1]   # a hot day in the hills, and a frost
  - lift_factor: 0.9                 # dirty or eroded blades
  - drag_factor: 1.5
  - rotor_inertia_factor: 1.1
  - tower_stiffness_factor: 0.85     # a soft foundation
  - pitch_offset_deg: [-1, 1]
  - pitch_delay: 0.15
  - lidar_range_factor: 0.9
  - lidar_yaw_deg: 3
  - lidar_tilt_deg: 3
  - lidar_delay: 1

statistics:
  against:
    ff+fb best: fb best
    predictive: fb best

variants:
  fb: {}

  fb best:
    feedback:
      baseline:
        frequency_rad_s: {12: 0.1441, 16: 0.1834, 23: 0.2329}
        damping: {12: 1.611, 16: 1.696, 23: 1.155}
        filter_hz: 0.7165
        constant_power: false
    wrappers:
      - speed-exclusion:
          high_rpm: {6: 9.077, 8: 9.164, 10: 10.473}
          least_torque: {6: 0.0678, 8: 0.1459, 10: 0.3234}
          frequency_rad_s: 0.1863
          low_rpm: 5.065
          crossing_wind: 5.191
          hysteresis: 0.687
          patience: 7.825
          most_torque: 0.684
      - speed-guard:
          threshold: {12: 1.07408, 23: 1.02657}
          look_ahead: 0.273
          strength: {12: 0.196, 16: 0.15, 23: 0.631}
      - thrust-limit:
          share: {8: 0.8006, 10: 0.9054, 12: 0.8879, 15: 0.8642, 19: 0.6856}
          filter_rad_s: 2.231
      - tower-damper: {gain: {12: 0.03399, 16: 0.03235, 23: 0.02906}, filter_hz: 0.1475}
      - drivetrain-damper: {damping: 0.1838, frequency_hz: 1.785}

  ff+fb best:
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

  predictive:
    lidar: {chain: [motion, blade-blockage, cnr, motion-correction], device: pulsed-4beam}
    feedback:
      predictive:
        speed_weight: {12: 8.249, 16: 14.4, 23: 13.18}
        overspeed_weight: {12: 90.69, 16: 176.6, 23: 161.2}
        settling: 1.919
        deflection_weight: {12: 0.968, 16: 2.128, 23: 2.508}
        velocity_weight: {12: 3.025, 16: 5.333, 23: 4.299}
        pitch_rate_weight: {12: 1074, 16: 1136, 23: 823.3}
        highest_speed: 1.1135
        highest_thrust: {8: 0.8464, 11: 1.0141, 15: 0.964}
        miss_time: 1.605
        constant_power: false
    wrappers:
      - speed-exclusion:
          high_rpm: {6: 9.08, 8: 9.914, 10: 9.803}
          least_torque: {6: 0.2022, 8: 0.1956, 10: 0.1568}
          frequency_rad_s: 0.4086
          low_rpm: 5.718
          crossing_wind: 5.782
          hysteresis: 0.494
          patience: 3.119
          most_torque: 0.825
      - lidar-monitor: {strength: 0}
      - drivetrain-damper: {damping: 0.3016, frequency_hz: 1.614}
