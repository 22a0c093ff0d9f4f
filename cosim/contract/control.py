"""Controllers, and what they are told."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar

from cosim.contract.lidar import Measurement
from cosim.contract.plugin import Hardware, Plugin
from cosim.physics.turbine.model import Turbine

Pitch = tuple[float, float, float]
"""rad, one for each blade."""

Demand = tuple[Pitch, float]
"""Blade pitch, and generator torque in N·m on the high-speed shaft."""


class Sensors:
    """What the turbine measures of itself, in SI units. The engine updates it in place."""

    __slots__ = ("swap", "time")

    def __init__(self, swap: Any) -> None:
        self.time = 0.0
        self.swap = swap
        """The Bladed swap array, a writable `memoryview` of floats: record n is `swap[n - 1]`."""

    @property
    def generator_speed(self) -> float:
        return self.swap[19]

    @property
    def rotor_speed(self) -> float:
        return self.swap[20]

    @property
    def pitch(self) -> Pitch:
        swap = self.swap
        return swap[3], swap[32], swap[33]


@dataclass(slots=True)
class Preview:
    """What the lidar's side of the loop offers the feedback controller at this step."""

    pitch_rate: float = 0.0
    """rad/s of feedforward, for the controller to add to its integrator."""
    rews: float = math.nan
    """The processor's estimate, m/s, or NaN."""
    measurement: Measurement | None = None
    """The latest one, corrected."""


class Feedforward(Plugin[Hardware], ABC):
    @abstractmethod
    def __call__(self, sensors: Sensors, rews: float) -> float:
        """The collective pitch rate to add, rad/s. `rews` is NaN while there is no estimate."""


class Feedback(Plugin[Hardware], ABC):
    @classmethod
    def is_decks_own(cls, settings: Any) -> bool:
        """True where these settings run the very controller that the turbine's deck names."""
        return False

    @classmethod
    def own_actuator_delay(cls, settings: Any, turbine: Turbine) -> float | None:
        """The lag, s, of a pitch actuator modelled inside the controller, if it has one."""
        return None

    @abstractmethod
    def __call__(self, sensors: Sensors, preview: Preview) -> Demand: ...


@dataclass(frozen=True)
class ActuatorSetup:
    turbine: Turbine
    control_step: float


class Actuator(Plugin[ActuatorSetup], ABC):
    """The pitch drive. It acts on the sum of feedback and feedforward."""

    passes_demand_on: ClassVar[bool] = False
    """True for one that models no drive, and leaves that of the deck or controller in charge."""

    @property
    @abstractmethod
    def delay(self) -> float:
        """s of lag at `PREVIEW_FREQUENCY`."""

    @abstractmethod
    def __call__(self, sensors: Sensors, demand: Pitch) -> Pitch:
        """The blades' pitch one control step on."""
