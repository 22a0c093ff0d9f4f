"""How a range gate weights the wind along its beam."""

import math
from typing import Literal

import numpy as np
from pydantic import Field

from cosim.api import Array, PluginSettings


class Weighting(PluginSettings):
    shape: Literal["point", "gaussian", "triangle"] = "gaussian"
    width: float = Field(30.0, gt=0, le=500, description="m, full width at half maximum")
    points: int = Field(15, ge=3, le=201, description="where the wind is sampled in each gate")

    def probe(self, ranges: Array) -> tuple[Array, Array]:
        """(gates, points) offsets from each gate's centre, and their weights."""
        if self.shape == "point":
            return np.zeros((len(ranges), 1)), np.ones((len(ranges), 1))
        cells = (np.arange(self.points) + 0.5) / self.points * 2 - 1
        if self.shape == "gaussian":
            offsets = 3.2 * cells * self.width / math.sqrt(8 * math.log(2))
            weights = np.exp(-((3.2 * cells) ** 2) / 2)
        else:
            offsets, weights = cells * self.width, 1 - np.abs(cells)
        weights = weights * (ranges[:, None] + offsets > 0)  # nothing returns from behind the lens
        return np.tile(offsets, (len(ranges), 1)), weights / weights.sum(axis=1, keepdims=True)
