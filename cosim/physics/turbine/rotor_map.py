"""A rotor's loads over wind and pitch, as a controller may carry them."""

from dataclasses import dataclass

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.turbine.definition import TurbineNumbers
from cosim.physics.turbine.steady import RigidRotor

WIND_POINTS, PITCH_POINTS = 121, 71
HIGHEST_INFLOW = 0.72
"""Wind speed over tip speed."""
PITCH_RANGE = -2.0, 54.0
"""Degrees from fine pitch."""


@dataclass(frozen=True, eq=False)
class RotorMap:
    """At the rated rotor speed. Each table has a row for each wind and a column for each pitch.

    At n times that speed and n times the wind, loads are n² times these, and the rest n times.
    """

    wind_speed: Array
    pitch: Array
    torque: Array
    thrust: Array
    torque_per_wind: Array
    """Before the wake has followed."""
    thrust_per_wind: Array
    induced: Array
    """m/s by which the settled wake slows the wind, as the thrust feels it."""


def rotor_map(turbine: TurbineNumbers, induction_table: Array) -> RotorMap:
    rotor, speed = RigidRotor(turbine, induction_table), turbine.rated_speed
    wind = np.linspace(0.01, HIGHEST_INFLOW, WIND_POINTS) * speed * turbine.rotor.radius
    pitch = np.radians(turbine.rating.fine_pitch_deg + np.linspace(*PITCH_RANGE, PITCH_POINTS))
    point = wind[:, None], speed, pitch
    torque, thrust = rotor.loads(*point)
    up, down = (np.array(rotor.loads(*point, d_wind=change)) for change in (0.5, -0.5))
    torque_per_wind, thrust_per_wind = up - down
    induced = rotor.mean_induction(*point) * wind[:, None]
    return RotorMap(wind, pitch, torque, thrust, torque_per_wind, thrust_per_wind, induced)
