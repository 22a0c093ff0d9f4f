"""Analytic models of a lidar on a buoy."""
