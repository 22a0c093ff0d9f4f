"""Interpolation of one value at a time, several times as fast as `numpy.interp` does it."""

from bisect import bisect
from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from cosim.api import Array, ByWind, kernel


class Lookup:
    """Linear between points with rising x, and level beyond them."""

    def __init__(self, x: Iterable[float], y: Iterable[float]) -> None:
        self.x, self.y = [float(value) for value in x], [float(value) for value in y]
        points = list(zip(self.x, self.y, strict=True))
        self.lines = [
            (*points[0], 0.0),
            *((a, u, (v - u) / (b - a) if b > a else 0.0) for (a, u), (b, v) in pairwise(points)),
            (*points[-1], 0.0),
        ]

    def __call__(self, position: float) -> float:
        start, value, slope = self.lines[bisect(self.x, position)]
        return value + slope * (position - start)

    def table(self) -> Array:
        """For `look_up`."""
        return np.array(self.lines)


def schedule(setting: ByWind) -> Array:
    """A table of a setting by the wind speed, for `look_up`."""
    points = setting if isinstance(setting, dict) else {0.0: setting}
    return Lookup(points, points.values()).table()


@kernel
def look_up(table: Array, position: float) -> float:
    """For compiled code: takes a lookup's `table()`."""
    low, high = 0, len(table)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if table[middle, 0] <= position else (low, middle)
    return table[low, 1] + table[low, 2] * (position - table[low, 0])
