"""Multiplies out the lists in a variant's wind, events and sea."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any

from cosim.case.axes import AXES, Given
from cosim.case.deck_wind import LARGEST_YAW_ERROR, with_decks_angles
from cosim.case.event_lists import EventList, event_lists_of
from cosim.case.events import AT_REST
from cosim.case.load_cases import (
    GUST_DURATION,
    HIGH_WIND,
    TURBULENT_DURATION,
    Envelope,
    LoadCase,
    load_case_wind,
    load_cases,
    unshared_keys,
)
from cosim.case.scatter.site_seas import SiteSeas
from cosim.case.until import Until
from cosim.case.variant import Variant
from cosim.contract.registry import Entry
from cosim.contract.wind import WindModel, WindSettings
from cosim.core.errors import InputError
from cosim.core.settings import InputFile, PluginSettings
from cosim.loop.spec import Machine, Part, RunSpec
from cosim.physics.turbine.definition import Siting, wrap_deg
from cosim.physics.turbine.model import Turbine
from cosim.physics.wind.iec import STORM_GUST, STORM_SHEAR, STORMS, split_class
from cosim.physics.wind.site import read_site

DEFAULT_MODEL = "kaimal"


class _AtSite(PluginSettings):
    site: InputFile


def seeds_of(given: Any) -> range | list[int]:
    def whole(value: Any) -> bool:
        value = int(value) if isinstance(value, str) and re.fullmatch(r"\d{1,15}", value) else value
        return type(value) in (int, float) and 0 <= value < 2**53 and value == int(value)

    if whole(given) and int(given) > 0:
        return range(1, int(given) + 1)
    if isinstance(given, list) and given and all(map(whole, given)):
        return [int(seed) for seed in given]
    raise InputError(f"should be a count from 1, or a list of whole numbers, not {given!r:.60}.")


def _filled(value: Any, speed: Any, seed: int) -> Any:
    if not isinstance(value, str):
        return value
    value = value.replace("{seed}", str(seed))
    return value.replace("{speed}", f"{speed:g}") if isinstance(speed, int | float) else value


class Sweep:
    """The conditions of one variant in one load case."""

    def __init__(self, variant: Variant, dlc: str | None, turbine: Turbine | None) -> None:
        self.variant, self.dlc, self.turbine = variant, dlc, turbine
        case, self.warnings = variant.case, list[str]()
        wind, stated, load_case = dict(case.wind), case.wind, LoadCase({})
        if turbine and dlc:
            rated = turbine.steady.rated_wind_speed
            envelope = Envelope.of(dict(turbine.rating), rated, turbine.turbine_class)
            load_case = load_cases(envelope, case.design_basis, case.duration)[dlc]
            wind = stated = self._own_wind(load_case)
            models = self._models(wind)
            if not any(model.is_turbulent for model in models):
                load_case = load_case.in_steady_wind()
            with variant.blame("dlc"):
                if dlc == "1.6" and (not case.waves or case.waves.model == "still"):
                    raise InputError("DLC 1.6 needs the site's severe sea. Give it under 'waves'.")
                if dlc == "1.6" and case.waves and case.waves.scatter:
                    raise InputError(
                        "DLC 1.6 needs the site's severe sea, not its scatter diagram. Give it as "
                        "'load_cases: {1.6: {waves: {height: ..., period: ...}}}'."
                    )
                wind = load_case_wind(dlc, load_case.wind, wind, models)
        self.siting = turbine.deck.siting if turbine else Siting()
        wind = with_decks_angles(wind, stated, self.siting, self.warnings)
        wind = {"model": DEFAULT_MODEL} | self._turbulence(wind) | self._storm(wind) | wind
        self.event_lists = event_lists_of(variant, self._events(load_case))
        self.only_idles = all(listed.only_idles for listed in self.event_lists)
        events = all(model.is_event for model in self._models(wind))
        usual = GUST_DURATION if events else TURBULENT_DURATION
        self.duration = case.duration or load_case.duration or usual
        self.supervised = load_case.supervised or any(x.events for x in self.event_lists)
        """Unless the case says otherwise."""
        given = Given(variant, turbine, load_case)
        self.axes = {axis: values for axis in AXES if (values := axis.values(given))}
        """Besides those of the wind and the events."""
        with variant.blame("waves", "scatter"):
            self.seas = SiteSeas(case.waves, turbine) if case.waves and case.waves.scatter else None

        # A list of files is a list of realisations, not of conditions.
        self.paths = wind.pop("path") if isinstance(wind.get("path"), list) else None
        self.until: Until | None = None
        if isinstance(wind.get("seeds"), dict):
            self.until = variant.check(Until, wind["seeds"], ("wind", "seeds"))
            wind["seeds"] = self.until.most
            if self.paths and "most" not in self.until.model_fields_set:
                wind["seeds"] = len(self.paths)
                self.until = self.until.model_copy(update={"most": len(self.paths)})
        with variant.blame("wind", "seeds"):
            self.seeds = seeds_of(wind.pop("seeds", len(self.paths or "1")))
            if self.paths is not None and len(self.paths) != len(self.seeds):
                raise InputError(
                    f"there are {len(self.paths)} files, each one seed. Remove 'seeds'."
                )
        self.lists = {
            key: value if isinstance(value, list) else [value] for key, value in wind.items()
        }
        self.swept = [
            key for key, values in self.lists.items() if len(values) > 1 and key != "speed"
        ]
        listed = self.lists | {"seeds": self.seeds if isinstance(self.seeds, list) else [1]}
        for key, values in listed.items():
            spellings = {
                float(x)
                if isinstance(x, int)
                else str(x).lower()
                if not isinstance(x, float)
                else x
                for x in values
            }
            if len(spellings) != len(values) or not values:
                raise InputError(
                    f"{variant.place('wind', key)}: list each value once, and at least one."
                )

    def __len__(self) -> int:
        lists = *self.lists.values(), *self.axes.values(), self.seeds
        count = len(self.event_lists) * math.prod(map(len, lists))
        if self.seas:
            speeds = self.lists.get("speed", [None])
            with self.variant.blame("waves", "scatter"):
                count = count // len(speeds) * sum(map(self.seas.count, speeds))
        return min(count, 10**18)

    def along_axes(self, spec: RunSpec) -> Iterator[tuple[RunSpec, dict[str, Any]]]:
        """That run in each sea, at each combination of `axes`, with the values of their columns."""
        with self.variant.blame("waves", "scatter"):
            seas = list(self.seas.runs(spec)) if self.seas else [(spec, {})]
        for (own, of_sea), *values in product(seas, *self.axes.values()):
            chosen = dict(zip(self.axes, values, strict=True))
            for axis, value in chosen.items():
                own = axis.apply(own, value)
            columns = {axis.name: axis.read(own, chosen.get(axis)) for axis in AXES if axis.read}
            yield own, columns | of_sea

    def machine(self) -> Machine:
        """A turbine that never produces uses neither its lidar nor its controllers."""
        machine = self.variant.machine(self.turbine, self.duration, supervised=self.supervised)
        if not self.only_idles:
            return machine
        unused = self.variant.choose("baseline", ("feedback",), "feedback")
        idle = replace(machine, lidar=None, feedback=unused, feedforward=None, wrappers=())
        idle = replace(idle, wind_estimator=None)
        gone = {x.lower() for part in machine.parts for x in part.entry.plugin.output_channels}
        gone -= {x.lower() for part in idle.parts for x in part.entry.plugin.output_channels}
        return replace(idle, channels=tuple(x for x in idle.channels if x.lower() not in gone))

    def _own_wind(self, load_case: LoadCase) -> dict[str, Any]:
        """The case's wind, less what is meant for the other load cases of a list."""
        variant = self.variant
        if len(variant.load_cases) == 1:
            return dict(variant.case.wind)
        unshared = unshared_keys(load_case) - set(variant.load_case_keys.get("wind") or ())
        if load_case.at_rest and (
            passed := [
                key for key in load_case.own_keys if key in unshared & variant.case.wind.keys()
            ]
        ):
            self.warnings.append(
                f"Load cases that idle keep their own {', '.join(f'wind.{x}' for x in passed)}. "
                "To change that for one, give it under 'load_cases'."
            )
        return {key: value for key, value in variant.case.wind.items() if key not in unshared}

    def _events(self, load_case: LoadCase) -> list[Any]:
        variant, given = self.variant, self.variant.case.events
        with variant.blame("events"):
            if given is None:
                if load_case.events and not variant.feedback:
                    raise InputError(
                        f"DLC {self.dlc} has events, and the {variant.engine.entry.name} engine "
                        "runs no turbine. Choose another 'dlc'."
                    )
                return load_case.events
            if len(variant.load_cases) > 1 and "events" not in variant.load_case_keys:
                raise InputError(
                    "these would replace the events of every load case. Give them for one, as "
                    "'load_cases: {2.3: {events: [...]}}'."
                )
            if load_case.events and not given:
                raise InputError(f"DLC {self.dlc} needs an event. Give one, or remove this key.")

        def idling(events: Any) -> list[Any]:
            names = [next(iter(x), "") if isinstance(x, dict) else x for x in events]
            rests = any(name in AT_REST for name in names)
            return [*events, load_case.at_rest] if load_case.at_rest and not rests else [*events]

        if any(isinstance(each, list) for each in given):
            return [idling(each) if isinstance(each, list) else each for each in given]
        return idling(given)

    def _storm(self, wind: dict[str, Any]) -> dict[str, Any]:
        """The defaults that follow from a storm's period of return."""
        given = wind.get("turbulence_model")
        if isinstance(given, list) and any(str(each) in STORMS for each in given):
            raise InputError(
                f"{self.variant.place('wind', 'turbulence_model')}: a storm sets its own speed "
                "and shear, so it cannot be in a list. Use 'dlc: [6.1, 6.3]', or a case for each."
            )
        if str(given) not in STORMS or "path" in wind:  # a file has its own
            return {}
        reference = split_class(self.turbine.turbine_class if self.turbine else "IA")[0]
        steady = not any(model.is_turbulent for model in self._models(wind))
        speed = round(reference * STORMS[str(given)] * (STORM_GUST if steady else 1), 6)
        stated = wind.get("speed", speed)
        for each in stated if isinstance(stated, list) else [stated]:
            if isinstance(each, int | float) and each < speed:
                self.warnings.append(
                    f"'wind.speed' puts {given} below the {speed:g} m/s of the turbine's class."
                )
        return {"speed": speed, "shear": STORM_SHEAR}

    def _entry(self, name: Any) -> Entry:
        with self.variant.blame("wind", "model"):
            return self.variant.registry.find(str(name), "wind model")

    def _models(self, wind: dict[str, Any]) -> list[Any]:
        names = wind.get("model", DEFAULT_MODEL)
        return [self._entry(x).plugin for x in (names if isinstance(names, list) else [names])]

    def _turbulence(self, wind: dict[str, Any]) -> dict[str, Any]:
        """The defaults that follow from the turbine's class, or from a site."""
        keys: dict[str, Any] = {}
        if self.turbine:
            keys["turbulence"] = split_class(self.turbine.turbine_class)[1]
        if wind.get("site") is None:
            return keys
        if isinstance(wind["site"], list):
            raise InputError(f"{self.variant.place('wind', 'site')}: give one file for each case.")
        path = self.variant.check(_AtSite, {"site": wind["site"]}, ("wind",)).site
        # The standard defines its extremes by the turbine's class, and not by a mean level.
        if str(wind.get("turbulence_model")) not in ("extreme", *STORMS) and not any(
            x.is_event for x in self._models(wind)
        ):
            keys["turbulence"] = "site"
        return keys | {"stability": list(read_site(path).fitted)}

    def _part(self, keys: dict[str, Any]) -> Part:
        entry = self._entry(keys.pop("model"))
        assert issubclass(entry.plugin, WindModel)
        if self.dlc:
            keys = entry.plugin.load_case_keys(keys) | keys
        settings = self.variant.check(entry.plugin.Settings, keys, ("wind",))
        start = self.variant.case.discard
        settings = entry.plugin.for_analysed_time(settings, start, start + self.duration)
        assert isinstance(settings, WindSettings)
        self._check_yaw_error(settings.yaw_error_deg, self.variant.place("wind", "yaw_error_deg"))
        self._check_speed(settings)
        return Part(entry, settings, f"{self.variant.place('wind')} ({entry.name})")

    def _check_yaw_error(self, from_x: float, place: str) -> None:
        error = self.siting.yaw_error(from_x)
        if min(abs(error), abs(from_x)) > LARGEST_YAW_ERROR and not self.only_idles:
            raise InputError(
                f"{place}: should be within ±{LARGEST_YAW_ERROR:g} unless the turbine idles, not "
                f"{error:g}. Lower it, or add 'events: [idle]'."
            )

    def _check_speed(self, wind: WindSettings) -> None:
        if not (self.dlc and self.turbine and self.variant.feedback) or self.only_idles:
            return
        low, high = self.turbine.rating.cut_in_wind_speed, self.turbine.rating.cut_out_wind_speed
        most = high * HIGH_WIND + 0.01 if self.dlc == "cut-out" else high
        if not low <= wind.speed <= most and self.variant.case.statistics.design_rule(
            {"dlc": self.dlc}
        ):
            self.warnings.append(
                f"'wind.speed' has the turbine produce outside its {low:g} to {high:g} m/s, and "
                "those runs count for the design values. Remove such speeds, or change 'rating'."
            )

    def yawed(self, wind: Part) -> Iterator[tuple[Part, list[EventList]]]:
        """That wind as the nacelle meets it, with the events that turn it alike."""
        assert isinstance(wind.settings, WindSettings)
        for turn in dict.fromkeys(each.yaw_error_deg for each in self.event_lists):
            own = wind
            if turn:
                angle = wrap_deg(wind.settings.yaw_error_deg + turn)
                self._check_yaw_error(angle, f"{self.variant.place('events')}: the yaw error")
                settings = wind.settings.model_copy(update={"yaw_error_deg": angle})
                own = replace(wind, settings=settings)
            yield own, [each for each in self.event_lists if each.yaw_error_deg == turn]

    def winds(self) -> Iterator[tuple[Part, int]]:
        """Each wind with its seed. Seeds with the same settings share one `Part`."""
        for values in product(*self.lists.values()):
            keys, part, previous = dict(zip(self.lists, values, strict=True)), None, None
            for index, seed in enumerate(self.seeds):
                keys |= {"path": self.paths[index]} if self.paths else {}
                filled = {
                    key: _filled(value, keys.get("speed"), seed) for key, value in keys.items()
                }
                if part is None or filled != previous:
                    part, previous = self._part(dict(filled)), filled
                yield part, seed


def goal_of(sweeps: list[Sweep]) -> Until | None:
    """The one for which the case adds seeds, if it does."""
    first = next((sweep for sweep in sweeps if sweep.until), None)
    if first is None:
        return None
    if len({sweep.variant.name for sweep in sweeps}) < 2:
        raise InputError(
            f"{first.variant.place('wind', 'seeds')}: 'until' narrows the changes between "
            "variants, and the case has one. Add a variant, or give a count."
        )
    load_cases = {sweep.dlc for sweep in sweeps if sweep.until}
    for sweep in sweeps:
        if sweep.dlc in load_cases and sweep.until != first.until:
            raise InputError(
                f"{sweep.variant.place('wind', 'seeds')}: seeds are added in pairs and for one "
                "goal, so no variant or load case can have other seeds than 'until'. Remove these."
            )
    return first.until
