"""The lidar's pose as its software can know it: from the motion sensor's samples alone."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from cosim.core.arrays import Array, Flags
from cosim.physics.motion.pose import MotionSample, MotionSeries, Pose, rotation_of, turn_by
from cosim.physics.motion.settings import (
    NOTHING,
    Interpolation,
    MotionSensorSettings,
    Noise,
    Vector,
)

SAME_TIME = 1e-6
"""s within which a sample counts as taken at a given time."""


@dataclass(frozen=True)
class MotionSensor:
    """What its installer knows of a motion sensor: not its bias, and not its clock's offset."""

    interval: float = 0.0
    """s between samples; zero for the ideal sensor, which gives one with each shot."""
    latency: float = 0.0
    lever_arm: Vector = NOTHING
    mounting_deg: Vector = NOTHING
    noise: Noise = field(default_factory=Noise)
    interpolation: Interpolation = field(default_factory=Interpolation)

    @classmethod
    def of(cls, given: MotionSensorSettings | None) -> "MotionSensor":
        if given is None:
            return cls()
        installed = given.lever_arm, given.mounting_deg, given.noise, given.interpolation
        return cls(1 / given.rate_hz, given.latency, *installed)

    @cached_property
    def mounting(self) -> Array:
        """(3, 3) from the sensor's axes to the lidar's."""
        return rotation_of(*self.mounting_deg)

    def to_lidar(self, pose: Pose) -> Pose:
        """The lidar's pose from the sensor's (Matavar 2024, eqs. 3.5-3.9)."""
        if self.mounting_deg != NOTHING:
            pose = pose._replace(rotation=pose.rotation @ self.mounting.T)
        return pose if self.lever_arm == NOTHING else pose.at(np.array(self.lever_arm))


def stretches(time: Array, methods: Interpolation) -> list[slice]:
    """The runs of samples that have no gap within them."""
    steps = np.diff(time)
    longest = methods.longest_gap(float(np.median(steps))) if len(steps) else 0.0
    starts = [0, *(np.flatnonzero(steps > longest + SAME_TIME) + 1).tolist()]
    return list(map(slice, starts, [*starts[1:], len(time)])) if len(time) else []


class Bearings(NamedTuple):
    """What a wind vane and a compass beside the lidar read: degrees from north, or NaN."""

    time: Array
    vane: Array
    """From which the wind comes."""
    compass: Array
    """Of the lidar's x axis."""


