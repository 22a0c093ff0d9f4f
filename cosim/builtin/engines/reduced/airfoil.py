"""The force on one blade section: its static polar, lagging lift, and dynamic stall.

Dynamic stall is Leishman and Beddoes's (1989) model in the form of Minnema and Pierce, as Damiani
and Hayman (2019, NREL/TP-5000-66347) give it, without the vortex. Its normal force never exceeds
that of attached flow, so it departs from the static polar even in steady flow, as AeroDyn's does.
"""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from cosim.core.arrays import Array, kernel
from cosim.core.native.lanes import Lanes, gather_four, where
from cosim.physics.turbine.definition import Polar
from cosim.physics.turbine.induction import POLAR_ANGLES, POLAR_COUNT, polar_table

STATIC, SEPARATION, SLOPE = range(3)
"""The tables: lift and drag; how the static normal and chordwise forces compare with attached
flow; and the first of those with the angle's tangent."""
CHORD_OFFSET = 0.2
"""González's, which lets the chordwise force turn negative in separated flow."""


@lru_cache(maxsize=4)
def airfoil_tables(polars: tuple[Polar, ...]) -> Array:
    """Three of two columns, and for each polar a row for each of `POLAR_ANGLES`."""
    tables = np.zeros((3, len(polars), POLAR_COUNT, 2), np.float32)
    tables[STATIC] = polar_table(polars)
    sine, cosine = np.sin(POLAR_ANGLES), np.cos(POLAR_ANGLES)
    tangent = tables[SLOPE, ..., 1] = np.clip(sine / cosine, -100, 100)
    for static, separation, polar in zip(tables[STATIC], tables[SEPARATION], polars, strict=True):
        if stall := polar.stall:
            lift, drag = static[:, 0], static[:, 1] - stall.zero_lift_drag
            attached = stall.slope * (POLAR_ANGLES - math.radians(stall.zero_lift_deg))
            with np.errstate(all="ignore"):
                normal = np.nan_to_num((lift * cosine + drag * sine) / attached, nan=1)
                chord = np.nan_to_num((lift * sine - drag * cosine) / (attached * tangent), nan=1)
            separation[:, 0] = np.sqrt(np.clip(normal, 0, 4))
            separation[:, 1] = np.clip(chord, -2, 2)
    tables[SLOPE, ..., 0] = tables[SEPARATION, ..., 0]
    return tables.reshape(3, -1, 2)


def pitching_table(polars: tuple[Polar, ...]) -> Array:
    """As one of `airfoil_tables`, with the pitching moment in its first column."""
    table = np.zeros((1, len(polars), POLAR_COUNT, 2), np.float32)
    for own, polar in zip(table[0], polars, strict=True):
        if polar.moment:
            own[:, 0] = np.interp(np.degrees(POLAR_ANGLES), polar.angle_deg, polar.moment)
    return table.reshape(1, -1, 2)


@kernel
def _look_up(tables: Array, section: Any, attack: Lanes, which: int) -> tuple[Lanes, Lanes]:
    turns = attack * (0.5 / math.pi) + 0.5
    position = min(max((turns - np.floor(turns)) * (POLAR_COUNT - 1), 0.0), POLAR_COUNT - 1.001)
    row, late = section.polar_row + np.floor(position), position - np.floor(position)
    one, two, next_one, next_two = gather_four(tables, row, 2, 0.0, 2 * which * tables.shape[1])
    return one + late * (next_one - one), two + late * (next_two - two)


@kernel
def trail(behind: Lanes, change: Lanes, elapsed: Lanes, remembers: Any) -> Lanes:
    """By how much a first-order lag now trails its input, which has ramped by `change`.

    `elapsed` is in time constants. The decay is rational, and positive however long the step.
    """
    half = 1 + 0.5 * elapsed
    return where(remembers, (behind + change * half) / (1 + elapsed * half), 0.0)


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
def compression_of(flow: Any) -> Lanes:
    """√(1 − Mach²)"""
    return 1 - flow.mach * flow.mach * (0.5 + 0.125 * flow.mach * flow.mach)


@kernel
def find_attack(model: Any, blade: Any, section: Any, flow: Any) -> None:
    """The angle of attack, its `change` in this step, and the half chords of `travel`."""
    through, passing = flow.net
    speed = flow.speed = math.sqrt(through * through + passing * passing)
    attack = _inflow_angle(through, passing, speed) - section.twist - blade.airfoil_pitch
    unsteady = (abs(attack) < section.cutout) & (speed > 1)
    flow.remembers = where(unsteady & (model.time_step > 0), flow.unsteady, 0.0)
    flow.change, flow.attack, flow.unsteady = (
        attack - flow.attack,
        attack,
        where(unsteady, 1.0, 0.0),
    )
    flow.travel = 2 * model.time_step * speed * section.inverse_chord
    flow.mach = section.stalls * min(speed * (1 / model.speed_of_sound), 0.7)


