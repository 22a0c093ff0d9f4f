"""The report's table of the runs that each load case requires, beside those that it has."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
from markupsafe import Markup

from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report.components.markup import folded, note, tag
from cosim.results.report.components.table import Cell, table

_ASPECTS = {
    "speeds": "speeds, m/s",
    "seeds": "seeds",
    "yaw_errors": "yaw errors, °",
    "azimuths": "azimuths",
    "signs": "signs",
    "events": "events",
    "instants": "instants",
    "duration_s": "duration, s",
}


def _beside(required: Any, run: Any) -> Cell:
    """One value where the two agree."""
    wanted, had = (
        x if isinstance(x, str) else "" if pd.isna(x) else f"{x:.4g}" for x in (required, run)
    )
    shown: object = had
    if wanted not in ("", had):
        shown = Markup("{} {}").format(had or "none", tag("small", f"required: {wanted}"))
    return Cell(shown, {"required": required, "run": run})


def _tables(rows: pd.DataFrame) -> Iterator[Markup]:
    heading = ["DLC", "complete", "runs required", "done", "owed on OpenFAST", "owed"]
    lines = (
        [
            *(x.dlc, "yes" if x.complete else "no", x.runs_required, x.runs_done),
            *(x.owed_on_openfast, x.owed if x.runs_done else "all"),
        ]
        for x in rows.itertuples()
    )
    yield table(heading, lines, "text")
    details = (
        [row["dlc"], *(_beside(row[f"{x}_required"], row[f"{x}_run"]) for x in _ASPECTS)]
        for row in rows.to_dict("records")
    )
    yield folded("Required beside run", table(["DLC", *_ASPECTS.values()], details, "text"))


def completeness_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    if results.completeness.empty:
        return
    alike: dict[str, tuple[list[str], pd.DataFrame]] = {}
    for name, rows in results.completeness.groupby("variant", sort=False):
        alike.setdefault(rows.drop(columns="variant").to_csv(index=False), ([], rows))[0].append(
            name
        )
    yield tag("h2", "Completeness")
    for names, rows in alike.values():
        yield from [tag("h3", ", ".join(names))] * (len(alike) > 1)
        yield from _tables(rows)
    yield note(
        f"By the design basis '{analysis.statistics.design_basis}'. Other speeds will do if they "
        "are no further apart, and other instants and azimuths if they are as many. A run that "
        "failed or is too short does not count. Runs in deep stall are owed on OpenFAST, as "
        "the twin misses their vibration. completeness.csv has the same table."
        + (
            " Collected runs are only counted at each speed, under seeds; and without a turbine, "
            "their speeds are not checked."
        )
        * analysis.completeness.collected
    )
