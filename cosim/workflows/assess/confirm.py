"""Repeats a few conditions of the tuned case on OpenFAST, and on the twin in the same wind."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.case.plan import Plan, make_plan
from cosim.case.source import Source
from cosim.results.analysis.results import Results
from cosim.workflows.assess.studies import with_rivals_only
from cosim.workflows.assess.table import lifetimes

ENGINES = {"openfast": "openfast", "twin": "reduced"}
SPEEDS = 4


def plans(source: Source, content: dict[str, Any], seeds: int) -> dict[str, Plan]:
    """Evenly spaced speeds from the second on, which is where the damage is done."""
    every = sorted(content["wind"]["speed"])
    speeds = every[len(every) > SPEEDS :: max(len(every) // (SPEEDS + 1), 1)][:SPEEDS]
    content = with_rivals_only(content) | {
        "wind": content["wind"] | {"speed": speeds, "seeds": seeds}
    }
    return {
        name: make_plan(source.derive(content | {"engine": engine}, "--confirm"))
        for name, engine in ENGINES.items()
    }


def confirmation(
    planned: dict[str, Plan], folder: Path, run: Callable[[Plan, Path], Results]
) -> tuple[pd.DataFrame, list[str]]:
    """The changes in % on each engine, weighted as in a life of those speeds; and warnings."""
    results = {name: run(plan, folder / name) for name, plan in planned.items()}
    keys = ["variant", "rival", "metric"]
    sides = {
        f"{name}_pct": lifetimes(each).groupby(keys, sort=False).change_pct.mean()
        for name, each in results.items()
    }
    table = pd.DataFrame(sides).reset_index()
    table["gap"] = table.twin_pct - table.openfast_pct
    runs = results["openfast"].runs
    failed = int((runs.status != "ok").sum())
    return table, [f"{failed} runs on OpenFAST failed. See {folder / 'openfast'}."] * bool(failed)
