"""The water's loads: waves on a pile or a floater, and a floater's radiation and drag."""

import math
from typing import Any

import numpy as np

from cosim.builtin.mechanics.current_loads import has_members, on_pile
from cosim.builtin.mechanics.layout import SUPPORT, SURGE
from cosim.core.arrays import Array, kernel
from cosim.core.errors import InputError
from cosim.physics.sea.current import Current
from cosim.physics.sea.linear import Sea
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.substructure import Monopile, Platform

REFINE = 4
"""Samples of the wave loads for each of the sea's own."""


def check_direction(platform: Platform, sea: Sea) -> None:
    known = [entry.direction_deg for entry in platform.excitation]
    if known and not known[0] - 1e-6 <= math.degrees(sea.direction) <= known[-1] + 1e-6:
        raise InputError(
            f"the floater's wave loads are known for directions from {known[0]:g}° to "
            f"{known[-1]:g}°. Choose 'waves.direction_deg' among them."
        )


def check_current(turbine: Turbine, current: Current | None) -> None:
    if not (current and current.flows):
        return
    if not (turbine.platform or (turbine.monopile and turbine.monopile.strips)):
        raise InputError(f"{turbine.name} does not stand in water. Remove 'current'.")
    if turbine.platform and has_members(turbine) and not turbine.platform.strips:
        raise InputError(
            f"a current acts on the floater's members, whose drag {turbine.name} leaves out. "
            "Import its deck again, or use 'engine: openfast'."
        )


def add_current(model: Any, load: Array, damping: Array) -> None:
    model["own_load"] += load
    model["damping"][SURGE:SUPPORT, SURGE:SUPPORT] += damping


def _on_floater(platform: Platform, sea: Sea) -> Array:
    known, direction = [x.direction_deg for x in platform.excitation], math.degrees(sea.direction)
    loads = np.zeros((6, len(platform.frequencies)), complex)
    for entry, alone in zip(platform.excitation, np.eye(len(known)), strict=True):
        if share := np.interp(direction, known, alone):
            loads += share * (np.array(entry.real) + 1j * np.array(entry.imaginary))
    transfer = [np.interp(sea.frequencies, platform.frequencies, load, right=0) for load in loads]
    return sea.response(transfer, REFINE)


def _on_pile(pile: Monopile, sea: Sea, gravity: float, current: Current | None) -> Array:
    """Morison's equation up to the still water, for a pile that moves little.

    The drag is of waves and current together, less the current's alone, which the model holds.
    """
    strips, depth = pile.strips, pile.water_depth
    assert strips
    number, height = sea.wave_numbers(depth, gravity), np.array(strips.height)[:, None]
    decay = np.exp(number * height) + np.exp(-number * (height + 2 * depth))
    orbit = sea.frequencies * decay / -np.expm1(-2 * number * depth)
    shape = pile.water_density * np.array([strips.per_surge, strips.per_pitch])
    speed = sea.response(orbit, REFINE)
    force, moment = sea.response(
        1j * sea.frequencies * (shape * strips.inertia_volume @ orbit), REFINE
    )
    cosine, sine, none = math.cos(sea.direction), math.sin(sea.direction), 0 * force
    inertia = np.array([cosine * force, sine * force, none, -sine * moment, cosine * moment, none])
    x, y, _ = current.velocity(strips.height, depth).T[..., None] if current else [0 * height] * 3
    return inertia + on_pile(pile, x + cosine * speed, y + sine * speed) - on_pile(pile, x, y)


def wave_record(turbine: Turbine, sea: Sea | None, times: Array, current: Current | None) -> Array:
    """(times, 7): the six loads, and the surface's height. It has no rows in still water."""
    if sea is None or sea.is_still:
        return np.zeros((0, 7))
    if turbine.platform:
        loads = _on_floater(turbine.platform, sea)
    else:
        assert turbine.monopile
        loads = _on_pile(turbine.monopile, sea, turbine.gravity, current)
    even = np.linspace(0, sea.repeat, REFINE * sea.samples, endpoint=False)
    rows = (*loads, sea.response(refine=REFINE))
    return np.column_stack([np.interp(times, even, row, period=sea.repeat) for row in rows])


def radiation_kernels(turbine: Turbine, time_step: float) -> tuple[Any, Array]:
    """Pairs of load and motion, and for each the weights of past velocities, the oldest first.

    Cummins (1962): the kernel is the cosine transform of the radiation damping.
    """
    platform = turbine.platform
    if not (platform and platform.memory and platform.radiation):
        return np.zeros((0, 2), np.int64), np.zeros((0, 1), np.float32)
    frequency = np.linspace(0, platform.frequencies[-1], 600)
    damping = [
        np.interp(frequency, (0, *platform.frequencies), (0, *entry.damping))
        for entry in platform.radiation
    ]
    ago = np.arange(round(platform.memory / time_step), -1, -1) * time_step
    kernels = damping @ np.cos(np.outer(frequency, ago)) * (2 / math.pi * frequency[1] * time_step)
    kernels[:, -1] /= 2
    pairs = [(entry.load, entry.motion) for entry in platform.radiation]
    return np.array(pairs, np.int64), kernels.astype(np.float32)


@kernel
def _convolve(kernels: Array, n: int, history: Array, motion: int, start: int) -> float:
    total, weights, past = np.float32(0), kernels[n], history[motion, start:]
    for lag in range(len(weights)):
        total += weights[lag] * past[lag]
    return float(total)


@kernel
def set_water_loads(
    model: Any, state: Any, waves: Array, pairs: Any, kernels: Array, history: Array
) -> None:
    """Sets `state.afloat`. `history` holds the velocities, after a kernel's length of rest."""
    for i in range(6):
        load = model.own_load[i] + (waves[state.row, i] if len(waves) else 0.0)
        for j in range(6):
            velocity = state.velocity[SURGE + j]
            load -= model.quadratic_damping[i, j] * velocity * abs(velocity)
        state.afloat[i] = load
    if len(pairs):
        for j in range(6):
            history[j, state.row + kernels.shape[1] - 1] = state.velocity[SURGE + j]
        for n in range(len(pairs)):
            state.afloat[pairs[n, 0]] -= _convolve(kernels, n, history, pairs[n, 1], state.row)
