"""Collective pitch feedforward."""

import math
from typing import Any

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.api import Feedforward, PluginSettings, Sensors
from cosim_controllers.filters.lookup import Lookup
from cosim_controllers.filters.low_pass import LowPass

ACTIVATION = 1.23
"""Times rated wind speed: Guo's 14 m/s on the NREL 5 MW. Nearer rated, the curve is too steep."""


class CollectivePitch(Feedforward):
    """Moves the pitch as the steady pitch curve moves with the REWS (Guo 2023, eqs. 2.32-2.36).

    It gives a rate, so switching never makes the pitch jump; and that rate fades in and out.
    On a floater, a notch keeps what is left of the lidar's motion from driving the platform.
    """

    class Settings(PluginSettings):
        gain: float = Field(1.0, ge=0, le=5)
        min_wind_speed: PositiveFloat | None = Field(
            None, description="m/s below which it rests; by default 1.23 times rated"
        )
        fade: float = Field(2.0, gt=0, le=600, description="s to come in, or to go out")
        notch_hz: float | None = Field(
            None, ge=0, le=1, description="0 for none; by default a floater's pitch frequency"
        )
        notch_damping: float = Field(0.05, gt=0, le=2, description="half its relative width")

    def prepare(self) -> None:
        self.setup.lidar  # noqa: B018  # refuses a case without one
        steady = self.setup.turbine.steady
        self.threshold = self.settings.min_wind_speed or ACTIVATION * steady.rated_wind_speed
        speeds = np.append(self.threshold, steady.wind_speed[steady.wind_speed > self.threshold])
        pitch = np.interp(speeds, steady.wind_speed, steady.pitch)
        self.curve = Lookup(speeds, self.settings.gain * pitch).__call__
        self.step = self.setup.control_step
        self.fade_step = self.step / self.settings.fade
        self.pitch, self.rate, self.weight = math.nan, 0.0, 0.0
        self.rate_limit = math.radians(self.setup.turbine.rating.pitch_rate_limit_deg_s)
        platform, given = self.setup.turbine.platform, self.settings.notch_hz
        default = platform.pitch_frequency if platform else 0.0
        self.notch = default if given is None else math.tau * given
        self.resonator: LowPass | None = None

    def _notched(self, rews: float) -> float:
        """By (s² + ω²)/(s² + 2ζωs + ω²). After a gap it starts afresh, so as not to ring."""
        damping = self.settings.notch_damping
        if self.resonator is None or math.isnan(self.pitch):
            self.resonator = LowPass(self.notch, self.step, damping)
        self.resonator(rews)
        return rews - 2 * damping * self.resonator.rate

    def __call__(self, sensors: Sensors, rews: float) -> float:
        if math.isnan(rews):
            self.pitch, self.weight = math.nan, max(self.weight - self.fade_step, 0.0)
            self.rate = min(max(self.rate, -self.rate_limit), self.rate_limit)
        else:
            if self.notch:
                rews = self._notched(rews)
            before, self.pitch = self.pitch, self.curve(rews)
            self.rate = 0.0 if math.isnan(before) else (self.pitch - before) / self.step
            if self.weight < 1:
                self.weight = min(self.weight + self.fade_step, 1.0)
        return self.weight * self.rate

    def derived(self) -> dict[str, Any]:
        return {"min_wind_speed": self.threshold, "notch_hz": self.notch / math.tau}
