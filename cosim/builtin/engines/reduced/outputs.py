"""What the twin measures of itself, and its channels."""

import math
from typing import Any

from cosim.builtin.engines.reduced.aerodynamics import unpitch
from cosim.builtin.mechanics.layout import (
    BLADE_MODES,
    BLADES,
    EDGE,
    FLAP,
    GENERATOR,
    NORMAL,
    PITCH,
    RIGID,
    ROLL,
    SIZE,
    SPAN,
    SUPPORT,
    SURGE,
    SWAY,
    TANGENT,
    TWIST,
)
from cosim.builtin.mechanics.vectors import (
    Vector,
    blend,
    cross,
    dot,
    plus,
    row,
    scaled,
    vector,
)
from cosim.core.arrays import Array, kernel


@kernel
def modal_sum(blade: Any, shapes: Any, amplitudes: Any, first: int) -> tuple[float, float]:
    """Along normal and tangent: the blade's modes added up."""
    flap = edge = 0.0
    for mode in range(BLADE_MODES):
        flap += amplitudes[first + mode] * shapes[mode, FLAP]
        edge += amplitudes[first + mode] * shapes[mode, EDGE]
    return unpitch(blade, flap, edge)


@kernel
def _reaction(model: Any, state: Any, coordinate: int) -> float:
    """The load that all above the tower's base puts on a coordinate."""
    load = state.force[coordinate]
    for j in range(RIGID):
        load -= model.carried_mass[coordinate, j] * state.acceleration[j]
        load -= model.carried_stiffness[coordinate, j] * state.position[j]
    for k in range(SIZE - RIGID):
        load -= state.coupling[coordinate, k] * state.acceleration[RIGID + k]
    return load


@kernel
def root_moments(model: Any, state: Any, blade: Any, first: int) -> Vector:
    """Sets those of the blade, and gives its moment about the apex in nacelle axes."""
    span, acceleration = row(blade.axes, SPAN), state.acceleration
    gravity = scaled(-model.gravity, row(state.rotation, 2))
    uniform = plus(gravity, -1.0, blend(acceleration, model.apex_motion, RIGID))
    growing = plus(
        vector(blade.spin_acceleration), 1.0, cross(blend(acceleration, model.turning, RIGID), span)
    )
    rigid = plus(scaled(model.root_moment_mass, uniform), -model.root_moment_inertia, growing)
    spin = (state.velocity[GENERATOR] + state.velocity[TWIST]) ** 2
    shift = modal_sum(blade, model.mode_mass, state.position, first)
    lever = modal_sum(blade, model.mode_moment, state.position, first)
    push = modal_sum(blade, model.mode_mass, acceleration, first)
    swing = modal_sum(blade, model.mode_moment, acceleration, first)

    def flexible(axis: int) -> float:
        relief = spin * lever[axis] + dot(gravity, span) * shift[axis]
        return model.hub_radius * push[axis] - swing[axis] - relief

    blade.out_of_plane = (
        blade.aero_out_of_plane + dot(rigid, row(blade.axes, NORMAL)) + flexible(NORMAL)
    )
    blade.in_plane = blade.aero_in_plane + dot(rigid, row(blade.axes, TANGENT)) + flexible(TANGENT)
    blade.in_plane += spin * (lever[TANGENT] - model.hub_radius * shift[TANGENT])

    whole = plus(scaled(model.blade_moment, uniform), -model.blade_inertia, growing)
    normal, tangent, weight = row(blade.axes, NORMAL), row(blade.axes, TANGENT), dot(gravity, span)
    out = blade.aero_at_apex + dot(whole, normal) - swing[NORMAL]
    out -= spin * lever[NORMAL] + weight * shift[NORMAL]
    ahead = blade.aero_driving + dot(whole, tangent) - swing[TANGENT] - weight * shift[TANGENT]
    return plus(scaled(-out, tangent), ahead, normal)


@kernel
def _tip_clearance(model: Any, state: Any, blade: Any, first: int) -> float:
    """As ElastoDyn has it: from the yaw axis, and from the tower's top while above that."""
    out, ahead = modal_sum(blade, model.tip_shape, state.position, first)
    tip = plus(vector(model.apex), model.radius, row(blade.axes, SPAN))
    x, y, z = plus(plus(tip, out, row(blade.axes, NORMAL)), ahead, row(blade.axes, TANGENT))
    return math.sqrt(x * x + y * y + max(z, 0.0) ** 2)


