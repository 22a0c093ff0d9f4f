"""Controllers. Each writes `step`, or else `__call__` with the plain types that are here."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from cosim.contract.lidar import LidarCorrection, Measurement
from cosim.contract.plugin import Hardware, Plugin
from cosim.contract.signals import RECORDS, Inner, Signals
from cosim.core.arrays import Array
from cosim.physics.turbine.model import Turbine

Pitch = tuple[float, float, float]
"""rad, one for each blade."""

Demand = tuple[Pitch, float]
"""Blade pitch, and generator torque in N·m on the high-speed shaft."""

_BLADE_COUNT = 61

NO_PITCH = (0.0, 0.0, 0.0)


def _sensor(name: str, meaning: str) -> Any:
    read = itemgetter(*(record - 1 for record in RECORDS[name]))
    return property(lambda sensors: read(sensors.swap), doc=meaning)


class Sensors:
    """What the turbine measures of itself, in SI units. The engine updates it in place."""

    __slots__ = ("swap", "time")

    def __init__(self, swap: Any) -> None:
        self.time = 0.0
        self.swap = swap
        """The Bladed swap array, a writable `memoryview` of floats: record n is `swap[n - 1]`.

        Records 24 and 27 hold the true wind at the hub, which no real sensor gives.
        """

    generator_speed = _sensor("generator_speed", "rad/s of the high-speed shaft.")
    rotor_speed = _sensor("rotor_speed", "rad/s.")
    pitch = _sensor("pitch", "rad, as a `Pitch`.")
    azimuth = _sensor("azimuth", "rad of blade 1 from upright, clockwise as seen from upwind.")
    tower_acceleration = _sensor("tower_acceleration", "m/s² of the tower top, downwind.")
    generator_torque = _sensor("generator_torque", "N·m on the high-speed shaft.")
    power = _sensor("power", "W, electrical.")

    @property
    def root_moments(self) -> tuple[float, ...]:
        """N·m out of the rotor's plane, one a blade."""
        blades = round(self.swap[_BLADE_COUNT - 1]) or 3
        return tuple(self.swap[record - 1] for record in RECORDS["root_moments"][:blades])


@dataclass(slots=True)
class Preview:
    """What the lidar's side of the loop offers the controllers at this step."""

    pitch_rate: float = 0.0
    """rad/s of feedforward, for the feedback controller to add to its integrator."""
    rews: float = math.nan
    """The processor's estimate, m/s, or NaN. It is of the wind that arrives after its `lead`."""
    measurement: Measurement | None = None
    """The latest one, corrected."""
    pitch: Pitch = NO_PITCH
    """rad of feedforward for each blade, which the loop adds to the feedback's demand."""
    torque: float = 0.0
    """N·m of feedforward on the high-speed shaft, likewise."""
    shear: float = math.nan
    """The power law's exponent in the wind that `rews` is of, or NaN."""
    direction: float = math.nan
    """rad of five minutes' wind from the lidar's axis, or NaN; signed as the yaw error."""
    _forecast: Callable[[Array], Array] | None = field(default=None, repr=False, compare=False)
    trust: float = 1.0
    """From 1 down to 0, as a monitor comes to doubt the lidar. It lasts from step to step."""

    def rews_at(self, times: ArrayLike) -> Array:
        """The estimated REWS at the rotor at those times, m/s, on the clock of `Sensors.time`.

        It is NaN past the lidar's horizon, and while there is no estimate.
        """
        times = np.array(times, float, ndmin=1)
        return self._forecast(times) if self._forecast else np.full(times.shape, np.nan)


@dataclass(frozen=True, slots=True)
class FeedforwardDemand:
    """What a feedforward gives where a collective pitch rate is not all."""

    pitch_rate: float = 0.0
    """rad/s, collective, into the feedback's integrator."""
    pitch: Sequence[float] = NO_PITCH
    """rad, added to each blade's demand."""
    torque: float = 0.0
    """N·m on the high-speed shaft, added to the demand."""


class Feedforward(Plugin[Hardware], ABC):
    """Acts on the lidar's preview. The loop adds what it gives to the feedback's action."""

    def step(self, signals: Signals) -> None:
        """Sets `pitch_rate`, and if it likes `pitch` and `torque`, in `signals.preview`."""
        raise NotImplementedError

    def __call__(self, sensors: Sensors, rews: float) -> float | FeedforwardDemand:
        """In place of `step`: the collective pitch rate to add, rad/s, or a `FeedforwardDemand`.

        `rews` is NaN while there is no estimate. A method that has a further argument, named
        `preview`, gets the `Preview` too.
        """
        raise NotImplementedError


class Feedback(Plugin[Hardware], ABC):
    """The turbine's own controller, which demands the pitch and the generator's torque."""

    lidar_tap: LidarCorrection | None = None
    """One that `prepare` sets here gets each shot ahead of the case's corrections."""

    @classmethod
    def is_decks_own(cls, settings: Any) -> bool:
        """True where these settings run the very controller that the turbine's deck names."""
        return False

    @classmethod
    def own_actuator_delay(cls, settings: Any, turbine: Turbine) -> float | None:
        """The lag, s, of a pitch actuator modelled inside the controller, if it has one."""
        return None

    def step(self, signals: Signals) -> None:
        """Sets `signals.demand`, with `signals.preview.pitch_rate` added to its integrator."""
        raise NotImplementedError

    def __call__(self, sensors: Sensors, preview: Preview) -> Demand:
        """In place of `step`."""
        raise NotImplementedError


class FeedbackWrapper(Plugin[Hardware], ABC):
    """Wraps any feedback controller, and may change what goes in and what comes out."""

    supervises: ClassVar[bool] = False
    """True for one that watches the turbine. It wraps all others, runs even in a stop,
    and lists its `trips` in `derived`."""

    def step(self, signals: Signals, inner: Inner) -> None:
        """Calls `inner(signals)` once, which sets `signals.demand`."""
        raise NotImplementedError

    def __call__(
        self, sensors: Sensors, preview: Preview, inner: Callable[[Sensors, Preview], Demand]
    ) -> Demand:
        """In place of `step`. `inner` is the feedback, its feedforward, and earlier wrappers."""
        raise NotImplementedError


class WindEstimator(Plugin[Hardware], ABC):
    """Estimates the rotor-effective wind speed from the turbine's own signals.

    It runs before the controllers, and they all share its result, `signals.wind_estimate`.
    """

    frequency: float = 1.5
    """rad/s of the second-order low-pass, with a damping of 0.7, whose lag its estimate has.
    Controllers give the lidar's wind the same lag before they compare the two."""
    models_rotor: ClassVar[bool] = False
    """True for one that also sets `rotor_speed`, `thrust` and `induced`. Else the loop does."""

    @abstractmethod
    def step(self, signals: Signals) -> None:
        """Sets `signals.wind_estimate.speed`."""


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

    def step(self, signals: Signals) -> None:
        """Turns `signals.demand.pitch` into the blades' pitch one control step on."""
        raise NotImplementedError

    def __call__(self, sensors: Sensors, demand: Pitch) -> Pitch:
        """In place of `step`."""
        raise NotImplementedError
