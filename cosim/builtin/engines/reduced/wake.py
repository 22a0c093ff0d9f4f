"""The velocity that the wake induces at each blade section.

Its steady value comes from a table, lags by Øye's (1990) dynamic inflow, and is skewed as by Pitt
and Peters (1981). Øye passes part of any change at once, whether pitch, motion or wind made it.
"""

import math
from typing import Any

import numpy as np

from cosim.builtin.mechanics.layout import BLADES, SPAN
from cosim.builtin.mechanics.vectors import Vector, dot, plus, row, scaled, vector
from cosim.core.arrays import Array, kernel
from cosim.core.native.lanes import Lanes, gather_four, lanes_of, total, where
from cosim.physics.turbine.induction import (
    INFLOW_COUNT,
    INFLOW_KNEE,
    PITCH_COUNT,
    PITCH_FIRST,
    PITCH_STEP,
    SKEW_FACTOR,
)
from cosim.physics.wind.sampling import cell

PROMPT_SHARE = 0.6
"""Of a change in induction, the share that passes Øye's first filter at once."""


@kernel
def _whole_wake(model: Any, state: Any) -> tuple[float, Vector]:
    """Its time constant, and the way across the disc in which its induction grows."""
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


@kernel
def _between(table: Array, row: Lanes, late: Lanes, pitch: int) -> tuple[Lanes, Lanes]:
    axial, swirl, next_axial, next_swirl = gather_four(table, row, 2, 0.0, 2 * INFLOW_COUNT * pitch)
    return axial + late * (next_axial - axial), swirl + late * (next_swirl - swirl)


@kernel
def _steady(table: Array, section: Any, flow: Any, pitch: tuple[int, float]) -> tuple[Lanes, Lanes]:
    """m/s against the wind and against the blade's motion."""
    through, passing = flow.free
    inflow = through * section.share / (through * section.share + INFLOW_KNEE * passing)
    position = min(max(INFLOW_COUNT * inflow, 0.0), INFLOW_COUNT - 1.0001)
    row = section.induction_row + np.floor(position)
    late, usual = position - np.floor(position), (through > 0) & (passing > 0)
    low, high = _between(table, row, late, pitch[0]), _between(table, row, late, pitch[0] + 1)
    return (
        where(usual, (low[0] + pitch[1] * (high[0] - low[0])) * through, 0.0),
        where(usual, (low[1] + pitch[1] * (high[1] - low[1])) * passing, 0.0),
    )


@kernel
def _lag(
    steady: Lanes, before: Lanes, lagged: Lanes, induced: Lanes, slow: float, fast: Lanes
) -> tuple[Lanes, Lanes]:
    lagged += PROMPT_SHARE * (steady - before) + slow * (steady - lagged)
    return lagged, induced + fast * (lagged - induced)


@kernel
def induce(model: Any, state: Any, blades: Any, sections: Any, flows: Any, table: Array) -> None:
    """Sets each section's `net` flow from its `free` one. A step of zero gives the steady wake.

    `table` is the turbine's induction, as two columns.
    """
    time_constant, skew = _whole_wake(model, state)
    elapsed = model.time_step / time_constant
    slow, mean = elapsed / (1 + elapsed / 2), 0.0
    for b in range(BLADES):
        blade = blades[b]
        pitch = cell((blade.airfoil_pitch - PITCH_FIRST) / PITCH_STEP, PITCH_COUNT)
        skewing = dot(skew, row(blade.axes, SPAN))
        for n in range(len(sections)):
            section, flow = lanes_of(sections[n]), lanes_of(flows[b, n])
            share, (through, passing) = section.share, flow.free
            steady = lagged = induced = _steady(table, section, flow, pitch)
            if model.time_step > 0 and model.dynamic_inflow:
                fast = elapsed / (0.39 + elapsed / 2 - 0.26 * share * share)
                axial = _lag(steady[0], flow.steady[0], flow.lagged[0], flow.induced[0], slow, fast)
                swirl = _lag(steady[1], flow.steady[1], flow.lagged[1], flow.induced[1], slow, fast)
                lagged, induced = (axial[0], swirl[0]), (axial[1], swirl[1])
            flow.steady, flow.lagged, flow.induced = steady, lagged, induced
            flow.net = through - induced[0] * (1 + share * skewing), passing + induced[1]
            mean += total(section.wake_weight * steady[0] / max(through, 0.1))
    state.mean_induction = mean / BLADES
