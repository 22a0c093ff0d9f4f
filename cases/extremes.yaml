# Extreme loads: extreme turbulence, a coherent gust with a change of direction, extreme shear,
# and the operating gust. Gusts run for each sign and four starting azimuths.
format: 1
turbine: nrel5mw
dlc: [1.3, 1.4, 1.5, eog]

wind:
  speed: [12, 18, 24]      # DLC 1.4 takes rated wind speed and 2 m/s to either side instead
  inflow_deg: 8

lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]

variants:
  fb: {}
  ff+fb: {feedforward: collective-pitch}
