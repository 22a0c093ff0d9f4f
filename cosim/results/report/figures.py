"""Figures of a campaign. A `draw_` function serves both the report and `cosim.plot`."""

import itertools
import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, NullLocator

from cosim.results.analysis.headline import short_words
from cosim.results.report.change_axis import compress
from cosim.results.report.components.figure import figure, keys
from cosim.results.report.terms import meaning
from cosim.results.report.verdict import doubts

SPECTRA = ("RotSpeed", "BldPitch1", "TwrBsMyt", "RootMyc1", "B1RootMyr", "PtfmPitch", "GenPwr")
LOSSES_BY = {"range_m": ("By gate", "range, m"), "beam": ("By beam", "beam")}
"""A figure's caption and the label of its axis."""
COLOURS = (
    "#6b7280",
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#cc79a7",
    "#e69f00",
    "#56b4e9",
    "#7b3294",
    "#000000",
)
Colours = dict[str, str]


def colours_for(variants: list[str]) -> Colours:
    return {name: COLOURS[index % len(COLOURS)] for index, name in enumerate(variants)}


def cause_colours() -> Iterator[str]:
    """For the causes of lost samples, unlike those of the first variants."""
    return itertools.cycle(("#8c510a", "#5ab4ac", "#762a83", "#d8b365", "#01665e", "#c2a5cf"))


def rows_at(table: pd.DataFrame, condition: Mapping[str, Any]) -> pd.DataFrame:
    """A key that does not apply to the condition is None."""
    for key, value in condition.items():
        table = table[table[key].isna() if value is None else table[key] == value]
    return table


def _reach(rows: pd.DataFrame) -> float:
    """Where intervals are cut off above. With few seeds one may run to millions of per cent."""
    return 100 + 2 * max([0.0, *rows.change_pct.dropna()])


def _top(rows: pd.DataFrame) -> float:
    return float(np.fmax(rows.change_pct, rows.ci_high.clip(upper=_reach(rows))).max())


def _in_per_cent(rows: pd.DataFrame) -> tuple[pd.DataFrame, str]:
    """Without the changes on a base near zero, and the remark below the figure."""
    drawn = rows.copy()
    drawn.loc[rows.near_zero, ["change_pct", "ci_low", "ci_high"]] = math.nan
    remarks = ["Bars are 95 % intervals."] * bool(drawn.ci_low.notna().any())
    if rows.near_zero.any():
        remarks.append("A change on a base near zero is not drawn; the table has it.")
    remarks += [f"Some are {word}; see the table." for word in doubts(rows)]
    return drawn, " ".join(remarks)


def draw_changes(axes: Axes, rows: pd.DataFrame, colours: Colours) -> None:
    """Of one metric, against wind speed."""
    axes.axhline(0, color="black", linewidth=0.8)
    groups = list(rows.groupby("variant", sort=False))
    spread, reach = max(np.ptp(rows.wind_speed), 2) * 0.012, _reach(rows)
    for index, (name, part) in enumerate(groups):
        x = part.wind_speed + spread * (index - (len(groups) - 1) / 2)
        style = "o-" if part.wind_speed.is_unique else "o"
        axes.plot(x, part.change_pct, style, color=colours[name], markersize=3.5, linewidth=1)
        high, cut = part.ci_high.clip(upper=reach), part.ci_high > reach
        axes.vlines(x, part.ci_low, high, color=colours[name], linewidth=1.5)
        if cut.any():
            axes.plot(x[cut], high[cut], "^", color=colours[name], markersize=4)
    speeds = rows.wind_speed.unique()
    axes.set_xlim(speeds.min() - 1, speeds.max() + 1)
    if len(speeds) <= 12:
        axes.set_xticks(speeds)
    compress(axes, "y", rows, _top(rows))


def changes(rows: pd.DataFrame, caption: str, colours: Colours) -> Markup:
    rows, remark = _in_per_cent(rows)
    draw, legend = partial(draw_changes, rows=rows, colours=colours), keys(colours, rows.variant)
    return figure(caption, "wind speed, m/s", "change, %", draw, legend, remark, plain=True)


