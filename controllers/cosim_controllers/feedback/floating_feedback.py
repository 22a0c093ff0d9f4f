"""Damps a floater's pitching with the blades."""

import math

from cosim.api import InputError, Sensors, Turbine
from cosim_controllers.filters.low_pass import LowPass

NODDING_ACCELERATION = 82
"""Its place in the swap array."""
BAND = 1.0
"""The damping of the filter that passes the floater's frequency and not the tower's."""
LAG_CORNER = 0.4
"""Of the floater's frequency."""


class FloatingFeedback:
    """Sheds thrust while the nacelle swings downwind, and adds thrust while it swings back.

    A second-order low-pass at the pitch frequency lags there by a quarter turn, so it makes the
    angular velocity out of the measured acceleration, and a sensor's bias cannot accumulate. The
    speed loop answers any added pitch, which advances its effect; a further lag makes up for that.
    """

    def __init__(self, turbine: Turbine, gain: float, step: float) -> None:
        if not turbine.platform:
            raise InputError(f"{turbine.name} does not float. Remove 'floating_feedback'.")
        frequency = turbine.platform.pitch_frequency
        self.band, self.lag = LowPass(frequency, step, BAND), LowPass(LAG_CORNER * frequency, step)
        self.gain = gain * 2 * BAND / frequency * math.hypot(1, 1 / LAG_CORNER)
        self.lag(self.band(0.0))

    def __call__(self, sensors: Sensors) -> float:
        return self.gain * self.lag(self.band(sensors.swap[NODDING_ACCELERATION]))
