"""Tests of a lidar against the rotor's own estimate of the wind.

Even a healthy lidar misses the rotor's gusts by half their size, so no one limit on the error
would do. Each test looks for one way of failing. Those for a frozen and a late lidar add up
evidence as Page's (1954) cumulative sum does, in seconds' worth of certainty.
"""

import math

import numpy as np

from cosim.api import Array, Component, HighPass, State, clip
from cosim_controllers.estimation.torque_balance import FREQUENCY

BIASED, FROZEN, LATE, SURPRISED, LOST = range(5)
BIAS_TIME, LONG, MEDIUM, SHORT = 40.0, 60.0, 10.0, 3.0
"""s over which the error, and the various mean squares, are taken."""
GUST_TIME = 3.0
"""Times the estimator's time scale. Slower changes are no gusts."""
DELAY = 4.0
"""s by which the lidar is suspected to be late. The test also finds half that, and twice."""
STILLNESS, QUIET, FROZEN_LIMIT = 6.0, 0.007, 12.0
"""How many times smaller a frozen lidar's gusts are; the rotor's gusts that are too small to count,
as a share of the wind; and the evidence that is needed."""
UNSURE = 0.3
"""Of a floater's own speed: as much of it may be left in the rotor's estimate."""
DOUBT, NOISE, LATE_LIMIT = 0.1, 0.01, 26.0
"""The evidence for lateness that each second must bring; an error that tells nothing, as a share of
the wind; and the evidence that is needed."""
STRONGEST = 3.5
"""The most evidence for lateness that a second can bring, so that no one gust decides."""
SIGMAS, SEEN, SMALL, LEAST = 4.0, 3.0, 0.015, 0.13
"""A surprise is an error beyond the sum of: so many times its usual size; so many times the gusts
that the lidar does see, as it may misjudge those; this share of the wind; and so many m/s."""


class LidarHealth(Component):
    """Sets `doubts`, each as a share of its limit. `frequency` is the wind estimator's."""

    doubts: State[Array] = np.zeros(LOST)
    history: State[Array]
    count: State[int] = 0
    bias: State[float] = 0.0
    # Mean squares: of the error, of the error after a delay, and of each side's gusts.
    error: State[float] = 0.0
    delayed_error: State[float] = 0.0
    rotor_gusts: State[float] = 0.0
    recent_rotor_gusts: State[float] = 0.0
    lidar_gusts: State[float] = 0.0
    own_motion: State[float] = 0.0

    def __init__(self, step: float, frequency: float, bias_limit: float) -> None:
        self.dt, self.bias_limit = step, bias_limit
        # A larger rotor feels slower gusts, in which chance passes for a delay for longer.
        self.late_limit = LATE_LIMIT * max(FREQUENCY / frequency, 1.0) ** 2
        self.rotor, self.lidar = (HighPass(frequency / GUST_TIME, step) for _ in range(2))
        self.history = np.zeros(max(round(DELAY / step), 1))

    def _gather(self, test: int, evidence: float) -> None:
        """The ceiling lets a lidar that is well again be cleared in good time."""
        self.doubts[test] = clip(self.doubts[test] + self.dt * evidence, 0.0, 2.0)

    def pause(self) -> None:
        self.rotor.reset()
        self.lidar.reset()

    def __call__(self, rotor: float, lidar: float, direction: float, motion: float) -> None:
        """The two estimates of the wind after the same lag, the yaw error, and the hub's speed."""
        dt, slot = self.dt, self.count % len(self.history)
        gust, seen = self.rotor(rotor), self.lidar(lidar)
        error, delayed = (gust - seen) ** 2, (self.history[slot] - seen) ** 2
        self.history[slot], self.count = gust, self.count + 1
        slowly = max(dt / LONG, 1 / self.count)
        self.error += slowly * (error - self.error)
        self.delayed_error += slowly * (delayed - self.delayed_error)
        self.rotor_gusts += dt / MEDIUM * (gust * gust - self.rotor_gusts)
        self.recent_rotor_gusts += dt / SHORT * (gust * gust - self.recent_rotor_gusts)
        self.lidar_gusts += dt / SHORT * (seen * seen - self.lidar_gusts)
        self.own_motion += dt / MEDIUM * (motion * motion - self.own_motion)
        self.bias += dt / BIAS_TIME * (rotor - lidar - self.bias)

        # The rotor's map is for a wind along its axis.
        skewed = 0.0 if math.isnan(direction) else rotor * (1 - math.cos(direction)) / 2
        self.doubts[BIASED] = abs(self.bias) / (self.bias_limit + skewed)
        lively = STILLNESS**2 * self.lidar_gusts + (QUIET * rotor) ** 2
        lively += UNSURE**2 * self.own_motion
        # After a gust, both are still.
        moving = min(self.rotor_gusts, STILLNESS * self.recent_rotor_gusts)
        self._gather(FROZEN, (moving - lively) / (moving + lively) / FROZEN_LIMIT)
        scale = self.error + self.delayed_error + (NOISE * rotor) ** 2
        self._gather(LATE, (min((error - delayed) / scale, STRONGEST) - DOUBT) / self.late_limit)
        usual = SIGMAS * math.sqrt(self.error) + SEEN * math.sqrt(self.lidar_gusts)
        self.doubts[SURPRISED] = math.sqrt(error) / (usual + SMALL * rotor + LEAST)
