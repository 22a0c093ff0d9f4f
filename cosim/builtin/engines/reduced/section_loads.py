"""The force and moment at each section, as the sum of all loads beyond it, as in ElastoDyn.

It is the last step of the full model, and changes no motion.
"""

import math
from typing import Any

import numpy as np

from cosim.api import compiled_method
from cosim.builtin.engines.reduced.aerodynamics import axes_of, modes_of, totals
from cosim.builtin.engines.reduced.airfoil import pitching_moment
from cosim.builtin.engines.reduced.blade_masses import element_load, felt_on_top, rotor_motion
from cosim.builtin.mechanics.layout import (
    BLADES,
    GENERATOR,
    PITCH,
    ROLL,
    SUPPORT,
    SURGE,
    TOWER_MODES,
    TWIST,
    YAW,
)
from cosim.builtin.mechanics.vectors import (
    Vector,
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
from cosim.core.native.lanes import lanes_of, lanes_record

POINT_LOADS = lanes_record("", force=(3,), moment=(3,))
"""On a blade's sections and then its elements, with the moment about the apex."""
SHARES = lanes_record("share offset")
"""How much of each such load lies beyond a cut, and that times how far its centre moves outward."""
BLADE_CUT = np.dtype(
    [
        *((name, "f8") for name in ("radius", "twist")),
        *((name, "f8", (3, 2)) for name in ("shape", "slope")),
        ("shortening", "f8", (3, 3)),
    ]
)
TOWER_POINT = np.dtype(
    [
        ("height", "f8"),
        ("mass", "f8"),
        ("motion", "f8", (SUPPORT, 3)),
        ("slope", "f8", (SUPPORT, 3)),
    ]
)
"""A mass, a place of drag, or a cut. `height` is above the base."""

OUT_OF_PLANE, IN_PLANE, HUB = 30, 69, 73
"""The first of the swap array's records of the roots' moments, and of the hub's."""

Axes = tuple[Vector, Vector, Vector]


@kernel
def _along(axes: Axes, a: Vector) -> Vector:
    return dot(axes[0], a), dot(axes[1], a), dot(axes[2], a)


@kernel
def _out_of(axes: Axes, a: Vector) -> Vector:
    return plus(plus(scaled(a[0], axes[0]), a[1], axes[1]), a[2], axes[2])


@kernel
def _tilted(x: float, y: float) -> Axes:
    """The axes of a beam whose slopes are those."""
    size = 1 / math.sqrt(1 + x * x + y * y)
    x, y, z = size * x, size * y, size
    k = 1 / (1 + z)
    return (1 - k * x * x, -k * x * y, -x), (-k * x * y, 1 - k * y * y, -y), (x, y, z)


@kernel
def _write(out: Array, step: int, place: int, force: Vector, moment: Vector) -> None:
    for k in range(3):
        out[step, place, k], out[step, place, 3 + k] = force[k] / 1e3, moment[k] / 1e3


@kernel
def _load_blade(full: Any, number: int, motion: Axes) -> None:
    twin, points = full.twin, full.points
    state, blade, count = twin.state[0], twin.blades[number], len(twin.sections)
    for n in range(count):
        section, flow = lanes_of(twin.sections[n]), lanes_of(twin.flows[number, n])
        point, (downwind, forward) = lanes_of(points[n]), flow.force
        point.force = force = plus(scaled(downwind, flow.facing), forward, flow.forward)
        nose_up = pitching_moment(twin.model[0], section, flow, full.pitching)
        point.moment = plus(cross(flow.arm, force), nose_up, cross(flow.forward, flow.facing))
    for n in range(len(full.elements)):
        arm, force = element_load(state, blade, number, lanes_of(full.elements[n]), motion)
        point = lanes_of(points[count + n])
        point.force = force = scaled(full.mass_factors[number], force)
        point.moment = cross(arm, force)


@kernel
def _beyond(full: Any, cut: int, span: Vector) -> tuple[Vector, Vector]:
    """Force, and moment about the apex."""
    none = 0 * lanes_of(full.shares[0, 0]).share
    force = moment = moved = (none, none, none)
    for n in range(len(full.points)):
        point, own = lanes_of(full.points[n]), lanes_of(full.shares[cut, n])
        force, moved = plus(force, own.share, point.force), plus(moved, own.offset, point.force)
        moment = plus(moment, own.share, point.moment)
    return totals(force), plus(totals(moment), 1.0, cross(span, totals(moved)))


@kernel
def _modal(shapes: Any, amplitudes: Vector) -> tuple[float, float]:
    """Along the pitched blade's x and y."""
    x = dot((shapes[0, 0], shapes[1, 0], shapes[2, 0]), amplitudes)
    return x, dot((shapes[0, 1], shapes[1, 1], shapes[2, 1]), amplitudes)


@kernel
def _cut_blade(full: Any, number: int) -> tuple[Vector, Vector]:
    """Records its cuts, of which the root is the first, and gives its load on the apex."""
    state, blade, cuts = full.twin.state[0], full.twin.blades[number], full.blade_cuts
    (normal, tangent, span), bending = axes_of(blade), modes_of(state.position, number)
    cosine, sine = blade.pitch_cosine, blade.pitch_sine
    flap, edge = plus(scaled(cosine, normal), sine, tangent), scaled(sine, normal)
    pitched = flap, plus(edge, -cosine, tangent), span
    force = moment = (0.0, 0.0, 0.0)
    for c in range(len(cuts) - 1, -1, -1):
        cut = cuts[c]
        force, moment = _beyond(full, c, span)
        (x, y), (lean, sweep) = _modal(cut.shape, bending), _modal(cut.slope, bending)
        place = x, y, cut.radius - 0.5 * dot(bending, blend(bending, cut.shortening, 3))
        own = _along(pitched, force)
        about = plus(_along(pitched, moment), -1.0, cross(place, own))
        one, two, three = _tilted(lean, sweep)
        cosine, sine = math.cos(cut.twist), math.sin(cut.twist)
        axes = plus(scaled(cosine, one), -sine, two), plus(scaled(sine, one), cosine, two), three
        where = number * len(cuts) + c
        _write(full.record, state.row, where, _along(axes, own), _along(axes, about))
    at_root = plus(moment, -cuts[0].radius, cross(span, force))
    full.twin.swap[OUT_OF_PLANE - 1 + number] = -dot(at_root, tangent)
    full.twin.swap[IN_PLANE - 1 + number] = dot(at_root, normal)
    return force, moment


@compiled_method
def cut_rotor(full: Any, demand: Any) -> None:
    """The blades' cuts, then the hub in the shaft's fixed axes, and then the yaw bearing."""
    model, state = full.twin.model[0], full.twin.state[0]
    shaft, apex, motion = vector(model.shaft), vector(model.apex), rotor_motion(model, state)
    _, spin, speeding = motion
    centre = scaled(full.hub_offset, shaft)
    force = scaled(full.hub_mass, felt_on_top(model, state, plus(apex, 1.0, centre)))
    moment = plus(cross(centre, force), 1.0, _spun(full.hub_inertia, shaft, spin, speeding))
    for number in range(BLADES):
        _load_blade(full, number, motion)
        pull, turn = _cut_blade(full, number)
        force, moment = plus(force, 1.0, pull), plus(moment, 1.0, turn)
    fixed, place = (
        (shaft, (0.0, 1.0, 0.0), (-shaft[2], 0.0, shaft[0])),
        BLADES * len(full.blade_cuts),
    )
    _write(full.record, state.row, place, _along(fixed, force), _along(fixed, moment))
    _, tilting, yawing = _along(fixed, moment)
    azimuth, swap = state.position[GENERATOR] + state.position[TWIST], full.twin.swap
    swap[HUB - 1] = math.cos(azimuth) * tilting + math.sin(azimuth) * yawing
    swap[HUB] = math.cos(azimuth) * yawing - math.sin(azimuth) * tilting
    swap[HUB + 1], swap[HUB + 2] = tilting, yawing

    nodding, rocking = (
        vector(state.angular_velocity),
        blend(state.acceleration, model.turning, SUPPORT),
    )
    centre = vector(full.nacelle_centre)
    weight = scaled(full.nacelle_mass, felt_on_top(model, state, centre))
    moment = plus(plus(moment, 1.0, cross(apex, force)), 1.0, cross(centre, weight))
    moment = plus(moment, 1.0, _spun(full.nacelle_inertia, (0.0, 0.0, 1.0), nodding, rocking))
    spin = plus(nodding, model.gear_ratio * state.velocity[GENERATOR], shaft)
    speeding = plus(rocking, model.gear_ratio * state.acceleration[GENERATOR], shaft)
    moment = plus(moment, 1.0, _spun(full.generator_inertia, shaft, spin, speeding))
    force = plus(force, 1.0, weight)
    _write(full.record, state.row, place + 1, force, moment)
    store(full.top[0], plus(force, full.bearing_mass, felt_on_top(model, state, (0.0, 0.0, 0.0))))
    store(full.top[1], moment)


@kernel
def _spun(inertia: float, axis: Vector, spin: Vector, speeding: Vector) -> Vector:
    """The moment of a body that has inertia about one axis alone."""
    momentum = scaled(inertia * dot(spin, axis), axis)
    return plus(cross(momentum, spin), -inertia * dot(speeding, axis), axis)


@kernel
def _on_tower(state: Any, point: Any) -> Vector:
    return plus((0.0, 0.0, point.height), 1.0, blend(state.position, point.motion, TOWER_MODES))


@kernel
def _tower_axes(state: Any, point: Any) -> Axes:
    x, y, _ = blend(state.position, point.slope, TOWER_MODES)
    return _tilted(x, y)


@compiled_method
def cut_tower(full: Any, demand: Any) -> None:
    """The tower's cuts, of which the base is the first. They are summed in the base's axes."""
    twin, points, cuts, sums = full.twin, full.tower_points, full.tower_cuts, full.sums
    model, state = twin.model[0], twin.state[0]
    position, acceleration = state.position, state.acceleration
    base = turned(position[ROLL], position[PITCH], position[YAW])
    shift = acceleration[SURGE], acceleration[SURGE + 1], acceleration[SURGE + 2]
    felt = plus(_along(base, plus((0.0, 0.0, -model.gravity), -1.0, shift)), 1.0, shift)
    top = _tower_axes(state, points[len(points) - 1])
    for c in range(len(cuts)):
        store(sums[c, 0], (0.0, 0.0, 0.0))
        store(sums[c, 1], _out_of(top, row(full.top, 1)))
    for n in range(len(points)):
        point = points[n]
        if n < len(twin.tower_sections):
            u, v, _ = plus(row(twin.winds, n), -1.0, blend(state.velocity, point.motion, SUPPORT))
            drag = 0.5 * model.air_density * twin.tower_sections[n].drag_area * math.hypot(u, v)
            force = drag * u, drag * v, 0.0
        elif n < len(points) - 1:
            force = scaled(point.mass, plus(felt, -1.0, blend(acceleration, point.motion, SUPPORT)))
        else:
            force = _out_of(top, row(full.top, 0))
        moment = cross(_on_tower(state, point), force)
        for c in range(len(cuts)):
            share, offset = full.tower_shares[c, n, 0], full.tower_shares[c, n, 1]
            store(sums[c, 0], plus(vector(sums[c, 0]), share, force))
            own = plus(scaled(share, moment), offset, (-force[1], force[0], 0.0))
            store(sums[c, 1], plus(vector(sums[c, 1]), 1.0, own))
    first = BLADES * len(full.blade_cuts) + 2
    for c in range(len(cuts)):
        force, axes = vector(sums[c, 0]), _tower_axes(state, cuts[c])
        moment = plus(vector(sums[c, 1]), -1.0, cross(_on_tower(state, cuts[c]), force))
        _write(full.record, state.row, first + c, _along(axes, force), _along(axes, moment))
