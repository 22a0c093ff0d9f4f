"""A feedback controller that is derived from the turbine's steady curves."""

import math
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from cosim.api import (
    PI,
    Brief,
    ByWind,
    Feedback,
    Free,
    GainSchedule,
    PluginSettings,
    SensorSignals,
    Signals,
    State,
    clip,
    within,
)
from cosim_controllers.feedback.damping import FloatingFeedback, TowerVelocity
from cosim_controllers.feedback.speed_gains import (
    SCHEDULE,
    SCHEDULE_RATE,
    pole_placement,
    relaxation,
    usual_frequency,
)

TORQUE_FREQUENCY, TORQUE_DAMPING = 0.2, 0.7
SPEED_PER_PITCH = 1.9
"""How far the torque loop's set point drops, in rated speeds per radian above fine pitch."""
SPEED_PER_TORQUE = 0.05
"""How far the pitch loop's set point rises, in rated speeds per rated torque that is missing."""
SETPOINT_RATE = 0.63
"""rad/s of the filter on those two shifts."""
RELEASE_TIME = 10.0
"""s in which a whole rated torque is let go, when a lull has slowed a rotor that still held it."""
AFLOAT = 0.55, 0.65, 0.75
"""Of a floater's usual frequency, which is slow already: a design's start at each of its points."""
SHAVING_RATE = 0.5
"""rad/s of the filter on the torque that sets the minimum pitch."""


