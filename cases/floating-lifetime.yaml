# What does a lidar save over a floating turbine's life, and what is motion correction worth?
# 11 wind speeds, 8 seeds and 8 variants make 704 runs. The settings are those of
#   cosim assess floating-lifetime
#   cosim assess floating-lifetime --also predictive --set tune.candidates=120
format: 1
turbine: iea15mw-semi
dlc: 1.2
duration: 600
discard: 100
sensors:
  preset: typical
  nodding_acceleration_deg: {noise: 0.02, delay: 0.04}

wind:
  speed: [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24]
  seeds: 8                 # tuning saw 1001 to 1015
  shear: 0.14
  grid: {width: 266.134, height: 272.2}

waves:                     # the normal sea states of WEIS's example for this turbine
  height: {4: 1.10, 6: 1.18, 8: 1.32, 10: 1.54, 12: 1.84, 14: 2.19, 16: 2.60, 18: 3.06, 20: 3.62, 22: 4.03, 24: 4.52}
  period: {4: 8.52, 6: 8.31, 8: 8.01, 10: 7.65, 12: 7.44, 14: 7.46, 16: 7.64, 18: 8.05, 20: 8.52, 22: 8.99, 24: 9.45}

statistics:
  against:
    ff+fb best: fb best
    predictive: fb best
    uncorrected: ff+fb best
    velocity corrected: ff+fb best
    direction too: ff+fb best
    ideal sensor: ff+fb best

tune:                      # for `cosim assess`, over its default limits
  minimise: lifetime_del_TwrBsMyt
  constraints:
    lifetime_travel_BldPitch1: {max_pct: 25}
    lifetime_del_RootMyc1: {max_pct: 0}
    lifetime_del_FAIRTEN1: {max_pct: 0}
    lifetime_del_FAIRTEN2: {max_pct: 0}
    lifetime_del_FAIRTEN3: {max_pct: 0}
    lifetime_stdabove_PtfmPitch: {max_pct: -20}
    # Feedback alone cannot give this, and would be a weaker rival for trying.
    lifetime_stdabove_RotSpeed: {max_pct: -40, exempt: [fb best]}

variants:
  fb: {}

  fb best:
    feedback:
      baseline:
        frequency_rad_s: {12: 0.09731, 16: 0.09599, 22: 0.07871}
        damping: {12: 1.372, 16: 1.019, 22: 1.282}
        filter_hz: 0.531
        constant_power: false
    wrappers:
      - speed-guard:
          threshold: {12: 1.03156, 22: 1.03784}
          look_ahead: 1.057
          strength: {12: 0.055, 16: 0.192, 22: 0.475}
      - thrust-limit:
          share: {8: 0.8199, 10: 1.0148, 12: 0.8456, 14: 0.739, 19: 0.4784}
          filter_rad_s: 4.138
      - tower-damper:
          gain: {12: 0.01998, 16: 0.01369, 22: 0.01325}
          filter_hz: 0.3153
      - platform-damper:
          pitch_gain: {12: 3.477, 16: 2.289, 22: 2.014}
          lag_deg: {12: 67.1, 22: 54.7}
          torque_gain: {9: 0.0, 12: 20.33, 16: 25.1, 22: 17.49}

  ff+fb best: &best
    lidar: &lidar
      device: {pulsed-4beam: {gates: [88, 112, 135, 159, 182, 206, 229, 253, 276, 300]}}
      chain: [motion, blade-blockage, cnr, motion-correction]
      motion_sensor:
        rate_hz: 25
        latency: 0.04
        noise:
          {velocity: 0.03, angle_deg: 0.05, rate_deg_s: 0.012, position: 0.02, acceleration: 0.05}
    feedback:
      baseline:
        frequency_rad_s: {12: 0.06244, 16: 0.08631, 22: 0.06577}
        damping: {12: 1.64, 16: 1.591, 22: 0.9439}
        filter_hz: 0.7819
        constant_power: false
    feedforward:
      through-rated:
        platform_gain: 0.919
        gain: {12: 0.912, 16: 0.877, 22: 0.822}
        slope_limit_deg: 2.239
        early: 0.383
        torque_gain: 0.049
        lead: -0.425
        window: 13.45
        filter_rad_s: 5.482
    wrappers:
      - lidar-monitor:
          strength: {12: 0.024, 16: 0.406, 22: 0.545}
      - speed-guard:
          threshold: {12: 1.05812, 22: 1.04416}
          look_ahead: 0.0
          strength: {12: 0.27, 16: 0.252, 22: 0.258}
      - thrust-limit:
          share: {8: 0.718, 10: 1.0176, 12: 0.8461, 14: 0.784, 19: 0.5686}
          filter_rad_s: 1.784
          lead: 0.983
          bias_time: 2.028
      - tower-damper:
          gain: {12: 0.0043, 16: 0.01123, 22: 0.03074}
          filter_hz: 0.7434
      - platform-damper:
          pitch_gain: {12: 2.684, 16: 0.739, 22: 0.0}
          lag_deg: {12: 65.5, 22: 20.8}
          torque_gain: {9: 0.0, 12: 12.79, 16: 32.17, 22: 41.46}

  predictive:
    lidar: *lidar
    feedback:
      predictive:
        speed_weight: {12: 16.1, 16: 56.0, 22: 14.94}
        overspeed_weight: {12: 25.0, 16: 70.53, 22: 59.43}
        settling: 2.174
        deflection_weight: {12: 6.0, 16: 4.387, 22: 1.428}
        velocity_weight: {12: 3.019, 16: 12.48, 22: 6.441}
        pitch_rate_weight: {12: 450.3, 16: 5817.0, 22: 2605.0}
        highest_speed: 1.0678
        highest_thrust: {8: 0.7994, 11: 0.9677, 15: 0.9928}
        miss_time: 2.624
        constant_power: false
    wrappers:
      - lidar-monitor: {strength: 0}

  # The steps of motion correction, each with the controller of `ff+fb best`, which has all three.
  uncorrected:
    <<: *best
    lidar: {<<: *lidar, chain: [motion, blade-blockage, cnr], motion_sensor: null}
  velocity corrected:
    <<: *best
    lidar:
      <<: *lidar
      chain: [motion, blade-blockage, cnr, {motion-correction: {direction: false, height: false}}]
  direction too:
    <<: *best
    lidar: {<<: *lidar, chain: [motion, blade-blockage, cnr, {motion-correction: {height: false}}]}
  ideal sensor:
    <<: *best
    lidar: {<<: *lidar, motion_sensor: null}
