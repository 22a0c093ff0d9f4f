"""Collective pitch feedforward."""

import math
from typing import Annotated, Any

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.api import (
    ByWind,
    Feedforward,
    InputError,
    Memory,
    PluginSettings,
    at_wind,
    compiled_method,
    within,
)
from cosim_controllers.filters.lookup import Lookup, look_up
from cosim_controllers.filters.low_pass import LowPass, low_pass

ACTIVATION = 1.23
"""Times rated wind speed: Guo's 14 m/s on the NREL 5 MW. Nearer rated, the curve is too steep."""


class CollectivePitch(Feedforward):
    """Moves the pitch as the steady pitch curve moves with the REWS (Guo 2023, eqs. 2.32-2.36).

    It gives a rate, so switching never makes the pitch jump; and that rate fades in and out.
    On a floater, a notch keeps what is left of the lidar's motion from driving the platform.
    """

    class Settings(PluginSettings):
        gain: float = Field(1.0, ge=0, le=5, description="1 follows the steady pitch curve")
        min_wind_speed: PositiveFloat | None = Field(
            None, description="m/s below which it rests; by default 1.23 times rated"
        )
        pitch_deg: Annotated[ByWind, within(-10, 90)] | None = Field(
            None, description="the steady curve, by wind speed; by default the turbine's"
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
        if isinstance(curve := self.settings.pitch_deg, dict) and len(curve) > 1:
            speeds = np.union1d(speeds, [speed for speed in curve if speed > self.threshold])
            pitch = np.radians(at_wind(curve, speeds))
        elif curve is not None:
            raise InputError("'pitch_deg' needs two wind speeds or more, as in {12: 4, 20: 17}.")
        platform, given = self.setup.turbine.platform, self.settings.notch_hz
        default, step = platform.pitch_frequency if platform else 0.0, self.setup.control_step
        self.notch = default if given is None else math.tau * given
        self.memory = Memory(
            curve=Lookup(speeds, self.settings.gain * pitch).table(),
            step=float(step),
            fade_step=step / self.settings.fade,
            rate_limit=math.radians(self.setup.turbine.rating.pitch_rate_limit_deg_s),
            notched=self.notch > 0,
            resonator=LowPass(self.notch or 1.0, step, self.settings.notch_damping).memory(),
            pitch=math.nan,
            rate=0.0,
            weight=0.0,
        )

    @compiled_method
    def __call__(memory: Any, signals: Any) -> None:
        rews, resonator = signals.preview.rews, memory.resonator
        if math.isnan(rews):
            memory.pitch, memory.weight = math.nan, max(memory.weight - memory.fade_step, 0.0)
            memory.rate = min(max(memory.rate, -memory.rate_limit), memory.rate_limit)
            resonator.value, resonator.rate = math.nan, 0.0  # it starts afresh, so as not to ring
        else:
            if memory.notched:  # by (s² + ω²)/(s² + 2ζωs + ω²)
                low_pass(resonator, rews)
                rews -= 2 * resonator.damping * resonator.rate
            before, memory.pitch = memory.pitch, look_up(memory.curve, rews)
            memory.rate = 0.0 if math.isnan(before) else (memory.pitch - before) / memory.step
            memory.weight = min(memory.weight + memory.fade_step, 1.0)
        signals.preview.pitch_rate = memory.weight * memory.rate

    def derived(self) -> dict[str, Any]:
        return {"min_wind_speed": self.threshold, "notch_hz": self.notch / math.tau}