class MotionTrack:
    """The lidar's pose at any time within a series of samples."""

    def __init__(
        self, sensor: MotionSensor, series: MotionSeries, bearings: Bearings | None = None
    ) -> None:
        self._sensor, self._series = sensor, series
        self.bearings = bearings
        """Where a record has them."""
        self.time = series.time
        """The samples' stamps."""

    def at(self, times: ArrayLike) -> tuple[Pose, Flags]:
        """The poses, and which are known. In a gap or beyond the samples, all is zero or level."""
        pose, known = self.of_sensor(times)
        return self._sensor.to_lidar(pose), known

    def sampled(self) -> Pose:
        """The poses at `time`, which need no interpolation."""
        return self._sensor.to_lidar(self._series.pose)

    def covers(self, times: Array) -> Flags:
        """Which times `at` would know."""
        parts = stretches(self.time, self._sensor.interpolation)
        edges = [self.time[[x.start, x.stop - 1]] + (-SAME_TIME, SAME_TIME) for x in parts]
        return np.searchsorted(np.ravel(edges), times) % 2 == 1

    def standard_errors(self, times: ArrayLike) -> Array:
        """(times, 3, axes) of the sensor's position, velocity and acceleration, by its `fit`.

        They are NaN where nothing is fitted. Memory grows as times by knots, so ask for few.
        """
        from cosim.physics.motion.interpolation import fit

        wanted, methods = np.array(times, float, ndmin=1), self._sensor.interpolation
        errors = np.full((len(wanted), 3, 3), np.nan)
        for rows in stretches(self.time, methods) if methods.translation == "fit" else ():
            part = self._series.select(rows)
            inside = (wanted >= part.time[0]) & (wanted < part.time[-1])
            if inside.any():
                curve = fit(part, methods.knot_spacing, self._sensor.noise)
                for derivative in range(3):
                    errors[inside, derivative] = curve.standard_errors(wanted[inside], derivative)
        return errors

    def of_sensor(self, times: ArrayLike) -> tuple[Pose, Flags]:
        """As `at`, for the sensor itself."""
        from cosim.physics.motion.interpolation import interpolate

        wanted, sensor = np.array(times, float, ndmin=1), self._sensor
        count = len(wanted)
        if not sensor.interval and len(self.time):  # the ideal sensor has sampled each shot
            nearest = np.minimum(np.searchsorted(self.time, wanted - SAME_TIME), len(self.time) - 1)
            if (np.abs(self.time[nearest] - wanted) <= SAME_TIME).all():
                return self._series.select(nearest).pose, np.ones(count, bool)
        position, velocity, rate = np.zeros((3, count, 3))
        pose = Pose(position, np.tile(sensor.mounting, (count, 1, 1)), velocity, rate)
        known = np.zeros(count, bool)
        for rows in stretches(self.time, sensor.interpolation):
            part = self._series.select(rows)
            inside = (wanted >= part.time[0] - SAME_TIME) & (wanted <= part.time[-1] + SAME_TIME)
            if inside.any():
                found = part.pose
                if len(part.time) > 1:
                    found = interpolate(part, wanted[inside], sensor.interpolation, sensor.noise)
                for whole, values in zip(pose, found, strict=True):
                    whole[inside] = values
                known |= inside
        return pose, known


class MotionFollower:
    """The lidar's pose at the time of each shot, from the samples that have arrived by then."""

    def __init__(self, sensor: MotionSensor) -> None:
        self._sensor, methods = sensor, sensor.interpolation
        self._gap = methods.longest_gap(sensor.interval)
        self._fits = methods.translation == "fit"
        self._memory = 2 * methods.knot_spacing if self._fits else 3 * self._gap
        self._samples: deque[MotionSample] = deque()

    def __call__(self, time: float, arrived: Iterable[MotionSample]) -> Pose | None:
        """None while the samples are too old to tell."""
        samples, sensor = self._samples, self._sensor
        samples.extend(arrived)
        if not samples:
            return None
        newest = samples[-1]
        while samples[0].time < min(time, newest.time) - self._memory:
            samples.popleft()
        age = time - newest.time
        if abs(age) <= SAME_TIME and (not self._fits or newest.acceleration is None):
            return sensor.to_lidar(newest.pose)
        if age > sensor.latency + self._gap:
            return None
        if age < -SAME_TIME:
            poses, known = MotionTrack(sensor, MotionSeries.of(samples)).at(time)
            return Pose(*(each[0] for each in poses)) if known[0] else None
        return sensor.to_lidar(_carried_on(self._smoothed() if self._fits else newest, age))

    def _smoothed(self) -> MotionSample:
        from cosim.physics.motion.interpolation import fit

        series, newest, sensor = MotionSeries.of(self._samples), self._samples[-1], self._sensor
        series = series.select(stretches(series.time, sensor.interpolation)[-1])
        if len(series.time) < 2:
            return newest
        curve = fit(series, sensor.interpolation.knot_spacing, sensor.noise)
        position, velocity, acceleration = curve.values[-1]
        pose = newest.pose._replace(position=position, velocity=velocity)
        return MotionSample(newest.time, pose, acceleration)


def _carried_on(sample: MotionSample, age: float) -> Pose:
    """The pose `age` seconds later, at constant acceleration and angular velocity."""
    position, rotation, velocity, rate = sample.pose
    later = velocity if sample.acceleration is None else velocity + age * sample.acceleration
    return Pose(
        position + age / 2 * (velocity + later), turn_by(age * rate) @ rotation, later, rate
    )
