# IEA Wind Task 52's closed-loop example with a continuous-wave lidar, with their controller and
# processing (github.com/IEAWindTask52/LidarAssistedControl). They report 64.1 % less std_RotSpeed.
# It needs the rosco wheel. This step halves OpenFAST's time:
#   cosim run task52-cw --engine openfast --set engine.openfast.time_step=0.05
format: 1
turbine: iea15mw
deck_changes:              # clamped at the tower's base
  main: {CompSeaSt: 0, CompHydro: 0, CompSub: 0, ModCoupling: 1}
  EDFile:
    {PtfmSgDOF: false, PtfmSwDOF: false, PtfmHvDOF: false, PtfmRDOF: false, PtfmPDOF: false,
     PtfmYDOF: false}
duration: 600
discard: 60

wind:
  model: kaimal
  speed: 18
  seeds: 6
  turbulence: B
  shear: 0.2
  evolution: false

lidar:
  device: {task52-cw: {beams_deg: {half_angle: 15, count: 40}, shot_interval: 0.025}}
  chain: [motion, motion-correction]
  # Their low-pass is at 0.3268 rad/s.
  processor: {gate-average: {cutoff_hz: 0.052012, buffer: 6.11, beam_offsets: false}}

# The wheel's input file has their gains and speed filter, constant torque and no floating feedback.
feedback: {rosco: {parameters: {PC_MaxRat: 0.1396, PC_MinRat: -0.1396}}}
actuator: {second-order: {frequency_hz: 0.25, damping: 0.707, rate_limit_deg_s: 8}}

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
