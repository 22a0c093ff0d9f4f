"""Moves a variant's best guess: CMA-ES (Hansen 2016) on the model, near what has been run."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cosim.case.tune import Limit
from cosim.core.arrays import Array
from cosim.workflows.tuning.surrogate.evidence import Evidence
from cosim.workflows.tuning.surrogate.model import Label, Model

BOX, BALL = 2.2, 0.8
"""Radii by which a step may move any parameter, and all of them as a root mean square."""
PULL = 0.15
"""Of the quadratic cost of a step, which keeps what has no effect where it is."""
PRICE, SOFT = 4.0, 0.3
"""A broken limit's cost, and the breach up to which that grows smoothly. Costs and breaches are in
units of their own scatter at one radius."""
INSET = 0.02
"""Of a margin's limit. A step aims this far inside, since the model is not exact."""
POPULATION, GENERATIONS = 32, 120

Minimiser = Callable[[Callable[[Array], Array], int, np.random.Generator], Array]


@dataclass(frozen=True)
class Aim:
    objective: dict[Label, float]
    """The weight of each change in what is minimised."""
    limits: dict[Label, Limit]
    confidence: float


def evolve(cost: Callable[[Array], Array], count: int, random: np.random.Generator) -> Array:
    """The least of a cost that takes a batch of points, from the origin."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        import cma

        options = {
            "popsize": POPULATION,
            "maxiter": GENERATIONS,
            "tolx": 0.005,
            "randn": lambda *shape: random.standard_normal(shape),
            "seed": np.nan,
            "verbose": -9,
            "CMA_mirrors": 0,
            "signals_filename": "",
        }
        search = cma.CMAEvolutionStrategy(np.zeros(max(count, 2)), 0.5, options)
        while not search.stop():
            points = search.ask()
            search.tell(points, cost(np.array(points)[:, :count]).tolist())
    return np.array(search.mean[:count])


def step(
    evidence: Evidence,
    aim: Aim,
    centre: Array,
    radius: float,
    random: np.random.Generator,
    minimise: Minimiser = evolve,
) -> Array:
    """The next best guess. Before any run, it is the nearest that has the margins."""
    known = bool(evidence.observations)
    objective, limits = (aim.objective, aim.limits) if known else ({}, {})
    model = Model(evidence, objective | limits, aim.confidence)
    model.anchor(centre)
    reaches = model.reaches(centre)

    ball = max(BALL, BOX / len(centre) ** 0.5)

    def moved(steps: Array) -> Array:
        steps = steps.clip(-BOX, BOX)
        sizes = np.sqrt(np.mean(steps**2, axis=1, keepdims=True))
        return (centre + radius * steps / np.maximum(sizes / ball, 1)).clip(0, 1)

    def outcomes(places: Array) -> Array:
        """(candidates, 1 + limits): the objective, and how far each limit is kept."""
        changes = model.changes(places)
        columns = [sum((w * changes[x] for x, w in objective.items()), np.zeros(len(places)))]
        for label, limit in limits.items():
            low, high = (changes[label] + reach for reach in reaches[label])
            columns += [] if limit.min_pct is None else [low - limit.min_pct]
            columns += [] if limit.max_pct is None else [limit.max_pct - high]
        return np.column_stack([*columns, model.slacks(places) - INSET])

    around = (centre + radius * random.standard_normal((100, len(centre)))).clip(0, 1)
    scales = np.maximum(outcomes(around).std(axis=0), 0.1 * radius)

    def cost(steps: Array) -> Array:
        found = outcomes(moved(steps)) / scales
        breach = np.maximum(SOFT - found[:, 1:], 0)
        smooth = np.where(breach < SOFT, breach**2 / (2 * SOFT), breach - SOFT / 2)
        return found[:, 0] + PRICE * smooth.sum(axis=1) + PULL / 2 * (steps**2).sum(axis=1)

    best = np.array([np.zeros(len(centre)), minimise(cost, len(centre), random)])
    return moved(best)[np.argmin(cost(best))]


def step_in_a_worker(
    evidence: Evidence,
    aim: Aim,
    centre: Array,
    radius: float,
    seed: list[int],
    folder: Path,
    progress: Callable[[float], None],
) -> tuple[Array, Evidence]:
    """With the evidence, whose regressions' guesses it has renewed."""
    return step(evidence, aim, centre, radius, np.random.default_rng(seed)), evidence
