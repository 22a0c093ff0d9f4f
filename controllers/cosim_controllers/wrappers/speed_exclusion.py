"""Keeps the rotor off the speed at which its blades drive the tower."""

import math
from typing import Annotated, Any, ClassVar

from pydantic import Field, PositiveFloat

from cosim.api import (
    ByWind,
    FeedbackWrapper,
    InputError,
    Memory,
    PluginSettings,
    compiled_method,
    kernel,
    within,
)
from cosim_controllers.estimation.wind import estimate_wind, new_wind_estimator
from cosim_controllers.filters.limits import clip, towards
from cosim_controllers.filters.lookup import look_up, schedule

RPM = math.pi / 30
HALF_WIDTH = 0.25
"""Of the resonant speed, by default."""
DAMPING = 0.7
HIGHEST_EDGE = 0.95
"""Of the rated speed. Any nearer, the torque would fight the pitch loop."""
FEATHERED = math.radians(45)


@kernel
def _choose_side(zone: Any, signals: Any) -> None:
    estimator, step = zone.estimator, zone.step
    rate = step / min(estimator.age, zone.patience)
    zone.wind += rate * (estimator.wind - zone.wind)
    high = RPM * look_up(zone.high, estimator.climate)
    if math.isnan(zone.target):
        zone.target = clip(estimator.speed, zone.low, high)
        zone.above, zone.held = zone.wind > (zone.down + zone.up) / 2, signals.demand.torque
    zone.above = zone.wind > (zone.down if zone.above else zone.up)
    zone.target = towards(zone.target, high if zone.above else zone.low, zone.ramp)


class SpeedExclusion(FeedbackWrapper):
    """Holds the rotor below or above a zone of speeds, and crosses it fast (Bossanyi 2003).

    A torque loop holds the edge of the zone for as long as the feedback would go into it. The
    estimated wind decides the side.
    """

    output_channels: ClassVar = {"ExclusionSide": "-"}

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

    def prepare(self) -> None:
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        drivetrain, self.resonance = turbine.drivetrain, turbine.tower_mode.frequency
        self.resonance /= turbine.rotor.blades
        low = RPM * settings.low_rpm if settings.low_rpm else (1 - HALF_WIDTH) * self.resonance
        self.high_rpm = settings.high_rpm or (1 + HALF_WIDTH) * self.resonance / RPM
        edges = RPM * schedule(self.high_rpm)[:, 1]
        self._check(low, edges.min())
        self._check(low, edges.max())
        high = float(edges[0])
        best = (5 * low + high) / 6 * turbine.rotor.radius / turbine.steady.tip_speed_ratio
        self.crossing = settings.crossing_wind or best
        per_torque = drivetrain.gearbox_efficiency / drivetrain.gear_ratio
        self.memory: Any = Memory(
            estimator=new_wind_estimator(turbine, step),
            step=float(step),
            low=low,
            high=schedule(self.high_rpm),
            up=self.crossing + settings.hysteresis,
            down=self.crossing - settings.hysteresis,
            patience=settings.patience,
            ramp=step * (high - low) * settings.frequency_rad_s,
            kp=2 * DAMPING * settings.frequency_rad_s * turbine.inertia * per_torque,
            ki=settings.frequency_rad_s**2 * turbine.inertia * per_torque,
            ceiling=turbine.steady.torque_constant * high**2 * per_torque,  # lest the shaft suffer
            output=self.output,
            above=False,
            target=math.nan,
            wind=0.0,
            held=0.0,
        )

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

    @compiled_method
    def __call__(zone: Any, signals: Any, inner: Any) -> None:
        inner(signals)
        estimator, demand = zone.estimator, signals.demand
        estimate_wind(estimator, signals.sensors)
        _choose_side(zone, signals)
        own, error = max(demand.torque, 0.0), estimator.speed - zone.target
        low, high = (0.0, own) if zone.above else (own, max(zone.ceiling, own))
        zone.held = clip(zone.held + zone.step * zone.ki * error, low, high)
        if estimator.pitch < FEATHERED:
            demand.torque = clip(zone.held + zone.kp * error, low, high)
        zone.output.ExclusionSide = 1.0 if zone.above else -1.0

    def derived(self) -> dict[str, Any]:
        return {
            "resonance_rpm": self.resonance / RPM,
            "low_rpm": self.memory.low / RPM,
            "high_rpm": self.high_rpm,
            "crossing_wind": self.crossing,
        }
