"""What is to happen to the turbine in one run, and when."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from cosim.contract.control import Pitch


class Act(IntEnum):
    LOSE_GRID = 0
    REGAIN_GRID = 1
    NORMAL_STOP = 2
    EMERGENCY_STOP = 3
    START = 4
    BRAKE = 5
    FAIL_DRIVE = 6
    """One blade goes to an angle, whatever is demanded. At a rate of zero it is stuck."""
    OFFSET_BLADE = 7
    FAIL_CONTROL = 8
    """All blades go to an angle, until a stop takes them over."""
    SHORT_CIRCUIT = 9
    """The generator gives a torque, whatever is demanded, until it loses the grid."""


STOPS = Act.NORMAL_STOP, Act.EMERGENCY_STOP


class Action(NamedTuple):
    time: float
    """s on the run's clock, the discarded start included."""
    act: Act
    rate: float = 0.0
    """At which the target is approached, in its unit a second."""
    target: float = 0.0
    """rad of pitch, or N·m of the brake or the generator."""
    blade: int = 0
    """From 0."""


@dataclass(frozen=True, slots=True)
class Script:
    actions: tuple[Action, ...] = ()
    """In the order of time."""
    idle_pitch: Pitch | None = None
    """Where the run begins with the generator off and the rotor at rest."""
    locked_deg: float | None = None
    """How far beyond the run's azimuth the rotor is locked, if it is."""

    def __bool__(self) -> bool:
        return bool(self.actions or self.idle_pitch)

    def of(self, *acts: Act) -> list[Action]:
        return [action for action in self.actions if action.act in acts]

    @property
    def only_idles(self) -> bool:
        return bool(self.idle_pitch) and not self.of(Act.START)


NO_EVENTS = Script()
