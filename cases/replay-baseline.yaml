# The published processor of the IEA Wind Task 52 Summer Games 2025, for their pulsed lidar.
#   cosim replay replay-baseline --record pulsed_1801.csv --out rews.csv
format: 1
turbine: iea15mw
lidar:
  device: task52-pulsed
  processor:
    gate-average:
      gate_numbers: [6]    # 160 m
      cutoff_hz: 0.02069   # 0.13 rad/s
      buffer: 0.19         # their 0.2 s, less one of their steps
      beam_offsets: false
      hold: 600

# Another logger's columns are mapped like this:
# record: {time: Timestamp, beam: LOS index, first_beam: 0, speed: "RWS {gate}", valid: null}
