"""Rejects noise that the instrument has passed as valid."""

import math
from typing import Any

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.api import LidarCorrection, Memory, PluginSettings, compiled_method

STEEPEST = 4.0
"""m/s² at which the limit widens while a gate has had no sample. It is a gust's steepest."""
DEVIATIONS = 5.0
"""Of a gate's change from scan to scan, by which the limit follows turbulence and motion."""
LEARNT_OVER = 2000
"""Samples."""
MANY = 0.1
"""The share of rejected samples that brings a warning."""


class Screening(LidarCorrection):
    """Rejects samples with a weak return, or with a speed that no wind could have brought.

    A speed stands if it is near that of a witness which has itself been accepted: the gate's last
    on this beam, its last on any beam, or the next gate in this shot. A gust always has one.
    After a gap the limit is wider, but only within `reach` of the running median of all speeds. So
    a burst of noise does not wear it down.
    """

    screens = True

    class Settings(PluginSettings):
        least_cnr_db: float | None = Field(-23.0, description="where the lidar reports a CNR")
        jump: PositiveFloat = Field(
            5.0, description="m/s from a witness that are always allowed; more in turbulence"
        )
        reach: PositiveFloat = Field(20.0, description="m/s, or the median itself if that is more")

    def prepare(self) -> None:
        lidar, settings = self.setup.lidar, self.settings
        self.memory: Any = Memory(
            least=-math.inf if settings.least_cnr_db is None else float(settings.least_cnr_db),
            jump=float(settings.jump),
            reach=float(settings.reach),
            step=lidar.shot_interval / lidar.gates,  # the median follows at 1 m/s²
            median=12.0,
            variance=9.0,
            own=np.full(lidar.ranges.shape, math.inf),
            last=np.zeros(lidar.gates),
            times=np.full(lidar.gates, -math.inf),
            witnesses=np.full(lidar.gates + 2, math.inf),
            samples=0,
            weak=0,
            wild=0,
        )

    @compiled_method
    def __call__(memory: Any, measurement: Any) -> None:
        speeds, valid, beam = measurement.speeds, measurement.valid, measurement.beam
        for gate in range(len(speeds)):
            if valid[gate] and measurement.cnr[gate] < memory.least:
                valid[gate], speeds[gate] = False, 0.0
                memory.weak += 1
            elif valid[gate]:
                memory.samples += 1
                step = max(memory.step, 15.0 / memory.samples)
                memory.median += min(max(speeds[gate] - memory.median, -step), step)
        reach = max(memory.reach, abs(memory.median))
        limit = max(memory.jump, DEVIATIONS * math.sqrt(memory.variance))
        for gate in range(len(speeds)):
            speed, age = speeds[gate], measurement.time - memory.times[gate]
            apart = min(abs(speed - memory.own[beam, gate]), abs(speed - memory.last[gate]))
            widened = memory.jump + STEEPEST * age if abs(speed - memory.median) <= reach else 0.0
            sound = valid[gate] and apart <= max(widened, limit)
            memory.witnesses[gate + 1] = speed if sound else math.inf
        for gate in range(len(speeds)):
            if not valid[gate]:
                continue
            speed, apart = speeds[gate], math.inf
            for other in range(gate, gate + 3):
                apart = min(apart, abs(speed - memory.witnesses[other]))
            if apart > limit:
                valid[gate], speeds[gate] = False, 0.0
                memory.wild += 1
                continue
            if memory.own[beam, gate] < math.inf:
                change = speed - memory.own[beam, gate]
                weight = 1.0 / min(memory.samples + 20.0, LEARNT_OVER)
                memory.variance += weight * (change * change - memory.variance)
            memory.own[beam, gate] = memory.last[gate] = speed
            memory.times[gate] = measurement.time

    def derived(self) -> dict[str, Any]:
        return {
            "samples_rejected_for_their_CNR": int(self.memory.weak),
            "samples_rejected_as_noise": int(self.memory.wild),
        }

    def warnings(self) -> list[str]:
        weak, wild = self.memory.weak, self.memory.wild
        if weak + wild <= MANY * (total := weak + self.memory.samples):
            return []
        return [
            f"it rejected {weak / total:.0%} of the valid samples for their CNR, and "
            f"{wild / total:.0%} as noise. If they were sound, change 'lidar.screening'."
        ]
