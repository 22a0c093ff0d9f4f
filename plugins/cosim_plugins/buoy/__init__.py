"""Lidars that look up from a buoy, and the ways to take the buoy's motion out of their data."""

from cosim.api import LidarDevice, Reconstruction
from cosim_plugins.buoy.beam_by_beam import LineOfSight, Mbart
from cosim_plugins.buoy.device import Conical
from cosim_plugins.buoy.fugro import Fugro
from cosim_plugins.buoy.kalman import DualUkf, Ukf
from cosim_plugins.buoy.processor import Vad

__all__: list[str] = []

DEVICES: dict[str, type[LidarDevice]] = {"conical": Conical}
RECONSTRUCTIONS: dict[str, type[Reconstruction]] = {
    "vad": Vad,
    "line-of-sight": LineOfSight,
    "mbart": Mbart,
    "fugro": Fugro,
    "ukf": Ukf,
    "dual-ukf": DualUkf,
}
