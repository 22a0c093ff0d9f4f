# The evaluation in chapter 7 of Guo (2023), "Improved Modeling of Lidar Wind Preview for Wind
# Turbine Control". It has 168 runs of half an hour; its preview needs none:
#   cosim preview guo2023 --set wind.speed=16 --set wind.model=kaimal --set wind.stability=stable
format: 1
turbine: nrel5mw
duration: 1800
discard: 50

wind:
  model: mann              # or kaimal
  stability: neutral       # or unstable, or stable
  speed: [12, 14, 16, 18, 20, 22, 24]
  seeds: 12
  turbulence: A
  shear: 0.2
  grid: {points: 31, spacing: 5, time_step: 0.5}

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage]
  processor: gate-average

feedback: rosco            # it needs the rosco wheel; `cosim doctor` says how to get it

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
