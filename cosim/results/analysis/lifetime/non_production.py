"""Adds faults, starts, stops and idling to a life of production, at the case's rates."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from cosim.case.statistics import Rate
from cosim.core.arrays import Array
from cosim.results.analysis.climate import HOURS_A_YEAR
from cosim.results.analysis.comparison import Pairs
from cosim.results.analysis.lifetime.weighting import (
    SECONDS_A_YEAR,
    Life,
    Lives,
    Part,
    paired,
    parts_of,
)
from cosim.results.analysis.metrics import DURATION

FAULT, IDLING, PARKED_FAULT = "2.4", "6.4", "7.2"
RATES = {
    FAULT: "fault_hours_a_year",
    "3.1": "starts_a_year",
    "4.1": "stops_a_year",
    PARKED_FAULT: "parked_fault_hours_a_year",
}
"""The key of `statistics` without which a load case cannot count."""
_PRODUCTION = ("1.2", "1.1")


class _Unusable(Exception):
    """The argument says why a load case cannot count."""


def _counts(rate: Rate, speeds: list[float], key: str) -> list[float]:
    if isinstance(rate, dict):
        if sorted(rate) == speeds:
            return [rate[speed] for speed in speeds]
    elif not isinstance(rate, tuple):
        return [rate / len(speeds)] * len(speeds)
    elif len(rate) == len(speeds):
        return list(rate)
    raise _Unusable(
        f"statistics.{key} needs one number for each of its wind speeds, which are "
        f"{', '.join(f'{speed:g}' for speed in speeds)} m/s"
    )


def _certain(pairs: Pairs) -> Pairs:
    """A steady wind has one seed and no scatter, which two equal seeds say to the interval."""
    twice = {
        side: pd.concat([getattr(pairs, side)] * 2, ignore_index=True)
        for side in ("baseline", "value")
    }
    return replace(pairs, **twice) if len(pairs.value) == 1 else pairs


def _time(parts: list[Part], dlc: str) -> Array:
    """The share of it that a load case has, for the reference and for the variant."""
    return sum((np.multiply(x.weight, x.sides) for x in parts if x.dlc == dlc), np.zeros(2))


def _scaled(part: Part, factors: Array) -> Part:
    before, after = factors * part.sides
    return replace(part, sides=(before, after))


class WholeLives:
    """Extends `lives`. `runs` are all of their variants'."""

    def __init__(self, lives: Lives, runs: pd.DataFrame) -> None:
        self.lives, self.statistics = lives, lives.statistics
        self.runs = runs[runs.dlc.isin([*RATES, IDLING])] if "dlc" in runs else runs[:0]
        self.pairs = paired(self.runs, lives.keys, lives.reference)

    def _weights(self, dlc: str, speeds: list[float], variant: str) -> Array:
        climate = self.lives.climates(variant)[1]
        if dlc == IDLING:
            return climate.idling(speeds, self.statistics.idling_share)
        if (rate := getattr(self.statistics, RATES[dlc])) is None:
            raise _Unusable(f"it has no rate. Give statistics.{RATES[dlc]}")
        if dlc == PARKED_FAULT:  # in any wind
            return rate / HOURS_A_YEAR * climate.idling(speeds, 1.0)
        if dlc == FAULT:
            shares = climate.producing(speeds) if speeds[1:] else np.ones(1)
            return rate / HOURS_A_YEAR * shares / (shares.sum() or 1.0)
        own = self.runs[(self.runs.dlc == dlc) & (self.runs.variant == variant)]
        durations = own.groupby("wind_speed")[DURATION].mean()[speeds].to_numpy()
        return np.multiply(_counts(rate, speeds, RATES[dlc]), durations) / SECONDS_A_YEAR

    def _parts(self, life: Life, dlc: str) -> list[Part]:
        labels = {key: x for key, x in life.labels.items() if key != "dlc" and x is not None}
        planned = self.runs[self.runs.dlc == dlc]
        for key, value in labels.items():  # a key that is swept in production alone matches all
            own = planned[planned[key] == value]
            planned = own if len(own) or key == "variant" else planned
        if planned.empty:
            raise _Unusable("it was not run")
        conditions = planned[self.lives.keys].astype(object)
        wanted = {*map(tuple, conditions.where(conditions.notna(), None).to_numpy())}
        pairs = [
            each if planned.sigma_1.fillna(0).any() else _certain(each)
            for each in self.pairs
            if each.variant == labels["variant"] and tuple(each.condition.values()) in wanted
        ]
        if len(pairs) < len(wanted):
            raise _Unusable(f"{len(wanted) - len(pairs)} of its conditions have no finished pair")
        speeds = sorted(set(planned.wind_speed))
        by_speed = {u: [x for x in pairs if x.condition["wind_speed"] == u] for u in speeds}
        sides = self.lives.reference, labels["variant"]
        return parts_of(by_speed, np.array([self._weights(dlc, speeds, x) for x in sides]), dlc)

    def _whole(self, life: Life, wanted: list[str]) -> Iterator[Life]:
        added = list[Part]()
        for dlc in wanted:
            try:
                added += self._parts(life, dlc)
            except _Unusable as why:
                self.lives.warnings.append(f"Lifetime fatigue leaves out DLC {dlc}: {why}.")
        counted = list(dict.fromkeys(part.dlc for part in added))
        # Each takes its time from the rest, so that the whole stays a year.
        sound = 1 - _time(added, PARKED_FAULT)
        idle = self.statistics.idling_share * (IDLING in counted)
        left = sound * (1 - idle) - _time(added, FAULT) / _time(life.parts, "").clip(1e-12)
        if (left <= 0).all():
            self.lives.warnings.append(
                "There is no whole life: the hours of faults and idling leave no time to produce. "
                "Lower them under 'statistics'."
            )
        elif added:
            parts = [_scaled(x, left.clip(0)) for x in life.parts]
            added = [_scaled(x, sound) if x.dlc == IDLING else x for x in added]
            labels = life.labels | {"dlc": "+".join([life.labels["dlc"], *counted])}
            yield Life(labels, parts + added, life.shares, life.rated_wind_speed)

    def extend(self) -> None:
        """A whole life goes before those of production alone."""
        given = {dlc for dlc, key in RATES.items() if getattr(self.statistics, key)}
        given |= {IDLING} if self.statistics.idling_share else set()
        wanted = sorted(given | set(self.runs.get("dlc", ())))
        ran = {life.labels.get("dlc") for life in self.lives}
        if production := next((dlc for dlc in _PRODUCTION if dlc in ran), None):
            own = [life for life in self.lives if life.labels["dlc"] == production]
            self.lives.lives[:0] = [whole for life in own for whole in self._whole(life, wanted)]
        elif given and self.lives.lives:
            self.lives.warnings.append(
                "Lifetime fatigue counts no starts, stops, faults or idling: that takes DLC 1.2 "
                f"beside DLC {', '.join(sorted(given))}."
            )
