"""Damps the tower's fore-aft swaying with the blades."""

import math

from cosim.api import Sensors
from cosim_controllers.filters.low_pass import LowPass

FORE_AFT_ACCELERATION = 52
"""Its place in the swap array."""


class TowerDamper:
    """Pitches in step with the tower top's velocity, so that the thrust works against it.

    That velocity is the measured acceleration through s/(s + ω)². Above ω this integrates, with
    a lead that makes up for the lags of actuator and thrust; a sensor's bias does not pass.
    """

    def __init__(self, gain: float, corner_hz: float, step: float) -> None:
        corner = math.tau * corner_hz
        self.filter, self.gain = LowPass(corner, step, 1.0), gain / corner
        self.filter(0.0)

    def __call__(self, sensors: Sensors) -> float:
        self.filter(sensors.swap[FORE_AFT_ACCELERATION])
        return self.gain * self.filter.rate
