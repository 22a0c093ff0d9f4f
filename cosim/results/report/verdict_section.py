"""The answer that a turbine's report leads with: over the lifetime, if its runs give one."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

import pandas as pd
from markupsafe import Markup

from cosim.results.analysis.comparison import pair_runs
from cosim.results.analysis.lidar_use import differs_beyond_the_lidar, lidar_users
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.folder import COLLECTED
from cosim.results.report import figures, verdict
from cosim.results.report.change_cells import (
    CHANGED,
    COST,
    GAIN,
    KEY,
    Reading,
    change_matrix,
    row_name,
)
from cosim.results.report.components.figure import gallery
from cosim.results.report.components.markup import note, tag, titled
from cosim.results.report.value_tables import value_table
from cosim.results.report.verdict import Comparison

FEW = 3
"""The most conditions that the verdict takes one by one, and comparisons that it puts in words."""
_SHARE, _OTHERS = "The lidar's own share, against a rival without it", "The other comparisons"
_FINDINGS = {
    GAIN: "Gains",
    COST: "Costs",
    CHANGED: "Changed",
    verdict.NOISE: "Within noise",
    verdict.UNTESTED: "No interval",
}


def _findings(each: Comparison) -> dict[str, str]:
    """For each finding, the metrics that have it."""
    found = defaultdict(list)
    for row in each.rows.itertuples():
        if not math.isnan((read := Reading.of(row)).change):
            found[read.finding].append(f"{verdict.metric_words(row.metric)} {read}")
    tested = found.keys() - {verdict.UNTESTED}
    none = dict.fromkeys((GAIN, COST) if tested else (), "none beyond noise")
    return none | {name: "; ".join(items) for name, items in found.items()}


def _line(finding: str, words: str, text: str) -> Markup:
    return tag("p", tag("strong", f"{words}: ", style=finding * (finding in (GAIN, COST))), text)


def _card(each: Comparison, others: Iterable[Comparison] = ()) -> Markup:
    """With the variant's costs in the `others`, which a tuned rival may share and so hide."""
    found = _findings(each)
    lines = [_line(name, words, found[name]) for name, words in _FINDINGS.items() if name in found]
    lines += [
        _line(COST, f"Costs against {x.against}", costs)
        for x in others
        if x.variant == each.variant and (costs := _findings(x).get(COST))
    ]
    return tag("div", tag("strong", row_name(each.title, each.rows).shown), *lines, style="card")


def _matrix(comparisons: list[Comparison]) -> Markup:
    return change_matrix([(each.title, each.rows) for each in comparisons], "comparison")


def _sound_lidars(analysis: Analysis) -> list[str]:
    return [name for name in lidar_users(analysis) if not analysis.traits[name].get("lidar_fails")]


def _is_lidars_share(analysis: Analysis, each: Comparison) -> bool:
    """Against a rival without one that the case names, or that is otherwise the same."""
    if each.variant not in _sound_lidars(analysis) or each.against in lidar_users(analysis):
        return False
    named = each.against in analysis.statistics.against.get(each.variant, ())
    return named or not differs_beyond_the_lidar(analysis, each.variant, each.against)


def _answer(analysis: Analysis, comparisons: list[Comparison]) -> Iterator[Markup]:
    comparisons = list({each.title: each for each in comparisons}.values())
    shares = [each for each in comparisons if _is_lidars_share(analysis, each)]
    others = [each for each in comparisons if not _is_lidars_share(analysis, each)]
    if shares:
        yield tag("h4", _SHARE)
        yield tag("div", *(_card(each, others) for each in shares[:FEW]), style="cards")
        yield _matrix(shares)
    if others:
        if shares:
            yield tag("h4", _OTHERS)
        elif len(others) <= FEW:
            yield tag("div", *map(_card, others), style="cards")
        yield _matrix(others)
    mixed = {each.variant for each in others} - {each.variant for each in shares}
    names = [name for name in _sound_lidars(analysis) if name in mixed]
    if names and analysis.baseline not in lidar_users(analysis):
        yield note(
            f"The change of {', '.join(names)} is not the lidar's alone, since other settings "
            f"differ from those of {analysis.baseline} too. For the lidar's own share, name a "
            "rival without a lidar under statistics.against."
        )
    against, colours = defaultdict(list), figures.colours_for(list(analysis.variants))
    for each in (*shares, *others):
        against[each.against].append(each.rows)
    yield tag("h4", "Side by side")
    yield gallery(
        (
            figures.intervals(pd.concat(rows), f"Change against {other}", colours)
            for other, rows in against.items()
        ),
        "thirds",
    )


