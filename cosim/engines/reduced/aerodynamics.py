"""Blade-element loads in the three-dimensional wind, and the tower's drag.

Each section takes its steady induction from a table. That lags by Øye's dynamic inflow and is
skewed as by Pitt and Peters.
"""

import math
from typing import Any

from cosim.arrays import Array, compiled
from cosim.engines.reduced.airfoil import section_force
from cosim.engines.reduced.layout import (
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
from cosim.engines.reduced.vectors import (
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
from cosim.turbine.induction import (
    INFLOW_COUNT,
    INFLOW_KNEE,
    PITCH_COUNT,
    PITCH_FIRST,
    PITCH_STEP,
)
from cosim.wind.sampling import cell, wind_at

PROMPT_SHARE = 0.6
"""Of a change in induction, the share that passes Øye's first filter at once."""
SKEW_FACTOR = 15 * math.pi / 32


@compiled
def unpitch(blade: Any, flap: float, edge: float) -> tuple[float, float]:
    """From the pitched blade's axes to its normal and tangent, or back: it is its own inverse."""
    cosine, sine = blade.pitch_cosine, blade.pitch_sine
    return cosine * flap + sine * edge, sine * flap - cosine * edge


@compiled
def modal_sum(
    blade: Any, shapes: Any, amplitudes: Any, first: int, flap: float = 0.0, edge: float = 0.0
) -> tuple[float, float]:
    """Along normal and tangent: the blade's modes added up, on top of `flap` and `edge`."""
    for mode in range(BLADE_MODES):
        flap += amplitudes[first + mode] * shapes[mode, FLAP]
        edge += amplitudes[first + mode] * shapes[mode, EDGE]
    return unpitch(blade, flap, edge)


@compiled
def _round_tower(model: Any, place: Vector, wind: Vector) -> Vector:
    """Potential flow round a cylinder. `place` is from the tower top."""
    x, y, z = place
    radius = model.tower_radius_top - z * model.tower_taper
    square = max(x * x + y * y, radius * radius)
    along, across = (x * x - y * y) * (radius / square) ** 2, 2 * x * y * (radius / square) ** 2
    u, v, w = wind
    return u - along * u - across * v, v - across * u + along * v, w


@compiled
def _lag(flow: Any, k: int, steady: float, slow: float, fast: float) -> float:
    flow.lagged[k] += slow * (steady - flow.lagged[k])
    target = PROMPT_SHARE * steady + (1 - PROMPT_SHARE) * flow.lagged[k]
    flow.induced[k] += fast * (target - flow.induced[k])
    return flow.induced[k]


@compiled
def _wake(model: Any, state: Any) -> tuple[float, Vector]:
    """The wake's time constant, and the way across the disc in which its induction grows."""
    inflow, shaft = vector(state.mean_inflow), vector(model.shaft)
    through = max(dot(inflow, shaft), 0.1)
    time_constant = model.inflow_time_constant
    if time_constant == 0:
        slowing = 1 - 1.3 * min(state.mean_induction, 0.5)
        time_constant = min(1.1 / slowing * model.radius / through, 100.0)
    sideways = plus(inflow, -dot(inflow, shaft), shaft)
    size = math.sqrt(dot(sideways, sideways)) + 1e-12
    skew = min((1 + 0.6 * state.mean_induction) * math.atan2(size, through), math.pi / 2)
    return time_constant, scaled(
        model.skewed_wake * SKEW_FACTOR * math.tan(skew / 2) / size, sideways
    )


@compiled
def add_rotor_loads(
    model: Any,
    state: Any,
    blades: Any,
    sections: Any,
    flows: Any,
    induction: Array,
    polars: Array,
    frame: Any,
    grid: Array,
    tower: Array,
    table: Array,
) -> None:
    """Adds to `state.force`, working in nacelle axes. A step of zero sets every lag to steady."""
    time_step = model.time_step
    position, velocity, apex = state.position, state.velocity, vector(model.apex)
    hub_velocity = blend(velocity, model.apex_motion, SUPPORT)
    spin = plus(
        vector(state.angular_velocity), velocity[GENERATOR] + velocity[TWIST], vector(model.shaft)
    )
    time_constant, skew = _wake(model, state)
    lags = time_step > 0 and model.dynamic_inflow
    slow = time_step / (time_constant + time_step / 2) if lags else 1.0
    total_force = total_moment = total_inflow = (0.0, 0.0, 0.0)
    total_induction = 0.0

    for b in range(BLADES):
        blade, first = blades[b], RIGID + BLADE_MODES * b
        normal, tangent, span = (
            row(blade.axes, NORMAL),
            row(blade.axes, TANGENT),
            row(blade.axes, SPAN),
        )
        j, dj = cell((blade.pitch - PITCH_FIRST) / PITCH_STEP, PITCH_COUNT)
        blade_force = blade_moment = (0.0, 0.0, 0.0)
        for n in range(len(sections)):
            section, flow = sections[n], flows[b, n]
            share = section.share
            out, ahead = modal_sum(
                blade, section.shape, position, first, section.prebend, section.sweep
            )
            lean, sweep = modal_sum(blade, section.slope, position, first, section.prebend_slope)
            out_rate, ahead_rate = modal_sum(blade, section.shape, velocity, first)
            arm = plus(plus(scaled(section.radius, span), out, normal), ahead, tangent)
            facing = scaled(1 / math.sqrt(1 + lean * lean), plus(normal, -lean, span))
            forward = plus(tangent, -sweep, span)

            place = plus(apex, 1.0, arm)
            x, y, z = plus(vector(state.top), 1.0, rotate(state.rotation, place))
            wind = blend(
                wind_at(frame, grid, tower, table, 0, state.time, x, y, z), state.rotation, 3
            )
            if model.tower_influence and place[2] < 0:
                wind = _round_tower(model, place, wind)
            wind = plus(wind, -1.0, hub_velocity)
            own = plus(plus(cross(spin, arm), out_rate, normal), ahead_rate, tangent)
            relative = plus(wind, -1.0, own)
            through, passing = dot(relative, facing), -dot(relative, forward)

            axial = swirl = 0.0
            if through > 0 and passing > 0:
                inflow = through * share / (through * share + INFLOW_KNEE * passing)
                i, di = cell(INFLOW_COUNT * inflow, INFLOW_COUNT)
                for jj, by_pitch in ((j, 1 - dj), (j + 1, dj)):
                    for ii, weight in ((i, by_pitch * (1 - di)), (i + 1, by_pitch * di)):
                        axial += weight * induction[n, jj, ii, 0]
                        swirl += weight * induction[n, jj, ii, 1]
            total_induction += axial
            total_inflow = plus(total_inflow, 1.0, wind)
            quick = (0.39 - 0.26 * share * share) * time_constant
            fast = time_step / (quick + time_step / 2) if lags else 1.0
            through -= _lag(flow, 0, axial * through, slow, fast) * (1 + share * dot(skew, span))
            passing += _lag(flow, 1, swirl * passing, slow, fast)

            downwind, driving = section_force(
                section, flow, blade, polars, through, passing, model.speed_of_sound, time_step
            )
            density = model.air_density
            force = plus(scaled(density * downwind, facing), density * driving, forward)
            blade_force = plus(blade_force, 1.0, force)
            blade_moment = plus(blade_moment, 1.0, cross(arm, force))
            flap, edge = unpitch(blade, dot(force, normal), dot(force, tangent))
            for mode in range(BLADE_MODES):
                state.force[first + mode] += (
                    flap * section.shape[mode, FLAP] + edge * section.shape[mode, EDGE]
                )

        at_root = plus(blade_moment, -model.hub_radius, cross(span, blade_force))
        blade.aero_out_of_plane, blade.aero_in_plane = -dot(at_root, tangent), dot(at_root, normal)
        total_force, total_moment = (
            plus(total_force, 1.0, blade_force),
            plus(total_moment, 1.0, blade_moment),
        )

    for i in range(RIGID):
        state.force[i] += dot(row(model.apex_motion, i), total_force) + dot(
            row(model.turning, i), total_moment
        )
    state.mean_induction = total_induction / (BLADES * len(sections))
    store(state.mean_inflow, scaled(1 / (BLADES * len(sections)), total_inflow))


@compiled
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
