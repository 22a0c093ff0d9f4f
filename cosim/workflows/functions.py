"""The commands, for Python."""

import math
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.case.plan import make_plan
from cosim.case.source import CaseLike, Source
from cosim.case.statistics import Statistics
from cosim.core.errors import InputError
from cosim.core.settings import validate
from cosim.results.analysis.outputs import measure_files, short_files
from cosim.results.analysis.results import Results
from cosim.workflows import turbine_import
from cosim.workflows.assess import assess as assessing
from cosim.workflows.assess.assess import Assessment
from cosim.workflows.assess.setting import source_of
from cosim.workflows.campaign.campaign import report_again, results_folder, run_campaign
from cosim.workflows.export.controller.command import Export, export_controller
from cosim.workflows.linear.command import linear
from cosim.workflows.linear.findings import instabilities
from cosim.workflows.linear.loops import LinearLoop
from cosim.workflows.notices import PathLike, warn_of
from cosim.workflows.preview import preview as previewing
from cosim.workflows.replay.function import replay
from cosim.workflows.tuning.space import Space
from cosim.workflows.tuning.study import Study, run_study

__all__ = [
    "Assessment",
    "Export",
    "LinearLoop",
    "Results",
    "Study",
    "assess",
    "collect",
    "export",
    "fit",
    "import_deck",
    "linearize",
    "preview",
    "replay",
    "report",
    "run",
    "stats",
    "tune",
]


def _paths(given: PathLike | Iterable[PathLike]) -> list[Path]:
    return list(map(Path, [given] if isinstance(given, str | os.PathLike) else given))


def run(
    case: CaseLike,
    out: PathLike | None = None,
    *,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    overwrite: bool = False,
    confirm: bool = False,
) -> Results:
    """Runs a case: a file, the name of a shipped one, or a mapping with a case's keys.

    `overrides` maps dotted keys to values, as `--set` does. Runs already in `out` are reused.
    Bad input raises `InputError` before anything runs. A run that fails raises nothing: it is
    marked in `Results.runs`, with a warning. `confirm` repeats the runs that drive design values
    on OpenFAST, for `Results.confirmation`.
    """
    plan, notices = make_plan(Source(case, overrides)), list[str]()
    results = run_campaign(
        plan,
        results_folder(plan, out),
        jobs=jobs,
        scheduler=scheduler,
        overwrite=overwrite,
        notify=notices.append,
        confirm=confirm,
    )
    warn_of([*notices, *results.warnings])
    return results


def tune(
    case: CaseLike,
    out: PathLike | None = None,
    *,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    overwrite: bool = False,
) -> Study:
    """Does the study in a case's `tune` section. The arguments are those of `run`.

    A variant with no feasible candidate raises nothing: its winner is None, with a warning.
    """
    space, notices = Space(Source(case, overrides)), list[str]()
    study = run_study(
        space,
        results_folder(space.plan, out, "-study"),
        jobs=jobs,
        scheduler=scheduler,
        overwrite=overwrite,
        notify=notices.append,
    )
    warn_of([*notices, *study.warnings])
    return study


def assess(
    subject: CaseLike,
    out: PathLike | None = None,
    *,
    lidars: str | Sequence[str] = (),
    feedback: str | None = None,
    also: str | Sequence[str] = (),
    effort: str = "normal",
    confirm: bool = False,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    overwrite: bool = False,
) -> Assessment:
    """Finds what a lidar is worth on a turbine, a deck or a case, as `cosim assess` does."""
    notices = list[str]()
    found = assessing.assess(
        source_of(subject, overrides),
        None if out is None else Path(out),
        lidars=[lidars] if isinstance(lidars, str) else lidars,
        feedback=feedback,
        also=[also] if isinstance(also, str) else also,
        effort=effort,
        confirms=confirm,
        overwrite=overwrite,
        notify=notices.append,
        jobs=jobs,
        scheduler=scheduler,
    )
    warn_of([*notices, *found.warnings])
    return found


def report(
    folder: PathLike,
    *,
    statistics: Mapping[str, Any] | None = None,
    traces: str | Sequence[str] = (),
) -> Results:
    """Recomputes a folder's tables and report; `statistics` changes keys of that section.

    `traces` names the runs whose time series the page holds, with `*` for any part of a name.
    """
    named = [traces] if isinstance(traces, str) else traces
    results = report_again(Path(folder), dict(statistics or {}), named)
    warn_of(results.warnings)
    return results


