"""An assessment from start to end, and its folder."""

import re
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.case.plan import Plan, PlannedRun, make_plan
from cosim.case.source import Source
from cosim.core.errors import InputError, RunError, suggest
from cosim.core.files.atomic import write_text
from cosim.core.files.csv_file import spreadsheet_text
from cosim.core.files.json_file import dumps, write_json
from cosim.core.processes.job import Done
from cosim.results.analysis.results import Results
from cosim.results.folder import MANIFEST, REPORT, Folder
from cosim.results.publish import publish
from cosim.workflows.assess import confirm
from cosim.workflows.assess.answer import answer
from cosim.workflows.assess.content import Content
from cosim.workflows.assess.designs import Designs
from cosim.workflows.assess.page import render
from cosim.workflows.assess.setting import setting_of
from cosim.workflows.assess.still_water import wave_split
from cosim.workflows.assess.studies import (
    BOUND,
    EFFORTS,
    LOST,
    added_study,
    check_options,
    main_study,
)
from cosim.workflows.assess.table import MODULUS, assessment_table
from cosim.workflows.campaign.campaign import run_campaign
from cosim.workflows.linear.command import linear
from cosim.workflows.linear.findings import every_mode
from cosim.workflows.tuning.space import Space
from cosim.workflows.tuning.store import TUNED_CASE
from cosim.workflows.tuning.study import Study, run_study
from cosim.workflows.tuning.tuned_case import anchored, tuned_content, tuned_text

TABLE, CONFIRMATION, SPLIT = "assessment.csv", "confirmation.csv", "wind_and_waves.csv"
STUDY = "study"
_TUNED_HEADING = (
    "# Written by `cosim assess`: the tuned controllers, on the seeds that scored them.\n"
    "# `perfect preview` is a bound that no instrument reaches. Edit a copy of this file.\n"
)
_STUDY_HEADING = (
    "# Written by `cosim assess`: its start. Edit a copy, and give that to `cosim tune`.\n"
)
_EXPECTED = re.compile(
    rf"ended at its bound|no instrument reaches|: in the check, |^{LOST}: .* gave no estimate"
    rf"|{BOUND}: lidar: it stands still"
)
"""A study's warnings that are as intended here, or that the answer gives in its own words."""

Progress = Callable[[float, int], None]
Bars = Callable[[str], AbstractContextManager[Progress]]
"""Gives a listener for work that is counted in that noun."""


@dataclass
class Assessment:
    """An assessment's folder."""

    folder: Path
    answer: list[str]
    """The sentences that its page opens with."""
    table: pd.DataFrame
    """As `assessment.csv`."""
    study: Study
    warnings: list[str]
    confirmation: pd.DataFrame = field(default_factory=pd.DataFrame)
    """As `confirmation.csv`."""


class _Store(Folder):
    kind = "assessment"

    def keep(self, run: PlannedRun, done: Done) -> None:
        """Its studies keep the runs."""


def _tuned(studies: Sequence[tuple[Space, Study]]) -> dict[str, Any]:
    """One case with the winners of all."""
    first, *others = (
        tuned_content(space, {name: x for name, x in study.winners.items() if x is not None})
        for space, study in studies
    )
    for other in others:
        first["variants"] |= other["variants"]
        first["statistics"]["against"] |= other["statistics"]["against"]
    return first


def assess(
    source: Source,
    out: Path | None,
    *,
    lidars: Sequence[str] = (),
    feedback: str | None = None,
    also: Sequence[str] = (),
    effort: str = "normal",
    confirms: bool = False,
    overwrite: bool = False,
    notify: Callable[[str], None] = lambda text: None,
    bars: Bars = lambda noun: nullcontext(lambda done, total: None),
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Assessment:
    if effort not in EFFORTS:
        raise InputError(f"--effort {effort}: there is no such effort. {suggest(effort, EFFORTS)}")
    level, setting = EFFORTS[effort], setting_of(source, lidars, feedback)
    designs, also = Designs(setting), list(dict.fromkeys(also))
    check_options(designs, also)
    loops_of = partial(linear, measure=False, jobs=jobs, scheduler=scheduler, notify=lambda _: None)
    work: dict[str, Any] = {"jobs": jobs, "scheduler": scheduler, "overwrite": overwrite}

    def own_margin() -> float:
        loops = every_mode(loops_of(setting.plan(setting.own), None))
        return min(loop.margins[MODULUS] for loop in loops)

    space = main_study(designs, also, level, own_margin)
    if confirms:  # now, so that a missing OpenFAST does not show only at the end
        confirm.plans(source, space.content, level.confirming)
    store = _Store(out or Path("results", f"{source.name}-assessment"))
    store.check_owner(source.name, overwrite)
    for note in setting.notes:
        notify(note)

    def studied(space: Space, name: str) -> tuple[Space, Study]:
        start = tuned_text(anchored(space.source.content, (), space), _STUDY_HEADING)
        write_text(store.folder / f"{name}.yaml", start)
        with bars("candidates") as search, bars("runs of the check") as check:
            folder = store.folder / name
            return space, run_study(
                space, folder, notify=notify, progress=search, check_progress=check, **work
            )

    def run(plan: Plan, folder: Path) -> Results:
        with bars(f"runs on {folder.name}") as bar:
            return run_campaign(plan, folder, progress=bar, **work)

    with store.locked():
        manifest, names = store.describe(space.plan), [REPORT, TABLE, TUNED_CASE]
        names += [CONFIRMATION, SPLIT]
        store.retire(names, shelve=not overwrite and (store.folder / TABLE).is_file())
        write_json(store.folder / MANIFEST, manifest)
        studies = [studied(space, STUDY)]
        study = studies[0][1]
        if not study.check:
            raise RunError(" ".join(["no design could be tuned.", *study.warnings]))
        for option in also:
            if added := added_study(designs, option, space, study.winners, level):
                studies.append(studied(added, f"{STUDY}-{option}"))
        tuned = _tuned(studies)
        once = source.derive(tuned | {"wind": tuned["wind"] | {"seeds": 1}}, TUNED_CASE)
        loops = loops_of(make_plan(once), store.folder / "margins")
        table, confirmed = assessment_table(studies, loops), pd.DataFrame()
        warnings = [
            text for _, each in studies for text in each.warnings if not _EXPECTED.search(text)
        ]
        warnings = [x for x in warnings if x.removeprefix(f"{LOST}: ") not in {*warnings} - {x}]
        texts = {TUNED_CASE: tuned_text(tuned, _TUNED_HEADING), TABLE: spreadsheet_text(table)}
        if confirms:
            planned = confirm.plans(source, tuned, level.confirming)
            confirmed, failures = confirm.confirmation(planned, store.folder / "confirm", run)
            texts[CONFIRMATION], warnings = spreadsheet_text(confirmed), failures + warnings
        split = pd.DataFrame()
        if any((x := each.spec.machine.waves) and x.model != "still" for each in space.plan.runs):
            split = wave_split(source, tuned, 2 * level.confirming, store.folder / "waves", run)
            texts[SPLIT] = spreadsheet_text(split)
        manifest |= {"case": tuned, "effort": effort}
        content = Content(designs, studies, table, loops, confirmed, split, warnings)
        sentences = answer(content)
        texts |= {MANIFEST: dumps(manifest, 1), REPORT: render(content, sentences, manifest)}
        publish(store.folder, texts)
    return Assessment(store.folder, sentences, table, study, warnings, confirmed)
