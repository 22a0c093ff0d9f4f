"""Whether the rows of a record of winds are single scans or averages, and of which interval."""

import re
from typing import NamedTuple

import numpy as np

from cosim.contract.reconstruction import BLOCK_TIME
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.records.record import Record
from cosim.core.records.settings import RecordSettings

SLOWEST_SCANS = 59.0
"""s. Rows that are further apart are averages, unless the case says otherwise."""
FASTEST_AVERAGES = 2.0
_DEVIATION = r"(?i)std|st\W*dev|deviation|dispersion|sigma|(?<![a-z])(ti|sd)(?![a-z])|turbulence"
_MEAN = r"(?i)avg|average|mean"
_LAGS = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Averaging(NamedTuple):
    interval: float
    stamp: str

    @property
    def lag(self) -> float:
        """s from an interval's start to its stamp."""
        return _LAGS[self.stamp] * self.interval


def _pace(time: Array) -> tuple[float, bool]:
    """s from row to row where none is missing, and whether the rows keep to that beat."""
    steps = np.diff(np.unique(time)).round(3)
    if not len(steps):
        return 0.0, False
    lengths, counts = np.unique(steps, return_counts=True)
    pace = float(lengths[counts >= counts.max() / 4][0])
    if pace >= SLOWEST_SCANS and abs(pace - 60 * round(pace / 60)) < 0.03 * pace:
        pace = 60.0 * round(pace / 60)  # a logger's stamps may be a second or two late
    return pace, pace > 0 and bool(
        np.mean(np.abs(steps - pace * np.rint(steps / pace)) < 0.002) > 0.9
    )


def averaging_of(
    record: Record[RecordSettings], time: Array, has_deviation: bool
) -> Averaging | None:
    """None for scans. `time` is that of the first rows."""
    names, given, path = record.settings.winds, record.given.winds, record.path
    (pace, regular), interval = _pace(time), names.interval
    if interval is None:
        alike = [name for name in record.names if re.search(_DEVIATION, name)]
        slow = pace >= SLOWEST_SCANS
        asked = not has_deviation and "deviation" not in names.model_fields_set
        if asked and alike and (slow or (regular and pace > FASTEST_AVERAGES)):
            raise InputError(
                f"{path}: its rows seem to be averages over {pace:g} s. Is '{alike[0]}' the "
                "standard deviation of the speed? Name that column as 'record.winds.deviation', or "
                "set this key to null."
            )
        named = regular and pace > FASTEST_AVERAGES and re.search(_MEAN, names.speed)
        averaged = (
            slow or named or has_deviation or names.scans or names.availability or given.stamp
        )
        if averaged and not pace:
            raise InputError(
                f"{path}: one row cannot show how long its average is. Set 'record.winds.interval'."
            )
        interval = pace if averaged else 0.0
    if not interval:
        keys = "stamp", "deviation", "availability", "scans"
        record.refuse(given, keys, "the rows are single scans")
        return None
    record.refuse(given, ["spike", *["stagger"] * bool(names.stagger)], "the rows are averages")
    if 0 < pace < 0.97 * interval:
        raise InputError(
            f"{path}: its rows are {pace:g} s apart, so averages over {interval:g} s would "
            "overlap. Correct 'record.winds.interval'."
        )
    if interval < BLOCK_TIME and abs(BLOCK_TIME / interval - round(BLOCK_TIME / interval)) > 0.01:
        record.warnings.append(
            f"averages over {interval:g} s do not fit into ten minutes, so each counts toward the "
            "period in which it starts."
        )
    stamp = names.stamp or (
        "end" if re.search(r"(?i)(?<![a-z])end", record.settings.time) else None
    )
    if not stamp:
        record.warnings.append(
            f"{path} holds averages over {interval:g} s, whose stamps were taken as their starts. "
            "Set 'record.winds.stamp' to 'start' or 'end'."
        )
    return Averaging(interval, stamp or "start")
