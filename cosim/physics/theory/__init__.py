"""What a lidar can know of the rotor's wind, from spectra alone."""
