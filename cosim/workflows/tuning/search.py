"""Chooses which candidates to try. It knows their places and outcomes, and nothing of turbines.

Its choices follow from the outcomes alone. A study therefore resumes by starting again, and finds
the runs that it has done in store.
"""

import math
import warnings
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.optimize import Bounds, NonlinearConstraint, minimize

from cosim.case.tune import Range
from cosim.core.arrays import Array

CANDIDATES_PER_PARAMETER = 15
FIRST_RADIUS, LAST_RADIUS = 0.3, 0.01
"""Of the trust region at the start of a descent, in ranges. Each ends at a tenth of its own."""
NEIGHBOUR = 0.1
"""Of a range: how far a parameter moves to show its effect."""
SAMPLED = 1 / 7
"""Of the candidates, before any descent."""
RESERVE = 4
"""Candidates a parameter that the first descent leaves, for the effects and a second descent."""
SPREAD = 10
"""Radii over which the optimiser hears an outcome nearly in proportion."""
INSET = 0.006
"""Of a margin's spread. The optimiser aims this far inside, as it nears a limit from outside."""
FAILED = 4.0
"""What the optimiser hears of a failed candidate: as bad as 27 times the spread."""

Values = tuple[float, ...]


@dataclass(frozen=True)
class Outcome:
    cost: float = math.nan
    """The lower the better; NaN if the candidate failed."""
    margins: tuple[float, ...] = ()
    """Negative where a constraint is broken."""

    @property
    def failed(self) -> bool:
        return math.isnan(self.cost)

    @property
    def feasible(self) -> bool:
        return not self.failed and all(margin >= 0 for margin in self.margins)


class _BudgetSpent(Exception):
    pass


def _typical(table: Array) -> Array:
    """A size for each column that holds even if most candidates are unstable."""
    sizes = [column[column > 0] for column in np.abs(table).T]
    return np.array([np.quantile(x, 0.3, method="lower") if len(x) else 1.0 for x in sizes])


def grid_of(ranges: Sequence[Range], budget: int) -> list[list[float]] | None:
    """The places on each axis of the finest grid within the budget; None if none fits."""
    free = sum(not each.step for each in ranges)
    room = budget // math.prod(each.steps + 1 for each in ranges)
    points = math.floor(room ** (1 / max(free, 1)) + 1e-9)
    return [each.grid(points) for each in ranges] if points >= 1 + bool(free) else None


