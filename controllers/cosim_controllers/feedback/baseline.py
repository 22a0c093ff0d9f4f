"""A feedback controller that is derived from the turbine's steady curves."""

import math
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from cosim.api import (
    ByWind,
    Feedback,
    Memory,
    PluginSettings,
    compiled_method,
    kernel,
    within,
)
from cosim_controllers.feedback.floating_feedback import floating_damping, new_floating_feedback
from cosim_controllers.feedback.speed_gains import SCHEDULE_RATE, pole_placement, usual_frequency
from cosim_controllers.feedback.tower_damper import new_damper, tower_damping
from cosim_controllers.filters.limits import clip
from cosim_controllers.filters.lookup import Lookup, look_up

TORQUE_FREQUENCY, TORQUE_DAMPING = 0.2, 0.7
SPEED_PER_PITCH = 1.9
"""How far the torque loop's set point drops, in rated speeds per radian above fine pitch."""
SPEED_PER_TORQUE = 0.05
"""How far the pitch loop's set point rises, in rated speeds per rated torque that is missing."""
SETPOINT_RATE = 0.63
"""rad/s of the filter on those two shifts."""
SHAVING_RATE = 0.5
"""rad/s of the filter on the torque that sets the least pitch."""


@kernel
def _ceiling(loops: Any) -> float:
    if loops.constant_power:
        return loops.rated_torque / max(loops.speed / loops.rated_speed, 1 / 1.1)
    return loops.rated_torque


@kernel
def _shift(loops: Any) -> float:
    """Positive lowers the torque loop's set point; negative raises the pitch loop's."""
    missing = clip(1 - loops.torque / _ceiling(loops), 0.0, 1.0)
    return loops.rated_speed * (
        SPEED_PER_PITCH * (loops.pitch - loops.fine) - SPEED_PER_TORQUE * missing
    )


@kernel
def _begin(loops: Any, sensors: Any) -> None:
    loops.speed, loops.pitch_sum = sensors.generator_speed / loops.ratio, sensors.pitch[0]
    pitched = loops.pitch_sum > loops.fine + 1e-4
    loops.torque_sum = loops.rated_torque if pitched else loops.torque_constant * loops.speed**2
    if pitched and loops.shaves:
        loops.torque_sum = look_up(loops.torque_by_pitch, loops.pitch_sum)
        loops.fine = look_up(loops.shaving, loops.torque_sum)
    loops.torque = loops.smooth_torque = loops.torque_sum
    loops.pitch = loops.scheduled = loops.pitch_sum
    loops.shift = _shift(loops)


@kernel
def _torque(loops: Any) -> float:
    speed, ceiling = loops.speed, _ceiling(loops)
    optimal = clip(loops.torque_constant * speed * speed, 0.0, ceiling)
    if 2 * speed > loops.lowest_speed + loops.rated_speed:
        error, low, high = speed - loops.rated_speed + max(loops.shift, 0.0), optimal, ceiling
    else:
        error, low, high = speed - loops.lowest_speed, 0.0, optimal
    loops.torque_sum = clip(loops.torque_sum + loops.step * loops.torque_ki * error, low, high)
    return clip(loops.torque_sum + loops.torque_kp * error, low, high)


@kernel
def _pitch(loops: Any, feedforward: float, damping: float) -> float:
    error = loops.speed - loops.rated_speed + min(loops.shift, 0.0)
    proportional = look_up(loops.pitch_kp, loops.scheduled)
    rate = look_up(loops.reset_rate, loops.scheduled) * proportional * error + feedforward
    loops.pitch_sum = clip(loops.pitch_sum + loops.step * rate, loops.fine, math.pi / 2)
    return max(loops.pitch_sum + proportional * error + damping, loops.fine)


@kernel
def run_loops(loops: Any, signals: Any) -> None:
    """A `speed` of NaN starts them afresh, from the turbine's present state."""
    sensors, demand, step = signals.sensors, signals.demand, loops.step
    if math.isnan(loops.speed):
        _begin(loops, sensors)
    loops.speed += loops.smoothing * (sensors.generator_speed / loops.ratio - loops.speed)
    loops.shift += SETPOINT_RATE * step * (_shift(loops) - loops.shift)
    loops.scheduled += SCHEDULE_RATE * step * (loops.pitch - loops.scheduled)
    loops.torque = _torque(loops)
    if loops.shaves:
        loops.smooth_torque += SHAVING_RATE * step * (loops.torque - loops.smooth_torque)
        loops.fine = look_up(loops.shaving, loops.smooth_torque)
    damping = floating_damping(loops.floating, sensors) + tower_damping(loops.damper, sensors)
    loops.pitch = _pitch(loops, signals.preview.pitch_rate, damping)
    demand.pitch[0] = demand.pitch[1] = demand.pitch[2] = loops.pitch
    demand.torque = loops.torque * loops.to_generator


class Baseline(Feedback):
    """Optimal torque below rated wind; gain-scheduled PI pitch control above it.

    The gains place the poles of a rigid rotor, as in Jonkman et al. (2009). Each loop's set point
    moves out of the other's way, so that only one of them holds the speed at a time. Where
    the turbine shaves its peak thrust, the least pitch rises with the torque.
    """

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

    def prepare(self) -> None:
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        steady, chosen = turbine.steady, settings.constant_power
        # Speeds and torques here are those of the rotor.
        self.frequency = settings.frequency_rad_s or usual_frequency(turbine)
        self.proportional, self.reset = pole_placement(turbine, self.frequency, settings.damping)
        below = steady.wind_speed <= steady.rated_wind_speed
        torque, pitch = np.maximum.accumulate(steady.torque[below]), steady.pitch[below]
        states = "speed torque pitch torque_sum pitch_sum smooth_torque scheduled shift"
        self.memory = Memory(
            step=float(step),
            ratio=turbine.drivetrain.gear_ratio,
            to_generator=turbine.drivetrain.gearbox_efficiency / turbine.drivetrain.gear_ratio,
            rated_speed=turbine.rated_speed,
            lowest_speed=turbine.rating.min_rotor_speed_rpm * math.pi / 30,
            rated_torque=turbine.rated_torque,
            fine=math.radians(turbine.rating.fine_pitch_deg),
            constant_power=not turbine.floats if chosen is None else chosen,
            smoothing=1 - math.exp(-math.tau * settings.filter_hz * step),
            torque_constant=steady.torque_constant,
            torque_kp=2 * TORQUE_DAMPING * TORQUE_FREQUENCY * turbine.inertia,
            torque_ki=TORQUE_FREQUENCY**2 * turbine.inertia,
            pitch_kp=self.proportional.table(),
            reset_rate=self.reset.table(),
            shaves=turbine.rating.peak_shaving < 1,
            shaving=Lookup(torque, pitch).table(),
            torque_by_pitch=Lookup(pitch, torque).table(),
            floating=new_floating_feedback(turbine, settings.floating_feedback, step),
            damper=new_damper(settings.tower_feedback, settings.tower_filter_hz, step),
            **dict.fromkeys(states.split(), math.nan),
        )

    @compiled_method
    def __call__(loops: Any, signals: Any) -> None:
        run_loops(loops, signals)

    def derived(self) -> dict[str, Any]:
        return {
            "frequency_rad_s": self.frequency,
            "schedule_pitch_deg": np.degrees(self.proportional.x),
            "kp_s": self.proportional.y,
            "ki": np.multiply(self.reset.y, self.proportional.y),
            "torque_constant": self.setup.turbine.steady.torque_constant,
        }
