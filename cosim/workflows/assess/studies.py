"""The cases that `cosim tune` is given: their variants, objective, limits and effort."""

import copy
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from cosim.case.source import merge
from cosim.case.sweep import seeds_of
from cosim.case.tune import LIFETIME
from cosim.core.errors import InputError, suggest
from cosim.workflows.assess.designs import FEEDBACK, WRAPPER, Designs
from cosim.workflows.assess.setting import FB, Setting
from cosim.workflows.tuning.space import Space, with_variants

FB_BEST, FF_BEST, BOUND = "fb best", "ff+fb best", "perfect preview"
LOST = "lidar lost"
TOWER, TRAVEL = f"{LIFETIME}del_TwrBsMyt", f"{LIFETIME}travel_BldPitch1"
TOP_SPEED = f"{LIFETIME}max_RotSpeed", f"{LIFETIME}peak_RotSpeed"
LIMITS = {
    f"{LIFETIME}aep_GenPwr": {"min_pct": -0.5},
    **{metric: {"max_pct": 2} for metric in TOP_SPEED},
    TRAVEL: {"max_pct": 0},
    f"{LIFETIME}del_LSShftMxa": {"max_pct": 5},
}
ADDED_TRAVEL = 200
"""% that a wrapper which is asked for, such as individual pitch, may add."""
KEPT_MARGIN = 0.9
"""Of the margin of a feedback that cannot be tuned."""
FIRST_SEED, SEEDS_APART = 1001, 100


class Effort(NamedTuple):
    candidates: int
    seeds: int
    """Of the search."""
    check: Any
    confirming: int
    """Seeds on OpenFAST."""


EFFORTS = {
    "quick": Effort(40, 6, 5, 1),
    "normal": Effort(180, 15, {"until": {"del_TwrBsMyt": 1.5}, "most": 60}, 3),
    "thorough": Effort(800, 32, {"until": {"del_TwrBsMyt": 1.0}, "most": 200}, 6),
}


def _given_tune(setting: Setting) -> dict[str, Any]:
    if not isinstance(given := setting.source.content.get("tune") or {}, dict):
        raise InputError(f"{setting.source.place(('tune',))}: should be a mapping of keys.")
    return given


def _lower_margin(designs: Designs, least: Callable[[], float]) -> None:
    """No wrapper can give a library more margin than the `least` that it has by itself."""
    setting = designs.setting
    if any(key.startswith(f"{FEEDBACK}.") for key in designs.parameters):
        return
    if "margins" not in _given_tune(setting) and (own := least()) < setting.margin / KEPT_MARGIN:
        setting.margin = round(KEPT_MARGIN * own, 2)
        setting.notes.append(
            f"The feedback has no gains to tune, and a modulus margin of {own:.2f}. The limit is "
            f"therefore {setting.margin:g}."
        )


