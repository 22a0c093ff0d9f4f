"""The force on one blade section: its static polar, lagging lift, and dynamic stall.

Dynamic stall is Leishman and Beddoes's (1989) model in the form of Minnema and Pierce, as Damiani
and Hayman (2019, NREL/TP-5000-66347) give it, without the vortex. Its normal force never exceeds
that of attached flow, so it departs from the static polar even in steady flow, as AeroDyn's does.
"""

import math
from typing import Any

import numpy as np

from cosim.core.arrays import Array, kernel
from cosim.core.native.lanes import Lanes, gather, where
from cosim.physics.turbine.induction import POLAR_ANGLES, POLAR_COUNT, polar_table
from cosim.physics.turbine.model import Turbine

LIFT, DRAG, NORMAL_ROOT, CHORD_SHARE, TANGENT = range(5)
"""The table's columns. The third and fourth compare the static forces with attached flow."""
CHORD_OFFSET = 0.2
"""González's, which lets the chordwise force turn negative in separated flow."""


def airfoil_table(turbine: Turbine) -> Array:
    """Five columns, and for each polar a row for each of `POLAR_ANGLES`."""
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
    return table.reshape(-1, 5)


@kernel
def _look_up(
    table: Array, section: Any, attack: Lanes, one: int, other: int
) -> tuple[Lanes, Lanes]:
    turns = attack * (0.5 / math.pi) + 0.5
    position = min(max((turns - np.floor(turns)) * (POLAR_COUNT - 1), 0.0), POLAR_COUNT - 1.001)
    row, late = section.polar_row + np.floor(position), position - np.floor(position)
    first, second = gather(table, row, one), gather(table, row, other)
    following = table.shape[1]  # a column that far on is in the next row
    return (
        first + late * (gather(table, row, one + following) - first),
        second + late * (gather(table, row, other + following) - second),
    )


@kernel
def _trail(behind: Lanes, change: Lanes, elapsed: Lanes, remembers: Any) -> Lanes:
    """By how much a first-order lag now trails its input, which has ramped by `change`.

    `elapsed` is in time constants. The decay is rational, and positive however long the step.
    """
    half = 1 + 0.5 * elapsed
    return where(remembers, (behind + change * half) / (1 + elapsed * half), 0.0)


@kernel
def _stalling(
    section: Any,
    flow: Any,
    table: Array,
    trailing: Lanes,
    change: Lanes,
    travel: Lanes,
    mach: Lanes,
    remembers: Any,
) -> tuple[Lanes, Lanes]:
    """Coefficients of the force normal to the chord, and along it toward the leading edge."""
    compression = 1 - mach * mach * (0.5 + 0.125 * mach * mach)
    geometric = flow.attack - flow.filtering - section.zero_lift
    effective = geometric - trailing
    rate = where(remembers, 6 * change / ((1 - mach) * travel), 0.0)
    flow.impulse = _trail(flow.impulse, rate - flow.rate, section.filter_rate * travel, remembers)
    impulsive = rate - flow.impulse

    potential = effective + impulsive * compression * section.inverse_slope
    elapsed = travel * section.pressure_rate
    flow.pressure = _trail(flow.pressure, potential - flow.potential, elapsed, remembers)
    delayed = potential - flow.pressure + section.zero_lift
    root, share = _look_up(table, section, delayed, NORMAL_ROOT, CHORD_SHARE)
    root, share = root * (1 + compression) - 1, share * compression + CHORD_OFFSET
    static, static_chord = min(root * root, 1.0), min(share * share, (1 + CHORD_OFFSET) ** 2)

    # Flow separates faster than it attaches again.
    growing, separating = change * geometric > 0, static < flow.attachment - flow.separation
    haste = where(separating, where(growing, 1.0, 2.0), where(growing, 0.75, 0.5))
    elapsed, rise = travel * section.separation_rate, static_chord - flow.chord_attachment
    flow.separation = _trail(flow.separation, static - flow.attachment, haste * elapsed, remembers)
    flow.chord_separation = _trail(flow.chord_separation, rise, elapsed, remembers)
    flow.rate, flow.potential = rate, potential
    flow.attachment, flow.chord_attachment = static, static_chord
    attachment, chord_attachment = static - flow.separation, static_chord - flow.chord_separation

    root, tangent = _look_up(table, section, effective + section.zero_lift, NORMAL_ROOT, TANGENT)
    root *= 0.5 + 0.5 * compression
    separated = where((root > 0.05) & (root < 1), 0.75 - 0.25 / root, 0.0)
    attached = section.lift_slope * effective / compression
    return (
        impulsive + attached * (attachment + (1 - attachment) * separated),
        attached * tangent * (math.sqrt(max(chord_attachment, 0.0)) - CHORD_OFFSET),
    )


