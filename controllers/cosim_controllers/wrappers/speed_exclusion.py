"""Keeps the rotor off the speed at which its blades drive the tower."""

import math
from typing import Annotated, Any, ClassVar

from pydantic import Field, PositiveFloat

from cosim.api import (
    PI,
    Brief,
    ByWind,
    FeedbackWrapper,
    Free,
    GainSchedule,
    Inner,
    InputError,
    PluginSettings,
    RateLimit,
    Role,
    RunningMean,
    Signals,
    State,
    clip,
    within,
)

RPM = math.pi / 30
HALF_WIDTH = 0.25
"""Of the resonant speed, by default."""
DAMPING = 0.7
HIGHEST_EDGE = 0.95
"""Of the rated speed. Any nearer, the torque would fight the pitch loop."""
FEATHERED = math.radians(45)


class SpeedExclusion(FeedbackWrapper):
    """Holds the rotor below or above a zone of speeds, and crosses it fast (Bossanyi 2003).

    A torque loop holds the edge of the zone for as long as the feedback would go into it. The
    estimated wind decides the side.
    """

    output_channels: ClassVar = {"ExclusionSide": "-"}
    role = Role(10)
    above: State[bool] = False

    class Settings(PluginSettings):
        low_rpm: PositiveFloat | None = Field(
            None,
            description="by default 25 % below the speed at which the blades drive the tower",
        )
        high_rpm: Annotated[ByWind, within(0.1, 1000)] | None = Field(
            None, description="by default 25 % above it"
        )
        crossing_wind: PositiveFloat | None = Field(
            None, description="m/s; by default the wind whose best speed is a sixth into the zone"
        )
        hysteresis: float = Field(0.5, ge=0, le=10, description="m/s to each side of that")
        patience: float = Field(10.0, ge=1, le=600, description="s over which the wind is averaged")
        frequency_rad_s: float = Field(0.4, gt=0, le=2, description="of the closed torque loop")
        most_torque: float = Field(
            1.0,
            ge=0,
            le=5,
            description="that holds the rotor below the zone, times the optimal one above it",
        )
        least_torque: Annotated[ByWind, within(0, 1)] = Field(
            0.0, description="that is kept while it is held above, as a share of the feedback's"
        )

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """A resonance near the minimum speed needs no crossing: the rotor stays above it."""
        turbine, rating = brief.turbine, brief.turbine.rating
        rpm = turbine.tower_mode.frequency / turbine.rotor.blades / RPM
        lowest, most = rating.min_rotor_speed_rpm, 0.99 * HIGHEST_EDGE * rating.rotor_speed_rpm
        drives = f"the blades drive the tower at {rpm:.3g} rpm"
        if 1.15 * rpm > most:
            raise InputError(f"{drives}, which leaves no room for a zone below the rated speed.")
        if 1.3 * rpm < lowest:
            raise InputError(f"{drives}, far below the rotor's minimum of {lowest:.3g} rpm.")
        acts, winds = brief.between(0, 1.25), brief.winds(0.5, 0.7, 0.9)
        least = max(1.05 * rpm, 1.005 * lowest)
        crosses = 0.9 * rpm >= lowest
        # An edge far above the best speed of a wind costs energy, and swings the torque.
        highest = (min(x * rpm, 0.83 * rating.rotor_speed_rpm) for x in (1.38, 1.52, 1.52))
        edges = zip(
            winds, highest if crosses else (1.15 * rpm, 1.25 * rpm, 1.25 * rpm), strict=False
        )
        design = {
            "high_rpm": {
                wind: Free(clip(x, least, most), least, most, speeds=acts) for wind, x in edges
            },
            "least_torque": {
                wind: Free(0.2 if crosses else 0.5, 0.0, 0.9, speeds=acts) for wind in winds
            },
            "frequency_rad_s": Free.near(0.2 * turbine.rated_speed, 4, acts),
        }
        if not crosses:
            return design | {"low_rpm": round(0.5 * rpm, 2), "crossing_wind": 0.1, "hysteresis": 0}
        best = rpm * RPM * turbine.rotor.radius / turbine.steady.tip_speed_ratio
        near = 0.0, round(1.6 * best, 1)
        return design | {
            "low_rpm": Free(0.82 * rpm, 0.6 * rpm, 0.97 * rpm, speeds=near),
            "crossing_wind": Free(0.9 * best, 0.6 * best, 1.2 * best, speeds=near),
            "hysteresis": Free(0.85, 0.0, 1.8, speeds=near),
            "patience": Free.near(10.0, 5, near),
            "most_torque": Free(0.9, 0.3, 1.5, speeds=near),
        }

    def prepare(self) -> None:
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        self.resonance = turbine.tower_mode.frequency / turbine.rotor.blades
        low = RPM * settings.low_rpm if settings.low_rpm else (1 - HALF_WIDTH) * self.resonance
        self.low, self.high_rpm = low, GainSchedule.by_wind(self._high_rpm())
        self._check(low, RPM * self.high_rpm.y.min())
        self._check(low, RPM * self.high_rpm.y.max())
        high, omega = RPM * float(self.high_rpm.y[0]), settings.frequency_rad_s
        best = (5 * low + high) / 6 * turbine.rotor.radius / turbine.steady.tip_speed_ratio
        self.crossing = settings.crossing_wind or best
        self.wind = RunningMean(settings.patience, step)
        self.target, self.loop = RateLimit((high - low) * omega, step), PI(step)
        inertia = turbine.inertia * turbine.torque_factor
        self.kp, self.ki = 2 * DAMPING * omega * inertia, omega**2 * inertia
        optimal = turbine.steady.torque_constant * high**2 * turbine.torque_factor
        self.max_torque = settings.most_torque * optimal
        self.least_torque = GainSchedule.by_wind(settings.least_torque)

    def _high_rpm(self) -> ByWind:
        return self.settings.high_rpm or (1 + HALF_WIDTH) * self.resonance / RPM

    def _check(self, low: float, high: float) -> None:
        rating = self.setup.turbine.rating
        zone = f"the zone is from {low / RPM:.3g} to {high / RPM:.3g} rpm"
        if low >= high:
            raise InputError(f"{zone}. Put 'low_rpm' below 'high_rpm'.")
        if high / RPM <= rating.min_rotor_speed_rpm:
            raise InputError(
                f"{zone}, and this rotor never runs below {rating.min_rotor_speed_rpm:g} rpm. "
                "Remove the wrapper, or raise 'high_rpm'."
            )
        if high / RPM > (most := HIGHEST_EDGE * rating.rotor_speed_rpm):
            raise InputError(
                f"{zone}, which leaves no room below the rated speed. Set 'low_rpm' and "
                f"'high_rpm' below {most:.3g}, or remove the wrapper."
            )

    def step(self, signals: Signals, inner: Inner) -> None:
        inner(signals)
        estimate, demand = signals.wind_estimate, signals.demand
        wind, edge = self.wind(estimate.speed), RPM * self.high_rpm(estimate.long_mean)
        if math.isnan(self.target.value):
            self.target(clip(estimate.rotor_speed, self.low, edge))
            self.above, self.loop.integral = wind > self.crossing, demand.torque
        self.above = wind > self.crossing + (-1 if self.above else 1) * self.settings.hysteresis
        error = estimate.rotor_speed - self.target(edge if self.above else self.low)
        given = max(demand.torque, 0.0)
        least = given * self.least_torque(estimate.long_mean)
        low, high = (least, given) if self.above else (given, max(self.max_torque, given))
        torque = self.loop(error, self.kp, self.ki, low, high)
        if signals.sensors.collective_pitch < FEATHERED:
            demand.torque = torque
        self.output.ExclusionSide = 1.0 if self.above else -1.0

    def derived(self) -> dict[str, object]:
        return {
            "resonance_rpm": self.resonance / RPM,
            "low_rpm": self.low / RPM,
            "high_rpm": self._high_rpm(),
            "crossing_wind": self.crossing,
        }
