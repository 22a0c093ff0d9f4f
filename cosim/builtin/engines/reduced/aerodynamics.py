"""Blade-element loads in the three-dimensional wind, and the tower's drag."""

import math
from typing import Any

from cosim.builtin.mechanics.layout import (
    BLADE_MODES,
    BLADES,
    EDGE,
    FLAP,
    GENERATOR,
    NORMAL,
    RIGID,
    SPAN,
    SUPPORT,
    TANGENT,
    TWIST,
)
from cosim.builtin.mechanics.vectors import (
    Vector,
    blend,
    cross,
    dot,
    plus,
    rotate,
    row,
    scaled,
    store,
    vector,
)
from cosim.core.arrays import Array, kernel
from cosim.physics.wind.sampling import wind_at


@kernel
def unpitch(blade: Any, flap: float, edge: float) -> tuple[float, float]:
    """From the pitched blade's axes to its normal and tangent, or back: it is its own inverse."""
    cosine, sine = blade.pitch_cosine, blade.pitch_sine
    return cosine * flap + sine * edge, sine * flap - cosine * edge


@kernel
def modal_sum(
    blade: Any, shapes: Any, amplitudes: Any, first: int, flap: float = 0.0, edge: float = 0.0
) -> tuple[float, float]:
    """Along normal and tangent: the blade's modes added up, on top of `flap` and `edge`."""
    for mode in range(BLADE_MODES):
        flap += amplitudes[first + mode] * shapes[mode, FLAP]
        edge += amplitudes[first + mode] * shapes[mode, EDGE]
    return unpitch(blade, flap, edge)


@kernel
def _round_tower(model: Any, place: Vector, wind: Vector) -> Vector:
    """Potential flow round a cylinder. `place` is from the tower top."""
    x, y, z = place
    radius = model.tower_radius_top - z * model.tower_taper
    square = max(x * x + y * y, radius * radius)
    along, across = (x * x - y * y) * (radius / square) ** 2, 2 * x * y * (radius / square) ** 2
    u, v, w = wind
    return u - along * u - across * v, v - across * u + along * v, w


@kernel
def meet_wind(
    model: Any,
    state: Any,
    blades: Any,
    sections: Any,
    flows: Any,
    frame: Any,
    grid: Array,
    tower: Array,
    table: Array,
) -> None:
    """Places each section, in nacelle axes, and finds the flow past it as if it had no wake."""
    position, velocity, apex = state.position, state.velocity, vector(model.apex)
    hub_velocity = blend(velocity, model.apex_motion, SUPPORT)
    spin = plus(
        vector(state.angular_velocity), velocity[GENERATOR] + velocity[TWIST], vector(model.shaft)
    )
    total = (0.0, 0.0, 0.0)
    for b in range(BLADES):
        blade, first = blades[b], RIGID + BLADE_MODES * b
        normal, tangent, span = (
            row(blade.axes, NORMAL),
            row(blade.axes, TANGENT),
            row(blade.axes, SPAN),
        )
        for n in range(len(sections)):
            section, flow = sections[n], flows[b, n]
            out, ahead = modal_sum(
                blade, section.shape, position, first, section.prebend, section.sweep
            )
            lean, sweep = modal_sum(blade, section.slope, position, first, section.prebend_slope)
            out_rate, ahead_rate = modal_sum(blade, section.shape, velocity, first)
            arm = plus(plus(scaled(section.radius, span), out, normal), ahead, tangent)
            facing = scaled(1 / math.sqrt(1 + lean * lean), plus(normal, -lean, span))
            forward = plus(tangent, -sweep, span)
            store(flow.arm, arm)
            store(flow.facing, facing)
            store(flow.forward, forward)

            place = plus(apex, 1.0, arm)
            x, y, z = plus(vector(state.top), 1.0, rotate(state.rotation, place))
            wind = blend(
                wind_at(frame, grid, tower, table, 0, state.time, x, y, z), state.rotation, 3
            )
            if model.tower_influence and place[2] < 0:
                wind = _round_tower(model, place, wind)
            wind = plus(wind, -1.0, hub_velocity)
            total = plus(total, 1.0, wind)
            own = plus(plus(cross(spin, arm), out_rate, normal), ahead_rate, tangent)
            relative = plus(wind, -1.0, own)
            flow.free[0], flow.free[1] = dot(relative, facing), -dot(relative, forward)
    store(state.mean_inflow, scaled(1 / (BLADES * len(sections)), total))


@kernel
def add_rotor_loads(model: Any, state: Any, blades: Any, sections: Any, flows: Any) -> None:
    """Adds each section's force to `state.force`."""
    total_force = total_moment = (0.0, 0.0, 0.0)
    for b in range(BLADES):
        blade, first = blades[b], RIGID + BLADE_MODES * b
        normal, tangent = row(blade.axes, NORMAL), row(blade.axes, TANGENT)
        blade_force = blade_moment = modal = (0.0, 0.0, 0.0)
        for n in range(len(sections)):
            shape, flow = sections[n].shape, flows[b, n]
            force = plus(
                scaled(flow.force[0], vector(flow.facing)), flow.force[1], vector(flow.forward)
            )
            blade_force = plus(blade_force, 1.0, force)
            blade_moment = plus(blade_moment, 1.0, cross(vector(flow.arm), force))
            flap, edge = unpitch(blade, dot(force, normal), dot(force, tangent))
            modal = plus(modal, flap, (shape[0, FLAP], shape[1, FLAP], shape[2, FLAP]))
            modal = plus(modal, edge, (shape[0, EDGE], shape[1, EDGE], shape[2, EDGE]))
        for mode in range(BLADE_MODES):
            state.force[first + mode] += modal[mode]
        at_root = plus(blade_moment, -model.hub_radius, cross(row(blade.axes, SPAN), blade_force))
        blade.aero_out_of_plane, blade.aero_in_plane = -dot(at_root, tangent), dot(at_root, normal)
        total_force = plus(total_force, 1.0, blade_force)
        total_moment = plus(total_moment, 1.0, blade_moment)

    for i in range(RIGID):
        state.force[i] += dot(row(model.apex_motion, i), total_force) + dot(
            row(model.turning, i), total_moment
        )


@kernel
def add_tower_drag(
    model: Any, state: Any, sections: Any, frame: Any, grid: Array, tower: Array, table: Array
) -> None:
    for n in range(len(sections)):
        section = sections[n]
        wind = wind_at(frame, grid, tower, table, 0, state.time, 0.0, 0.0, section.height)
        u, v, _ = plus(wind, -1.0, blend(state.velocity, section.motion, SUPPORT))
        scale = 0.5 * model.air_density * section.drag_area * math.sqrt(u * u + v * v)
        for i in range(SUPPORT):
            state.force[i] += scale * (u * section.motion[i, 0] + v * section.motion[i, 1])
