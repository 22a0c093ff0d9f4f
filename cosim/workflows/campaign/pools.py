"""Where jobs run: on this machine, or on a Dask cluster. Both hand each to a `Worker`."""

import os
import shutil
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from cosim.case.identity import versions
from cosim.core.errors import InputError, RunError
from cosim.core.processes.job import Done, Job
from cosim.core.processes.worker import Worker
from cosim.core.processes.worker_process import DISK_FULL, is_disk_full

_thread = threading.local()


def execute(job: Job, progress: Callable[[float], None] = lambda share: None) -> Done:
    """Does a job in the calling thread's own worker process."""
    if not hasattr(_thread, "worker"):
        _thread.worker = Worker()
    folder = None
    try:
        folder = Path(tempfile.mkdtemp(dir=job.scratch))
        value = _thread.worker.call(
            job.task, (*job.arguments, folder), job.log, job.timeout, progress
        )
        return Done(value, folder)
    except (RunError, OSError) as error:
        return Done(None, folder, DISK_FULL if is_disk_full(error) else str(error))
    finally:
        if job.alone:
            _thread.worker.stop()


def remove(folder: Path | None) -> None:
    if folder:
        shutil.rmtree(folder, ignore_errors=True)


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


class LocalPool:
    def __init__(self, jobs: int) -> None:
        self.jobs = jobs
        self.workers: list[Worker] = []
        self.threads = ThreadPoolExecutor(jobs, initializer=self._add_worker)

    def _add_worker(self) -> None:
        _thread.worker = Worker()
        self.workers.append(_thread.worker)

    def slots(self) -> int:
        return self.jobs

    def submit(self, job: Job, progress: Callable[[float], None]) -> Future[Done]:
        return self.threads.submit(execute, job, progress)

    def close(self) -> None:
        self.threads.shutdown(wait=False, cancel_futures=True)
        for worker in self.workers:
            worker.close()
        self.threads.shutdown()


def _checked_execute(job: Job, expected: dict[str, str]) -> Done:
    if not job.scratch.is_dir():
        return Done(
            failure=(
                f"a Dask worker cannot see {job.scratch}. Put the results on a shared file system."
            )
        )
    if versions([]) != expected:
        return Done(
            failure=(
                f"a Dask worker has {versions([])}, not {expected}. Give it the same environment."
            )
        )
    return execute(job)


class DaskPool:
    """Dask does again whatever a lost worker was doing."""

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError("--scheduler needs Dask. Run: pip install distributed") from None
        try:
            self.client = Client(address, timeout=15, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(
                f"--scheduler {address}: no Dask scheduler answers ({error}). Check the address."
            ) from None
        self.executor = self.client.get_executor(pure=False)

    def slots(self) -> int:
        # One more than can run, so that a cluster which scales on demand sees some.
        return int(sum(self.client.nthreads().values())) + 1

    def submit(self, job: Job, progress: Callable[[float], None]) -> Future[Done]:
        return self.executor.submit(_checked_execute, job, versions([]))

    def close(self) -> None:
        self.executor.shutdown(wait=False)
        self.client.close()
