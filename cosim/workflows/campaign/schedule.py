"""Keeps a pool busy: each wind is made once, used by its runs, and deleted."""

from collections import Counter, deque
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

from cosim.case.plan import PlannedRun
from cosim.core.errors import InputError, RunError
from cosim.core.processes.job import Done, Job
from cosim.core.processes.worker_process import DISK_FULL, is_disk_full
from cosim.results.folder import Folder
from cosim.workflows.campaign import tasks
from cosim.workflows.campaign.environment import Expectations
from cosim.workflows.campaign.pools import DaskPool, LocalPool, remove
from cosim.workflows.campaign.watch import Watch


@dataclass
class _Pending:
    job: Job
    run: PlannedRun
    finish: Callable[[Done], None]
    writes: int = 0
    """The watch's count when it was submitted."""
    repeated: bool = False


class Schedule:
    """Workers do `task` for each run.

    With `kept`, winds are found there by their keys and left there, for later runs.
    """

    def __init__(
        self,
        task: Callable[..., Any],
        runs: list[PlannedRun],
        store: Folder,
        pool: LocalPool | DaskPool,
        watch: Watch,
        kept: dict[str, Path | None] | None = None,
    ) -> None:
        self.store, self.pool, self.keeps_winds = store, pool, kept is not None
        self.task, self.watch = task, watch
        self.expectations = Expectations() if isinstance(pool, DaskPool) else None
        self.groups = deque(list(group) for _, group in groupby(runs, lambda run: run.wind_key))
        self.users = Counter(run.wind_key for run in runs)
        self.winds = {} if kept is None else kept
        self.ready: deque[PlannedRun] = deque()
        self.running: dict[Future[Done], _Pending] = {}
        self.shares: dict[str, float] = {}
        self.finished = 0
        self.failures: dict[str, str] = {}
        self.stored: deque[PlannedRun] = deque()

    def _next(self) -> _Pending:
        store = self.store
        if not self.ready:
            first = self.groups[0][0]  # a wind with no bytes is too simple to be worth sharing
            if first.wind_key in self.winds or not first.wind_bytes:
                self.ready.extend(self.groups.popleft())
        if not self.ready:
            group = self.groups.popleft()
            run = group[0]
            job = Job(
                tasks.store_wind, (run.spec,), store.scratch, store.log(run.name), None, False
            )
            return _Pending(job, run, partial(self._wind_done, group))
        run = self.ready.popleft()
        alone = any(part.entry.plugin.needs_own_process for part in run.spec.machine.parts)
        arguments = run.spec, self.winds.get(run.wind_key)
        job = Job(
            self.task, arguments, store.scratch, store.log(run.name), run.stall_timeout, alone
        )
        return _Pending(job, run, partial(self._run_done, run))

    def _submit(self, pending: _Pending) -> None:
        job, run, pending.writes = pending.job, pending.run, self.watch.writes
        if self.expectations:
            try:
                job = self.expectations.guarded(job, run)
            except InputError:  # a file has gone
                self.watch.check()
                raise
        self.running[self.pool.submit(job, partial(self.shares.__setitem__, run.name))] = pending

    def _collect(self, future: Future[Done]) -> None:
        pending, lost = self.running.pop(future), False
        try:
            done = future.result()
        except Exception as error:
            done, lost = Done(failure=f"the pool lost it ({type(error).__name__}: {error})"), True
        if (lost or pending.writes != self.watch.writes) and not pending.repeated:
            remove(done.folder)
            pending.repeated = True
            self._submit(pending)
        elif done.mismatch:
            raise RunError(
                f"{done.failure} Finished runs are kept. Give every worker the environment and "
                "the files of this machine, then repeat the command."
            )
        else:
            pending.finish(done)

    def _wind_done(self, group: list[PlannedRun], done: Done) -> None:
        if done.failure is None:
            self.winds[group[0].wind_key] = done.folder
            self.ready.extend(group)
            return
        remove(done.folder)
        failure = done.failure if done.failure == DISK_FULL else f"its wind failed: {done.failure}"
        for run in group:
            self._run_done(run, Done(failure=failure))

    def _run_done(self, run: PlannedRun, done: Done) -> None:
        self.users[run.wind_key] -= 1
        if not (self.users[run.wind_key] or self.keeps_winds):
            remove(self.winds.pop(run.wind_key, None))
        failure = done.failure
        try:
            self.store.keep(run, done)
        except OSError as error:
            failure = DISK_FULL if is_disk_full(error) else f"it could not be stored: {error}"
        remove(done.folder)
        if failure:
            self.failures[run.name] = failure
        else:
            self.stored.append(run)
        if failure == DISK_FULL:  # further runs would only be lost too
            self.groups.clear()
            self.ready.clear()
        self.shares.pop(run.name, None)
        self.finished += 1

    def run(
        self, progress: Callable[[float], None], read: Callable[[PlannedRun], None] | None = None
    ) -> None:
        """Does every run, and raises `Changed` if an input does.

        `progress` hears how many are done, counting fractions. `read` is given stored runs while
        there is nothing else to do, so not always all of them.
        """
        while self.groups or self.ready or self.running:
            slots = self.pool.slots()
            while (self.groups or self.ready) and len(self.running) < slots:
                self._submit(self._next())
            while read and self.stored and not any(each.done() for each in self.running):
                read(self.stored.popleft())
            finished = wait(self.running, 0.5, FIRST_COMPLETED).done
            self.watch.check()
            for future in finished:
                self._collect(future)
            progress(self.finished + sum(self.shares.copy().values()))
