"""Engines advance the machine that carries the lidar."""