@kernel
def lag_attached_flow(section: Any, flow: Any) -> None:
    """The lags of the shed wake, and of the pressure at the leading edge."""
    change, travel, mach, remembers = flow.change, flow.travel, flow.mach, flow.remembers > 0
    # Where the flow can stall, the angle is filtered first, and the air is compressible.
    before, elapsed = flow.filtering, section.filter_rate * travel
    flow.filtering = section.stalls * trail(before, change, elapsed, remembers)
    change = flow.change = where(remembers, change - flow.filtering + before, 0.0)
    # By so much the shed wake makes the angle that gives lift trail the geometric one.
    (slow, fast), (slow_rate, fast_rate) = section.wake_weights, section.wake_rates
    elapsed = (1 - mach * mach) * travel
    flow.slow_wake = trail(flow.slow_wake, slow * change, slow_rate * elapsed, remembers)
    flow.fast_wake = trail(flow.fast_wake, fast * change, fast_rate * elapsed, remembers)
    flow.effective = (
        flow.attack - flow.filtering - section.zero_lift - flow.slow_wake - flow.fast_wake
    )

    rate = where(remembers, 6 * change / ((1 - mach) * travel), 0.0)
    flow.impulse = trail(flow.impulse, rate - flow.rate, section.filter_rate * travel, remembers)
    potential = (
        flow.effective + (rate - flow.impulse) * compression_of(flow) * section.inverse_slope
    )
    elapsed = travel * section.pressure_rate
    flow.pressure = trail(flow.pressure, potential - flow.potential, elapsed, remembers)
    flow.rate, flow.potential = rate, potential


@kernel
def lag_separation(section: Any, flow: Any, tables: Array) -> None:
    """How much of the flow would be attached if it were steady, and by how much it trails that."""
    compression, remembers = compression_of(flow), flow.remembers > 0
    delayed = flow.potential - flow.pressure + section.zero_lift
    root, share = _look_up(tables, section, delayed, SEPARATION)
    root, share = root * (1 + compression) - 1, share * compression + CHORD_OFFSET
    static, static_chord = min(root * root, 1.0), min(share * share, (1 + CHORD_OFFSET) ** 2)

    # Flow separates faster than it attaches again.
    growing = flow.change * (flow.attack - flow.filtering - section.zero_lift) > 0
    separating = static < flow.attachment - flow.separation
    haste = where(
        separating, where(growing, 1 + flow.hurry, 2.0), where(growing, 0.75, 0.5 - flow.linger)
    )
    elapsed, rise = flow.travel * section.separation_rate, static_chord - flow.chord_attachment
    flow.separation = trail(flow.separation, static - flow.attachment, haste * elapsed, remembers)
    flow.chord_separation = trail(flow.chord_separation, rise, elapsed, remembers)
    flow.attachment, flow.chord_attachment = static, static_chord


@kernel
def _stalling(section: Any, flow: Any, tables: Array) -> tuple[Lanes, Lanes]:
    """Coefficients of the force normal to the chord, and along it toward the leading edge."""
    compression, attachment = compression_of(flow), flow.attachment - flow.separation
    root, tangent = _look_up(tables, section, flow.effective + section.zero_lift, SLOPE)
    root *= 0.5 + 0.5 * compression
    separated = where((root > 0.05) & (root < 1), 0.75 - 0.25 / root, 0.0)
    attached = section.lift_slope * flow.effective / compression
    chord_attachment = max(flow.chord_attachment - flow.chord_separation, 0.0)
    return (
        flow.rate - flow.impulse + attached * (attachment + (1 - attachment) * separated),
        attached * tangent * (math.sqrt(chord_attachment) - CHORD_OFFSET),
    )


@kernel
def find_force(model: Any, blade: Any, section: Any, flow: Any, tables: Array) -> None:
    """Downwind and forward. A step of zero gives the force of steady flow."""
    (through, passing), speed = flow.net, flow.speed
    normal, chord = _stalling(section, flow, tables)
    cosine = section.twist_cosine * blade.airfoil_cosine - section.twist_sine * blade.airfoil_sine
    sine = section.twist_sine * blade.airfoil_cosine + section.twist_cosine * blade.airfoil_sine
    downwind = speed * (normal * cosine - chord * sine) + section.zero_lift_drag * through
    forward = speed * (normal * sine + chord * cosine) - section.zero_lift_drag * passing

    trailing = flow.slow_wake + flow.fast_wake
    lift, drag = _look_up(tables, section, flow.attack - trailing, STATIC)
    drag += trailing * lift
    stalls, scale = (
        flow.unsteady * section.stalls > 0,
        0.5 * model.air_density * speed * section.area,
    )
    flow.force = (
        scale * where(stalls, downwind, lift * passing + drag * through),
        scale * where(stalls, forward, lift * through - drag * passing),
    )


@kernel
def pitching_moment(model: Any, section: Any, flow: Any, table: Array) -> Lanes:
    """N·m, nose up. It follows the lagging angle, and the impulsive force acts at mid-chord."""
    stalls = flow.unsteady * section.stalls > 0
    delayed = flow.potential - flow.pressure + section.zero_lift
    angle = where(stalls, delayed, flow.attack - flow.slow_wake - flow.fast_wake)
    impulsive = where(stalls, flow.rate - flow.impulse, 0.0)
    coefficient = _look_up(table, section, angle, 0)[0] - 0.25 * impulsive + flow.vortex_moment
    pressure = 0.5 * model.air_density * flow.speed * flow.speed
    return coefficient * pressure * section.area / section.inverse_chord
