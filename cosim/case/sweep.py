"""Multiplies out the lists in a variant's wind."""

import math
import re
from collections.abc import Iterator
from itertools import product
from typing import Any

from cosim.case.load_cases import default_azimuths, load_case_wind
from cosim.case.variant import Variant
from cosim.contract.registry import Entry
from cosim.contract.wind import WindModel, WindSettings
from cosim.core.errors import InputError
from cosim.core.settings import InputFile, PluginSettings
from cosim.loop.spec import Part
from cosim.physics.turbine.model import Turbine
from cosim.physics.wind.iec import split_class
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
        case = variant.case
        wind = dict(case.wind)
        if turbine and dlc:
            models = self._models(wind)
            with variant.blame("dlc"):
                if dlc == "1.6" and (not case.waves or case.waves.model == "still"):
                    raise InputError("DLC 1.6 needs the site's severe sea. Give it under 'waves'.")
                wind = load_case_wind(
                    dlc, wind, models, turbine.steady.rated_wind_speed, len(case.dlc) == 1
                )
        wind = {"model": DEFAULT_MODEL} | self._turbulence(wind) | wind
        events = all(model.is_event for model in self._models(wind))
        self.duration = case.duration or (60.0 if events else 600.0)
        self.azimuths = case.azimuth_deg or default_azimuths(dlc)
        self.sea_lists = case.waves.lists if case.waves else {}

        # A list of files is a list of realisations, not of conditions.
        self.paths = wind.pop("path") if isinstance(wind.get("path"), list) else None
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
        lists = *self.lists.values(), *self.sea_lists.values(), self.seeds, self.azimuths
        return min(math.prod(map(len, lists)), 10**18)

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
        if wind.get("turbulence_model") != "extreme" and not any(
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
        assert isinstance(settings, WindSettings)
        return Part(entry, settings, f"{self.variant.place('wind')} ({entry.name})")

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
