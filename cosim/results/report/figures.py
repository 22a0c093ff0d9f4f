"""The report's figures, each a small picture, so that they flow to any width of page."""

import base64
import io
import warnings
from collections.abc import Callable
from html import escape

import matplotlib
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cosim.core.files.series import Series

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
_STYLE = {
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.formatter.useoffset": False,
    "grid.alpha": 0.25,
}
Colours = dict[str, str]


def colours_for(variants: list[str]) -> Colours:
    return {name: COLOURS[index % len(COLOURS)] for index, name in enumerate(variants)}


def picture(caption: str, x: str, y: str, draw: Callable[[Axes], None], wide: bool = False) -> str:
    """Users' words go in the HTML around a picture, never into it."""
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():  # type: ignore[arg-type]
        warnings.simplefilter("ignore")  # of empty or constant data, which the picture shows anyway
        figure = Figure(figsize=(6.0 if wide else 3.8, 2.5))
        figure.subplots_adjust(left=0.12 if wide else 0.19, right=0.97, bottom=0.18, top=0.96)
        axes = figure.subplots()
        axes.set(xlabel=x, ylabel=y.replace("$", ""))
        draw(axes)
        image = io.BytesIO()
        figure.savefig(image, format="png", dpi=150, metadata={"Software": None})
    data, caption = base64.b64encode(image.getvalue()).decode(), escape(caption)
    return (
        f'<figure><figcaption>{caption}</figcaption><img alt="{caption}" '
        f'src="data:image/png;base64,{data}"></figure>'
    )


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

    return picture(caption, "wind speed, m/s", "change, %", draw)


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
        picture(caption, "time, s", next(iter(having.values())).units[channel], draw, wide=True)
        if having
        else ""
    )


def spectrum(rows: pd.DataFrame, column: str, caption: str, unit: str, colours: Colours) -> str:
    if column not in rows or not (rows[column] > 0).any():
        return ""

    def draw(axes: Axes) -> None:
        coherence = column.startswith("coherence")
        shown = rows[rows.frequency_hz <= (0.5 if coherence else 3)]
        for name, part in shown.groupby("variant", sort=False):
            axes.plot(part.frequency_hz, part[column], color=colours[name], linewidth=1)
        axes.set_xscale("log")
        if coherence:
            axes.set_ylim(0, 1.02)
        else:
            axes.set_yscale("log")
        axes.minorticks_off()

    return picture(caption, "frequency, Hz", unit, draw)
