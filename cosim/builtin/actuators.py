"""Pitch actuators."""

import cmath
import math
from typing import Any

from pydantic import Field, PositiveFloat

from cosim.api import Actuator, Pitch, Sensors
from cosim.core.settings import PluginSettings
from cosim.physics.theory.delay import second_order_delay


class SecondOrder(Actuator):
    """A second-order lag with limits on rate and angle."""

    class Settings(PluginSettings):
        frequency_hz: float = Field(1.0, ge=0.01, le=100)
        damping: float = Field(0.7, gt=0, le=10)
        rate_limit_deg_s: PositiveFloat | None = Field(None, description="by default the turbine's")
        min_pitch_deg: float | None = Field(None, description="by default the turbine's fine pitch")
        max_pitch_deg: float = 90.0

    def prepare(self) -> None:
        settings, rating, step = self.settings, self.setup.turbine.rating, self.setup.control_step
        self.rate_limit = math.radians(settings.rate_limit_deg_s or rating.pitch_rate_limit_deg_s)
        lowest = rating.fine_pitch_deg if settings.min_pitch_deg is None else settings.min_pitch_deg
        self.lowest, self.highest = math.radians(lowest), math.radians(settings.max_pitch_deg)
        self.travel = self.rate_limit * step

        # The exact response over one step to a held demand, from the error and from the rate.
        omega = math.tau * settings.frequency_hz
        decay = settings.damping * omega
        swing = omega * cmath.sqrt(1 - settings.damping**2) or 1e-9
        even = (math.exp(-decay * step) * cmath.cos(swing * step)).real
        odd = (math.exp(-decay * step) * cmath.sin(swing * step) / swing).real
        self.response = 1 - even - decay * odd, odd, omega**2 * odd, even - decay * odd
        self.blades: list[tuple[float, float]] = []

    @property
    def delay(self) -> float:
        return second_order_delay(math.tau * self.settings.frequency_hz, self.settings.damping)

    def _move(self, blade: tuple[float, float], demand: float) -> tuple[float, float]:
        (pitch, rate), (a, b, c, d) = blade, self.response
        error = demand - pitch
        change, rate = a * error + b * rate, c * error + d * rate
        if abs(change) > self.travel:
            change = math.copysign(self.travel, change)
        if abs(rate) > self.rate_limit:
            rate = math.copysign(self.rate_limit, rate)
        pitch += change
        if self.lowest <= pitch <= self.highest:
            return pitch, rate
        return min(max(pitch, self.lowest), self.highest), 0.0

    def __call__(self, sensors: Sensors, demand: Pitch) -> Pitch:
        blades = self.blades or [(pitch, 0.0) for pitch in sensors.pitch]
        if demand[0] == demand[1] == demand[2] and blades[0] == blades[1] == blades[2]:
            blades = [self._move(blades[0], demand[0])] * 3
        else:
            blades = list(map(self._move, blades, demand))
        self.blades = blades
        return blades[0][0], blades[1][0], blades[2][0]

    def derived(self) -> dict[str, Any]:
        return {
            "rate_limit_deg_s": math.degrees(self.rate_limit),
            "min_pitch_deg": math.degrees(self.lowest),
        }


class NoActuator(Actuator):
    """Passes the demand on as it is, leaving any actuator of the deck or controller in charge."""

    passes_demand_on = True

    @property
    def delay(self) -> float:
        return 0.0

    def __call__(self, sensors: Sensors, demand: Pitch) -> Pitch:
        return demand
