"""One time step. Loads are taken once, at the state that is predicted for its end."""

import math
from typing import Any

from cosim.api import compiled_method
from cosim.builtin.engines.reduced.aerodynamics import (
    add_rotor_loads,
    add_tower_drag,
    meet_wind,
    modal_sum,
    unpitch,
)
from cosim.builtin.engines.reduced.airfoil import set_section_forces
from cosim.builtin.engines.reduced.hydrodynamics import set_water_loads
from cosim.builtin.engines.reduced.solver import accelerate
from cosim.builtin.engines.reduced.wake import induce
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
from cosim.builtin.mechanics.mooring import add_mooring_loads
from cosim.builtin.mechanics.vectors import (
    blend,
    cross,
    dot,
    plus,
    row,
    scaled,
    store,
    turned,
    vector,
)
from cosim.core.arrays import Array, kernel
from cosim.physics.wind.sampling import wind_at


@kernel
def _place_nacelle(model: Any, state: Any) -> None:
    rest = (0.0, 0.0, model.tower_top)
    store(state.top, plus(rest, 1.0, blend(state.position, model.top_motion, SUPPORT)))
    store(state.top_velocity, blend(state.velocity, model.top_motion, SUPPORT))
    store(state.angular_velocity, blend(state.velocity, model.turning, SUPPORT))
    roll, pitch, yaw = blend(state.position, model.turning, SUPPORT)
    for k, axis in enumerate(turned(roll, pitch, yaw)):
        state.rotation[0, k], state.rotation[1, k], state.rotation[2, k] = axis


@kernel
def _place_blade(model: Any, state: Any, blade: Any, number: int, pitch: float) -> None:
    shaft = vector(model.shaft)
    azimuth = state.position[GENERATOR] + state.position[TWIST] + 2 * math.pi * number / BLADES
    upright = (-shaft[2], 0.0, shaft[0])
    radial = plus(scaled(math.cos(azimuth), upright), -math.sin(azimuth), (0.0, 1.0, 0.0))
    cosine, sine = model.cone_cosine, model.cone_sine
    tangent = cross(shaft, radial)
    store(blade.axes[NORMAL], plus(scaled(cosine, shaft), -sine, radial))
    store(blade.axes[TANGENT], tangent)
    store(blade.axes[SPAN], plus(scaled(cosine, radial), sine, shaft))
    blade.pitch, blade.pitch_cosine, blade.pitch_sine = pitch, math.cos(pitch), math.sin(pitch)
    # Per metre of radius: centripetal, and Coriolis from the nacelle's nodding.
    speed = state.velocity[GENERATOR] + state.velocity[TWIST]
    coriolis = scaled(2 * speed * cosine, cross(vector(state.angular_velocity), tangent))
    store(blade.spin_acceleration, plus(coriolis, -speed * speed * cosine, radial))


@kernel
def _add_blade_inertia(model: Any, state: Any, blade: Any, first: int) -> None:
    """Weight and spin on one blade's modes, and their inertial coupling to the rest."""
    normal, tangent, span = row(blade.axes, NORMAL), row(blade.axes, TANGENT), row(blade.axes, SPAN)
    gravity = scaled(-model.gravity, row(state.rotation, 2))
    spin = (state.velocity[GENERATOR] + state.velocity[TWIST]) ** 2
    in_plane = (blade.pitch_sine, -blade.pitch_cosine)
    for k in range(BLADE_MODES):
        out, ahead = unpitch(blade, model.mode_mass[k, FLAP], model.mode_mass[k, EDGE])
        mass = plus(scaled(out, normal), ahead, tangent)
        out, ahead = unpitch(blade, model.mode_moment[k, FLAP], model.mode_moment[k, EDGE])
        moment = plus(scaled(out, normal), ahead, tangent)

        force = dot(mass, gravity) - dot(moment, vector(blade.spin_acceleration))
        for m in range(BLADE_MODES):
            stiffness = (
                spin * model.spin_stiffness[k, m]
                + dot(gravity, span) * model.weight_stiffness[k, m]
            )
            for c in range(2):
                for d in range(2):
                    stiffness -= spin * in_plane[c] * in_plane[d] * model.mode_products[k, c, m, d]
            force -= stiffness * state.position[first + m]
        state.force[first + k] += force

        swing, overhang = (
            cross(span, moment),
            scaled(state.position[first + k], cross(mass, gravity)),
        )
        for i in range(RIGID):
            coupling = dot(row(model.apex_motion, i), mass) + dot(row(model.turning, i), swing)
            state.coupling[i, first - RIGID + k] = coupling
            state.force[i] += dot(row(model.turning, i), overhang)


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
def _root_moments(model: Any, state: Any, blade: Any, first: int) -> None:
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


