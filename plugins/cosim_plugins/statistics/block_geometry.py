"""Where each shot of a block truly pointed, by the motion sensor."""

from typing import NamedTuple

import numpy as np

from cosim.api import Array, Block, InputError, Lidar, Reconstruction, Shots
from cosim_plugins.corrections.motion import HEADING_TIME, LEAST_ALIGNMENT, LEAST_PROJECTION

FEWEST_SCANS = 10
"""With less data than this, a statistic is left empty."""


class Beams(NamedTuple):
    shots: Shots
    """Those whose motion is unknown are invalid."""
    along: Array
    """(shots,) what a unit of wind along the heading adds to the line-of-sight speed."""
    across: Array
    """(shots,) likewise for a wind a quarter turn clockwise from that, seen from above."""
    heights: Array
    """(shots, gates)"""
    heading: float
    """The lidar's mean over the block, in degrees clockwise from x."""

    def direction(self, along: float, across: float) -> float:
        """Degrees clockwise from x toward which the wind blows, from −180 to 180."""
        return float((self.heading + np.degrees(np.arctan2(across, along)) + 180) % 360 - 180)


def _moving_mean(time: Array, values: np.ndarray) -> np.ndarray:
    first, last = (np.searchsorted(time, time + side * HEADING_TIME / 2) for side in (-1, 1))
    sums = np.concatenate([[0], np.cumsum(values)])
    return (sums[last] - sums[first]) / (last - first)


class NacelleReconstruction(Reconstruction):
    """What the reconstructions for a lidar that looks upwind share."""

    def prepare(self) -> None:
        self.lidar: Lidar = self.setup.lidar
        if self.lidar.directions[:, 0].max() >= 0 or self.lidar.homodyne:
            raise InputError("this is for a lidar that looks upwind. Choose another processor.")
        turbine = self.setup.installed_turbine
        self.lidar_height = float(self.lidar.at_rest(turbine).position[2])
        self.hub_height = turbine.hub_height if turbine else self.lidar_height

    def at_rest(self, block: Block) -> Beams:
        assert block.shots
        x, y, z = self.lidar.directions[block.shots.beam].T
        heights = self.lidar_height + self.lidar.ranges[block.shots.beam] * z[:, None]
        return Beams(block.shots, -x, y, heights, 0.0)

    def as_moved(self, block: Block, velocity: bool) -> Beams:
        """The wind is taken to turn with the nacelle's slow yawing, and not with its swaying."""
        assert block.shots
        time, beam, speeds, valid = block.shots
        pose, known = block.motion.at(time)
        directions = np.einsum("nij,nj->ni", pose.rotation, self.lidar.directions[beam])
        if velocity:
            speeds = speeds - np.einsum("ni,ni->n", directions, pose.velocity)[:, None]
        facing = known * (pose.rotation[:, 0, 0] + 1j * pose.rotation[:, 1, 0])
        turn = np.exp(-1j * np.angle(_moving_mean(time, facing)))
        level = (directions[:, 0] + 1j * directions[:, 1]) * turn
        heights = pose.position[:, 2:] + self.lidar.ranges[beam] * directions[:, 2:]
        known &= (facing * turn).real >= LEAST_ALIGNMENT * np.abs(facing)
        valid = valid & (known & (-level.real > LEAST_PROJECTION))[:, None] & (heights > 1)
        shots = Shots(time, beam, speeds * valid, valid)
        return Beams(shots, -level.real, level.imag, heights, -np.angle(facing.sum(), deg=True))

    def availability(self, block: Block, valid: np.ndarray) -> Array:
        """For each gate, the share of the block's shots that were of use."""
        return valid.sum(axis=0) * self.lidar.shot_interval / (block.end - block.start)
