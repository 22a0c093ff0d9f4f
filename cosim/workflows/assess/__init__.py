"""What a lidar is worth on a turbine: a designed start, a study, and the answer."""
