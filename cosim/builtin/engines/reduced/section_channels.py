"""Sets up the sums of `section_loads`, and gives their results ElastoDyn's names."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from cosim.api import Array, InputError, Memory, Turbine
from cosim.builtin.engines.reduced.airfoil import pitching_table
from cosim.builtin.engines.reduced.blade_masses import build_elements
from cosim.builtin.engines.reduced.section_loads import BLADE_CUT, POINT_LOADS, SHARES, TOWER_POINT
from cosim.builtin.engines.reduced.sections import in_lanes
from cosim.builtin.mechanics.layout import BLADES
from cosim.builtin.mechanics.structure import blade_shapes, blade_shortening, support_motion
from cosim.core.channel_names import find
from cosim.physics.turbine.definition import Gauges
from cosim.physics.turbine.load_sections import (
    SECTIONS,
    channels_of,
    is_blade_torsion,
    sections_of,
)

_CONED = [f"Root{x}{axis}c{n}" for x in "FM" for axis in "xy" for n in range(1, BLADES + 1)]
_OF_THE_NACELLE = {f"YawBr{x}{axis}n": f"YawBr{x}{axis}p" for x in "FM" for axis in "xy"}
"""The twin's nacelle does not yaw."""
_FINE = 20
"""Points between two nodes, with which a load along a beam is split at a cut."""


def section_channels(turbine: Turbine) -> list[str]:
    """All that the twin can give for that turbine."""
    names = channels_of(sections_of(turbine))
    twists = turbine.rotor.has_pitching_moments
    names += ("LSSGagMya", "LSSGagMza", "LSSGagMys", "LSSGagMzs") * bool(turbine.gauges)
    return [*(x for x in names if twists or not is_blade_torsion(x)), *_CONED, *_OF_THE_NACELLE]


def refuse_absent_section(name: str, turbine: Turbine) -> None:
    """For a channel that the twin lacks: says why, if that is for want of the turbine's data."""
    if not (found := find(name, channels_of(SECTIONS))):
        return
    if not turbine.gauges or (is_blade_torsion(name) and not turbine.rotor.has_pitching_moments):
        raise InputError(
            f"'{name}' needs the deck's gauges and pitching moments, which the folder of "
            f"{turbine.name} lacks. Import the deck again, or use 'engine: openfast'."
        )
    count, nodes = ("NBlGages", "BldGagNd") if "Spn" in found.name else ("NTwGages", "TwrGagNd")
    raise InputError(
        f"{turbine.name} has no gauge for '{name}'. Place one with {count} and {nodes}, in "
        "ElastoDyn's file or under 'deck_changes: {EDFile: ...}'."
    )


def _shares_of_nodes(nodes: Array, cuts: Array) -> Array:
    """(cuts, nodes, 2), for a load that is linear between nodes. The first cut has all of it."""
    shares = np.zeros((len(cuts), len(nodes), 2))
    shares[0, :, 0] = 1
    for cut, own in zip(cuts[1:], shares[1:], strict=True) if len(nodes) else ():
        fine = np.interp(np.arange(_FINE * (len(nodes) - 1) + 1) / _FINE, range(len(nodes)), nodes)
        edges = np.unique([*fine, np.clip(cut, nodes[0], nodes[-1])])
        at = (edges[1:] + edges[:-1]) / 2
        hats = np.diff(edges) * np.array([np.interp(at, nodes, x) for x in np.eye(len(nodes))])
        beyond = hats * (at > cut) / np.maximum(hats.sum(axis=1, keepdims=True), 1e-12)
        own[:] = np.transpose([beyond.sum(axis=1), beyond @ at - beyond.sum(axis=1) * nodes])
    return shares


def _shares_of_elements(count: int, length: float, gauges: tuple[int, ...]) -> Array:
    """The same for a beam's elements. A gauge is at the middle of one."""
    past = np.arange(1, count + 1) - np.array([0, *gauges])[:, None]
    return np.stack([np.heaviside(past, 0.5), (past == 0) * length / count / 8], axis=-1)


def _of_the_blade(turbine: Turbine, gauges: tuple[int, ...]) -> dict[str, Any]:
    rotor, elements, at = turbine.rotor, turbine.rotor.elements, np.array(gauges, int) - 1
    span = np.append(0.0, np.take(elements.span, at))
    cuts = np.zeros(len(span), BLADE_CUT)
    cuts["radius"], cuts["shortening"] = rotor.hub_radius + span, blade_shortening(turbine, span)
    cuts["twist"][1:] = np.radians(np.take(elements.twist_deg, at))
    cuts["shape"], cuts["slope"] = blade_shapes(turbine, span)
    of_air = _shares_of_nodes(np.array(rotor.sections.span), span)
    of_mass = _shares_of_elements(len(elements.span), rotor.radius - rotor.hub_radius, gauges)
    shares = np.array(
        [
            np.concatenate([in_lanes(SHARES, share=x[:, 0], offset=x[:, 1]) for x in both])
            for both in zip(of_air, of_mass, strict=True)
        ],
        SHARES,
    )
    return {"blade_cuts": cuts, "shares": shares, "points": np.zeros(shares.shape[1], POINT_LOADS)}


