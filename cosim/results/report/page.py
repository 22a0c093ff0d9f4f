"""`report.html`: one page that needs no other file, and no network."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import pandas as pd
import yaml
from markupsafe import Markup

from cosim.results.analysis.absolute_changes import with_absolute
from cosim.results.analysis.comparison import pair_runs
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.folder import COLLECTED
from cosim.results.report.accuracy_sections import AccuracySections
from cosim.results.report.changes_section import changes_section
from cosim.results.report.completeness_section import completeness_section
from cosim.results.report.components.frame import page
from cosim.results.report.components.markup import (
    folded,
    tag,
    warnings,
)
from cosim.results.report.components.table import table
from cosim.results.report.confirmation_section import confirmation_section
from cosim.results.report.design_section import design_section, trips_section
from cosim.results.report.engine_agreement import engine_agreement
from cosim.results.report.explorer import Explorer
from cosim.results.report.extrapolation_section import extrapolation_section
from cosim.results.report.lidar_section import lidar_section
from cosim.results.report.lifetime_section import lifetime_section
from cosim.results.report.links import linked_runs, run_link
from cosim.results.report.motion_section import motion_section
from cosim.results.report.sections_section import sections_section
from cosim.results.report.turbine_sections import extremes_section, spectra_section, stage_costs
from cosim.results.report.verdict import engine_words
from cosim.results.report.verdict_section import verdict_section

DETAILS = (
    completeness_section,
    *(extrapolation_section, sections_section, trips_section, lifetime_section, stage_costs),
    *(changes_section, extremes_section, spectra_section, motion_section),
)
"""Of a turbine. They follow its answers, the warnings and the time series."""
PAGE_BYTES = 4_900_000
"""The time series get what the rest of the page leaves of this."""
LEAST_ROOM = 3_000_000
"""Bytes for the time series and their library, however long the rest is."""
NAMED_ROOM = 10_000_000
"""The same, for runs that the user asks for by name."""
OPEN_ROWS = 10


def _yaml(value: Any) -> Markup:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    text = yaml.dump(
        value, None, dumper, sort_keys=False, allow_unicode=True, default_flow_style=None
    )
    return tag("pre", text)


def _listed(heading: list[str], rows: list[list[Any]]) -> Markup:
    listing = table(heading, rows, "text")
    return listing if len(rows) <= OPEN_ROWS else folded(f"All {len(rows):,} runs", listing)


def _breaches(runs: pd.DataFrame) -> Iterator[Markup]:
    breached = runs[runs.breaches != ""]
    if len(breached):
        yield tag("h2", "Runs that cannot be trusted")
        yield from warnings(
            [
                f"{len(breached)} of {len(runs)} runs broke a check that any right run passes. "
                "Their numbers are in every table and figure below."
            ]
        )
        rows = [[run_link(run.name), run.breaches] for run in breached.itertuples()]
        yield _listed(["run", "breach"], rows)


def _warnings(results: Results) -> Iterator[Markup]:
    if results.warnings:
        yield from (tag("h2", "Warnings"), *warnings(results.warnings))
    if len(failed := results.runs[results.runs.status != "ok"]):
        yield tag("h2", "Failed runs")
        yield _listed(["run", "reason"], failed[["name", "reason"]].to_numpy().tolist())


def settings_section(manifest: dict[str, Any]) -> Iterator[Markup]:
    yield tag("h2", "Settings and versions")
    yield tag(
        "p",
        "The outputs that runs.csv names were collected with the keys below."
        if COLLECTED in manifest
        else "Save this as a case file and run it with these versions to get the same numbers.",
    )
    yield _yaml(manifest["case"])
    yield folded("Versions", table(["part", "version"], manifest["versions"].items(), "text"))
    every = _yaml(manifest["variants"]), _yaml({"statistics": manifest["statistics"]})
    yield folded("Every setting, defaults included", *every)
    if manifest["files"]:
        files = ((digest[:16], path) for path, digest in manifest["files"].items())
        yield folded("Input files", table(["SHA-256", "file"], files, "text"))


def _summary(analysis: Analysis, results: Results) -> str:
    runs, turbine = results.runs, analysis.variants[analysis.baseline]["turbine"]
    engines = dict.fromkeys(
        run.get("engine") or next(iter(analysis.variants[run["variant"]]["engine"]))
        for run in analysis.manifest["runs"]
    )
    models = " and ".join(engine_words(engine, analysis.manifest) for engine in engines)
    count = len(results.warnings)
    return (
        f"{turbine or 'A lidar'} on {models}; "
        f"{(runs.status == 'ok').sum():,} of {len(runs):,} runs finished, with "
        f"{count or 'no'} warning{'s' * (count != 1)}."
    )


def _with_absolute(analysis: Analysis, results: Results) -> Results:
    """Its tables of changes, with the absolute ones that stand in on a base near zero."""
    further = results.comparison_against
    rivals = [
        with_absolute(rows, pair_runs(analysis.runs, analysis.keys, [*analysis.metrics], other))
        for other, rows in further.groupby("against", sort=False)
    ]
    others = "lifetime", "lifetime_against", "extremes", "extremes_against"
    return replace(
        results,
        comparison=with_absolute(results.comparison, analysis.pairs),
        comparison_against=pd.concat(rivals or [further]),
        **{name: with_absolute(getattr(results, name)) for name in others},
    )


def render(analysis: Analysis, results: Results, traces: Sequence[str] = ()) -> str:
    """`traces` names the only runs whose time series to hold, with those on the same wind."""
    results = _with_absolute(analysis, results)
    lead, details = [*_breaches(results.runs), *engine_agreement(analysis)], list[Markup]()
    turbine = analysis.variants[analysis.baseline]["turbine"]
    if turbine:
        verdict = verdict_section(analysis, results)
        design = [*design_section(analysis, results), *confirmation_section(results)]
        lead += [*verdict, *design] if len(results.lifetime) else [*design, *verdict]
        details += (block for section in DETAILS for block in section(analysis, results))
    if not turbine or not analysis.periods.empty:
        accuracy = AccuracySections(analysis, results)
        lead += accuracy.ranking()
        details += accuracy.details()
    lead += _warnings(results)
    details += [*lidar_section(analysis, results), *settings_section(analysis.manifest)]
    name, summary = analysis.manifest["name"], _summary(analysis, results)
    around = len(page(name, summary, [*lead, *details]).encode())
    room = NAMED_ROOM if traces else max(PAGE_BYTES - around, LEAST_ROOM)
    explorer = Explorer(analysis, room, linked_runs([*lead, *details]), traces)
    blocks = [*lead, *explorer.section(), *details]
    return page(name, summary, blocks, explorer.scripts(), analysis.statistics.convention)
