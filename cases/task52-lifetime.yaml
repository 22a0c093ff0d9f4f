# IEA Wind Task 52's DLC 1.2 on the IEA 15 MW (github.com/IEAWindTask52/LidarAssistedControl).
# `pulsed` and `cw` have their settings. The others wrap the same ROSCO: `pulsed best` is set by
# hand, and `fb best` and `cw best` come from
#   cosim assess task52-lifetime --lidar task52-cw --effort quick --set tune.candidates=60
#     --set tune.maximise=lifetime_yield
# It needs the rosco wheel.
format: 1
turbine: iea15mw
turbine_class: IB
deck_changes:              # clamped at the tower's base
  main: {CompSeaSt: 0, CompHydro: 0, CompSub: 0, ModCoupling: 1}
  EDFile:
    {PtfmSgDOF: false, PtfmSwDOF: false, PtfmHvDOF: false, PtfmRDOF: false, PtfmPDOF: false,
     PtfmYDOF: false}
  AeroFile: {DBEMT_Mod: 0} # their wake is always in equilibrium
dlc: 1.2
duration: 600
discard: 60

wind:
  speed: [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24]
  seeds: 6
  shear: 0.2
  evolution: false

feedback:
  rosco:
    parameters:            # where their input file differs from the wheel's: it shaves no thrust
      PC_MaxRat: 0.1396
      PC_MinRat: -0.1396
      SS_PCGain: 0.001
      PS_BldPitchMin_N: 6
      PS_WindSpeeds: [3, 4.31, 5.09, 5.88, 7.03, 25]
      PS_BldPitchMin: [0.06, 0.06, 0.048, 0.0304, 0, 0]
actuator: {second-order: {frequency_hz: 0.25, damping: 0.707, rate_limit_deg_s: 8}}

statistics:
  blade_load: RootMyb1
  against: {cw best: fb best}

variants:
  fb: {}
  pulsed:
    lidar:
      device: {task52-pulsed: {gates: [160]}}
      chain: [motion, motion-correction]
      processor:
        gate-average:
          cutoff_hz: {8: 0.008715, 24: 0.026144}
          buffer: {8: 6.25, 10: 4.5, 12: 3.33, 14: 2.5, 16: 1.88, 18: 1.39, 20: 1, 24: 0.42}
          beam_offsets: false
    feedforward: &theirs
      collective-pitch:
        min_wind_speed: 10
        pitch_deg:
          {10: 0, 11: 3.16, 12: 6.22, 13: 8.31, 14: 10.02, 15: 11.52, 16: 12.89, 18: 15.37,
           20: 17.6, 22: 19.66, 24: 21.59, 27: 24.29, 30: 26.81}
  cw:
    lidar:
      device: {task52-cw: {beams_deg: {half_angle: 15, count: 40}, shot_interval: 0.025}}
      chain: [motion, motion-correction]
      processor:
        gate-average:
          cutoff_hz: {8: 0.023116, 24: 0.069349}
          buffer: {8: 16.88, 10: 13, 12: 10.42, 14: 8.57, 16: 7.19, 18: 6.11, 20: 5.25, 24: 3.96}
          beam_offsets: false
    feedforward: *theirs
  pulsed best:             # the same lidar with all its gates; tuned on seeds 101 and 102
    lidar: {device: task52-pulsed, chain: [motion, motion-correction], processor: wiener}
    feedback: {rosco: {kp_factor: 0.6, ki_factor: 0.25}}
    feedforward: through-rated
    wrappers:
      - lidar-monitor
      - thrust-limit: {share: {8: 0.88, 11: 0.93, 12.5: 0.93, 15: 0.75}, filter_rad_s: 0.7}
  fb best:
    feedback:
      rosco:
        parameters: {F_LPFCornerFreq: 2.354}
        kp_factor: {11: 0.6519, 15: 0.8486, 21: 1.06}
        ki_factor: {11: 0.05807, 15: 0.3064, 21: 0.6376}
    wrappers:
      - speed-exclusion:
          high_rpm: {5: 5.486, 7: 6.024, 10: 5.372}
          least_torque: {5: 0.5436, 7: 0.7218, 10: 0.4833}
          frequency_rad_s: 0.1498
          low_rpm: 2.35
          crossing_wind: 0.1
          hysteresis: 0
      - speed-guard:
          threshold: {11: 1.06453, 21: 1.06089}
          look_ahead: 1.087
          strength: {11: 0.15, 15: 0.15, 21: 0.503}
      - thrust-limit:
          share: {7: 0.6432, 10: 0.7779, 12: 0.8113, 14: 0.7818, 18: 0.748}
          filter_rad_s: 2.335
      - tower-damper: {gain: {11: 0.00971, 15: 0.01305, 21: 0.0127}, filter_hz: 0.1232}
  cw best:
    lidar: {chain: [motion, blade-blockage, cnr, motion-correction], device: task52-cw}
    feedback:
      rosco:
        parameters: {F_LPFCornerFreq: 1.69}
        kp_factor: {11: 0.39, 15: 0.2243, 21: 0.5402}
        ki_factor: {11: 0.5039, 15: 0.07753, 21: 0.2346}
    feedforward:
      through-rated:
        gain: {11: 1.251, 15: 0.833, 21: 0.962}
        slope_limit_deg: 2.752
        early: 0.578
        torque_gain: -0.216
        lead: -0.342
        window: 13.8
        filter_rad_s: 1.809
    wrappers:
      - speed-exclusion:
          high_rpm: {5: 6.06, 7: 6.327, 10: 5.212}
          least_torque: {5: 0.4002, 7: 0.683, 10: 0.3215}
          frequency_rad_s: 0.1369
          low_rpm: 2.35
          crossing_wind: 0.1
          hysteresis: 0
      - lidar-monitor: {strength: {11: 0.119, 15: 0.198, 21: 0.638}}
      - speed-guard:
          threshold: {11: 1.04906, 21: 1.03108}
          look_ahead: 0.84
          strength: {11: 0.15, 15: 0.355, 21: 0.63}
      - thrust-limit:
          share: {7: 0.7317, 10: 0.8699, 12: 0.8967, 14: 0.8725, 18: 0.7544}
          filter_rad_s: 1.965
          lead: 1.368
          bias_time: 7.842
      - tower-damper: {gain: {11: 0.01414, 15: 0.01264, 21: 0.01631}, filter_hz: 0.4422}
