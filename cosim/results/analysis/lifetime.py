"""Fatigue and energy over a Weibull distribution of wind speeds."""

import math
from collections import Counter, defaultdict
from typing import Any

import numpy as np
import pandas as pd

from cosim.case.statistics import Statistics
from cosim.core.arrays import Array
from cosim.results.analysis.comparison import Pairs, by_condition
from cosim.results.analysis.intervals import Bin, Change, paired_change

HOURS_A_YEAR = 8766.0
ENERGY = "aep_GenPwr"
POOLED = ("wind_speed", "yaw_error_deg", "inflow_deg", "azimuth_deg")
"""Conditions that all occur in one life. Other swept keys each get a lifetime of their own."""
FEWEST_SPEEDS = 3
CLASS, SHARE = "stability", "time_share"
"""The classes of a site are pooled too, each by its share of the time."""

Shares = dict[Any, float]


def weibull_weights(speeds: Array, mean: float, shape: float) -> Array:
    """The share of time in each bin: the density at its speed times its width."""
    scale = mean / math.gamma(1 + 1 / shape)
    density = shape / scale * (speeds / scale) ** (shape - 1) * np.exp(-((speeds / scale) ** shape))
    return density * np.gradient(speeds)


def _pooled(
    pairs: list[Pairs], shares: Shares, metric: str, power: float, weight: float
) -> Bin | None:
    """One speed's conditions, averaged for each seed, since they share that seed's randomness."""
    if not all(metric in each.value for each in pairs):
        return None
    x, y = (
        pd.concat([getattr(each, side)[metric] for each in pairs], axis=1, join="inner").to_numpy()
        for side in ("baseline", "value")
    )
    weights = [shares.get(each.condition.get(CLASS), 1.0) for each in pairs]
    x, y = (np.average(side**power, axis=1, weights=weights) ** (1 / power) for side in (x, y))
    return Bin(x, y, weight) if len(x) else None


def _rows(
    by_speed: dict[float, list[Pairs]], shares: Shares, statistics: Statistics, mean: float
) -> list[dict[str, Any]]:
    speeds = sorted(by_speed)
    weights = weibull_weights(np.array(speeds), mean, statistics.weibull_shape)
    rows = []
    for metric in by_speed[speeds[0]][0].value:
        if not (metric.startswith("del_") or metric == "mean_GenPwr"):
            continue
        power, energy = statistics.power_of(metric), metric == "mean_GenPwr"
        unit = HOURS_A_YEAR / 1e3 if energy else 1.0
        bins = [
            _pooled(by_speed[s], shares, metric, power, unit * w)
            for s, w in zip(speeds, weights, strict=True)
        ]
        whole = [each for each in bins if each is not None]
        for share in (
            dict.fromkeys((1.0, *statistics.lidar_availability)) if len(whole) == len(bins) else ()
        ):
            change = paired_change(whole, power, share)
            rows.append(
                {
                    "metric": ENERGY if energy else metric,
                    **change._asdict(),
                    "lidar_availability": share,
                    "time_covered": weights.sum() * (sum(shares.values()) or 1.0),
                }
            )
    return rows


def lifetime(
    runs: pd.DataFrame, pairs: list[Pairs], keys: list[str], statistics: Statistics, mean: float
) -> tuple[pd.DataFrame, list[str]]:
    """A table, and warnings. `runs` are those of normal turbulence, finished or not."""
    at_site = SHARE in runs and runs[SHARE][runs.status == "ok"].notna().all()
    apart = [key for key in keys if key not in (*POOLED, *[CLASS] * bool(at_site))]
    found = defaultdict(list)
    for each in pairs:
        found[each.variant, *(each.condition[key] for key in apart)].append(each)

    rows, warnings, compared = [], [], {each.variant for each in pairs}
    for life, planned in by_condition(runs[runs.variant.isin(compared)], ["variant", *apart]):
        expected = Counter(planned.drop_duplicates(keys).wind_speed)
        by_speed = defaultdict(list)
        for each in found[tuple(life.values())]:
            by_speed[each.condition["wind_speed"]].append(each)
        if len(expected) < FEWEST_SPEEDS:
            continue
        if gaps := [
            f"{speed:g}" for speed, count in expected.items() if len(by_speed[speed]) < count
        ]:
            warnings.append(
                f"{life['variant']} has no lifetime figures: no pair finished "
                f"at {', '.join(gaps)} m/s."
            )
            continue
        shares: Shares = {}
        if at_site:
            done = planned[planned.status == "ok"]
            shares = dict(zip(done.get(CLASS, [None] * len(done)), done[SHARE], strict=True))
            if (covered := sum(shares.values())) < 0.99:
                warnings.append(
                    f"The stability classes that were run cover {covered:.0%} of the site's time. "
                    "The lifetime figures take the rest to be like them."
                )
        rows += [life | row for row in _rows(by_speed, shares, statistics, mean)]
    columns = ["variant", "metric", *Change._fields, "lidar_availability", "time_covered", *apart]
    return pd.DataFrame(rows, columns=columns), list(dict.fromkeys(warnings))
