"""Damps a floater's pitching with the blades."""

from cosim.api import InputError, Sensors, Turbine
from cosim_controllers.low_pass import LowPass

NODDING_ACCELERATION = 82
"""Its place in the swap array."""
BAND = 1.0
"""The damping of the filter that passes the floater's frequency and not the tower's."""


class FloatingFeedback:
    """Sheds thrust while the nacelle swings downwind, and adds thrust while it swings back.

    A second-order low-pass at the pitch frequency lags there by a quarter turn, so it makes the
    angular velocity out of the measured acceleration, and a sensor's bias cannot accumulate.
    """

    def __init__(self, turbine: Turbine, gain: float, step: float) -> None:
        if not turbine.platform:
            raise InputError(f"{turbine.name} does not float. Remove 'floating_feedback'.")
        frequency = turbine.platform.pitch_frequency
        self.filter, self.gain = LowPass(frequency, step, BAND), gain * 2 * BAND / frequency
        self.filter(0.0)

    def __call__(self, sensors: Sensors) -> float:
        return self.gain * self.filter(sensors.swap[NODDING_ACCELERATION])
