"""Rainflow cycles, and the damage-equivalent load that they give."""

from itertools import chain
from typing import NamedTuple

import numpy as np
import typhoon

from cosim.case.strength import Counting
from cosim.core.arrays import Array

_LEVELS, _BINS = 256, 100
"""pCrunch rounds a signal to so many steps of its span, and sorts its ranges into so many bins."""


class Counted(NamedTuple):
    """In the signal's unit."""

    ranges: Array
    means: Array
    counts: Array

    def equivalent_load(self, exponent: float, count: float) -> float:
        """(Σ n·range^m / count)^(1/m)."""
        if not (largest := float(self.ranges.max(initial=0))):
            return 0.0
        damage = float(self.counts @ (self.ranges / largest) ** exponent)
        return largest * (damage / count) ** (1 / exponent)


class Cycles(NamedTuple):
    """A signal's lowest value and its span. The rest is in shares of that span, above that value.

    `low` is NaN where only the ranges are known, as in the first stored summaries.
    """

    low: float
    span: float
    ranges: Array
    """Of the closed cycles, in rising order."""
    bottoms: Array
    """The lower end of each."""
    residue: Array
    """The turning points that close no cycle."""

    def counted(self, counting: Counting = "astm") -> Counted:
        """`astm` counts the residue as half cycles. `pcrunch` closes it by repeating it."""
        if counting == "astm":
            residue = self.residue
            ranges = np.concatenate([self.ranges, np.abs(residue[1:] - residue[:-1])])
            bottoms = np.concatenate([self.bottoms, np.minimum(residue[1:], residue[:-1])])
            counts = np.ones(len(ranges))
            counts[len(self.ranges) :] = 0.5
        else:
            ranges, bottoms = _as_pcrunch(self)
            counts = np.ones(len(ranges))
        return Counted(self.span * ranges, self.low + self.span * (bottoms + ranges / 2), counts)

    def effective(self, counting: Counting = "astm", ultimate: float | None = None) -> Counted:
        """The cycles that do the damage. With an `ultimate` load, those at a mean of zero.

        That is Goodman's line. A moment of either sign puts one side in tension, so it takes the
        size of the mean, where pCrunch takes its sign too.
        """
        ranges, means, counts = self.counted(counting)
        if ultimate:
            ranges = ranges / (1 - (np.abs(means) if counting == "astm" else means) / ultimate)
            means = np.zeros(len(ranges))
        if counting == "pcrunch" and len(ranges):
            edges = np.histogram_bin_edges(ranges, _BINS)
            places = np.searchsorted(edges[1:-1], ranges, "right")
            ranges = (edges[places] + edges[places + 1]) / 2
        return Counted(ranges, means, counts)


def _turns(values: Array) -> Array:
    """The ends, and the points where a rise begins or ends."""
    rising = values[1:] > values[:-1]
    inner = np.flatnonzero(rising[1:] != rising[:-1]) + 1
    return np.concatenate([values[:1], values[inner], values[-1:]])


def _four_point(shares: Array) -> tuple[Array, Array, Array]:
    """Ranges, bottoms and residue. The counter works in single precision."""
    counter = typhoon.RainflowContext(bin_size=0.0, threshold=0.0)
    counter.process(shares.astype(np.float32))
    counts = counter.to_dict()
    ends = np.fromiter(chain.from_iterable(counts), float, 2 * len(counts)).reshape(-1, 2)
    start, end = ends.repeat(np.fromiter(counts.values(), int, len(counts)), axis=0).T
    ranges, bottoms = np.abs(start - end), np.minimum(start, end)
    order = np.argsort(ranges + 1e-9 * bottoms)
    return ranges[order], bottoms[order], np.asarray(counter.get_last_peaks(), float)


def _joined_to_itself(residue: list[float]) -> list[float]:
    """As by fatpack 0.7.8, which counts for pCrunch.

    Where a residue ends against the direction in which it starts, only one of its two ends is a
    turning point. That library keeps the other, so it can miss the largest cycle of a transient.
    """
    start, end = residue[1] - residue[0], residue[-1] - residue[-2]
    turns = end * (residue[0] - residue[-1]) < 0
    drops_last, drops_first = (turns, not turns) if start * end < 0 else (not turns, not turns)
    return residue[: len(residue) - drops_last] + residue[drops_first:]


def _as_pcrunch(cycles: Cycles) -> tuple[Array, Array]:
    """Ranges and bottoms on its levels, with the residue closed."""
    bottoms, tops, residue = (
        np.rint(_LEVELS * x) / _LEVELS
        for x in (cycles.bottoms, cycles.bottoms + cycles.ranges, cycles.residue)
    )
    ends, stack = [np.array([bottoms, tops])], list[float]()
    if cycles.span:
        ranges, lows, rest = _four_point(residue[np.diff(residue, prepend=-1) != 0])
        ends.append(np.array([lows, lows + ranges]))
        for point in _joined_to_itself(rest.tolist()):  # the counter would mend the joint
            stack.append(point)
            while len(stack) > 3 and (steps := np.abs(np.diff(stack[-4:])))[1] == steps.min():
                ends.append(np.sort(stack[-3:-1])[:, None])
                del stack[-3:-1]
    bottoms, tops = np.concatenate(ends, axis=1)
    return (tops - bottoms)[tops > bottoms], bottoms[tops > bottoms]


def count_cycles(values: Array) -> Cycles:
    turns = _turns(values)
    low, span = float(turns.min()), float(np.ptp(turns))
    if not span:
        return Cycles(low, 0.0, np.zeros(0), np.zeros(0), np.zeros(0))
    return Cycles(low, span, *_four_point((turns - low) / span))


def damage_equivalent_load(values: Array, exponent: float, cycles: float) -> float:
    return count_cycles(values).counted().equivalent_load(exponent, cycles)
