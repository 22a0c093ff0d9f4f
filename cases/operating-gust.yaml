# The most that preview can do: the extreme operating gust, seen by a perfect lidar.
format: 1
turbine: nrel5mw
dlc: eog
duration: 30
discard: 30

wind:
  speed: 25

lidar:
  device: ideal            # one point straight ahead, at every step, and so no filter

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
