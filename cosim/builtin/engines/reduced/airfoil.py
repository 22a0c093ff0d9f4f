"""The force on one blade section: its static polar, lagging lift, and dynamic stall.

Dynamic stall is Leishman and Beddoes's (1989) model in the form of Minnema and Pierce, as Damiani
and Hayman (2019, NREL/TP-5000-66347) give it, without the vortex. Its normal force never exceeds
that of attached flow, so it departs from the static polar even in steady flow, as AeroDyn's does.
"""

import math
from typing import Any

import numpy as np

from cosim.builtin.mechanics.layout import BLADES
from cosim.core.arrays import Array, kernel
from cosim.physics.turbine.induction import POLAR_ANGLES, POLAR_COUNT, polar_table
from cosim.physics.turbine.model import Turbine
from cosim.physics.wind.sampling import cell

STATIC, LAGGING, STALLING = 0, 1, 2
"""What a section's lift does."""
LIFT, DRAG, NORMAL_ROOT, CHORD_SHARE, TANGENT = range(5)
"""The table's columns. The third and fourth compare the static forces with attached flow."""
CHORD_OFFSET = 0.2
"""González's, which lets the chordwise force turn negative in separated flow."""
FILTER, SLOW_WAKE, FAST_WAKE, PRESSURE, SEPARATION, IMPULSE, CHORD_SEPARATION = range(7)
"""The lags that a section remembers."""


def airfoil_table(turbine: Turbine) -> Array:
    """(polars, POLAR_COUNT, 5) at `POLAR_ANGLES`."""
    table = np.zeros((len(turbine.rotor.polars), POLAR_COUNT, 5), np.float32)
    table[..., : DRAG + 1] = polar_table(turbine)
    sine, cosine = np.sin(POLAR_ANGLES), np.cos(POLAR_ANGLES)
    tangent = table[..., TANGENT] = np.clip(sine / cosine, -100, 100)
    for values, polar in zip(table, turbine.rotor.polars, strict=True):
        if stall := polar.stall:
            lift, drag = values[:, LIFT], values[:, DRAG] - stall.zero_lift_drag
            attached = stall.slope * (POLAR_ANGLES - math.radians(stall.zero_lift_deg))
            with np.errstate(all="ignore"):
                normal = np.nan_to_num((lift * cosine + drag * sine) / attached, nan=1)
                chord = np.nan_to_num((lift * sine - drag * cosine) / (attached * tangent), nan=1)
            values[:, NORMAL_ROOT] = np.sqrt(np.clip(normal, 0, 4))
            values[:, CHORD_SHARE] = np.clip(chord, -2, 2)
    return table


@kernel
def _look_up(table: Array, polar: int, attack: float, one: int, other: int) -> tuple[float, float]:
    turns = attack * (0.5 / math.pi) + 0.5
    k, late = cell((turns - np.floor(turns)) * (POLAR_COUNT - 1), POLAR_COUNT)
    return (
        (1 - late) * table[polar, k, one] + late * table[polar, k + 1, one],
        (1 - late) * table[polar, k, other] + late * table[polar, k + 1, other],
    )


@kernel
def _trail(flow: Any, lag: int, change: float, elapsed: float) -> float:
    """By how much a first-order lag trails its input, which has ramped by `change`.

    `elapsed` is in time constants. The decay is rational, and positive however long the step.
    """
    half = 1 + 0.5 * elapsed
    flow.behind[lag] = (flow.behind[lag] + change * half) / (1 + elapsed * half)
    return flow.behind[lag]


@kernel
def _shed_wake(section: Any, flow: Any, change: float, travel: float) -> float:
    """By how much the angle of attack that makes lift trails the geometric one."""
    weights, rates = section.wake_weights, section.wake_rates
    return _trail(flow, SLOW_WAKE, weights[0] * change, rates[0] * travel) + _trail(
        flow, FAST_WAKE, weights[1] * change, rates[1] * travel
    )


