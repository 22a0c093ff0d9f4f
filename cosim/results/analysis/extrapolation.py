"""The 50-year load, from the highest load of every minute of every run.

Up to the wind speed with the most severe peaks, all speeds share one tail. A load there scatters
because it grows with the wind, but only until the controller caps it, and a tail of its own would
not know that. Each higher speed has its own, since gusts there drive loads beyond any steady one.
"""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy.special import stdtrit

from cosim.core.arrays import Array
from cosim.results.analysis.tail import Sample, Tail

PROBABILITY = 3.8e-7
"""That the 50-year load is exceeded in one period."""
FEWEST_SEEDS, ENOUGH_SEEDS = 3, 6
"""At each wind speed: for any fit, and for one whose interval means something."""
TOLERANCE = 0.1
"""A fit has converged once its 90 % interval is within that share of the load, on either side."""
_STRAY, _CURVED = 0.02, 0.75
"""A fit is poor if it gives the highest peak less than that share of its counted probability, or
if the unexplained share of the peaks' variance is above that over the root of their count."""
_MOST_GROUPS = 30


def _exceedances(loads: Array, fits: Array) -> Array:
    """Along a last axis, by each tail."""
    base, slope, rate = fits
    return rate * np.exp(-(((loads[..., None] - base).clip(0) / slope) ** 2))


class Extrapolation:
    """`value` is the 50-year load, and `driving` the sample that does most to it.

    Errors are judged against the load's distance from `origin`. A `capped` load has one tail for
    all speeds. That suits a tip's deflection, which in high wind is greatest when a lull takes the
    blades to minimum pitch, and is then no greater than at rated wind.
    """

    def __init__(
        self, samples: Sequence[Sample], origin: float = 0.0, *, capped: bool = False
    ) -> None:
        self.samples, self.origin, self.capped = samples, origin, capped
        self.seeds = min(len(each.peaks) for each in samples)
        self._groups = groups = min(self.seeds, _MOST_GROUPS)
        whole = Tail(samples, groups)
        self.peaks, self.counted = whole.peaks, whole.counted
        """The highest of all samples, from the top down, and how often a period exceeds each."""
        turn = math.inf if capped else whole.severest.wind_speed
        parts: dict[float, list[Sample]] = {}
        for each in samples:
            parts.setdefault(max(each.wind_speed, turn), []).append(each)
        self._tails = [Tail(x, groups) for x in parts.values()] if len(parts) > 1 else [whole]
        self._fits = np.stack([each.fits for each in self._tails], axis=-1)
        self._solved: dict[float, Array] = {}
        self.value = self.load()
        self._main = self._tails[_exceedances(np.array(self.value), self._fits[:, 0]).argmax()]
        self.driving = next(n for n, x in enumerate(samples) if x is self._main.highest)

    def _loads(self, probability: float) -> Array:
        """From all seeds, and then without each group."""
        if probability not in self._solved:
            (base, slope, rate), wanted = self._fits, -math.log1p(-probability)
            loads = (base + slope * np.sqrt(np.log(rate / wanted).clip(0))).max(axis=-1)
            for _ in range(4 * (len(self._tails) > 1)):  # Newton's steps on the logarithm
                parts = _exceedances(loads, self._fits)
                falls = (parts * 2 * (loads[:, None] - base).clip(0) / slope**2).sum(axis=-1)
                total = parts.sum(axis=-1)
                loads = loads + np.log(total / wanted) * total / np.where(falls, falls, np.inf)
            self._solved[probability] = loads
        return self._solved[probability]

    def load(self, probability: float = PROBABILITY) -> float:
        """That one period exceeds with that probability."""
        return float(self._loads(probability)[0])

    def interval(self, level: float, probability: float = PROBABILITY) -> tuple[float, float]:
        """For the seeds' scatter alone. It takes the shape of the tail to be right."""
        value, *others = self._loads(probability)
        error = np.std(others) * math.sqrt(self._groups - 1)
        half = error * stdtrit(self._groups - 1, (1 + level) / 2)
        return float(value - half), float(value + half)

    def exceedances(self, loads: Array) -> Array:
        """How often one period exceeds each load, by the fit."""
        return _exceedances(loads, self._fits[:, 0]).sum(axis=-1)

    @property
    def _size(self) -> float:
        """Of the load, or of its extrapolated part where it passes close to zero."""
        return max(abs(self.value - self.origin), self.value - float(self._main.fits[0, 0]))

    @cached_property
    def uncertainty(self) -> float:
        """Half of the 90 % interval, as a share of the load."""
        return (self.interval(0.9)[1] - self.value) / self._size

    @property
    def seeds_needed(self) -> int:
        """To converge."""
        return max(math.ceil(self.seeds * (self.uncertainty / TOLERANCE) ** 2), ENOUGH_SEEDS)

    @cached_property
    def doubts(self) -> list[str]:
        """Why the value is not to be trusted."""
        found = []
        if self.seeds_needed > self.seeds:
            found.append(
                f"too few runs: {self.seeds} seeds give ±{self.uncertainty:.0%}, and about "
                f"{self.seeds_needed} are needed"
            )
        if np.ptp(self._main.peaks) > 1e-3 * self._size:
            if self.exceedances(self.peaks[0]) < _STRAY * self.counted[0]:
                found.append("poor fit: the highest peak lies far above it")
            elif self._main.unexplained > _CURVED / math.sqrt(len(self._main.peaks)):
                found.append("poor fit: the peaks bend away from it")
        return found

    def of_first(self, seeds: int) -> "Extrapolation":
        samples = [each._replace(peaks=each.peaks[:seeds]) for each in self.samples]
        return Extrapolation(samples, self.origin, capped=self.capped)
