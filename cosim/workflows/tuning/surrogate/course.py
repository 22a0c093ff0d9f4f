"""One variant's search: its candidates, their runs, and what is known from them."""

import math
import zlib
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from cosim.case import identity
from cosim.case.axes import describe
from cosim.case.plan import PlannedRun
from cosim.case.tune import MAIN
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.workflows.tuning.surrogate.band import Band, Parameter
from cosim.workflows.tuning.surrogate.evidence import Evidence, Key
from cosim.workflows.tuning.trials import Candidate, Trials

EDGES = 0.75, 1.3
"""Of the rated wind speed. Below, around and above it, different parameters are at work."""
PITCHING = 0.85
"""Of the rated wind speed. Below it the pitch loop rests, so only the winner is probed there."""


def condition_of(run: PlannedRun) -> str:
    return describe({key: value for key, value in run.condition.items() if key != "seed"})


@dataclass
class Point:
    """A candidate, with each parameter's place in its range."""

    candidate: Candidate
    places: Array
    distance: float
    controls: dict[str, dict[str | None, dict[str, Any]]]
    """By scenario, as `Space.controls` gives them; empty if its values are refused."""

    def in_place_of(self, run: PlannedRun, scenario: str) -> PlannedRun:
        """A run of the untuned variant, with this candidate's controllers."""
        machine = replace(run.spec.machine, **self.controls[scenario][run.condition.get("dlc")])
        fingerprint = identity.digest([run.fingerprint, self.candidate.choice])
        return replace(run, spec=replace(run.spec, machine=machine), fingerprint=fingerprint)


class Course:
    def __init__(self, trials: Trials, variant: str) -> None:
        self.trials, self.space, self.variant = trials, trials.space, variant
        starts, self.ranges = self.space.starts[variant], self.space.ranges(variant)
        self.scenarios = [name for name in self.space.plans if self._differs(name)]
        self.runs: dict[str, list[tuple[PlannedRun, PlannedRun]]] = {}
        """By scenario: the untuned variant's, each with the reference's."""
        self.bands: dict[tuple[str, float], tuple[Key, int]] = {}
        """By scenario and wind speed: the band, and the speed's number in it."""
        bands = {}
        for scenario in self.scenarios:
            runs = self.space.plans[scenario].runs
            pairs = {describe(x.condition): x for x in runs if x.variant == self.space.baseline}
            own = sorted((x for x in runs if x.variant == variant), key=lambda x: x.spec.wind_speed)
            self.runs[scenario] = [(run, pairs[describe(run.condition)]) for run in own]
            for key, speeds in self._banded(scenario, own).items():
                bands[key] = Band.of(list(self._parameters()), speeds)
                self.bands |= {(scenario, x): (key, n) for n, x in enumerate(speeds)}
        given = zip(self.ranges, starts.values(), strict=True)
        start = np.array([0.5 if value is None else x.place(value) for x, value in given])
        self.evidence = Evidence(bands, start)
        self.cells: dict[tuple[str, str], int] = {}
        """Each one's number, by scenario and condition with its seed."""
        self.centre = self.sound = self.point(start)
        """The best guess, and the latest of them whose runs could all be trusted."""
        self.points: list[Point] = []
        self.moves = 0

    def _differs(self, name: str) -> bool:
        """False for a scenario that only fails a lidar which the variant lacks."""
        if name == MAIN or self.variant in self.space.stages:
            return True
        scenario, main = self.space.tune.scenarios[name], self.space.tune.constraints
        repeats = all(main.get(metric) == x for metric, x in scenario.constraints.items())
        return not (scenario.fault and repeats and set(scenario.set) <= {"wind.speed"})

    def _banded(self, scenario: str, runs: list[PlannedRun]) -> dict[Key, list[float]]:
        turbine, found = runs[0].spec.machine.turbine, defaultdict(list)
        rated = turbine.steady.rated_wind_speed if turbine and scenario == MAIN else math.inf
        for speed in dict.fromkeys(run.spec.wind_speed for run in runs):
            found[scenario, sum(speed >= edge * rated for edge in EDGES)].append(speed)
        return found

    def _parameters(self) -> Iterator[Parameter]:
        for key, bounds in zip(self.space.starts[self.variant], self.ranges, strict=True):
            parameter = Parameter(key, bounds.speeds or (0.0, math.inf))
            if schedule := self.space.schedules.get(key):
                point = float(key.removeprefix(f"{schedule}."))
                parameter = parameter._replace(schedule=schedule, point=point)
            yield parameter

    def choice(self, places: Array) -> dict[str, float]:
        values = (x.value(place) for x, place in zip(self.ranges, places, strict=True))
        return dict(zip(self.space.starts[self.variant], values, strict=True))

    def point(self, places: Array, centre: Array | None = None) -> Point:
        candidate = Candidate(self.variant, choice := self.choice(places))
        places = np.array([x.place(v) for x, v in zip(self.ranges, choice.values(), strict=True)])
        distance = 0.0 if centre is None else float(np.sqrt(np.mean((places - centre) ** 2)))
        try:
            controls = {
                name: self.space.controls(self.variant, choice, "with these values", name)
                for name in self.scenarios
            }
        except InputError as error:
            self.trials.watch.check()  # a file may be half written
            candidate.failure, controls = str(error), {}
        return Point(candidate, places, distance, controls)

    def around(self, count: int, radius: float, draw: int) -> list[Point]:
        """Mirrored pairs about the best guess. A key moves alike in every variant that has it."""
        seeds = (
            [self.space.tune.seed, draw, zlib.crc32(x.encode())]
            for x in self.centre.candidate.choice
        )
        moves = np.transpose([np.random.default_rng(x).standard_normal(count) for x in seeds])
        sizes = np.array([max(radius, 0.7 / (x.steps or math.inf)) for x in self.ranges])
        centre, pairs = self.centre.places, moves[: (count + 1) // 2].clip(-2, 2) * sizes
        places = [centre + sign * move for move in pairs for sign in (1, -1)]
        return [self.point(each, centre) for each in places[:count]]

    @cached_property
    def pitching(self) -> list[float]:
        turbine = self.runs[MAIN][0][0].spec.machine.turbine
        return [
            x for x in self.loops if turbine and x >= PITCHING * turbine.steady.rated_wind_speed
        ]

    @cached_property
    def loops(self) -> Mapping[float, list[PlannedRun]]:
        """By wind speed, a run of each mismatch, whose margins must hold."""
        found: dict[float, dict[Any, PlannedRun]] = defaultdict(dict)
        for run, _ in self.runs[MAIN]:
            machine = run.spec.machine
            if machine.feedback and not run.spec.script.only_idles:
                found[run.spec.wind_speed].setdefault(machine.mismatch, run)
        return {speed: list(runs.values()) for speed, runs in found.items()}
