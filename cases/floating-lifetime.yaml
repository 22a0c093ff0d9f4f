# What does a lidar save over a floating turbine's life, in real seas?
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
  shear: 0.14

waves:                     # the normal sea states of WEIS's example for this turbine
  height: {4: 1.10, 6: 1.18, 8: 1.32, 10: 1.54, 12: 1.84, 14: 2.19, 16: 2.60, 18: 3.06, 20: 3.62, 22: 4.03, 24: 4.52}
  period: {4: 8.52, 6: 8.31, 8: 8.01, 10: 7.65, 12: 7.44, 14: 7.46, 16: 7.64, 18: 8.05, 20: 8.52, 22: 8.99, 24: 9.45}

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
  ff+fb best:
    lidar:
      device: {pulsed-4beam: {gates: [88, 112, 135, 159, 182, 206, 229, 253, 276, 300]}}
      chain: [motion, blade-blockage, cnr, motion-correction]
      motion_sensor:
        rate_hz: 25
        latency: 0.04
        noise: {velocity: 0.03, angle_deg: 0.05, rate_deg_s: 0.012, position: 0.02, acceleration: 0.05}
