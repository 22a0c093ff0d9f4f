"""The accelerations of one step, by Newmark's method.

A slow coordinate gets β = 1/12, which keeps its period true; a fast one 1/4, which is stable.
Stiffness and damping are implicit. The blades touch only the rotor as a whole, so they are
eliminated first, and a small system in the free rigid coordinates remains.
"""

from typing import Any

import numpy as np

from cosim.builtin.mechanics.layout import BLADE_MODES, RIGID, SIZE, SUPPORT, SURGE
from cosim.core.arrays import kernel

LARGEST_TURN = 0.7
"""rad in a step of a slow coordinate: well short of the unstable 2.45, as blades couple in too."""


def set_time_step(model: Any, time_step: float) -> None:
    free, squares = np.flatnonzero(model["free"]), np.zeros(SIZE)
    squares[free] = np.linalg.inv(model["mass"][np.ix_(free, free)]).diagonal()
    slow = squares * model["stiffness"].diagonal() * time_step**2 < LARGEST_TURN**2
    model["by_position"] = by_position = np.where(slow, 1 / 12, 1 / 4) * time_step**2
    matrix = model["mass"] + time_step / 2 * model["damping"] + model["stiffness"] * by_position
    model["time_step"], model["matrix"] = time_step, matrix[:RIGID, :RIGID]
    moving = np.flatnonzero(model["free"][:RIGID])
    model["moving_count"], model["moving"][: len(moving)] = len(moving), moving
    bending = np.flatnonzero(model["free"][RIGID : RIGID + BLADE_MODES])
    block = np.ix_(bending, bending)
    model["blade_inverse"][block] = np.linalg.inv(matrix[RIGID:, RIGID:][block])


@kernel
def _unbalanced(model: Any, state: Any, i: int, first: int, end: int) -> float:
    load = state.force[i]
    for j in range(first, end):
        load -= model.damping[i, j] * state.velocity[j] + model.stiffness[i, j] * state.position[j]
    return load


@kernel
def accelerate(model: Any, state: Any) -> None:
    """Solves for the accelerations, and moves the state from its prediction to the result."""
    matrix, carried, new, rigid = state.matrix, state.carried, state.acceleration, state.rigid
    by_position, by_velocity = model.by_position, model.time_step / 2
    for i in range(SIZE):
        state.position[i] -= by_position[i] * new[i]
        state.velocity[i] -= by_velocity * new[i]
        new[i] = 0.0
    for first in range(RIGID, SIZE, BLADE_MODES):
        for k in range(BLADE_MODES):
            load = _unbalanced(model, state, first + k, first, first + BLADE_MODES)
            state.residual[first + k] = load
            for m in range(BLADE_MODES):
                new[first + m] += model.blade_inverse[m, k] * load

    count = model.moving_count
    for a in range(count):
        i = model.moving[a]
        load = _unbalanced(model, state, i, 0, RIGID)
        load += state.afloat[i - SURGE] if SURGE <= i < SUPPORT else 0.0
        state.residual[i] = load
        for first in range(0, SIZE - RIGID, BLADE_MODES):
            for k in range(BLADE_MODES):
                load -= state.coupling[i, first + k] * new[RIGID + first + k]
                share = 0.0
                for m in range(BLADE_MODES):
                    share += model.blade_inverse[k, m] * state.coupling[i, first + m]
                carried[a, first + k] = share
        rigid[a] = load
        for b in range(count):
            entry = model.matrix[i, model.moving[b]]
            for k in range(SIZE - RIGID):
                entry -= carried[a, k] * state.coupling[model.moving[b], k]
            matrix[a, b] = entry

    for pivot in range(count - 1, 0, -1):
        for a in range(pivot):
            factor = matrix[a, pivot] / matrix[pivot, pivot]
            for b in range(pivot):
                matrix[a, b] -= factor * matrix[pivot, b]
            rigid[a] -= factor * rigid[pivot]
    for a in range(count):
        for b in range(a):
            rigid[a] -= matrix[a, b] * rigid[b]
        rigid[a] /= matrix[a, a]
        new[model.moving[a]] = rigid[a]
        for k in range(SIZE - RIGID):
            new[RIGID + k] -= carried[a, k] * rigid[a]
    for i in range(SIZE):
        state.position[i] += by_position[i] * new[i]
        state.velocity[i] += by_velocity * new[i]
