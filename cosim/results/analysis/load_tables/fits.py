"""The tables of DLC 1.1's extrapolation."""

import math
from collections.abc import Iterator
from typing import Any

import pandas as pd

from cosim.case.axes import describe
from cosim.case.design_rules import BASES
from cosim.results.analysis.characteristic import LoadCaseRuns, sign_of
from cosim.results.analysis.design_channels import GAP
from cosim.results.analysis.extrapolation import Extrapolation
from cosim.results.analysis.stored_runs import Analysis

DLC = "1.1"
ONCE_IN = (10, 50, 200, 1000)
_CHECKED = ("max_TwrBsM", "max_RootM", "max_LSSTipM", "max_LSShftMxa", "max_OoPDefl", f"min_{GAP}")


def _wetb_values(analysis: Analysis, variant: str, rows: pd.DataFrame) -> Iterator[float]:
    """That tool takes DLC 1.2's mean extreme at the worst speed, with a higher factor."""
    design, basis = analysis.design, BASES["wetb"]
    own, (rule, factor) = design.finished[variant, DLC], basis.ultimate["1.2"]
    keys = [key for key in design.keys if key not in basis.pooled_axes]
    pooled = LoadCaseRuns(own.runs, own.peaks, keys, own.climate, {})
    for row in rows.itertuples():
        found = pooled.characteristic(f"{row.extreme}_{row.channel}", rule)
        yield design.factored(row.channel, found.run, found.value, factor)


def extrapolation(analysis: Analysis, by_load_case: pd.DataFrame) -> pd.DataFrame:
    """A row for each fit. `uncapped` is a tip's value, were it fitted as a load is."""
    fitted, rows = by_load_case[by_load_case.rule == "extrapolated"], []
    for variant, own in fitted.groupby("variant", sort=False):
        for row, wetb in zip(own.itertuples(), _wetb_values(analysis, variant, own), strict=True):
            fit = analysis.design.fits[variant, row.channel, row.extreme]
            sign = sign_of(f"{row.extreme}_")
            rows.append(
                row._asdict()
                | {"seeds": fit.seeds, "peaks": len(fit.peaks), "highest": sign * fit.peaks[0]}
                | {"uncertainty_pct": 100 * fit.uncertainty, "seeds_needed": fit.seeds_needed}
                | {"uncapped": sign * Extrapolation(fit.samples).value if fit.capped else math.nan}
                | {"wetb_design": wetb}
            )
    columns = [
        *("variant", "channel", "extreme", "unit", "seeds", "peaks", "highest", "characteristic"),
        *("low_50_years", "high_50_years", "uncertainty_pct", "seeds_needed", "uncapped"),
        *("design", "wetb_design", "poor_fit"),
    ]
    return pd.DataFrame(rows, columns=columns)


def _levels(runs: LoadCaseRuns, metric: str, index: int) -> Iterator[dict[str, Any]]:
    fit, sign = Extrapolation([runs.sample(metric, index, 1.0)]), sign_of(metric)
    for periods in ONCE_IN:
        low, high = sorted(sign * x for x in fit.interval(0.9, 1 / periods))
        load = sign * fit.load(1 / periods)
        yield {"seeds": fit.seeds, "once_in": periods, "load": load, "low_90": low, "high_90": high}


def exceedance(analysis: Analysis) -> pd.DataFrame:
    """In each condition alone, the loads that one ten-minute run in so many exceeds."""
    rows = [
        {"variant": variant, "channel": metric[4:], "extreme": metric[:3]}
        | {"wind_speed": condition["wind_speed"], "condition": describe(condition)}
        | {"unit": analysis.channel_unit(metric[4:])}
        | level
        for (variant, dlc), runs in analysis.design.finished.items()
        for metric in _CHECKED
        if dlc == DLC and metric in runs.peaks and runs.names[0] in analysis.design.blocks
        for index, (condition, _) in enumerate(runs.conditions)
        if runs.has_seeds(metric, index)
        for level in _levels(runs, metric, index)
    ]
    columns = "variant channel extreme wind_speed once_in load low_90 high_90 unit seeds condition"
    return pd.DataFrame(rows, columns=columns.split())