class Search:
    """`evaluate` gets candidates that are new, as many at once as do not depend on each other."""

    def __init__(
        self,
        ranges: Sequence[Range],
        budget: int,
        evaluate: Callable[[list[Values]], list[Outcome]],
    ) -> None:
        self.ranges, self.budget, self.evaluate = ranges, budget, evaluate
        self.tried: dict[Values, Outcome] = {}
        self.centre: Values | None = None
        """The candidate around which each parameter's effect was measured."""

    def _values(self, places: Sequence[float] | Array) -> Values:
        return tuple(each.value(x) for each, x in zip(self.ranges, places, strict=True))

    def _places(self, values: Values) -> Array:
        return np.array([each.place(x) for each, x in zip(self.ranges, values, strict=True)])

    def _try(self, points: Sequence[Sequence[float] | Array], limit: int) -> None:
        new = [each for each in dict.fromkeys(map(self._values, points)) if each not in self.tried]
        if new := new[: max(limit - len(self.tried), 0)]:
            self.tried.update(zip(new, self.evaluate(new), strict=True))

    def _ran(self) -> tuple[list[Values], Array]:
        """The candidates that did not fail, and a row of cost and margins for each."""
        ran = {values: (x.cost, *x.margins) for values, x in self.tried.items() if not x.failed}
        return list(ran), np.array(list(ran.values()))

    @property
    def best(self) -> Values | None:
        """The best feasible candidate, or else the one that is nearest to being feasible."""
        ran, table = self._ran()
        if not ran:
            return None
        excess = np.maximum(-table / _typical(table - np.median(table, axis=0)), 0)[:, 1:]
        return ran[np.lexsort((table[:, 0], excess.sum(axis=1)))[0]]

    def _slopes(self, centre: Values) -> Array:
        """How much the cost and each margin change over a whole range, as seen from there."""
        ran, table = self._ran()
        distances = [np.linalg.norm(self._places(x) - self._places(centre)) or 1.0 for x in ran]
        return _typical((table - table[ran.index(centre)]) / np.array(distances)[:, None])

    def grid(self) -> None:
        axes = grid_of(self.ranges, self.budget)
        assert axes
        self._try(list(product(*axes)), self.budget)
        self.centre = self.best

    def _descend(self, radius: float, limit: int, start: Values | None = None) -> None:
        """COBYQA (Ragonneau 2022) from the best so far: quadratic models in a trust region."""
        assert self.best
        spreads, level = SPREAD * radius * self._slopes(self.best), self.tried[self.best].cost
        inset = INSET * radius / FIRST_RADIUS

        def heard(places: Array) -> Array:
            self._try([places], limit)
            outcome = self.tried.get(self._values(places))
            if outcome is None:
                raise _BudgetSpent
            if outcome.failed:
                return np.array([FAILED, *[-FAILED] * (len(spreads) - 1)])
            # A limit cycle gives huge numbers, which would wreck the models if heard in full.
            return np.arcsinh(np.array([outcome.cost - level, *outcome.margins]) / spreads)

        limits = NonlinearConstraint(lambda places: heard(places)[1:], inset, np.inf)
        with warnings.catch_warnings(), suppress(_BudgetSpent, np.linalg.LinAlgError):
            warnings.filterwarnings("ignore", module="scipy")
            minimize(
                lambda places: heard(places)[0],
                self._places(start or self.best),
                method="COBYQA",
                bounds=Bounds(np.zeros(len(self.ranges)), np.ones(len(self.ranges))),
                constraints=[limits] * (len(spreads) > 1),
                options={"initial_tr_radius": radius, "final_tr_radius": radius / 10},
            )

    def _look_around(self, radius: float) -> None:
        """Moves each parameter both ways. A descent of that radius begins with the same moves."""
        assert self.best
        self.centre, around = self.best, self._places(self.best)
        moves = np.diag([max(radius, 1 / (each.steps or math.inf)) for each in self.ranges])
        self._try([around + sign * move for move in moves for sign in (1, -1)], self.budget)

    def optimise(self, start: Sequence[float | None], seed: int = 0) -> None:
        """Samples the ranges, then descends from the best, again and again in shorter steps."""
        from scipy.stats import qmc  # slow to load, and `cosim.run` imports this module too

        count = len(self.ranges)
        pairs = zip(self.ranges, start, strict=True)
        first = [0.5 if value is None else each.place(value) for each, value in pairs]
        sample = qmc.Halton(count, seed=seed).random(self.budget).tolist()
        self._try([first, *sample], max(int(SAMPLED * self.budget), 2))
        for point in sample:  # until there is somewhere to descend from
            if self.best is None:
                self._try([point], self.budget)
        if self.best is None:
            return
        self._descend(FIRST_RADIUS, self.budget - RESERVE * count)
        self._look_around(NEIGHBOUR)
        radius, idle = NEIGHBOUR, 0
        while idle < 2 and radius > LAST_RADIUS:
            before = self.best
            self._descend(radius, self.budget, self.centre if radius == NEIGHBOUR else None)
            radius, idle = radius / 2, (idle + 1) * (self.best == before)

    def along(self, index: int) -> list[Values]:
        """The centre, and the candidates that differ from it in that parameter alone."""
        centre = self.centre
        return sorted(
            values
            for values in self.tried
            if centre and all(x == centre[i] for i, x in enumerate(values) if i != index)
        )
