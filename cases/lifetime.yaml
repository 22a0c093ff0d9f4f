# What does a lidar save over the turbine's life, against plain feedback and against the best?
# 11 wind speeds, 6 seeds and 6 variants make 396 runs. The settings are those of
#   cosim assess nrel5mw --also ipc
#   cosim assess nrel5mw --also predictive --effort quick
format: 1
turbine: nrel5mw
turbine_class: IA
dlc: 1.2
duration: 600
discard: 50
sensors: typical

wind:
  speed: [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24]
  seeds: [7, 8, 9, 10, 11, 12]   # tuning saw 1001 to 1015
  shear: 0.2

statistics:
  against:
    ff+fb best: fb best
    ff+fb best ipc: fb best ipc
    predictive: fb best

variants:
  fb: {}

  fb best: &fb
    feedback:
      baseline:
        frequency_rad_s: {12: 0.1441, 16: 0.1834, 23: 0.2329}
        damping: {12: 1.611, 16: 1.696, 23: 1.155}
        filter_hz: 0.7165
        constant_power: false
    wrappers:
      - &fb-speed-exclusion
        speed-exclusion:
          high_rpm: {6: 9.077, 8: 9.164, 10: 10.473}
          least_torque: {6: 0.0678, 8: 0.1459, 10: 0.3234}
          frequency_rad_s: 0.1863
          low_rpm: 5.065
          crossing_wind: 5.191
          hysteresis: 0.687
          patience: 7.825
          most_torque: 0.684
      - &fb-speed-guard
        speed-guard:
          threshold: {12: 1.07408, 23: 1.02657}
          look_ahead: 0.273
          strength: {12: 0.196, 16: 0.15, 23: 0.631}
      - &fb-thrust-limit
        thrust-limit:
          share: {8: 0.8006, 10: 0.9054, 12: 0.8879, 15: 0.8642, 19: 0.6856}
          filter_rad_s: 2.231
      - &fb-tower-damper
        tower-damper: {gain: {12: 0.03399, 16: 0.03235, 23: 0.02906}, filter_hz: 0.1475}
      - &fb-drivetrain-damper
        drivetrain-damper: {damping: 0.1838, frequency_hz: 1.785}

  ff+fb best: &ff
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
      - &ff-speed-exclusion
        speed-exclusion:
          high_rpm: {6: 8.936, 8: 9.818, 10: 11.291}
          least_torque: {6: 0.0567, 8: 0.0015, 10: 0.0553}
          frequency_rad_s: 0.339
          low_rpm: 5.004
          crossing_wind: 4.851
          hysteresis: 1.201
          patience: 5.65
          most_torque: 1.103
      - &ff-lidar-monitor
        lidar-monitor: {strength: {12: 0.26, 16: 0.358, 23: 0.583}}
      - &ff-speed-guard
        speed-guard:
          threshold: {12: 1.06553, 23: 1.05907}
          look_ahead: 0.223
          strength: {12: 0.15, 16: 0.311, 23: 0.238}
      - &ff-thrust-limit
        thrust-limit:
          share: {8: 0.7653, 10: 0.8843, 12: 0.8939, 15: 0.7429, 19: 0.6682}
          filter_rad_s: 1.479
          lead: 0.015
          bias_time: 6.439
      - &ff-tower-damper
        tower-damper: {gain: {12: 0.03098, 16: 0.03566, 23: 0.04653}, filter_hz: 0.1585}
      - &ff-drivetrain-damper
        drivetrain-damper: {damping: 0.1408, frequency_hz: 1.826}

  fb best ipc:
    <<: *fb
    wrappers:
      - *fb-speed-exclusion
      - *fb-speed-guard
      - *fb-thrust-limit
      - *fb-tower-damper
      - *fb-drivetrain-damper
      - individual-pitch:
          frequency_rad_s: 1.449
          proportional: 0.0
          limit_deg: {11: 0.263, 14: 0.896, 20: 2.788}

  ff+fb best ipc:
    <<: *ff
    wrappers:
      - *ff-speed-exclusion
      - *ff-lidar-monitor
      - *ff-speed-guard
      - *ff-thrust-limit
      - *ff-tower-damper
      - *ff-drivetrain-damper
      - individual-pitch:
          frequency_rad_s: 1.184
          proportional: 0.1872
          limit_deg: {11: 0.0, 14: 2.37, 20: 2.661}
          shear_gain: 0.708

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