def _by_label(comparisons: list[Comparison]) -> dict[str, list[Comparison]]:
    groups = defaultdict(list)
    for each in comparisons:
        if not each.alone:
            groups[each.label].append(each)
    return groups


def _seeds(counts: Iterable[int]) -> str:
    least, *_, most = sorted(2 * [*map(int, counts)])
    return f"{least} to " * (least < most) + f"{most} seed{'s' * (most > 1)}"


def _lifetime_seeds(analysis: Analysis, comparisons: list[Comparison]) -> str:
    """The pairs that finished, which the intervals rest on."""
    runs = analysis.runs[analysis.in_normal_turbulence]
    pairs = [
        each
        for other in {x.against for x in comparisons}
        for each in pair_runs(runs, analysis.keys, [], other)
        if any((x.variant, x.against) == (each.variant, other) for x in comparisons)
    ]
    speeds = {each.condition["wind_speed"] for each in pairs}
    return f"{_seeds(len(each.value) for each in pairs)} at each of {len(speeds)} wind speeds"


def _who_uses_a_lidar(analysis: Analysis) -> Markup:
    def named(name: str) -> str:
        if name in users:
            return name + " (with a fault)" * bool(analysis.traits[name].get("lidar_fails"))
        return name + " (carries one, with no feedforward)" * bool(analysis.variants[name]["lidar"])

    users = lidar_users(analysis)
    groups = {
        "With lidar-assisted control: ": users,
        "Without: ": [name for name in analysis.variants if name not in users],
    }
    parts = (
        Markup("{}{}. ").format(tag("strong", words), ", ".join(map(named, names)) or "no variant")
        for words, names in groups.items()
    )
    return tag("p", *parts, style="lead")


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


def _highest_values(analysis: Analysis, results: Results) -> Iterator[Markup]:
    seeds = _seeds(results.comparison.pairs)
    yield tag("h3", f"The highest values, from {seeds} in each condition")
    groups: dict[str, dict[str, pd.DataFrame]] = {_SHARE: {}, _OTHERS: {}}
    for each in verdict.at_the_extremes(results):
        if not each.alone:
            group = groups[_SHARE if _is_lidars_share(analysis, each) else _OTHERS]
            group[", ".join(filter(None, (each.title, each.label)))] = each.rows
    for title, rows in groups.items():
        if rows:
            yield from [tag("h4", title)] * bool(groups[_SHARE])
            yield change_matrix([*rows.items()], "comparison")


def _uncompared(results: Results) -> Iterator[Markup]:
    for each in verdict.over_the_lifetime(results):
        if each.alone:
            covered = f"covering {each.rows.time_covered.min():.0%} of the time"
            words = f"{each.variant} alone over the lifetime", each.label, covered
            yield tag("h3", ", ".join(filter(None, words)))
            yield value_table([each._replace(label="")])


def verdict_section(analysis: Analysis, results: Results) -> Iterator[Markup]:
    lives = _by_label(verdict.over_the_lifetime(results))
    conditions = {} if lives else _by_label(verdict.by_conditions(results))
    yield tag("h2", "Verdict over the lifetime" if lives else "Verdict")
    if not (lives or conditions):
        yield tag(
            "p",
            "There is nothing to compare: that takes two variants that finished on the same wind.",
        )
        yield from _uncompared(results)
        return
    if COLLECTED not in analysis.manifest:
        yield _who_uses_a_lidar(analysis)
    if lives:
        for place, (label, comparisons) in enumerate(lives.items()):
            covered = min(each.rows.time_covered.min() for each in comparisons)
            seeds = _lifetime_seeds(analysis, comparisons)
            title = f"{label[0].upper()}{label[1:]}: {seeds}, covering {covered:.0%} of the time"
            yield from titled(title, _answer(analysis, comparisons), fold=place > 0)
    elif len(conditions) <= FEW:
        for label, comparisons in conditions.items():
            yield tag("h3", f"{label}, {_seeds(each.rows.pairs.min() for each in comparisons)}")
            yield from _answer(analysis, comparisons)
    else:
        yield from _highest_values(analysis, results)
    yield from _uncompared(results)
    yield note(
        f"The reference variant is {analysis.baseline}. {KEY} {analysis.statistics.convention}."
    )
    yield from _left_out(analysis)
