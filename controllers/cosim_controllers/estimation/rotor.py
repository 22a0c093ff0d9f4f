"""The controllers' model of the rotor: its map, and one lag for the wake."""

from typing import Any

import numpy as np

from cosim.api import Memory, Turbine, kernel
from cosim_controllers.filters.limits import clip

WAKE_SHARE = 0.66
"""Of Øye's (1990) first time constant: the mean lag of his two filters together."""
SLOWEST = 0.1
"""Of the rated speed. A slower rotor is off the map."""


def new_rotor(turbine: Turbine) -> Any:
    """`load` sets its `torque`, `thrust`, `induced`, `torque_per_wind` and `wake_rate`."""
    tables, air = turbine.rotor_map, turbine.aerodynamics
    layers = "torque", "thrust", "induced", "torque_per_wind", "thrust_per_wind"
    return Memory(
        table=np.stack([getattr(tables, name) for name in layers], axis=-1),
        first=np.array([tables.wind_speed[0], tables.pitch[0]]),
        spacing=np.array([np.diff(tables.wind_speed)[0], np.diff(tables.pitch)[0]]),
        values=np.zeros(len(layers)),
        rated_speed=turbine.rated_speed,
        radius=turbine.rotor.radius,
        lags=air.dynamic_inflow,
        time_constant=air.inflow_time_constant or 0.0,
        **dict.fromkeys(("torque", "thrust", "induced", "torque_per_wind", "wake_rate"), 0.0),
    )


@kernel
def load(rotor: Any, wind: float, speed: float, pitch: float, wake: float) -> None:
    """`wake` is the induced velocity of the moment, which tends to `induced` at `wake_rate`."""
    table, values, scale = rotor.table, rotor.values, max(speed / rotor.rated_speed, SLOWEST)
    row = clip((wind / scale - rotor.first[0]) / rotor.spacing[0], 0.0, table.shape[0] - 1.001)
    column = clip((pitch - rotor.first[1]) / rotor.spacing[1], 0.0, table.shape[1] - 1.001)
    i, j = max(int(row), 0), max(int(column), 0)
    for n in range(len(values)):
        low = table[i, j, n] + (row - i) * (table[i + 1, j, n] - table[i, j, n])
        high = table[i, j + 1, n] + (row - i) * (table[i + 1, j + 1, n] - table[i, j + 1, n])
        values[n] = scale * (low + (column - j) * (high - low))
    rotor.induced, rotor.torque_per_wind = values[2], values[3]
    unsettled = rotor.induced - wake if rotor.lags else 0.0
    rotor.torque = scale * values[0] + values[3] * unsettled
    rotor.thrust = scale * values[1] + values[4] * unsettled
    wind = max(wind, 1.0)
    slowing = 1 - 1.3 * min(rotor.induced / wind, 0.5)
    lag = rotor.time_constant or 1.1 / slowing * rotor.radius / wind
    rotor.wake_rate = 1 / (WAKE_SHARE * lag)
