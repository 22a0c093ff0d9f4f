"""Lidars that look up from a buoy, and the ways to take the buoy's motion out of their data."""

from cosim.api import LidarDevice, LidarProcessor

__all__: list[str] = []

DEVICES: dict[str, type[LidarDevice]] = {}
PROCESSORS: dict[str, type[LidarProcessor]] = {}
