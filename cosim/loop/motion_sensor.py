"""A real motion sensor: it samples at its own rate, imperfectly, and its samples arrive late."""

from collections import deque

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.motion.pose import MotionSample, Pose, rotation_of, turn_by
from cosim.physics.motion.settings import Bias, MotionSensorSettings, Noise


def _in_si(given: Noise | Bias) -> Array:
    """(5, 3): position, velocity, acceleration, angle and rate."""
    angles = np.radians([given.angle_deg, given.rate_deg_s])
    rows = [given.position, given.velocity, given.acceleration, *angles]
    return np.array([np.broadcast_to(row, 3) for row in rows])


class SimulatedSensor:
    def __init__(self, settings: MotionSensorSettings, random: np.random.Generator) -> None:
        self.settings, self.random = settings, random
        self.noise, self.bias = _in_si(settings.noise), _in_si(settings.bias)
        self.mounting = rotation_of(*settings.mounting_deg)
        self.count, self.next_time = 0, 0.0
        self.under_way: deque[tuple[float, MotionSample]] = deque()

    def sample(self, pose: Pose, acceleration: Array) -> None:
        """Takes the true motion of the sensor's place, at `next_time`."""
        settings, time = self.settings, self.next_time
        errors = self.bias + self.noise * self.random.standard_normal((5, 3))
        rotation = pose.rotation @ self.mounting
        believed = rotation @ turn_by(errors[3])
        reported = Pose(
            pose.position + errors[0],
            believed,
            pose.velocity + errors[1],
            believed @ (pose.angular_velocity @ rotation + errors[4]),
        )
        sample = MotionSample(time + settings.clock_offset, reported, acceleration + errors[2])
        self.under_way.append((time + settings.latency, sample))
        self.count += 1
        self.next_time = self.count / settings.rate_hz

    def arrived(self, time: float) -> tuple[MotionSample, ...]:
        """The samples that have reached the software since the last call."""
        samples, under_way = [], self.under_way
        while under_way and under_way[0][0] <= time + 1e-9:
            samples.append(under_way.popleft()[1])
        return tuple(samples)
