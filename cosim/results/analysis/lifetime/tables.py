"""Fatigue, energy, pitch travel and rotor speed over a life, and where its damage is done."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from cosim.case.statistics import Statistics
from cosim.results.analysis.climate import HOURS_A_YEAR
from cosim.results.analysis.intervals import Bin, Change, paired_change
from cosim.results.analysis.lifetime.weighting import (
    ENERGY,
    POWER,
    SECONDS_A_YEAR,
    SPEED,
    TRAVEL,
    Life,
    Lives,
)

PEAK = "peak_RotSpeed"
UNITS = {ENERGY: "MWh", TRAVEL: "deg/year"}
_A_YEAR = {POWER: HOURS_A_YEAR / 1e3, TRAVEL: SECONDS_A_YEAR}
"""From a mean in kW, or a travel in a second."""


def _highest_speeds(life: Life, quantile: float) -> Iterator[tuple[str, Change]]:
    parts = [part for part in life.parts if not part.dlc]
    if not all(SPEED in each.value for part in parts for each in part.pairs):
        return
    before, after = (
        [getattr(x, side)[SPEED] for part in parts if part.sides[index] for x in part.pairs]
        for index, side in enumerate(("baseline", "value"))
    )
    if not (before and after):
        return
    x, y = max(before, key=pd.Series.mean).align(max(after, key=pd.Series.mean), join="inner")
    if len(x):
        yield SPEED, paired_change([Bin(x.to_numpy(), y.to_numpy())], quantile=quantile)
    x, y = (np.array([max(map(pd.Series.max, side))]) for side in (before, after))
    yield PEAK, paired_change([Bin(x, y)])


def _figures(life: Life, statistics: Statistics, quantile: float) -> Iterator[dict[str, Any]]:
    def row(metric: str, change: Change, share: float = 1.0) -> dict[str, Any]:
        return {"metric": metric, **change._asdict(), "lidar_availability": share}

    for metric in sorted(life.metrics, key=lambda name: name == TRAVEL):
        power = statistics.power_of(metric)
        if metric != SPEED and (bins := life.bins(metric, power, _A_YEAR.get(metric, 1.0))):
            for share in dict.fromkeys((1.0, *statistics.lidar_availability)):
                change = paired_change(
                    bins, power, share, quantile, rare_loads=statistics.rare_loads
                )
                yield row(ENERGY if metric == POWER else metric, change, share)
    yield from (row(*each) for each in _highest_speeds(life, quantile))


def lifetime(lives: Lives, quantile: float = 0.975, *, itself: bool = False) -> pd.DataFrame:
    """Each variant against the one that `lives` pairs it with, or else that one `itself`."""
    rows = [
        life.labels | row | {"time_covered": life.time_covered}
        for life in lives
        if (life.labels["variant"] == lives.reference) == itself
        for row in _figures(life, lives.statistics, quantile)
    ]
    columns = ["variant", "metric", *Change._fields, "lidar_availability", "time_covered"]
    return pd.DataFrame(rows, columns=[*columns, *lives.apart])


def damage(lives: Lives) -> pd.DataFrame:
    """Each wind speed's part in the damage of each variant, the reference variant included."""
    rows = []
    for life in lives:
        for metric in (name for name in life.metrics if name.startswith("del_")):
            power = lives.statistics.power_of(metric)
            bins = life.bins(metric, power)
            if not bins or not (scale := max(max(*x.baseline, *x.value) for x in bins)):
                continue
            before, after = np.array(
                [[x.weight * np.mean((side / scale) ** power) for side in x[:2]] for x in bins]
            ).T
            rows += [
                life.labels
                | {
                    "metric": metric,
                    "wind_speed": part.wind_speed,
                    "from_dlc": part.dlc or (life.labels.get("dlc") or "").partition("+")[0],
                    "time_pct": 100 * part.own_weight,
                    "share_pct": 100 * own / (after.sum() or math.nan),
                    "of_reference_pct": 100 * own / (before.sum() or math.nan),
                }
                for part, own in zip(life.parts, after, strict=True)
            ]
    columns = ["variant", "metric", "wind_speed", "time_pct", "share_pct", "of_reference_pct"]
    return pd.DataFrame(
        rows, columns=[*columns, *lives.apart, *["from_dlc"] * ("dlc" in lives.keys)]
    )
