"""Runs a plan into a results folder."""

import os
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path
from typing import Any

from cosim.case.identity import stamp
from cosim.case.plan import Plan, PlannedRun, make_plan
from cosim.case.source import Source, merge
from cosim.case.statistics import Statistics
from cosim.core.errors import InputError, RunError, suggest
from cosim.core.files.json_file import write_json
from cosim.core.files.yaml_file import Key
from cosim.core.processes.job import Done
from cosim.core.processes.worker_process import DISK_FULL, is_disk_full
from cosim.core.settings import validate
from cosim.results.analysis import confirmation
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.folder import MANIFEST, Folder
from cosim.results.run_files import FILES
from cosim.results.store import Store
from cosim.workflows.campaign.confirmation import driving_runs, plan_on_openfast
from cosim.workflows.campaign.pools import DaskPool, LocalPool, usable_cores
from cosim.workflows.campaign.schedule import Schedule
from cosim.workflows.campaign.seeds import Seeds
from cosim.workflows.campaign.tasks import run_once
from cosim.workflows.campaign.this_process import local_pool
from cosim.workflows.campaign.watch import Changed, Watch

JOB_LIMIT = 1024
RESTARTS = 3
"""How often a campaign goes on with an input that has changed."""
SETTLING = 1.0
"""s for which a changed input must stay as it is, as a compiler writes in pieces."""

Notify = Callable[[str], None]


def results_folder(plan: Plan, out: str | os.PathLike[str] | None, suffix: str = "") -> Path:
    return Path(out) if out is not None else Path("results", plan.source.name + suffix)


def disk_full(store: Folder) -> RunError:
    return RunError(
        f"{store.folder}: {DISK_FULL} Every finished run is kept. Free some space, then "
        "repeat the command."
    )


@contextmanager
def at_work(
    store: Folder,
    plan: Plan,
    jobs: int | None,
    scheduler: str | None,
    overwrite: bool,
    notify: Notify,
) -> Iterator[LocalPool | DaskPool]:
    """Holds the folder, and gives a pool to fill it."""
    if jobs is not None and not 1 <= jobs <= JOB_LIMIT:
        raise InputError(f"--jobs {jobs}: give a number from 1 to {JOB_LIMIT}.")
    store.check_owner(plan.source.name, overwrite)
    pool = (
        DaskPool(scheduler, notify) if scheduler else local_pool(plan, jobs, usable_cores(), notify)
    )
    try:
        # The pool closes before the scratch folder goes, and also if the folder cannot be had.
        with closing(pool), store.locked(), closing(pool):
            store.check_owner(plan.source.name, overwrite)
            yield pool
    except OSError as error:
        if is_disk_full(error):
            raise disk_full(store) from None
        raise RunError(
            f"{store.folder}: {error}. Finished runs are kept; mend that, then repeat the command."
        ) from None


def _conclude(analysis: Analysis, traces: Sequence[str] = (), *, manifest: bool = False) -> Results:
    from cosim.results.conclusion import conclude  # matplotlib is large, so the workers go first

    results = conclude(analysis, traces, manifest=manifest)
    results._remake = partial(remake, results.folder)
    return results


def _originals(plan: Plan, missing: list[PlannedRun]) -> dict[str, str]:
    """For each missing run that would only repeat another, the name of that other.

    Two load cases may share runs, as DLC 1.1 and 1.2 do, and all variants idle alike.
    """
    names, first, originals = {run.name for run in missing}, dict[Any, str](), {}
    for run in sorted(plan.runs, key=lambda run: run.name in names):
        alike = run.fingerprint, run.kept, None if run.spec.script.only_idles else run.variant
        if run.name in names and alike in first and not run.spec.machine.keep_inputs:
            originals[run.name] = first[alike]
        first.setdefault(alike, run.name)
    return originals


def _fill(
    store: Store,
    plan: Plan,
    runs: list[PlannedRun],
    pool: LocalPool | DaskPool,
    watch: Watch,
    progress: Callable[[float, int], None],
) -> dict[str, str]:
    """Does those of the plan's `runs` that the folder lacks. Gives the reasons for failures."""
    missing = [run for run in runs if not store.has(run)]
    progress(0, len(missing))
    originals = _originals(plan, missing)
    fresh = [run for run in missing if run.name not in originals]
    schedule = Schedule(run_once, lambda run: run.kept, fresh, store, pool, watch)
    schedule.run(lambda done: progress(done * len(missing) / max(len(fresh), 1), len(missing)))
    for name, original in originals.items():
        store.copy(original, name)
    return schedule.failures


def _confirm(
    store: Store,
    plan: Plan,
    confirmed: dict[str, str],
    working: Callable[[Store, Plan], AbstractContextManager[LocalPool | DaskPool]],
    progress: Callable[[float, int], None],
) -> None:
    """`plan` has the driving runs on OpenFAST. They get a folder of their own within `store`."""
    own = Store(store.folder / confirmation.FOLDER)
    with working(own, plan) as pool:
        own.begin(plan, overwrite=False)
        write_json(own.folder / confirmation.CONFIRMED, confirmed)
        _fill(own, plan, plan.runs, pool, Watch(plan), progress)
        own.write_manifest(plan, with_records=True)


