"""A study's tables. Every change is in % from the reference."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from cosim.case.axes import describe
from cosim.case.statistics import Statistics
from cosim.case.tune import LIFETIME, Limit, Tune, labelled
from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.intervals import Change, mean_change
from cosim.results.analysis.results import Results
from cosim.workflows.tuning.scoring import TRADE, lifetime_changes
from cosim.workflows.tuning.trials import Candidate

MEAN = "mean"
"""In place of a condition: the mean over them all."""
HELD, NEARLY, BROKEN = "held", "over, within noise", "broken"
SCORE_COLUMNS = (
    *("variant", "metric", "condition", "change_pct", "ci_low", "ci_high"),
    *("search_pct", "min_pct", "max_pct", "verdict"),
)


def _changes(candidate: Candidate, tune: Tune) -> dict[str, float]:
    worst = {f"worst_{metric}_pct": candidate.worst(metric, tune) for metric in tune.limits}
    return {"objective_pct": candidate.mean(tune.objective)} | worst


def _status(candidate: Candidate, tune: Tune) -> str:
    if candidate.failure:
        return "rejected" if candidate.rejected else "failed"
    return "feasible" if candidate.outcome(tune).feasible else "infeasible"


def candidates_table(
    candidates: Sequence[Candidate], winners: Mapping[str, Candidate], tune: Tune
) -> pd.DataFrame:
    table = pd.DataFrame(
        {
            "variant": each.variant,
            "status": _status(each, tune),
            "winner": winners.get(each.variant) is each,
            **{key: each.choice.get(key, math.nan) for key in tune.parameters},
            **_changes(each, tune),
            "reason": each.failure or each.broken(tune),
            **{column: each.trade.get(column, math.nan) for column in TRADE},
        }
        for each in candidates
    )
    table.insert(1, "candidate", table.groupby("variant").cumcount() + 1)
    return table


def effects_table(lines: Sequence[tuple[str, Candidate]], tune: Tune) -> pd.DataFrame:
    """`lines` has, for each parameter, the candidates that differ in it alone."""
    rows = [
        {"variant": each.variant, "parameter": key, "value": each.choice[key]}
        | {"status": _status(each, tune)}
        | _changes(each, tune)
        for key, each in lines
    ]
    worst = [f"worst_{metric}_pct" for metric in tune.limits]
    return pd.DataFrame(
        rows, columns=["variant", "parameter", "value", "status", "objective_pct", *worst]
    )


def verdict_on(limit: Limit, change: Change) -> str:
    if min(limit.margins(change.change_pct)) >= 0:
        return HELD
    ends = zip(limit.margins(change.ci_low), limit.margins(change.ci_high), strict=True)
    return NEARLY if all(low >= 0 or high >= 0 for low, high in ends) else BROKEN


def _checked(
    check: Results, keys: list[str], variant: str, metric: str, statistics: Statistics
) -> list[tuple[str, dict[str, Any], Change]]:
    """For each condition: its words, its keys, and the change."""
    if metric.startswith(LIFETIME):
        own = check.lifetime[check.lifetime.variant == variant]
        return [
            (words, {}, x) for words, x in lifetime_changes(own, keys, metric, statistics).items()
        ]
    table = check.comparison
    own = table[(table.variant == variant) & (table.metric == metric)]
    return [
        (describe(condition), condition, Change(*part[list(Change._fields)].iloc[0]))
        for condition, part in by_condition(own, keys)
    ]


def _score_rows(
    found: list[tuple[str, dict[str, Any], Change]], winner: Candidate, label: str, tune: Tune
) -> Iterator[dict[str, Any]]:
    limit = tune.limits_of(winner.variant).get(label)
    searched = {words: x.change_pct for words, x in winner.changes[label].items()}
    named = {"variant": winner.variant, "metric": label, "verdict": ""}
    for words, condition, change in found:
        row = named | condition | change._asdict()
        row |= {"condition": words, "search_pct": searched.get(words)}
        yield row | limit.model_dump() | {"verdict": verdict_on(limit, change)} if limit else row
    # With a condition lost to failed runs, a mean would be of something else.
    if len(found) == len(searched) and not label.startswith(LIFETIME):
        mean = mean_change([x for *_, x in found], [x["wind_speed"] for _, x, _ in found])
        ends = dict(zip(("change_pct", "ci_low", "ci_high"), mean, strict=True))
        yield named | ends | {"condition": MEAN, "search_pct": winner.mean(label)}


def score_table(
    checks: Mapping[str, tuple[Results, list[str]]],
    winners: Mapping[str, Candidate],
    tune: Tune,
    statistics: Statistics,
) -> pd.DataFrame:
    """From the check of the case and of each scenario, with the keys of its conditions."""
    rows = [
        row
        for variant, winner in winners.items()
        for scenario, check in checks.items()
        for metric in tune.metrics(scenario)
        for row in _score_rows(
            _checked(*check, variant, metric, statistics), winner, labelled(metric, scenario), tune
        )
    ]
    keys = dict.fromkeys(key for _, own in checks.values() for key in own)
    return pd.DataFrame(rows, columns=[*SCORE_COLUMNS, *keys])
