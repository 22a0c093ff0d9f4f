"""Runs candidates beside the reference, and gives their changes from it."""

import math
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from cosim.case.axes import describe
from cosim.case.plan import Plan, PlannedRun
from cosim.case.tune import LIFETIME, MAIN, Tune, labelled
from cosim.core.errors import InputError, RunError, suggest
from cosim.core.processes.worker_process import DISK_FULL
from cosim.results.analysis.intervals import Change
from cosim.results.run_files import SUMMARY_CODE
from cosim.workflows.campaign.campaign import disk_full
from cosim.workflows.campaign.pools import DaskPool, LocalPool, remove
from cosim.workflows.campaign.schedule import Schedule
from cosim.workflows.campaign.tasks import BREACHES, TRIPS, measure_once
from cosim.workflows.campaign.watch import Changed, Watch
from cosim.workflows.linear.analysis import find_loops, variants_of
from cosim.workflows.linear.findings import shortfall
from cosim.workflows.tuning.scoring import Scores, lifetime_metrics
from cosim.workflows.tuning.search import Outcome
from cosim.workflows.tuning.space import Choice, Space
from cosim.workflows.tuning.store import NOT_METRICS, StudyStore

BATCH = 2000
"""Runs in hand at a time, so that a large grid needs little memory."""
Plans = dict[str, Plan]
"""Of the case and of each scenario."""
Task = tuple[Callable[..., Any], Callable[[PlannedRun], Any]]
"""What a worker does for a run, and what gives that its argument."""


