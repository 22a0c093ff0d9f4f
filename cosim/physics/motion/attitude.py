"""How a real sensor comes by its orientation (Matavar 2024; the filter is Mahony's, 2008).

An inclinometer takes whatever force it feels for the vertical, so a level acceleration a shows
as a tilt of a/g. It cannot see a turn about the vertical. A gyro sees every turn at once, but its
errors add up. The filter follows the gyro, and is drawn slowly toward the inclinometer.
"""

import math

import numpy as np

from cosim.core.arrays import Array, compiled
from cosim.physics.motion.accelerometer import GRAVITY
from cosim.physics.motion.pose import angles_of, rotations_of, turn_by
from cosim.physics.motion.settings import Attitude


@compiled
def _follow(
    rotation: Array, rates: Array, up: Array, step: float, pull: float, error: Array, learnt: Array
) -> Array:
    """The orientations that the sensor believes, given the true ones and the gyro's errors.

    `up` is the inclinometer's vertical in the sensor's axes. `error` turns the true orientation
    into the believed one, and `learnt` is the gyro's bias as found so far; both change in place.
    """
    believed, turn = np.zeros(rotation.shape), np.zeros(3)
    for n in range(len(rotation)):
        for i in range(9):
            for k in range(3):
                believed[n, i // 3, i % 3] += error[i // 3, k] * rotation[n, k, i % 3]
        turn[:] = 0.0
        for i in range(3):
            j, k = (i + 1) % 3, (i + 2) % 3
            miss = up[n, j] * believed[n, 2, k] - up[n, k] * believed[n, 2, j]
            learnt[i] -= step * pull**2 * miss
            for axis in range(3):
                turn[axis] += (
                    step
                    * believed[n, axis, i]
                    * (rates[n, i] - learnt[i] + math.sqrt(2) * pull * miss)
                )
        further, before = turn_by(turn), error.copy()
        for i in range(3):
            for j in range(3):
                error[i, j] = 0.0
                for k in range(3):
                    error[i, j] += further[i, k] * before[k, j]
    return believed


class AttitudeFilter:
    """Takes samples that are `step` s apart, any number at a time. It starts with no error."""

    def __init__(self, settings: Attitude, step: float, random: np.random.Generator) -> None:
        self.settings, self.step, self.random = settings, step, random
        self.white = math.radians(settings.random_walk_deg) / math.sqrt(3600 * step)
        self.drift = math.radians(settings.drift_deg_h) / 3600
        self.kept = math.exp(-step / settings.drift_time)
        self.wander = self.kept * self.drift * random.standard_normal((1, 3))
        self.error, self.learnt = np.eye(3), np.zeros(3)
        self.heading: float | None = None

    def _gyro_errors(self, count: int) -> Array:
        from scipy.signal import lfilter

        white, steps = self.random.standard_normal((count, 2, 3)).transpose(1, 0, 2)
        gain = self.drift * math.sqrt(1 - self.kept**2)
        bias, self.wander = lfilter([gain], [1, -self.kept], steps, axis=0, zi=self.wander)
        return self.white * white + bias

    def __call__(
        self, rotation: Array, askew: Array, acceleration: Array, rates: Array
    ) -> tuple[Array, Array]:
        """The believed orientations, and the errors of the rates with the gyro's own added.

        `askew` is the true `rotation` with the inclinometer's noise and bias.
        """
        if not len(rotation):
            return rotation, rates
        settings, rates = self.settings, rates + self._gyro_errors(len(rotation))
        up = np.einsum("ni,nij->nj", acceleration + np.array([0, 0, GRAVITY]), askew)
        if settings.source == "inclinometer":
            if self.heading is None:
                self.heading = float(angles_of(rotation[0])[2])
            x, y, z = up.T
            angles = np.arctan2(y, z), np.arctan2(-x, np.hypot(y, z)), np.full(len(x), self.heading)
            return rotations_of(np.transpose(angles)), rates
        pull = (settings.source == "filter") / max(settings.time_constant, 2 * self.step)
        rotation, rates, up = map(np.ascontiguousarray, (rotation, rates, up / GRAVITY))
        return _follow(rotation, rates, up, self.step, pull, self.error, self.learnt), rates
