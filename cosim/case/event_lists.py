"""Multiplies a case's `events` out into those of single runs, and lays them on a run's clock."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple, TypeVar

from cosim.case import events
from cosim.case.variant import Variant
from cosim.contract.wind import WindModel
from cosim.core.errors import InputError, suggest
from cosim.core.files.yaml_file import Key
from cosim.loop.events import STOPS, Act, Action, Script
from cosim.physics.turbine.model import Turbine

EVENT_LIMIT, COMBINATION_LIMIT = 20, 1000
_OF_A_BLADE = Act.FAIL_DRIVE, Act.OFFSET_BLADE
_Event = TypeVar("_Event", bound=events.Event)


class Named(NamedTuple):
    name: str
    settings: events.Event
    place: str


def _instant(event: events.Event, wind: WindModel) -> float:
    """s on the run's clock."""
    setup = wind.setup
    if not isinstance(event, events.Timed) or (event.time is None and event.phase is None):
        return 0.0
    if event.phase is None:
        return setup.discard + (event.time or 0.0)
    if wind.gust_span is None:
        raise InputError(
            "this wind has no gust to take a 'phase' of. Give a 'time', or 'wind.model: gust'."
        )
    onset, period = wind.gust_span
    time = round(onset + event.phase * period + event.offset, 6)
    if time < setup.discard:
        raise InputError(
            f"it would come {setup.discard - time:g} s before the analysed time. Raise 'offset', "
            "or the gust's 'wind.start'."
        )
    return time


def _check_order(timeline: list[tuple[Action, Named]], idles: bool, locked: bool) -> None:
    """Refuses what could have no effect where it stands."""
    stop: Act | None = Act.EMERGENCY_STOP if idles else None
    has_grid, failed = True, set[int]()
    for action, (_, event, place) in timeline:
        act, problem = action.act, ""
        if locked and act in (Act.START, Act.BRAKE):
            problem = "the rotor is locked throughout. Use 'idle' in place of 'locked-rotor'."
        elif act in STOPS:
            if stop is not None and act <= stop and not isinstance(event, events.Fault):
                problem = "the turbine is stopped by then. Remove this stop, or start before it."
            stop = max(act, stop or act)
        elif act == Act.START:
            if stop is None:
                problem = "the turbine is running by then. Remove this start, or stop before it."
            elif not has_grid:
                problem = "there is no grid by then. Give the grid loss a shorter 'duration'."
            stop = None
        elif act == Act.FAIL_CONTROL and stop is not None:
            problem = "the turbine is stopped by then, so no controller can run away. Remove it."
        elif act == Act.SHORT_CIRCUIT and (stop == Act.EMERGENCY_STOP or not has_grid):
            problem = "the generator is off by then. Remove this fault, or make it earlier."
        elif act in _OF_A_BLADE and action.blade in failed:
            problem = f"blade {action.blade + 1} has failed by then. Choose another 'blade'."
        elif act == Act.FAIL_DRIVE:
            failed.add(action.blade)
        elif act in (Act.LOSE_GRID, Act.REGAIN_GRID):
            has_grid = act == Act.REGAIN_GRID
        if problem:
            raise InputError(f"{place}: {problem}")


@dataclass(frozen=True)
class EventList:
    """The events of one run."""

    events: tuple[Named, ...] = ()
    swept: tuple[tuple[str, Any], ...] = ()
    """The settings that were given as lists, as keys and values of the run's condition."""

    def of(self, kind: type[_Event]) -> list[_Event]:
        return [each.settings for each in self.events if isinstance(each.settings, kind)]

    @property
    def only_idles(self) -> bool:
        return bool(self.of(events.Idle)) and not self.of(events.Start)

    @property
    def yaw_error_deg(self) -> float:
        """What it adds to the wind's."""
        return sum(each.error_deg for each in self.of(events.StuckYaw))

    def _idle_pitch(self, first_move: Act | None, turbine: Turbine) -> Any:
        """A turbine that starts before it has stopped must have been idling."""
        given = self.of(events.Idle)
        idle = given[0] if given else events.Idle() if first_move == Act.START else None
        pitch = [math.radians(idle.pitch_deg)] * 3 if idle else []
        for _, event, place in self.events:
            if isinstance(event, events.StuckBlade) and event.pitch_deg is not None:
                if not idle or event.time is not None or event.phase is not None:
                    raise InputError(
                        f"{place}: 'pitch_deg' is for a blade that is stuck from the first step, "
                        "with 'idle'. To move a blade to an angle, use 'runaway-blade'."
                    )
                pitch[event.blade - 1] = event.angle(turbine)
        return tuple(pitch) or None

    def script(self, wind: WindModel, turbine: Turbine | None) -> tuple[Script, dict[str, Any]]:
        """With what the events add to the run's condition."""
        if not (self.events and turbine):
            return Script(), {}
        setup, timeline, instants = wind.setup, [], []
        for each in self.events:
            try:
                time = _instant(each.settings, wind)
                actions = each.settings.actions(time, turbine)
                if (last := max((x.time for x in actions), default=0)) >= setup.duration:
                    late = ("it", time) if time >= setup.duration else ("what follows it", last)
                    raise InputError(
                        f"{late[0]} comes {late[1] - setup.discard:g} s into the analysed time, "
                        f"which ends at {setup.duration - setup.discard:g} s. Make it earlier, or "
                        "lengthen 'duration'."
                    )
            except InputError as error:
                raise InputError(f"{each.place}: {error}") from None
            timeline += [(action, each) for action in actions]
            if any(getattr(each.settings, key, None) is not None for key in ("time", "phase")):
                instants.append(round(time - setup.discard, 6))
        timeline.sort(key=lambda pair: pair[0].time)
        moves = (action.act for action, _ in timeline if action.act in (*STOPS, Act.START))
        idle_pitch = self._idle_pitch(next(moves, None), turbine)
        locked = next((each.azimuth_deg for each in self.of(events.LockedRotor)), None)
        _check_order(timeline, bool(idle_pitch), locked is not None)
        condition = {"event": "+".join(each.name for each in self.events)}
        timed = {"event_time": instants[0]} if instants else {}
        script = Script(tuple(action for action, _ in timeline), idle_pitch, locked)
        return script, condition | timed | dict(self.swept)


