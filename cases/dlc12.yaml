# Fatigue in normal operation (DLC 1.2): 11 wind speeds, 6 seeds and 2 variants make 132 runs.
#   cosim run dlc12 --dry-run
#   cosim run dlc12
format: 1
turbine: nrel5mw
turbine_class: IA          # sets the turbulence, and the annual mean wind of the lifetime figures
dlc: 1.2
duration: 600
discard: 50

wind:
  speed: [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24]
  seeds: 6
  shear: 0.2
  # yaw_error_deg: [-8, 0, 8]   # any list multiplies the runs
  # inflow_deg: 8

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]

statistics:
  lidar_availability: 0.9  # lifetime figures also for a lidar that is down a tenth of the time

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
