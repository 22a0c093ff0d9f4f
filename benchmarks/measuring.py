"""What the benchmarks share. They need the `test` extra."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "RAYON_NUM_THREADS"):
    os.environ[variable] = "1"
sys.path.insert(0, str(Path(__file__).parents[1]))

PEER_PYTHON = os.environ.get("PEER_PYTHON", sys.executable)
"""An interpreter with pCrunch and mannrs, which are best kept in an environment of their own."""


@contextmanager
def scratch():
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


def timed(*command, cwd=None):
    """Wall seconds, peak MB of the process and its children together, and what it printed."""
    with tempfile.TemporaryFile("w+") as output:
        started, peak = time.perf_counter(), 0
        process = psutil.Popen(
            list(map(str, command)), cwd=cwd, stdout=output, stderr=subprocess.DEVNULL
        )
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(
                    peak,
                    sum(
                        each.memory_info().rss
                        for each in (process, *process.children(recursive=True))
                    ),
                )
            with suppress(psutil.TimeoutExpired):
                process.wait(0.1)
        seconds = time.perf_counter() - started
        if process.wait():
            raise SystemExit(f"failed: {command}")
        output.seek(0)
        return seconds, peak / 1e6, output.read()


def cosim(*arguments, cwd=None):
    return timed(sys.executable, "-m", "cosim", *arguments, cwd=cwd)
