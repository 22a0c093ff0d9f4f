"""Predicts a lidar's preview from theory."""
