"""The search, on problems whose answers are known."""

import math

import numpy as np
import pytest

from cosim.case.tune import Range
from cosim.workflows.tuning.search import Outcome, Search, grid_of

SQUARE = [Range(low=-2, high=2)] * 2


def searched(problem, ranges=SQUARE, budget=100, start=None):
    search = Search(ranges, budget, lambda points: [problem(*point) for point in points])
    search.optimise(start or [None] * len(ranges))
    assert len(search.tried) <= budget
    return search


def on_the_disc(x, y):
    """x + y is least, on the unit disc, at x = y = -1/√2."""
    return Outcome(x + y, (1 - x**2 - y**2,))


@pytest.mark.parametrize("start", [None, [2, 2], [-2, 0.5]])
def test_it_finds_an_optimum_on_a_constraint_from_the_feasible_side(start):
    search = searched(on_the_disc, start=start)
    assert search.tried[search.best].feasible
    assert search.best == pytest.approx([-math.sqrt(0.5)] * 2, abs=0.02)


def test_it_finds_an_optimum_of_seven_coupled_parameters_with_its_default_budget():
    answer, coupling = np.linspace(0.2, 3, 7), np.eye(7) + 0.3
    ranges = [Range(low=0.05, high=5, log=True)] * 7

    def bowl(*values):
        error = np.log(values / answer)
        return Outcome(math.sqrt(1 + error @ coupling @ error))

    assert searched(bowl, ranges, 105).best == pytest.approx(answer, rel=0.1)


def test_it_goes_on_past_failures_and_huge_numbers():
    def cliff(x, y):
        if x > -0.3:
            return Outcome()
        return Outcome(1e9, (-1e9,)) if y > 0 else on_the_disc(x, y)

    search = searched(cliff, start=[1, 1])
    assert search.best == pytest.approx([-math.sqrt(0.5)] * 2, abs=0.03)
    assert any(outcome.failed for outcome in search.tried.values())


def test_where_nothing_is_feasible_the_nearest_is_known_to_be_infeasible():
    search = searched(lambda x, y: Outcome(x, (-1 - (x - 1) ** 2 - y**2,)))
    assert not search.tried[search.best].feasible
    assert search.best == pytest.approx([1, 0], abs=0.1)
    assert searched(lambda x, y: Outcome(), budget=20).best is None


def test_steps_stay_whole_and_each_effect_moves_one_parameter():
    ranges = [Range(low=1, high=9, step=1), Range(low=0, high=1)]
    search = searched(lambda n, x: Outcome((n - 6.8) ** 2 + (x - 0.25) ** 2), ranges, 60)
    assert search.best == pytest.approx([7, 0.25], abs=0.01)
    assert all(type(n) is int for n, _ in search.tried)
    assert {6, 7, 8} <= {n for n, _ in search.along(0)}
    assert len({x for _, x in search.along(0)}) == 1


def test_a_grid_is_the_finest_that_fits_and_has_its_bounds():
    ranges = [Range(low=0.1, high=10, log=True), Range(low=0, high=5, step=2), SQUARE[0]]
    search = Search(ranges, 47, lambda points: [Outcome(sum(point)) for point in points])
    search.grid()
    axes = [sorted(set(axis)) for axis in zip(*search.tried, strict=True)]
    assert axes == [[0.1, 1, 10], [0, 2, 4], [-2, 0, 2]]
    assert search.best == (0.1, 0, -2)
    assert grid_of(ranges, 11) is None