@kernel
def _inflow_angle(through: Lanes, passing: Lanes, speed: Lanes) -> Lanes:
    """atan2, by two halvings and a series."""
    side = abs(passing) + speed
    x = through / (side + math.sqrt(2 * speed * side) + 1e-20)
    s = x * x
    tail = 1 / 9 - s * (1 / 11 - s * (1 / 13 - s * (1 / 15 - s * (1 / 17))))
    angle = 4 * x * (1 - s * (1 / 3 - s * (1 / 5 - s * (1 / 7 - s * tail))))
    return where(passing < 0, where(through < 0, -math.pi, math.pi) - angle, angle)


@kernel
def section_force(
    model: Any, blade: Any, section: Any, flow: Any, table: Array
) -> tuple[Lanes, Lanes]:
    """Downwind and forward. A step of zero gives the force of steady flow."""
    through, passing = flow.net
    speed = math.sqrt(through * through + passing * passing)
    attack = _inflow_angle(through, passing, speed) - section.twist - blade.pitch
    unsteady = (abs(attack) < section.cutout) & (speed > 1)
    remembers = unsteady & (flow.unsteady > 0) & (model.time_step > 0)
    change, travel = attack - flow.attack, 2 * model.time_step * speed * section.inverse_chord
    flow.attack, flow.unsteady = attack, where(unsteady, 1.0, 0.0)

    # Where the flow can stall, the angle is filtered first, and the air is compressible.
    mach = section.stalls * min(speed * (1 / model.speed_of_sound), 0.7)
    before, elapsed = flow.filtering, section.filter_rate * travel
    flow.filtering = section.stalls * _trail(before, change, elapsed, remembers)
    change = where(remembers, change - flow.filtering + before, 0.0)
    # By so much the shed wake makes the angle that gives lift trail the geometric one.
    (slow, fast), (slow_rate, fast_rate) = section.wake_weights, section.wake_rates
    elapsed = (1 - mach * mach) * travel
    flow.slow_wake = _trail(flow.slow_wake, slow * change, slow_rate * elapsed, remembers)
    flow.fast_wake = _trail(flow.fast_wake, fast * change, fast_rate * elapsed, remembers)
    trailing = flow.slow_wake + flow.fast_wake

    normal, chord = _stalling(section, flow, table, trailing, change, travel, mach, remembers)
    cosine = section.twist_cosine * blade.pitch_cosine - section.twist_sine * blade.pitch_sine
    sine = section.twist_sine * blade.pitch_cosine + section.twist_cosine * blade.pitch_sine
    downwind = speed * (normal * cosine - chord * sine) + section.zero_lift_drag * through
    forward = speed * (normal * sine + chord * cosine) - section.zero_lift_drag * passing

    lift, drag = _look_up(table, section, attack - trailing, LIFT, DRAG)
    drag += trailing * lift
    stalls, scale = unsteady & (section.stalls > 0), 0.5 * model.air_density * speed * section.area
    return (
        scale * where(stalls, downwind, lift * passing + drag * through),
        scale * where(stalls, forward, lift * through - drag * passing),
    )
