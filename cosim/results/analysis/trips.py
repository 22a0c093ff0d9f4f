"""The supervisor's trips in normal operation, where each costs energy and adds a stop's loads."""

import math
from collections.abc import Mapping

import pandas as pd

from cosim.case.design_rules import OWN
from cosim.results.analysis.climate import Climate
from cosim.results.analysis.lifetime.weighting import FEWEST_SPEEDS, SECONDS_A_YEAR
from cosim.results.analysis.metrics import DURATION

COLUMNS = ("variant", "dlc", "runs", "trips", "a_year", "wind_speeds", "causes")
EXPECTED = "1.4"
"""The load case whose gust turns the wind so far that the turbine is meant to stop."""


def _a_year(runs: pd.DataFrame, climate: Climate) -> float:
    sums = runs.groupby("wind_speed")[["trips", DURATION]].sum()
    if len(sums) < FEWEST_SPEEDS or not runs.normal.all():
        return math.nan
    weights = climate.producing(list(sums.index))
    return float(SECONDS_A_YEAR * (weights * sums.trips / sums[DURATION]).sum())


def trips(runs: pd.DataFrame, normal: list[bool], climates: Mapping[str, Climate]) -> pd.DataFrame:
    """Over the supervised runs that have no event. `normal` marks those in normal turbulence."""
    runs = runs.assign(normal=normal, dlc=runs.get("dlc", OWN), trips=runs.get("trips"))
    kept = runs.trips.notna() & (runs.status == "ok") & pd.isna(runs.get("event"))
    # An overspeed that follows a stop is no further stop.
    runs = runs.assign(trips=runs.trips.astype(float).clip(upper=1), cause=runs.get("trip_cause"))
    kept &= runs.dlc != EXPECTED
    rows = [
        (
            *labels,
            len(own),
            int(own.trips.sum()),
            _a_year(own, climates[labels[0]]),
            ", ".join(f"{speed:g}" for speed in sorted({*own.wind_speed[own.trips > 0]})),
            ", ".join(sorted({*own.cause[own.trips > 0].dropna()})),
        )
        for labels, own in runs[kept].fillna({"dlc": OWN}).groupby(["variant", "dlc"], sort=False)
    ]
    return pd.DataFrame(rows, columns=COLUMNS)


def trip_warnings(table: pd.DataFrame) -> list[str]:
    return [
        f"The supervisor stopped {row.variant} in {row.trips} of {row.runs} runs"
        + f" of DLC {row.dlc}" * (row.dlc != OWN)
        + f" that have no fault, at {row.wind_speeds} m/s, on {row.causes}. It then stays at "
        "rest, so those runs give less energy, and perhaps less fatigue."
        for row in table[table.trips > 0].itertuples()
    ]
