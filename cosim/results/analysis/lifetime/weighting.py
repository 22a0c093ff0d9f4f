"""Puts runs together into a turbine's life: its parts, and the share of the time that each has."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from cosim.case.axes import AXES, Axis, apart_in_a_life, share_of
from cosim.case.statistics import Statistics
from cosim.core.arrays import Array
from cosim.results.analysis.climate import HOURS_A_YEAR, Climate
from cosim.results.analysis.comparison import Pairs, by_condition, pair_runs
from cosim.results.analysis.intervals import Bin
from cosim.results.analysis.metrics import DURATION

SECONDS_A_YEAR = 3600 * HOURS_A_YEAR
ENERGY, POWER, TRAVEL, SPEED = "aep_GenPwr", "mean_GenPwr", "travel_BldPitch1", "max_RotSpeed"
FEWEST_SPEEDS = 3
ABOVE_RATED = {"stdabove_RotSpeed": "std_RotSpeed", "stdabove_PtfmPitch": "std_PtfmPitch"}
"""The means over the time above rated wind that a life at sea has, each with a run's metric."""


def weighted_axes(runs: pd.DataFrame) -> list[Axis]:
    """Those whose share of the time every finished run has, as a site's stability classes do."""
    done = runs[runs.status == "ok"]
    return [x for x in AXES if x.weight in runs and done[x.weight].notna().all()]


@dataclass(frozen=True)
class Part:
    """The conditions of one wind speed."""

    wind_speed: float
    pairs: list[Pairs]
    weight: float
    """Its share of the time."""
    dlc: str = ""
    """The load case that it adds to a life of production, if it does."""
    sides: tuple[float, float] = (1.0, 1.0)
    """How much of that weight the reference has, and the variant. Their cut-out may differ."""

    @property
    def own_weight(self) -> float:
        return self.weight * self.sides[1]

    @property
    def lasts(self) -> bool:
        """False for a start or a stop, which adds its loads and takes no time from the rest."""
        return self.dlc not in ("3.1", "4.1")


def parts_of(by_speed: Mapping[float, list[Pairs]], weights: Array, dlc: str = "") -> list[Part]:
    """`weights` has a row for the reference, and one for the variant."""
    return [
        Part(speed, pairs, weight, dlc, (before / weight, after / weight))
        for (speed, pairs), before, after in zip(by_speed.items(), *weights, strict=True)
        if (weight := max(before, after)) > 0
    ]


@dataclass(frozen=True)
class Life:
    labels: dict[str, Any]
    """The variant, and the swept keys that are not pooled."""
    parts: list[Part]
    shares: dict[str, dict[Any, float]]
    """Of the time, for each value of each weighted axis."""
    rated_wind_speed: float = math.inf

    @property
    def variant(self) -> str:
        return self.labels["variant"]

    @property
    def metrics(self) -> list[str]:
        return list(self.parts[0].pairs[0].value)

    @property
    def time_covered(self) -> float:
        lasting = sum(part.own_weight for part in self.parts if part.lasts)
        return min(lasting, 1.0) * math.prod(sum(x.values()) or 1.0 for x in self.shares.values())

    def weights(self, part: Part) -> list[float]:
        """Of its conditions, against each other."""
        return [
            share_of(each.condition)
            * math.prod(own.get(each.condition.get(name), 1.0) for name, own in self.shares.items())
            for each in part.pairs
        ]

    def _pooled(self, part: Part, metric: str, power: float, unit: float) -> Bin | None:
        """A part's conditions, averaged for each seed, since they share that seed's randomness."""
        if not all(metric in each.value for each in part.pairs):
            return None
        weights = self.weights(part)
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
        before, after = (share ** (1 / power) for share in part.sides)
        return Bin(before * x, after * y, unit * part.weight) if len(x) else None

    def counted(self, metric: str) -> list[Part]:
        if metric in ABOVE_RATED:
            return [x for x in self.parts if not x.dlc and x.wind_speed > self.rated_wind_speed]
        return [part for part in self.parts if part.lasts or metric != POWER]

    def bins(self, metric: str, power: float, unit: float = 1.0) -> list[Bin]:
        """One for each part that is `counted`; none at all if a part lacks the metric."""
        parts = self.counted(metric)
        if parts and metric in ABOVE_RATED:
            unit /= sum(part.weight for part in parts)
        found = [self._pooled(part, metric, power, unit) for part in parts]
        whole = [each for each in found if each is not None]
        return whole if len(whole) == len(found) else []


def paired(runs: pd.DataFrame, keys: list[str], reference: str) -> list[Pairs]:
    """With the metrics that a life has. The travel is that of a second."""
    metrics = [name for name in runs if name.startswith("del_") or name in (POWER, SPEED)]
    if TRAVEL in runs and DURATION in runs:
        runs = runs.assign(**{TRAVEL: runs[TRAVEL] / runs[DURATION]}).drop(columns=DURATION)
        metrics.append(TRAVEL)
    if all(name in runs for name in ABOVE_RATED.values()):
        runs = runs.assign(**{name: runs[own] for name, own in ABOVE_RATED.items()})
        metrics += ABOVE_RATED
    return pair_runs(runs, keys, metrics, reference, itself=True)


class Lives:
    """Those of every variant, each paired with `reference`, which is paired with itself too.

    `runs` are those of production in normal turbulence, finished or not. `variants` are as the
    manifest has them.
    """

    def __init__(
        self,
        runs: pd.DataFrame,
        keys: list[str],
        reference: str,
        statistics: Statistics,
        mean_wind: float,
        variants: Mapping[str, Any] | None = None,
    ) -> None:
        self.keys, self.reference = keys, reference
        self.statistics, self.mean_wind, variants = statistics, mean_wind, variants or {}
        self.ratings = {name: variant["rating"] for name, variant in variants.items()}
        self.rated_wind_speed = variants.get(reference, {}).get("rated_wind_speed") or math.inf
        self.weighted = weighted_axes(runs)
        self.apart = apart_in_a_life(keys, self.weighted)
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

    def climates(self, variant: str) -> list[Climate]:
        """For the reference's turbine, and for that variant's."""
        statistics = self.statistics
        site = Climate(self.mean_wind, statistics.weibull_shape, hours=statistics.wind_hours)
        return [site.of_turbine(self.ratings.get(name)) for name in (self.reference, variant)]

    def _shares(self, planned: pd.DataFrame, axis: Axis) -> dict[Any, float]:
        done = planned[planned.status == "ok"]
        shares = dict(zip(done.get(axis.name, [None] * len(done)), done[axis.weight], strict=True))
        if (covered := sum(shares.values())) < 0.99:
            self.warnings.append(
                f"The {axis.name} classes that were run cover {covered:.0%} of the site's time. "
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
        speeds, climates = list(by_speed), self.climates(labels["variant"])
        self.warnings += climates[1].warnings(speeds)
        parts = parts_of(by_speed, np.array([each.producing(speeds) for each in climates]))
        if not parts:
            return None
        shares = {x.name: self._shares(planned, x) for x in self.weighted}
        return Life(labels, parts, shares, self.rated_wind_speed)
