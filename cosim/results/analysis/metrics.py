"""The statistics of one time series. A metric is named STATISTIC_Channel."""

import math
from collections.abc import Collection, Iterable
from functools import lru_cache
from pathlib import Path

import numpy as np

from cosim.case.statistics import Statistics
from cosim.core.channel_names import Found, fairleads_among, find, is_kind
from cosim.core.errors import InputError
from cosim.core.files.series import Series
from cosim.physics.turbine.load_sections import SECTIONS, channels_of
from cosim.results.analysis.rainflow import Counted, Cycles, count_cycles
from cosim.results.analysis.resultants import (
    FROM_BEAMDYN,
    LOAD_UNIT,
    add_own_frames,
    counted_all_round,
    is_projection_of,
    is_resultant,
    projections,
)

DEFAULT_CHANNELS = (
    *("RotSpeed", "GenPwr", "GenTq", "BldPitch1", "PitchRate"),
    *("TwrBsMyt", "TwrBsMxt", "RootMyc1", "RootMxb1", "RootMyb1", "LSShftMxa", "OoPDefl1"),
    *("B1RootMyr", "B1RootMxr", "B1TipTDxr", "TTDspFA", "PtfmSurge", "PtfmHeave", "PtfmPitch"),
    *("Wind1VelX", "REWS", "REWSLidar", "REWSError", "REWSValid", "LidarValid"),
)
DURATION, SHARE = "duration_s", "time_share"
"""Beside the metrics of a run: its length, and its stability class's share of a site's time."""
START, STEP = "start_s", "step_s"
"""Of the samples that a run's metrics come from."""
_ONLY_WHILE_VALID = ("REWSLidar", "REWSError")
_SHARES = ("REWSValid", "LidarValid")
SECTION_LOADS = (
    *("TwrBsMxt", "TwrBsMyt", "Azimuth", "LSShftMxa"),
    *(f"LSSTipM{axis}{frame}" for axis in "yz" for frame in "sa"),
    *(name for pair in FROM_BEAMDYN.items() for name in pair if "Mx" in name or "My" in name),
)
"""What the resultants of every run are made from."""
_OF_ANY_SECTION = (*channels_of(SECTIONS), *FROM_BEAMDYN.values(), "Azimuth")


def adds_up(metric: str) -> bool:
    """Whether it is in proportion to a run's duration."""
    return metric.startswith("travel_")


