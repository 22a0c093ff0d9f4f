"""The lidar chain: device, physical stages, corrections and processor.

Axes are the earth's unless a docstring says otherwise: x downwind, z up, the origin at the foot
of the tower, or on the still water line. A line-of-sight speed is positive toward the lidar.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np

from cosim.contract.plugin import Hardware, OnTurbine, Plugin
from cosim.contract.signals import MeasurementSignals, ShotSignals
from cosim.core.arrays import Array, Flags
from cosim.physics.lidar import Lidar
from cosim.physics.motion.pose import MotionSample, Pose
from cosim.physics.turbine.model import Turbine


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
    shots: int = 0
    """How many the run will have, at the most. A stage can so draw for all of them in `start`."""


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

    def step(self, shot: ShotSignals) -> None:
        """Changes the shot in place."""
        raise NotImplementedError

    def __call__(self, shot: Shot) -> Shot:
        """In place of `step`."""
        raise NotImplementedError


class LidarCorrection(Plugin[Hardware], ABC):
    """Software that improves each measurement before the processor gets it."""

    corrects: ClassVar[str | None] = None
    """The stage whose effect this removes; a simulated chain must then contain that stage."""
    screens: ClassVar[bool] = False
    """True for one that rejects outliers. A chain that has none is given the default."""
    reads_pose: ClassVar[bool] = False
    """True for one whose `step` reads the measurement's `pose`, which is then worked out."""

    def step(self, measurement: MeasurementSignals) -> None:
        """Changes the measurement in place."""
        raise NotImplementedError

    def __call__(self, measurement: Measurement) -> Measurement:
        """In place of `step`."""
        raise NotImplementedError


class LidarProcessor(Plugin[Hardware], ABC):
    """Turns measurements into the rotor-effective wind speed (REWS)."""

    lead: float = 0.0
    """s by which the estimate is meant to run ahead of the wind at the rotor."""
    is_bound: ClassVar[bool] = False
    """True for `perfect-preview` alone, to which the loop will `reveal` the truth."""

    def reveal(self, step: float, rews: Array) -> None:
        """Takes the true REWS at every `step` seconds from 0, before the run."""

    def step(self, measurement: MeasurementSignals) -> None:
        """Takes in a measurement. They come in order of time."""
        raise NotImplementedError

    def update(self, measurement: Measurement) -> None:
        """In place of `step`."""
        raise NotImplementedError

    @abstractmethod
    def rews(self, time: float) -> float:
        """The estimate for the controller to act on at `time`, m/s, or NaN if there is none."""

    def rews_at(self, time: float) -> float:
        """The REWS that will be, or was, at the rotor at `time`, by all that it knows now.

        Where this gives NaN, the loop uses the earlier values of `rews` and, beyond the lead,
        holds the latest.
        """
        return math.nan

    def shear_and_direction(self, time: float) -> tuple[float, float]:
        """As in `Preview`. Where one is NaN, the loop's own fit to the measurements stands."""
        return math.nan, math.nan
