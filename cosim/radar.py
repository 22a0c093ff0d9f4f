"""Vertical air motion, drop sizes and rain rate from a radar's Doppler spectrum."""

from cosim.physics.radar.rain import doppler_spectrum
from cosim.physics.radar.retrieval import Retrieval, retrieve

__all__ = ["Retrieval", "doppler_spectrum", "retrieve"]
