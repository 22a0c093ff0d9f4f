"""Stops the turbine when its rotor runs too fast."""

import math
from typing import Any

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.api import (
    FeedbackWrapper,
    InputError,
    Memory,
    Operation,
    PluginSettings,
    compiled_method,
)

_EMERGENCY_STOP, _IDLING = int(Operation.EMERGENCY_STOP), int(Operation.IDLING)
MOST_TRIPS = 32
"""More than a run can have starts."""


class Supervisor(FeedbackWrapper):
    """Makes an emergency stop when the measured rotor speed passes a limit, round any feedback."""

    supervises = True

    class Settings(PluginSettings):
        overspeed_pct: float = Field(20.0, gt=0, le=100, description="above the rated speed")
        delay: float = Field(0.2, ge=0, le=60, description="s from passing that to the stop")
        rate_deg_s: PositiveFloat | None = Field(
            None, description="of the blades toward feather; by default the turbine's limit"
        )

    def prepare(self) -> None:
        settings, turbine = self.settings, self.setup.turbine
        fastest = turbine.rating.pitch_rate_limit_deg_s
        if (rate := settings.rate_deg_s or fastest) > fastest:
            raise InputError(
                f"the blades pitch at {fastest:g}°/s at most. Lower 'rate_deg_s', or raise "
                "'rating.pitch_rate_limit_deg_s'."
            )
        self.memory = Memory(
            limit=(1 + settings.overspeed_pct / 100) * turbine.rated_speed,
            delay=float(settings.delay),
            rate=math.radians(rate),
            passed_at=math.inf,
            count=0,
            trips=np.zeros(MOST_TRIPS),
        )

    @compiled_method
    def __call__(memory: Any, signals: Any, inner: Any) -> None:
        sensors, operation = signals.sensors, signals.operation
        inner(signals)
        if operation.state == _EMERGENCY_STOP or operation.state == _IDLING or not operation.armed:
            memory.passed_at = math.inf
            return
        if sensors.rotor_speed > memory.limit:
            memory.passed_at = min(memory.passed_at, sensors.time)
        if sensors.time >= memory.passed_at + memory.delay - 1e-6:
            operation.request, operation.rate = _EMERGENCY_STOP, memory.rate
            memory.trips[min(memory.count, MOST_TRIPS - 1)] = sensors.time
            memory.count += 1

    def derived(self) -> dict[str, Any]:
        times = self.memory.trips[: self.memory.count].round(6).tolist()
        return {
            "limit_rpm": self.memory.limit * 30 / math.pi,
            "trips": [{"time": time, "cause": "overspeed"} for time in times],
        }
