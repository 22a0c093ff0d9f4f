"""The report's section on variants that differ in nothing but their engine."""

import math
from collections.abc import Iterator

import pandas as pd
from markupsafe import Markup

from cosim.case.axes import describe
from cosim.core.channel_names import fairleads_among
from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import verdict
from cosim.results.report.components.markup import (
    note,
    tag,
)
from cosim.results.report.components.table import Cell, missing, table

FIXED = {
    "std_RotSpeed": 5,
    "del_TwrBsMyt": 10,
    "del_RootMyc1": 10,
    "del_LSShftMxa": 10,
    "mean_RotSpeed": 2,
    "mean_GenPwr": 2,
    "mean_TwrBsMyt": 5,
    "mean_RootMyc1": 5,
}
FLOATING = FIXED | {"std_RotSpeed": 15, "std_PtfmPitch": 15}
"""Per cent within which the engines count as agreeing."""
FAIRLEAD_MEAN = 7
"""The same for each mooring line's mean tension."""
FIXED_POINTS, FLOATING_POINTS = 3, 5
"""Points within which they agree on the change that a variant makes."""


def _twins(analysis: Analysis) -> list[tuple[str, str]]:
    """Pairs of names: the one on a full model, and the one on a twin of it."""
    variants, traits = analysis.variants, analysis.traits
    return [
        (name, other_name)
        for name, variant in variants.items()
        for other_name, other in variants.items()
        if traits[other_name].get("twin")
        and not traits[name].get("twin")
        and variant | {"engine": other["engine"]} == other
    ]


def _means(runs: pd.DataFrame, names: tuple[str, ...], metrics: list[str]) -> pd.DataFrame | None:
    """A row a variant, over the seeds that all of them finished."""
    own = runs[runs.variant.isin(names)]
    own = own[own.groupby("seed").variant.transform("size") == len(names)]
    return own.groupby("variant")[metrics].mean() if len(own) else None


def _cell(difference: float, limit: float, **changes: float) -> Cell:
    """`changes` are those that the difference is between."""
    if not math.isfinite(difference):
        return missing("no base")
    agrees = abs(difference) <= limit
    text = verdict.percent(difference) + ("" if agrees else " differs")
    detail = tag("small", " against ".join(map(verdict.percent, changes.values())))
    shown = tag("span", tag("span", text, style="pass" if agrees else "fail"), " ", detail)
    return Cell(shown, {"": difference, **changes, "agrees": "yes" if agrees else "no"})


def engine_agreement(analysis: Analysis) -> Iterator[Markup]:
    twins = _twins(analysis)
    if not twins:
        return
    floats = analysis.variants[twins[0][0]].get("floats")
    limits, points = (FLOATING, FLOATING_POINTS) if floats else (FIXED, FIXED_POINTS)
    lines = fairleads_among(name.removeprefix("mean_") for name in analysis.runs)
    limits = limits | {f"mean_{name}": FAIRLEAD_MEAN for name in lines}
    metrics = [name for name in limits if name in analysis.runs]
    varying = [name for name in metrics if not name.startswith("mean")]
    levels, changes = [], []
    for condition, runs in by_condition(analysis.runs.query("status == 'ok'"), analysis.keys):
        for pair in twins:
            label = f"{pair[1]} against {pair[0]}, {describe(condition)}"
            if (means := _means(runs, pair, metrics)) is not None:
                gap = 100 * (means.loc[pair[1]] / means.loc[pair[0]] - 1)
                levels.append([label, *(_cell(gap[name], limits[name]) for name in metrics)])
            if pair != twins[0] and (means := _means(runs, twins[0] + pair, varying)) is not None:
                theirs, ours = (
                    100 * (means.loc[after] / means.loc[before] - 1)
                    for before, after in zip(twins[0], pair, strict=True)
                )
                cells = (
                    _cell(b - a, points, twin=b, full=a) for a, b in zip(theirs, ours, strict=True)
                )
                changes.append([label, *cells])
    yield tag("h2", "Where the engines agree")
    full, twin = (
        verdict.engine_words(next(iter(analysis.variants[x]["engine"])), analysis.manifest)
        for x in twins[0]
    )
    yield note(f"In per cent, {twin} against {full} in the same wind; means of seeds.")
    yield table(["variants", *(f"{name}, ±{limits[name]} %" for name in metrics)], levels)
    if changes:
        yield note(
            f"The change from {twins[0][1]} on {twin}, less that from {twins[0][0]} on {full}, "
            "in points."
        )
        yield table(["variants", *(f"{name}, ±{points} points" for name in varying)], changes)
