"""One time step. Loads are taken once, at the state that is predicted for its end.

Its parts are compiled apart, so that processes can share that work. A step of zero finds the loads
where the state stands.
"""

import math
from typing import Any

from cosim.api import compiled_method
from cosim.builtin.engines.reduced.aerodynamics import (
    add_rotor_loads,
    add_tower_drag,
    find_forces,
    meet_wind,
    place_sections,
    unpitch,
)
from cosim.builtin.engines.reduced.hydrodynamics import set_water_loads
from cosim.builtin.engines.reduced.inflow import blow_on_blades, blow_on_tower
from cosim.builtin.engines.reduced.large_deflections import add_large_deflections, bend_sections
from cosim.builtin.engines.reduced.member_drag import add_member_drag
from cosim.builtin.engines.reduced.outputs import measure
from cosim.builtin.engines.reduced.section_loads import cut_rotor, cut_tower
from cosim.builtin.engines.reduced.solver import accelerate
from cosim.builtin.engines.reduced.vortex import add_vortices
from cosim.builtin.engines.reduced.wake import induce
from cosim.builtin.importing.servodyn import BRAKE_MODE, BRAKE_TORQUE, BY_TORQUE
from cosim.builtin.mechanics.layout import (
    BLADE_MODES,
    BLADES,
    EDGE,
    FLAP,
    GENERATOR,
    NORMAL,
    RIGID,
    SIZE,
    SPAN,
    SUPPORT,
    SURGE,
    TANGENT,
    TWIST,
)
from cosim.builtin.mechanics.mooring import add_mooring_loads, record_tensions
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
from cosim.core.arrays import kernel
from cosim.core.native.memory import Link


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
    blade.airfoil_pitch = pitch + blade.offset
    blade.airfoil_sine, against = unpitch(blade, blade.offset_sine, blade.offset_cosine)
    blade.airfoil_cosine = -against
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


@compiled_method
def predict(twin: Any, demand: Any) -> None:
    """Moves the state on, and puts on it the loads that do not come from air or water."""
    model, state, blades = twin.model[0], twin.state[0], twin.blades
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
    state.force[GENERATOR] -= model.gear_ratio * demand.torque / model.gearbox_efficiency
    momentum = model.rotor_inertia * (state.velocity[GENERATOR] + state.velocity[TWIST])
    gyroscopic = cross(scaled(momentum, vector(model.shaft)), vector(state.angular_velocity))
    for i in range(SUPPORT):
        state.force[i] += dot(row(model.turning, i), gyroscopic)


@compiled_method
def sample_wind(twin: Any, demand: Any) -> None:
    """At the blades' sections, and at `heights` on the tower's axis, of which the hub is last."""
    state = twin.state[0]
    place_sections(twin.model[0], state, twin.blades, twin.sections, twin.flows)
    blow_on_blades(twin.air, state.time, twin.flows, twin.section_count)
    blow_on_tower(twin.air, state, twin.heights, twin.slice_winds, twin.winds)


@compiled_method
def find_flow(twin: Any, demand: Any) -> None:
    model, state, blades = twin.model[0], twin.state[0], twin.blades
    meet_wind(model, state, blades, twin.sections, twin.flows, twin.section_count)
    induce(model, state, blades, twin.sections, twin.flows, twin.induction)


@compiled_method
def find_lift(twin: Any, demand: Any) -> None:
    find_forces(twin.model[0], twin.blades, twin.sections, twin.flows, twin.polars)


@compiled_method
def add_air_loads(twin: Any, demand: Any) -> None:
    model, state = twin.model[0], twin.state[0]
    add_rotor_loads(model, state, twin.blades, twin.sections, twin.flows)
    add_tower_drag(model, state, twin.tower_sections, twin.winds)


@compiled_method
def add_water_loads(twin: Any, demand: Any) -> None:
    state = twin.state[0]
    set_water_loads(twin.model[0], state, twin.waves, twin.pairs, twin.kernels, twin.history)
    add_member_drag(twin.members.strips, twin.members.flow, twin.members.rate, state)
    add_mooring_loads(twin.lines, state.position, SURGE, state.afloat)
    record_tensions(twin.lines, state.row, twin.record)


@compiled_method
def add_brake(twin: Any, demand: Any) -> None:
    """Friction: what would bring the generator to rest in this step, as far as the brake holds."""
    model, state, swap = twin.model[0], twin.state[0], twin.swap
    if model.time_step > 0 and swap[BRAKE_MODE - 1] == BY_TORQUE:
        most = model.gear_ratio * swap[BRAKE_TORQUE - 1] / model.gearbox_efficiency
        needed = state.brake + twin.braked_inertia * state.velocity[GENERATOR] / model.time_step
        state.brake = min(max(needed, -most), most)
        state.force[GENERATOR] -= state.brake


@compiled_method
def correct(twin: Any, demand: Any) -> None:
    accelerate(twin.model[0], twin.state[0])
    _place_nacelle(twin.model[0], twin.state[0])


@compiled_method
def record(twin: Any, demand: Any) -> None:
    model, state, blades = twin.model[0], twin.state[0], twin.blades
    wind = row(twin.winds, len(twin.winds) - 1)
    measure(model, state, blades, wind, demand.torque, twin.swap, twin.record)


def step(twin: Any, demand: Any, *, offshore: bool, brakes: bool, full: Any) -> Link:
    """`full` is the memory of the full model's parts, or None for the basic one."""
    further = [add_water_loads] * offshore + [add_brake] * brakes
    parts = [
        *((part, twin) for part in (predict, sample_wind)),
        (bend_sections, full),
        *((part, twin) for part in (find_flow, find_lift)),
        (add_vortices, full),
        (add_air_loads, twin),
        (add_large_deflections, full),
        *((part, twin) for part in (*further, correct, record)),
        *((part, full) for part in (cut_rotor, cut_tower)),
    ]
    return Link.in_turn(Link.to_compiled(part, x, demand) for part, x in parts if x is not None)