@dataclass
class Candidate:
    variant: str
    choice: Choice
    changes: dict[str, dict[str, Change]] = field(default_factory=dict)
    """By metric, under its scenario's label, and then by condition in words. The intervals have the
    study's confidence."""
    trade: dict[str, float] = field(default_factory=dict)
    failure: str = ""
    rejected: bool = False
    """True if its failure is that it lacks the margins, and so was not run."""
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
        limit = tune.limits[metric]
        return min(self._percentages(metric), key=lambda x: min(limit.margins(x)))

    def broken(self, tune: Tune) -> str:
        if self.breach:
            return f"a breach at {self.breach}"
        return "; ".join(
            f"{metric} {x.change_pct:+.3g} % at {condition}, "
            + ("not" if min(limit.margins(x.change_pct)) < 0 else "not safely")
            + f" {limit}"
            for metric, limit in tune.limits_of(self.variant).items()
            for condition, x in self.changes[metric].items()
            if min(limit.margins_between(x.ci_low, x.ci_high)) < 0
        )

    def outcome(self, tune: Tune) -> Outcome:
        if self.failure or self.breach:
            return Outcome()
        margins = [
            margin
            for metric, limit in tune.limits_of(self.variant).items()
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
        self.in_rounds = space.tune.method == "surrogate"
        """True where each wind serves one batch, and so is not kept."""
        self.failures: dict[str, str] = {}
        self.baseline_winds: set[str] = set()
        self.baseline_breach = ""
        self.watch, self.turbine = Watch(space.plan), self._turbine(space.plan)
        self.watch.hold(SUMMARY_CODE, store.conventions["code"])
        for plan in space.plans.values():
            self.watch.add(plan)

    def _turbine(self, plan: Plan) -> str | None:
        turbine = next(
            x for x in plan.runs if x.variant == self.space.baseline
        ).spec.machine.turbine
        return turbine.model_dump_json() if turbine else None

    def hold(self, plan: Plan, scenario: str) -> None:
        """Raises `Changed` unless a new plan has the inputs with which the study began."""
        self.watch.add(plan)
        if scenario == MAIN and self._turbine(plan) != self.turbine:
            raise Changed("The turbine")

    def _runs_of(self, plan: Plan, variant: str) -> list[PlannedRun]:
        """A variant's runs and the reference's, under their names in the store."""
        sides = self.space.baseline, variant
        return [self.store.named(run) for run in plan.runs if run.variant in sides]

    def run(self, runs: list[PlannedRun], worth: int, task: Task | None = None) -> None:
        """Does those that are not in store. They are `worth` that many candidates."""
        missing = {
            run.name: run
            for run in sorted(runs, key=lambda run: run.field_key)
            if run.name not in self.failures and self.store.metrics(run) is None
        }
        done = len(self.candidates)
        task = task or (measure_once, lambda run: self.store.statistics)
        winds = None if self.in_rounds else self.winds
        schedule = Schedule(*task, list(missing.values()), self.store, self.pool, self.watch, winds)
        schedule.run(lambda count: self.progress(done + worth * count / len(missing)))
        if DISK_FULL in schedule.failures.values():
            raise disk_full(self.store)
        self.failures |= schedule.failures
        planned = (run for plan in self.space.plans.values() for run in plan.runs)
        wanted = {run.field_key for run in (*runs, *planned)}
        for key in self.winds.keys() - wanted:
            remove(self.winds.pop(key))

    def failure(self, runs: list[PlannedRun]) -> str:
        for run in runs:
            if reason := self.failures.get(run.name):
                log = self.store.log(run.name)
                printed = log.is_file() and log.stat().st_size
                return f"{describe(run.condition)}: {reason}" + (f" See {log}" if printed else "")
        return ""

    def breach(self, runs: list[PlannedRun]) -> str:
        for run in runs:
            stored = self.store.metrics(run) or {}
            breaches = stored.get(BREACHES, [])
            if stored.get(TRIPS) and run.counts_for_lifetime:  # at rest, it would have low loads
                breaches = ["the supervisor stopped the turbine in normal operation.", *breaches]
            if breaches:
                return f"{describe(run.condition)}: {' '.join(breaches).rstrip('.')}"
        return ""

    def require(self, baseline: list[PlannedRun]) -> None:
        if failure := self.failure(baseline):
            raise RunError(f"the reference failed, so nothing can be scored. At {failure}")

    def _check_metrics(self, scenario: str, first: PlannedRun) -> None:
        stored = self.store.metrics(first) or {}
        known = [name for name in stored if name not in NOT_METRICS]
        known += lifetime_metrics(known)
        for metric in self.space.tune.metrics(scenario):
            place = self.space.place_of(metric, scenario)
            if metric not in known:
                raise InputError(
                    f"{place}: the reference has no metric '{metric}'. "
                    f"{suggest(metric, known, listing=False)} It must be a column of runs.csv, or "
                    f"'{LIFETIME}' and a metric of lifetime.csv; 'channels' adds to those."
                )
            if not stored.get(metric, True):
                raise InputError(
                    f"{place}: the reference's {metric} is zero, so it has no change in per cent. "
                    "Choose another metric."
                )

    def run_baseline(self) -> None:
        """Only a run shows which metrics there are."""
        runs = []
        for scenario, plan in self.space.plans.items():
            runs += (own := self._runs_of(plan, self.space.baseline))
            self.run(own[:1], 0)
            self.require(own)
            self._check_metrics(scenario, own[0])
        if not self.in_rounds:
            self.run(runs, 0)
            self.require(runs)

    def _score(self, candidate: Candidate, scenario: str, plan: Plan) -> None:
        tune, runs = self.space.tune, self._runs_of(plan, candidate.variant)
        baseline = [run for run in runs if run.variant != candidate.variant]
        self.require(baseline)
        opening = f"{scenario}, " * bool(scenario)
        if failure := self.failure(runs):
            candidate.failure = opening + failure
            return
        if breach := self.breach(baseline):
            self.baseline_breach = self.baseline_breach or opening + breach
        if breach := self.breach([run for run in runs if run.variant == candidate.variant]):
            candidate.breach = candidate.breach or opening + breach
        stored = [(run, self.store.metrics(run) or {}) for run in runs]
        scores = Scores(plan, candidate.variant, stored, tune.metrics(scenario), tune.confidence)
        if scenario == MAIN:
            self.baseline_winds.add(baseline[0].wind_key)
            candidate.trade = scores.trade(self.space.has_lifetime(MAIN))
        for metric in tune.metrics(scenario):
            changes = candidate.changes[labelled(metric, scenario)] = scores.changes(metric)
            for condition, x in (changes or {"lifetime": Change(*[math.nan] * 5)}).items():
                if not math.isfinite(x.change_pct):
                    candidate.failure = f"{opening}{condition}: {metric} has no change in per cent."
                    return
                if math.isnan(x.ci_low):  # a single seed
                    changes[condition] = x._replace(ci_low=x.change_pct, ci_high=x.change_pct)

    def _try(self, batch: list[tuple[Candidate, Plans]], worth: int) -> None:
        runs = [
            run
            for candidate, plans in batch
            for plan in plans.values()
            for run in self._runs_of(plan, candidate.variant)
        ]
        self.run(runs, worth)
        for candidate, plans in batch:
            for scenario, plan in plans.items():
                if not candidate.failure:
                    self._score(candidate, scenario, plan)

    def _plans(self, candidate: Candidate) -> Plans:
        """Empty if its values are refused, which is then its failure."""
        choices = {candidate.variant: candidate.choice}
        try:
            plans = {
                scenario: self.space.plan_of(choices, "with these values", scenario)
                for scenario in self.space.plans
            }
        except InputError as error:
            self.watch.check()  # a file may be half written
            candidate.failure = str(error)
            return {}
        for scenario, plan in plans.items():
            self.hold(plan, scenario)
        if lack := self._lacking_margins(plans[MAIN], candidate.variant):
            candidate.failure, candidate.rejected = f"not run, since {lack}", True
            return {}
        return plans

    def _lacking_margins(self, plan: Plan, variant: str) -> str:
        if (wanted := self.space.tune.margins) is None:
            return ""
        variants = variants_of(run for run in plan.runs if run.variant == variant)
        try:
            with tempfile.TemporaryDirectory(dir=self.store.scratch) as folder:
                loops = find_loops(variants, self.pool, Path(folder), with_wind=False)
        except RunError as error:
            return f"its margins could not be found: {error}"
        return shortfall(loops, wanted.model_dump(exclude_none=True)) if loops else ""

    def __call__(self, variant: str, choices: list[Choice]) -> list[Candidate]:
        size = max(BATCH // sum(len(plan.runs) for plan in self.space.plans.values()), 1)
        for start in range(0, len(choices), size):
            batch = [Candidate(variant, choice) for choice in choices[start : start + size]]
            self._try([(each, self._plans(each)) for each in batch], len(batch))
            self.candidates += batch
            self.progress(len(self.candidates))
        return self.candidates[-len(choices) :]

    def aside(self, variant: str) -> Candidate:
        """The variant as the case has it, which counts as no candidate."""
        untuned = Candidate(variant, {})
        self._try([(untuned, self.space.plans)], 0)
        return untuned

    def warnings(self) -> list[str]:
        breached = [each for each in self.candidates if each.breach]
        warnings = [
            f"{len(breached)} of {len(self.candidates)} candidates cannot be trusted, and so "
            f"cannot win. The first, of {first.variant}, has a breach at {first.breach}."
            for first in breached[:1]
        ]
        rejected = [each for each in self.candidates if each.rejected]
        warnings += [
            f"{len(rejected)} of {len(self.candidates)} candidates lack the margins. The first, of "
            f"{first.variant}, was {first.failure}."
            for first in rejected[:1]
        ]
        if self.baseline_breach:
            warnings.append(
                "The reference variant cannot be trusted, nor any change from it. It has a "
                f"breach at {self.baseline_breach}."
            )
        return warnings + [
            "Candidates differ in the wind grid that their lidar needs, and so in their "
            "turbulence. Each is paired with a reference of its own, but their ranking holds seed "
            "noise. For one grid, add a variant with the widest lidar and leave it untuned."
        ] * (len(self.baseline_winds) > 1)
