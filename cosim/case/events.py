"""The events that a case can name, their settings, and what each makes the turbine do."""

import math
from typing import Any, ClassVar, Literal

from pydantic import Field, PositiveFloat, model_validator

from cosim.core.errors import InputError
from cosim.core.settings import PluginSettings
from cosim.loop.events import Act, Action
from cosim.physics.turbine.model import Turbine

GENTLE_RATE = 2.0
"""°/s of a normal stop and of a start, unless that is over half of the turbine's limit."""
BRAKE_SHARE = 0.65
"""Of the rated torque, as on the NREL 5 MW (Jonkman et al. 2009)."""
AT_REST = "idle", "locked-rotor"
"""The events with which a run begins."""

Stop = Literal["emergency", "normal", "none"]


def gentle_rate(fastest: float) -> float:
    return min(GENTLE_RATE, fastest / 2)


def _rate(given: float | None, turbine: Turbine, *, gentle: bool = False) -> float:
    fastest = turbine.rating.pitch_rate_limit_deg_s
    if given and given > fastest:
        raise InputError(
            f"the blades pitch at {fastest:g}°/s at most, not at {given:g}°/s. Lower the rate, or "
            "raise 'rating.pitch_rate_limit_deg_s'."
        )
    return math.radians(given or (gentle_rate(fastest) if gentle else fastest))


def _stop(kind: Stop, time: float, rate: float | None, turbine: Turbine) -> list[Action]:
    if kind == "none":
        return []
    act = Act.NORMAL_STOP if kind == "normal" else Act.EMERGENCY_STOP
    return [Action(time, act, _rate(rate, turbine, gentle=kind == "normal"))]


def _blade(number: int, turbine: Turbine) -> int:
    if not 1 <= number <= turbine.rotor.blades:
        raise InputError(
            f"{turbine.name} has no blade {number}. Choose 'blade' from 1 to "
            f"{turbine.rotor.blades}."
        )
    return number - 1


def _angle(degrees: float | None, turbine: Turbine) -> float:
    return math.radians(turbine.rating.fine_pitch_deg if degrees is None else degrees)


class Event(PluginSettings):
    def actions(self, time: float, turbine: Turbine) -> list[Action]:
        """`time` is on the run's clock."""
        return []


class Idle(Event):
    """The run begins with the generator off and the rotor at rest, free to turn."""

    pitch_deg: float = Field(90.0, ge=-10, le=90, description="of the blades while idling")


class LockedRotor(Idle):
    """As `idle`, with the shaft held at the generator throughout."""

    azimuth_deg: float = Field(0.0, ge=-360, le=360, description="added to the run's own")


class StuckYaw(Event):
    """The yaw drive has left the nacelle out of the wind, and stands still throughout."""

    error_deg: float = Field(30.0, ge=-180, le=180, description="added to the wind's yaw error")


class Timed(Event):
    needs_time: ClassVar[bool] = True
    """False for one that otherwise holds from the first step of the run."""

    time: float | None = Field(None, ge=0, description="s of analysed time")
    phase: float | None = Field(
        None, ge=0, le=1, description="in place of `time`: 0 as the gust begins, 1 as it ends"
    )
    offset: float = Field(0.0, description="s after that phase, or before it if negative")

    @model_validator(mode="after")
    def _check_instant(self) -> Any:
        if self.time is not None and self.phase is not None:
            raise ValueError("give a 'time' or a 'phase', not both.")
        if self.offset and self.phase is None:
            raise ValueError("'offset' counts from a phase of the gust. Give a 'phase' too.")
        if self.needs_time and self.time is None and self.phase is None:
            raise ValueError("say when it happens: give a 'time' in s, or a 'phase' of the gust.")
        return self


class Fault(Timed):
    stop: Stop = Field("emergency", description="the stop that follows")
    delay: float = Field(0.2, ge=0, description="s from the fault to that stop")
    stop_rate_deg_s: PositiveFloat | None = Field(None, description="by default as for that stop")

    @model_validator(mode="after")
    def _check_stop(self) -> Any:
        for key in {"delay", "stop_rate_deg_s"} & self.model_fields_set:
            if self.stop == "none":
                raise ValueError(f"'{key}' belongs to a stop. Remove it, or choose a 'stop'.")
        if self.stop != "none" and self.time is None and self.phase is None:
            raise ValueError("say when the stop happens: give a 'time' or a 'phase'.")
        return self

    def faults(self, time: float, turbine: Turbine) -> list[Action]:
        raise NotImplementedError

    def actions(self, time: float, turbine: Turbine) -> list[Action]:
        stop = _stop(self.stop, time + self.delay, self.stop_rate_deg_s, turbine)
        return [*self.faults(time, turbine), *stop]


class GridLoss(Fault):
    """The generator's torque vanishes at once."""

    duration: PositiveFloat | None = Field(
        None, description="s until the grid is back; by default it stays away"
    )

    def faults(self, time: float, turbine: Turbine) -> list[Action]:
        back = [Action(time + self.duration, Act.REGAIN_GRID)] if self.duration else []
        return [Action(time, Act.LOSE_GRID), *back]


