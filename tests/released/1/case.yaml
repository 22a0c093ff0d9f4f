format: 1
turbine: turbine
duration: 10
discard: 10
output_step: 0.25
wind: {model: kaimal, speed: 18, seeds: 1, turbulence: A, grid: {points: 9}}
lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, {cnr: {threshold_db: 0.79}}, motion-correction]
  processor: gate-average
feedback: {baseline: {frequency_rad_s: 0.5}}
variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
tune:
  minimise: del_TwrBsMyt
  constraints: {std_RotSpeed: {max_pct: 0}}
  parameters: {feedforward.collective-pitch.gain: [0.7, 1.3]}
