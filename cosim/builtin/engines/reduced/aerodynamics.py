"""Blade-element loads in the three-dimensional wind, and the tower's drag."""

import math
from typing import Any

from cosim.builtin.engines.reduced.airfoil import (
    find_attack,
    find_force,
    lag_attached_flow,
    lag_separation,
)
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
    unrotate,
    vector,
)
from cosim.core.arrays import Array, kernel
from cosim.core.native.lanes import Lanes, lanes_of, total, where


@kernel
def unpitch(blade: Any, flap: float, edge: float) -> tuple[float, float]:
    """From the pitched blade's axes to its normal and tangent, or back: it is its own inverse."""
    cosine, sine = blade.pitch_cosine, blade.pitch_sine
    return cosine * flap + sine * edge, sine * flap - cosine * edge


@kernel
def bent(
    blade: Any, shapes: Any, amplitudes: Vector, flap: Lanes, edge: Lanes
) -> tuple[Lanes, Lanes]:
    """Along normal and tangent: the blade's three modes added up, on top of `flap` and `edge`."""
    (a, b, c), (one, two, three) = amplitudes, shapes
    flap += a * one[FLAP] + b * two[FLAP] + c * three[FLAP]
    edge += a * one[EDGE] + b * two[EDGE] + c * three[EDGE]
    return unpitch(blade, flap, edge)


@kernel
def axes_of(blade: Any) -> tuple[Vector, Vector, Vector]:
    return row(blade.axes, NORMAL), row(blade.axes, TANGENT), row(blade.axes, SPAN)


@kernel
def modes_of(values: Array, blade: int) -> Vector:
    first = RIGID + BLADE_MODES * blade
    return values[first], values[first + 1], values[first + 2]


@kernel
def totals(a: Vector) -> Vector:
    return total(a[0]), total(a[1]), total(a[2])


@kernel
def place_sections(model: Any, state: Any, blades: Any, sections: Any, flows: Any) -> None:
    """In nacelle axes, but for `place`, which is in the earth's."""
    hub = plus(vector(state.top), 1.0, rotate(state.rotation, vector(model.apex)))
    for b in range(BLADES):
        blade, bending = blades[b], modes_of(state.position, b)
        normal, tangent, span = axes_of(blade)
        for n in range(len(sections)):
            section, flow = lanes_of(sections[n]), lanes_of(flows[b, n])
            out, ahead = bent(blade, section.shape, bending, section.prebend, section.sweep)
            lean, sweep = bent(blade, section.slope, bending, section.prebend_slope, 0 * out)
            flow.arm = plus(plus(scaled(section.radius, span), out, normal), ahead, tangent)
            flow.facing = scaled(1 / math.sqrt(1 + lean * lean), plus(normal, -lean, span))
            flow.forward = plus(tangent, -sweep, span)
            flow.place = plus(hub, 1.0, rotate(state.rotation, flow.arm))


@kernel
def _round_tower(model: Any, place: Vector, wind: Vector) -> Vector:
    """Potential flow round a cylinder, below the tower's top, from which `place` counts."""
    (x, y, z), (u, v, w) = place, wind
    radius = model.tower_radius_top - z * model.tower_taper
    nearness = radius / max(x * x + y * y, radius * radius)
    strength = where(z < 0, nearness * nearness, 0.0)
    along, across = (x * x - y * y) * strength, 2 * x * y * strength
    return u - along * u - across * v, v - across * u + along * v, w


@kernel
def meet_wind(model: Any, state: Any, blades: Any, sections: Any, flows: Any, count: int) -> None:
    """Finds the flow past each of `count` sections a blade, as if the rotor had no wake."""
    velocity = state.velocity
    hub_velocity = blend(velocity, model.apex_motion, SUPPORT)
    spin = plus(
        vector(state.angular_velocity), velocity[GENERATOR] + velocity[TWIST], vector(model.shaft)
    )
    mean = (0.0, 0.0, 0.0)
    for b in range(BLADES):
        blade, flexing = blades[b], modes_of(velocity, b)
        normal, tangent, _ = axes_of(blade)
        for n in range(len(sections)):
            section, flow = lanes_of(sections[n]), lanes_of(flows[b, n])
            wind = unrotate(state.rotation, flow.wind)
            if model.tower_influence:
                wind = _round_tower(model, plus(vector(model.apex), 1.0, flow.arm), wind)
            wind, none = plus(wind, -1.0, hub_velocity), 0 * section.share
            mean = plus(mean, 1 / (BLADES * count), totals(scaled(section.counts, wind)))
            out, ahead = bent(blade, section.shape, flexing, none, none)
            own = plus(plus(cross(spin, flow.arm), out, normal), ahead, tangent)
            relative = plus(wind, -1.0, own)
            flow.free = dot(relative, flow.facing), -dot(relative, flow.forward)
    store(state.mean_inflow, mean)


