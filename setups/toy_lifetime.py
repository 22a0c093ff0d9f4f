"""A made-up lifetime with a known optimum, on which to try the tuner and its peers."""

from functools import cached_property

import numpy as np
from scipy.optimize import minimize

from cosim.case.tune import Limit
from cosim.workflows.tuning.surrogate.band import Band, Parameter
from cosim.workflows.tuning.surrogate.evidence import Cell, Evidence, Figure, Observation
from cosim.workflows.tuning.surrogate.step import Aim, evolve, step

SPEEDS, POINTS = np.arange(4.0, 25, 2), (6.0, 13.0, 22.0)
WEIGHTS = SPEEDS * np.exp(-np.pi / 4 * (SPEEDS / 10) ** 2)
POWERS = {"load": 4.0, "cost": 1.0, "wear": 1.0}
BANDS = slice(0, 3), slice(3, 6), slice(6, 11)


class ToyLifetime:
    """The load is to be lowered, and neither cost nor wear may rise by over 1 %.

    Each metric's logarithm is a coupled quadratic in the settings that a speed meets. A seed
    changes its level and its slopes.
    """

    def __init__(self, schedules, scalars, seed=0):
        random, count = np.random.default_rng(seed), schedules + scalars
        self.schedules, self.size = schedules, 3 * schedules + scalars
        self.parameters = [
            Parameter(f"{n}.{x}", schedule=str(n), point=x)
            for n in range(schedules)
            for x in POINTS
        ] + [Parameter(f"scalar {n}") for n in range(scalars)]
        strength = random.lognormal(0, 0.7, (3, 1, count)) / count**0.5
        tilt = random.normal(size=(3, 2, count))
        self.slopes = 0.25 * strength * (tilt[:, :1] + tilt[:, 1:] * (SPEEDS[:, None] - 14) / 14)
        self.slopes[1:] -= 0.7 * self.slopes[0]
        roots = np.eye(count) + random.normal(size=(3, count, count)) / count**0.5 / 2
        self.roots = roots * (0.6 * strength.swapaxes(1, 2)) ** 0.5

    def _logs(self, places, seed=None):
        """(metrics, speeds)."""
        moved = np.asarray(places) - 0.5
        points = moved[: 3 * self.schedules].reshape(-1, 3)
        met = [
            [*(np.interp(v, POINTS, x) for x in points), *moved[3 * self.schedules :]]
            for v in SPEEDS
        ]
        slopes, level = self.slopes, 0.0
        if seed is not None:
            random = np.random.default_rng([seed, 1])
            slopes = slopes * random.normal(1, 0.5, slopes.shape)
            level = random.normal(0, 0.02, slopes.shape[:2])
        return (
            level
            + (slopes * met).sum(axis=2)
            + ((met @ self.roots.swapaxes(1, 2)) ** 2).sum(axis=2)
        )

    def changes(self, places, seed=None):
        """In %, on one seed, or else the true ones."""
        powers = np.array([*POWERS.values()])
        damage = np.exp(powers[:, None] * self._logs(places, seed)) @ WEIGHTS / WEIGHTS.sum()
        return 100 * damage ** (1 / powers) - 100

    @cached_property
    def best(self):
        limits = {"type": "ineq", "fun": lambda x: 1 - self.changes(x)[1:]}
        start, bounds = np.full(self.size, 0.5), [(0, 1)] * self.size
        return minimize(lambda x: self.changes(x)[0], start, bounds=bounds, constraints=limits).fun

    def search(self, rounds, candidates, minimise=evolve, seed=0):
        """As a study's rounds go: 11 runs of the best guess, and 3 of each other candidate."""
        bands = {("", n): Band.of(self.parameters, SPEEDS[x].tolist()) for n, x in enumerate(BANDS)}
        evidence = Evidence(bands, centre := np.full(self.size, 0.5))
        shares = dict(zip(map(str, SPEEDS), WEIGHTS, strict=True))
        evidence.figures = {(x, ""): [Figure("", x, shares, p)] for x, p in POWERS.items()}
        aim = Aim({("load", ""): 1.0}, {(x, ""): Limit(max_pct=1) for x in ("cost", "wear")}, 0.5)
        random = np.random.default_rng(seed)
        for number, radius in enumerate(np.geomspace(0.13, 0.07, rounds)):
            first, moves = len(evidence.cells), random.normal(size=(candidates // 2, self.size))
            tried = [(centre, speed) for speed in range(len(SPEEDS))]
            for key, part in zip(bands, BANDS, strict=True):
                own = range(len(SPEEDS))[part]
                ones = dict.fromkeys(POWERS, 1.0)
                evidence.cells += [Cell(key, n, str(SPEEDS[x]), ones) for n, x in enumerate(own)]
                tried += [
                    ((centre + sign * radius * move).clip(0, 1), own[n % len(own)])
                    for n, move in enumerate(moves, number)
                    for sign in (1, -1)
                ]
            for places, speed in tried:
                values = np.exp(self._logs(places, 100 * seed + number)[:, speed])
                distance = np.sqrt(np.mean((places - centre) ** 2))
                metrics = dict(zip(POWERS, values, strict=True))
                evidence.observations.append(Observation(first + speed, places, distance, metrics))
            centre = step(evidence, aim, centre, radius, random, minimise)
        return centre
