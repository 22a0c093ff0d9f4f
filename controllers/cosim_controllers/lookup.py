"""Interpolation of one value at a time, several times as fast as `numpy.interp` does it."""

from bisect import bisect
from collections.abc import Iterable


class Lookup:
    """Linear between points with rising x, and level beyond them."""

    def __init__(self, x: Iterable[float], y: Iterable[float]) -> None:
        self.x, self.y = [float(value) for value in x], [float(value) for value in y]

    def __call__(self, position: float) -> float:
        x, y = self.x, self.y
        above = bisect(x, position)
        if above == 0:
            return y[0]
        if above == len(x):
            return y[-1]
        below = above - 1
        return y[below] + (position - x[below]) / (x[above] - x[below]) * (y[above] - y[below])
