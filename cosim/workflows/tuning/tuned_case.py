"""`tuned.yaml`: the case with its winners written in, on seeds that the search never saw."""

import copy
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from cosim.case.plan import Plan, make_plan
from cosim.case.sweep import seeds_of
from cosim.case.tune import MAIN
from cosim.case.until import Until
from cosim.core import shipped
from cosim.core.errors import InputError
from cosim.core.files.deck import locate
from cosim.core.settings import validate
from cosim.workflows.tuning.space import Choice, Space, with_variants

_HEADING = (
    "# Written by `cosim tune`: the winners' settings, on the check's seeds and engine.\n"
    "# The next study in this folder replaces it, so edit a copy.\n"
)


class _Dumper(yaml.SafeDumper):
    """Writes what `yaml_file` reads back the same, and no aliases."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_str(self, data: str) -> yaml.ScalarNode:
        numeric = data[:1] in "+-.0123456789" or data.lower() in ("true", "false", "null")
        return self.represent_scalar("tag:yaml.org,2002:str", data, "'" if numeric else None)


_Dumper.add_representer(str, _Dumper.represent_str)


def _fresh_seeds(space: Space, scenario: str) -> Any:
    used = {run.spec.seed for plan in space.plans.values() for run in plan.runs}
    given = space.tune.check.seeds
    if isinstance(given, dict):
        until = validate(Until, given, Path(), lambda key: space.place("check", "seeds", *key))
        if min(used) <= until.most:
            raise InputError(
                f"{space.place('check', 'seeds')}: 'until' takes the seeds from 1 to {until.most}. "
                "Give the search a list of higher ones under 'wind.seeds'."
            )
        return given if scenario == MAIN else until.first
    try:
        seeds = seeds_of(given)
        if isinstance(seeds, range):
            if len(seeds) > 1000:
                raise InputError("this is over the limit of 1,000. Give fewer.")
            return [max(used) + seed for seed in seeds]
        if seen := used.intersection(seeds):
            raise InputError(f"the search uses seed {min(seen)} too. Choose others.")
    except InputError as error:
        raise InputError(f"{space.place('check', 'seeds')}: {error}") from None
    return seeds


def anchored(node: Any, key: tuple[str, ...], space: Space) -> Any:
    """With every path made absolute, as the file is written to another folder."""
    if isinstance(node, dict):
        return {name: anchored(value, (*key[-1:], name), space) for name, value in node.items()}
    if isinstance(node, list):
        return [anchored(value, key, space) for value in node]
    is_turbine = key[-1:] == ("turbine",)
    if not isinstance(node, str) or (is_turbine and node in shipped.turbines()):
        return node
    try:
        path = locate(space.source.folder, str(Path(node).expanduser())).resolve()
    except (OSError, RuntimeError, ValueError):
        return node
    is_read = any(str(path) in plan.files for plan in space.plans.values())
    is_path = is_turbine or key == ("wind", "path") or is_read
    return str(path) if is_path else node


def tuned_content(
    space: Space, winners: Mapping[str, Choice], scenario: str = MAIN
) -> dict[str, Any]:
    """A variant that was to be tuned and has no winner is left out."""
    content, engine = space.content_of(winners, scenario), space.tune.check.engine
    kept = [name for name in content["variants"] if name in winners or name not in space.starts]
    content = copy.deepcopy(with_variants(content, kept))
    variants = content.pop("variants")
    seeds, content["wind"] = _fresh_seeds(space, scenario), content.get("wind") or {}
    layers = [content, *variants.values()]
    inner = [own for keys in layers for own in (keys.get("load_cases") or {}).values() if own]
    # A list of wind files is its own seeds, and there are no others.
    listed = any(isinstance((keys.get("wind") or {}).get("path"), list) for keys in layers + inner)
    for keys in layers + inner:
        if "wind" in keys and not listed:
            keys["wind"] = keys["wind"] | {"seeds": seeds}
    for keys in layers:  # a load case that has an engine of its own needs that one
        is_chosen = isinstance(keys.get("engine"), dict) and [engine] == list(keys["engine"])
        if engine and not is_chosen and (keys is content or "engine" in keys):
            keys["engine"] = engine
    return anchored({"format": 1} | content | {"variants": variants}, (), space)


def tuned_text(content: dict[str, Any], heading: str = _HEADING) -> str:
    return heading + yaml.dump(
        content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None
    )


def check_in_advance(space: Space) -> list[str]:
    """Refuses a check that cannot run, before the search. Warns if its winds are not fresh."""
    untuned, place = {name: dict[str, float]() for name in space.starts}, space.place("check")
    check, *_ = [
        make_plan(space.source.derive(tuned_content(space, untuned, scenario), place))
        for scenario in space.plans
    ]

    def fixed_winds(plan: Plan) -> set[str]:
        specs = {id(run.spec.wind): run.spec for run in plan.runs}.values()
        return {
            str(spec.wind.describe())
            for spec in specs
            if not spec.wind.make(spec.wind_setup).is_random
        }

    if fixed_winds(check).isdisjoint(fixed_winds(space.plan)):
        return []
    return ["The wind does not vary with the seed, so the check meets the winds of the search."]
