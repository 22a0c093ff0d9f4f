"""Pitch actuators."""

import cmath
import math
from typing import Any

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.api import Actuator, Memory, compiled_method, kernel
from cosim.core.settings import PluginSettings
from cosim.physics.theory.delay import second_order_delay

SATURATED = 0.25
"""The share of the time at the rate limit that brings a warning."""


def new_drive(
    omega: float, damping: float, step: float, rate_limit: float, lowest: float, highest: float
) -> Any:
    """Three blades' drives, at rest at zero."""
    # The exact response over one step to a held demand, from the error and from the rate.
    decay, swing = damping * omega, omega * cmath.sqrt(1 - damping**2) or 1e-9
    even = (math.exp(-decay * step) * cmath.cos(swing * step)).real
    odd = (math.exp(-decay * step) * cmath.sin(swing * step) / swing).real
    return Memory(
        response=np.array([1 - even - decay * odd, odd, omega**2 * odd, even - decay * odd]),
        rate_limit=rate_limit,
        travel=rate_limit * step,
        lowest=lowest,
        highest=highest,
        pitch=np.zeros(3),
        rate=np.zeros(3),
        steps=0,
        limited=0,
    )


@kernel
def track(drive: Any, blade: int, demand: float) -> float:
    """A blade's pitch one step on."""
    error, rate, response = demand - drive.pitch[blade], drive.rate[blade], drive.response
    change, rate = (
        response[0] * error + response[1] * rate,
        response[2] * error + response[3] * rate,
    )
    drive.limited += abs(change) > drive.travel
    free = drive.pitch[blade] + min(max(change, -drive.travel), drive.travel)
    pitch = drive.pitch[blade] = min(max(free, drive.lowest), drive.highest)
    drive.rate[blade] = min(max(rate, -drive.rate_limit), drive.rate_limit) if pitch == free else 0
    return pitch


class SecondOrder(Actuator):
    """A second-order lag with limits on rate and angle."""

    class Settings(PluginSettings):
        frequency_hz: float = Field(1.0, ge=0.01, le=100, description="its natural frequency")
        damping: float = Field(0.7, gt=0, le=10, description="its damping ratio")
        rate_limit_deg_s: PositiveFloat | None = Field(None, description="by default the turbine's")
        min_pitch_deg: float | None = Field(None, description="by default the turbine's fine pitch")
        max_pitch_deg: float = Field(90.0, description="the end of its travel")

    def prepare(self) -> None:
        settings, rating, step = self.settings, self.setup.turbine.rating, self.setup.control_step
        rate_limit = settings.rate_limit_deg_s or rating.pitch_rate_limit_deg_s
        lowest = rating.fine_pitch_deg if settings.min_pitch_deg is None else settings.min_pitch_deg
        limits = map(math.radians, (rate_limit, lowest, settings.max_pitch_deg))
        self.memory = new_drive(math.tau * settings.frequency_hz, settings.damping, step, *limits)

    @property
    def delay(self) -> float:
        return second_order_delay(math.tau * self.settings.frequency_hz, self.settings.damping)

    @compiled_method
    def __call__(drive: Any, signals: Any) -> None:
        for blade in range(3):
            if not drive.steps:
                drive.pitch[blade] = signals.sensors.pitch[blade]
            signals.demand.pitch[blade] = track(drive, blade, signals.demand.pitch[blade])
        drive.steps += 1

    def derived(self) -> dict[str, Any]:
        return {
            "rate_limit_deg_s": math.degrees(self.memory.rate_limit),
            "min_pitch_deg": math.degrees(self.memory.lowest),
        }

    def warnings(self) -> list[str]:
        if self.memory.limited <= SATURATED * 3 * self.memory.steps:
            return []
        return [
            f"the blades moved at the rate limit for over {SATURATED:.0%} of the time, so they "
            "lagged far behind the demand. Check the controllers' gains and units."
        ]


class NoActuator(Actuator):
    """Passes the demand on as it is, leaving any actuator of the deck or controller in charge."""

    passes_demand_on = True
    memory = Memory(unused=False)

    @property
    def delay(self) -> float:
        return 0.0

    @compiled_method
    def __call__(memory: Any, signals: Any) -> None:
        pass
