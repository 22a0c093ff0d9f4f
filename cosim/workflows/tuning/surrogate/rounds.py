"""The search of all variants, side by side, so that each round's winds are made once.

In a round, each candidate runs at one speed of each band, and the best guess at every speed. Then
the best guess moves. All choices follow from the results, so a study resumes by starting again.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from cosim.case.axes import describe
from cosim.case.plan import PlannedRun
from cosim.case.tune import MAIN
from cosim.core.errors import RunError
from cosim.core.processes.job import Job
from cosim.workflows.campaign.pools import remove
from cosim.workflows.tuning.scoring import Scores
from cosim.workflows.tuning.space import Space
from cosim.workflows.tuning.surrogate.course import Course, Point, condition_of
from cosim.workflows.tuning.surrogate.estimates import Found, aim_of, estimates
from cosim.workflows.tuning.surrogate.evidence import Cell, Key, Observation, Probe
from cosim.workflows.tuning.surrogate.figures import figures_of
from cosim.workflows.tuning.surrogate.margins import MarginFinder
from cosim.workflows.tuning.surrogate.step import step_in_a_worker
from cosim.workflows.tuning.trials import Candidate, Trials

FIRST_RADIUS, LAST_RADIUS, FINAL_STEP = 0.12, 0.07, 0.025
"""Of the ranges: the spread in the first and last rounds, and in the final correction."""
HOPELESS = -0.45
"""The slack in its margins at a speed, below which a candidate is not run there."""
REPAIRS, PROBES = 6, 12
"""Steps in which a best guess may be given its margins, and the candidates probed for a step."""

Visit = tuple[Course, Point, str, PlannedRun, PlannedRun]
"""A candidate in a scenario, with the untuned variant's run there and the reference's."""


class Rounds:
    def __init__(self, space: Space, trials: Trials) -> None:
        self.space, self.trials, self.store = space, trials, trials.store
        self.courses = [Course(trials, variant) for variant in space.starts]
        self.finder = None if space.tune.margins is None else MarginFinder(trials)
        self.count = max(round(math.sqrt(max(map(space.budget, space.starts)) / 2)), 1)

    def _seeds(self, course: Course, scenario: str, number: int) -> set[int]:
        """One to a round. Those that are left over serve the last correction."""
        seeds = sorted({run.spec.seed for run, _ in course.runs[scenario]})
        return {seeds[number % len(seeds)]} if number < self.count else set(seeds[self.count :])

    def _visits(self, course: Course, points: list[Point], number: int) -> Iterator[Visit]:
        for scenario in course.scenarios:
            seeds, bands = self._seeds(course, scenario, number), defaultdict(list)
            for pair in (x for x in course.runs[scenario] if x[0].spec.seed in seeds):
                bands[course.bands[scenario, pair[0].spec.wind_speed][0]].append(pair)
                yield course, course.centre, scenario, *pair
            # A scenario has limits alone, for which half of the pairs are enough.
            own = [x for n, x in enumerate(points) if scenario == MAIN or n % 4 < 2]
            for pairs in bands.values():
                for n, point in enumerate(own, 2 * number * math.ceil(len(own) / 2)):
                    yield course, point, scenario, *pairs[n // 2 % len(pairs)]

    def _probe(self, wanted: list[tuple[Course, Point, float]]) -> list[float]:
        """The least slack of each candidate at that wind speed."""
        assert self.finder
        runs = [
            (n, point.in_place_of(run, MAIN))
            for n, (course, point, speed) in enumerate(wanted)
            for run in course.loops.get(speed, ())
            if point.controls
        ]
        least = [1.0] * len(wanted)
        for (n, _), found in zip(runs, self.finder([run for _, run in runs]), strict=True):
            (course, point, speed), slack = wanted[n], self.finder.slack(found)
            course.evidence.probes.append(Probe(*course.bands[MAIN, speed], point.places, slack))
            least[n] = min(least[n], *slack.values())
        return least

    def _watched(self, course: Course) -> list[float]:
        """The speeds at which a best guess is probed on the way: fewer where that takes runs."""
        speeds, costly = course.pitching, self.finder and course.variant in self.finder.measured
        return speeds[:2] + speeds[2:][::-3] if costly else speeds

    def _screened(self, visits: list[Visit]) -> list[Visit]:
        """Probes some, since margins have no noise, and drops those that are hopeless."""
        if not self.finder:
            return visits
        wanted, turns = {}, Counter[tuple[str, Key]]()
        for course, point, scenario, run, _ in visits:
            if scenario == MAIN and (speed := run.spec.wind_speed) in course.pitching:
                band, is_centre = (
                    (course.variant, course.bands[MAIN, speed][0]),
                    point is course.centre,
                )
                turns[band] += not is_centre
                most = PROBES // (3 if course.variant in self.finder.measured else 1)
                if speed in self._watched(course) if is_centre else turns[band] <= most:
                    wanted[id(point), speed] = course, point, speed
        slacks = dict(zip(wanted, self._probe(list(wanted.values())), strict=True))
        kept = []
        for visit in visits:
            course, point, _, run, _ = visit
            slack = slacks.get((id(point), run.spec.wind_speed), 1.0)
            if point is course.centre or slack > HOPELESS:
                kept.append(visit)
            else:
                where = f"{run.spec.wind_speed:g} m/s"
                point.candidate.failure = f"not run at {where}, where its margins are far too small"
                point.candidate.rejected = True
        return kept

    def _cell(self, course: Course, scenario: str, reference: PlannedRun) -> int:
        key, cells = (scenario, describe(reference.condition)), course.evidence.cells
        if key not in course.cells:
            course.cells[key], metrics = len(cells), self.store.metrics(reference) or {}
            band = course.bands[scenario, reference.spec.wind_speed]
            cells.append(Cell(*band, condition_of(reference), self._numbers(metrics)))
        return course.cells[key]

    def _numbers(self, metrics: dict[str, object]) -> dict[str, float]:
        return {name: x for name, x in metrics.items() if isinstance(x, float | int)}

    def _observe(self, visits: list[Visit], worth: int) -> None:
        trials, named = self.trials, self.store.named
        runs = [
            (named(point.in_place_of(run, scenario)) if point.controls else None, named(reference))
            for _, point, scenario, run, reference in visits
        ]
        trials.run([run for pair in runs for run in pair if run], worth)
        trials.require([reference for _, reference in runs])
        for (course, point, scenario, *_), (run, reference) in zip(visits, runs, strict=True):
            candidate, opening = point.candidate, f"{scenario}, " * bool(scenario)
            failure = trials.failure([run]) if run else candidate.failure
            breach = trials.breach([run]) if run else ""
            if shared := trials.breach([reference]):  # which is no fault of the candidate's
                trials.baseline_breach, breach = trials.baseline_breach or opening + shared, ""
            if failure and (candidate.rejected or not candidate.failure):
                candidate.failure, candidate.rejected = opening + failure, False
            candidate.breach = candidate.breach or (breach and opening + breach)
            stored = None if failure or breach or not run else self.store.metrics(run)
            cell, metrics = (
                self._cell(course, scenario, reference),
                stored and self._numbers(stored),
            )
            course.evidence.observations.append(
                Observation(cell, point.places, point.distance, metrics)
            )

    def _describe_figures(self, course: Course) -> None:
        for scenario in course.scenarios:
            seeds, plan = self._seeds(course, scenario, 0), self.space.plans[scenario]
            runs = [self.store.named(x) for _, x in course.runs[scenario] if x.spec.seed in seeds]
            stored = [(run, self.store.metrics(run) or {}) for run in runs]
            scores = Scores(plan, course.variant, stored, (), self.space.tune.confidence)
            conditions = list(dict.fromkeys(map(condition_of, runs)))
            course.evidence.figures |= dict(figures_of(self.space, scenario, scores, conditions))

    def _move(self, courses: list[Course], radius: float) -> None:
        futures = []
        for number, course in enumerate(courses):
            candidate, centre = course.centre.candidate, course.centre.places
            if candidate.failure or candidate.breach:
                centre = (centre + course.sound.places) / 2
            elif course.evidence.observations:
                course.sound = course.centre
            course.moves += 1
            seed = [self.space.tune.seed, course.moves]
            arguments = course.evidence, aim_of(course), centre, radius, seed
            log = self.store.scratch / f"step-{number}.log"
            job = Job(step_in_a_worker, arguments, self.store.scratch, log, None, False)
            futures.append(self.trials.pool.submit(job, lambda share: None))
        for course, future in zip(courses, futures, strict=True):
            remove((done := future.result()).folder)
            if done.failure:
                raise RunError(f"the model of {course.variant} failed: {done.failure}")
            places, course.evidence = done.value
            course.centre = course.point(places)
            if not course.centre.controls:
                course.centre = course.sound

    def _repair(
        self, radius: float, steps: int, speeds_of: Callable[[Course], Iterable[float]]
    ) -> None:
        """Moves each best guess until it has its margins at those speeds."""
        courses = self.courses if self.finder else []
        for number in range(steps):
            wanted = [(x, x.centre, speed) for x in courses for speed in speeds_of(x)]
            short: dict[str, list[float]] = defaultdict(list)
            for (course, _, speed), slack in zip(
                wanted, self._probe(wanted) if wanted else (), strict=True
            ):
                short[course.variant] += [speed] * (slack < 0)
            if not (courses := [x for x in courses if short[x.variant]]):
                return
            probes = []
            for course in courses if number % 2 == 0 else ():
                draw = self.count + course.moves
                points, speeds = course.around(PROBES, radius, draw), short[course.variant]
                turns = range(max(len(points), 2 * len(speeds)))
                probes += [
                    (course, points[n % PROBES], speeds[n // 2 % len(speeds)]) for n in turns
                ]
            self._probe(probes)
            self._move(courses, radius)

    def _round(self, number: int, radius: float) -> None:
        visits, tried = list[Visit](), list[Candidate]()
        for course in self.courses:
            total = self.space.budget(course.variant) - 1
            count = total * (number + 1) // self.count - total * number // self.count
            points = course.around(count - 1, radius, number) if number < self.count else []
            centre = course.centre
            course.centre = replace(centre, candidate=replace(centre.candidate))
            own = list(self._visits(course, points, number))
            visits, new = visits + own, [course.centre, *points] * (number < self.count)
            course.points += [replace(x, controls={}) for x in new]
            tried += [x.candidate for x in new]
        self._observe(self._screened(visits), len(tried))
        self.trials.candidates += tried

    def run(self) -> list[Found]:
        self._repair(
            FIRST_RADIUS, REPAIRS // 2, lambda course: course.pitching[1::3] or course.loops
        )
        for number, radius in enumerate(np.geomspace(FIRST_RADIUS, LAST_RADIUS, self.count)):
            self._round(number, float(radius))
            for course in self.courses if number == 0 else ():
                self._describe_figures(course)
            self._move(self.courses, float(radius))
        if self._seeds(self.courses[0], MAIN, self.count):
            self._round(self.count, FINAL_STEP)
            self._move(self.courses, FINAL_STEP)
        self._repair(FINAL_STEP, REPAIRS, lambda course: course.loops)
        found = [estimates(course, self._shortfall(course)) for course in self.courses]
        self.trials.candidates += [each.best for each in found]
        return found

    def _shortfall(self, course: Course) -> str:
        if not (self.finder and course.loops and course.centre.controls):
            return ""
        for mismatch in zip(*course.loops.values(), strict=False):
            found = self.finder([course.centre.in_place_of(run, MAIN) for run in mismatch])
            if lack := self.finder.shortfall(dict(zip(course.loops, found, strict=True))):
                return lack
        return ""