@kernel
def measure(
    model: Any,
    state: Any,
    blades: Any,
    wind: tuple[float, float, float],
    torque: float,
    swap: Array,
    out: Array,
) -> None:
    """Fills the swap array, and a row of the channels in `layout`."""
    one, two, three = blades[0], blades[1], blades[2]
    shaft = vector(model.shaft)
    bending = scaled(-model.gravity * model.hub_moment, cross(shaft, row(state.rotation, 2)))
    for b in range(BLADES):
        bending = plus(bending, 1.0, root_moments(model, state, blades[b], RIGID + BLADE_MODES * b))
    azimuth = (state.position[GENERATOR] + state.position[TWIST]) % (2 * math.pi)
    rotor_speed = state.velocity[GENERATOR] + state.velocity[TWIST]
    generator_speed = model.gear_ratio * state.velocity[GENERATOR]
    power = torque * generator_speed * model.generator_efficiency
    shaft_torque = _reaction(model, state, TWIST)
    fore_aft, side_side, _ = blend(state.acceleration, model.top_motion, SUPPORT)
    turning = blend(state.acceleration, model.turning, SUPPORT)
    nodding, yawing = bending[1], shaft[0] * bending[2] - shaft[2] * bending[0]
    for record, value in (
        (2, state.time),
        (4, one.pitch),
        (33, two.pitch),
        (34, three.pitch),
        (14, shaft_torque * rotor_speed),
        (15, power),
        (20, generator_speed),
        (21, rotor_speed),
        (23, torque),
        (24, math.atan2(wind[1], wind[0])),
        (27, math.hypot(wind[0], wind[1])),
        (30, one.out_of_plane),
        (31, two.out_of_plane),
        (32, three.out_of_plane),
        (53, fore_aft),
        (54, side_side),
        (60, azimuth),
        (69, one.in_plane),
        (70, two.in_plane),
        (71, three.in_plane),
        (73, math.cos(azimuth) * nodding + math.sin(azimuth) * yawing),
        (74, math.cos(azimuth) * yawing - math.sin(azimuth) * nodding),
        (75, nodding),
        (76, yawing),
        (82, dot(shaft, turning)),
        (83, turning[1]),
        (84, shaft[0] * turning[2] - shaft[2] * turning[0]),
        (109, shaft_torque),
    ):
        swap[record - 1] = value
    for k in range(6 * model.offshore):  # records 1001 to 1018, of the platform
        swap[1000 + k] = state.position[SURGE + k]
        swap[1006 + k] = state.velocity[SURGE + k]
        swap[1012 + k] = state.acceleration[SURGE + k]

    degrees, rpm = 180 / math.pi, 30 / math.pi
    flapwise, against_edge = unpitch(one, one.out_of_plane, one.in_plane)
    flapwise_2, against_edge_2 = unpitch(two, two.out_of_plane, two.in_plane)
    flapwise_3, against_edge_3 = unpitch(three, three.out_of_plane, three.in_plane)
    values = (
        *wind,
        azimuth * degrees,
        rotor_speed * rpm,
        generator_speed * rpm,
        one.pitch * degrees,
        two.pitch * degrees,
        three.pitch * degrees,
        torque / 1e3,
        power / 1e3,
        (_reaction(model, state, ROLL) + model.foot_height * _reaction(model, state, SWAY)) / 1e3,
        (_reaction(model, state, PITCH) - model.foot_height * _reaction(model, state, SURGE)) / 1e3,
        state.position[0] + state.position[1],
        state.position[2] + state.position[3],
        one.out_of_plane / 1e3,
        two.out_of_plane / 1e3,
        three.out_of_plane / 1e3,
        one.in_plane / 1e3,
        -against_edge / 1e3,
        flapwise / 1e3,
        modal_sum(one, model.tip_shape, state.position, RIGID)[0],
        shaft_torque / 1e3,
        -against_edge_2 / 1e3,
        flapwise_2 / 1e3,
        -against_edge_3 / 1e3,
        flapwise_3 / 1e3,
        nodding / 1e3,
        yawing / 1e3,
        _tip_clearance(model, state, one, RIGID),
        _tip_clearance(model, state, two, RIGID + BLADE_MODES),
        _tip_clearance(model, state, three, RIGID + 2 * BLADE_MODES),
        modal_sum(two, model.tip_shape, state.position, RIGID + BLADE_MODES)[0],
        modal_sum(three, model.tip_shape, state.position, RIGID + 2 * BLADE_MODES)[0],
    )
    for column in range(len(values)):
        out[state.row, column] = values[column]
    for k in range(6 * model.offshore):
        out[state.row, len(values) + k] = state.position[SURGE + k] * (degrees if k > 2 else 1)
