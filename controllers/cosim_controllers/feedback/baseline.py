"""A feedback controller that is derived from the turbine's steady curves."""

import math
from typing import Any

import numpy as np
from pydantic import Field

from cosim.api import Demand, Feedback, PluginSettings, Preview, Sensors
from cosim_controllers.feedback.floating_feedback import FloatingFeedback
from cosim_controllers.feedback.tower_damper import TowerDamper
from cosim_controllers.filters.lookup import Lookup

TORQUE_FREQUENCY, TORQUE_DAMPING = 0.2, 0.7
SPEED_PER_PITCH = 1.9
"""How far the torque loop's set point drops, in rated speeds per radian above fine pitch."""
SPEED_PER_TORQUE = 0.05
"""How far the pitch loop's set point rises, in rated speeds per rated torque that is missing."""
LEAST_SENSITIVITY = 3.0
"""Rated torques per radian of pitch."""
SCHEDULE_RATE = 0.3
"""rad/s of the filter on the pitch that schedules the gains, lest a dive raise its own gain."""
SETPOINT_RATE = 0.63
"""rad/s of the filter on those two shifts."""
DETUNING = 0.6
"""Of a floater's pitch frequency. A faster loop takes the damping out of that motion."""
SHAVING_RATE = 0.5
"""rad/s of the filter on the torque that sets the least pitch."""


def _within(value: float, low: float, high: float) -> float:
    """Several times as fast as `min` and `max`, which count at every step."""
    return low if value < low else high if value > high else value