def check_series(series: Series, path: Path) -> None:
    """Refuses what would make a statistic meaningless."""
    steps = np.diff(series.time)
    if not len(steps):
        raise InputError(
            f"{path}: fewer than two samples are left to analyse. Give a longer record."
        )
    typical = np.partition(steps, len(steps) // 2)[len(steps) // 2]
    # Text files round their times, so the steps need only be nearly even.
    uneven = ~((steps > 0) & (np.abs(steps - typical) <= 0.6 * typical))
    if uneven.any():
        raise InputError(
            f"{path}: time does not advance evenly after {series.time[uneven.argmax()]:g} s. "
            "Use the file as it was written."
        )
    for name, values in series.channels.items():
        if not (finite := np.isfinite(values)).all():
            raise InputError(
                f"{path}: {name} is NaN or infinite from {series.time[finite.argmin()]:g} s. "
                "The run probably diverged; do it again."
            )


@lru_cache(maxsize=256)
def _choice(
    among: tuple[str, ...], channels: tuple[str, ...], usual: tuple[str, ...]
) -> dict[str, Found]:
    choice, spelt = {}, set[str]()
    for name in (*usual, *channels):
        if name.lower() not in spelt and (found := find(name, among)):
            spelt.add(name.lower())
            same = found.name.lower() == name.lower()
            choice[found.name if same and name not in usual else name] = found
    return choice


def chosen(series: Series, channels: Iterable[str], usual: Collection[str] = ()) -> Series:
    """The `usual` channels and those asked for, as far as it has them under any name.

    One that is asked for in another letter case keeps the spelling that it has.
    """
    own = Series(series.time, {}, {})
    for name, found in _choice(tuple(series.channels), tuple(channels), tuple(usual)).items():
        values = series[found.name]
        own.add(name, series.units[found.name], values if found.sign > 0 else -values)
    return own


def section_loads(series: Series, asked: Iterable[str]) -> Series:
    """The `SECTION_LOADS`, and those asked for that belong to a section, under the usual names."""
    among = tuple(chosen(series, asked, SECTION_LOADS).channels)
    own = chosen(series, (), [*_choice(among, (), _OF_ANY_SECTION)])
    add_own_frames(own)
    own.channels = {name: own[name] for name in channels_of(SECTIONS) if name in own.channels}
    return own


def analysed(series: Series, channels: Collection[str]) -> Series:
    """The default channels, any fairleads' tensions, and those asked for, in that order."""
    own = chosen(series, channels, (*DEFAULT_CHANNELS, *fairleads_among(series.channels)))
    # A fixed turbine's deck reports its platform too, which never moves.
    own.channels = {k: v for k, v in own.channels.items() if v.any() or not is_kind(k, "Ptfm")}
    return own


def count_and_measure(
    series: Series, fatigue: Collection[str]
) -> tuple[dict[str, float], dict[str, Cycles]]:
    """The metrics of every channel, and the cycles of forces, moments and the `fatigue` channels.

    Their DELs are NaN, until `with_dels` is given an exponent. A resultant has no cycles: its
    length stays the same while a shaft turns through it. Its DEL is of its `projected_cycles`.
    """
    also = {name.lower() for name in fatigue}
    metrics, cycles = {}, {}
    for name, values in series.channels.items():
        if name in _ONLY_WHILE_VALID and "REWSValid" in series.channels:
            values = values[series["REWSValid"] > 0.5]
        if not len(values):
            continue
        mean = metrics[f"mean_{name}"] = float(values.sum()) / len(values)
        if name in _SHARES:
            continue
        low, high, variation = float(values.min()), float(values.max()), values - mean
        variance = np.einsum("i,i", variation, variation) / len(values)
        metrics[f"std_{name}"] = math.sqrt(variance) if low != high else 0.0
        metrics[f"min_{name}"], metrics[f"max_{name}"] = low, high
        if LOAD_UNIT.fullmatch(series.units[name]) or name.lower() in also:
            metrics[f"del_{name}"] = math.nan
            if not is_resultant(name):
                cycles[name] = count_cycles(values)
        if is_kind(name, "BldPitch"):
            metrics[f"travel_{name}"] = float(np.abs(np.diff(values)).sum())
    return metrics, cycles


def projected_cycles(series: Series, asked: Iterable[str], *, brief: bool) -> dict[str, Cycles]:
    """Of the bending moments in each direction of the part's own frame."""
    asked = tuple(asked)
    if not (sections := counted_all_round(asked, brief=brief)):
        return {}
    loads = section_loads(series, asked)
    return {
        name: count_cycles(values)
        for section in sections
        if all(x in loads.channels for x in section.bending)
        for name, values in projections(loads, section).items()
    }


def effective_cycles(cycles: Cycles, channel: str, statistics: Statistics) -> Counted:
    """By that channel's rules."""
    if ultimate := statistics.ultimate_load(channel):
        key = f"statistics.ultimate_loads.{channel}"
        if math.isnan(cycles.low):
            raise InputError(f"{key}: the runs were stored without means. Repeat 'cosim run'.")
        if (
            largest := np.abs(cycles.counted(statistics.counting).means).max(initial=0)
        ) >= ultimate:
            raise InputError(
                f"{key}: a cycle has a mean of {largest:,.6g}, which is beyond {ultimate:,.6g}. "
                "Give the ultimate load in the channel's unit."
            )
    return cycles.effective(statistics.counting, ultimate)


def with_dels(
    metrics: dict[str, float], cycles: dict[str, Cycles], duration: float, statistics: Statistics
) -> dict[str, float]:
    """A resultant's is that of its worst direction, and is left out where that is not known."""
    count, found = duration * statistics.del_frequency_hz, dict(metrics)
    for name in [metric[4:] for metric in metrics if metric.startswith("del_")]:
        own = [x for x in cycles if is_projection_of(name, x)] if is_resultant(name) else [name]
        exponent = statistics.exponent(name)
        loads = [
            effective_cycles(cycles[x], name, statistics).equivalent_load(exponent, count)
            for x in own
        ]
        if loads:
            found[f"del_{name}"] = max(loads)
        else:
            del found[f"del_{name}"]
    return found


def measure(
    series: Series,
    statistics: Statistics,
    fatigue: Collection[str] = (),
    whole: Series | None = None,
) -> dict[str, float]:
    """`whole` has the components of the resultants, if `series` is only a part of it."""
    duration, whole = float(series.time[-1] - series.time[0]), whole or series
    metrics, cycles = count_and_measure(series, fatigue)
    if resultants := tuple(filter(is_resultant, series.channels)):
        cycles |= projected_cycles(whole, (*resultants, *whole.channels), brief=True)
    return with_dels(metrics, cycles, duration, statistics)
