"""How a range gate weights the wind along its beam (Matavar 2024, eqs. 2.9-2.23, corrected)."""

import math
from typing import Literal

import numpy as np
from pydantic import Field

from cosim.api import Array, PluginSettings

LIGHT = 0.299792458
"""m/ns"""


class Weighting(PluginSettings):
    shape: Literal["point", "gaussian", "triangle", "pulse", "lorentzian"] = "gaussian"
    width: float = Field(
        30.0,
        gt=0,
        le=500,
        description="m, full width at half maximum; for `pulse`, the gate's length",
    )
    pulse_ns: float = Field(
        150.0, gt=0, le=2000, description="for `pulse`: its full width at half maximum"
    )
    focus: float | None = Field(
        None,
        gt=0,
        description="for `lorentzian`: m at which `width` holds; it grows as range squared",
    )
    points: int = Field(15, ge=3, le=201, description="where the wind is sampled in each gate")

    def probe(self, ranges: Array) -> tuple[Array, Array]:
        """(gates, points) offsets from each gate's centre, and their weights."""
        if self.shape == "point":
            return np.zeros((len(ranges), 1)), np.ones((len(ranges), 1))
        cells = (np.arange(self.points) + 0.5) / self.points * 2 - 1
        if self.shape == "lorentzian":
            # Equal steps of the arctangent hold equal weights, out to twice the focus.
            rayleigh = (
                self.width
                / 2
                * ((ranges / self.focus) ** 2 if self.focus else np.ones(len(ranges)))
            )
            offsets = rayleigh[:, None] * np.tan(np.arctan(ranges / rayleigh)[:, None] * cells)
            return offsets, np.full(offsets.shape, 1 / self.points)
        if self.shape == "gaussian":
            offsets = 3.2 * cells * self.width / math.sqrt(8 * math.log(2))
            weights = np.exp(-((3.2 * cells) ** 2) / 2)
        elif self.shape == "triangle":
            offsets, weights = cells * self.width, 1 - np.abs(cells)
        else:
            pulse, half = LIGHT * self.pulse_ns / (4 * math.sqrt(math.log(2))), self.width / 2
            offsets = cells * (half + 2 * pulse)
            weights = np.array(
                [math.erf((x + half) / pulse) - math.erf((x - half) / pulse) for x in offsets]
            )
        weights = weights * (ranges[:, None] + offsets > 0)  # nothing returns from behind the lens
        return np.tile(offsets, (len(ranges), 1)), weights / weights.sum(axis=1, keepdims=True)
