# Feedforward in clear air against feedforward in fog. It needs the plugin in this folder.
format: 1
turbine: nrel5mw
wind: {speed: 18, seeds: 3}
lidar: {device: pulsed-4beam}
feedforward: collective-pitch
variants:
  clear: {}
  fog: {lidar: {chain: [{fog: {visibility: 80}}]}}
