"""The report's section on a turbine's life: its figures, and the wind speeds that do the damage."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from markupsafe import Markup
from matplotlib.axes import Axes

from cosim.case.axes import SEA_SHARE, describe
from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import figures, verdict
from cosim.results.report.components.figure import figure, gallery, keys
from cosim.results.report.components.markup import (
    folded,
    note,
    tag,
)
from cosim.results.report.components.table import number, renamed, table
from cosim.results.report.value_tables import subject, value_table

FAMILIES = 6
"""The most lives that get figures of their damage."""


def _figures(analysis: Analysis, results: Results) -> Iterator[Markup]:
    further = results.lifetime_against.groupby("against", sort=False)
    tables = [(analysis.baseline, results.lifetime), *further]
    for variant in analysis.variants:
        for other, frame in tables:
            own = frame[frame.variant == variant].drop(columns="against", errors="ignore")
            lives = [
                verdict.Comparison(variant, other, label, rows)
                for _, label, rows in verdict.blocks(own, own.metric.unique())
            ]
            values = [
                block
                for each in lives
                for block in (tag("h4", each.label), value_table([each._replace(label="")]))
            ]
            if lives:
                yield folded(f"Every load of {subject(lives[0])}", *values)


def _bars(rows: pd.DataFrame, caption: str, colours: figures.Colours) -> Markup:
    def draw(axes: Axes) -> None:
        speeds = np.sort(rows.wind_speed.unique())
        groups = list(rows.groupby("variant", sort=False))
        width = 0.8 / len(groups)
        for index, (name, part) in enumerate(groups):
            places = np.searchsorted(speeds, part.wind_speed) + width * (index + 0.5) - 0.4
            axes.bar(places, part.of_reference_pct, width, color=colours[name])
        step = -(-len(speeds) // 16)
        axes.set_xticks(range(0, len(speeds), step), [f"{speed:g}" for speed in speeds[::step]])
        axes.grid(axis="x", visible=False)

    axes = "wind speed, m/s", "damage, % of the reference's"
    return figure(caption, *axes, draw, keys(colours, rows.variant, "bar"), wide=True)


def _shares(rows: pd.DataFrame) -> Markup:
    shares = rows.pivot_table("share_pct", "variant", "wind_speed", "sum", sort=False)
    time = rows.drop_duplicates("wind_speed").set_index("wind_speed").time_pct[shares.columns]
    lines: list[Any] = [("share of the time", *time), *shares.itertuples()]
    return table(
        [renamed("m/s", "share, %"), *(renamed(f"{x:g}", f"{x:g} m/s") for x in shares)],
        ([name, *(number(share, ".1f") for share in values)] for name, *values in lines),
        "grid",
    )


def _by_load_case(
    damage: pd.DataFrame, apart: list[str], words: dict[str, str]
) -> Iterator[Markup]:
    for condition, rows in list(by_condition(damage[damage.metric.isin(words)], apart))[:FAMILIES]:
        shares = rows.pivot_table("share_pct", ["metric", "variant"], "from_dlc", "sum", sort=False)
        yield tag("h3", f"Each load case's share of the damage in %, {describe(condition)}")
        yield table(
            ["load", "variant", *(f"DLC {dlc}" for dlc in shares)],
            (
                [words[metric], variant, *(number(share, ".2f") for share in values)]
                for (metric, variant), *values in shares.itertuples()
            ),
        )


def _damage(analysis: Analysis, results: Results) -> Iterator[Markup]:
    damage, words = results.damage, results.headline
    colours = figures.colours_for(list(analysis.variants))
    apart = [key for key in analysis.keys if key in damage and key != "wind_speed"]
    whole = damage.dlc.str.contains("+", regex=False, na=False) if "dlc" in damage else None
    if whole is not None and whole.any():
        yield from _by_load_case(damage[whole], apart, words)
        damage = damage[~whole]
    families = list(by_condition(damage, apart)) if apart else [({}, damage)]
    for condition, rows in families[:FAMILIES]:
        parts = {f"{words[x]} ({x})": rows[rows.metric == x] for x in words if x in {*rows.metric}}
        yield tag("h3", ", ".join(filter(None, ["Damage by wind speed", describe(condition)])))
        yield gallery((_bars(part, caption, colours) for caption, part in parts.items()), "wide")
        for caption, part in parts.items():
            yield folded(f"{caption}: each speed's share of a variant's damage, %", _shares(part))
    yield note(
        f"The bars of {analysis.baseline} add up to 100 %. Damage goes with the DEL to the power "
        "of the Wöhler exponent, so a tower DEL that is 16 % lower halves it. damage.csv has "
        "every load."
    )


def lifetime_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    if results.lifetime.empty and results.damage.empty:
        return
    statistics = analysis.statistics
    yield tag("h2", "Lifetime fatigue and energy")
    density = analysis.variants[analysis.baseline].get("air_density")
    air = f", in air of {density:g} kg/m³ for {analysis.baseline}" if density else ""
    yield note(f"{analysis.climate(analysis.baseline)}{air}. {statistics.convention}.")
    if SEA_SHARE.name in analysis.keys:
        yield note("The seas of each wind speed count by their shares in the scatter diagram.")
    if len(results.lifetime):
        yield note(
            f"The speeds that were run cover {results.lifetime.time_covered.min():.0%} of the "
            "time; the rest adds no damage and no energy. Starts, stops, faults and idling count "
            "only where a heading joins their load cases with a plus. While the lidar is "
            "unavailable, the variant that it is compared with applies. max_RotSpeed is the mean "
            "over seeds at the worst wind speed, and peak_RotSpeed the highest in any run."
        )
    yield from _figures(analysis, results)
    if len(results.damage):
        yield from _damage(analysis, results)
