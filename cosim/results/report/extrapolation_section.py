"""The report's section on DLC 1.1's 50-year loads: the fits, and whether they have converged."""

from collections.abc import Iterator

from markupsafe import Markup

from cosim.results.analysis.characteristic import sign_of
from cosim.results.analysis.design_loads import components
from cosim.results.analysis.extrapolation import TOLERANCE
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import figures
from cosim.results.report.components.figure import gallery
from cosim.results.report.components.markup import folded, note, tag
from cosim.results.report.components.table import number, table
from cosim.results.report.design_figures import convergence_plot, fit_plot

_FITS = (
    "Dots are the highest one-minute peaks of all wind speeds, each weighted by the time at its "
    "speed, and lines are the tails fitted to them. The bars are 95 % intervals for the seeds' "
    "scatter alone. Nothing here shows that the tail keeps its shape for 50 years. Where the "
    "highest dots lie beyond the line, the value may be too mild."
)
_VALUES = (
    f"A fit has converged once its 90 % interval is within {100 * TOLERANCE:g} % of the load. "
    "The rule of wetb is 1.35 times the mean extreme at the worst speed. The tip clearance takes "
    "the deflection in high wind to be capped as at rated wind; extrapolation.csv has it uncapped."
)
_COLUMNS = {
    "characteristic": "50-year load",
    "low_50_years": "low",
    "high_50_years": "high",
    "design": "design",
    "wetb_design": "design by wetb",
}


def extrapolation_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    if not (found := list(components(results.extrapolation))):
        return
    colours, plots = figures.colours_for(results.variants), []
    for name, rows in found:
        first = rows.iloc[0]
        fits = {x: analysis.design.fits[x, first.channel, first.extreme] for x in rows.variant}
        plots.append((fits, sign_of(f"{first.extreme}_"), name.capitalize(), first.unit, colours))
    yield tag("h2", "DLC 1.1, extrapolated to the 50-year load")
    yield from (gallery((fit_plot(*each) for each in plots), "thirds"), note(_FITS))
    values = (
        [
            *(name, x["variant"], *(number(x[key]) for key in _COLUMNS)),
            *(x["unit"], x["poor_fit"] or "converged"),
        ]
        for name, rows in found
        for x in rows.to_dict("records")
    )
    yield table(["component", "variant", *_COLUMNS.values(), "unit", "fit"], values)
    yield note(_VALUES)
    yield folded("Convergence", gallery((convergence_plot(*each) for each in plots), "thirds"))
