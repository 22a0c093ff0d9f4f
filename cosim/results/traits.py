"""What each variant's plugins can do. The manifest keeps it, so a report needs no plugin."""

from typing import Any

Traits = dict[str, Any]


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
