"""The report's section on design loads: what drives each component, with and without the lidar."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
from markupsafe import Markup

from cosim.results.analysis.absolute_changes import with_absolute
from cosim.results.analysis.design_loads import components
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.folder import COLLECTED
from cosim.results.report import figures
from cosim.results.report.change_cells import CHANGE, change_cell, change_matrix
from cosim.results.report.components.figure import gallery
from cosim.results.report.components.markup import (
    folded,
    note,
    tag,
    warnings,
)
from cosim.results.report.components.table import missing, number, renamed, table
from cosim.results.report.design_figures import load_case_bars
from cosim.results.report.links import run_link

_BARS = (
    "A change is from the reference variant, with its 95 % interval where turbulence drives. Blue "
    "is a gain and orange a cost; one in brackets is within noise. For the tip clearance the "
    "lowest value drives, and the partial safety factor is on the blade's deflection. "
    "design_loads.csv has every channel with the others at that instant, and design_by_dlc.csv "
    "has every bar."
)
_RULES = {
    "extrapolated": "extrapolated to 50 years",
    "mean": "mean over seeds, in the worst condition",
    "upper-half": "mean of the worse half of the seeds, in the worst condition",
    "worst": "the worst run",
}
_NEVER = (
    "There is no load case for transport, ice or earthquakes. The load cases follow open "
    "implementations of IEC 61400-1; this is no certification."
)


def _changes(rows: pd.DataFrame, design_loads: pd.DataFrame) -> pd.DataFrame:
    """Of one component, each `against` a variant. Where a minimum drives, higher is better."""
    first = rows.iloc[0]
    own = design_loads[
        (design_loads.channel == first.channel) & (design_loads.extreme == first.extreme)
    ]
    baseline = rows.against.map(own.set_index("variant").design)
    better = 1 if first.extreme == "min" else -1
    return with_absolute(rows.assign(baseline=baseline, value=rows.design, better=better))


def _variant(name: str, complete: bool) -> str:
    return name + " (incomplete)" * (not complete)


def marked(row: Any) -> str:
    """A row's variant, with what is wrong with its value."""
    marks = {
        "incomplete": not row.complete,
        "doubtful fit": getattr(row, "poor_fit", ""),
        "twin unchecked": getattr(row, "unchecked", ""),
        f"without {row.freedoms_off}": row.freedoms_off,
    }
    own = ", ".join(words for words, applies in marks.items() if applies)
    return f"{row.variant} ({own})" if own else str(row.variant)


def _driving(results: Results, variants: list[str]) -> Markup:
    loads, reference = results.design_loads, results.variants[0]
    further = bool((loads.material_factor * loads.consequence_factor != 1).any())
    return table(
        [
            *("component", "variant", "design", CHANGE, "unit"),
            *("DLC", "characteristic", "factor"),
            *["with material and consequence"] * further,
            "driving run",
        ],
        (
            [
                *(name, marked(x), number(x.design)),
                missing("reference") if x.variant == reference else change_cell(x, x.better),
                *(x.unit, x.dlc, number(x.characteristic), x.factor),
                *[number(x.required)] * further,
                renamed(run_link(x.run, x.channel, text=x.condition.partition(",")[0]), x.run),
            ]
            for name, rows in components(loads)
            for x in _changes(rows.assign(metric=name, against=reference), loads).itertuples()
            if x.variant in variants
        ),
    )


def _against_others(results: Results) -> Iterator[Markup]:
    if found := list(components(results.design_loads_against)):
        changes = pd.concat(
            _changes(x.assign(metric=name), results.design_loads) for name, x in found
        )
        pairs = [
            (_variant(f"{variant} against {other}", rows.complete.all()), rows)
            for (variant, other), rows in changes.groupby(["variant", "against"], sort=False)
        ]
        yield tag("h3", "Against each variant's own rival")
        yield change_matrix(pairs, "comparison")


def _bars(analysis: Analysis, results: Results, variants: list[str]) -> Iterator[Markup]:
    every = figures.colours_for(results.variants)
    colours, load_cases = {name: every[name] for name in variants}, _load_cases(analysis)
    bars = (
        load_case_bars(own, load_cases, f"{name.capitalize()} ({own.channel.iloc[0]})", colours)
        for name, rows in components(results.design_by_dlc)
        if len(own := rows[rows.variant.isin(variants)])
    )
    yield gallery(bars, "wide")


def _load_cases(analysis: Analysis) -> list[str]:
    return sorted(set(analysis.design.runs.dlc))


def _left_out(analysis: Analysis, results: Results) -> Iterator[Markup]:
    yield tag("h3", "What is left out")
    items = [f"{name}: {'; '.join(gaps)}." for name, gaps in analysis.design.gaps.items() if gaps]
    items += analysis.completeness.warnings()
    if missing := results.design_loads.not_run.iloc[0]:
        items.insert(0, f"These load cases were not run, and may drive: {missing}.")
    if "1.1" in _load_cases(analysis) and not analysis.design.fits:
        items.append("DLC 1.1 is not extrapolated to 50 years.")
    if (results.design_loads.material_factor * results.design_loads.consequence_factor == 1).all():
        items.append("The case sets no factor for materials or for the consequences of failure.")
    if results.trips.empty and COLLECTED not in analysis.manifest:
        items.append("No run of normal operation had a supervisor, so its trips are not counted.")
    yield tag("ul", *(tag("li", text) for text in (*items, _NEVER)))


def _rules(results: Results) -> Markup:
    rows = results.design_by_dlc.drop_duplicates(["dlc", "rule"]).sort_values("dlc")
    lines = ([x.dlc, x.factor, _RULES[x.rule]] for x in rows.itertuples())
    return folded("Factors and rules", table(["DLC", "factor", "characteristic"], lines, "text"))


def design_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    names = [name for name in results.variants if name in analysis.design.gaps]
    if not names:
        return
    yield tag("h2", "Design loads")
    if results.design_loads.empty:
        yield from warnings(["There is no design value, since no run of a load case finished."])
        return
    if not results.design_loads.complete.all():
        yield from warnings(["Some design values are incomplete; see what is left out, below."])
    failed = [name for name in names[1:] if analysis.traits[name].get("lidar_fails")]
    sound = [name for name in names if name not in failed]
    yield _driving(results, sound)
    yield from _bars(analysis, results, sound)
    yield from (note(_BARS), _rules(results))
    yield from _against_others(results)
    if failed:
        yield tag("h3", "With the lidar failed")
        yield note("A design may not rely on the lidar, so it must bear the worse of both values.")
        yield _driving(results, [names[0], *failed])
        yield folded("By load case", *_bars(analysis, results, [names[0], *failed]))
    elif any(analysis.variants[name]["lidar"] for name in names):
        yield tag("h3", "With the lidar failed")
        yield note(
            "No variant has a failed lidar, so these values rely on it, which a design may not. "
            "Add a variant with a stage such as 'lost' in its lidar's chain."
        )
    yield from _left_out(analysis, results)


def trips_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    if results.trips.empty:
        return
    yield tag("h2", "Trips in normal operation")
    yield table(
        ["variant", "DLC", "runs", "trips", "a year", "at m/s"],
        (
            [*row[:4], number(row.a_year, ",.0f", "no lifetime"), row.wind_speeds]
            for row in results.trips.itertuples(index=False)
        ),
    )
    yield note(
        "Stops by the supervisor in runs that have no fault. The yearly rate weighs each wind "
        "speed's trips by its share of the time. A few hours of runs cannot show rare trips, so "
        "zero is no promise."
    )
