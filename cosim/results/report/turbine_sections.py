"""The report's sections on a turbine's extremes, lidar faults and spectra."""

from collections.abc import Iterator
from typing import Any

from cosim.results.analysis.comparison import compare, pair_runs
from cosim.results.analysis.extremes import describe
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import figures, verdict
from cosim.results.report.html import (
    Markup,
    change_cell,
    change_matrix,
    gallery,
    legend,
    note,
    table,
    tag,
    titled,
)
from cosim.results.report.traces import pairings, typical

_SCOPE = (
    "Extremes are characteristic values: the mean over seeds, in the worst condition of a load "
    "case. They include no load factor and no extrapolation to 50 years. The load cases follow "
    "open implementations of IEC 61400-1; this is no certification."
)
OPEN_TABLES = 2


def _added_stages(variant: dict[str, Any], other: dict[str, Any]) -> list[str]:
    """The stages by which `variant` exceeds `other`, if they differ in nothing else."""
    if not (variant["lidar"] and other["lidar"]):
        return []
    chain, fewer = variant["lidar"]["chain"], other["lidar"]["chain"]
    same = (
        variant
        | {"lidar": variant["lidar"] | {"chain": [stage for stage in chain if stage in fewer]}}
        == other
    )
    return [next(iter(stage)) for stage in chain if stage not in fewer] if same else []


def stage_costs(analysis: Analysis, results: Results) -> Iterator[Markup]:
    blocks, metrics = [], [metric for metric in results.headline if metric in analysis.metrics]
    for name, variant in analysis.variants.items():
        shorter = [(_added_stages(variant, x), other) for other, x in analysis.variants.items()]
        added, other = min((x for x in shorter if x[0]), key=lambda x: len(x[0]), default=([], ""))
        if added:
            runs = analysis.runs[analysis.runs.variant.isin([name, other])]
            pairs = pair_runs(runs, analysis.keys, metrics, other)
            changes = compare(pairs, analysis.keys, analysis.statistics)
            blocks += [
                (f"{name} against {other}, {label}", rows)
                for _, label, rows in verdict.blocks(changes, metrics)
            ]
    if blocks:
        yield tag("h2", "The cost of lidar faults and added stages")
        yield note(
            "Each variant against the one that differs from it only by a shorter lidar chain."
        )
        yield change_matrix(blocks, "change, %")


def extremes_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    blocks, reference = verdict.blocks(results.extremes, verdict.EXTREMES), analysis.baseline
    if blocks:
        yield from (tag("h2", "Extremes"), note(_SCOPE))
    for variant in dict.fromkeys(name for name, _, _ in blocks):
        heading = ["metric", "unit", reference, variant, "change, %"]
        lines = (
            [
                ", ".join(filter(None, (label, x.metric))),
                *(x.unit, verdict.number(x.baseline), verdict.number(x.value)),
                *(change_cell(x), x.baseline_at, x.value_at),
            ]
            for name, label, rows in blocks
            if name == variant
            for x in rows.itertuples()
        )
        values = table([*heading, f"worst for {reference}", f"worst for {variant}"], lines)
        yield from titled(
            f"{variant} against {reference}", [values], fold=len(blocks) > OPEN_TABLES
        )


def spectra_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    """Of one condition in turbulence, since spectra say nothing of a gust."""
    turbulent = set(analysis.runs.dropna(subset="sigma_1").name)
    every = [each for each in pairings(analysis) if turbulent & {*each.runs.values()}]
    if not every:
        return
    example = typical(every, analysis)
    rows = figures.rows_at(results.spectra, example.unseeded)
    colours = figures.colours_for(list(analysis.variants))
    yield tag("h2", "Spectra")
    yield note(
        f"At {describe(example.unseeded)}, as means over the seeds. "
        "spectra.csv has every condition."
    )
    yield legend({name: colours[name] for name in rows.variant.unique()})
    caption = "Coherence of lidar and rotor"
    yield gallery(
        [
            figures.spectrum(rows, "coherence_REWS", caption, "squared coherence", colours),
            *(
                figures.spectrum(rows, f"psd_{x}", x, f"({analysis.units.get(x)})²/Hz", colours)
                for x in figures.SPECTRA
            ),
        ]
    )
