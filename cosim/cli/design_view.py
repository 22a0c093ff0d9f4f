"""Design loads on screen."""

from cosim.cli.terminal import say, show_table
from cosim.results.analysis.design_loads import components
from cosim.results.analysis.results import Results
from cosim.results.report import verdict
from cosim.results.report.design_section import marked


def show_design_loads(results: Results) -> None:
    if results.design_loads.empty:
        return
    say("Design loads, and the load case that drives each", "bold")
    show_table(
        [
            *("component", "variant", "DLC", "unit", "characteristic", "factor", "design"),
            *("change %", "95 % interval"),
        ],
        (
            [
                *(name * (not place), marked(x), x.dlc),
                *(x.unit, verdict.number(x.characteristic), f"{x.factor:g}"),
                *(verdict.number(x.design), verdict.percent(x.change_pct), verdict.interval(x)),
            ]
            for name, rows in components(results.design_loads)
            for place, x in enumerate(rows.itertuples())
        ),
        words=4,
    )
    if missing := results.design_loads.not_run.iloc[0]:
        say(f"Not run, and so left out: {missing}.\n")
    if len(results.confirmation):
        _show_confirmation(results)


def _show_confirmation(results: Results) -> None:
    say("The driving runs on both engines", "bold")
    show_table(
        [
            *("component", "variant", "DLC", "unit", "twin", "OpenFAST", "difference %"),
            *("design", "confirmed"),
        ],
        (
            [
                *(name * (not place), x.variant, x.dlc, x.unit),
                *map(verdict.number, (x.twin, x.openfast)),
                verdict.percent(x.difference_pct),
                *map(verdict.number, (x.design, x.design_confirmed)),
            ]
            for name, rows in components(results.confirmation)
            for place, x in enumerate(rows.itertuples())
        ),
        words=4,
    )
