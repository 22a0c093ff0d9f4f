"""`report.html`: one page that needs no other file, and no network."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report.accuracy_sections import AccuracySections
from cosim.results.report.engine_agreement import engine_agreement
from cosim.results.report.html import Markup, note, table, tag, warnings
from cosim.results.report.turbine_sections import TurbineSections


def _yaml(value: Any) -> Markup:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    text = yaml.dump(
        value, None, dumper, sort_keys=False, allow_unicode=True, default_flow_style=None
    )
    return tag("pre", text)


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
        yield table(["run", "breach"], breached[["name", "breaches"]].to_numpy(), "text")


def _failures(runs: pd.DataFrame) -> Iterator[Markup]:
    failed = runs[runs.status != "ok"]
    yield tag("h2", "Failed runs")
    yield (
        table(["run", "reason"], failed[["name", "reason"]].to_numpy(), "text")
        if len(failed)
        else tag("p", "None.")
    )


def settings_section(manifest: dict[str, Any]) -> Iterator[Markup]:
    yield tag("h2", "Settings and versions")
    yield tag(
        "p", "Save this as a case file and run it with these versions to get the same numbers."
    )
    yield _yaml(manifest["case"])
    yield table(["part", "version"], manifest["versions"].items(), "text")
    yield tag(
        "details",
        tag("summary", "Every setting, defaults included"),
        _yaml(manifest["variants"]),
        _yaml({"statistics": manifest["statistics"]}),
    )
    if manifest["files"]:
        yield tag(
            "details",
            tag("summary", "Input files"),
            table(["SHA-256", "file"], ((d[:16], p) for p, d in manifest["files"].items()), "text"),
        )


def page(name: str, summary: str, sections: list[Markup]) -> str:
    head = tag(
        "head",
        Markup(
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width, '
            'initial-scale=1">'
        ),
        tag("title", name),
        tag("style", Markup(Path(__file__).with_name("style.css").read_text("utf-8"))),
    )
    body = tag("body", tag("h1", name), note(summary), *sections)
    return f'<!doctype html>\n<html lang="en">{head}{body}</html>\n'


def render(analysis: Analysis, results: Results) -> str:
    name, finished = analysis.manifest["name"], (results.runs.status == "ok").sum()
    first = analysis.variants[analysis.baseline]
    engines = " and ".join(
        dict.fromkeys(next(iter(each["engine"])) for each in analysis.variants.values())
    )
    sections = [*_breaches(results.runs), *engine_agreement(analysis)]
    if first["turbine"]:
        sections += TurbineSections(analysis, results)
    if not first["turbine"] or not analysis.periods.empty:
        sections += AccuracySections(analysis, results)
    summary = (
        f"{first['turbine'] or 'A lidar'} on the {engines} engine; {finished} of "
        f"{len(results.runs)} runs finished."
    )
    return page(
        name, summary, [*sections, *_failures(results.runs), *settings_section(analysis.manifest)]
    )
