"""What the benchmarks share. They need the `test` extra."""

import os
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

import psutil

for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "RAYON_NUM_THREADS"):
    os.environ[variable] = "1"
sys.path.insert(0, str(Path(__file__).parents[1]))

PEER_PYTHON = os.environ.get("PEER_PYTHON", sys.executable)
"""An interpreter with pCrunch and mannrs, which are best kept in an environment of their own."""
RELEASE_PYTHON = os.environ.get("RELEASE_PYTHON")
"""An interpreter with the last release installed. Without one, this version is measured alone."""
PYTHONS = ({"release": RELEASE_PYTHON} if RELEASE_PYTHON else {}) | {"now": sys.executable}


@contextmanager
def scratch():
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


class Timing(NamedTuple):
    wall: float
    cpu: float
    """s, of the process and of the children that it waited for. Windows counts none."""
    peak_mb: float
    """Of the process and its children together."""
    output: str


def measured(*command, cwd=None, env=None):
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        before, started, peak = os.times(), time.perf_counter(), 0
        process = psutil.Popen(
            list(map(str, command)),
            cwd=cwd,
            env=os.environ | {name: str(value) for name, value in (env or {}).items()},
            stdout=output,
            stderr=errors,
        )
        while process.poll() is None:
            with suppress(psutil.Error):
                family = process, *process.children(recursive=True)
                peak = max(peak, sum(each.memory_info().rss for each in family))
            with suppress(psutil.TimeoutExpired):
                process.wait(0.1)
        seconds, after = time.perf_counter() - started, os.times()
        output.seek(0)
        errors.seek(0)
        if process.wait():
            raise SystemExit(f"failed: {command}\n{errors.read()[-2000:]}")
        return Timing(seconds, sum(after[2:4]) - sum(before[2:4]), peak / 1e6, output.read())


def timed(*command, cwd=None):
    """Wall seconds, peak MB, and what it printed."""
    wall, _, peak, output = measured(*command, cwd=cwd)
    return wall, peak, output


def cosim(*arguments, cwd=None):
    return timed(sys.executable, "-m", "cosim", *arguments, cwd=cwd)


def beside_release(label, *arguments, env=None):
    """Runs `python ARGUMENTS` on each version, in an empty folder, and prints a line for each.

    `env` gives more variables, from that folder. The timings come back by version.
    """
    timings = {}
    for version, python in PYTHONS.items():
        with scratch() as folder:
            own = measured(python, *arguments, cwd=folder, env=env and env(folder))
        timings[version] = own
        line = f"{label}, {version}: {own.wall:.1f} s, {own.cpu:.1f} s of CPU, {own.peak_mb:.0f} MB"
        if (release := timings.get("release", own)) is not own:
            line += f"; {release.wall / own.wall:.2f} times as fast"
            line += f", {release.cpu / own.cpu:.2f} by CPU" if own.cpu else ""
        print(line, flush=True)
    return timings
