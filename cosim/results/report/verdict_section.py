"""The answer that a turbine's report leads with: over the lifetime, if its runs give one."""

from collections import defaultdict
from collections.abc import Iterator

import pandas as pd

from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import figures, verdict
from cosim.results.report.html import (
    Markup,
    change_matrix,
    gallery,
    legend,
    note,
    tag,
    titled,
)
from cosim.results.report.verdict import Comparison

FEW = 3
"""The most conditions that the verdict takes one by one, and comparisons that it puts in words."""
KEY = (
    "Changes are in per cent, each with its 95 % interval, paired over seeds. A change in brackets "
    "is within noise: its interval includes zero. A single seed gives no interval, and an arrow "
    "marks one that runs off a figure. Of twenty changes that are truly zero, expect one "
    "to look real."
)


def _in_words(each: Comparison) -> Markup:
    found = (
        tag("li", tag("strong", f"{name.capitalize()}: "), text)
        for name, text in verdict.sentences(each.rows).items()
    )
    return tag("div", f"{each.title}:", tag("ul", *found))


def side_by_side(comparisons: list[Comparison], colours: figures.Colours) -> Iterator[Markup]:
    """Of one condition: a figure for each variant that others are held against."""
    against = defaultdict(list)
    for each in comparisons:
        against[each.against].append(each.rows)
    yield legend({each.variant: colours[each.variant] for each in comparisons})
    yield gallery(
        (
            figures.intervals(pd.concat(rows), f"Against {other}", colours)
            for other, rows in against.items()
        ),
        "thirds",
    )


def _answer(comparisons: list[Comparison], colours: figures.Colours) -> Iterator[Markup]:
    if len(comparisons) <= FEW:
        yield from map(_in_words, comparisons)
    yield change_matrix([(each.title, each.rows) for each in comparisons], "change, %")
    yield from side_by_side(comparisons, colours)


def _by_label(comparisons: list[Comparison]) -> dict[str, list[Comparison]]:
    groups = defaultdict(list)
    for each in comparisons:
        groups[each.label].append(each)
    return groups


def _left_out(analysis: Analysis) -> Iterator[Markup]:
    omissions: dict[str, set[str]] = defaultdict(set)
    for run in analysis.manifest["runs"]:
        for label, values in run.get("derived", {}).items():
            if label.startswith("engine ") and values.get("left_out"):
                omissions[label.removeprefix("engine ")].update(values["left_out"])
    for engine, names in omissions.items():
        model = verdict.engine_words(engine, analysis.manifest)
        yield note(
            f"{model[0].upper()}{model[1:]} leaves out {'; '.join(sorted(names))}. "
            "Confirm on OpenFAST."
        )


def verdict_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    colours = figures.colours_for(list(analysis.variants))
    lives = _by_label(verdict.over_the_lifetime(results))
    conditions = {} if lives else _by_label(verdict.by_conditions(results))
    yield tag("h2", "Verdict over the lifetime" if lives else "Verdict")
    if not (lives or conditions):
        yield tag(
            "p",
            "There is nothing to compare: that takes two variants that finished on the same wind.",
        )
        return
    if lives:
        for place, (label, comparisons) in enumerate(lives.items()):
            covered = min(each.rows.time_covered.min() for each in comparisons)
            title = f"{label[0].upper()}{label[1:]}, covering {covered:.0%} of the time"
            blocks = _answer(comparisons, colours)
            yield from titled(title, blocks, fold=place > 0)
    elif len(conditions) <= FEW:
        for label, comparisons in conditions.items():
            seeds = min(int(each.rows.pairs.min()) for each in comparisons)
            yield tag("h3", f"{label}, {seeds} seed{'s' * (seeds > 1)}")
            yield from _answer(comparisons, colours)
    else:
        worst = verdict.blocks(results.extremes, verdict.EXTREMES)
        yield tag("h3", f"The highest values, against {analysis.baseline}")
        rows = [(", ".join(filter(None, labels)), rows) for *labels, rows in worst]
        yield change_matrix(rows, "change, %")
    yield note(
        f"The reference variant is {analysis.baseline}. {KEY} {analysis.statistics.convention}."
    )
    yield from _left_out(analysis)
