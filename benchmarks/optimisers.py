"""Which optimiser finds the most of a known optimum in 850 noisy runs, with 50 parameters?

    pip install optuna nevergrad
    python benchmarks/optimisers.py [REPEATS]

Each is tried alone, where a candidate costs a run at all 11 wind speeds, and on the tuner's model.
"""

import sys
import time
import warnings
from functools import partial

import measuring  # noqa: F401
import cma
import nevergrad
import numpy as np
import optuna

from cosim.workflows.tuning.surrogate.step import GENERATIONS, POPULATION, evolve
from setups.toy_lifetime import SPEEDS, ToyLifetime

ROUNDS, CANDIDATES, PENALTY = 11, 22, 3.0
RUNS = ROUNDS * (len(SPEEDS) + 3 * CANDIDATES)


def by_cma(cost, count, random, *, batch, batches, spread):
    options = {"popsize": batch, "seed": int(random.integers(1, 1e6)), "verbose": -9}
    search = cma.CMAEvolutionStrategy(np.zeros(count), spread, options)
    for _ in range(batches):
        points = search.ask()
        search.tell(points, cost(np.array(points)).tolist())
    return search.mean


def by_nevergrad(cost, count, random, *, batch, batches, spread):
    space = nevergrad.p.Array(init=np.zeros(count)).set_mutation(sigma=spread)
    space.random_state.seed(random.integers(1e6))
    search = nevergrad.optimizers.NgIohTuned(space, budget=batch * batches, num_workers=batch)
    for _ in range(batches):
        points = [search.ask() for _ in range(batch)]
        for point, value in zip(points, cost(np.array([x.value for x in points])), strict=True):
            search.tell(point, value)
    return search.recommend().value


def by_optuna(cost, count, random, *, batch, batches, spread):
    sampler = optuna.samplers.TPESampler(seed=int(random.integers(1e6)), multivariate=True)
    study, bounds = optuna.create_study(sampler=sampler), optuna.distributions.FloatDistribution
    space = {str(n): bounds(-3 * spread, 3 * spread) for n in range(count)}
    study.enqueue_trial(dict.fromkeys(space, 0.0))
    for _ in range(batches):
        trials = [study.ask(space) for _ in range(batch)]
        points = np.array([[trial.params[name] for name in space] for trial in trials])
        for trial, value in zip(trials, cost(points), strict=True):
            study.tell(trial, value)
    return np.array([study.best_params[name] for name in space])


def alone(optimiser, problem, seed):
    """A batch shares a seed, on which the start is run too, so that its level cancels."""
    seeds, start = iter(range(100 * seed, 10**6)), np.full(problem.size, 0.5)

    def cost(moves):
        own = next(seeds)
        found = [problem.changes((start + x).clip(0, 1), own) for x in moves]
        found -= problem.changes(start, own)
        return found[:, 0] + PENALTY * np.maximum(found[:, 1:] - 1, 0).sum(axis=1)

    size = {"batch": 8, "batches": round(RUNS / len(SPEEDS) / 8), "spread": 0.1}
    return (start + optimiser(cost, problem.size, np.random.default_rng(seed), **size)).clip(0, 1)


def on_the_model(minimise, problem, seed):
    return problem.search(ROUNDS, CANDIDATES, minimise, seed)


def main(repeats=2):
    warnings.simplefilter("ignore")
    optuna.logging.disable_default_handler()
    inner = {"batch": POPULATION, "spread": 0.5}
    ways = {
        "cma alone": partial(alone, by_cma),
        "nevergrad alone": partial(alone, by_nevergrad),
        "optuna alone": partial(alone, by_optuna),
        "cma on the model": partial(on_the_model, evolve),
        "nevergrad on the model": partial(
            on_the_model, partial(by_nevergrad, batches=GENERATIONS, **inner)
        ),
        # It takes as long for these few batches as the others do for all of theirs.
        "optuna on the model": partial(on_the_model, partial(by_optuna, batches=4, **inner)),
    }
    problems = [ToyLifetime(12, 14, seed) for seed in range(repeats)]
    print(f"{RUNS} runs; the share of the best gain in %, the points over a limit, and CPU seconds")
    for name, way in ways.items():
        started = time.process_time()
        found = np.array([x.changes(way(x, seed)) for seed, x in enumerate(problems)])
        seconds = (time.process_time() - started) / repeats
        share = np.mean(100 * found[:, 0] / [x.best for x in problems])
        over = np.maximum(found[:, 1:].max(axis=1) - 1, 0).mean()
        print(f"{name:24} {share:5.0f} {over:6.2f} {seconds:6.1f}", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
