"""From what the user gave to the turbine, site, feedback and lidars that are assessed."""

import copy
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cosim.builtin.importing.remarks import remarks, rosco_peak_shaving
from cosim.case.plan import Plan, make_plan
from cosim.case.source import CaseLike, Source, merge
from cosim.core import shipped
from cosim.core.errors import InputError, suggest
from cosim.loop.spec import RunSpec
from cosim.results.analysis.lifetime.weighting import FEWEST_SPEEDS

FB = "fb"
CHAIN = ["motion", "blade-blockage", "cnr", "motion-correction"]
DEVICE, ITS_RADIUS, FARTHEST = "pulsed-4beam", 63.0, 300.0
"""The lidar by default, the m of rotor radius that it was made for, and the m that it can reach."""
STAND_INS = "rosco", "baseline"
"""For a deck whose own controller is not there, in turn."""
SPEED_STEP = 2
NORMAL_SEA = {
    "height": {"4": 1.1, "8": 1.32, "12": 1.84, "16": 2.6, "20": 3.62, "24": 4.52},
    "period": {"4": 8.52, "8": 8.01, "12": 7.44, "16": 7.64, "20": 8.52, "24": 9.45},
}
"""By wind speed, as WEIS has it by default."""
_OF_A_CONTROLLER = "lidar", "feedback", "feedforward", "wrappers"


def source_of(subject: CaseLike, overrides: Mapping[str, Any] | None) -> Source:
    """A turbine's name, folder or deck stands for a case with that turbine alone."""
    if isinstance(subject, Mapping):
        return Source(subject, overrides)
    path, turbines, cases = Path(subject).expanduser(), shipped.turbines(), shipped.cases()
    if path.suffix.lower() != ".fst" and str(subject) not in turbines:
        if path.is_file() or str(subject) in cases:
            return Source(subject, overrides)
        if not path.is_dir():
            raise InputError(
                f"{subject}: there is no such case, deck or turbine folder, and none is shipped "
                f"under that name. {suggest(path.stem, [*turbines, *cases])}"
            )
    source = Source({"turbine": str(subject)}, overrides)
    source.label, source.name = str(subject), path.stem if path.is_file() else path.resolve().name
    return source


def name_of(choice: Any) -> str:
    return next(iter(choice)) if isinstance(choice, dict) else choice


@dataclass
class Setting:
    source: Source
    base: dict[str, Any]
    """The keys that all variants share."""
    own: dict[str, Any]
    """Those of the turbine's controller as it comes."""
    lidars: dict[str, dict[str, Any]] = field(default_factory=dict)
    """By the device's name."""
    feedforward: Any = None
    """The case's."""
    margin: float = 0.5
    """The least modulus margin by default."""
    notes: list[str] = field(default_factory=list)
    """What was chosen for the user, or of the case was not followed."""

    def plan(self, keys: Mapping[str, Any], speed: float | None = None) -> Plan:
        """Of one seed, with those keys for the controller."""
        wind = self.base["wind"] | {"seeds": 1} | ({"speed": speed} if speed else {})
        if isinstance(wind.get("path"), list):
            del wind["seeds"]
        statistics = self.base["statistics"] | {"against": {}}
        content = self.base | {"wind": wind, "statistics": statistics} | dict(keys)
        return make_plan(self.source.derive(content))


def _first_run(setting: Setting) -> RunSpec:
    """A deck whose controller cannot be run gets one that can."""
    keys = setting.own | ({} if setting.base.get("waves") else {"waves": "still"})
    try:
        return setting.plan(keys, 12).runs[0].spec
    except InputError as error:
        if "feedback" in setting.own:
            raise
        for name in STAND_INS:
            try:
                spec = setting.plan(keys | {"feedback": name}, 12).runs[0].spec
            except InputError:
                if name == STAND_INS[-1]:  # which needs no file, so something else is wrong
                    raise
                continue
            setting.own["feedback"] = name
            setting.notes.append(
                f"fb is '{name}', since the deck's own controller cannot run: {error}"
            )
            return spec
        raise


def _as_it_comes(setting: Setting, spec: RunSpec) -> None:
    """A built-in controller in place of a deck's should shave the thrust as that one does."""
    turbine, feedback = spec.machine.turbine, spec.machine.feedback
    assert turbine and feedback
    if turbine.deck.package or feedback.entry.plugin.traits(feedback.settings).get("library"):
        return
    rating, share = setting.base.get("rating") or {}, rosco_peak_shaving(turbine) or 1.0
    stated = "peak_shaving" in (*rating, *turbine.deck.overridden_rating)
    if not stated and turbine.rating.peak_shaving == 1 and 0.5 < share < 0.97:
        setting.base["rating"] = rating | {"peak_shaving": round(share, 2)}
        setting.notes.append(f"fb shaves the peak thrust to {share:.0%}, as the deck's ROSCO does.")
        stated = True
    setting.notes += [x for x in remarks(turbine) if not (stated and "peak_shaving" in x)]


