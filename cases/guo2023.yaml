# The evaluation in chapter 7 of Guo (2023), "Improved Modeling of Lidar Wind Preview for Wind
# Turbine Control". In full it has 1008 runs of half an hour, so try a part first:
#   cosim run guo2023 --set wind.speed=18 --set wind.stability=neutral --set duration=600
#   cosim preview guo2023 --set wind.speed=16
# What the thesis leaves unsaid is as in the NREL 5 MW example that came with its controller,
# "Baseline-Lidar-assisted-Controller".
format: 1
turbine: nrel5mw
deck_changes:              # no dynamic inflow, no dynamic stall, and no tower in the flow
  AeroFile: {DBEMT_Mod: 0, UA_Mod: 0, TwrPotent: 0, TwrAero: false}
duration: 1800
discard: 50

wind:
  model: [mann, kaimal]
  stability: [unstable, neutral, stable]
  speed: [12, 14, 16, 18, 20, 22, 24]
  seeds: 12
  turbulence: A
  shear: 0.2
  rescale: false
  grid: {points: 31, spacing: 5, time_step: 0.5}

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage]
  processor: gate-average

feedback:                  # it needs the rosco wheel; `cosim doctor` says how to get it
  rosco:
    parameters:
      # 0.5 rad/s and a damping of 0.7. They suit the aerodynamics above, and no others.
      PC_GS_angles: [0.066817, 0.210442, 0.304976, 0.389997]
      PC_GS_KP: [-0.021958, -0.006669, -0.003332, -0.002561]
      PC_GS_KI: [-0.007579, -0.002742, -0.001842, -0.001745]
      PC_GS_KD: [0, 0, 0, 0]
      PC_GS_TF: [0, 0, 0, 0]
      VS_ControlMode: 1    # torque by the square of the speed, then constant power
      VS_Rgn2K: 2.18575
      VS_MaxRat: 1500000
      SS_PCGain: 0.001
      PS_Mode: 0           # no peak shaving

variants:
  fb: {}
  ff+fb: {feedforward: {collective-pitch: {min_wind_speed: 14}}}
