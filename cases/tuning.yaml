# With preview, feedback can be relaxed, and the gain taken as lower loads. This finds how far.
#   cosim tune tuning
#   cosim tune tuning --set tune.check.engine=openfast
format: 1
turbine: nrel5mw
duration: 600

wind:
  model: mann
  stability: neutral
  speed: [16, 18, 20]
  seeds: 3                 # every candidate meets these

feedback: {baseline: {frequency_rad_s: 0.5, damping: 0.7, filter_hz: 0.5}}

variants:
  fb: {}                   # the reference, which stays as it is
  fb tuned: {}             # what tuning gives without a lidar
  ff+fb tuned:
    lidar:
      device: pulsed-4beam
      chain: [motion, blade-blockage, cnr, motion-correction]
      processor: {wiener: {lead: 0.3}}
    feedforward: {collective-pitch: {min_wind_speed: 14}}

tune:
  minimise: del_TwrBsMyt   # its change from the reference, averaged over the speeds
  constraints:             # changes from the reference in %, at every speed
    std_RotSpeed: {max_pct: 0}
    max_RotSpeed: {max_pct: 0}
    std_PitchRate: {max_pct: 0}
    mean_GenPwr: {min_pct: -0.3}
  parameters:              # each applies to the variants that have its plugin
    feedback.baseline.frequency_rad_s: {low: 0.08, high: 0.7, log: true}
    feedback.baseline.damping: {low: 0.5, high: 2.5, log: true}
    feedback.baseline.filter_hz: {low: 0.2, high: 2, log: true}
    feedback.baseline.tower_feedback: [0, 0.08]
    feedforward.collective-pitch.gain: [0.7, 1.3]
    feedforward.collective-pitch.min_wind_speed: [11.5, 15]
    lidar.processor.wiener.lead: [-0.5, 2]
    lidar.processor.wiener.noise_variance: {low: 0.01, high: 2, log: true}
  candidates: 70           # at most, for each variant
  check: {seeds: 6}        # fresh ones, for the score that is reported
