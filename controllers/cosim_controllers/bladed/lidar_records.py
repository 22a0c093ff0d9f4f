"""Hands the lidar's data to a controller library, in swap-array records of the user's choice."""

import math
from typing import Any

from pydantic import Field

from cosim.api import InputError, PluginSettings, Preview, RunError

FIRST_FREE, LAST = 130, 3500
"""Below this, records have their meanings in Bladed's interface."""


def _record(meaning: str) -> Any:
    return Field(None, ge=FIRST_FREE, le=LAST, description=meaning)


class LidarRecords(PluginSettings):
    rews: int | None = _record("the processor's estimate, m/s; 0 while there is none")
    speeds: int | None = _record(
        "the first of one a gate: line-of-sight speed after corrections, 0 if invalid"
    )
    valid: int | None = _record("the first of one a gate: 1 or 0")
    beam: int | None = _record("the latest shot's beam, from 1; 0 before the first")
    time: int | None = _record("the latest shot's time, s")

    def check(self, gates: int) -> int:
        """Gives the highest record in use."""
        used = [
            record
            for name, first in self
            if first
            for record in range(first, first + (gates if name in ("speeds", "valid") else 1))
        ]
        if len(set(used)) < len(used) or not used:
            raise InputError(
                "'lidar_records' must name records that do not overlap; speeds and valid take "
                f"{gates} each."
            )
        return max(used)


class LidarFeed:
    def __init__(self, records: LidarRecords, gates: int) -> None:
        self.records, self.highest = records, records.check(gates)

    def __call__(self, swap: Any, preview: Preview) -> None:
        if self.highest > len(swap):
            raise RunError(
                f"the swap array ends at record {len(swap)}. Choose lower 'lidar_records'."
            )
        records, shot = self.records, preview.measurement
        fields = [(records.rews, [0.0 if math.isnan(preview.rews) else preview.rews])]
        if shot:
            fields += [(records.speeds, shot.speeds.tolist()), (records.valid, shot.valid.tolist())]
            fields += [(records.beam, [shot.beam + 1]), (records.time, [shot.time])]
        for first, values in fields:
            for index, value in enumerate(values if first else (), (first or 0) - 1):
                swap[index] = float(value)
