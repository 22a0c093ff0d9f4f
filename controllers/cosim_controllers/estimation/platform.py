"""A floater's motion, from the nacelle's accelerometers."""

import math

from cosim.api import Component, HighPass, LowPass, Notch, SensorSignals, Turbine

NODDING_ACCELERATION = 83
"""Its record in the swap array."""
WAVE_PERIOD, WAVE_BAND = 8.0, 0.7
"""s, and the damping of the notch there. It spans the seas that do the fatigue damage."""
BAND = 1.0
"""The damping of the band-pass at the platform's pitch frequency."""
LAG_CORNER, DRIFT_CORNER = 0.5, 0.08
"""Of that frequency."""


class HubVelocity(Component):
    """m/s downwind, with the waves' part. Zero on a fixed turbine, whose hub hardly moves."""

    def __init__(self, turbine: Turbine, step: float) -> None:
        self.floats = bool(turbine.platform)
        corner = DRIFT_CORNER * turbine.platform.pitch_frequency if turbine.platform else 1.0
        self.filter = LowPass(2 * corner, step, 0.5, start=0.0)

    def __call__(self, sensors: SensorSignals) -> float:
        if not self.floats:
            return 0.0
        self.filter(sensors.tower_acceleration)
        return self.filter.rate / self.filter.frequency


class PitchingRate(Component):
    """The platform's pitch rate in rad/s, without the waves, the tower's mode or a sensor's bias.

    The filters' gain and lag are made up for at the platform's own frequency. There it gives the
    true rate, and that of a quarter of a period before.
    """

    def __init__(self, frequency: float, wave_period: float, step: float) -> None:
        wave, s = math.tau / wave_period, 1j * frequency
        self.drift = HighPass(DRIFT_CORNER * frequency, step, start=0.0)
        self.notch = Notch(wave, step, WAVE_BAND)
        self.band = LowPass(frequency, step, BAND, start=0.0)
        self.lag = LowPass(LAG_CORNER * frequency, step, start=0.0)
        first = s / (s + DRIFT_CORNER * frequency) * frequency / (2 * BAND)
        first *= (s**2 + wave**2) / (s**2 + 2 * WAVE_BAND * wave * s + wave**2)
        second = first * LAG_CORNER / (1j + LAG_CORNER)
        area = (first.conjugate() * second).imag
        self.now_by_first, self.now_by_second = second.imag / area, -first.imag / area
        self.late_by_first, self.late_by_second = second.real / area, -first.real / area

    def __call__(self, sensors: SensorSignals) -> tuple[float, float]:
        first = self.band(self.notch(self.drift(sensors.record(NODDING_ACCELERATION))))
        second = self.lag(first)
        return (
            self.now_by_first * first + self.now_by_second * second,
            self.late_by_first * first + self.late_by_second * second,
        )
