"""Physics between the wind and a lidar's output."""
