"""A study from start to end: the search, the check, and what is written."""

import math
from collections.abc import Callable
from pathlib import Path

import pandas as pd

from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.case.tune import MAIN, Tune
from cosim.core.files.atomic import write_text
from cosim.core.files.csv_file import spreadsheet_text
from cosim.core.files.json_file import dumps, write_json
from cosim.results.folder import MANIFEST, REPORT
from cosim.results.publish import publish
from cosim.workflows.campaign.campaign import at_work, run_plan
from cosim.workflows.tuning import tables
from cosim.workflows.tuning.findings import Findings, Study
from cosim.workflows.tuning.page import render
from cosim.workflows.tuning.search import grid_of
from cosim.workflows.tuning.space import Space
from cosim.workflows.tuning.store import TABLES, StudyStore
from cosim.workflows.tuning.trials import Trials
from cosim.workflows.tuning.tuned_case import check_in_advance, tuned_content, tuned_text

__all__ = ["Study", "run_study"]


def _overs(score: pd.DataFrame, tune: Tune) -> list[str]:
    return [
        f"{row.variant}: in the check, {row.metric} is {row.change_pct:+.3g} % at {row.condition}, "
        f"not {tune.limits[row.metric]}. "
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
    plan, tune, warnings = space.plan, space.tune, check_in_advance(space)
    store = StudyStore(folder, plan.statistics)
    manifest = store.describe(plan) | {"case": space.source.content, "tune": tune.model_dump()}
    with at_work(store, plan, jobs, scheduler, overwrite, notify) as pool:
        for notice in store.begin(plan, overwrite):
            notify(notice)
        write_json(store.folder / MANIFEST, manifest)
        total = sum(_most_candidates(space, name) for name in space.starts)
        progress(0, total)
        trials = Trials(space, store, pool, lambda done: progress(done, total))
        trials.run_baseline()
        found = Findings(space, trials)
        if trials.in_rounds:
            found.search_in_rounds()
        for variant in () if trials.in_rounds else space.starts:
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
            [*trials.warnings(), *found.warnings, *found.at_bounds()],
        )
        places = store.checks(tune.scenarios) if choices else {}
        store.retire_checks([folder for _, folder in places.values()])
        checks = {}
        for scenario, (case, results_folder) in places.items():
            case.parent.mkdir(exist_ok=True)
            write_text(case, tuned_text(tuned_content(space, choices, scenario)))
            check = make_plan(Source(case))
            trials.hold(check, scenario)
            results = run_plan(
                check,
                results_folder,
                trials.watch,
                overwrite=False,
                jobs=jobs,
                scheduler=scheduler,
                notify=notify,
                progress=check_progress,
            )
            checks[scenario] = results, [key for key in check.runs[0].condition if key != "seed"]
            warnings += [f"{scenario}: " * bool(scenario) + text for text in results.warnings]
            if scenario != MAIN:
                study.scenarios[scenario] = results
                continue
            study.check, seeds = results, sorted(map(int, set(results.runs.seed)))
            engine = check.runs[0].spec.machine.engine.entry.name
            manifest |= {"check": {"engine": engine, "seeds": seeds}, "variants": check.variants}
        if choices:
            study.score = tables.score_table(checks, found.winners, tune, plan.statistics)
            study.warnings += [*warnings, *_overs(study.score, tune)]
        else:
            study.warnings += plan.warnings
        manifest["winners"] = study.winners
        texts = {f"{name}.csv": spreadsheet_text(getattr(study, name)) for name in TABLES}
        texts |= {MANIFEST: dumps(manifest, 1), REPORT: render(study, space, manifest)}
        publish(store.folder, texts)
        return study
