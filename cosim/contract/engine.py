"""Engines advance the machine that carries the lidar."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from cosim.contract.control import Demand, Pitch, Sensors
from cosim.contract.lidar import MachineState
from cosim.contract.plugin import ActuatorSource, OnTurbine, Plugin
from cosim.core.files.series import Series
from cosim.physics.mismatch import NO_MISMATCH, Mismatch
from cosim.physics.sea.current import Current
from cosim.physics.sea.linear import Sea
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.steady import OperatingPoint
from cosim.physics.wind.field import WindField

if TYPE_CHECKING:
    from cosim.core.state_space import StateSpace

Control = Callable[[Sensors], Demand]


@dataclass(frozen=True)
class Duty:
    """What a run's events ask of the engine, so that it can prepare for them or refuse."""

    has_events: bool = False
    idle_pitch: Pitch | None = None
    """Of each blade, where the run begins with the rotor at rest."""
    only_idles: bool = False
    """True if no start follows."""
    brakes: bool = False
    loses_a_drive: bool = False
    """True if a blade gets stuck or runs away."""
    wind_speed: float = 0.0
    """m/s. This and the next are given only with events."""
    yaw_error_deg: float = 0.0
    """The largest in size that the mean wind has during the run."""
    turbulent: bool = True
    """False in a steady wind or a gust. It too is given only with events."""
    locked: bool = False
    """True if the generator's end of the shaft is held throughout."""


@dataclass(frozen=True)
class EngineSetup(OnTurbine):
    """What an engine is told before a run. Its `turbine` is the simulated one."""

    duration: float
    """s to simulate, the discarded start included."""
    channels: tuple[str, ...]
    """Output channels that the case asks for, beyond the engine's defaults."""
    actuator_source: ActuatorSource
    azimuth: float
    """rad of blade 1 at the start."""
    sea: Sea | None
    """None where a deck runs in the sea that it describes itself."""
    random: np.random.Generator
    """The engine's own stream, the same in every variant of a condition."""
    duty: Duty = Duty()
    mismatch: Mismatch = NO_MISMATCH
    """What `turbine` holds already, but its deck does not."""
    nominal_turbine: Turbine | None = None
    """The one that the controllers are told of."""
    current: Current | None = None
    """None where the case gives none, so that a deck keeps its own."""


class Engine(Plugin[EngineSetup], ABC):
    """Advances the machine that carries the lidar, and calls the controllers at its own step."""

    prescribed: ClassVar[bool] = False
    """True where the motion is given, so that there are no controllers and need be no turbine."""
    runs_deck: ClassVar[bool] = False
    """True for one that runs the deck itself, so that `Turbine.left_out` does not apply to it."""
    applies_mismatch: ClassVar[bool] = False
    """True for one that runs the deck, and changes its copy by the setup's `mismatch`."""
    has_brake: ClassVar[bool] = False
    """True for one that applies the brake of the swap array where its `Duty` brakes."""
    has_lock: ClassVar[bool] = False
    """True for one that holds the shaft where its `Duty` is locked."""
    has_current: ClassVar[bool] = False
    """True for one that applies the setup's `current`."""
    time_step: float
    """s; set by `prepare`."""
    control_step: float
    """s between the engine's calls of the controllers; set by `prepare`."""
    obeys: frozenset[str] = frozenset()
    """Which further demands in the swap array it acts on: yaw, brake, flaps. Set by `prepare`."""
    pitches_at_once: bool = False
    """True if the blades take a demand at its own step, and not by the next. Set by `prepare`."""
    channel_count: int = 25
    """About how many channels it records, for the estimate of disk and memory."""

    @abstractmethod
    def launch(self, wind: WindField, initial: OperatingPoint, control: Control) -> None:
        """Brings the machine to time zero. Called after `start`."""

    def linearize(self, point: OperatingPoint) -> "StateSpace | None":
        """Its linear model in uniform wind, if it has one. Else the loop's margins are measured."""
        return None

    @abstractmethod
    def advance(self, steps: int) -> None:
        """Takes time steps, calling `control` every control step. Raises `RunError` on failure."""

    @abstractmethod
    def state(self) -> MachineState: ...

    @abstractmethod
    def outputs(self) -> Series:
        """Every step from time zero on. Called after `close`."""
