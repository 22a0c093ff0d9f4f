"""What linear blades leave out, which matters where they bend far and fast, as in a stop.

A blade that bends draws its elements toward the hub. That couples flap and edge through the
Coriolis force, and shortens the arms of its loads. These parts take each element where it stands,
and put the difference from the linear model on the state. Accelerations are the last step's.
"""

from typing import Any

from cosim.api import compiled_method
from cosim.builtin.engines.reduced.aerodynamics import axes_of, modes_of, on_modes, totals
from cosim.builtin.engines.reduced.airfoil import pitching_moment
from cosim.builtin.engines.reduced.blade_masses import (
    element_load,
    rotor_motion,
    swinging,
    times,
)
from cosim.builtin.engines.reduced.outputs import modal_sum
from cosim.builtin.mechanics.layout import BLADE_MODES, BLADES, RIGID, SPAN
from cosim.builtin.mechanics.vectors import Vector, cross, dot, plus, row, scaled
from cosim.core.arrays import kernel
from cosim.core.native.lanes import lanes_of, lanes_record

SHORTENING = lanes_record("", shortening=(BLADE_MODES, BLADE_MODES))


@compiled_method
def bend_sections(full: Any, demand: Any) -> None:
    """Draws the sections in. A slope both ways also twists a section, by half their product."""
    twin = full.twin
    for b in range(BLADES):
        bending, (_, tangent, span) = modes_of(twin.state[0].position, b), axes_of(twin.blades[b])
        for n in range(len(twin.sections)):
            flow, own = lanes_of(twin.flows[b, n]), lanes_of(full.sections[n])
            flow.arm = plus(flow.arm, -0.5 * dot(times(own.shortening, bending), bending), span)
            facing = flow.facing
            twist = 0.5 * dot(facing, span) * dot(flow.forward, span)
            flow.facing, flow.forward = plus(facing, twist, tangent), plus(tangent, -twist, facing)


@kernel
def _linear_load(full: Any, b: int, motion: Any) -> tuple[Vector, Vector]:
    """A blade's weight and inertia about the apex as the linear model has them, but for bending."""
    model, state, blade = full.twin.model[0], full.twin.state[0], full.twin.blades[b]
    (felt, spin, speeding), (normal, tangent, span) = motion, axes_of(blade)
    growing = swinging(spin, speeding, span)
    moment = cross(span, plus(scaled(model.blade_moment, felt), -model.blade_inertia, growing))
    out, ahead = modal_sum(blade, model.mode_mass, state.position, RIGID + BLADE_MODES * b)
    overhang = cross(plus(scaled(out, normal), ahead, tangent), row(state.rotation, 2))
    force = plus(scaled(full.blade_mass, felt), -model.blade_moment, growing)
    return force, plus(moment, -model.gravity, overhang)


@kernel
def _whole_load(full: Any, b: int, motion: Any) -> tuple[Vector, Vector, Vector]:
    """Weight and inertia with the pitching moment, about the apex, and all loads on the modes."""
    twin = full.twin
    state, blade = twin.state[0], twin.blades[b]
    bending, span = modes_of(state.position, b), row(blade.axes, SPAN)
    none = 0 * lanes_of(full.elements[0]).mass
    forces = moments = modal = (none, none, none)
    for n in range(len(full.elements)):
        element = lanes_of(full.elements[n])
        arm, force = element_load(state, blade, b, element, motion)
        force = scaled(full.mass_factors[b], force)
        forces, moments = plus(forces, 1.0, force), plus(moments, 1.0, cross(arm, force))
        modal = on_modes(blade, element.shape, force, modal)
        modal = plus(modal, -dot(force, span), times(element.shortening, bending))
    for n in range(len(twin.sections)):
        section, flow = lanes_of(twin.sections[n]), lanes_of(twin.flows[b, n])
        downwind, forward = flow.force
        force = plus(scaled(downwind, flow.facing), forward, flow.forward)
        nose_up = pitching_moment(twin.model[0], section, flow, full.pitching)
        moments = plus(moments, nose_up, cross(flow.forward, flow.facing))
        drawn = times(lanes_of(full.sections[n]).shortening, bending)
        modal = plus(on_modes(blade, section.shape, force, modal), -dot(force, span), drawn)
    return totals(forces), totals(moments), totals(modal)


@compiled_method
def add_large_deflections(full: Any, demand: Any) -> None:
    """The solver takes the linear inertia of bending off again, so that is added here."""
    model, state = full.twin.model[0], full.twin.state[0]
    motion, acceleration = rotor_motion(model, state), state.acceleration
    force = moment = (0.0, 0.0, 0.0)
    for b in range(BLADES):
        pull, turn, modal = _whole_load(full, b, motion)
        linear_pull, linear_turn = _linear_load(full, b, motion)
        force = plus(force, 1.0, plus(pull, -1.0, linear_pull))
        moment = plus(moment, 1.0, plus(turn, -1.0, linear_turn))
        first = RIGID + BLADE_MODES * b
        for k in range(BLADE_MODES):
            load = modal[k]
            for m in range(first, first + BLADE_MODES):
                load += model.mass[first + k, m] * acceleration[m]
            for i in range(RIGID):
                coupling = state.coupling[i, first - RIGID + k]
                load += coupling * acceleration[i]
                state.force[i] += coupling * acceleration[first + k]
            state.force[first + k] = load
    for i in range(RIGID):
        state.force[i] += dot(row(model.apex_motion, i), force)
        state.force[i] += dot(row(model.turning, i), moment)
