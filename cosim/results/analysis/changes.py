"""The tables that hold variants against another: by condition, over a life, and in the extremes."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import pandas as pd

from cosim.case.axes import apart_in_extremes
from cosim.results.analysis.comparison import Pairs, compare, pair_runs
from cosim.results.analysis.extremes import extremes
from cosim.results.analysis.lifetime.non_production import WholeLives
from cosim.results.analysis.lifetime.tables import UNITS, damage, lifetime
from cosim.results.analysis.lifetime.weighting import Lives
from cosim.results.analysis.marks import Marks
from cosim.results.analysis.stored_runs import Analysis


class Tables(NamedTuple):
    comparison: pd.DataFrame
    lifetime: pd.DataFrame
    extremes: pd.DataFrame
    damage: pd.DataFrame


def _joined(tables: Iterable[pd.DataFrame]) -> pd.DataFrame:
    tables = list(tables)
    return pd.concat([x for x in tables if len(x)] or tables[:1], ignore_index=True)


class Changes:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.keys = analysis, analysis.keys
        self.marks, self._warnings = Marks(analysis.runs, analysis.keys), list[str]()

    @property
    def warnings(self) -> list[str]:
        """For the tables that were made."""
        return [*self.marks.warnings, *self._warnings]

    def _labelled(self, table: pd.DataFrame, *, yearly: bool = False) -> pd.DataFrame:
        convention, own = self.analysis.statistics.convention, UNITS if yearly else {}
        return table.assign(
            unit=[own.get(name) or self.analysis.unit(name) for name in table.metric],
            del_convention=[convention if name.startswith("del_") else "" for name in table.metric],
        )

    def lives(self, variants: list[str], other: str) -> Lives:
        analysis, statistics = self.analysis, self.analysis.statistics
        own, mean = analysis.runs.variant.isin([other, *variants]), analysis.weibull_mean
        normal = analysis.runs[own.to_numpy() & analysis.in_normal_turbulence]
        lives = Lives(normal, self.keys, other, statistics, mean, analysis.variants)
        WholeLives(lives, analysis.runs[own]).extend()
        self._warnings += lives.warnings
        self._warnings += [
            f"The lifetime figures of {name} are for the reference variant's mean wind of "
            f"{mean:g} m/s, not for that of its own class."
            for name in dict.fromkeys(life.labels["variant"] for life in lives)
            if statistics.annual_mean(analysis.variants[name]["turbine_class"]) != mean
        ]
        return lives

    def of_lives(self, table: pd.DataFrame, lives: Lives) -> pd.DataFrame:
        normal = self.analysis.in_normal_turbulence
        table = self.marks.add(table, lives.reference, lives.apart, normal)
        return self.analysis.completeness.marked(table, of_duration=True)

    def _extremes(self, pairs: list[Pairs], other: str, **added: str) -> pd.DataFrame:
        table = self._labelled(extremes(pairs, self.keys).assign(**added))
        table = self.marks.add(
            table.drop(columns="del_convention"), other, apart_in_extremes(self.keys)
        )
        return self.analysis.completeness.marked(table, of_duration=True)

    def pairs(self, variants: list[str], other: str, *, itself: bool = False) -> list[Pairs]:
        runs = self.analysis.runs[self.analysis.runs.variant.isin([*variants, other])]
        return pair_runs(runs, self.keys, [*self.analysis.metrics], other, itself=itself)

    def _tables(self, pairs: list[Pairs], lives: Lives, **added: str) -> Tables:
        comparison = compare(pairs, self.keys, self.analysis.statistics).assign(**added)
        return Tables(
            self.marks.add(self._labelled(comparison), lives.reference, self.keys),
            self.of_lives(self._labelled(lifetime(lives).assign(**added), yearly=True), lives),
            self._extremes(pairs, lives.reference, **added),
            pd.DataFrame(),
        )

    def _alone(self, table: pd.DataFrame, name: str) -> pd.DataFrame:
        """A variant's figures, from those of its pairs with itself."""
        blank = [
            "change_pct",
            "ci_low",
            "ci_high",
            *["baseline"] * (name != self.analysis.baseline),
        ]
        return table.assign(**dict.fromkeys(blank, math.nan))

    def from_reference(self) -> Tables:
        """A variant that is in no comparison gets rows of its own, which have no change."""
        reference, variants = self.analysis.baseline, list(self.analysis.variants)
        lives = self.lives(variants, reference)
        tables = self._tables(self.analysis.pairs, lives)
        lifetimes, worst = [tables.lifetime], [tables.extremes]

        def absent(table: pd.DataFrame) -> list[str]:
            present = {*table.variant, reference} if len(table) else ()
            return [name for name in variants if name not in present]

        for name in absent(tables.lifetime):
            own = lives if name == reference else self.lives([], name)
            table = self._labelled(lifetime(own, itself=True), yearly=True)
            table = self._alone(table[table.lidar_availability == 1], name)
            lifetimes.append(self.of_lives(table, own))
        for name in absent(tables.extremes):
            pairs = self.pairs([], name, itself=True)
            worst.append(self._alone(self._extremes(pairs, name), name))
        shares = self.of_lives(damage(lives), lives)
        return Tables(tables.comparison, _joined(lifetimes), _joined(worst), shares)

    def from_others(self) -> Tables:
        """For `statistics.against`."""
        analysis, found = self.analysis, []
        wanted = [(name, x) for name, others in analysis.statistics.against.items() for x in others]
        # Without any, the reference variant against itself gives the columns and no rows.
        for name, other in wanted or [(analysis.baseline, analysis.baseline)]:
            pairs = self.pairs([name], other)
            found.append(self._tables(pairs, self.lives([name], other), against=other))
            if wanted and not pairs:
                self._warnings.append(
                    f"{name} is not compared with {other}: no pair of their runs finished."
                )
        return Tables(*map(_joined, zip(*found, strict=True)))
