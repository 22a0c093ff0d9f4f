"""An assessment's `report.html`."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from markupsafe import Markup
from matplotlib.axes import Axes

from cosim.results.folder import REPORT
from cosim.results.report import figures, verdict
from cosim.results.report.change_cells import change_cell
from cosim.results.report.components.figure import figure, gallery, keys
from cosim.results.report.components.frame import page
from cosim.results.report.components.markup import folded, note, tag, warnings
from cosim.results.report.components.table import missing, number, table
from cosim.results.report.page import settings_section
from cosim.workflows.assess.content import Content
from cosim.workflows.assess.setting import FB
from cosim.workflows.assess.studies import BOUND, FB_BEST, FF_BEST
from cosim.workflows.assess.table import A_BOUND, MODULUS, SCORE
from cosim.workflows.linear import findings
from cosim.workflows.linear.command import PAGE
from cosim.workflows.tuning.store import CHECK
from cosim.workflows.tuning.tables import BROKEN, HELD


def _link(path: str, text: str) -> Markup:
    return tag("a", text, href=quote(path))


def _named(variant: str) -> str:
    return f"{variant} (a bound)" if variant == BOUND else variant


def _changes(content: Content) -> Iterator[Markup]:
    runs, metrics = content.check.runs, list(dict.fromkeys([content.objective, *content.words]))
    seeds = runs.groupby("wind_speed").seed.nunique()
    count = f"{seeds.min()}" + f" to {seeds.max()}" * int(seeds.max() > seeds.min())
    yield tag("h2", "Gains and costs")
    yield note(
        f"Changes over the lifetime in per cent, each above its 95 % interval, from {count} seeds "
        "at each wind speed that tuning never saw. Blue is a gain and orange a cost; one in "
        f"brackets is within noise. Perfect preview is told the true REWS ahead: it is {A_BOUND}. "
        "The yield is the energy of a life that ends at the rival's damage to tower or blade."
    )
    pairs = content.table[["variant", "rival"]].drop_duplicates()
    pairs = pairs.sort_values("rival", key=lambda x: x == FB, kind="stable")
    heading = [content.words.get(name, name).removeprefix("the ") for name in metrics]
    yield table(
        ["variant", "against", *heading],
        (
            [
                *(_named(variant), rival),
                *(
                    change_cell(row, 1 if name == SCORE else None)
                    if (row := content.row(variant, rival, name))
                    else missing("no result")
                    for name in metrics
                ),
            ]
            for variant, rival in pairs.itertuples(index=False)
        ),
    )


def _speeds(content: Content) -> Iterator[Markup]:
    damage = content.damage
    colours = figures.colours_for(list(content.space.plan.variants))

    def draw(axes: Axes) -> None:
        for name in damage:
            axes.plot(damage[name], color=colours[name], marker="o", markersize=3)
        axes.set_ylim(bottom=0)

    def draw_saving(axes: Axes) -> None:
        axes.bar(damage.index, content.saved, color=colours[FF_BEST])
        axes.axhline(0, color="black", linewidth=0.8)

    axes, legend = ("wind speed, m/s", "% of fb's whole damage"), keys(colours, damage)
    drawn = [figure("Where the damage is done", *axes, draw, legend)]
    if {FB_BEST, FF_BEST} <= set(damage):
        drawn.append(figure("What the lidar saves of it", *axes, draw_saving))
    yield tag("h2", "Wind speeds")
    yield gallery(drawn)
    rows = ([speed, *(number(x, ".2f") for x in row)] for speed, *row in damage.itertuples())
    yield folded("The damage in numbers", table([axes[0], *map(_named, damage)], rows, "grid"))


def _limits(content: Content) -> Iterator[Markup]:
    limits = {x: space.tune for space, _ in content.studies for x in space.starts}
    rows = []
    judged = content.table[content.table.verdict != ""]
    for row in judged.sort_values("variant", kind="stable").itertuples():
        tune, style = limits[row.variant], {BROKEN: "fail", HELD: "pass"}.get(row.verdict, "")
        if row.metric == MODULUS and tune.margins:
            value, limit = number(row.value, ".3f"), f"at least {tune.margins.modulus_margin}"
        else:
            value, limit = change_cell(row), str(tune.limits[f"lifetime_{row.metric}"])
        rows.append(
            [_named(row.variant), row.metric, value, limit, tag("span", row.verdict, style=style)]
        )
    yield tag("h2", "Limits and stability")
    yield note("Each is against fb. The margin is the least of every wind speed and control mode.")
    yield table(["variant", "metric", "found", "limit", "verdict"], rows)
    names = [f"{name} {unit}".strip() for name, unit in findings.MARGINS.values()]
    margins = (
        [
            _named(findings.title(loop)),
            loop.control_mode,
            *(number(x, ".2f") for x in least.values()),
        ]
        for loop, _, least in findings.least(content.loops)
    )
    yield folded("The least margins in each mode", table(["variant", "mode", *names], margins))


def _confirmation(content: Content) -> Iterator[Markup]:
    found = content.confirmation
    yield tag("h2", "On OpenFAST")
    yield note("Changes in per cent at a few wind speeds, weighted as in a life, in the same wind.")
    yield table(
        ["variant", "against", "metric", "OpenFAST", "twin", "gap, points"],
        (
            [variant, rival, verdict.metric_words(metric), *(number(x, "+.2f") for x in values)]
            for variant, rival, metric, *values in found.itertuples(index=False)
            if metric in content.words or metric == content.objective
        ),
    )


def _design(content: Content) -> Iterator[Markup]:
    yield tag("h2", "The design")
    yield from map(note, content.designs.setting.notes)
    if left_out := content.designs.left_out:
        rows = ([name, ", ".join(variants), why] for (name, why), variants in left_out.items())
        yield table(["left out", "of", "since"], rows, "text")
    for space, study in content.studies:
        folder, names = study.folder.name, ", ".join(space.starts)
        count = space.budget(next(iter(space.starts)))
        yield tag(
            "p",
            f"{names} were each tuned with {count} candidates. See ",
            _link(f"{folder}/{REPORT}", "the study and its winners"),
            ", and ",
            _link(f"{folder}/{CHECK}/{REPORT}", "every metric on the fresh seeds"),
            ".",
        )
    yield tag("p", "The loops have ", _link(f"margins/{PAGE}", "a page of their own"), ".")


def render(content: Content, answer: list[str], manifest: dict[str, Any]) -> str:
    convention = content.space.plan.statistics.convention
    reference = content.space.plan.variants[FB]
    feedback, engine = (next(iter(reference[key])) for key in ("feedback", "engine"))
    body = [tag("p", tag("strong", answer[0])), *(tag("p", text) for text in answer[1:])]
    body += [*_changes(content), *_speeds(content), *_limits(content)]
    body += _confirmation(content) if len(content.confirmation) else ()
    body += _design(content)
    body += [tag("h2", "Warnings"), *warnings(content.warnings)] if content.warnings else []
    summary = (
        f"What a lidar is worth on {reference['turbine']}, whose controller is '{feedback}', on "
        f"{'the twin' if engine == 'reduced' else engine}. {convention}."
    )
    return page(
        manifest["name"], summary, [*body, *settings_section(manifest)], del_convention=convention
    )