class Baseline(Feedback):
    """Optimal torque below rated wind; gain-scheduled PI pitch control above it.

    The gains place the poles of a rigid rotor, as in Jonkman et al. (2009). Each loop's set point
    moves out of the other's way, so that only one of them holds the speed at a time. Where
    the turbine shaves its peak thrust, the minimum pitch rises with the torque.
    """

    speed: State[float] = math.nan
    """Filtered. NaN starts the loops afresh, from the turbine's present state."""
    torque: State[float] = 0.0
    pitch: State[float] = 0.0
    shift: State[float] = 0.0
    """Positive lowers the torque loop's set point; negative raises the pitch loop's."""
    slow_pitch: State[float] = 0.0
    slow_torque: State[float] = 0.0
    min_pitch: State[float]
    kp: GainSchedule
    """By the pitch: the pitch loop's proportional gain, in rad for each rad/s of the rotor."""
    reset_rate: GainSchedule
    """By the pitch: its integral gain over that, in 1/s."""

    class Settings(PluginSettings):
        frequency_rad_s: Annotated[ByWind, within(1e-9, 5)] | None = Field(
            None,
            description=(
                "of the closed pitch loop; by default 0.5 at 12.1 rpm, less on slower rotors "
                "and on floaters"
            ),
        )
        damping: Annotated[ByWind, within(1e-9, 10)] = Field(
            0.7, description="of the closed pitch loop"
        )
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

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """Slow near rated wind, where pitching takes the tower's damping, and faster beyond.

        It holds the torque, since holding the power takes damping from the rotor's speed.
        """
        turbine, acts, winds = brief.turbine, brief.pitching, brief.winds(*SCHEDULE)
        usual, share = usual_frequency(turbine), relaxation(brief)
        tower_hz, chosen = turbine.tower_mode.frequency / math.tau, brief.given.constant_power
        starts = AFLOAT if turbine.floats else (0.36 * share**0.6, 0.5 * share, 0.52 * share)
        shares, most = zip(winds, starts, strict=False), 2.5 if turbine.floats else 1.3
        return {
            "frequency_rad_s": {
                wind: Free(x * usual, 0.1 * usual, most * usual, True, acts) for wind, x in shares
            },
            "damping": {wind: Free(1.3, 0.5, 4.0, True, acts) for wind in winds},
            "filter_hz": Free.near(min(2.4 * tower_hz, 0.9), 3, acts),
            "constant_power": bool(chosen),
        }

    def prepare(self) -> None:
        turbine, settings, self.dt = self.setup.turbine, self.settings, self.setup.control_step
        steady, chosen = turbine.steady, settings.constant_power
        # Speeds and torques here are those of the rotor.
        self.ratio, self.torque_factor = turbine.drivetrain.gear_ratio, turbine.torque_factor
        self.rated_speed, self.rated_torque = turbine.rated_speed, turbine.rated_torque
        self.min_speed = turbine.rating.min_rotor_speed_rpm * math.pi / 30
        self.min_pitch = math.radians(turbine.rating.fine_pitch_deg)
        self.constant_power = not turbine.floats if chosen is None else chosen
        self.smoothing = 1 - math.exp(-math.tau * settings.filter_hz * self.dt)
        self.torque_loop, self.pitch_loop = PI(self.dt), PI(self.dt)
        self.torque_constant = steady.torque_constant
        self.torque_kp = 2 * TORQUE_DAMPING * TORQUE_FREQUENCY * turbine.inertia
        self.torque_ki = TORQUE_FREQUENCY**2 * turbine.inertia
        self.kp, self.reset_rate = pole_placement(turbine, self._frequency(), settings.damping)
        below = steady.wind_speed <= steady.rated_wind_speed
        torque, pitch = (np.maximum.accumulate(x[below]) for x in (steady.torque, steady.pitch))
        self.shaves = turbine.rating.peak_shaving < 1
        self.shaving, self.torque_by_pitch = (
            GainSchedule(torque, steady.pitch[below]),
            GainSchedule(pitch, torque),
        )
        self.floating = FloatingFeedback(turbine, settings.floating_feedback, self.dt)
        self.tower_velocity = TowerVelocity(settings.tower_filter_hz, self.dt)

    def _frequency(self) -> ByWind:
        return self.settings.frequency_rad_s or usual_frequency(self.setup.turbine)

    def _max_torque(self) -> float:
        share = max(self.speed / self.rated_speed, 1 / 1.1) if self.constant_power else 1.0
        return self.rated_torque / share

    def _shift(self) -> float:
        missing = clip(1 - self.torque / self._max_torque(), 0.0, 1.0)
        pitched = self.pitch - self.min_pitch
        return self.rated_speed * (SPEED_PER_PITCH * pitched - SPEED_PER_TORQUE * missing)

    def _begin(self, sensors: SensorSignals) -> None:
        self.speed, pitch = sensors.generator_speed / self.ratio, sensors.pitch[0]
        pitched = pitch > self.min_pitch + 1e-4
        torque = self.rated_torque if pitched else self.torque_constant * self.speed**2
        if pitched and self.shaves:
            torque = self.torque_by_pitch(pitch)
            self.min_pitch = self.shaving(torque)
        self.torque = self.slow_torque = self.torque_loop.integral = torque
        self.pitch = self.slow_pitch = self.pitch_loop.integral = pitch
        self.shift = self._shift()

    def step(self, signals: Signals) -> None:
        sensors, dt = signals.sensors, self.dt
        if math.isnan(self.speed):
            self._begin(sensors)
        self.speed += self.smoothing * (sensors.generator_speed / self.ratio - self.speed)
        self.shift += SETPOINT_RATE * dt * (self._shift() - self.shift)
        self.slow_pitch += SCHEDULE_RATE * dt * (self.pitch - self.slow_pitch)

        speed, most = self.speed, self._max_torque()
        optimal = clip(self.torque_constant * speed * speed, 0.0, most)
        if 2 * speed > self.min_speed + self.rated_speed:
            error, low, high = speed - self.rated_speed + max(self.shift, 0.0), optimal, most
        else:
            held = max(self.torque, self.torque_loop.integral)
            falling = held - self.rated_torque * dt / RELEASE_TIME
            error, low, high = speed - self.min_speed, 0.0, max(optimal, falling)
        self.torque = self.torque_loop(error, self.torque_kp, self.torque_ki, low, high)
        if self.shaves:
            self.slow_torque += SHAVING_RATE * dt * (self.torque - self.slow_torque)
            self.min_pitch = self.shaving(self.slow_torque)

        error, kp = speed - self.rated_speed + min(self.shift, 0.0), self.kp(self.slow_pitch)
        ki, rate = kp * self.reset_rate(self.slow_pitch), signals.preview.pitch_rate
        added = self.floating(sensors) + self.settings.tower_feedback * self.tower_velocity(sensors)
        self.pitch = self.pitch_loop(error, kp, ki, self.min_pitch, math.pi / 2, rate, added)
        signals.demand.pitch[:], signals.demand.torque = (
            self.pitch,
            self.torque * self.torque_factor,
        )

    def derived(self) -> dict[str, object]:
        return {
            "frequency_rad_s": self._frequency(),
            "schedule_pitch_deg": np.degrees(self.kp.x),
            "kp_s": self.kp.y,
            "ki": self.reset_rate.y * self.kp.y,
            "torque_constant": self.torque_constant,
        }
