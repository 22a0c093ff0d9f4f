"""A study from start to end: the search, the check, and what is written."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.case.tune import Tune
from cosim.core.files.atomic import write_text
from cosim.core.files.csv_file import write_csv
from cosim.core.files.json_file import write_json
from cosim.results.analysis.results import Results
from cosim.results.folder import MANIFEST, REPORT
from cosim.workflows.campaign.campaign import at_work, run_campaign
from cosim.workflows.tuning import tables
from cosim.workflows.tuning.search import Outcome, Search, Values, grid_of
from cosim.workflows.tuning.space import Choice, Space
from cosim.workflows.tuning.store import CHECK, TABLES, TUNED_CASE, StudyStore
from cosim.workflows.tuning.trials import Candidate, Trials
from cosim.workflows.tuning.tuned_case import check_in_advance, tuned_content, tuned_text


@dataclass
class Study:
    """A study's folder. Each table has the columns of the CSV file of its name."""

    folder: Path
    winners: dict[str, dict[str, float] | None]
    """Each tuned variant's values by key, or None if no candidate was feasible."""
    score: pd.DataFrame
    candidates: pd.DataFrame
    effects: pd.DataFrame
    check: Results | None
    """The runs of `tuned.yaml`, from which `score` comes."""
    warnings: list[str]


class _Findings:
    """What the searches have found so far."""

    def __init__(self, space: Space, trials: Trials) -> None:
        self.space, self.trials = space, trials
        self.winners: dict[str, Candidate] = {}
        self.lines: list[tuple[str, Candidate]] = []
        self.warnings: list[str] = []

    def search(self, variant: str) -> None:
        space, tune = self.space, self.space.tune
        keys, tried = list(space.starts[variant]), dict[Values, Candidate]()

        def evaluate(points: list[Values]) -> list[Outcome]:
            choices: list[Choice] = [dict(zip(keys, point, strict=True)) for point in points]
            tried.update(zip(points, self.trials(variant, choices), strict=True))
            return [tried[point].outcome(tune) for point in points]

        search = Search(space.ranges(variant), space.budget(variant), evaluate)
        if tune.method == "grid":
            search.grid()
        else:
            search.optimise(list(space.starts[variant].values()))
        for index, key in enumerate(keys):
            line = [tried[values] for values in search.along(index)]
            self.lines += [(key, each) for each in line]
            if len(line) > 1 and all(each.changes == line[0].changes for each in line):
                self.warnings.append(f"{variant}: {key} has no effect, so its value means nothing.")
        best = tried[search.best or next(iter(tried))]
        if best.outcome(tune).feasible:
            self.winners[variant] = best
            self._compare_with_untuned(best)
            return
        why = (
            f"All of them failed; the first at {best.failure}"
            if best.failure
            else f"The nearest has {best.broken(tune)}."
        )
        self.warnings.append(
            f"{variant}: none of {len(tried)} candidates is feasible. {why} Widen the bounds, "
            "loosen a constraint, or allow more seeds or candidates."
        )

    def _compare_with_untuned(self, winner: Candidate) -> None:
        """A search cannot start from a value that is derived in the run, so it may do worse."""
        tune = self.space.tune
        if None in self.space.starts[winner.variant].values():
            untuned = self.trials.aside(winner.variant).outcome(tune)
            if untuned.feasible and untuned.cost < winner.outcome(tune).cost:
                self.warnings.append(
                    f"{winner.variant}: untuned, it does better than the winner. Give each "
                    "parameter a value in the case, for the search to start from."
                )

    def at_bounds(self) -> list[str]:
        bounds = self.space.tune.parameters
        return [
            f"{variant}: {key} ended at its bound of {value:g}, and may do better beyond it."
            for variant, winner in self.winners.items()
            for key, value in winner.choice.items()
            if bounds[key].place(value) in (0, 1)
        ]


def _overs(score: pd.DataFrame, tune: Tune) -> list[str]:
    return [
        f"{row.variant}: in the check, {row.metric} is {row.change_pct:+.3g} % at {row.condition}, "
        f"not {tune.constraints[row.metric]}. "
        + (
            "Search with more seeds, or a tighter limit."
            if row.verdict == tables.BROKEN
            else "That may be noise; more seeds in the check would tell."
        )
        for row in score[score.verdict.isin([tables.BROKEN, tables.NEARLY])].itertuples()
    ]


def _most_candidates(space: Space, variant: str) -> int:
    axes = space.tune.method == "grid" and grid_of(space.ranges(variant), space.budget(variant))
    return math.prod(map(len, axes)) if axes else space.budget(variant)


def run_study(
    space: Space,
    folder: Path,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    overwrite: bool = False,
    notify: Callable[[str], None] = lambda text: None,
    progress: Callable[[float, int], None] = lambda done, total: None,
    check_progress: Callable[[float, int], None] = lambda done, total: None,
) -> Study:
    """`progress` counts candidates, and `check_progress` the check's runs."""
    from cosim.workflows.tuning.page import render

    plan, tune, warnings = space.plan, space.tune, check_in_advance(space)
    store = StudyStore(folder, plan.statistics)
    manifest = store.describe(plan) | {"case": space.source.content, "tune": tune.model_dump()}
    with at_work(store, plan, jobs, scheduler, overwrite) as pool:
        store.begin(overwrite)
        write_json(store.folder / MANIFEST, manifest)
        total = sum(_most_candidates(space, name) for name in space.starts)
        progress(0, total)
        trials = Trials(space, store, pool, lambda done: progress(done, total))
        trials.run_baseline()
        found = _Findings(space, trials)
        for variant in space.starts:
            before = len(trials.candidates)
            found.search(variant)
            total -= _most_candidates(space, variant) - (len(trials.candidates) - before)
        progress(total, total)
        pool.close()
        store.clear_scratch()

        choices = {name: dict(winner.choice) for name, winner in found.winners.items()}
        study = Study(
            store.folder,
            {name: choices.get(name) for name in space.starts},
            pd.DataFrame(columns=tables.SCORE_COLUMNS),
            tables.candidates_table(trials.candidates, found.winners, tune),
            tables.effects_table(found.lines, tune),
            None,
            [*found.warnings, *found.at_bounds(), *trials.warnings()],
        )
        if choices:
            write_text(store.folder / TUNED_CASE, tuned_text(tuned_content(space, choices)))
            check = make_plan(Source(store.folder / TUNED_CASE))
            study.check = run_campaign(
                check,
                store.folder / CHECK,
                jobs=jobs,
                scheduler=scheduler,
                notify=notify,
                progress=check_progress,
            )
            keys = [key for key in check.runs[0].condition if key != "seed"]
            study.score = tables.score_table(study.check.comparison, keys, found.winners, tune)
            study.warnings += [*warnings, *study.check.warnings, *_overs(study.score, tune)]
            seeds = sorted({run.spec.seed for run in check.runs})
            engine = check.runs[0].spec.machine.engine.entry.name
            manifest |= {"check": {"engine": engine, "seeds": seeds}, "variants": check.variants}
        else:
            store.retire_check()
            study.warnings += plan.warnings
        manifest["winners"] = study.winners
        for name in TABLES:
            write_csv(store.folder / f"{name}.csv", getattr(study, name))
        write_json(store.folder / MANIFEST, manifest)
        write_text(store.folder / REPORT, render(study, space, manifest))
        return study
