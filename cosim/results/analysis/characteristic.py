"""The characteristic loads of one variant in one load case, by that load case's rule."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cosim.case.axes import apart_in_a_life, share_of
from cosim.case.design_rules import Rule
from cosim.core.arrays import Array
from cosim.results.analysis.climate import Climate
from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.design_channels import GAP, UNLOADED
from cosim.results.analysis.extrapolation import FEWEST_SEEDS, Extrapolation
from cosim.results.analysis.lifetime.weighting import FEWEST_SPEEDS, weighted_axes
from cosim.results.analysis.metrics import DURATION
from cosim.results.analysis.resultants import MAGNITUDE_OF, of_all_blades
from cosim.results.analysis.tail import Sample


class Characteristic(NamedTuple):
    value: float
    condition: dict[str, Any]
    run: str
    """Of the worst condition, the one whose own extreme is nearest to the value."""
    fit: Extrapolation | None = None
    """Of the load with its sign turned, if the extreme is a minimum."""


def sign_of(metric: str) -> int:
    return 1 if metric.startswith("max_") else -1


def _over_seeds(peaks: Array, rule: Rule) -> Array:
    """Each rule is a mean of the highest so many of each column. −∞ where all are NaN."""
    known = np.count_nonzero(~np.isnan(peaks), axis=0)
    count = np.maximum({"worst": 0 * known, "upper-half": known // 2}.get(rule, known), 1)
    highest = np.arange(len(peaks))[:, None] < count
    means = np.where(highest, -np.sort(-peaks, axis=0), 0).sum(axis=0) / count
    return np.where(known > 0, means, -np.inf)


def _ceilings(metric: str) -> Iterator[str]:
    """The metrics that are at least as severe in every run: the worst blade's, and a resultant."""
    extreme, _, channel = metric.partition("_")
    load, projected, _ = channel.partition("@")
    if (worst := of_all_blades(channel)) != channel:
        yield f"{extreme}_{worst}"
    if projected:
        yield f"max_{load}"
    elif channel in MAGNITUDE_OF:
        yield f"max_{MAGNITUDE_OF[channel]}"
    elif of_all_blades(f"{channel}1") == channel and f"{channel}1" in MAGNITUDE_OF:
        yield f"max_{of_all_blades(MAGNITUDE_OF[f'{channel}1'])}"


