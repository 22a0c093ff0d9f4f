# The REWS two seconds ahead, from every gate of the pulsed lidar of IEA Wind Task 52.
#   cosim replay replay-wiener --record pulsed_1801.csv --out rews.csv
format: 1
turbine: iea15mw

wind:                      # no wind is made: this is the turbulence that the processor is designed for
  model: kaimal
  turbulence: B
  evolution_decay: 0.7
  evolution_offset: 0

lidar:
  device:
    # Their reference REWS is that of the wind file's plane, which passes through the lidar.
    task52-pulsed: {mounting: [0, 0, 7.4]}
  processor:
    wiener: {lead: 2}
