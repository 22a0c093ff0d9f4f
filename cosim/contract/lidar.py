"""The lidar chain: device, physical stages, corrections and processor.

Axes are the earth's unless a docstring says otherwise: x downwind, z up, the origin at the foot
of the tower, or on the still water line. A line-of-sight speed is positive toward the lidar.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cosim.contract.plugin import Hardware, OnTurbine, Plugin
from cosim.core.arrays import Array, Flags
from cosim.physics.motion.pose import MotionSample, Pose
from cosim.physics.turbine.definition import Turbine


class Schedule(NamedTuple):
    """When a lidar fires, and what: an entry a shot."""

    times: Array
    beams: NDArray[np.int_]
    gates: NDArray[np.int_]
    """The one gate that each shot measures, or −1 for all of them."""


@dataclass(frozen=True, eq=False)
class Lidar:
    """A lidar's geometry and timing, in nacelle axes."""

    position: Array
    """(3,) m from the tower top or, without a turbine, from the origin."""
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
    homodyne: bool = False
    """True for an instrument that cannot tell a speed's sign."""
    schedule: Callable[[np.random.Generator, float], Schedule] | None = None
    """Gives the shots of a run of so many seconds. By default the beams take even turns."""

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
        """(beams, gates, 3) m from where `position` counts."""
        return self.position + self.ranges[:, :, None] * self.directions[:, None, :]

    def gate_distances(self, turbine: Turbine | None) -> Array:
        """m by which each gate lies ahead of the rotor or the origin, as a mean over the beams."""
        return (turbine.apex[0] if turbine else 0.0) - self.gate_positions[:, :, 0].mean(axis=0)

    def at_rest(self, turbine: Turbine | None) -> Pose:
        foot = np.array([0.0, 0.0, turbine.tower.top if turbine else 0.0])
        return Pose(foot + self.position, np.eye(3), np.zeros(3), np.zeros(3))


class MachineState(NamedTuple):
    """The truth about the machine that carries the lidar."""

    nacelle: Pose
    """At the tower top or, without a turbine, at the origin."""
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


class Measurement(NamedTuple):
    """One shot as the instrument reports it. An invalid speed is zero."""

    time: float
    beam: int
    speeds: Array
    valid: Flags
    motion: tuple[MotionSample, ...] = ()
    """The motion samples that have arrived since the previous shot."""


@dataclass(frozen=True)
class StageSetup(OnTurbine):
    lidar: Lidar
    random: np.random.Generator
    """The stage's own stream, the same in every variant of a condition."""


class LidarDevice(Plugin[Turbine | None], ABC):
    """Describes a lidar, mounted on the turbine in `setup` if the case has one."""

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
