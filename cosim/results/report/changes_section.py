"""The report's section on the changes in each condition, where there are too many to lead with."""

from collections import defaultdict
from collections.abc import Iterator

import pandas as pd
from markupsafe import Markup

from cosim.case.axes import SEA_SHARE, describe
from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import figures, verdict
from cosim.results.report.change_cells import KEY, change_matrix
from cosim.results.report.components.figure import gallery
from cosim.results.report.components.markup import (
    note,
    tag,
    titled,
)
from cosim.results.report.verdict_section import FEW

FAMILIES = 3
"""The most load cases, or families of conditions, that get figures."""
OPEN_ROWS, MOST_ROWS = 24, 1000
"""Of all the tables together: those that are shown unfolded, and those that the page holds."""


def _family(rows: pd.DataFrame, results: Results, colours: figures.Colours) -> Markup:
    reference = results.variants[0]
    if rows.wind_speed.nunique() == 1:
        caption = f"Change against {reference} at {rows.wind_speed.iloc[0]:g} m/s"
        return gallery([figures.intervals(rows, caption, colours)], "thirds")
    return gallery(
        figures.changes(rows[rows.metric == name], f"{words} against {reference}", colours)
        for name, words in results.headline.items()
        if name in set(rows.metric)
    )


def _in_commonest_seas(table: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """A scatter diagram's seas differ between the wind speeds, so one of each makes a curve."""
    sea = [key for key in keys if key.startswith(("sea_", "wave_"))]
    others = [key for key in keys if key not in sea]
    ranked = table.sort_values(SEA_SHARE.name, ascending=False, kind="stable")
    return table.merge(ranked.drop_duplicates(others)[keys])


def _figures(analysis: Analysis, results: Results) -> Iterator[Markup]:
    colours = figures.colours_for(list(analysis.variants))
    table = results.comparison[results.comparison.metric.isin(results.headline)]
    apart = [key for key in analysis.keys if key != "wind_speed"]
    if SEA_SHARE.name in apart:
        table = _in_commonest_seas(table, analysis.keys)
        apart = [key for key in apart if not key.startswith(("sea_", "wave_"))]
        yield note("The figures show the commonest sea of each wind speed, and the tables all.")
    apart = ["dlc"] if "dlc" in apart and table.dlc.nunique() > 1 else apart
    families = list(by_condition(table, apart)) if apart else [({}, table)]
    # Normal operation first: a standard deviation says little of a gust or a stop.
    normal = set(analysis.runs[analysis.in_normal_turbulence].get("dlc", ()))
    families.sort(key=lambda family: family[0].get("dlc") not in normal)
    for place, (condition, rows) in enumerate(families[:FAMILIES]):
        title, drawn = describe(condition), _family(rows, results, colours)
        yield from titled(title, [drawn], fold=place > 0)
    if len(families) > FAMILIES:
        yield note(f"Only {FAMILIES} of {len(families)} sets of conditions are drawn.")


def changes_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    comparisons = verdict.by_conditions(results)
    few = len({each.label for each in comparisons}) <= FEW
    if results.comparison.empty or (few and results.lifetime.empty):
        return
    yield tag("h2", "Changes in each condition")
    yield from _figures(analysis, results)
    tables = defaultdict(list)
    for each in comparisons:
        tables[each.title].append((each.label, each.rows))
    for title, rows in tables.items():
        held = rows[: max(MOST_ROWS // len(tables), 1)]
        matrix = change_matrix(held, "condition")
        count = f"the first {len(held)} of " * (len(held) < len(rows)) + str(len(rows))
        heading = f"{title}, in {count} conditions"
        yield from titled(heading, [matrix], fold=len(comparisons) > OPEN_ROWS)
    yield note(f"{KEY} comparison.csv has every metric of every condition.")
