"""A variant's changes from the reference variant, out of the metrics of their runs."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from cosim.case.axes import describe
from cosim.case.plan import Plan, PlannedRun
from cosim.case.statistics import Statistics
from cosim.case.tune import LIFETIME, YIELD
from cosim.results.analysis.intervals import Bin, Change, paired_change
from cosim.results.analysis.lifetime.tables import PEAK, lifetime
from cosim.results.analysis.lifetime.weighting import (
    ABOVE_RATED,
    ENERGY,
    POWER,
    SPEED,
    TRAVEL,
    Lives,
)
from cosim.results.analysis.metrics import DURATION, SHARE, adds_up

_FROM_RUNS = {ENERGY: POWER, PEAK: SPEED} | ABOVE_RATED
"""The metric of a run that a lifetime figure comes from, where their names differ."""
TRADE = ("tower_pct", "blade_pct", "energy_pct", "travel_pct")


def run_metric(metric: str) -> str:
    name = metric.removeprefix(LIFETIME)
    return _FROM_RUNS.get(name, name) if name != metric else name


def lifetime_metrics(of_a_run: Iterable[str]) -> list[str]:
    names = [*_FROM_RUNS, SPEED, TRAVEL, *(name for name in of_a_run if name.startswith("del_"))]
    found = [LIFETIME + name for name in names if run_metric(LIFETIME + name) in of_a_run]
    if not all(name in of_a_run for name in ABOVE_RATED.values()):
        found = [name for name in found if name.removeprefix(LIFETIME) not in ABOVE_RATED]
    return found + [YIELD] * (POWER in of_a_run)


def life_loads(statistics: Statistics) -> tuple[str, str]:
    """The tower's and the blade's, which end a life."""
    return "del_TwrBsMyt", f"del_{statistics.blade_load}"


def life_yield(loads: Sequence[tuple[Any, float]], energy: Any) -> Any:
    """IEA Wind Task 52's score less one, in %, from changes in % and the loads' exponents."""
    lives = [(1 + change / 100) ** -power for change, power in loads]
    return np.min(lives, axis=0) * (100 + energy) - 100


def _yields(table: pd.DataFrame, keys: list[str], statistics: Statistics) -> dict[str, Change]:
    """Each end of the interval takes every part at its own end, which errs on the wide side."""
    *loads, energies = (
        lifetime_changes(table, keys, name, statistics)
        for name in (*life_loads(statistics), ENERGY)
    )
    powers, found = list(map(statistics.power_of, life_loads(statistics))), {}
    for words, energy in energies.items():
        if all(words in each for each in loads):
            change, low, high = (
                float(life_yield([(x[words][n], p) for x, p in zip(loads, powers, strict=True)], e))
                for n, e in zip((2, 4, 3), energy[2:], strict=True)
            )
            found[words] = Change(1.0, 1 + change / 100, change, low, high)
    return found


def lifetime_words(labels: Mapping[str, Any], keys: list[str]) -> str:
    words = describe({key: labels[key] for key in keys if pd.notna(labels.get(key))})
    return "lifetime" + f", {words}" * bool(words)


def lifetime_changes(
    table: pd.DataFrame, keys: list[str], metric: str, statistics: Statistics
) -> dict[str, Change]:
    """From one variant's rows of a lifetime table, by their conditions in words."""
    if metric == YIELD:
        return _yields(table, keys, statistics)
    own = table[(table.metric == metric.removeprefix(LIFETIME)) & (table.lidar_availability == 1)]
    rows = own.to_dict("records")
    return {lifetime_words(row, keys): Change(*map(row.get, Change._fields)) for row in rows}


class Scores:
    """`runs` are a variant's and the reference variant's, all finished, each with its metrics."""

    def __init__(
        self,
        plan: Plan,
        variant: str,
        runs: Sequence[tuple[PlannedRun, Mapping[str, Any]]],
        metrics: Iterable[str],
        quantile: float,
    ) -> None:
        self.plan, self.variant, self.reference = plan, variant, next(iter(plan.variants))
        self.runs = sorted(runs, key=lambda each: (each[0].spec.wind_speed, each[0].spec.seed))
        self.keys = [key for key in runs[0][0].condition if key != "seed"]
        self.quantile = quantile
        self.loads = life_loads(plan.statistics)
        self.needed = {*map(run_metric, metrics), *self.loads, POWER, TRAVEL, DURATION, SHARE}
        self.needed |= set(ABOVE_RATED.values())

    @cached_property
    def lives(self) -> Lives:
        rows = [
            {"variant": run.variant, "status": "ok", **run.condition}
            | {name: metrics[name] for name in sorted(self.needed) if name in metrics}
            for run, metrics in self.runs
            if run.counts_for_lifetime
        ]
        runs = pd.DataFrame(rows or {name: [] for name in ("variant", "status", *self.keys)})
        statistics = self.plan.statistics
        mean = statistics.annual_mean(self.plan.variants[self.reference]["turbine_class"])
        return Lives(runs, self.keys, self.reference, statistics, mean, self.plan.variants)

    @cached_property
    def _lifetime(self) -> pd.DataFrame:
        return lifetime(self.lives, self.quantile)

    def changes(self, metric: str) -> dict[str, Change]:
        """By condition in words."""
        if metric.startswith(LIFETIME):
            return lifetime_changes(self._lifetime, self.keys, metric, self.plan.statistics)
        sides: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        conditions = [describe({key: x.condition[key] for key in self.keys}) for x, _ in self.runs]
        durations = {
            (condition, run.spec.seed): metrics[DURATION]
            for condition, (run, metrics) in zip(conditions, self.runs, strict=True)
            if run.variant == self.reference
        }
        for condition, (run, metrics) in zip(conditions, self.runs, strict=True):
            value = metrics.get(metric)
            if value and adds_up(metric):  # as in comparison.csv
                value *= durations.get((condition, run.spec.seed), math.nan) / metrics[DURATION]
            sides[condition][run.variant].append(value)
        power = self.plan.statistics.power_of(metric)
        return {
            condition: paired_change(
                [Bin(np.array(own[self.reference], float), np.array(own[self.variant], float))],
                power,
                quantile=self.quantile,
                rare_loads=self.plan.statistics.rare_loads,
            )
            for condition, own in sides.items()
        }

    def trade(self, over_lifetime: bool) -> dict[str, float]:
        """The changes of the loads, and of what pays for them; NaN for any that the runs lack."""
        metrics = [*self.loads, ENERGY if over_lifetime else POWER, TRAVEL]
        found = (self.changes(LIFETIME * over_lifetime + name).values() for name in metrics)
        return {
            column: float(np.mean([each.change_pct for each in changes] or [math.nan]))
            for column, changes in zip(TRADE, found, strict=True)
        }
