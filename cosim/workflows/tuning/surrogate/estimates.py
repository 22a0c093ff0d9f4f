"""What a search ends with: the model's estimate of each candidate's changes."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cosim.case.tune import MAIN, labelled
from cosim.results.analysis.intervals import Change
from cosim.workflows.tuning.scoring import TRADE
from cosim.workflows.tuning.search import NEIGHBOUR
from cosim.workflows.tuning.surrogate.course import Course
from cosim.workflows.tuning.surrogate.figures import trade_metrics
from cosim.workflows.tuning.surrogate.model import Model
from cosim.workflows.tuning.surrogate.step import Aim
from cosim.workflows.tuning.trials import Candidate


class Found(NamedTuple):
    best: Candidate
    lines: list[tuple[str, Candidate]]
    """For each parameter, the best and its two neighbours."""
    shortfall: str
    """What the best lacks of its margins, where it may win all the same."""


def aim_of(course: Course) -> Aim:
    tune, labels = course.space.tune, course.evidence.figures
    own = [label for label in labels if label[0] == tune.objective]
    objective = {label: (1 if tune.minimise else -1) / len(own) for label in own}
    kept = tune.limits_of(course.variant)
    limits = {label: kept[label[0]] for label in labels if label[0] in kept}
    return Aim(objective, limits, tune.confidence)


def _neighbours(course: Course) -> list[tuple[str, np.ndarray]]:
    centre, keys = course.centre.places, course.centre.candidate.choice
    moves = np.diag([max(NEIGHBOUR, 1 / (x.steps or np.inf)) for x in course.ranges])
    found = {
        (key, course.choice(places)[key]): places
        for key, move in zip(keys, moves, strict=True)
        for places in (centre + np.outer((-1, 0, 1), move)).clip(0, 1)
    }
    return [(key, places) for (key, _), places in found.items()]


def estimates(course: Course, shortfall: str) -> Found:
    """It fills in the changes of the course's candidates too."""
    tune, evidence, best = course.space.tune, course.evidence, replace(course.centre.candidate)
    model = Model(evidence, evidence.figures, tune.confidence)
    neighbours = _neighbours(course)
    lines = [(key, Candidate(course.variant, course.choice(x))) for key, x in neighbours]
    candidates = [best, *(x.candidate for x in course.points), *(x for _, x in lines)]
    places = [x.places for x in (course.centre, *course.points)] + [x for _, x in neighbours]
    changes, reaches = model.changes(np.array(places)), model.reaches(course.centre.places)
    for number, candidate in enumerate(candidates):
        own: dict[str, dict[str, Change]] = {}
        for (label, words), values in changes.items():
            low, high = (change := float(values[number])) + reaches[label, words]
            own.setdefault(label, {})[words] = Change(100.0, 100 + change, change, low, high)
        for name in tune.scenarios.keys() - course.scenarios:
            own |= {labelled(metric, name): own[metric] for metric in tune.metrics(name)}
        candidate.changes = own
        trade = (
            np.mean([x.change_pct for x in own[name].values()])
            for name in trade_metrics(course.space)
        )
        candidate.trade = dict(zip(TRADE, map(float, trade), strict=True))
    main = [x for x in evidence.observations if evidence.cells[x.cell].band[0] == MAIN]
    latest = {evidence.cells[x.cell].condition: x.metrics for x in main if not x.distance}
    if None in latest.values():  # the model then has nothing to stand on at that condition
        last = next(x for x in course.points[::-1] if not x.distance).candidate
        best.failure, best.breach = last.failure, last.breach
    if shortfall and (not tune.nearest or "unstable" in shortfall):
        best.failure, best.rejected = f"not run, since {shortfall}", True
    return Found(best, lines, shortfall)
