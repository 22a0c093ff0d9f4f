"""Noise that the instrument takes for a signal."""

import math
from typing import Any

import numpy as np
from pydantic import Field

from cosim.api import LidarStage, Memory, PluginSettings, compiled_method

BLOCK = 4096
"""Shots drawn at a time."""


class Outliers(LidarStage):
    """Replaces samples at random with a speed from the noise floor, and leaves them valid.

    The defaults are those of a Wind Iris in the field. Put it after `cnr`, which sets the ratio.
    """

    class Settings(PluginSettings):
        share: float = Field(0.02, ge=0, le=1, description="of the samples")
        speed: float = Field(48.0, ge=-200, le=200, description="m/s, their mean")
        spread: float = Field(2.0, ge=0, le=200, description="m/s, their standard deviation")
        cnr_db: float | None = Field(-28.0, description="that they report; null for none")

    def prepare(self) -> None:
        self.memory: Any = Memory(
            cnr=math.nan if self.settings.cnr_db is None else float(self.settings.cnr_db),
            speeds=np.zeros((0, self.setup.lidar.gates)),
            row=0,
            struck=0,
            draw=self._draw,
        )

    def _draw(self, _: float) -> None:
        """NaN for the samples that are spared."""
        settings, random, shape = self.settings, self.setup.random, (BLOCK, self.setup.lidar.gates)
        speeds = random.normal(settings.speed, settings.spread, shape)
        self.memory.speeds = np.where(random.random(shape) < settings.share, speeds, np.nan)

    @compiled_method
    def __call__(memory: Any, shot: Any) -> None:
        if memory.row == len(memory.speeds):
            memory.draw(0.0)
            memory.row = 0
        for gate in range(len(shot.speeds) if len(memory.speeds) else 0):
            speed = memory.speeds[memory.row, gate]
            if shot.valid[gate] and not math.isnan(speed):
                shot.speeds[gate], shot.cnr[gate] = speed, memory.cnr
                memory.struck += 1
        memory.row = min(memory.row + 1, len(memory.speeds))

    def derived(self) -> dict[str, Any]:
        return {"samples_replaced": int(self.memory.struck)}
