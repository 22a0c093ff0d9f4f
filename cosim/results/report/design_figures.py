"""The figures of design loads."""

import numpy as np
import pandas as pd
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, NullLocator

from cosim.results.analysis.extrapolation import FEWEST_SEEDS, PROBABILITY, Extrapolation
from cosim.results.report.components.figure import Key, figure, keys
from cosim.results.report.figures import Colours


def scaled(unit: str) -> tuple[float, str]:
    """A divisor, and the unit that it gives."""
    return (1e3, "MN·m") if unit.startswith("kN") and unit.endswith("m") else (1.0, unit)


def load_case_bars(
    rows: pd.DataFrame, load_cases: list[str], caption: str, colours: Colours
) -> Markup:
    """Of one channel and extreme. A load case without a bar has no value."""
    divisor, unit = scaled(rows.unit.iloc[0])

    def draw(axes: Axes) -> None:
        groups = [(name, own) for name in colours if len(own := rows[rows.variant == name])]
        width = 0.8 / len(groups)
        for index, (name, own) in enumerate(groups):
            places = np.array([load_cases.index(x) for x in own.dlc]) + width * (index + 0.5) - 0.4
            values = own.design.to_numpy() / divisor
            hatches = ["" if whole else "////" for whole in own.complete]
            axes.bar(places, values, width, color=colours[name], hatch=hatches, ec="white", lw=0)
            worst = values.argmax() if own.extreme.iloc[0] == "max" else values.argmin()
            axes.axhline(values[worst], color=colours[name], linewidth=0.7, linestyle="--")
            top = max(values[worst], 0) + 0.05 * rows.design.abs().max() / divisor
            axes.plot(places[worst], top, "v", color=colours[name], markersize=6, mec="black")
        axes.set_xticks(range(len(load_cases)), load_cases, fontsize=8)
        axes.set_xlim(-0.6, len(load_cases) - 0.4)
        axes.grid(axis="x", visible=False)

    legend = [
        *keys(colours, rows.variant, "bar"),
        Key("driving load case", mark="triangle"),
        Key("its design value", mark="dashed"),
        *[Key("incomplete", mark="hatched")] * (not rows.complete.all()),
    ]
    return figure(caption, "load case", f"design value, {unit}", draw, legend, wide=True)


def fit_plot(
    fits: dict[str, Extrapolation], sign: int, caption: str, unit: str, colours: Colours
) -> Markup:
    """By variant. `sign` is −1 where the fits are of minima."""
    divisor, unit = scaled(unit)
    factor = sign / divisor

    def draw(axes: Axes) -> None:
        for index, (name, fit) in enumerate(fits.items()):
            line, colour = np.linspace(fit.peaks[-1], fit.value, 100), colours[name]
            axes.plot(factor * fit.peaks, fit.counted, ".", color=colour, markersize=3)
            axes.plot(factor * line, fit.exceedances(line), color=colour, linewidth=1)
            level = PROBABILITY * 0.6 ** (4 * index / max(len(fits), 4))
            axes.plot(factor * np.array(fit.interval(0.95)), [level] * 2, color=colour, lw=1.5)
            axes.plot(factor * fit.value, level, "o", color=colour, markersize=4)
        axes.axhline(PROBABILITY, color="black", linewidth=0.6, linestyle="--")
        axes.set(yscale="log", ylim=(PROBABILITY / 12, 3))
        axes.yaxis.set_minor_locator(NullLocator())

    legend = [
        *keys(colours, fits),
        Key("peaks", mark="dot"),
        Key("once in 50 years", mark="dashed"),
    ]
    return figure(caption, unit, "exceedances in 10 min", draw, legend)


def convergence_plot(
    fits: dict[str, Extrapolation], sign: int, caption: str, unit: str, colours: Colours
) -> Markup:
    """The 50-year load from the first so many seeds, with its 90 % interval."""
    divisor, unit = scaled(unit)

    def draw(axes: Axes) -> None:
        for name, fit in fits.items():
            seeds = np.unique(np.linspace(FEWEST_SEEDS, fit.seeds, 10).round().astype(int))
            each = [(x.value, *x.interval(0.9)) for x in map(fit.of_first, seeds)]
            value, low, high = sign / divisor * np.array(each).T
            axes.plot(seeds, value, ".-", color=colours[name], linewidth=1)
            axes.fill_between(seeds, low, high, color=colours[name], alpha=0.12, linewidth=0)
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))

    legend = [*keys(colours, fits), Key("90 % interval", "lightgrey", "bar")]
    return figure(caption, "seeds at each wind speed", f"50-year load, {unit}", draw, legend)


def rose_plot(rows: pd.DataFrame, column: str, caption: str, colours: Colours) -> Markup:
    """Of one section. A direction about which the moment is always negative is drawn at zero."""
    divisor, unit = scaled(rows.unit.iloc[0])
    first, second = "yz" if rows.channel.iloc[0].startswith("LSS") else "xy"

    def draw(axes: Axes) -> None:
        for name, own in rows.groupby("variant", sort=False):
            size = own[column].clip(lower=0).to_numpy(float) / divisor
            points = size * np.exp(1j * np.radians(own.direction_deg.to_numpy(float)))
            points = np.append(points, points[0])
            axes.plot(points.real, points.imag, color=colours[name], linewidth=1)
        axes.plot(0, 0, "+", color="black")
        axes.set_aspect("equal", "datalim")

    labels = (f"about {axis}, {unit}" for axis in (first, second))
    return figure(caption, next(labels), next(labels), draw, keys(colours, rows.variant))
