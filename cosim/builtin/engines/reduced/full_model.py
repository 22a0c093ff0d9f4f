"""Builds what the twin's full model needs beyond the basic one.

It adds `large_deflections`, the `vortex` of deep stall, and `section_loads`.
"""

from functools import lru_cache
from typing import Any

import numpy as np

from cosim.api import Array, Memory, Turbine
from cosim.builtin.engines.reduced.airfoil import pitching_table
from cosim.builtin.engines.reduced.blade_masses import build_elements
from cosim.builtin.engines.reduced.large_deflections import SHORTENING
from cosim.builtin.engines.reduced.section_loads import BLADE_CUT, POINT_LOADS, SHARES, TOWER_POINT
from cosim.builtin.engines.reduced.sections import in_lanes
from cosim.builtin.engines.reduced.vortex import build_vortices
from cosim.builtin.mechanics.layout import BLADES
from cosim.builtin.mechanics.structure import blade_shapes, blade_shortening, support_motion
from cosim.physics.turbine.definition import Gauges, Rotor

_FINE = 20
"""Points between two nodes, with which a load along a beam is split at a cut."""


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


def _of_the_blade(rotor: Rotor, gauges: tuple[int, ...]) -> dict[str, Any]:
    elements, at = rotor.elements, np.array(gauges, int) - 1
    span = np.append(0.0, np.take(elements.span, at))
    cuts = np.zeros(len(span), BLADE_CUT)
    cuts["radius"], cuts["shortening"] = rotor.hub_radius + span, blade_shortening(rotor, span)
    cuts["twist"][1:] = np.radians(np.take(elements.twist_deg, at))
    cuts["shape"], cuts["slope"] = blade_shapes(rotor, span)
    of_air = _shares_of_nodes(np.array(rotor.sections.span), span)
    of_mass = _shares_of_elements(len(elements.span), rotor.radius - rotor.hub_radius, gauges)
    shares = np.array(
        [
            np.concatenate([in_lanes(SHARES, share=x[:, 0], offset=x[:, 1]) for x in both])
            for both in zip(of_air, of_mass, strict=True)
        ],
        SHARES,
    )
    return {"blade_cuts": cuts, "shares": shares}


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


@lru_cache(maxsize=2)
def _of_the_rotor(rotor: Rotor, gauges: tuple[int, ...]) -> dict[str, Any]:
    """Built once for the runs of one turbine."""
    elements, span = build_elements(rotor), np.array(rotor.sections.span)
    return _of_the_blade(rotor, gauges) | {
        "elements": elements,
        "blade_mass": float(elements["mass"].sum(dtype=float)),
        "sections": in_lanes(SHORTENING, shortening=blade_shortening(rotor, span)),
        "pitching": pitching_table(rotor.polars),
        "hub_mass": rotor.hub_mass,
        "hub_offset": rotor.hub_offset,
        "hub_inertia": rotor.hub_inertia,
    }


def full_memory(twin: Any, turbine: Turbine, mass_imbalance: float) -> Any:
    nacelle, gauges = turbine.nacelle, turbine.gauges or Gauges(shaft=0.0)
    places = BLADES * (1 + len(gauges.blade)) + 3 + len(gauges.tower)
    rotor, (x, y, _) = _of_the_rotor(turbine.rotor, gauges.blade), nacelle.mass_centre
    return Memory(
        twin=twin,
        record=np.zeros((len(twin.record), places, 6), np.float32),
        points=np.zeros(rotor["shares"].shape[1], POINT_LOADS),
        vortices=build_vortices(turbine.rotor),
        mass_factors=np.array([1.0 + mass_imbalance, 1.0, 1.0]),
        nacelle_mass=nacelle.mass,
        nacelle_centre=np.array(nacelle.mass_centre),
        nacelle_inertia=nacelle.yaw_inertia - nacelle.mass * (x * x + y * y),
        generator_inertia=turbine.drivetrain.generator_inertia,
        bearing_mass=nacelle.yaw_bearing_mass,
        **rotor,
        **_of_the_tower(turbine, gauges.tower, twin.tower_sections["height"]),
    )