def draw_intervals(axes: Axes, rows: pd.DataFrame, colours: Colours) -> None:
    """A line for each metric, and on it the variants side by side."""
    metrics, groups = list(rows.metric.unique()), list(rows.groupby("variant", sort=False))
    spread, reach = min(0.25, 0.75 / len(groups)), _reach(rows)
    for place in range(1, len(metrics)):
        axes.axhline(place - 0.5, color="#d5dae0", linewidth=0.6, zorder=0)
    axes.axvline(0, color="black", linewidth=0.8)
    for index, (name, part) in enumerate(groups):
        y = part.metric.map(metrics.index) + spread * (index - (len(groups) - 1) / 2)
        high, cut = part.ci_high.clip(upper=reach), part.ci_high > reach
        axes.hlines(y, part.ci_low, high, color=colours[name], linewidth=1.5)
        if cut.any():
            axes.plot(high[cut], y[cut], ">", color=colours[name], markersize=4)
        axes.plot(part.change_pct, y, "o", color=colours[name], markersize=4)
    words = (short_words(name, name).replace(", h", ",\nh").replace("$", "") for name in metrics)
    axes.set_yticks(range(len(metrics)), list(words))
    axes.set_ylim(len(metrics) - 0.5, -0.5)
    axes.grid(axis="y", visible=False)
    axes.tick_params(axis="y", length=0)
    compress(axes, "x", rows, _top(rows))


def intervals_height(rows: pd.DataFrame) -> float:
    """Inches."""
    return 0.6 + rows.metric.nunique() * max(0.27, 0.1 + 0.075 * rows.variant.nunique())


def intervals(rows: pd.DataFrame, caption: str, colours: Colours) -> Markup:
    """`rows` have `variant`, `metric`, `change_pct`, `ci_low`, `ci_high` and `near_zero`."""
    rows, remark = _in_per_cent(rows)
    draw, legend = partial(draw_intervals, rows=rows, colours=colours), keys(colours, rows.variant)
    return figure(caption, "change, %", "", draw, legend, remark, listing=intervals_height(rows))


def draw_losses(axes: Axes, lost: pd.DataFrame, colours: Colours) -> None:
    """`lost` has a row for each beam or gate, and a column for each cause."""
    places, below = np.arange(len(lost)), np.zeros(len(lost))
    for cause in lost:
        axes.bar(places, lost[cause].fillna(0), bottom=below, color=colours[cause])
        below += lost[cause].fillna(0).to_numpy()
    step = math.ceil(len(lost) / 8)
    axes.set_xticks(places[::step], [f"{value:.0f}" for value in lost.index[::step]])
    axes.yaxis.set_major_locator(MaxNLocator(5))
    axes.grid(axis="x", visible=False)


def _power_of_ten(value: float, position: object) -> str:
    """As plain text, since typesetting it takes longer than all else in the picture."""
    if 1e-3 <= value <= 1e3 or not (exponent := math.log10(value)).is_integer():
        return f"{value:g}"
    return "10" + f"{exponent:.0f}".translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def draw_spectrum(axes: Axes, rows: pd.DataFrame, column: str, colours: Colours) -> None:
    coherence = column.startswith("coherence")
    shown = rows[rows.frequency_hz <= (0.5 if coherence else 3)]
    for name, part in shown.groupby("variant", sort=False):
        axes.plot(part.frequency_hz, part[column], color=colours[name], linewidth=1)
    axes.set_xscale("log")
    axes.xaxis.set_major_formatter(_power_of_ten)
    if coherence:
        axes.set_ylim(0, 1.02)
    else:
        axes.set_yscale("log")
        axes.yaxis.set_major_formatter(_power_of_ten)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_minor_locator(NullLocator())


def has_spectrum(rows: pd.DataFrame, column: str) -> bool:
    return column in rows and bool((rows[column] > 0).any())


def spectrum(rows: pd.DataFrame, column: str, where: str, unit: str, colours: Colours) -> Markup:
    """`where` is the condition, in words."""
    if not has_spectrum(rows, column):
        return Markup()
    kind, _, channel = column.partition("_")
    subject = f"{channel} ({meaning(channel)})" if meaning(channel) else channel
    caption = f"{subject if kind == 'psd' else 'Coherence of lidar and rotor'} at {where}"
    draw = partial(draw_spectrum, rows=rows, column=column, colours=colours)
    legend = keys(colours, rows.variant[rows[column] > 0])
    return figure(caption, "frequency, Hz", unit, draw, legend, plain=True)
