"""Damps the drivetrain's twisting with the generator."""

import math
from typing import Any, ClassVar

from pydantic import Field

from cosim.api import (
    Brief,
    FeedbackWrapper,
    Free,
    Inner,
    InputError,
    LowPass,
    PluginSettings,
    Role,
    Signals,
    Turbine,
    clip,
)

MODES = "drivetrain", "blade edge 1"
"""Shaft and blades swing together in both, and the lower one does the damage."""
BAND = 0.5
"""The damping of the band-pass."""
MOST = 0.1
"""Of the rated torque."""
ENOUGH = 0.15
"""The damping of a mode that needs no more."""
HIGHEST = 0.5
"""rad by which the mode may advance in a control step, beyond which a damper comes too late."""


def _two_mass_frequency(turbine: Turbine) -> float:
    """rad/s, with rigid blades."""
    train = turbine.drivetrain
    generator = train.generator_inertia * train.gear_ratio**2
    if not (train.twists and generator and train.stiffness):
        raise InputError("the drivetrain is rigid, so it has no mode to damp. Remove the wrapper.")
    return math.sqrt(train.stiffness * (1 / generator + 1 / (turbine.inertia - generator)))


class DrivetrainDamper(FeedbackWrapper):
    """Adds torque in proportion to the band-passed generator speed (Bossanyi 2003)."""

    output_channels: ClassVar = {"DamperTq": "kN-m"}
    role = Role(55)

    class Settings(PluginSettings):
        damping: float = Field(
            0.1,
            ge=0,
            le=2,
            description="the ratio that it would add to the generator swinging alone",
        )
        frequency_hz: float | None = Field(
            None,
            gt=0,
            le=10,
            description="of the band-pass; by default the mode's with rigid blades",
        )

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """The band lies above the mode, so that its lead makes up for the sensor's delay."""
        if not brief.turbine.drivetrain.twists:
            raise InputError("the model's drivetrain is rigid.")
        rigid_blades = _two_mass_frequency(brief.turbine), 0.0
        frequency, damping = min(brief.modes.get(name, rigid_blades) for name in MODES)
        hertz = frequency / math.tau
        if damping > ENOUGH or frequency * 0.025 > HIGHEST:
            raise InputError(
                f"the drivetrain's mode, at {hertz:.2g} Hz with a damping of {damping:.2f}, is "
                + ("damped enough." if damping > ENOUGH else "too fast for the control step.")
            )
        return {"damping": Free(0.2, 0.0, 0.5), "frequency_hz": Free.near(min(1.2 * hertz, 5), 2)}

    def prepare(self) -> None:
        turbine, settings = self.setup.turbine, self.settings
        mode = _two_mass_frequency(turbine)
        self.centre = math.tau * settings.frequency_hz if settings.frequency_hz else mode
        self.band = LowPass(self.centre, self.setup.control_step, BAND)
        self.gain = 2 * settings.damping * self.centre * turbine.drivetrain.generator_inertia
        self.most = MOST * turbine.rated_torque * turbine.torque_factor

    def step(self, signals: Signals, inner: Inner) -> None:
        inner(signals)
        self.band(signals.sensors.generator_speed)
        room = clip(signals.demand.torque, 0.0, self.most)
        added = clip(self.gain * 2 * BAND * self.band.rate, -room, room)
        signals.demand.torque += added
        self.output.DamperTq = added / 1e3

    def derived(self) -> dict[str, object]:
        return {"frequency_hz": self.centre / math.tau, "gain_n_m_s": self.gain}
