"""Runs candidates beside the baseline, and gives their changes from it."""

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from cosim.case.plan import Plan, PlannedRun
from cosim.case.tune import Tune
from cosim.core.errors import InputError, RunError, suggest
from cosim.core.processes.worker_process import DISK_FULL
from cosim.results.analysis.extremes import describe
from cosim.results.analysis.intervals import Bin, Change, paired_change
from cosim.workflows.campaign.campaign import disk_full
from cosim.workflows.campaign.pools import DaskPool, LocalPool, remove
from cosim.workflows.campaign.schedule import Schedule
from cosim.workflows.campaign.watch import Changed, Watch
from cosim.workflows.tuning.search import Outcome
from cosim.workflows.tuning.space import Choice, Space
from cosim.workflows.tuning.store import BREACHES, StudyStore

BATCH = 2000
"""Runs in hand at a time, so that a large grid needs little memory."""


@dataclass
class Candidate:
    variant: str
    choice: Choice
    changes: dict[str, dict[str, Change]] = field(default_factory=dict)
    """By metric and then by condition in words. The intervals have the study's confidence."""
    failure: str = ""
    breach: str = ""
    """Why the numbers of one of its runs cannot be trusted."""

    def _percentages(self, metric: str) -> list[float]:
        if self.failure:
            return [math.nan]
        return [change.change_pct for change in self.changes[metric].values()]

    def mean(self, metric: str) -> float:
        return float(np.mean(self._percentages(metric)))

    def worst(self, metric: str, tune: Tune) -> float:
        """The change that is nearest to its limit, or furthest beyond it."""
        limit = tune.constraints[metric]
        return min(self._percentages(metric), key=lambda x: min(limit.margins(x)))

    def broken(self, tune: Tune) -> str:
        if self.breach:
            return f"a breach at {self.breach}"
        return "; ".join(
            f"{metric} {x.change_pct:+.3g} % at {condition}, "
            + ("not" if min(limit.margins(x.change_pct)) < 0 else "not safely")
            + f" {limit}"
            for metric, limit in tune.constraints.items()
            for condition, x in self.changes[metric].items()
            if min(limit.margins_between(x.ci_low, x.ci_high)) < 0
        )

    def outcome(self, tune: Tune) -> Outcome:
        if self.failure or self.breach:
            return Outcome()
        margins = [
            margin
            for metric, limit in tune.constraints.items()
            for change in self.changes[metric].values()
            for margin in limit.margins_between(change.ci_low, change.ci_high)
        ]
        return Outcome(self.mean(tune.objective) * (1 if tune.minimise else -1), tuple(margins))


