"""One run's summary: all that tables and studies need of it, whatever statistics they choose."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile
from zlib import error as ZlibError

import numpy as np

from cosim.case.statistics import Statistics
from cosim.core.channel_names import fairleads_among
from cosim.core.errors import InputError
from cosim.core.files.series import Series, as_written
from cosim.results.analysis.design_channels import (
    LOADS,
    STATE,
    Peaks,
    at_extremes,
    block_peaks,
    design_series,
)
from cosim.results.analysis.metrics import (
    DEFAULT_CHANNELS,
    SECTION_LOADS,
    analysed,
    chosen,
    count_and_measure,
    projected_cycles,
    with_dels,
)
from cosim.results.analysis.rainflow import Cycles
from cosim.results.analysis.spectra import Spectra, banded_spectra

if TYPE_CHECKING:
    import pandas as pd

SUMMARISED = (*DEFAULT_CHANNELS, *LOADS, *STATE, *SECTION_LOADS)
"""With any fairleads' tensions, and the channels that a case asks for."""
_DERIVED_COUNTS = 4096
"""Steps in the span of a projection, as it is stored."""


@dataclass(frozen=True)
class Summary:
    start: float
    duration: float
    step: float
    """s, of the samples that it comes from."""
    units: dict[str, str]
    values: dict[str, float]
    """The metrics in their order. A DEL has its place here, and its `cycles` below."""
    cycles: dict[str, Cycles]
    extremes: Series
    """The design channels, at each instant at which one of them has its maximum or minimum."""
    spectra: Spectra | None
    peaks: Peaks | None = None

    def metrics(self, statistics: Statistics) -> dict[str, float]:
        return with_dels(self.values, self.cycles, self.duration, statistics)


def summarised(series: Series, channels: Sequence[str]) -> Series:
    """The part of it that a summary is made from."""
    return chosen(series, channels, (*SUMMARISED, *fairleads_among(series.channels)))


def summarise(
    series: Series,
    channels: Sequence[str],
    tables: Mapping[str, "pd.DataFrame"],
    *,
    brief: bool = False,
) -> Summary:
    """`tables` are a reconstruction's. A `brief` summary has no extremes and no spectra."""
    own, time = analysed(series, channels), series.time
    values, cycles = count_and_measure(own, channels)
    cycles |= projected_cycles(series, channels, brief=brief)
    if len(periods := tables.get("statistics", ())):
        from cosim.results.analysis.accuracy import against_twin  # pandas is slow to load

        values |= against_twin(tables.get("winds", periods[:0]), periods)
    design = Series(np.zeros(0), {}, {}) if brief else design_series(series, channels)
    extremes = at_extremes(design)
    return Summary(
        start=round(float(time[0]), 6),
        duration=round(float(time[-1] - time[0]), 6),
        step=round(float(time[1] - time[0]), 6),
        units=extremes.units | own.units,
        values=values,
        cycles=cycles,
        extremes=extremes,
        spectra=None if brief else banded_spectra(own),
        peaks=None if brief else block_peaks(design),
    )


def write_summary(
    path: Path, series: Series, channels: Sequence[str], tables: Mapping[str, "pd.DataFrame"]
) -> None:
    """Of the series as an `.outb` holds it, so that such a file gives the same, and every range is
    a whole number of counts. It is numpy's `.npz`, with the names and single numbers as JSON.
    """
    rounded, scales = as_written(summarised(series, channels))
    summary = summarise(rounded, channels, tables)
    spectra, cycles, extremes = summary.spectra, summary.cycles, summary.extremes
    assert summary.peaks
    counts = {
        name: round(x.span * scales[name]) or 1 if name in scales else _DERIVED_COUNTS
        for name, x in cycles.items()
    }
    heading = {name: getattr(summary, name) for name in ("start", "duration", "step")} | {
        "units": summary.units,
        "values": summary.values,
        "cycles": {
            k: [x.span, counts[k], len(x.ranges), len(x.residue), x.low] for k, x in cycles.items()
        },
        "extremes": [extremes.time.tolist(), list(extremes.channels)],
        "spectra": spectra and [spectra.segments, list(spectra.densities)],
        "peaks": summary.peaks.metrics,
    }
    # Sorted ranges rise in small steps, which compress well. Steps and sums wrap round alike.
    ranges = (np.rint(np.r_[x.ranges, x.residue] * counts[name]) for name, x in cycles.items())
    bottoms = (np.rint(x.bottoms * counts[name]) for name, x in cycles.items())
    arrays: dict[str, Any] = {
        "heading": np.frombuffer(json.dumps(heading).encode(), np.uint8),
        "range_steps": np.diff(np.concatenate([[0], *ranges]).astype(np.uint16)),
        "bottoms": np.concatenate([[], *bottoms]).astype(np.uint16),
        "extremes": np.array(list(extremes.channels.values())),
        "peaks": summary.peaks.blocks,
    }
    if spectra:
        arrays["frequency"] = spectra.frequency
        arrays["densities"] = np.array(list(spectra.densities.values()), np.float32)
    # As `np.savez_compressed`, which offers only a level that takes three times as long.
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, values in arrays.items():
            with archive.open(f"{name}.npy", "w") as file:
                np.lib.format.write_array(file, values)


def _cycles(sizes: dict[str, list[Any]], arrays: Mapping[str, np.ndarray]) -> dict[str, Cycles]:
    cycles, rest = {}, np.cumsum(arrays["range_steps"], dtype=np.uint16)
    bottoms = arrays.get("bottoms", np.zeros(len(rest)))
    for name, (span, counts, closed, others, *low) in sizes.items():
        ranges, residue, rest = rest[:closed], rest[closed:][:others], rest[closed + others :]
        if not low:  # the first summaries have the ranges of the residue, and no means
            residue = np.r_[0, np.cumsum(residue * (-1.0) ** np.arange(others))]
        shares = ranges / counts, bottoms[:closed] / counts, residue / counts
        cycles[name], bottoms = Cycles(low[0] if low else math.nan, span, *shares), bottoms[closed:]
    return cycles


def _unpacked(arrays: Mapping[str, np.ndarray]) -> Summary:
    heading = json.loads(arrays["heading"].tobytes())
    cycles = _cycles(heading["cycles"], arrays)
    if "peaks" in heading:
        heading["peaks"] = Peaks(tuple(heading["peaks"]), arrays["peaks"])
    times, names = heading["extremes"]
    loads = dict(zip(names, arrays["extremes"], strict=True))
    extremes, spectra = Series(np.array(times), loads, heading["units"]), None
    if heading["spectra"]:
        segments, names = heading["spectra"]
        densities = dict(zip(names, arrays["densities"].astype(float), strict=True))
        spectra = Spectra(arrays["frequency"], densities, segments)
    return Summary(**heading | {"cycles": cycles, "extremes": extremes, "spectra": spectra})


def read_summary(path: Path) -> Summary:
    try:
        with np.load(path) as arrays:
            return _unpacked(arrays)
    except (OSError, EOFError, BadZipFile, ZlibError, KeyError, TypeError, ValueError):
        raise InputError(
            f"{path}: the summary is missing or damaged. Repeat 'cosim run'."
        ) from None
