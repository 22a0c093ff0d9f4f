"""What a motion sensor reports, and the lidar's pose at any time from that."""
