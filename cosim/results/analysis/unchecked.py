"""Marks the peaks that the twin gave outside the range in which it was checked."""

from collections.abc import Callable, Mapping
from typing import Any

import pandas as pd

from cosim.core.files.series import Series
from cosim.results.analysis.design_loads import instant_of

Spans = list[dict[str, Any]]
"""Each has the time `from` which a run was outside that range, and `why`."""


def spans_of(derived: Mapping[str, Any]) -> Spans:
    engines = (values for label, values in derived.items() if label.startswith("engine "))
    return [span for values in engines for span in values.get("unchecked", ())]


def with_unchecked(
    table: pd.DataFrame, spans: Mapping[str, Spans], load: Callable[[str, str], Series]
) -> pd.DataFrame:
    """Of design values. `spans` are by run, and `load` gives a variant's run at its extremes."""
    marks = pd.Series("", table.index, object)
    for (name, variant), rows in table[table.run.isin(spans)].groupby(["run", "variant"]):
        series = load(name, variant)
        for row in rows.itertuples():
            time = series.time[instant_of(series, row.channel, row.extreme)]
            marks[row.Index] = " and ".join(x["why"] for x in spans[name] if x["from"] <= time)
    return table.assign(unchecked=marks)


def unchecked_warnings(design_loads: pd.DataFrame, runs: pd.DataFrame) -> list[str]:
    """Of design values where the case has any, and else of runs."""
    if len(design_loads):
        marked = design_loads[design_loads.unchecked != ""]
        return [
            f"{len(rows)} design values, marked 'unchecked' in design_loads.csv, peak in DLC "
            f"{', '.join(sorted(set(rows.dlc)))} at {why}, where the twin was not checked. "
            "--confirm repeats their runs on OpenFAST."
            for why, rows in marked.groupby("unchecked")
        ]
    counts = runs.unchecked.value_counts() if "unchecked" in runs else {}
    return [
        f"{count} of {len(runs)} runs reach {why}, where the twin was not checked. Confirm their "
        "peaks with 'engine: openfast'."
        for why, count in counts.items()
    ]