class Baseline(Feedback):
    """Optimal torque below rated wind; gain-scheduled PI pitch control above it.

    The gains place the poles of a rigid rotor, as in Jonkman et al. (2009). Each loop's set point
    moves out of the other's way, so that only one of them holds the speed at a time. Where
    the turbine shaves its peak thrust, the least pitch rises with the torque.
    """

    class Settings(PluginSettings):
        frequency_rad_s: float | None = Field(
            None,
            gt=0,
            le=5,
            description=(
                "of the closed pitch loop; by default 0.5 at 12.1 rpm, less on slower rotors "
                "and on floaters"
            ),
        )
        damping: float = Field(0.7, gt=0, le=10, description="of the closed pitch loop")
        filter_hz: float = Field(0.5, gt=0, le=50, description="first-order, on generator speed")
        constant_power: bool | None = Field(
            None, description="above rated; false, the default on a floater, holds the torque"
        )
        floating_feedback: float = Field(
            0.0, ge=0, le=100, description="s: pitch for each rad/s of a floater's pitching; try 5"
        )
        tower_feedback: float = Field(
            0.0, ge=0, le=1, description="rad of pitch for each m/s of the tower top's swaying"
        )
        tower_filter_hz: float = Field(
            0.2, gt=0, le=5, description="below which that fades; about 0.6 of the tower's own"
        )

    def prepare(self) -> None:
        turbine, self.step = self.setup.turbine, self.setup.control_step
        self.ratio, self.rated_speed = turbine.drivetrain.gear_ratio, turbine.rated_speed
        self.lowest_speed = turbine.rating.min_rotor_speed_rpm * math.pi / 30
        self.fine = math.radians(turbine.rating.fine_pitch_deg)
        # Speeds and torques here are those of the rotor.
        self.rated_torque = 1e3 * turbine.rating.power_kw / turbine.efficiency / self.rated_speed
        self.to_generator = turbine.drivetrain.gearbox_efficiency / self.ratio
        self.torque_constant = turbine.steady.torque_constant
        self.torque_gains = (
            2 * TORQUE_DAMPING * TORQUE_FREQUENCY * turbine.inertia,
            TORQUE_FREQUENCY**2 * turbine.inertia,
        )
        chosen = self.settings.constant_power
        self.constant_power = not turbine.platform if chosen is None else chosen
        steady, gain = turbine.steady, self.settings.floating_feedback
        below = steady.wind_speed <= steady.rated_wind_speed
        self.shaving = (
            Lookup(np.maximum.accumulate(steady.torque[below]), steady.pitch[below])
            if turbine.rating.peak_shaving < 1
            else None
        )
        self.floating = FloatingFeedback(turbine, gain, self.step) if gain else None
        gain, corner = self.settings.tower_feedback, self.settings.tower_filter_hz
        self.damper = TowerDamper(gain, corner, self.step) if gain else None
        self.smoothing = 1 - math.exp(-math.tau * self.settings.filter_hz * self.step)
        self._schedule_gains()
        self.speed = math.nan

    def _schedule_gains(self) -> None:
        turbine, settings = self.setup.turbine, self.settings
        steady, inertia = turbine.steady, turbine.inertia
        # The reference turbines' own tunings: 0.5 rad/s at 12.1 rpm, and 0.2 rad/s at 7.56 rpm.
        usual = 0.5 * min(turbine.rating.rotor_speed_rpm / 12.1, 1) ** 2
        if turbine.platform:
            usual = min(usual, DETUNING * turbine.platform.pitch_frequency)
        self.frequency = settings.frequency_rad_s or usual
        above = steady.wind_speed > steady.rated_wind_speed
        pitch = np.linspace(self.fine, steady.pitch.max(), 25)
        # Just above rated, pitch may have almost no effect on torque; the gains stay finite.
        sensitivity = np.interp(pitch, steady.pitch[above], -steady.torque_per_pitch[above])
        sensitivity = np.maximum(sensitivity, LEAST_SENSITIVITY * self.rated_torque)
        self.proportional = Lookup(
            pitch, 2 * settings.damping * self.frequency * inertia / sensitivity
        )
        self.reset_rate = self.frequency / (2 * settings.damping)
        """Ki over Kp."""

    def _begin(self, sensors: Sensors) -> None:
        self.speed, self.pitch_sum = sensors.generator_speed / self.ratio, sensors.pitch[0]
        pitched = self.pitch_sum > self.fine + 1e-4
        self.torque_sum = self.rated_torque if pitched else self.torque_constant * self.speed**2
        if pitched and self.shaving:
            self.torque_sum = float(np.interp(self.pitch_sum, self.shaving.y, self.shaving.x))
            self.fine = self.shaving(self.torque_sum)
        self.smooth_torque, self.ceiling = self.torque_sum, self._ceiling()
        self.torque, self.pitch = self.torque_sum, self.pitch_sum
        self.shift, self.scheduled = self._shift(), self.pitch

    def _shift(self) -> float:
        """Positive lowers the torque loop's set point; negative raises the pitch loop's."""
        missing = _within(1 - self.torque / self.ceiling, 0.0, 1.0)
        return self.rated_speed * (
            SPEED_PER_PITCH * (self.pitch - self.fine) - SPEED_PER_TORQUE * missing
        )

    def _ceiling(self) -> float:
        if self.constant_power:
            return self.rated_torque / _within(self.speed / self.rated_speed, 1 / 1.1, math.inf)
        return self.rated_torque

    def _torque(self) -> float:
        speed, ceiling = self.speed, self.ceiling
        optimal = _within(self.torque_constant * speed * speed, 0.0, ceiling)
        if 2 * speed > self.lowest_speed + self.rated_speed:
            shift = self.shift if self.shift > 0 else 0.0
            error, low, high = speed - self.rated_speed + shift, optimal, ceiling
        else:
            error, low, high = speed - self.lowest_speed, 0.0, optimal
        proportional, integral = self.torque_gains
        self.torque_sum = _within(self.torque_sum + self.step * integral * error, low, high)
        return _within(self.torque_sum + proportional * error, low, high)

    def _pitch(self, feedforward: float, damping: float) -> float:
        error = self.speed - self.rated_speed + (self.shift if self.shift < 0 else 0.0)
        proportional = self.proportional(self.scheduled)
        rate = self.reset_rate * proportional * error + feedforward
        self.pitch_sum = _within(self.pitch_sum + self.step * rate, self.fine, math.pi / 2)
        return _within(self.pitch_sum + proportional * error + damping, self.fine, math.inf)

    def __call__(self, sensors: Sensors, preview: Preview) -> Demand:
        if math.isnan(self.speed):
            self._begin(sensors)
        self.speed += self.smoothing * (sensors.generator_speed / self.ratio - self.speed)
        self.ceiling = self._ceiling()
        self.shift += SETPOINT_RATE * self.step * (self._shift() - self.shift)
        self.scheduled += SCHEDULE_RATE * self.step * (self.pitch - self.scheduled)
        self.torque = self._torque()
        if self.shaving:
            self.smooth_torque += SHAVING_RATE * self.step * (self.torque - self.smooth_torque)
            self.fine = self.shaving(self.smooth_torque)
        damping = self.floating(sensors) if self.floating else 0.0
        if self.damper:
            damping += self.damper(sensors)
        self.pitch = pitch = self._pitch(preview.pitch_rate, damping)
        return (pitch, pitch, pitch), self.torque * self.to_generator

    def derived(self) -> dict[str, Any]:
        return {
            "frequency_rad_s": self.frequency,
            "schedule_pitch_deg": np.degrees(self.proportional.x),
            "kp_s": self.proportional.y,
            "ki": self.reset_rate * np.array(self.proportional.y),
            "torque_constant": self.torque_constant,
        }
