"""The velocity that the wake induces at each blade section.

Its steady value comes from a table, lags by Øye's (1990) dynamic inflow, and is skewed as by Pitt
and Peters (1981). Øye passes part of any change at once, whether pitch, motion or wind made it.
"""

import math
from typing import Any

from cosim.builtin.mechanics.layout import BLADES, SPAN
from cosim.builtin.mechanics.vectors import Vector, dot, plus, row, scaled, vector
from cosim.core.arrays import Array, kernel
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
def _steady(
    table: Array, n: int, pitch: tuple[int, float], share: float, through: float, passing: float
) -> tuple[float, float]:
    """m/s against the wind and against the blade's motion."""
    if not (through > 0 and passing > 0):
        return 0.0, 0.0
    inflow = through * share / (through * share + INFLOW_KNEE * passing)
    (i, di), (j, dj) = cell(INFLOW_COUNT * inflow, INFLOW_COUNT), pitch
    axial = swirl = 0.0
    for jj, by_pitch in ((j, 1 - dj), (j + 1, dj)):
        for ii, weight in ((i, by_pitch * (1 - di)), (i + 1, by_pitch * di)):
            axial += weight * table[n, jj, ii, 0]
            swirl += weight * table[n, jj, ii, 1]
    return axial * through, swirl * passing


@kernel
def induce(model: Any, state: Any, blades: Any, sections: Any, flows: Any, table: Array) -> None:
    """Sets each section's `net` flow from its `free` one. A step of zero gives the steady wake."""
    time_constant, skew = _whole_wake(model, state)
    lags = model.time_step > 0 and model.dynamic_inflow
    elapsed = model.time_step / time_constant
    slow, mean = elapsed / (1 + elapsed / 2), 0.0
    for b in range(BLADES):
        blade = blades[b]
        pitch = cell((blade.pitch - PITCH_FIRST) / PITCH_STEP, PITCH_COUNT)
        skewing = dot(skew, row(blade.axes, SPAN))
        for n in range(len(sections)):
            section, flow = sections[n], flows[b, n]
            share, through, passing = section.share, flow.free[0], flow.free[1]
            steady = _steady(table, n, pitch, share, through, passing)
            fast = elapsed / (0.39 - 0.26 * share * share + elapsed / 2)
            for k in range(2):
                change = steady[k] - flow.steady[k]
                if lags:
                    flow.lagged[k] += PROMPT_SHARE * change + slow * (steady[k] - flow.lagged[k])
                    flow.induced[k] += fast * (flow.lagged[k] - flow.induced[k])
                else:
                    flow.lagged[k] = flow.induced[k] = steady[k]
                flow.steady[k] = steady[k]
            flow.net[0] = through - flow.induced[0] * (1 + share * skewing)
            flow.net[1] = passing + flow.induced[1]
            if section.wake_weight:
                mean += section.wake_weight * steady[0] / max(through, 0.1)
    state.mean_induction = mean / BLADES
