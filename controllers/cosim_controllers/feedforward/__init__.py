"""Controllers that act on the lidar's preview."""
