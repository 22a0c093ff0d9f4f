"""The tail of a load's one-minute peaks, from one condition or several.

Each peak is weighted by its condition's share of the time. The highest get the tail of a Gaussian
process: the load is a straight line in √(−ln p), where p is the probability that a minute exceeds
it.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cosim.core.arrays import Array

PERIOD = 600.0
TAIL, FEWEST_PEAKS = 0.15, 5
"""The threshold leaves that share of its peaks to the most severe condition, or else so many."""
_PLOTTING = 0.44
"""Gringorten's: the k-th highest of n counts as exceeded (k − 0.44) times."""


class Sample(NamedTuple):
    wind_speed: float
    share: float
    """Of the time."""
    duration: float
    """s, of one run."""
    peaks: Array
    """A row for each seed, and a column for each equal part of its run."""


def _in_tail(count: Array) -> Array:
    return np.minimum(np.maximum(np.rint(TAIL * count), FEWEST_PEAKS), count)


class Tail:
    """Fitted to all seeds, and then without each of so many `groups` of them, as a jackknife."""

    def __init__(self, samples: Sequence[Sample], groups: int) -> None:
        self.samples, self._groups = samples, groups
        loads, owners, kept, counts = self._candidates()
        rates = np.array([x.share * x.peaks.shape[1] * PERIOD / x.duration for x in samples])
        ranks = np.empty(kept.shape)
        for owner in np.unique(owners):
            ranks[:, owners == owner] = kept[:, owners == owner].cumsum(axis=1)
        last = (ranks >= _in_tail(counts)[:, owners]).argmax(axis=1)
        fitted = kept & (np.arange(len(loads)) <= last[:, None])
        weights = fitted * (rates / counts)[:, owners]
        own = counts[np.arange(len(counts)), owners[last]]
        # Of all peaks in a period, were every condition like the most severe one.
        rate = weights.sum(axis=1) * own / _in_tail(own)
        counted = np.where(fitted, weights.cumsum(axis=1) - _PLOTTING * weights, rate[:, None])
        reduced, number = np.sqrt(np.log(rate[:, None] / counted)), fitted.sum(axis=1)
        middle, mean = reduced.sum(axis=1) / number, (fitted * loads).sum(axis=1) / number
        x, y = fitted * (reduced - middle[:, None]), fitted * (loads - mean[:, None])
        least = 1e-9 * (abs(float(loads[0])) or 1.0)
        slope = np.maximum((x * y).sum(axis=1) / (x * x).sum(axis=1).clip(1e-12), least)
        base = mean - slope * middle
        self.peaks, self.counted = loads[fitted[0]], counted[0, fitted[0]]
        """Those that are fitted, from the highest down, and how often a period exceeds each."""
        self.unexplained = float(np.sum((y[0] - slope[0] * x[0]) ** 2) / (y[0] @ y[0] or 1))
        """The share of their variance."""
        self.fits = np.array([base, slope, rate])
        """A column for each: a load x is exceeded rate·exp(−((x − base)/slope)²) times a period."""
        self.severest, self.highest = samples[owners[last[0]]], samples[owners[0]]
        """The samples that set the threshold, and that have the highest peak."""

    def _candidates(self) -> tuple[Array, np.ndarray, np.ndarray, Array]:
        """The peaks that may be in a tail, from the highest down, and their samples.

        With, for each fit, which of them it has, and how many peaks it has of each sample.
        """
        left_out, floor, groups, counts = np.arange(-1, self._groups)[:, None], -math.inf, [], []
        for each in self.samples:
            seeds, parts = each.peaks.shape
            groups.append(np.arange(seeds * parts) // parts % self._groups)
            counts.append((groups[-1] != left_out).sum(axis=1))
            needed = int(_in_tail(counts[-1][0])) + seeds * parts - counts[-1].min()
            if needed <= seeds * parts:
                floor = max(floor, np.sort(each.peaks, axis=None)[-needed])
        loads = np.concatenate([each.peaks.ravel() for each in self.samples], dtype=float)
        owners = np.repeat(np.arange(len(groups)), [len(each) for each in groups])
        order = np.argsort(-loads, kind="stable")[: np.count_nonzero(loads >= floor)]
        kept = np.concatenate(groups)[order] != left_out
        return loads[order], owners[order], kept, np.array(counts).T