def run_plan(
    plan: Plan,
    folder: Path,
    watch: Watch,
    *,
    jobs: int | None,
    scheduler: str | None,
    overwrite: bool,
    notify: Notify,
    progress: Callable[[float, int], None],
    confirm: bool = False,
) -> Results:
    """Does the runs that the folder lacks, then analyses all of them."""
    store, seeds = Store(folder), plan.until and Seeds(plan)
    on_openfast = plan_on_openfast(plan) if confirm else None
    working = partial(at_work, jobs=jobs, scheduler=scheduler, overwrite=overwrite, notify=notify)
    with working(store, plan) as pool:
        for notice in store.begin(plan, overwrite):
            notify(notice)
        failures = _fill(store, plan, plan.runs, pool, watch, progress)
        while seeds and DISK_FULL not in failures.values():
            further = seeds.further_runs(Analysis(store, failures, store.manifest_of(plan)))
            plan = replace(plan, runs=plan.runs + further, warnings=plan.warnings + seeds.warnings)
            if not further:
                break
            store.write_manifest(plan)
            failures |= _fill(store, plan, further, pool, watch, progress)
        pool.close()
        if DISK_FULL in failures.values():
            notify(str(disk_full(store)))
        store.write_manifest(plan, with_records=True)
        analysis = Analysis(store, failures)
        if on_openfast:
            driving, confirmed = driving_runs(plan, on_openfast, analysis)
            if driving.runs:
                _confirm(store, driving, confirmed, working, progress)
            else:
                notify("--confirm has nothing to repeat: no design value comes from the twin.")
        return _conclude(analysis)


class _Remaking(Store):
    def keep(self, run: PlannedRun, done: Done) -> None:
        """A failure leaves the run's summary as it is."""
        if done.failure is None:
            super().keep(run, done)


def remake(folder: Path, names: Sequence[str]) -> None:
    """Makes again, and keeps, the time series of those finished runs that lack any of theirs."""
    store = _Remaking(folder)
    records = {name: store.record(name) for name in names}
    lacking = {
        name: record["fingerprint"]
        for name, record in records.items()
        if FILES in record and not store.has_whole_series(name)
    }
    if not lacking:
        return
    manifest = store.manifest()
    source = Source(manifest["case"])
    source.name, source.folder = manifest["name"], Path(manifest["case_folder"])
    source.label = str(store.folder / MANIFEST)
    plan = make_plan(source)
    runs = [
        replace(run, kept=None)
        for run in (*plan.runs, *plan.reserve)
        if lacking.get(run.name) == run.fingerprint
    ]
    if changed := lacking.keys() - {run.name for run in runs}:
        raise InputError(
            f"{store.folder}: the time series of {min(changed)} were not kept, and its files or "
            "the code have changed since, so it would not be the same run. Repeat 'cosim run'."
        )
    with at_work(store, plan, None, None, False, lambda text: None) as pool:
        store.clear_scratch()
        failures = _fill(store, replace(plan, runs=runs), runs, pool, Watch(plan), lambda *x: None)
    for name, reason in failures.items():
        raise RunError(f"{name} could not be made again: {reason}")


def _wait_until_settled(path: str) -> None:
    for _ in range(30):
        before = stamp(path)
        time.sleep(SETTLING)
        if stamp(path) == before:
            return


def run_campaign(
    plan: Plan,
    folder: Path,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    overwrite: bool = False,
    notify: Notify = lambda text: None,
    progress: Callable[[float, int], None] = lambda done, total: None,
    confirm: bool = False,
) -> Results:
    """As `run_plan`. If an input file changes, it plans anew, as repeating the command would."""
    attempt = partial(
        run_plan, jobs=jobs, scheduler=scheduler, notify=notify, progress=progress, confirm=confirm
    )
    for _ in range(RESTARTS):
        try:
            return attempt(plan, folder, Watch(plan), overwrite=overwrite)
        except Changed as change:
            if change.is_code:  # this process holds the old code
                raise
            notify(
                f"{change.what} changed during the campaign, which goes on with its new content."
            )
            _wait_until_settled(change.what)
        plan = make_plan(plan.source)
    return attempt(plan, folder, Watch(plan), overwrite=overwrite)


def _dotted(key: Key) -> str:
    return f"statistics.{'.'.join(map(str, key))}"


def _runs_named(patterns: Sequence[str], store: Store, planned: list[dict[str, Any]]) -> list[str]:
    stored = sorted(x["name"] for x in planned if store.record(x["name"]).get("status") == "ok")
    found = []
    for pattern in patterns:
        stem = Path(pattern).name.removesuffix(".outb")
        if not (matches := [name for name in stored if fnmatchcase(name, stem)]):
            raise InputError(
                f"{store.folder}: no finished run is named '{pattern}'. Give a name from runs.csv, "
                f"with * for any part of it. {suggest(stem, stored, listing=False)}".rstrip()
            )
        found += matches
    return found


def report_again(
    folder: Path, statistics: dict[str, Any] | None = None, traces: Sequence[str] = ()
) -> Results:
    """Recomputes tables and report from the stored runs, with changes to their statistics."""
    store = Store(folder)
    manifest = store.manifest()
    planned = manifest.get("runs", [])
    named = _runs_named(traces, store, planned) if traces else []
    if named:  # the page shows the other variants on the same wind too
        winds = [run["condition"] for run in planned if run["name"] in named]
        remake(folder, [run["name"] for run in planned if run["condition"] in winds])
    with store.locked():
        if statistics:
            changed = merge(manifest["statistics"], statistics)
            checked = validate(Statistics, changed, folder, _dotted)
            checked.check_variants(manifest["variants"], _dotted)
            manifest["statistics"] = checked.model_dump(mode="json")
        return _conclude(Analysis(store, manifest=manifest), named, manifest=bool(statistics))
