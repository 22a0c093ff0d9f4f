"""Runs a plan into a results folder."""

import os
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from cosim.case.plan import Plan
from cosim.case.source import merge
from cosim.case.statistics import Statistics
from cosim.core.errors import InputError, RunError
from cosim.core.files.json_file import write_json
from cosim.core.processes.worker_process import DISK_FULL, is_disk_full
from cosim.core.settings import validate
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.folder import MANIFEST, Folder
from cosim.results.store import Store
from cosim.results.summary import summarise
from cosim.workflows.campaign.pools import DaskPool, LocalPool, usable_cores
from cosim.workflows.campaign.schedule import Schedule
from cosim.workflows.campaign.tasks import run_once

JOB_LIMIT = 1024


def results_folder(plan: Plan, out: str | os.PathLike[str] | None, suffix: str = "") -> Path:
    return Path(out) if out is not None else Path("results", plan.source.name + suffix)


def disk_full(store: Folder) -> RunError:
    return RunError(
        f"{store.folder}: {DISK_FULL} Every finished run is kept. Free some space, then "
        "repeat the command."
    )


@contextmanager
def at_work(
    store: Folder, plan: Plan, jobs: int | None, scheduler: str | None, overwrite: bool
) -> Iterator[LocalPool | DaskPool]:
    """Holds the folder, and gives a pool to fill it."""
    if jobs is not None and not 1 <= jobs <= JOB_LIMIT:
        raise InputError(f"--jobs {jobs}: give a number from 1 to {JOB_LIMIT}.")
    store.check_owner(plan, overwrite)
    pool = DaskPool(scheduler) if scheduler else LocalPool(jobs or usable_cores())
    try:
        # The pool closes before the scratch folder goes, and also if the folder cannot be had.
        with closing(pool), store.locked(), closing(pool):
            store.check_owner(plan, overwrite)
            yield pool
    except OSError as error:
        if is_disk_full(error):
            raise disk_full(store) from None
        raise RunError(
            f"{store.folder}: {error}. Finished runs are kept; mend that, then repeat the command."
        ) from None


def run_campaign(
    plan: Plan,
    folder: Path,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    overwrite: bool = False,
    notify: Callable[[str], None] = lambda text: None,
    progress: Callable[[float, int], None] = lambda done, total: None,
) -> Results:
    """Does the runs that the folder lacks, then analyses all of them."""
    store = Store(folder)
    with at_work(store, plan, jobs, scheduler, overwrite) as pool:
        for notice in store.begin(plan, overwrite):
            notify(notice)
        missing = [run for run in plan.runs if not store.has(run)]
        progress(0, len(missing))
        schedule = Schedule(run_once, missing, store, pool)
        schedule.run(lambda done: progress(done, len(missing)))
        pool.close()
        if DISK_FULL in schedule.failures.values():
            notify(str(disk_full(store)))
        store.write_manifest(plan, with_records=True)
        return summarise(Analysis(store, schedule.failures))


def report_again(folder: Path, statistics: dict[str, Any] | None = None) -> Results:
    """Recomputes tables and report from the stored runs, with changes to their statistics."""
    store = Store(folder)
    manifest = store.manifest()
    with store.locked():
        if statistics:
            changed = merge(manifest["statistics"], statistics)
            checked = validate(
                Statistics, changed, folder, lambda key: f"statistics.{'.'.join(map(str, key))}"
            )
            write_json(
                store.folder / MANIFEST, manifest | {"statistics": checked.model_dump(mode="json")}
            )
        return summarise(Analysis(store))