@kernel
def _stalling(
    section: Any,
    flow: Any,
    table: Array,
    change: float,
    travel: float,
    mach: float,
    remembers: bool,
) -> tuple[float, float]:
    """Coefficients of the force normal to the chord, and along it toward the leading edge."""
    square = mach * mach
    compression = 1 - square * (0.5 + 0.125 * square)
    before = flow.behind[FILTER]
    filtering = _trail(flow, FILTER, change, section.filter_rate * travel)
    change -= filtering - before
    geometric = flow.attack - filtering - section.zero_lift
    effective = geometric - _shed_wake(section, flow, change, (1 - square) * travel)
    rate = 6 * change / ((1 - mach) * travel) if remembers else 0.0
    rise, flow.rate = rate - flow.rate, rate
    impulsive = rate - _trail(flow, IMPULSE, remembers * rise, section.filter_rate * travel)

    potential = effective + impulsive * compression * section.inverse_slope
    rise, flow.potential = remembers * (potential - flow.potential), potential
    delayed = potential - _trail(flow, PRESSURE, rise, travel * section.pressure_rate)
    root, share = _look_up(
        table, section.polar, delayed + section.zero_lift, NORMAL_ROOT, CHORD_SHARE
    )
    static = min((root * (1 + compression) - 1) ** 2, 1.0)
    static_chord = min((share * compression + CHORD_OFFSET) ** 2, (1 + CHORD_OFFSET) ** 2)

    # Flow separates faster than it attaches again.
    growing = change * geometric > 0
    if static < flow.attachment - flow.behind[SEPARATION]:
        haste = 1.0 if growing else 2.0
    else:
        haste = 0.75 if growing else 0.5
    elapsed = travel * section.separation_rate
    rise, flow.attachment = remembers * (static - flow.attachment), static
    attachment = static - _trail(flow, SEPARATION, rise, haste * elapsed)
    rise, flow.chord_attachment = remembers * (static_chord - flow.chord_attachment), static_chord
    chord_attachment = static_chord - _trail(flow, CHORD_SEPARATION, rise, elapsed)

    root, tangent = _look_up(
        table, section.polar, effective + section.zero_lift, NORMAL_ROOT, TANGENT
    )
    root *= 0.5 + 0.5 * compression
    separated = 0.75 - 0.25 / root if 0.05 < root < 1 else 0.0
    attached = section.lift_slope * effective / compression
    return (
        impulsive + attached * (attachment + (1 - attachment) * separated),
        attached * tangent * (math.sqrt(max(chord_attachment, 0.0)) - CHORD_OFFSET),
    )


@kernel
def _force(
    model: Any, section: Any, flow: Any, blade: Any, table: Array, speed: float, attack: float
) -> tuple[float, float]:
    through, passing, time_step = flow.net[0], flow.net[1], model.time_step
    change, flow.attack = attack - flow.attack, attack
    travel, scale = (
        2 * speed * time_step * section.inverse_chord,
        0.5 * model.air_density * speed * section.area,
    )
    unsteady = section.kind != STATIC and abs(attack) < section.cutout and speed > 1
    remembers = unsteady and flow.unsteady and time_step > 0
    flow.unsteady = unsteady
    if not remembers:
        change = 0.0
        for lag in range(CHORD_SEPARATION + 1):
            flow.behind[lag] = 0.0

    if unsteady and section.kind == STALLING:
        mach = min(speed / model.speed_of_sound, 0.7)
        normal, chord = _stalling(section, flow, table, change, travel, mach, remembers)
        cosine = section.twist_cosine * blade.pitch_cosine - section.twist_sine * blade.pitch_sine
        sine = section.twist_sine * blade.pitch_cosine + section.twist_cosine * blade.pitch_sine
        drag = section.zero_lift_drag
        return (
            scale * (speed * (normal * cosine - chord * sine) + drag * through),
            scale * (speed * (normal * sine + chord * cosine) - drag * passing),
        )
    trailing = _shed_wake(section, flow, change, travel) if remembers else 0.0
    lift, drag = _look_up(table, section.polar, attack - trailing, LIFT, DRAG)
    drag += trailing * lift
    return scale * (lift * passing + drag * through), scale * (lift * through - drag * passing)


@kernel
def _inflow_angle(through: float, passing: float, speed: float) -> float:
    """atan2, to 1e-9 by two halvings and a series where the flow comes from ahead."""
    if not passing > 0:
        return math.atan2(through, passing)
    side = passing + speed
    x = through / (side + math.sqrt(2 * speed * side))
    s = x * x
    tail = 1 / 9 - s * (1 / 11 - s * (1 / 13 - s * (1 / 15 - s * (1 / 17 - s / 19))))
    return 4 * x * (1 - s * (1 / 3 - s * (1 / 5 - s * (1 / 7 - s * tail))))


@kernel
def set_section_forces(model: Any, blades: Any, sections: Any, flows: Any, table: Array) -> None:
    """Each section's `force`, downwind and forward. A step of zero gives that of steady flow."""
    for b in range(BLADES):
        for n in range(len(sections)):
            section, flow = sections[n], flows[b, n]
            through, passing = flow.net[0], flow.net[1]
            speed = math.sqrt(through * through + passing * passing)
            attack = _inflow_angle(through, passing, speed) - section.twist - blades[b].pitch
            force = _force(model, section, flow, blades[b], table, speed, attack)
            flow.force[0], flow.force[1] = force
