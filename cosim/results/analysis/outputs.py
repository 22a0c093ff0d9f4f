"""The metrics of any OpenFAST output files."""

from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np

from cosim.case.statistics import Statistics
from cosim.core.channel_names import find
from cosim.core.errors import InputError, suggest
from cosim.core.files.series import Series, read_series
from cosim.results.analysis.metrics import check_series, chosen, measure

SMALL = 100_000_000
"""Bytes of a file that may be in memory beside another."""


def _select(series: Series, channels: Sequence[str], path: Path) -> Series:
    for name in channels:
        if not find(name, series.channels):
            raise InputError(
                f"{path}: there is no channel '{name}'. "
                f"{suggest(name, series.channels, listing=False)}"
            )
    gaps = any(name.lower() in ("rewslidar", "rewserror") for name in channels)
    own = chosen(series, [*channels, *["REWSValid"] * gaps])
    in_order = [name for name in series.channels if name in own.channels]
    own.channels = {name: own[name] for name in (*in_order, *own.channels)}
    return own


def read_output(path: Path, discard: float) -> Series:
    """Its valid channels and the pitch rate, without its first `discard` seconds."""
    series = read_series(path)
    series.channels = {
        k: v for k, v in series.channels.items() if series.units[k].upper() != "INVALID"
    }
    series = series.select(
        slice(int(np.searchsorted(series.time, series.time[0] + discard - 1e-9)), None)
    )
    pitch = chosen(series, (), ["BldPitch1"]).channels.get("BldPitch1")
    if pitch is not None and not find("PitchRate", series.channels) and len(series.time) > 1:
        step = np.ptp(series.time) / (len(series.time) - 1)
        series.add("PitchRate", "deg/s", np.diff(pitch, prepend=pitch[0]) / (step or 1))
    return series


def _measure_file(
    path: Path, statistics: Statistics, channels: Sequence[str], discard: float
) -> dict[str, Any]:
    series = whole = read_output(path, discard)
    if channels:
        series = _select(series, channels, path)
    check_series(series, path)
    duration = round(float(series.time[-1] - series.time[0]), 6)
    return {
        "duration_s": duration,
        **measure(series, statistics, channels, whole),
        "del_convention": statistics.convention,
    }


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:  # reading it gives the message
        return 0


def measure_files(
    paths: Iterable[Path],
    statistics: Statistics,
    channels: Sequence[str] = (),
    discard: float = 0.0,
) -> list[dict[str, Any]]:
    """One flat mapping a file. A file that cannot be trusted gets a reason and no metrics."""

    def row(path: Path) -> dict[str, Any]:
        try:
            metrics = _measure_file(path, statistics, channels, discard)
        except InputError as error:
            return {"file": str(path), "status": "failed", "reason": str(error)}
        return {"file": str(path), "status": "ok", **metrics}

    paths = list(paths)
    # Half of the work holds Python's lock, so more threads than two would only wait for it.
    small = all(_size(path) < SMALL for path in paths)
    with ThreadPoolExecutor(2 if small else 1) as threads:
        return list(threads.map(row, paths))


def short_files(rows: list[dict[str, Any]]) -> list[str]:
    """Warnings. Text cut at the end of a row shows only in being shorter than its fellows."""
    longest = max((row.get("duration_s", 0) for row in rows), default=0)
    return [
        f"{row['file']} covers {row['duration_s']:g} s, and others {longest:g} s. It may "
        "be cut short."
        for row in rows
        if row.get("duration_s", longest) < 0.999 * longest
    ]
