"""The report's table of the driving runs on both engines."""

from collections.abc import Iterator

from markupsafe import Markup

from cosim.results.analysis.design_loads import components
from cosim.results.analysis.results import Results
from cosim.results.report.components.markup import note, tag
from cosim.results.report.components.table import number, table


def confirmation_section(results: Results) -> Iterator[Markup]:
    if results.confirmation.empty:
        return
    yield tag("h2", "The driving runs on OpenFAST")
    yield table(
        [
            *("component", "variant", "DLC", "unit", "twin", "OpenFAST", "difference, %"),
            *("design", "design, confirmed"),
        ],
        (
            [
                *(name, x.variant, x.dlc, x.unit, number(x.twin, absent="not used")),
                *(number(x.openfast, absent=x.reason), number(x.difference_pct, "+.1f")),
                *(number(x.design), number(x.design_confirmed)),
            ]
            for name, rows in components(results.confirmation)
            for x in rows.itertuples()
        ),
    )
    yield note(
        "The extreme of each driving run on both engines, in the same wind, and the twin less "
        "OpenFAST. The confirmed design value moves by that difference, times the factor. It rests "
        "on one run, and on OpenFAST another may drive. confirmation.csv has every channel."
    )