class ShortCircuit(Fault):
    """The generator brakes hard, until its breaker opens. The torque's ripple is left out."""

    torque_factor: float = Field(3.0, gt=0, le=10, description="times the rated torque")
    duration: float = Field(0.1, ge=0.05, le=0.4, description="s until the breaker opens")

    def faults(self, time: float, turbine: Turbine) -> list[Action]:
        torque = self.torque_factor * turbine.rated_records[22]
        opens = Action(round(time + self.duration, 6), Act.LOSE_GRID)
        return [Action(time, Act.SHORT_CIRCUIT, target=torque), opens]


class NormalStop(Timed):
    """The blades go slowly to feather, and the torque fades in ten seconds."""

    rate_deg_s: PositiveFloat | None = Field(
        None, description="by default 2, or half the turbine's limit if that is less"
    )

    def actions(self, time: float, turbine: Turbine) -> list[Action]:
        return _stop("normal", time, self.rate_deg_s, turbine)


class EmergencyStop(Timed):
    """The generator is cut off, and the blades go to feather."""

    rate_deg_s: PositiveFloat | None = Field(None, description="by default the turbine's limit")

    def actions(self, time: float, turbine: Turbine) -> list[Action]:
        return _stop("emergency", time, self.rate_deg_s, turbine)


class Start(Timed):
    """The blades leave feather, and the controller takes over once the rotor is up to speed."""

    rate_deg_s: PositiveFloat | None = Field(None, description="by default as for a normal stop")

    def actions(self, time: float, turbine: Turbine) -> list[Action]:
        return [Action(time, Act.START, _rate(self.rate_deg_s, turbine, gentle=True))]


class StuckBlade(Fault):
    """One blade stays where it is. With no instant, it does so from the first step."""

    needs_time = False
    stop: Stop = Field("none", description="the stop that follows")
    blade: int = Field(1, description="its number, from 1")
    pitch_deg: float | Literal["fine"] | None = Field(
        None, description="where it stands in a run that begins idling; by default with the others"
    )

    def faults(self, time: float, turbine: Turbine) -> list[Action]:
        return [Action(time, Act.FAIL_DRIVE, blade=_blade(self.blade, turbine))]

    def angle(self, turbine: Turbine) -> float:
        return _angle(None if self.pitch_deg == "fine" else self.pitch_deg, turbine)


class PitchRunaway(Fault):
    """A fault of the controller drives all blades to an angle, until a stop takes them over."""

    delay: float = Field(0.5, ge=0, description="s from the fault to that stop")
    pitch_deg: float | None = Field(None, ge=-10, le=90, description="by default fine pitch")
    rate_deg_s: PositiveFloat | None = Field(None, description="by default the turbine's limit")

    def faults(self, time: float, turbine: Turbine) -> list[Action]:
        rate, target = _rate(self.rate_deg_s, turbine), _angle(self.pitch_deg, turbine)
        return [Action(time, Act.FAIL_CONTROL, rate, target)]


class RunawayBlade(PitchRunaway):
    """A fault of its drive takes one blade to an angle, where it stays even in a stop."""

    blade: int = Field(1, description="its number, from 1")

    def faults(self, time: float, turbine: Turbine) -> list[Action]:
        (action,) = super().faults(time, turbine)
        return [action._replace(act=Act.FAIL_DRIVE, blade=_blade(self.blade, turbine))]


class OffsetBlade(Timed):
    """One blade stands off its demand. With no instant, it does so from the first step."""

    needs_time = False
    blade: int = Field(1, description="its number, from 1")
    pitch_deg: float = Field(2.0, ge=-20, le=20, description="positive toward feather")

    def actions(self, time: float, turbine: Turbine) -> list[Action]:
        target, blade = math.radians(self.pitch_deg), _blade(self.blade, turbine)
        return [Action(time, Act.OFFSET_BLADE, target=target, blade=blade)]


class Brake(Timed):
    """The brake on the high-speed shaft closes, until a start. With no instant, it is closed."""

    needs_time = False
    torque: PositiveFloat | None = Field(
        None, description="N·m on that shaft; by default 0.65 of the generator's rated torque"
    )
    ramp: float = Field(0.6, ge=0.01, le=60, description="s to reach that")

    def actions(self, time: float, turbine: Turbine) -> list[Action]:
        torque = self.torque or BRAKE_SHARE * turbine.rated_records[22]
        return [Action(time, Act.BRAKE, torque / self.ramp, torque)]


EVENTS: dict[str, type[Event]] = {
    "grid-loss": GridLoss,
    "short-circuit": ShortCircuit,
    "normal-stop": NormalStop,
    "emergency-stop": EmergencyStop,
    "start": Start,
    "idle": Idle,
    "locked-rotor": LockedRotor,
    "stuck-yaw": StuckYaw,
    "stuck-blade": StuckBlade,
    "runaway-blade": RunawayBlade,
    "offset-blade": OffsetBlade,
    "pitch-runaway": PitchRunaway,
    "brake": Brake,
}
