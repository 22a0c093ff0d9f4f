"""The bound on what any lidar and processor could give."""

import math

import numpy as np

from cosim.api import (
    Array,
    LidarProcessor,
    MeasurementSignals,
    PluginSettings,
    RunError,
    Scratch,
    State,
    clip,
)
from cosim_plugins.rews.timing import Lead

HOLD = 10.0
"""s for which it outlasts the lidar's last valid sample."""


class PerfectPreview(LidarProcessor):
    """The true REWS, known ahead without error. It is a bound that no instrument reaches.

    It ends when the lidar is lost, so that a design with it must be as safe as a real one.
    """

    is_bound = True
    truth: Scratch[Array] = np.zeros(0)
    spacing: Scratch[float] = 1.0
    last_valid: State[float] = 0.0

    class Settings(PluginSettings):
        lead: Lead = None

    @classmethod
    def traits(cls, settings: Settings) -> dict[str, bool]:
        return {"bound": True}

    def prepare(self) -> None:
        given = self.settings.lead
        self.lead = float(self.setup.actuator_delay if given is None else given)

    def reveal(self, step: float, rews: Array) -> None:
        self.spacing, self.truth = step, rews

    def step(self, measurement: MeasurementSignals) -> None:
        for valid in measurement.valid:
            if valid:
                self.last_valid = measurement.time

    def rews(self, time: float) -> float:
        return self.rews_at(time + self.lead) if time < self.last_valid + HOLD else math.nan

    def rews_at(self, time: float) -> float:
        if len(self.truth) < 2:
            return math.nan
        place = clip(time / self.spacing, 0.0, len(self.truth) - 1.001)
        row = int(place)
        return self.truth[row] + (place - row) * (self.truth[row + 1] - self.truth[row])

    def warnings(self) -> list[str]:
        if not len(self.truth):
            raise RunError("a record holds no true REWS. Choose another processor.")
        return ["it is told the true REWS ahead, so it is a bound that no instrument reaches."]