def _speeds(setting: Setting, spec: RunSpec) -> None:
    assert spec.machine.turbine
    rating, wind = spec.machine.turbine.rating, setting.base["wind"]
    given = wind.get("speed")
    if isinstance(given, list) and len(given) >= FEWEST_SPEEDS:
        return
    first = SPEED_STEP * math.ceil((rating.cut_in_wind_speed + 0.5) / SPEED_STEP)
    speeds = wind["speed"] = [*range(first, int(rating.cut_out_wind_speed) + 1, SPEED_STEP)]
    if given is not None:
        setting.notes.append(
            f"A lifetime takes {FEWEST_SPEEDS} or more wind speeds, so those from {speeds[0]} to "
            f"{speeds[-1]} m/s replace the case's."
        )


def _sea(setting: Setting, spec: RunSpec) -> None:
    """A deck's one sea, often a storm's, cannot stand for a life."""
    turbine, remedy = spec.machine.turbine, "State the site's under 'waves'."
    assert turbine
    if setting.base.get("waves"):
        return
    if turbine.deck.has_waves and not turbine.deck.package:
        setting.base["waves"] = copy.deepcopy(NORMAL_SEA)
        setting.notes.append(
            f"Seas of 1.1 to 4.5 m, rising with the wind, replace the deck's one sea. {remedy}"
        )
    elif turbine.floats:
        setting.notes.append(f"A floater's loads depend on its sea. {remedy}")


def _usual_device(setting: Setting, spec: RunSpec) -> Any:
    """Its gates grow with the rotor, so that its beams cover as much of the disc."""
    assert spec.machine.turbine
    radius = spec.machine.turbine.rotor.radius
    if abs(radius / ITS_RADIUS - 1) < 0.1:
        return DEVICE
    lidar = setting.plan(setting.own | {"lidar": {"device": DEVICE}}, 12).variants
    gates = next(iter(lidar.values()))["lidar"]["device"][DEVICE]["gates"]
    scale = min(radius / ITS_RADIUS, FARTHEST / gates[-1])
    gates = [round(scale * x) for x in gates]
    setting.notes.append(
        f"The lidar is {DEVICE}, with its gates scaled to the rotor: {gates[0]} to {gates[-1]} m."
    )
    return {DEVICE: {"gates": gates}}


def _lidars(setting: Setting, spec: RunSpec, given: Any, devices: Sequence[str]) -> None:
    if not isinstance(given := given or {}, dict):
        raise InputError(f"{setting.source.place(('lidar',))}: should be a mapping of keys.")
    own = given.get("device")
    chosen = [own if name == name_of(own) else name for name in dict.fromkeys(devices)]
    for device in chosen or [own or _usual_device(setting, spec)]:
        setting.lidars[name_of(device)] = {"chain": list(CHAIN)} | given | {"device": device}


def _fix_grid(setting: Setting) -> None:
    """So that the wind stays the same when a variant is added or left out."""
    specs = [setting.plan(setting.own | {"lidar": x}).runs[0].spec for x in setting.lidars.values()]
    if grid := getattr(specs[0].wind.settings, "grid", None):
        sides = (round(2 * max(x.wind_setup.reach[n] for x in specs), 6) for n in (0, 1))
        fixed = dict(zip(("width", "height"), sides, strict=True))
        setting.base["wind"]["grid"] = fixed | grid.model_dump(exclude_defaults=True)


def setting_of(source: Source, devices: Sequence[str], feedback: str | None) -> Setting:
    (_, first), *others = source.variants().items()
    usual = {"format": 1, "engine": "reduced", "sensors": "typical", "keep_series": "none"}
    base = {key: x for key, x in first.items() if key not in (*_OF_A_CONTROLLER, "tune")}
    base = merge(usual | {"wind": {}, "statistics": {}}, base)
    for key in ("wind", "statistics"):
        if not isinstance(base[key] or {}, dict):
            raise InputError(f"{source.place((key,))}: should be a mapping of keys.")
        base[key] = dict(base[key] or {})
    own = {key: first[key] for key in ("feedback", "wrappers") if first.get(key)}
    if feedback and feedback != name_of(own.get("feedback")):
        own["feedback"] = feedback
    setting = Setting(source, base, own)
    if str(base.get("dlc", 1.2)) not in ("1.2", "[1.2]") or base.get("load_cases"):
        setting.notes.append("Only DLC 1.2 is assessed, so the case's load cases are left out.")
        base.pop("load_cases", None)
    base["dlc"] = 1.2
    spec = _first_run(setting)
    setting.own.setdefault("feedback", spec.machine.feedback and spec.machine.feedback.entry.name)
    _as_it_comes(setting, spec)
    _speeds(setting, spec)
    _sea(setting, spec)
    every = [first, *(keys for _, keys in others)]
    lidar = (
        first.get("lidar") if devices else next((x["lidar"] for x in every if x.get("lidar")), None)
    )
    _lidars(setting, spec, lidar, devices)
    _fix_grid(setting)
    setting.feedforward = next((x["feedforward"] for x in every if x.get("feedforward")), None)
    if others:
        setting.notes.append(
            f"fb is the case's first variant. Its others are not scored: {', '.join(dict(others))}."
        )
    return setting
