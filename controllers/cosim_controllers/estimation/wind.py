"""The rotor as an anemometer: the wind that explains its speed, pitch and torque.

This is the torque balance of Soltani et al. (2013), as an observer whose estimate follows the
rotor-effective wind speed through a second-order low-pass.
"""

import math
from typing import Any

from cosim.api import Memory, Turbine, kernel
from cosim_controllers.estimation.rotor import load, new_rotor
from cosim_controllers.filters.limits import clip
from cosim_controllers.filters.lookup import Lookup, look_up

FREQUENCY, DAMPING = 1.5, 0.7
"""Of the observer, in rad/s at 12.1 rpm. It scales with the rated speed, and so stays below 3P."""
MEAN_TIME, CLIMATE_TIME = 10.0, 120.0
"""s of the filters on the wind that schedules gains, and on that which schedules limits."""
LEAST_SENSITIVITY = 0.3
"""Rated torques for a change of the wind by its rated speed. In stall there is next to none."""
WIND_RANGE = 1.0, 50.0


def new_wind_estimator(turbine: Turbine, step: float) -> Any:
    """`estimate_wind` updates its `wind`, `mean`, `climate`, rotor `speed` and `wake`."""
    steady, drivetrain = turbine.steady, turbine.drivetrain
    above = steady.wind_speed > steady.rated_wind_speed
    return Memory(
        rotor=new_rotor(turbine),
        step=float(step),
        frequency=min(FREQUENCY * turbine.rating.rotor_speed_rpm / 12.1, 0.25 / step),
        inertia=turbine.inertia,
        ratio=drivetrain.gear_ratio,
        to_rotor=drivetrain.gear_ratio / drivetrain.gearbox_efficiency,
        least=LEAST_SENSITIVITY * turbine.rated_torque / steady.rated_wind_speed,
        fine=math.radians(turbine.rating.fine_pitch_deg),
        blades=turbine.rotor.blades,
        wind_by_pitch=Lookup(steady.pitch[above], steady.wind_speed[above]).table(),
        wind_per_speed=turbine.rotor.radius / steady.tip_speed_ratio,
        age=0.0,
        **dict.fromkeys(("wind", "mean", "climate", "speed", "wake", "pitch"), 0.0),
    )


@kernel
def collective(pitch: Any, blades: int) -> float:
    return (pitch[0] + pitch[1] + (blades > 2) * pitch[2]) / blades


@kernel
def estimate_wind(estimator: Any, sensors: Any) -> None:
    rotor, step, omega = estimator.rotor, estimator.step, estimator.frequency
    speed = sensors.generator_speed / estimator.ratio
    pitch = estimator.pitch = collective(sensors.pitch, estimator.blades)
    if not estimator.age:
        estimator.wind = speed * estimator.wind_per_speed
        if pitch > estimator.fine + 0.01:
            estimator.wind = look_up(estimator.wind_by_pitch, pitch)
    load(rotor, estimator.wind, speed, pitch, estimator.wake)
    if estimator.age:
        error = speed - estimator.speed
        surplus = rotor.torque - sensors.generator_torque * estimator.to_rotor
        estimator.speed += step * (surplus / estimator.inertia + 2 * DAMPING * omega * error)
        gain = omega * omega * estimator.inertia / max(rotor.torque_per_wind, estimator.least)
        estimator.wind = clip(estimator.wind + step * gain * error, *WIND_RANGE)
        estimator.wake += step * rotor.wake_rate * (rotor.induced - estimator.wake)
    else:
        estimator.speed, estimator.wake = speed, rotor.induced
    estimator.age += step
    estimator.mean += step / min(estimator.age, MEAN_TIME) * (estimator.wind - estimator.mean)
    slowly = step / min(estimator.age, CLIMATE_TIME)
    estimator.climate += slowly * (estimator.wind - estimator.climate)
