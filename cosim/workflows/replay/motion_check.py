"""Whether a lidar's speeds show the motion that a record claims for it."""

import math

import numpy as np

from cosim.contract.reconstruction import Shots
from cosim.physics.lidar import Lidar
from cosim.physics.motion.sensor import MotionTrack

FEWEST, MOST = 40, 20_000
"""Pairs of shots that it takes to judge, and after which it looks no further."""


class MotionCheck:
    """Regresses each beam's change of speed on that of the lidar's own velocity along it.

    The slope should be 1. Below a half, subtracting that velocity adds more than it removes.
    """

    def __init__(self, lidar: Lidar) -> None:
        self.lidar, self.pairs, self.products = lidar, 0, np.zeros((2, 2))
        # A beam that points up takes more from a tilt than from the velocity that comes with it.
        self._applies = not lidar.homodyne and lidar.directions[:, 0].max() < 0

    @property
    def wants_more(self) -> bool:
        return bool(self._applies and self.pairs < MOST)

    def add(self, track: MotionTrack, shots: Shots) -> None:
        pose, known = track.at(shots.time)
        own = np.einsum(
            "nij,nj,ni->n", pose.rotation, self.lidar.directions[shots.beam], pose.velocity
        )
        order = np.argsort(shots.beam, kind="stable")
        before, after = order[:-1], order[1:]
        both = shots.valid[before] & shots.valid[after]
        paired = both.any(axis=1) & known[before] & known[after]
        paired &= shots.beam[before] == shots.beam[after]
        change = ((shots.speeds[after] - shots.speeds[before]) * both).sum(axis=1)
        changes = np.array(
            [(own[after] - own[before])[paired], change[paired] / both[paired].sum(axis=1)]
        )
        self.pairs += changes.shape[1]
        self.products += changes @ changes.T

    def disagrees(self) -> bool:
        (own, shared), (_, measured) = self.products.tolist()
        if self.pairs < FEWEST or own < self.pairs * 0.01**2:
            return False
        slope = shared / own
        return bool(slope + 4 * math.sqrt(abs(measured / own - slope**2) / self.pairs) < 0.5)
