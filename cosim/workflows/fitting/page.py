"""The page of measured and fitted spectra and coherence. It needs no other file."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from cosim.physics.site.evolution import EvolutionFit
from cosim.physics.site.mann_fit import MannFit
from cosim.results.report.canvas import picture
from cosim.results.report.figures import COLOURS
from cosim.results.report.html import Markup, gallery, note, table, tag, warnings
from cosim.results.report.page import page
from cosim.workflows.fitting.classes import StabilityClass

TITLE = "Turbulence at the site"
HEADINGS = {
    "share": "share",
    "periods": "periods",
    "wind_speed": "wind, m/s",
    "intensity": "intensity",
    "alpha_epsilon": "αε^(2/3)",
    "length_m": "L, m",
    "anisotropy": "Γ",
    "shear_slope": "slope",
    "evolution_time_s": "γ, s",
}
_ERRORS = {
    "alpha_epsilon": "alpha_epsilon_error",
    "length_m": "length_error_m",
    "anisotropy": "anisotropy_error",
    "evolution_time_s": "evolution_time_error_s",
}
_WAVENUMBER = "wavenumber, rad/m"


def cell(value: float | None, digits: int = 3) -> str:
    return "none" if value is None else f"{float(f'{value:.{digits}g}'):g}"


def _spectra(fit: MannFit) -> str:
    def draw(axes: Axes) -> None:
        for name, measured, fitted, colour in zip(
            ("uu", "vv", "ww", "uw"), fit.measured, fit.fitted, COLOURS[1:], strict=False
        ):
            axes.semilogx(fit.wavenumbers, measured, "o", color=colour, markersize=3)
            axes.plot(fit.wavenumbers, fitted, color=colour, label=name)
        axes.legend(frameon=False, ncols=2, fontsize=8, handlelength=1, columnspacing=0.8)

    return picture("Spectra, and Mann's fit", _WAVENUMBER, "f·S, m²/s²", draw)


def _tails(each: StabilityClass, fit: MannFit) -> str:
    def draw(axes: Axes) -> None:
        assert each.turbulence
        frequency, sigma = fit.wavenumbers * each.speed / math.tau, each.intensity * each.speed
        kaimal = frequency * each.turbulence.kaimal.parameters().spectra(
            frequency, each.speed, sigma
        )
        for name, measured, line, colour in zip(
            "uvw", fit.measured, kaimal, COLOURS[1:], strict=False
        ):
            axes.loglog(fit.wavenumbers, measured, "o", color=colour, markersize=3)
            axes.plot(fit.wavenumbers, line, color=colour, label=name)
        axes.legend(frameon=False, ncols=3, fontsize=8, handlelength=1, columnspacing=0.8)

    return picture("The same, and Kaimal's at the measured σ", _WAVENUMBER, "f·S, m²/s²", draw)


def _coherence(fit: EvolutionFit) -> str:
    def draw(axes: Axes) -> None:
        shown = np.unique(np.linspace(0, len(fit.distances) - 1, 3).round().astype(int))
        for n, colour in zip(shown, COLOURS[1:], strict=False):
            axes.semilogx(fit.wavenumbers, fit.measured[n], "o", color=colour, markersize=3)
            axes.plot(fit.wavenumbers, fit.fitted[n], color=colour, label=f"{fit.distances[n]:g} m")
        axes.set_ylim(0, 1.02)
        axes.legend(frameon=False, fontsize=8, handlelength=1)

    caption = f"Coherence between gates, and γ = {fit.time:.0f} s"
    return picture(caption, _WAVENUMBER, "squared coherence", draw)


def _section(each: StabilityClass) -> Iterator[Markup]:
    low, high = each.limits
    yield tag("h2", each.name.capitalize())
    yield note(
        f"z/L_O from {low:g} to {high:g}; {len(each.periods)} periods of the sonic, and "
        f"{len(each.lidar_periods)} of the lidar."
    )
    yield from warnings(f"{flag[0].upper()}{flag[1:]}." for flag in each.flags)
    figures = [_spectra(each.mann)] if each.mann else []
    figures += [_tails(each, each.mann)] if each.mann and each.turbulence else []
    yield gallery([*figures, *([_coherence(each.evolution)] if each.evolution else [])], "thirds")


def _with_error(row: dict[str, Any], key: str) -> Markup:
    error = row.get(_ERRORS.get(key, ""))
    return tag("span", cell(row[key]), *([tag("small", f"± {cell(error, 2)}")] if error else []))


def render(classes: list[StabilityClass], summary: str, notes: list[str]) -> str:
    rows = [each.row() for each in classes]
    lines = ([row["stability"], *(_with_error(row, key) for key in HEADINGS)] for row in rows)
    return page(
        TITLE,
        summary,
        [
            *warnings(notes),
            table(["class", *HEADINGS.values()], lines),
            note(
                "Each ± is one standard error, from the scatter among the periods. In the figures, "
                "dots are measured and lines are the models."
            ),
            *(part for each in classes for part in _section(each)),
        ],
    )