def _tower_points(turbine: Turbine, heights: Array) -> Any:
    points = np.zeros(len(heights), TOWER_POINT)
    points["height"] = heights - turbine.tower.base
    points["motion"], points["slope"] = (support_motion(turbine, heights, n) for n in (0, 1))
    return points


def _of_the_tower(turbine: Turbine, gauges: tuple[int, ...], blown: Array) -> dict[str, Any]:
    """Its points are those on which the wind blows, then its elements, and last its top."""
    tower, heights = turbine.tower, np.array(turbine.tower.elements.height)
    length, cuts = tower.top - tower.base, np.append(tower.base, heights[np.array(gauges, int) - 1])
    points = _tower_points(turbine, np.r_[blown, heights, tower.top])
    points["mass"][len(blown) : -1] = (
        np.array(tower.elements.mass_per_length) * length / len(heights)
    )
    shares = (
        _shares_of_nodes(blown, cuts),
        _shares_of_elements(len(heights), length, gauges),
        np.tile([1.0, 0.0], (len(cuts), 1, 1)),
    )
    return {
        "tower_points": points,
        "tower_cuts": _tower_points(turbine, cuts),
        "tower_shares": np.concatenate(shares, axis=1),
        "sums": np.zeros((len(cuts), 2, 3)),
        "top": np.zeros((2, 3)),
    }


def loads_memory(twin: Any, turbine: Turbine, mass_imbalance: float) -> Any:
    rotor, nacelle, gauges = turbine.rotor, turbine.nacelle, turbine.gauges or Gauges(shaft=0.0)
    places = BLADES * (1 + len(gauges.blade)) + 3 + len(gauges.tower)
    x, y, _ = nacelle.mass_centre
    return Memory(
        twin=twin,
        record=np.zeros((len(twin.record), places, 6), np.float32),
        elements=build_elements(turbine),
        mass_factors=np.array([1.0 + mass_imbalance, 1.0, 1.0]),
        pitching=pitching_table(rotor.polars),
        hub_mass=rotor.hub_mass,
        hub_offset=rotor.hub_offset,
        hub_inertia=rotor.hub_inertia,
        nacelle_mass=nacelle.mass,
        nacelle_centre=np.array(nacelle.mass_centre),
        nacelle_inertia=nacelle.yaw_inertia - nacelle.mass * (x * x + y * y),
        generator_inertia=turbine.drivetrain.generator_inertia,
        bearing_mass=nacelle.yaw_bearing_mass,
        **_of_the_blade(turbine, gauges.blade),
        **_of_the_tower(turbine, gauges.tower, twin.tower_sections["height"]),
    )


def named_loads(record: Array, turbine: Turbine, own: Mapping[str, Array]) -> dict[str, Array]:
    """`own` has the channels of every run. They stand as they are."""
    sections = sections_of(turbine)
    blades = sorted((x for x in sections if x.blade), key=lambda x: (x.blade, x.gauge))
    by_name = {section.name: section for section in sections}
    gauges = [x for x in sections if x.part == "tower" and x.gauge]
    cuts = [
        *blades,
        *map(by_name.__getitem__, ("hub, fixed", "yaw bearing", "tower base")),
        *gauges,
    ]
    columns = record.reshape(len(record), -1).T.astype(float, order="C")
    loads = dict(zip((x for cut in cuts for x in cut.channels), columns, strict=True)) | dict(own)

    def turn(pattern: str, axes: str, frames: str, angle: Array) -> None:
        one, two = (loads[pattern.format(axis, frames[0])] for axis in axes)
        cosine, sine = np.cos(angle), np.sin(angle)
        loads.setdefault(pattern.format(axes[0], frames[1]), cosine * one + sine * two)
        loads.setdefault(pattern.format(axes[1], frames[1]), cosine * two - sine * one)

    for n in range(1, BLADES + 1):
        for kind in "FM":
            turn(f"Root{kind}{{}}{{}}{n}", "xy", "bc", np.radians(own[f"BldPitch{n}"]))
    reach = turbine.gauges.shaft if turbine.gauges else 0.0
    loads["LSSGagMys"] = loads["LSSTipMys"] + reach * loads["LSShftFzs"]
    loads["LSSGagMzs"] = loads["LSSTipMzs"] - reach * loads["LSShftFys"]
    for start in ("LSShftF", "LSSTipM", "LSSGagM"):
        turn(start + "{}{}", "yz", "sa", np.radians(own["Azimuth"]))
    return loads | {name: loads[same] for name, same in _OF_THE_NACELLE.items()}
