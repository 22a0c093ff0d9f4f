"""The case as it is in a scenario: another wind, say, or a lidar that fails."""

from collections.abc import Mapping
from typing import Any

from cosim.case.plan import Plan
from cosim.case.source import assign
from cosim.case.tune import Scenario
from cosim.contract.lidar import LidarStage

_OF_THE_WHOLE_CASE = ("format", "plugins", "statistics")


def stage_counts(plan: Plan) -> dict[str, int]:
    """For each variant that has a lidar, how many of its chain come before the corrections."""
    lidars = {run.variant: run.spec.machine.lidar for run in plan.runs}
    return {
        name: sum(issubclass(part.entry.plugin, LidarStage) for part in lidar.chain)
        for name, lidar in lidars.items()
        if lidar
    }


def _with_fault(keys: dict[str, Any], fault: Any, place: int) -> dict[str, Any]:
    chain = keys["lidar"].get("chain") or []
    chain = chain if isinstance(chain, list) else [chain]
    return keys | {"lidar": keys["lidar"] | {"chain": [*chain[:place], fault, *chain[place:]]}}


def laid_over(
    variants: Mapping[str, dict[str, Any]], scenario: Scenario, stages: Mapping[str, int]
) -> dict[str, Any]:
    """A case of those variants, each with all of its keys, so that none escapes the scenario."""
    content: dict[str, Any] = {}
    changed = {}
    for name, keys in variants.items():
        if scenario.fault and name in stages:
            keys = _with_fault(keys, scenario.fault, stages[name])
        for key, value in scenario.set.items():
            keys = assign(keys, key.split("."), value, key)
        content = content or {key: keys[key] for key in _OF_THE_WHOLE_CASE if key in keys}
        changed[name] = {
            key: x for key, x in keys.items() if key not in content or x != content[key]
        }
    return content | {"variants": changed}
