# The published processor of the IEA Wind Task 52 Summer Games 2025, for their continuous-wave lidar.
#   cosim replay replay-baseline-cw --record cw_1801.csv --out rews.csv
format: 1
turbine: iea15mw
lidar:
  device: task52-cw
  processor:
    gate-average:
      cutoff_hz: 0.03183   # 0.20 rad/s
      buffer: 4.19         # their 4.2 s, less one of their steps
      beam_offsets: false
      hold: 600