def collect(
    table: PathLike,
    out: PathLike,
    *,
    overrides: Mapping[str, Any] | None = None,
    overwrite: bool = False,
) -> Results:
    """A results folder from the OpenFAST outputs that a table lists.

    Its columns are `file`, `variant`, `dlc`, `wind_speed` and `seed`. `overrides` may set
    `discard`, `turbine`, `turbine_class`, `rating`, `channels` and the keys of `statistics`. A file
    that cannot be read raises nothing: it is marked in `Results.runs`, with a warning.
    """
    from cosim.workflows.collect.collect import collect as gather

    results = gather(Path(table), Path(out), overrides or {}, overwrite=overwrite)
    warn_of(results.warnings)
    return results


def stats(
    files: PathLike | Iterable[PathLike],
    *,
    channels: Sequence[str] = (),
    discard: float = 0.0,
    statistics: Mapping[str, Any] | None = None,
) -> pd.DataFrame:
    """The metrics of OpenFAST outputs, a row a file, leaving out the first `discard` seconds.

    Raises `InputError`, naming them all, if any file is cut short, holds NaN or cannot be read.
    """
    chosen = validate(Statistics, dict(statistics or {}), Path(), lambda key: f"statistics {key}")
    rows = measure_files(_paths(files), chosen, channels, discard)
    if reasons := [row["reason"] for row in rows if row["status"] != "ok"]:
        raise InputError("\n".join(reasons))
    warn_of(short_files(rows))
    return pd.DataFrame(rows)


def linearize(
    case: CaseLike,
    out: PathLike | None = None,
    *,
    overrides: Mapping[str, Any] | None = None,
    measure: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> list[LinearLoop]:
    """The loop of each variant at each wind speed, with its margins, modes and linear systems.

    `out` gets a page and a table. With `measure`, every loop's response is measured by injecting a
    signal, as it is anyway where there is no linear model. An unstable loop gives a warning.
    """
    plan, folder = make_plan(Source(case, overrides)), None if out is None else Path(out)
    loops = linear(
        plan, folder, measure=measure, jobs=jobs, scheduler=scheduler, notify=lambda _: None
    )
    warn_of(instabilities(loops))
    return loops


def preview(
    case: CaseLike, *, overrides: Mapping[str, Any] | None = None, optimise: bool = False
) -> pd.DataFrame:
    """The predicted preview, a row a condition. Each cell of `spectra` is a frame of its own."""
    rows = previewing.preview(Source(case, overrides), optimise)
    warn_of(f"{previewing.label(row)}: {row['warning']}" for row in rows if row["warning"])
    return pd.DataFrame([row | {"spectra": pd.DataFrame(row["spectra"])} for row in rows])


def fit(
    records: PathLike | Iterable[PathLike],
    *,
    height: float,
    lidar: PathLike | Iterable[PathLike] | None = None,
    case: CaseLike | None = None,
    out: PathLike | None = None,
    overrides: Mapping[str, Any] | None = None,
) -> pd.DataFrame:
    """A site's turbulence from the records of a sonic at `height` m, a row a stability class.

    `lidar` gives the evolution time, and `case` describes that lidar. Keys of `overrides` that
    start with `sonic.` map and select the sonic's records; others change the case. `out` gets the
    site file, with its page beside it. A class that is not fitted has a `flag`, and a warning.
    """
    from cosim.workflows.fitting.fit import fit_site

    site = Path(out) if out else None
    found = fit_site(_paths(records), height, _paths(lidar or ()), case, overrides or {}, site)
    warn_of(found.warnings)
    return pd.DataFrame(found.rows).fillna(math.nan)


def export(
    case: CaseLike,
    out: PathLike,
    *,
    variant: str | None = None,
    target: str | None = None,
    step: float | None = None,
    overrides: Mapping[str, Any] | None = None,
    overwrite: bool = False,
) -> Export:
    """Writes a variant's controller as a Bladed-style library, with a deck for plain OpenFAST.

    `target` is a system such as `windows`, and `step` the seconds between the host's calls.
    """
    plan = make_plan(Source(case, overrides))
    made = export_controller(
        plan, variant, Path(out), target=target, step=step, overwrite=overwrite, notify=print
    )
    warn_of(made.warnings)
    return made


def import_deck(
    deck: PathLike, out: PathLike, *, overrides: Mapping[str, Any] | None = None
) -> None:
    """Derives a turbine folder from a `.fst`, and warns of what the twin lacks."""
    turbine = turbine_import.import_deck(Path(deck), Path(out), overrides or {})
    warn_of(
        f"The twin {verb} {'; '.join(names)}."
        for verb, names in (
            ("leaves out", turbine.left_out),
            ("cannot represent", turbine.unsupported),
        )
        if names
    )
