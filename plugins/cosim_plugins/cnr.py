"""Returns that are too weak to trust."""

import math
from typing import Any

import numpy as np
from pydantic import Field, NonNegativeFloat

from cosim.api import InputError, LidarStage, PluginSettings, Shot


class CarrierToNoise(LidarStage):
    """Loses each sample whose carrier-to-noise ratio is below a threshold (Guo 2023, §6.4)."""

    class Settings(PluginSettings):
        threshold_db: float = 0.79
        mean_db: float | tuple[float, ...] | None = Field(
            None, description="one value, or one a gate; by default 1.2 at 90 m and 0.85 at 170 m"
        )
        noise_density: NonNegativeFloat = Field(0.023, description="dB²/Hz, one-sided and white")

    def prepare(self) -> None:
        lidar, mean = self.setup.lidar, self.settings.mean_db
        if mean is None:
            distance = -(lidar.gate_positions - lidar.position)[..., 0]
            mean = 1.2 - 0.35 * (np.log(distance / 90) / math.log(170 / 90)) ** 2
        elif np.size(mean) not in (1, lidar.gates):
            raise InputError(f"'mean_db' needs one value or {lidar.gates}, one for each gate.")
        self.mean = np.broadcast_to(mean, lidar.ranges.shape)
        self.deviation = math.sqrt(self.settings.noise_density / (2 * lidar.scan_time))

    def __call__(self, shot: Shot) -> Shot:
        ratio = self.mean[shot.beam] + self.deviation * self.setup.random.standard_normal(
            len(shot.valid)
        )
        return shot.invalidate(ratio < self.settings.threshold_db)

    def derived(self) -> dict[str, Any]:
        return {"mean_db": self.mean, "deviation_db": self.deviation}
