"""Damps a floater's pitching with the blades, and keeps it out of the rotor's speed."""

import cmath
import math
from typing import Annotated, Any, ClassVar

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
from cosim_controllers.estimation.platform import WAVE_PERIOD, PitchingRate
from cosim_controllers.feedback.speed_gains import SCHEDULE, pole_placement, usual_frequency

LOOP_GAIN = 0.6
"""At the platform's frequency, with which a design starts. It adds that share to the damping."""
DECOUPLING = 0.5
"""Likewise, of the torque that would hide the platform's motion from the rotor."""
STIFFENING = 45.0
"""Degrees of lag beyond that of pure damping. They stiffen the platform against slower gusts."""
AT_REST = 4.0
"""Times its own frequency, at which the platform no longer follows the wind."""
SPEED_DAMPING = 1.0
"""Of the speed loop that a design reckons with."""
SHORTEST_RATIO = 1.5
"""Of the platform's period to the waves', below which no filter can part the two."""


def _pitch_frequency(turbine: Turbine, wave_period: float) -> float:
    if not turbine.platform:
        raise InputError(f"{turbine.name} does not float. Remove the wrapper.")
    if (period := math.tau / turbine.platform.pitch_frequency) < SHORTEST_RATIO * wave_period:
        raise InputError(
            f"the platform pitches in {period:.3g} s, too near the waves' {wave_period:g} s. "
            f"Set 'wave_period' below {period / SHORTEST_RATIO:.3g}, or remove the wrapper."
        )
    return turbine.platform.pitch_frequency


class PlatformDamper(FeedbackWrapper):
    """Feeds the platform's pitch rate back to blade pitch and to torque, around any feedback.

    The pitch damps the platform. The torque gives way as the rotor moves downwind, so that the
    speed loop has less cause to take that damping away. A notch keeps both out of the waves' band.
    """

    output_channels: ClassVar = {"PlatformDamperPitch": "deg", "PlatformDamperTq": "kN-m"}
    role = Role(52, needs_floater=True)

    class Settings(PluginSettings):
        pitch_gain: Annotated[ByWind, within(0, 100)] = Field(
            2.0, description="s: rad of pitch for each rad/s of the platform's pitching"
        )
        lag_deg: Annotated[ByWind, within(-90, 135)] = Field(
            45.0, description="of that pitch at the platform's frequency; it adds stiffness"
        )
        torque_gain: Annotated[ByWind, within(0, 200)] = Field(
            0.0, description="s: the share by which the torque falls for each rad/s"
        )
        torque_limit: float = Field(
            0.1, ge=0, le=0.5, description="the most of that share, up or down"
        )
        wave_period: float = Field(
            WAVE_PERIOD, ge=2, le=30, description="s, the middle of the notch"
        )

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """From the linear model at the platform's frequency, with the speed loop closed."""
        turbine, acts, winds = brief.turbine, brief.pitching, brief.winds(*SCHEDULE)
        if brief.feedback.get("plans"):
            raise InputError("the feedback damps the platform itself.")
        frequency = _pitch_frequency(turbine, brief.given.wave_period)
        outputs = "platform_pitch_velocity", "rotor_speed"
        pitching, speed = brief.response(outputs, ["pitch"], frequency)[:, 0]
        by_torque, by_wind = brief.response(outputs, ["torque", "wind"], AT_REST * frequency)[1]
        kp, reset_rate = pole_placement(turbine, usual_frequency(turbine), SPEED_DAMPING)
        drive = cmath.exp(-1j * frequency * brief.actuator_delay)
        loop = kp(brief.point.pitch) * (1 + reset_rate.y[0] / (1j * frequency))
        damping = -pitching * drive / (1 - loop * drive * speed)
        gain, lag = LOOP_GAIN / abs(damping), math.degrees(cmath.phase(damping))
        lag = clip(lag + STIFFENING, -30, 75)
        rated_torque = turbine.rated_torque * turbine.torque_factor
        torque = min(abs(by_wind / by_torque) * turbine.hub_height / rated_torque, 200)
        return {
            "pitch_gain": {x: Free(gain, 0.0, min(4 * gain, 100), speeds=acts) for x in winds},
            "lag_deg": {x: Free(lag, lag - 60, lag + 60, speeds=acts) for x in winds[::2]},
            "torque_gain": {
                brief.winds(0.85)[0]: 0.0,
                **{x: Free(DECOUPLING * torque, 0.0, torque, speeds=acts) for x in winds},
            },
        }

    def prepare(self) -> None:
        turbine, settings = self.setup.turbine, self.settings
        frequency = _pitch_frequency(turbine, settings.wave_period)
        self.rate = PitchingRate(frequency, settings.wave_period, self.setup.control_step)
        self.pitch_gain, self.lag, self.torque_gain = map(
            GainSchedule.by_wind, (settings.pitch_gain, settings.lag_deg, settings.torque_gain)
        )
        self.fine = math.radians(turbine.rating.fine_pitch_deg)

    def step(self, signals: Signals, inner: Inner) -> None:
        inner(signals)
        demand, wind, most = signals.demand, signals.wind_estimate.mean, self.settings.torque_limit
        (now, late), lag = self.rate(signals.sensors), math.radians(self.lag(wind))
        room = max(demand.collective_pitch - self.fine, 0.0)
        pitch = self.pitch_gain(wind) * (math.cos(lag) * now + math.sin(lag) * late)
        pitch = clip(pitch, -room, room)
        torque = -demand.torque * clip(self.torque_gain(wind) * now, -most, most)
        demand.add_pitch(pitch)
        demand.torque += torque
        self.output.PlatformDamperPitch = math.degrees(pitch)
        self.output.PlatformDamperTq = torque / 1e3
