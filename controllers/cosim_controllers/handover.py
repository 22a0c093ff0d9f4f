"""Two ways to add feedforward to a controller library that has no input for it."""

import math
from typing import Any

from cosim.api import Demand
from cosim_controllers.discon import Discon
from cosim_controllers.lookup import Lookup
from cosim_controllers.rosco_input import RoscoInput

_MEASURED_PITCH = 3, 32, 33
_GENERATOR_SPEED = 19
DRAIN_TIME = 2.0
"""s in which an offset goes once the library is down to fine pitch and cannot take it over."""


class PitchOffset:
    """For any library: adds the feedforward to its demand, and hides that from its sensors.

    The offset leaks away, and the library's own integrator takes it over.
    """

    def __init__(self, library: Discon, step: float, leak_time: float, fine_pitch: float) -> None:
        self.library, self.step, self.leak_time, self.fine = library, step, leak_time, fine_pitch
        self.offset, self.leak = 0.0, leak_time

    def __call__(self, swap: Any, rate: float) -> Demand:
        self.offset = offset = self.offset + self.step * (rate - self.offset / self.leak)
        if not offset:
            return self.library(swap)
        for record in _MEASURED_PITCH:
            swap[record] -= offset
        (one, two, three), torque = self.library(swap)
        for record in _MEASURED_PITCH:
            swap[record] += offset
        headroom = (one + two + three) / 3 - self.fine
        self.leak = self.leak_time if headroom > 1e-3 else min(DRAIN_TIME, self.leak_time)
        self.offset = offset = max(offset, min(-headroom, 0.0))
        return (one + offset, two + offset, three + offset), torque


class SpeedInjection:
    """For ROSCO: shifts the generator speed that it measures, so that its own PI does the move.

    A filtered shift δ moves the pitch by Kp·δ + ∫Ki·δ, which is solved for δ. The feedforward
    then sits in ROSCO's integrator: its limits, peak shaving, actuator, gain schedule and wind
    estimator all see the true pitch. The shift's effect on the torque law is divided out.
    """

    SHORTEST_LAG = 0.5
    """s. Where Kp/Ki is below this the PI has no safe inverse, and an offset makes up the rest."""

    def __init__(self, remainder: PitchOffset, parameters: RoscoInput, step: float) -> None:
        self.remainder, self.step = remainder, step
        angles, proportional, integral = parameters.pitch_gains()
        self.proportional, self.integral = Lookup(angles, proportional), Lookup(angles, integral)
        self.corner, self.damping = parameters.speed_filter()
        self.power = parameters.constant_power()
        self.wanted = self.seen = self.seen_rate = self.sent = self.proportional_part = 0.0
        self.speed = math.nan

    def _filter(self, shift: float) -> None:
        """Follows the shift through ROSCO's low-pass, by the trapezoidal rule as ROSCO does."""
        half, mean = self.corner * self.step / 2, (shift + self.sent) / 2
        if self.damping is None:
            self.seen += 2 * half * (mean - self.seen) / (1 + half)
        else:
            pull = self.seen_rate + half * (mean - self.seen)
            mean_rate = pull / (1 + 2 * self.damping * half + half * half)
            self.seen += 2 * half * mean_rate
            self.seen_rate = 2 * mean_rate - self.seen_rate
        self.sent = shift

    def __call__(self, swap: Any, rate: float) -> Demand:
        speed, step = swap[_GENERATOR_SPEED], self.step
        lag = (1 if self.damping is None else 2 * self.damping) / self.corner
        self.speed = (
            speed if math.isnan(self.speed) else self.speed + step / lag * (speed - self.speed)
        )
        if not (rate or self.wanted):
            return self.remainder(swap, 0.0)

        proportional, integral = self.proportional(swap[3]), self.integral(swap[3])
        change = (rate / integral - self.wanted) / max(proportional / integral, self.SHORTEST_LAG)
        self.wanted += step * change
        shift = self.wanted + lag * change
        self._filter(shift)
        before, self.proportional_part = self.proportional_part, proportional * self.seen
        achieved = (self.proportional_part - before) / step + integral * self.seen

        swap[_GENERATOR_SPEED] = speed + shift
        pitch, torque = self.remainder(swap, rate - achieved)
        swap[_GENERATOR_SPEED] = speed
        if self.power:
            # Only a torque on the constant-power curve has felt the shift; fade out below it.
            share = torque * (self.speed + self.seen) / self.power
            torque *= 1 + min(max((share - 0.8) / 0.1, 0.0), 1.0) * self.seen / self.speed
        return pitch, torque
