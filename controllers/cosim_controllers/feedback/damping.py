"""Pitch that damps the support's fore-aft motion: it sheds thrust while that goes downwind."""

import math

from cosim.api import Component, InputError, LowPass, SensorSignals, Turbine
from cosim_controllers.estimation.platform import NODDING_ACCELERATION

BAND = 1.0
"""The damping of the filter that passes the floater's frequency and not the tower's."""
LAG_CORNER = 0.4
"""Of the floater's frequency."""


class TowerVelocity(Component):
    """m/s of the tower top: the measured acceleration through s/(s + ω)².

    Above ω this integrates, with a lead that makes up for the lags of actuator and thrust; a
    sensor's bias does not pass.
    """

    def __init__(self, corner_hz: float, step: float) -> None:
        self.filter = LowPass(math.tau * corner_hz, step, 1.0, start=0.0)

    def __call__(self, sensors: SensorSignals) -> float:
        self.filter(sensors.tower_acceleration)
        return self.filter.rate / self.filter.frequency


class FloatingFeedback(Component):
    """The pitch to add against a floater's pitching.

    A second-order low-pass at the pitch frequency lags there by a quarter turn, so it makes the
    angular velocity out of the measured acceleration, and a sensor's bias cannot accumulate. The
    speed loop answers any added pitch, which advances its effect; a further lag makes up for that.
    """

    def __init__(self, turbine: Turbine, gain: float, step: float) -> None:
        if gain and not turbine.platform:
            raise InputError(f"{turbine.name} does not float. Remove 'floating_feedback'.")
        frequency = turbine.platform.pitch_frequency if turbine.platform else 1.0
        self.gain = gain * 2 * BAND / frequency * math.hypot(1, 1 / LAG_CORNER)
        self.band = LowPass(frequency, step, BAND, start=0.0)
        self.lag = LowPass(LAG_CORNER * frequency, step, start=0.0)

    def __call__(self, sensors: SensorSignals) -> float:
        return self.gain * self.lag(self.band(sensors.record(NODDING_ACCELERATION)))
