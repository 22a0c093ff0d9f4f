"""Damps the tower's fore-aft swaying with the blades."""

import math
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field

from cosim.api import (
    Brief,
    ByWind,
    FeedbackWrapper,
    Free,
    GainSchedule,
    Inner,
    InputError,
    PluginSettings,
    Role,
    Signals,
    Turbine,
    clip,
    within,
)
from cosim_controllers.feedback.damping import TowerVelocity
from cosim_controllers.feedback.speed_gains import SCHEDULE

ADDED_DAMPING = 0.065
"""Of the tower's mode, with which a design starts."""
BLADE_LAG = 0.35
"""rad of rotation by which the thrust follows the pitch."""
LONGEST_LAG = 2.4
"""rad at the tower's frequency, beyond which the filter's lead costs too much gain."""


def _thrust_per_pitch(turbine: Turbine) -> float:
    """Pitch turns the flow at 70 % of the radius as less wind would, before the wake follows."""
    tables, steady = turbine.rotor_map, turbine.steady
    point, speed = steady.at(1.4 * steady.rated_wind_speed), 0.7 * turbine.rotor.radius
    row, speed = np.searchsorted(tables.wind_speed, point.wind_speed), speed * turbine.rated_speed
    per_wind = np.interp(point.pitch, tables.pitch, tables.thrust_per_wind[row])
    return float(per_wind * (speed + point.wind_speed**2 / speed))


class TowerDamper(FeedbackWrapper):
    """Pitches against the tower's fore-aft swaying, around any feedback controller."""

    output_channels: ClassVar = {"DamperPitch": "deg"}
    role = Role(50)

    class Settings(PluginSettings):
        gain: Annotated[ByWind, within(0, 1)] = Field(
            0.03, description="rad of pitch for each m/s of the tower top's swaying"
        )
        filter_hz: float = Field(
            0.2, gt=0, le=5, description="below which that fades; about 0.6 of the tower's own"
        )

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """The filter's lead makes up for most of the lag of drive and blades.

        On a floater it starts weak, since it would pitch with every wave.
        """
        turbine, acts = brief.turbine, brief.pitching
        if brief.feedback.get("plans"):
            raise InputError("the feedback damps the tower itself.")
        frequency, mass = turbine.tower_mode
        lag = frequency * (brief.actuator_delay + BLADE_LAG / turbine.rated_speed)
        if lag > LONGEST_LAG:
            raise InputError(
                f"pitch drive and blades lag by {math.degrees(lag):.0f}° at the tower's "
                f"{frequency / math.tau:.2f} Hz, which is too slow to damp it."
            )
        corner = 0.8 * math.tan(lag / 2)
        gain = min(2 * ADDED_DAMPING * mass * frequency / _thrust_per_pitch(turbine), 0.2)
        gain *= 1.3 if brief.bandwidth else 1.0
        start, most = (0.15 * gain, gain) if turbine.floats else (gain, 3 * gain)
        return {
            "gain": {wind: Free(start, 0.0, most, speeds=acts) for wind in brief.winds(*SCHEDULE)},
            "filter_hz": Free.near(corner * frequency / math.tau, 3, acts),
        }

    def prepare(self) -> None:
        self.velocity = TowerVelocity(self.settings.filter_hz, self.setup.control_step)
        self.gain = GainSchedule.by_wind(self.settings.gain)
        self.fine = math.radians(self.setup.turbine.rating.fine_pitch_deg)

    def step(self, signals: Signals, inner: Inner) -> None:
        inner(signals)
        added = self.gain(signals.wind_estimate.mean) * self.velocity(signals.sensors)
        # At fine pitch it could only shed thrust, and would cost power for half the effect.
        room = max(signals.demand.collective_pitch - self.fine, 0.0)
        added = clip(added, -room, room)
        signals.demand.add_pitch(added)
        self.output.DamperPitch = math.degrees(added)
