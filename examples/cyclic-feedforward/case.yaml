# Per-blade pitch feedforward from the lidar's shear estimate, against feedback alone.
#   cosim run examples/cyclic-feedforward/case.yaml
#   cosim run examples/cyclic-feedforward/case.yaml --engine openfast --out results/cyclic-openfast \
#     --set wind.seeds=1 --set duration=60 --set discard=20
format: 1
plugins: [cyclic.py]
turbine: nrel5mw
wind:
  model: kaimal
  speed: 18
  seeds: 2
lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, motion-correction]
variants:
  fb: {}
  cyclic: {feedforward: cyclic}
