# A controller library that does its own feedforward. Build it first, in this folder:
#   cc -shared -fPIC -o controller.so controller.c -lm
format: 1
turbine: nrel5mw
wind: {speed: 20, seeds: 3}
lidar:
  device: pulsed-4beam
  chain: [motion, blade-blockage, cnr, motion-correction]
feedback:
  bladed: {library: controller.so}

variants:
  fb: {}                   # the records stay zero, so the library has feedback alone
  ff+fb:
    feedback:
      bladed:
        lidar_records: {rews: 2101, beam: 2102, speeds: 2111, valid: 2211}
