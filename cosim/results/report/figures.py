"""The report's figures, each a small picture, so that they flow to any width of page."""

import math

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import NullLocator

from cosim.core.files.series import Series
from cosim.results.report.canvas import picture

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


def changes(rows: pd.DataFrame, caption: str, colours: Colours) -> str:
    def draw(axes: Axes) -> None:
        axes.axhline(0, color="black", linewidth=0.8)
        groups = list(rows.groupby("variant", sort=False))
        spread = max(np.ptp(rows.wind_speed), 2) * 0.012
        for index, (name, part) in enumerate(groups):
            x = part.wind_speed + spread * (index - (len(groups) - 1) / 2)
            axes.plot(
                x,
                part.change_pct,
                "o-" if part.wind_speed.is_unique else "o",
                color=colours[name],
                markersize=3.5,
                linewidth=1,
            )
            axes.vlines(x, part.ci_low, part.ci_high, color=colours[name], linewidth=1.5)
        speeds = rows.wind_speed.unique()
        axes.set_xlim(speeds.min() - 1, speeds.max() + 1)
        if len(speeds) <= 12:
            axes.set_xticks(speeds)

    return picture(caption, "wind speed, m/s", "change, %", draw, plain=True)


def time_series(runs: dict[str, Series], channel: str, colours: Colours, span: float) -> str:
    having = {name: series for name, series in runs.items() if channel in series.channels}

    def draw(axes: Axes) -> None:
        for name, series in having.items():
            shown = series.time <= series.time[0] + span
            if channel != "REWS":
                axes.plot(
                    series.time[shown], series[channel][shown], color=colours[name], linewidth=0.8
                )
                continue
            axes.plot(series.time[shown], series["REWS"][shown], color="black", linewidth=0.8)
            if "REWSValid" in series.channels:
                estimate = np.where(series["REWSValid"] > 0.5, series["REWSLidar"], np.nan)
                axes.plot(series.time[shown], estimate[shown], color=colours[name], linewidth=0.9)

    caption = "REWS: true in black, and the lidar's estimate" if channel == "REWS" else channel
    return (
        picture(
            caption,
            "time, s",
            next(iter(having.values())).units[channel],
            draw,
            wide=True,
            plain=True,
        )
        if having
        else ""
    )


def _power_of_ten(value: float, position: object) -> str:
    """As plain text, since typesetting it takes longer than all else in the picture."""
    if 1e-3 <= value <= 1e3 or not (exponent := math.log10(value)).is_integer():
        return f"{value:g}"
    return "10" + f"{exponent:.0f}".translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def spectrum(rows: pd.DataFrame, column: str, caption: str, unit: str, colours: Colours) -> str:
    if column not in rows or not (rows[column] > 0).any():
        return ""

    def draw(axes: Axes) -> None:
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

    return picture(caption, "frequency, Hz", unit, draw, plain=True)
