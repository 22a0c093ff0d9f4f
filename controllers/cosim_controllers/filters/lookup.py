"""Interpolation of one value at a time, several times as fast as `numpy.interp` does it."""

from bisect import bisect
from collections.abc import Iterable
from itertools import pairwise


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