def _tune(setting: Setting, effort: Effort, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """The case's own `tune` section lies over the defaults."""
    given, seeds = _given_tune(setting), setting.base["wind"].get("seeds", effort.check)
    usual = {
        **({} if given.get("maximise") else {"minimise": TOWER}),
        "constraints": LIMITS,
        "margins": {"modulus_margin": setting.margin},
        "confidence": 0.95,
        "method": "surrogate",
        "nearest": True,
        "candidates": effort.candidates,
        "check": {"seeds": seeds if isinstance(seeds, dict) else _listed(setting, seeds)},
        "parameters": parameters,
    }
    tune = copy.deepcopy(merge(usual, given))
    limits = tune["constraints"] if isinstance(tune["constraints"], dict) else {}
    if speed := {name: limits[name] for name in TOP_SPEED if limits.get(name)}:
        speeds = sorted(setting.base["wind"]["speed"], reverse=True)
        upper = speeds[: round(0.65 * len(speeds)) : 2]
        lost = {
            "fault": {"lost": {"start": setting.base.get("discard", 50) + 10}},
            "set": {"wind.speed": sorted(upper if len(upper) >= 3 else speeds)},
            "constraints": speed,
        }
        tune = merge({"scenarios": {LOST: lost}}, tune)
    return tune


def _listed(setting: Setting, seeds: Any) -> list[int]:
    try:
        return list(seeds_of(seeds))
    except InputError as error:
        raise InputError(f"{setting.source.place(('wind', 'seeds'))}: {error}") from None


def _space(setting: Setting, content: dict[str, Any], effort: Effort) -> Space:
    seed = content["tune"].get("seed", 0)
    first = FIRST_SEED + SEEDS_APART * (seed if isinstance(seed, int) and seed >= 0 else 0)
    count = content["tune"]["candidates"]
    share = min(count / effort.candidates, 1) if isinstance(count, int) and count > 0 else 1
    seeds = [*range(first, first + max(round(effort.seeds * share**0.5), 2))]
    return Space(setting.source.derive(content | {"wind": content["wind"] | {"seeds": seeds}}))


def check_options(designs: Designs, also: Sequence[str]) -> None:
    for option in (option for option in also if option not in designs.options):
        raise InputError(
            f"--also {option}: there is no such choice. {suggest(option, designs.options)}"
        )


def lidar_variants(setting: Setting) -> dict[str, str]:
    """The name of each device's variant."""
    first, *others = setting.lidars
    return {first: FF_BEST} | {device: f"{FF_BEST} {device}" for device in others}


def with_rivals_only(content: dict[str, Any]) -> dict[str, Any]:
    """The case with no more variants than the lidar's share takes."""
    return with_variants(content, [x for x in (FB, FB_BEST, FF_BEST) if x in content["variants"]])


def main_study(
    designs: Designs, also: Sequence[str], effort: Effort, own_margin: Callable[[], float]
) -> Space:
    """`own_margin` finds that of the turbine's controller as it comes."""
    setting, names = designs.setting, lidar_variants(designs.setting)
    variants = {FB: setting.own, FB_BEST: designs.variant(FB_BEST)}
    _lower_margin(designs, own_margin)
    variants |= {name: designs.variant(name, setting.lidars[x]) for x, name in names.items()}
    lidar = next(iter(setting.lidars.values()))
    for entry in (entry for option in also for entry in designs.offered(FEEDBACK, option)):
        try:
            variants[entry.name] = designs.variant(entry.name, lidar, entry.name)
        except InputError as reason:
            designs.left_out[entry.name, str(reason).rpartition("): ")[2]] = [entry.name]
    against = {name: [FB_BEST] for name in list(variants)[2:]} | {BOUND: [FB_BEST, FF_BEST]}
    bound = {"device": lidar["device"], "processor": "perfect-preview", "screening": False}
    variants[BOUND] = designs.variant(BOUND, bound)
    if not any(FB_BEST in each["variants"] for each in designs.parameters.values()):
        raise InputError(f"{setting.source.label}: no controller has a setting to tune.")
    content = setting.base | {
        "statistics": setting.base["statistics"] | {"against": against},
        "variants": variants,
        "tune": _tune(setting, effort, designs.parameters),
    }
    return _space(setting, content, effort)


def added_study(
    designs: Designs, option: str, main: Space, winners: Mapping[str, Any], effort: Effort
) -> Space | None:
    """Tunes that option's wrappers around the two winners, for the blades' load."""
    setting, rivals = designs.setting, [FB_BEST, FF_BEST]
    if not (designs.offered(WRAPPER, option) and all(map(winners.get, rivals))):
        return None
    content = with_variants(main.content_of({x: winners[x] for x in rivals}), [FB, *rivals])
    designs.parameters = {}
    added = {
        f"{name} {option}": designs.wrapped(content["variants"][name], f"{name} {option}", option)
        for name in rivals
    }
    if not designs.parameters:
        return None
    tune, given = _tune(setting, effort, {}), _given_tune(setting).get("constraints") or {}
    tune |= {
        "minimise": f"{LIFETIME}del_{main.plan.statistics.blade_load}",
        "maximise": None,
        "variants": list(added),
        "candidates": max(main.budget(FB_BEST) // 5, 2),
        "parameters": designs.parameters,
    }
    if TRAVEL not in given and tune["constraints"]:
        tune["constraints"][TRAVEL] = {"max_pct": ADDED_TRAVEL}
    for limit in (x for x in (tune["constraints"] or {}).values() if x and x.get("exempt")):
        limit["exempt"] = [f"{name} {option}" for name in limit["exempt"] if name in rivals]
    first, second = added
    statistics = content["statistics"] | {"against": {second: [first]}}
    content = with_variants(content | {"variants": content["variants"] | added}, [FB, *added])
    return _space(setting, content | {"statistics": statistics, "tune": tune}, effort)
