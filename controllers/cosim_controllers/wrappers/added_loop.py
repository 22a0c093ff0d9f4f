"""A second PI loop on the speed, around a feedback whose own gains cannot be reached."""

import math

from cosim.api import (
    ByWind,
    Component,
    GainSchedule,
    Inner,
    LowPass,
    Notch,
    SensorSignals,
    Signals,
    Turbine,
    at_wind,
)
from cosim_controllers.feedback.speed_gains import (
    SCHEDULE_RATE,
    pole_placement,
    sensitivities,
    usual_frequency,
)

DAMPING = 0.7
NOTCH_SHARE, NOTCH_DAMPING, NOTCH_GAIN = 0.5, 0.5, 0.3
"""A wide notch at half the tower's frequency. Between that and the tower's own, where the two loops
together would set rotor and tower swinging, it gives less gain and a lead in phase."""
FILTER = 2.5
"""Of the low-pass on the speed, in rated speeds: below 3P, and far below the drivetrain's mode."""


class AddedLoop(Component):
    def __init__(self, turbine: Turbine, step: float, strength: ByWind) -> None:
        kp, reset_rate = pole_placement(turbine, usual_frequency(turbine), DAMPING)
        self.kp = GainSchedule(kp.x, kp.y * at_wind(strength, sensitivities(turbine)[1]))
        self.reset_rate = reset_rate.y[0]
        self.speed = LowPass(FILTER * turbine.rated_speed, step, DAMPING)
        self.notch = Notch(
            NOTCH_SHARE * turbine.tower_mode.frequency, step, NOTCH_DAMPING, NOTCH_GAIN
        )
        self.pitch = LowPass(SCHEDULE_RATE, step)
        self.ratio, self.rated_speed = turbine.drivetrain.gear_ratio, turbine.rated_speed
        self.fine = math.radians(turbine.rating.fine_pitch_deg)

    def follow(self, sensors: SensorSignals, look_ahead: float) -> float:
        """The rotor's speed so many seconds on, if its acceleration lasts."""
        self.pitch(sensors.collective_pitch)
        speed = self.speed(self.notch(sensors.generator_speed / self.ratio))
        return speed + look_ahead * self.speed.frequency * self.speed.rate

    def __call__(self, error: float, signals: Signals, inner: Inner) -> float:
        """Calls `inner`, whose integrator takes the integral part. Gives the pitch that it adds."""
        added = error * self.kp(self.pitch.value)
        before = signals.preview.pitch_rate
        signals.preview.pitch_rate += self.reset_rate * added
        inner(signals)
        signals.preview.pitch_rate = before
        added = max(added, min(self.fine - signals.demand.collective_pitch, 0.0))
        signals.demand.add_pitch(added)
        return added
