"""A study's `report.html`."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from cosim.case.tune import MAIN
from cosim.results.folder import REPORT
from cosim.results.report import figures, verdict
from cosim.results.report.canvas import picture
from cosim.results.report.frame import page
from cosim.results.report.html import (
    Markup,
    change_cell,
    gallery,
    legend,
    note,
    table,
    tag,
    warnings,
)
from cosim.results.report.page import settings_section
from cosim.results.store import Store
from cosim.workflows.tuning.findings import Study
from cosim.workflows.tuning.space import Space
from cosim.workflows.tuning.store import CHECK
from cosim.workflows.tuning.tables import BROKEN, HELD, MEAN
from cosim.workflows.tuning.trade import axis_limits, dots, trade_plots


class _Sections:
    def __init__(self, study: Study, space: Space) -> None:
        self.study, self.space, self.tune = study, space, space.tune
        colours = figures.colours_for(list(space.plan.variants))
        self.colours = {name: colours[name] for name in study.winners}
        self.ran = study.candidates.dropna(subset="objective_pct")

    def score(self, check: dict[str, Any]) -> Iterator[Markup]:
        assert self.study.check
        score = self.study.score
        model = verdict.engine_words(check["engine"], Store(self.study.check.folder).manifest())
        yield tag("h2", "The winners' score")
        yield note(
            f"On {model}, with seeds {', '.join(map(str, check['seeds']))}. "
            "Changes are in per cent, each above its 95 % interval; one in brackets is within "
            "noise. The search's own figure tends to flatter its winner."
        )
        conditions = sorted(dict.fromkeys(score.condition), key=lambda name: name == MEAN)
        for variant, rows in score.groupby("variant", sort=False):
            lines = []
            for metric, part in rows.groupby("metric", sort=False):
                cells = {row.condition: change_cell(row) for row in part.itertuples()}
                limit, verdicts = self.tune.limits.get(metric), set(part.verdict) - {""}
                worst = min(verdicts, key=lambda x: (x != BROKEN, x == HELD), default="")
                whole = len(part) == 1 or part.condition.iloc[-1] == MEAN
                lines.append(
                    [
                        metric,
                        *(cells.get(name, "") for name in conditions),
                        verdict.percent(part.search_pct.iloc[-1]) if whole else "",
                        limit or "the objective",
                        tag("span", worst, style={BROKEN: "fail", HELD: "pass"}.get(worst, "")),
                    ]
                )
            yield tag("h3", f"{variant} against {self.space.baseline}")
            yield table(["metric", *conditions, "mean in the search", "limit", ""], lines)
        link = Markup(f'<a href="{CHECK}/{REPORT}">the check\'s own report</a>')
        yield tag("p", "Every other metric is in ", link, ".")
        for name, results in self.study.scenarios.items():
            path = results.folder.relative_to(self.study.folder).as_posix()
            link = Markup(f'<a href="{path}/{REPORT}">a report of its own</a>')
            yield tag("p", f"The scenario '{name}' has ", link, ".")

    def winners(self) -> Iterator[Markup]:
        yield tag("h2", "Winners")
        found = [choice or {} for choice in self.study.winners.values()]
        yield table(
            ["parameter", "from", "to", *self.study.winners],
            (
                [key, f"{x.low:g}", f"{x.high:g}", *(choice.get(key, "") for choice in found)]
                for key, x in self.tune.parameters.items()
            ),
        )

    def _scatter(self, x: str, caption: str, label: str, limits: list[float]) -> str:
        def draw(axes: Axes) -> None:
            for name, rows in self.ran.groupby("variant", sort=False):
                dots(axes, rows, x, "objective_pct", self.colours[name])
            won = self.ran[self.ran.winner]
            axes.scatter(won[x], won.objective_pct, s=90, marker="*", color="black")
            for limit in limits:
                axes.axvline(limit, color="black", linewidth=0.8, linestyle="--")
            axes.set_xlim(axis_limits(self.ran[x], *limits, *won[x]))
            axes.set_ylim(axis_limits(self.ran.objective_pct, *won.objective_pct))

        return picture(caption, label, "objective, %", draw, plain=True)

    def prices(self) -> Iterator[Markup]:
        if not (plots := list(trade_plots(self.ran, self.colours))):
            return
        span = "over the lifetime" if self.space.has_lifetime(MAIN) else "as a mean of conditions"
        yield tag("h2", "Loads, energy and pitch travel")
        yield note(
            f"Each candidate's change {span}, on the search's seeds. The cross is "
            f"{self.space.baseline}, and stars are winners. A line joins the candidates that no "
            "other beats on both axes; hollow ones are infeasible."
        )
        yield legend(self.colours)
        yield gallery(plots)

    def trade_off(self) -> Iterator[Markup]:
        yield tag("h2", "The trade-off")
        yield note(
            f"Each candidate's mean change in {self.tune.objective}, on the search's seeds. "
            "Feasible candidates are filled, winners are stars, and limits are dashed. A hollow "
            "one within a limit may be too near it for the seeds' noise. Failed candidates and "
            "far outliers are not drawn."
        )
        yield legend(self.colours)
        pictures = [
            self._scatter(
                f"worst_{metric}_pct",
                metric,
                "change in the worst condition, %",
                [bound for bound in (limit.min_pct, limit.max_pct) if bound is not None],
            )
            for metric, limit in self.tune.limits.items()
        ]
        yield gallery([*pictures, self._scatter("candidate", "The search", "candidate", [])])

    def _effect(self, key: str, rows: pd.DataFrame) -> str:
        def draw(axes: Axes) -> None:
            for name, part in rows.groupby("variant", sort=False):
                axes.plot(part.value, part.objective_pct, color=self.colours[name], linewidth=1)
                dots(axes, part, "value", "objective_pct", self.colours[name])

        return picture(key, "value", "objective, %", draw, plain=True)

    def effects(self) -> Iterator[Markup]:
        effects = self.study.effects
        yield tag("h2", "Each parameter's effect")
        yield note(
            "One parameter moves, and the others stay at the best values known at the time; the "
            "winner may have come later. Constraints are given in their worst condition."
        )
        yield gallery(self._effect(*each) for each in effects.groupby("parameter", sort=False))
        yield table(
            ["parameter", "variant", "value", self.tune.objective, *self.tune.limits, ""],
            (
                [key, variant, f"{value:g}", *map(verdict.percent, changes), status]
                for variant, key, value, status, *changes in effects.itertuples(index=False)
            ),
        )

    def failures(self) -> Iterator[Markup]:
        failed = self.study.candidates[self.study.candidates.status == "failed"]
        if len(failed):
            columns = ["variant", "candidate", "reason"]
            yield tag("h2", "Candidates that failed")
            yield table(columns, failed[columns].to_numpy(), "text")


def render(study: Study, space: Space, manifest: dict[str, Any]) -> str:
    sections, tune, candidates = _Sections(study, space), space.tune, study.candidates
    summary = (
        f"A study to {'minimise' if tune.minimise else 'maximise'} {tune.objective}: "
        f"{(candidates.status == 'feasible').sum()} of {len(candidates)} candidates are feasible."
    )
    if any("del_" in metric for metric in (tune.objective, *tune.limits)):
        summary += f" {space.plan.statistics.convention}."
    body = warnings(study.warnings)
    if study.check:
        body += [*sections.score(manifest["check"]), *sections.winners()]
    if len(sections.ran):
        body += [*sections.prices(), *sections.trade_off(), *sections.effects()]
    return page(
        manifest["name"], summary, [*body, *sections.failures(), *settings_section(manifest)]
    )
