"""Hands the lidar's data to a controller library, in swap-array records of the user's choice."""

import math
from typing import Annotated

from pydantic import Field

from cosim.api import (
    Component,
    InputError,
    LidarCorrection,
    MeasurementSignals,
    PluginSettings,
    RunError,
    ShotRecords,
    Signals,
    reporting,
)

Record = Annotated[int, Field(ge=130, le=3500)]
"""Those below have their meanings in Bladed's interface."""


class LidarRecords(PluginSettings):
    rews: Record | None = Field(
        None, description="the processor's estimate, m/s; 0 while there is none"
    )
    speeds: Record | None = Field(
        None,
        description="the first of one a gate: line-of-sight speed after corrections, 0 if invalid",
    )
    valid: Record | None = Field(None, description="the first of one a gate: 1 or 0")
    beam: Record | None = Field(
        None, description="the latest shot's beam, from 1; 0 before the first"
    )
    time: Record | None = Field(None, description="the latest shot's time, s")
    shots: Record | None = Field(
        None,
        description="the first of a block with every shot before corrections, and the lidar's pose",
    )


class ShotTap(LidarCorrection):
    """Keeps each shot for the library, and changes none."""

    reads_pose = True

    def prepare(self) -> None:
        self.records = ShotRecords(self.setup)

    def step(self, measurement: MeasurementSignals) -> None:
        self.records.keep(measurement)


class NoShots(Component):
    size = 0

    def write(self, signals: Signals, first: int) -> None:
        pass


class LidarFeed(Component):
    def __init__(self, records: LidarRecords | None, gates: int, tap: ShotTap | None) -> None:
        firsts = {name: first or 0 for name, first in records or LidarRecords()}
        self.rews, self.speeds, self.valid, self.beam, self.time, self.shots = firsts.values()
        self.block = tap.records if tap else NoShots()
        sizes = {"speeds": gates, "valid": gates, "shots": self.block.size}
        used = [n + k for name, n in firsts.items() if n for k in range(sizes.get(name, 1))]
        if records and not 0 < len(set(used)) == len(used):
            raise InputError(
                "'lidar_records' must name records that do not overlap; speeds and valid take "
                f"{gates} each"
                + (
                    f", and shots {self.shots} to {self.shots + self.block.size - 1}."
                    if tap
                    else "."
                )
            )
        self.highest = max(used, default=0)
        self.fail = reporting(self._fail, f"the swap array ends before record {self.highest}.")

    def _fail(self, size: float) -> None:
        raise RunError(f"the swap array ends at record {size:g}. Choose lower 'lidar_records'.")

    def __call__(self, signals: Signals) -> None:
        swap, rews, shot = signals.sensors.swap, signals.preview.rews, signals.preview.measurement
        if self.highest > len(swap):
            self.fail(float(len(swap)))
            return
        self.block.write(signals, self.shots)
        has_fired = shot.time > 0
        for gate in range(len(shot.speeds)):
            has_fired |= shot.valid[gate]
            for first, value in (
                (self.speeds, shot.speeds[gate]),
                (self.valid, 1.0 * shot.valid[gate]),
            ):
                if first:
                    swap[first - 1 + gate] = value
        rews, beam = 0.0 if math.isnan(rews) else rews, shot.beam + 1.0 if has_fired else 0.0
        for first, value in (self.rews, rews), (self.beam, beam), (self.time, shot.time):
            if first:
                swap[first - 1] = value