def _choice(variant: Variant, given: Any, key: Key) -> tuple[str, dict[str, Any]]:
    with variant.blame(*key):
        given = {given: None} if isinstance(given, str) else given
        if not (isinstance(given, dict) and len(given) == 1):
            raise InputError(
                "should be one event, as NAME or as {NAME: {SETTING: VALUE}}, such as "
                f"{{grid-loss: {{time: 10}}}}; not {given!r:.80}."
            )
        ((name, settings),) = given.items()
        if name not in events.EVENTS:
            raise InputError(f"there is no event '{name}'. {suggest(name, events.EVENTS)}")
        if not isinstance(settings, dict | None):
            raise InputError(f"give its settings by name, such as {{{name}: {{time: 10}}}}.")
    return name, settings or {}


def _multiplied(variant: Variant, given: list[Any], key: Key) -> Iterator[EventList]:
    chosen = [_choice(variant, each, (*key, index)) for index, each in enumerate(given)]
    lists = {
        (index, setting): values
        for index, (_, settings) in enumerate(chosen)
        for setting, values in settings.items()
        if isinstance(values, list)
    }
    if len(chosen) > EVENT_LIMIT or math.prod(map(len, lists.values())) > COMBINATION_LIMIT:
        raise InputError(
            f"{variant.place(*key)}: the limits are {EVENT_LIMIT} events in a run, and "
            f"{COMBINATION_LIMIT:,} combinations of their lists. Split the case."
        )
    if len(at_rest := [name for name, _ in chosen if name in events.AT_REST]) > 1:
        raise InputError(
            f"{variant.place(*key)}: '{at_rest[0]}' and '{at_rest[1]}' both say how the run "
            "begins. Keep one."
        )
    seen, columns = Counter[str](), []
    first_timed = next((i for i, (_, x) in enumerate(chosen) if x.keys() & {"time", "phase"}), None)
    for (index, setting), values in lists.items():
        if not values or any(value in values[:n] for n, value in enumerate(values)):
            place = variant.place(*key, index, chosen[index][0], setting)
            raise InputError(f"{place}: list each value once, and at least one.")
        is_taken = seen[setting] or (setting == "time" and index != first_timed)
        columns.append(f"event{index + 1 if is_taken else ''}_{setting}")
        seen[setting] += 1

    for combination in product(*lists.values()):
        picked, named = dict(zip(lists, combination, strict=True)), []
        for index, (name, settings) in enumerate(chosen):
            own = {setting: picked.get((index, setting), x) for setting, x in settings.items()}
            checked = variant.check(events.EVENTS[name], own, (*key, index, name))
            named.append(Named(name, checked, f"{variant.place(*key, index)} ({name})"))
        swept = (getattr(named[index].settings, setting) for index, setting in lists)
        yield EventList(tuple(named), tuple(zip(columns, swept, strict=True)))


def event_lists_of(variant: Variant, given: list[Any]) -> list[EventList]:
    """`given` lists the events of one run, or holds several such lists."""
    nested = [isinstance(each, list) for each in given]
    if not any(nested):
        return list(_multiplied(variant, given, ("events",)))
    if not all(nested):
        raise InputError(
            f"{variant.place('events')}: list the events of one run, or give a list of such lists "
            "for runs of their own. Do not mix the two."
        )
    groups = [list(_multiplied(variant, each, ("events", n))) for n, each in enumerate(given)]
    names = [tuple(each.name for each in group[0].events) for group in groups]
    if len(set(names)) == len(names):
        return [listed for group in groups for listed in group]
    return [
        EventList(listed.events, (("event_list", number), *listed.swept))
        for number, group in enumerate(groups, 1)
        for listed in group
    ]
