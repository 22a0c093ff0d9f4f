"""What each variant's plugins can do. The manifest keeps it, so a report needs no plugin."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # worker processes load the store, and need no planner
    from cosim.case.plan import Plan


Traits = dict[str, Any]


def planned_traits(plan: "Plan") -> dict[str, Traits]:
    """By variant."""
    machines = {(run.variant, run.condition.get("dlc")): run.spec.machine for run in plan.runs}
    traits: dict[str, Traits] = {name: {} for name, _ in machines}
    for (name, _), machine in machines.items():
        for part in machine.parts:
            traits[name] |= part.entry.plugin.traits(part.settings)
    return traits


def _before_traits(variant: dict[str, Any]) -> Traits:
    """The first release stored only names, and these are all that its report knew."""
    lidar = variant["lidar"] or {"chain": (), "device": {}}
    stages = {name: settings for stage in lidar["chain"] for name, settings in stage.items()}
    switches = stages.get("motion-correction", {})
    return {
        "twin": "reduced" in variant["engine"],
        "lidar_moves": "motion" in stages,
        "corrects": [part for part in ("velocity", "direction", "height") if switches.get(part)],
        "cone": lidar["device"].get("conical"),
    }


def stored_traits(manifest: dict[str, Any]) -> dict[str, Traits]:
    """By variant."""
    return {
        name: manifest["traits"][name] if "traits" in manifest else _before_traits(variant)
        for name, variant in manifest["variants"].items()
    }


def planned_twins(plan: "Plan") -> list[str]:
    """The engines that run the twin. A variant's load cases may differ in their engine."""
    engines = {run.spec.machine.engine.entry.name: run.spec.machine.engine for run in plan.runs}
    return [name for name, x in engines.items() if x.entry.plugin.traits(x.settings).get("twin")]


def stored_twins(manifest: dict[str, Any]) -> list[str]:
    if "twins" in manifest:
        return manifest["twins"]
    traits, variants = stored_traits(manifest), manifest["variants"]
    return [x for name in variants if traits[name].get("twin") for x in variants[name]["engine"]]
