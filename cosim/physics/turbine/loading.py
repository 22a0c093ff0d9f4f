"""How a rotor's thrust is spread along its blades."""

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.turbine.induction import section_lengths
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.steady import RigidRotor


def thrust_profile(turbine: Turbine, wind_speed: float) -> Array:
    """(sections, 2) radius over the rotor's, and that ring's thrust coefficient, in steady wind."""
    rotor, point = turbine.rotor, turbine.steady.at(wind_speed)
    span = np.array(rotor.sections.span)
    radius = np.maximum(rotor.hub_radius + span, 1e-3)
    _, thrust = RigidRotor(turbine, turbine.induction).section_loads(
        wind_speed, point.rotor_speed, point.pitch
    )
    pressure = 0.5 * turbine.aerodynamics.air_density * wind_speed**2
    rings = 2 * np.pi * radius * section_lengths(span)
    return np.column_stack([radius / rotor.radius, thrust / (pressure * rings)])
