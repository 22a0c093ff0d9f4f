"""The report's section on the loads of each section: extreme matrices, roses and fatigue."""

from collections.abc import Iterator

import pandas as pd
from markupsafe import Markup

from cosim.results.analysis.load_tables.extreme_matrix import LOADS
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import figures
from cosim.results.report.components.figure import gallery
from cosim.results.report.components.markup import folded, note, tag
from cosim.results.report.components.table import number, table
from cosim.results.report.design_figures import rose_plot
from cosim.results.report.design_section import marked
from cosim.results.store import WORKBOOK

_ROSES = {"design": "design value", "del_1hz": "lifetime DEL"}


def _main(rows: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    """The gauges are left to the workbook."""
    groups = rows.groupby("section", sort=False)
    return ((name, own) for name, own in groups if name and "gauge" not in name)


def _matrix(rows: pd.DataFrame) -> Markup:
    loads = [name for name in LOADS if rows[name].notna().any()]
    return table(
        ["load", "variant", "DLC", *loads],
        (
            [f"{x.load} {x.extreme}", marked(x), x.dlc, *(number(getattr(x, y)) for y in loads)]
            for x in rows.itertuples()
        ),
    )


def _damage(rows: pd.DataFrame) -> Iterator[Markup]:
    yield tag("h3", f"Damage in {rows.design_life_years.iloc[0]:g} years, by the case's S-N curves")
    yield table(
        ["channel", "variant", "damage", "life, years", "factor on ranges", "time covered"],
        (
            [
                *(x.channel, marked(x), number(x.damage), number(x.life_years)),
                *(x.material_factor * x.consequence_factor, number(x.time_covered, ".0%")),
            ]
            for x in rows.itertuples()
        ),
    )


def sections_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    if results.design_loads.empty and results.fatigue.empty:
        return
    yield tag("h2", "Loads at each section")
    yield note(
        f"{WORKBOOK} has these tables for the gauges too, with the rainflow matrices. A rose "
        "shows the bending moment about each direction of the part's own frame. In a matrix, "
        "the other loads are those at the same instant, scaled and factored alike, in kN and kN·m."
    )
    colours = figures.colours_for(results.variants)
    yield gallery(
        (
            rose_plot(own, column, f"{name.capitalize()}, {words}", colours)
            for column, words in _ROSES.items()
            for name, own in _main(results.load_roses.dropna(subset=column))
        ),
        "thirds",
    )
    for name, rows in _main(results.extreme_matrix):
        yield folded(f"Extreme matrix: {name}", _matrix(rows))
    if len(damaged := results.fatigue.dropna(subset="damage")):
        yield from _damage(damaged)