@kernel
def find_forces(model: Any, blades: Any, sections: Any, flows: Any, polars: Array) -> None:
    """Each stage waits long on its roots and quotients, so it is done for all sections in turn."""
    for b in range(BLADES):
        for n in range(len(sections)):
            find_attack(model, blades[b], lanes_of(sections[n]), lanes_of(flows[b, n]))
    for b in range(BLADES):
        for n in range(len(sections)):
            lag_attached_flow(lanes_of(sections[n]), lanes_of(flows[b, n]))
    for b in range(BLADES):
        for n in range(len(sections)):
            lag_separation(lanes_of(sections[n]), lanes_of(flows[b, n]), polars)
    for b in range(BLADES):
        for n in range(len(sections)):
            find_force(model, blades[b], lanes_of(sections[n]), lanes_of(flows[b, n]), polars)


@kernel
def on_modes(blade: Any, shapes: Any, force: Vector, modal: Vector) -> Vector:
    """`modal`, and what a force adds to it."""
    normal, tangent, _ = axes_of(blade)
    flap, edge = unpitch(blade, dot(force, normal), dot(force, tangent))
    one, two, three = shapes
    modal = plus(modal, flap, (one[FLAP], two[FLAP], three[FLAP]))
    return plus(modal, edge, (one[EDGE], two[EDGE], three[EDGE]))


@kernel
def add_rotor_loads(model: Any, state: Any, blades: Any, sections: Any, flows: Any) -> None:
    """Adds each section's force to `state.force`."""
    total_force = total_moment = (0.0, 0.0, 0.0)
    for b in range(BLADES):
        blade = blades[b]
        normal, tangent, span = axes_of(blade)
        none = 0 * lanes_of(sections[0]).share
        forces = moments = modal = (none, none, none)
        for n in range(len(sections)):
            section, flow = lanes_of(sections[n]), lanes_of(flows[b, n])
            downwind, forward = flow.force
            force = plus(scaled(downwind, flow.facing), forward, flow.forward)
            forces, moments = plus(forces, 1.0, force), plus(moments, 1.0, cross(flow.arm, force))
            modal = on_modes(blade, section.shape, force, modal)
        blade_force, blade_moment = totals(forces), totals(moments)
        for mode, load in enumerate(totals(modal)):
            state.force[RIGID + BLADE_MODES * b + mode] += load
        at_root = plus(blade_moment, -model.hub_radius, cross(span, blade_force))
        blade.aero_out_of_plane, blade.aero_in_plane = -dot(at_root, tangent), dot(at_root, normal)
        blade.aero_at_apex = -dot(blade_moment, tangent)
        blade.aero_driving = dot(blade_moment, normal)
        total_force = plus(total_force, 1.0, blade_force)
        total_moment = plus(total_moment, 1.0, blade_moment)

    for i in range(RIGID):
        state.force[i] += dot(row(model.apex_motion, i), total_force) + dot(
            row(model.turning, i), total_moment
        )


@kernel
def add_tower_drag(model: Any, state: Any, sections: Any, winds: Array) -> None:
    for n in range(len(sections)):
        section = sections[n]
        u, v, _ = plus(row(winds, n), -1.0, blend(state.velocity, section.motion, SUPPORT))
        scale = 0.5 * model.air_density * section.drag_area * math.sqrt(u * u + v * v)
        for i in range(SUPPORT):
            state.force[i] += scale * (u * section.motion[i, 0] + v * section.motion[i, 1])