@kernel
def _measure(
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
    azimuth = (state.position[GENERATOR] + state.position[TWIST]) % (2 * math.pi)
    rotor_speed = state.velocity[GENERATOR] + state.velocity[TWIST]
    generator_speed = model.gear_ratio * state.velocity[GENERATOR]
    power = torque * generator_speed * model.generator_efficiency
    shaft_torque = _reaction(model, state, TWIST)
    fore_aft, side_side, _ = blend(state.acceleration, model.top_motion, SUPPORT)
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
        (83, blend(state.acceleration, model.turning, SUPPORT)[1]),
        (109, shaft_torque),
    ):
        swap[record - 1] = value

    degrees, rpm = 180 / math.pi, 30 / math.pi
    flapwise, against_edge = unpitch(one, one.out_of_plane, one.in_plane)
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
    )
    for column in range(len(values)):
        out[state.row, column] = values[column]
    for k in range(6 * model.offshore):
        out[state.row, len(values) + k] = state.position[SURGE + k] * (degrees if k > 2 else 1)


@compiled_method
def step(twin: Any, demand: Any) -> None:
    """Advances the state and measures it. A step of zero finds the loads where it stands."""
    model, state, blades, air = twin.model[0], twin.state[0], twin.blades, twin.air
    sections, flows, torque = twin.sections, twin.flows, demand.torque
    frame, grid, tower, table = air.frame[0], air.grid, air.tower, air.table
    time_step = model.time_step
    if time_step > 0:
        state.row += 1
        state.time = state.row * time_step
    for i in range(SIZE):
        state.position[i] += time_step * (state.velocity[i] + time_step / 2 * state.acceleration[i])
        state.velocity[i] += time_step * state.acceleration[i]
        state.force[i] = model.weight[i]
    _place_nacelle(model, state)
    for b in range(BLADES):
        _place_blade(model, state, blades[b], b, demand.pitch[b])
        _add_blade_inertia(model, state, blades[b], RIGID + BLADE_MODES * b)

    meet_wind(model, state, blades, sections, flows, frame, grid, tower, table)
    induce(model, state, blades, sections, flows, twin.induction)
    set_section_forces(model, blades, sections, flows, twin.polars)
    add_rotor_loads(model, state, blades, sections, flows)
    add_tower_drag(model, state, twin.tower_sections, frame, grid, tower, table)
    state.force[GENERATOR] -= model.gear_ratio * torque / model.gearbox_efficiency
    momentum = model.rotor_inertia * (state.velocity[GENERATOR] + state.velocity[TWIST])
    gyroscopic = cross(scaled(momentum, vector(model.shaft)), vector(state.angular_velocity))
    for i in range(SUPPORT):
        state.force[i] += dot(row(model.turning, i), gyroscopic)

    if model.offshore:
        set_water_loads(model, state, twin.waves, twin.pairs, twin.kernels, twin.history)
        add_mooring_loads(twin.lines, state.position, SURGE, state.afloat)

    accelerate(model, state)
    _place_nacelle(model, state)
    for b in range(BLADES):
        _root_moments(model, state, blades[b], RIGID + BLADE_MODES * b)
    wind = wind_at(frame, grid, tower, table, 0, state.time, 0.0, 0.0, model.hub_height)
    _measure(model, state, blades, wind, torque, twin.swap, twin.record)
