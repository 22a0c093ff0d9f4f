"""The weight and inertia of a blade's elements where they stand."""

from typing import Any

import numpy as np

from cosim.builtin.engines.reduced.aerodynamics import (
    axes_of,
    bent,
    modes_of,
)
from cosim.builtin.engines.reduced.sections import in_lanes
from cosim.builtin.mechanics.layout import (
    BLADE_MODES,
    GENERATOR,
    RIGID,
    SUPPORT,
    SURGE,
    TWIST,
)
from cosim.builtin.mechanics.structure import blade_shapes, blade_shortening
from cosim.builtin.mechanics.vectors import (
    Vector,
    blend,
    cross,
    dot,
    plus,
    scaled,
    unrotate,
    vector,
)
from cosim.core.arrays import kernel
from cosim.core.native.lanes import lanes_record
from cosim.physics.turbine.definition import Rotor

ELEMENTS = lanes_record("mass radius", shape=(BLADE_MODES, 2), shortening=(BLADE_MODES,) * 2)
"""Neighbouring elements, one a lane."""


def build_elements(rotor: Rotor) -> Any:
    span = np.array(rotor.elements.span)
    length = (rotor.radius - rotor.hub_radius) / len(span)
    return in_lanes(
        ELEMENTS,
        mass=length * np.array(rotor.elements.mass_per_length),
        radius=rotor.hub_radius + span,
        shape=blade_shapes(rotor, span)[0],
        shortening=blade_shortening(rotor, span),
    )


@kernel
def swinging(spin: Vector, speeding: Vector, arm: Vector) -> Vector:
    """The acceleration at the end of an arm that turns."""
    return plus(cross(speeding, arm), 1.0, cross(spin, cross(spin, arm)))


@kernel
def felt_on_top(model: Any, state: Any, place: Vector) -> Vector:
    """Gravity less the acceleration, at a place from the tower's top, in nacelle axes."""
    acceleration = state.acceleration
    shift = acceleration[SURGE], acceleration[SURGE + 1], acceleration[SURGE + 2]
    own = plus(blend(acceleration, model.top_motion, SUPPORT), -1.0, shift)
    speeding = blend(acceleration, model.turning, SUPPORT)
    own = plus(own, 1.0, swinging(vector(state.angular_velocity), speeding, place))
    return plus(unrotate(state.rotation, plus((0.0, 0.0, -model.gravity), -1.0, shift)), -1.0, own)


@kernel
def rotor_motion(model: Any, state: Any) -> tuple[Vector, Vector, Vector]:
    """What the apex feels, and the rotor's angular velocity and acceleration."""
    nodding = vector(state.angular_velocity)
    own = scaled(state.velocity[GENERATOR] + state.velocity[TWIST], vector(model.shaft))
    speeding = plus(blend(state.acceleration, model.turning, RIGID), 1.0, cross(nodding, own))
    return felt_on_top(model, state, vector(model.apex)), plus(nodding, 1.0, own), speeding


@kernel
def times(matrix: Any, a: Vector) -> Vector:
    return dot(matrix[0], a), dot(matrix[1], a), dot(matrix[2], a)


@kernel
def _moved(blade: Any, element: Any, amplitudes: Vector, outward: Any) -> Vector:
    normal, tangent, span = axes_of(blade)
    out, ahead = bent(blade, element.shape, amplitudes, 0 * outward, 0 * outward)
    return plus(plus(scaled(outward, span), out, normal), ahead, tangent)


@kernel
def element_load(
    state: Any, blade: Any, number: int, element: Any, motion: tuple[Vector, Vector, Vector]
) -> tuple[Vector, Vector]:
    """Its arm from the apex, and its force."""
    felt, spin, speeding = motion
    position, velocity = modes_of(state.position, number), modes_of(state.velocity, number)
    acceleration, drawn = modes_of(state.acceleration, number), times(element.shortening, position)
    arm = _moved(blade, element, position, element.radius - 0.5 * dot(drawn, position))
    inward = dot(drawn, acceleration) + dot(times(element.shortening, velocity), velocity)
    own = plus(_moved(blade, element, acceleration, -inward), 1.0, swinging(spin, speeding, arm))
    own = plus(own, 2.0, cross(spin, _moved(blade, element, velocity, -dot(drawn, velocity))))
    return arm, scaled(element.mass, plus(felt, -1.0, own))
