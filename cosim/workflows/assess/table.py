"""`assessment.csv`: each variant against each of its rivals, over the lifetime, on fresh seeds."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd

from cosim.case.tune import LIFETIME, MAIN, YIELD, labelled
from cosim.results.analysis.intervals import Change
from cosim.results.analysis.results import Results
from cosim.workflows.assess.setting import FB
from cosim.workflows.assess.studies import BOUND, LOST
from cosim.workflows.linear.findings import every_mode
from cosim.workflows.linear.loops import LinearLoop
from cosim.workflows.tuning.findings import Study
from cosim.workflows.tuning.scoring import lifetime_changes
from cosim.workflows.tuning.space import Space
from cosim.workflows.tuning.tables import BROKEN, HELD, verdict_on

COLUMNS = (
    *("variant", "rival", "metric", *Change._fields, "unit", "min_pct", "max_pct", "verdict"),
    *("condition", "note", "del_convention"),
)
A_BOUND = "a bound that no instrument reaches"
MODULUS, SCORE = "modulus_margin", YIELD.removeprefix(LIFETIME)


def lifetimes(results: Results) -> pd.DataFrame:
    """Against the reference variant and the other rivals, with the lidar always at hand."""
    parts = results.lifetime.assign(against=FB), results.lifetime_against
    table = pd.concat([x for x in parts if len(x)] or parts[:1], ignore_index=True)
    kept = (table.lidar_availability == 1) & table.change_pct.notna()
    return table[kept].rename(columns={"against": "rival"})


def _rows(space: Space, scenario: str, results: Results) -> Iterator[dict[str, Any]]:
    keys = [x for x in space.plans[scenario].runs[0].condition if x not in ("seed", "dlc")]
    for (variant, rival), part in lifetimes(results).groupby(["variant", "rival"], sort=False):
        if scenario == LOST and variant not in space.stages:
            continue
        metrics = [*dict.fromkeys(part.metric), SCORE] if scenario == MAIN else []
        metrics += [x.removeprefix(LIFETIME) for x in space.tune.metrics(scenario)] * (rival == FB)
        for metric in dict.fromkeys(metrics):
            limits = space.tune.limits_of(variant) if rival == FB else {}
            limit = limits.get(labelled(LIFETIME + metric, scenario))
            own = part[part.metric == metric][["unit", "del_convention"]].to_dict("records")
            name = YIELD if metric == SCORE else metric
            for words, change in lifetime_changes(part, keys, name, space.plan.statistics).items():
                row = {"variant": variant, "rival": rival, "metric": labelled(metric, scenario)}
                row |= change._asdict() | {"condition": words} | (own[0] if own else {})
                yield row | (
                    limit.model_dump() | {"verdict": verdict_on(limit, change)} if limit else {}
                )


def _margin_rows(space: Space, loops: Sequence[LinearLoop]) -> Iterator[dict[str, Any]]:
    least: dict[str, float] = {}
    for loop in every_mode(loops):
        least[loop.variant] = min(least.get(loop.variant, math.inf), loop.margins[MODULUS])
    limit = space.tune.margins and space.tune.margins.modulus_margin
    for variant in (name for name in space.starts if name in least):
        row = {"variant": variant, "rival": FB, "metric": MODULUS, "baseline": least.get(FB)}
        verdict = "" if not limit else HELD if least[variant] >= limit else BROKEN
        yield row | {
            "value": least[variant],
            "verdict": verdict,
            "condition": "every speed and mode",
        }


def assessment_table(
    studies: Sequence[tuple[Space, Study]], loops: Sequence[LinearLoop]
) -> pd.DataFrame:
    rows: list[dict[str, Any]] = []
    for space, study in studies:
        checks = ({MAIN: study.check} if study.check else {}) | study.scenarios
        rows += [row for each in checks.items() for row in _rows(space, *each)]
        rows += _margin_rows(space, loops)
    table = pd.DataFrame(rows, columns=COLUMNS)
    table["note"] = [A_BOUND * (name == BOUND) for name in table.variant]
    return table.fillna(dict.fromkeys(("verdict", "unit", "del_convention"), ""))
