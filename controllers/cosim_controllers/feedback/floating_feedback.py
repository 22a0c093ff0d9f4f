"""Damps a floater's pitching with the blades."""

import math
from typing import Any

import numpy as np

from cosim.api import InputError, Memory, Turbine, kernel
from cosim_controllers.filters.low_pass import LowPass, low_pass

NODDING_ACCELERATION = 82
"""Its place in the swap array."""
BAND = 1.0
"""The damping of the filter that passes the floater's frequency and not the tower's."""
LAG_CORNER = 0.4
"""Of the floater's frequency."""


def new_floating_feedback(turbine: Turbine, gain: float, step: float) -> Memory:
    if gain and not turbine.platform:
        raise InputError(f"{turbine.name} does not float. Remove 'floating_feedback'.")
    frequency = turbine.platform.pitch_frequency if turbine.platform else 1.0
    return Memory(
        gain=gain * 2 * BAND / frequency * math.hypot(1, 1 / LAG_CORNER),
        band=LowPass(frequency, step, BAND, start=0.0).memory(),
        lag=LowPass(LAG_CORNER * frequency, step, start=0.0).memory(),
    )


@kernel
def floating_damping(state: Any, sensors: Any) -> float:
    """The pitch to add: it sheds thrust while the nacelle swings downwind, and not on its return.

    A second-order low-pass at the pitch frequency lags there by a quarter turn, so it makes the
    angular velocity out of the measured acceleration, and a sensor's bias cannot accumulate. The
    speed loop answers any added pitch, which advances its effect; a further lag makes up for that.
    """
    nodding = np.float64(sensors.swap[NODDING_ACCELERATION])
    return state.gain * low_pass(state.lag, low_pass(state.band, nodding))
