"""Stops the turbine on overspeed, on a large yaw error and in high wind."""

import math
from typing import Annotated

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.api import (
    Array,
    ByWind,
    FeedbackWrapper,
    GainSchedule,
    Inner,
    InputError,
    LowPass,
    Operation,
    PluginSettings,
    Scratch,
    Signals,
    State,
    within,
)

MOST_TRIPS = 64
"""More than two for each start that a run can have."""
CAUSES = "overspeed", "yaw error", "high wind"
OVERSPEED, YAW_ERROR, HIGH_WIND = range(3)
VANE, ANEMOMETER = 24, 27
"""Records of the swap array, as the nacelle's instruments read them."""
GENTLE_RATE = 2.0
"""°/s, as in the event `normal-stop`."""


class Supervisor(FeedbackWrapper):
    """Makes an emergency stop on overspeed, and a normal stop on yaw error and in high wind.

    It wraps any feedback. The wind is that of the nacelle's vane and anemometer, low-passed. The
    default limits let a turbine produce in turbulence whose mean is its cut-out speed.
    """

    supervises = True
    passed_at: State[float] = math.inf
    count: Scratch[int] = 0
    trips: Scratch[Array] = np.zeros(MOST_TRIPS)
    causes: Scratch[Array] = np.zeros(MOST_TRIPS)

    class Settings(PluginSettings):
        overspeed_pct: float = Field(20.0, gt=0, le=100, description="above the rated speed")
        delay: float = Field(0.2, ge=0, le=60, description="s from passing that to the stop")
        rate_deg_s: PositiveFloat | None = Field(
            None, description="of the blades toward feather; by default the turbine's limit"
        )
        yaw_error_deg: Annotated[ByWind, within(1, 180)] = Field(
            {7: 180, 11: 90, 15: 60, 20: 45},
            validate_default=True,
            description="its limit, perhaps by wind speed; 180 never trips",
        )
        yaw_time: float = Field(3.0, ge=0.1, le=600, description="s over which that is averaged")
        mean_wind_pct: float = Field(10.0, ge=0, le=1000, description="above the cut-out speed")
        mean_wind_time: float = Field(300.0, ge=0.1, le=3600, description="s, likewise")
        gust_pct: float = Field(60.0, ge=0, le=1000, description="above the cut-out speed")
        gust_time: float = Field(10.0, ge=0.1, le=3600, description="s, likewise")
        normal_rate_deg_s: PositiveFloat | None = Field(
            None, description="in a normal stop; by default 2, or half the turbine's limit if less"
        )

    def _rate(self, key: str, default: float) -> float:
        fastest = self.setup.turbine.rating.pitch_rate_limit_deg_s
        if (rate := getattr(self.settings, key) or default) > fastest:
            raise InputError(
                f"the blades pitch at {fastest:g}°/s at most. Lower '{key}', or raise "
                "'rating.pitch_rate_limit_deg_s'."
            )
        return math.radians(rate)

    def prepare(self) -> None:
        settings, turbine, step = self.settings, self.setup.turbine, self.setup.control_step
        fastest, cut_out = turbine.rating.pitch_rate_limit_deg_s, turbine.rating.cut_out_wind_speed
        self.limit = (1 + settings.overspeed_pct / 100) * turbine.rated_speed
        self.rate = self._rate("rate_deg_s", fastest)
        self.normal_rate = self._rate("normal_rate_deg_s", min(GENTLE_RATE, fastest / 2))
        self.yaw_limit = GainSchedule.by_wind(settings.yaw_error_deg)
        # As a vector, so that a lull, whose direction is arbitrary, weighs little.
        self.along, self.across = (LowPass(1 / settings.yaw_time, step) for _ in range(2))
        # The wind before the run is unknown, but the turbine was producing in it.
        self.mean_wind = LowPass(1 / settings.mean_wind_time, step, start=cut_out)
        self.gust = LowPass(1 / settings.gust_time, step, start=cut_out)
        self.mean_limit = (1 + settings.mean_wind_pct / 100) * cut_out
        self.gust_limit = (1 + settings.gust_pct / 100) * cut_out

    def _trip(self, signals: Signals, cause: int) -> None:
        operation, slot = signals.operation, min(self.count, MOST_TRIPS - 1)
        if cause == OVERSPEED:
            operation.request, operation.rate = Operation.EMERGENCY_STOP.value, self.rate
        else:
            operation.request, operation.rate = Operation.NORMAL_STOP.value, self.normal_rate
        self.trips[slot], self.causes[slot] = signals.sensors.time, cause
        self.count += 1

    def step(self, signals: Signals, inner: Inner) -> None:
        sensors, operation, state = signals.sensors, signals.operation, signals.operation.state
        direction, speed = sensors.record(VANE), sensors.record(ANEMOMETER)
        along = self.along(speed * math.cos(direction))
        across = self.across(speed * math.sin(direction))
        mean_wind, gust = self.mean_wind(speed), self.gust(speed)
        inner(signals)
        if state in (Operation.EMERGENCY_STOP.value, Operation.IDLING.value) or not operation.armed:
            self.passed_at = math.inf
            return
        if sensors.rotor_speed > self.limit:
            self.passed_at = min(self.passed_at, sensors.time)
        if sensors.time >= self.passed_at + self.settings.delay - 1e-6:
            self._trip(signals, OVERSPEED)
        elif state != Operation.NORMAL_STOP.value and not operation.request:
            yaw_error = abs(math.degrees(math.atan2(across, along)))
            if yaw_error > self.yaw_limit(math.hypot(along, across)):
                self._trip(signals, YAW_ERROR)
            elif mean_wind > self.mean_limit or gust > self.gust_limit:
                self._trip(signals, HIGH_WIND)

    def derived(self) -> dict[str, object]:
        trips = zip(self.trips[: self.count].round(6).tolist(), self.causes, strict=False)
        return {
            "limit_rpm": self.limit * 30 / math.pi,
            "trips": [{"time": time, "cause": CAUSES[int(cause)]} for time, cause in trips],
        }