class LoadCaseRuns:
    """`runs` have finished, and `peaks` has a row for each, and columns such as `max_TwrBsM`.

    `blocks` has, by run, those columns for each minute, with the sign of a minimum turned. A run
    without them counts as one block.
    """

    def __init__(
        self,
        runs: pd.DataFrame,
        peaks: pd.DataFrame,
        keys: list[str],
        climate: Climate,
        blocks: Mapping[str, pd.DataFrame],
    ) -> None:
        self.runs, self.peaks = runs.reset_index(drop=True), peaks.reset_index(drop=True)
        self.names, self.climate = self.runs.name.to_numpy(), climate
        self.seeds, self.durations = self.runs.seed.to_numpy(), self.runs[DURATION].to_numpy()
        self.conditions = [
            (condition, rows.index.to_numpy()) for condition, rows in by_condition(self.runs, keys)
        ]
        self.weighted, self._blocks = weighted_axes(runs), blocks
        self._columns = {metric: place for place, metric in enumerate(peaks)}
        self._signed = peaks.to_numpy(float) * [sign_of(metric) for metric in peaks]
        self._worst: dict[tuple[Rule, int | None], tuple[Array, Array]] = {}
        self._extrapolated: dict[tuple[str, int | None], Characteristic] = {}

    @cached_property
    def _lives(self) -> list[list[int]]:
        """The conditions that occur together in one life, by their indices."""
        lives = dict[str, list[int]]()
        for index, (condition, _) in enumerate(self.conditions):
            apart = repr([condition[x] for x in apart_in_a_life(condition, self.weighted)])
            lives.setdefault(apart, []).append(index)
        return list(lives.values())

    @cached_property
    def _shares(self) -> list[dict[int, float]]:
        """For each life, those of its conditions that have any of its time. Too few give none."""
        found = []
        for life in self._lives:
            conditions, rows = zip(*(self.conditions[index] for index in life), strict=True)
            speeds, places = np.unique([x["wind_speed"] for x in conditions], return_inverse=True)
            weights = self.runs[[x.weight for x in self.weighted]].to_numpy(float)
            parts, shares = weights[[each[0] for each in rows]].prod(axis=1), np.zeros(len(life))
            parts *= list(map(share_of, conditions))
            if len(speeds) >= FEWEST_SPEEDS:
                shares = (
                    parts * (self.climate.producing(speeds) / np.bincount(places, parts))[places]
                )
            found.append({index: float(x) for index, x in zip(life, shares, strict=True) if x > 0})
        return found

    @cached_property
    def _minutes(self) -> list[Array]:
        """For each condition, runs by blocks by metrics. A longer run gives its highest."""
        found = []
        for _, rows in self.conditions:
            each = [
                self._blocks[self.names[row]].reindex(columns=self.peaks.columns).to_numpy(float)
                if self.names[row] in self._blocks
                else self._signed[[row]]
                for row in rows
            ]
            fewest = min(map(len, each))
            found.append(np.array([np.sort(x, axis=0)[-fewest:] for x in each]))
        return found

    def _known(self, metric: str, index: int, without: int | None = None) -> np.ndarray:
        """Which runs of that condition have the metric."""
        rows = self.conditions[index][1]
        return ~np.isnan(self._signed[rows, self._columns[metric]]) & (self.seeds[rows] != without)

    def sample(self, metric: str, index: int, share: float, without: int | None = None) -> Sample:
        (condition, rows), known = self.conditions[index], self._known(metric, index, without)
        peaks = self._minutes[index][known, :, self._columns[metric]]
        return Sample(condition["wind_speed"], share, self.durations[rows].mean(), peaks)

    def has_seeds(self, metric: str, index: int) -> bool:
        return bool(self._known(metric, index).sum() >= FEWEST_SEEDS)

    def can_extrapolate(self, metric: str) -> bool:
        return all(life and all(self.has_seeds(metric, x) for x in life) for life in self._shares)

    def common_seeds(self) -> frozenset[int]:
        """Those of every condition; none if the conditions differ in their seeds."""
        each = {frozenset(self.seeds[rows]) for _, rows in self.conditions}
        return each.pop() if len(each) == 1 else frozenset()

    def _nearest(
        self, metric: str, index: int, value: float, without: int | None
    ) -> Characteristic:
        condition, rows = self.conditions[index]
        rows = rows[self._known(metric, index, without)]
        # Of two that are equally near, as with two seeds, the one with the higher load.
        distances = np.abs(self._signed[rows, self._columns[metric]] - value - 1e-9 * abs(value))
        run = self.names[rows[distances.argmin()]]
        return Characteristic(sign_of(metric) * float(value), condition, run)

    def _fifty_years(self, metric: str, without: int | None) -> Characteristic:
        """Fits scatter, so each is held below those that no run lets it exceed."""
        if (metric, without) not in self._extrapolated:
            capped = metric.startswith((f"min_{GAP}", "max_OoPDefl"))
            origin = -self.peaks[UNLOADED].fillna(0).max() if metric == f"min_{GAP}" else 0.0
            lives = [[self.sample(metric, *x, without) for x in y.items()] for y in self._shares]
            fits = (Extrapolation(samples, origin, capped=capped) for samples in lives)
            fit, life = max(zip(fits, self._shares, strict=True), key=lambda each: each[0].value)
            above = [x for x in _ceilings(metric) if x in self._columns and self.can_extrapolate(x)]
            value = min(
                [fit.value, *(sign_of(x) * self._fifty_years(x, without).value for x in above)]
            )
            found = self._nearest(metric, list(life)[fit.driving], value, without)
            self._extrapolated[metric, without] = found._replace(fit=fit)
        return self._extrapolated[metric, without]

    def characteristic(self, metric: str, rule: Rule, without: int | None = None) -> Characteristic:
        """Perhaps `without` one seed."""
        if rule == "extrapolated":
            return self._fifty_years(metric, without)
        if (rule, without) not in self._worst:
            kept = (rows[self.seeds[rows] != without] for _, rows in self.conditions)
            values = np.array([_over_seeds(self._signed[rows], rule) for rows in kept])
            last = len(values) - 1 - values[::-1].argmax(axis=0)
            self._worst[rule, without] = values.max(axis=0), last
        value, index = (each[self._columns[metric]] for each in self._worst[rule, without])
        return self._nearest(metric, int(index), value, without)