class Trials:
    """`progress` hears how many candidates are done, counting fractions."""

    def __init__(
        self,
        space: Space,
        store: StudyStore,
        pool: LocalPool | DaskPool,
        progress: Callable[[float], None],
    ) -> None:
        self.space, self.store, self.pool, self.progress = space, store, pool, progress
        self.candidates: list[Candidate] = []
        self.winds: dict[str, Path | None] = {}
        self.failures: dict[str, str] = {}
        self.baseline_winds: set[str] = set()
        self.baseline_breach = ""
        self.watch, self.turbine = Watch(space.plan), self._turbine(space.plan)

    def _turbine(self, plan: Plan) -> str | None:
        turbine = next(
            x for x in plan.runs if x.variant == self.space.baseline
        ).spec.machine.turbine
        return turbine.model_dump_json() if turbine else None

    def hold(self, plan: Plan) -> None:
        """Raises `Changed` unless a new plan has the inputs with which the study began."""
        self.watch.add(plan)
        if self._turbine(plan) != self.turbine:
            raise Changed("The turbine")

    def _runs_of(self, plan: Plan, variant: str) -> list[PlannedRun]:
        """A variant's runs and the baseline's, under their names in the store."""
        sides = self.space.baseline, variant
        return [self.store.named(run) for run in plan.runs if run.variant in sides]

    def _run(self, runs: list[PlannedRun], worth: int) -> None:
        """Does those that are not in store. They are `worth` that many candidates."""
        missing = {
            run.name: run
            for run in sorted(runs, key=lambda run: run.wind_key)
            if run.name not in self.failures and self.store.metrics(run) is None
        }
        done = len(self.candidates)
        schedule = Schedule(
            self.store.task, list(missing.values()), self.store, self.pool, self.watch, self.winds
        )
        schedule.run(lambda count: self.progress(done + worth * count / len(missing)))
        if DISK_FULL in schedule.failures.values():
            raise disk_full(self.store)
        self.failures |= schedule.failures
        wanted = {run.wind_key for run in (*runs, *self.space.plan.runs)}
        for key in self.winds.keys() - wanted:
            remove(self.winds.pop(key))

    def _failure(self, runs: list[PlannedRun]) -> str:
        for run in runs:
            if reason := self.failures.get(run.name):
                log = self.store.log(run.name)
                printed = log.is_file() and log.stat().st_size
                return f"{describe(run.condition)}: {reason}" + (f" See {log}" if printed else "")
        return ""

    def _breach(self, runs: list[PlannedRun]) -> str:
        for run in runs:
            if breaches := (self.store.metrics(run) or {}).get(BREACHES):
                return f"{describe(run.condition)}: {' '.join(breaches).rstrip('.')}"
        return ""

    def _require(self, baseline: list[PlannedRun]) -> None:
        if failure := self._failure(baseline):
            raise RunError(f"the baseline failed, so nothing can be scored. At {failure}")

    def run_baseline(self) -> None:
        """Only a run shows which metrics there are."""
        space, tune = self.space, self.space.tune
        runs = self._runs_of(space.plan, space.baseline)
        self._run(runs[:1], 0)
        self._require(runs)
        known = self.store.metrics(runs[0]) or {}
        for metric in tune.metrics:
            goal = "minimise" if tune.minimise else "maximise"
            place = space.place(*([goal] if metric == tune.objective else ["constraints", metric]))
            if metric not in known:
                raise InputError(
                    f"{place}: the baseline has no metric '{metric}'. "
                    f"{suggest(metric, known, listing=False)} It must be a column of runs.csv; "
                    "'channels' adds to those."
                )
            if not known[metric]:
                raise InputError(
                    f"{place}: the baseline's {metric} is zero, so it has no change in per cent. "
                    "Choose another metric."
                )
        self._run(runs, 0)
        self._require(runs)

    def _score(self, candidate: Candidate, runs: list[PlannedRun]) -> None:
        baseline = [run for run in runs if run.variant != candidate.variant]
        self._require(baseline)
        self.baseline_winds.add(baseline[0].wind_key)
        candidate.failure = self._failure(runs)
        if candidate.failure:
            return
        self.baseline_breach = self.baseline_breach or self._breach(baseline)
        candidate.breach = self._breach([run for run in runs if run.variant == candidate.variant])
        sides: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        for run in sorted(runs, key=lambda run: (run.spec.wind_speed, run.spec.seed)):
            condition = describe({key: x for key, x in run.condition.items() if key != "seed"})
            sides[condition][run.variant].append(self.store.metrics(run) or {})
        tune = self.space.tune
        for metric in tune.metrics:
            power, candidate.changes[metric] = self.space.plan.statistics.power_of(metric), {}
            for condition, by_variant in sides.items():
                before, after = (
                    np.array([each.get(metric) for each in by_variant[name]], float)
                    for name in (self.space.baseline, candidate.variant)
                )
                change = paired_change([Bin(before, after)], power, quantile=tune.confidence)
                if not math.isfinite(change.change_pct):
                    candidate.failure = f"{condition}: {metric} has no change in per cent."
                    return
                if math.isnan(change.ci_low):  # a single seed
                    change = change._replace(ci_low=change.change_pct, ci_high=change.change_pct)
                candidate.changes[metric][condition] = change

    def __call__(self, variant: str, choices: list[Choice]) -> list[Candidate]:
        size = max(BATCH // len(self.space.plan.runs), 1)
        for start in range(0, len(choices), size):
            batch = [
                (Candidate(variant, choice), list[PlannedRun]())
                for choice in choices[start : start + size]
            ]
            for candidate, runs in batch:
                try:
                    plan = self.space.plan_of({variant: candidate.choice}, "with these values")
                except InputError as error:
                    self.watch.check()  # a file may be half written
                    candidate.failure = str(error)
                    continue
                self.hold(plan)
                runs += self._runs_of(plan, variant)
            self._run([run for _, runs in batch for run in runs], len(batch))
            for candidate, runs in batch:
                if runs:
                    self._score(candidate, runs)
                self.candidates.append(candidate)
            self.progress(len(self.candidates))
        return self.candidates[-len(choices) :]

    def aside(self, variant: str) -> Candidate:
        """The variant as the case has it, which counts as no candidate."""
        untuned, runs = Candidate(variant, {}), self._runs_of(self.space.plan, variant)
        self._run(runs, 0)
        self._score(untuned, runs)
        return untuned

    def warnings(self) -> list[str]:
        breached = [each for each in self.candidates if each.breach]
        warnings = [
            f"{len(breached)} of {len(self.candidates)} candidates cannot be trusted, and so "
            f"cannot win. The first, of {first.variant}, has a breach at {first.breach}."
            for first in breached[:1]
        ]
        if self.baseline_breach:
            warnings.append(
                "The reference variant cannot be trusted, nor any change from it. It has a "
                f"breach at {self.baseline_breach}."
            )
        return warnings + [
            "Candidates differ in the wind grid that their lidar needs, and so in their "
            "turbulence. Each is paired with a baseline of its own, but their ranking holds seed "
            "noise. For one grid, add a variant with the widest lidar and leave it untuned."
        ] * (len(self.baseline_winds) > 1)
