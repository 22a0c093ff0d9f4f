"""The share of a life's time that each wind speed stands for."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from cosim.core.arrays import Array

HOURS_A_YEAR = 8766.0
LOPSIDED = 1.0
"""m/s from the middle of its bin, beyond which a speed stands poorly for that bin."""


def bin_edges(speeds: Sequence[float] | Array) -> Array:
    """Halfway between two or more rising speeds, and as far beyond the first and the last."""
    inner = np.add(speeds[1:], speeds[:-1]) / 2
    return np.r_[2 * speeds[0] - inner[0], inner, 2 * speeds[-1] - inner[-1]]


class Climate(NamedTuple):
    """A distribution of wind speeds, and those at which a turbine produces."""

    mean: float
    shape: float
    rated_wind_speed: float = 0.0
    cut_in: float = 0.0
    cut_out: float = math.inf
    hours: Mapping[float, float] | None = None
    """A year's, by the middle of each bin. They take the place of Weibull's mean and shape."""

    def __str__(self) -> str:
        if self.hours:
            return f"The site's table of hours, with a mean of {self.mean:.3g} m/s"
        return f"Weibull distribution of mean {self.mean:.4g} m/s and shape {self.shape:g}"

    def of_turbine(self, rating: Mapping[str, Any] | None) -> "Climate":
        if not (rating and "cut_in_wind_speed" in rating):
            return self
        return self._replace(
            cut_in=rating["cut_in_wind_speed"], cut_out=rating["cut_out_wind_speed"]
        )

    def between(self, edges: Array) -> Array:
        if self.hours:  # each bin's are spread evenly over it
            below = np.cumsum([0, *self.hours.values()])
            below = np.interp(edges, bin_edges([*self.hours]).clip(0), below)
            return np.diff(below) / max(sum(self.hours.values()), HOURS_A_YEAR)
        scale = self.mean / math.gamma(1 + 1 / self.shape)
        return -np.diff(np.exp(-((edges / scale) ** self.shape)))

    def producing(self, speeds: Sequence[float] | Array) -> Array:
        """The probability between the edges of each speed's bin, from cut-in to cut-out.

        A speed outside that range gets none, and leaves to its neighbour what it has inside.
        """
        edges = bin_edges(speeds).clip(self.cut_in, self.cut_out)
        edges[1:][np.less(speeds, self.cut_in)] = self.cut_in
        edges[:-1][np.greater(speeds, self.cut_out)] = self.cut_out
        return self.between(edges)

    def idling(self, speeds: Sequence[float], share: float) -> Array:
        """Outside the range of production all of the time, and within it that share."""
        # The first and last speeds stand for all that is beyond them.
        edges = np.r_[0, np.add(speeds[1:], speeds[:-1]) / 2, np.inf]
        within = self.between(edges.clip(self.cut_in, self.cut_out))
        return self.between(edges) - (1 - share) * within

    def warnings(self, speeds: Sequence[float]) -> list[str]:
        """Of speeds that count for nothing in production, or for too much."""
        inside = [speed for speed in speeds if self.cut_in <= speed <= self.cut_out]
        outside = ", ".join(f"{speed:g}" for speed in speeds if speed not in inside)
        edges = bin_edges(speeds)
        lopsided = ", ".join(
            f"{speed:g} m/s for {max(low, self.cut_in):g} to {min(high, self.cut_out):g}"
            for speed, low, high in zip(speeds, edges, edges[1:], strict=False)
            if speed in inside and abs(speed - (low + high) / 2) > LOPSIDED
        )
        shares = dict(zip(speeds, self.producing(speeds), strict=True))
        timeless = ", ".join(f"{speed:g}" for speed in inside if self.hours and not shares[speed])
        found = [
            f"The lifetime figures leave out {outside} m/s, as the turbine produces only from "
            f"{self.cut_in:g} to {self.cut_out:g} m/s. 'rating' sets those speeds."
        ] * bool(outside) + [
            f"The lifetime figures are rough, as uneven wind speeds take {lopsided}. Add speeds "
            "in the gaps."
        ] * bool(lopsided)
        if timeless:
            found += [
                f"The lifetime figures leave out {timeless} m/s: 'wind_hours' has no time there."
            ]
        return found
