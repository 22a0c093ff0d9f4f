"""The lidar chain: device, physical stages, corrections and processor.

Axes are the earth's unless a docstring says otherwise: x downwind, z up, the origin at the foot
of the tower. A line-of-sight speed is positive toward the lidar.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from cosim.arrays import Array, Flags
from cosim.contract.plugin import Hardware, Plugin
from cosim.turbine.definition import Turbine


@dataclass(frozen=True, eq=False)
class Lidar:
    """A lidar's geometry and timing, in nacelle axes. It fires its beams in turn."""

    position: Array
    """(3,) m from the tower top."""
    directions: Array
    """(beams, 3) unit vectors, outward."""
    ranges: Array
    """(beams, gates) m along each beam."""
    shot_interval: float
    """s from one beam to the next."""
    probe_offsets: Array
    """(gates, points) m along the beam from a gate's centre, where the wind is sampled."""
    probe_weights: Array
    """(gates, points) the range weighting at those points; each row sums to 1."""
    noise: float = 0.0
    """m/s, the standard deviation of white noise on each line-of-sight speed."""

    @property
    def beams(self) -> int:
        return self.ranges.shape[0]

    @property
    def gates(self) -> int:
        return self.ranges.shape[1]

    @property
    def scan_time(self) -> float:
        return self.beams * self.shot_interval

    @cached_property
    def gate_positions(self) -> Array:
        """(beams, gates, 3) m from the tower top."""
        return self.position + self.ranges[:, :, None] * self.directions[:, None, :]


def rotation_of(roll: float, pitch: float, yaw: float) -> Array:
    """From a body's axes to the earth's, for yaw, then pitch, then roll, in degrees."""
    roll, pitch, yaw = map(math.radians, (roll, pitch, yaw))
    cr, cp, cy, sr, sp, sy = (f(x) for f in (math.cos, math.sin) for x in (roll, pitch, yaw))
    return np.array(
        [
            [cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr],
            [sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr],
            [-sp, cp * sr, cp * cr],
        ]
    )


class Pose(NamedTuple):
    """Where a point of a rigid body is, and how it moves."""

    position: Array
    rotation: Array
    """(3, 3) from the body's axes to the earth's."""
    velocity: Array
    angular_velocity: Array

    def at(self, lever: Array) -> "Pose":
        """The pose of another point of the body, at `lever` in the body's axes."""
        arm = self.rotation.dot(lever)
        x, y, z = arm.tolist()
        p, q, r = self.angular_velocity.tolist()
        swing = np.array((q * z - r * y, r * x - p * z, p * y - q * x))
        return Pose(
            self.position + arm, self.rotation, self.velocity + swing, self.angular_velocity
        )


class MachineState(NamedTuple):
    """The truth about the machine that carries the lidar."""

    nacelle: Pose
    """At the tower top."""
    azimuth: float
    """rad of blade 1 from upright, clockwise as seen from upwind."""
    rotor_speed: float
    pitch: tuple[float, ...]


class Shot(NamedTuple):
    """One beam at one time, with the truth about it. Only physical stages see this."""

    time: float
    beam: int
    machine: MachineState
    pose: Pose
    """Of the lidar; it stays at rest unless a stage moves it."""
    ranges: Array
    speeds: Array
    """Line-of-sight speed of each gate; zero until the wind has been sampled."""
    valid: Flags

    def invalidate(self, gates: Flags | bool = True) -> "Shot":
        """The shot without the gates that are true in `gates`; by default, without any."""
        return self._replace(valid=self.valid & np.logical_not(gates))


class MotionSample(NamedTuple):
    """What a motion sensor reports of the lidar, and the time that it stamps on that."""

    time: float
    pose: Pose


class Measurement(NamedTuple):
    """One shot as the instrument reports it. An invalid speed is zero."""

    time: float
    beam: int
    speeds: Array
    valid: Flags
    motion: tuple[MotionSample, ...] = ()
    """The motion samples that have arrived since the previous shot."""


@dataclass(frozen=True)
class StageSetup:
    turbine: Turbine
    lidar: Lidar
    random: np.random.Generator
    """The stage's own stream, the same in every variant of a condition."""


class LidarDevice(Plugin[Turbine], ABC):
    """Describes a lidar, mounted on the turbine in `setup`."""

    default_processor: ClassVar[str] = "wiener"
    """For a case that names none."""

    @abstractmethod
    def __call__(self) -> Lidar: ...


class LidarStage(Plugin[StageSetup], ABC):
    """Physics between the wind and the instrument's output."""

    aims: ClassVar[bool] = False
    """True for a stage that changes `Shot.pose`: it runs before the wind is sampled."""

    @abstractmethod
    def __call__(self, shot: Shot) -> Shot: ...


class LidarCorrection(Plugin[Hardware], ABC):
    """Software that improves each measurement before the processor gets it."""

    corrects: ClassVar[str | None] = None
    """The stage whose effect this removes; a simulated chain must then contain that stage."""

    @abstractmethod
    def __call__(self, measurement: Measurement) -> Measurement: ...


class LidarProcessor(Plugin[Hardware], ABC):
    """Turns measurements into the rotor-effective wind speed (REWS)."""

    lead: float = 0.0
    """s by which the estimate is meant to run ahead of the wind at the rotor."""

    @abstractmethod
    def update(self, measurement: Measurement) -> None:
        """Takes in a measurement. They come in order of time."""

    @abstractmethod
    def rews(self, time: float) -> float:
        """The estimate for the controller to act on at `time`, m/s, or NaN if there is none."""
