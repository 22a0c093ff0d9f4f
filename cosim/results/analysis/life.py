"""Puts runs together into a turbine's life: its parts, and the share of the time that each has."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from cosim.case.statistics import Statistics
from cosim.core.arrays import Array
from cosim.results.analysis.comparison import Pairs, by_condition, pair_runs
from cosim.results.analysis.extremes import SEA_DIRECTIONS
from cosim.results.analysis.intervals import Bin
from cosim.results.analysis.metrics import DURATION, SHARE

HOURS_A_YEAR = 8766.0
SECONDS_A_YEAR = 3600 * HOURS_A_YEAR
ENERGY, POWER, TRAVEL, SPEED = "aep_GenPwr", "mean_GenPwr", "travel_BldPitch1", "max_RotSpeed"
POOLED = ("wind_speed", "yaw_error_deg", "inflow_deg", "azimuth_deg", *SEA_DIRECTIONS)
"""Conditions that all occur in one life. Other swept keys each get a lifetime of their own."""
FEWEST_SPEEDS = 3
CLASS = "stability"
"""The classes of a site are pooled too, each by its share of the time."""


def weibull_weights(speeds: Array, mean: float, shape: float) -> Array:
    """The share of time in each bin: the density at its speed times its width."""
    scale = mean / math.gamma(1 + 1 / shape)
    density = shape / scale * (speeds / scale) ** (shape - 1) * np.exp(-((speeds / scale) ** shape))
    return density * np.gradient(speeds)


@dataclass(frozen=True)
class Part:
    """The conditions of one wind speed."""

    wind_speed: float
    pairs: list[Pairs]
    weight: float
    """Its share of the time."""
    dlc: str = ""
    """The load case that it adds to a life of production, if it does."""

    @property
    def lasts(self) -> bool:
        """False for a start or a stop, which adds its loads and takes no time from the rest."""
        return self.dlc not in ("3.1", "4.1")


@dataclass(frozen=True)
class Life:
    labels: dict[str, Any]
    """The variant, and the swept keys that are not pooled."""
    parts: list[Part]
    shares: dict[Any, float]
    """Of the time, for each stability class of a site."""

    @property
    def metrics(self) -> list[str]:
        return list(self.parts[0].pairs[0].value)

    @property
    def time_covered(self) -> float:
        lasting = sum(part.weight for part in self.parts if part.lasts)
        return min(lasting, 1.0) * (sum(self.shares.values()) or 1.0)

    def _pooled(self, part: Part, metric: str, power: float, unit: float) -> Bin | None:
        """A part's conditions, averaged for each seed, since they share that seed's randomness."""
        if not all(metric in each.value for each in part.pairs):
            return None
        weights = [self.shares.get(each.condition.get(CLASS), 1.0) for each in part.pairs]
        sides = [
            [getattr(each, side)[metric] for each in part.pairs] for side in ("baseline", "value")
        ]
        x, y = (
            np.average(pd.concat(side, axis=1, join="inner") ** power, axis=1, weights=weights)
            ** (1 / power)
            if len(side) > 1
            else side[0].to_numpy()
            for side in sides
        )
        return Bin(x, y, unit * part.weight) if len(x) else None

    def bins(self, metric: str, power: float, unit: float = 1.0) -> list[Bin]:
        """One for each part; none at all if a part lacks the metric."""
        parts = [part for part in self.parts if part.lasts or metric != POWER]
        found = [self._pooled(part, metric, power, unit) for part in parts]
        whole = [each for each in found if each is not None]
        return whole if len(whole) == len(found) else []


def paired(runs: pd.DataFrame, keys: list[str], reference: str) -> list[Pairs]:
    """With the metrics that a life has. The travel is that of a second."""
    metrics = [name for name in runs if name.startswith("del_") or name in (POWER, SPEED)]
    if TRAVEL in runs and DURATION in runs:
        runs, metrics = runs.assign(**{TRAVEL: runs[TRAVEL] / runs[DURATION]}), [*metrics, TRAVEL]
    return pair_runs(runs, keys, metrics, reference, itself=True)


class Lives:
    """Those of every variant, each paired with `reference`, which is paired with itself too.

    `runs` are those of production in normal turbulence, finished or not.
    """

    def __init__(
        self,
        runs: pd.DataFrame,
        keys: list[str],
        reference: str,
        statistics: Statistics,
        mean_wind: float,
    ) -> None:
        self.keys, self.reference = keys, reference
        self.statistics, self.mean_wind = statistics, mean_wind
        self.at_site = bool(SHARE in runs and runs[SHARE][runs.status == "ok"].notna().all())
        self.apart = [key for key in keys if key not in (*POOLED, *[CLASS] * self.at_site)]
        self.warnings: list[str] = []
        found = defaultdict(list)
        for each in paired(runs, keys, reference):
            found[each.variant, *(each.condition[key] for key in self.apart)].append(each)
        compared = runs[runs.variant.isin({variant for variant, *_ in found})]
        lives = [
            self._life(labels, planned, found[tuple(labels.values())])
            for labels, planned in by_condition(compared, ["variant", *self.apart])
        ]
        self.lives = [life for life in lives if life]
        self.warnings = list(dict.fromkeys(self.warnings))

    def __iter__(self) -> Iterator[Life]:
        return iter(self.lives)

    def _shares(self, planned: pd.DataFrame) -> dict[Any, float]:
        if not self.at_site:
            return {}
        done = planned[planned.status == "ok"]
        shares = dict(zip(done.get(CLASS, [None] * len(done)), done[SHARE], strict=True))
        if (covered := sum(shares.values())) < 0.99:
            self.warnings.append(
                f"The stability classes that were run cover {covered:.0%} of the site's time. "
                "The lifetime figures take the rest to be like them."
            )
        return shares

    def _by_speed(
        self, variant: str, planned: pd.DataFrame, pairs: list[Pairs]
    ) -> dict[float, list[Pairs]]:
        """In rising order. Empty, with a warning, if a condition has no pair."""
        expected = Counter(planned.drop_duplicates(self.keys).wind_speed)
        found = {
            speed: [each for each in pairs if each.condition["wind_speed"] == speed]
            for speed in sorted(expected)
        }
        gaps = [f"{speed:g}" for speed, own in found.items() if len(own) < expected[speed]]
        if gaps and variant != self.reference:
            self.warnings.append(
                f"{variant} has no lifetime figures against {self.reference}: no pair finished "
                f"at {', '.join(gaps)} m/s."
            )
        return {} if gaps else found

    def _life(
        self, labels: dict[str, Any], planned: pd.DataFrame, pairs: list[Pairs]
    ) -> Life | None:
        if planned.wind_speed.nunique() < FEWEST_SPEEDS:
            return None
        if not (by_speed := self._by_speed(labels["variant"], planned, pairs)):
            return None
        weights = weibull_weights(
            np.array(list(by_speed)), self.mean_wind, self.statistics.weibull_shape
        )
        parts = [Part(*each, w) for each, w in zip(by_speed.items(), weights, strict=True)]
        return Life(labels, parts, self._shares(planned))
