"""Reads the lidar's forecast a few times a second, since each reading is costly."""

import math
from typing import Any

import numpy as np

from cosim.api import Memory, kernel

INTERVAL = 0.2
"""s between readings."""
POINTS = 7
"""At which a window is read."""


def new_outlook(step: float, ahead: float, window: float = 0.0) -> Any:
    """The mean wind in a Hann window of that width, centred so many seconds ahead."""
    every = max(round(INTERVAL / step), 1)
    places = np.linspace(-0.5, 0.5, POINTS + 2)[1:-1] if window else np.zeros(1)
    weights = np.cos(np.pi * places) ** 2
    return Memory(
        times=ahead + window * places + (every - 1) * step / 2,
        weights=weights / weights.sum(),
        every=every,
        calls=0,
        wind=math.nan,
    )


@kernel
def look_out(outlook: Any, signals: Any) -> float:
    """NaN without an estimate. Past the horizon, the last wind that is known is taken to last."""
    known = signals.preview.rews
    if math.isnan(known):
        outlook.calls, outlook.wind = 0, math.nan
        return math.nan
    if outlook.calls % outlook.every == 0:
        outlook.wind = 0.0
        for n in range(len(outlook.times)):
            value = signals.preview.rews_at(signals.sensors.time + outlook.times[n])
            known = known if math.isnan(value) else value
            outlook.wind += outlook.weights[n] * known
    outlook.calls += 1
    return outlook.wind
