"""The mean wind that each of a lidar's gates sees, learnt from its own samples."""

import math
from typing import Any

import numpy as np

from cosim.api import Array

LEVEL_TIME = 1200.0
"""s over which the mean and its profile are learnt."""
TRAVEL_TIME = 300.0
"""s over which the speed at which the air travels is learnt."""


class MeanWind:
    """A common level, plus what shear, yaw error and inflow angle add at each gate.

    Those three are all that is fitted. A free mean for each gate would swallow the slowest
    eddies, which the estimate needs.
    """

    def __init__(self, heights: Array, directions: Array) -> None:
        causes = np.column_stack(
            [np.log(np.maximum(heights, 1.0)), directions[:, 1:] / directions[:, :1]]
        )
        self.causes = causes - causes.mean(axis=0)
        self.normal, self.moments = np.zeros((3, 3)), np.zeros(3)
        self.time, self.level, self.travel = -math.inf, 0.0, 0.0
        self.level_weight = self.travel_weight = 0.0
        self.by_channel = np.zeros(len(heights))

    def learn(self, time: float, channels: Any, speeds: Array) -> None:
        """Takes in the samples since the last call."""
        slow, quick = (math.exp((self.time - time) / span) for span in (LEVEL_TIME, TRAVEL_TIME))
        causes, count, self.time = self.causes[channels], len(speeds), time
        # Differences within one batch show the profile, whatever the wind was then.
        varied = causes - causes.mean(axis=0)
        self.normal = slow * self.normal + varied.T @ varied
        self.moments = slow * self.moments + varied.T @ (speeds - speeds.mean())
        slopes = np.linalg.solve(self.normal + 1e-2 * np.eye(3), self.moments)

        level = float(np.mean(speeds - causes @ slopes))
        self.level_weight, self.travel_weight = (
            slow * self.level_weight + count,
            quick * self.travel_weight + count,
        )
        self.level += count / self.level_weight * (level - self.level)
        self.travel += count / self.travel_weight * (level - self.travel)
        self.by_channel = self.level + self.causes @ slopes
