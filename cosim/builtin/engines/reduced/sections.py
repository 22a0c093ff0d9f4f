"""Builds the blade sections on which the air acts."""

from typing import Any

import numpy as np

from cosim.builtin.mechanics.layout import BLADE_MODES
from cosim.builtin.mechanics.structure import blade_shapes
from cosim.core.arrays import Array
from cosim.core.native.lanes import WIDTH, lanes_record
from cosim.physics.turbine.definition import Stall
from cosim.physics.turbine.induction import INFLOW_COUNT, PITCH_COUNT, POLAR_COUNT, section_lengths
from cosim.physics.turbine.model import Turbine

WAGNER_WEIGHTS, WAGNER_RATES = (0.3, 0.7), (0.14, 0.53)
"""Of the lag of lift where an airfoil states none (Leishman and Beddoes 1989)."""
SECTION_LIMIT = 1000
"""Of sections, and of polars: the tables' rows must be whole in single precision."""


SECTIONS = lanes_record(
    "radius share area inverse_chord twist twist_cosine twist_sine prebend prebend_slope sweep"
    " cutout zero_lift zero_lift_drag lift_slope inverse_slope filter_rate pressure_rate"
    " separation_rate wake_weight stalls counts polar_row induction_row",
    wake_weights=(2,),
    wake_rates=(2,),
    shape=(BLADE_MODES, 2),
    slope=(BLADE_MODES, 2),
)
"""Neighbouring sections, one a lane. Lift lags below the `cutout`, and `stalls` is 1 or 0. Lanes
that are left over repeat the tip, with no area, and `counts` is 0 for them. The rows are each
section's first in the two tables.
"""

FLOWS = lanes_record(
    "unsteady attack rate potential attachment chord_attachment"
    " speed change travel mach remembers effective"
    " filtering slow_wake fast_wake pressure separation impulse chord_separation"
    " hurry linger vortex_moment",
    **dict.fromkeys(("arm", "place", "facing", "forward", "wind"), (3,)),
    **dict.fromkeys(("free", "steady", "lagged", "induced", "net", "force"), (2,)),
)
"""The same sections of one blade: where each is, the flow past it, and the lags of wake and lift.

A pair is through the rotor and past the section. The last three numbers stay 0 without `vortex`.
"""


def _lagging(stall: Stall | None) -> dict[str, Any]:
    if stall is None:
        return {"cutout": np.pi / 4, "wake_weights": WAGNER_WEIGHTS, "wake_rates": WAGNER_RATES}
    return {
        "stalls": 1.0,
        "cutout": np.radians(stall.cutout_deg),
        "wake_weights": stall.wake_weights,
        "wake_rates": stall.wake_rates,
        "zero_lift": np.radians(stall.zero_lift_deg),
        "zero_lift_drag": stall.zero_lift_drag,
        "lift_slope": stall.slope,
        "inverse_slope": 1 / stall.slope,
        "filter_rate": stall.filter_rate,
        "pressure_rate": 1 / stall.pressure_lag,
        "separation_rate": 1 / stall.separation_lag,
    }


def _one_by_one(turbine: Turbine) -> Any:
    given = turbine.rotor.sections
    span = np.array(given.span)
    fields = [(name, float, SECTIONS[name].shape[:-1]) for name in SECTIONS.names or ()]
    sections = np.zeros(len(span), fields)
    sections["radius"] = np.maximum(turbine.rotor.hub_radius + span, 1e-3)
    sections["share"] = sections["radius"] / turbine.rotor.radius
    # The wake's time constant follows the induction near 0.7 of the radius, as in AeroDyn.
    nearness = np.maximum(1 - ((sections["share"] - 0.7) / 0.1) ** 2, 0) ** 3
    sections["wake_weight"] = nearness / max(nearness.sum(), 1e-9)
    sections["area"], sections["counts"] = section_lengths(span) * given.chord, 1
    sections["inverse_chord"] = 1 / np.array(given.chord)
    sections["polar_row"] = POLAR_COUNT * np.array(given.polar)
    sections["induction_row"] = PITCH_COUNT * INFLOW_COUNT * np.arange(len(span))
    twist = sections["twist"] = np.radians(given.twist_deg)
    sections["twist_cosine"], sections["twist_sine"] = np.cos(twist), np.sin(twist)
    sections["prebend"], sections["sweep"] = given.prebend, given.sweep
    sections["prebend_slope"] = np.tan(np.radians(given.prebend_deg))
    sections["shape"], sections["slope"] = blade_shapes(turbine.rotor, span)
    inner, outer = turbine.aerodynamics.unsteady_span or (1, 0)
    for section, polar in zip(sections, given.polar, strict=True):
        if inner <= round(section["share"], 4) <= outer:
            for name, value in _lagging(turbine.rotor.polars[polar].stall).items():
                section[name] = value
    return sections


def in_lanes(kind: np.dtype, **columns: Array) -> Any:
    """Records of that kind, from columns with a row for each lane. Lanes left over hold zeros."""
    count = len(next(iter(columns.values())))
    groups = np.zeros(-(-count // WIDTH), kind)
    for name, values in columns.items():
        padded = np.zeros((len(groups) * WIDTH, *values.shape[1:]))
        padded[:count] = values
        groups[name] = np.moveaxis(padded.reshape(len(groups), WIDTH, *values.shape[1:]), 1, -1)
    return groups


def build_sections(turbine: Turbine) -> Any:
    single = _one_by_one(turbine)
    padded = single[np.minimum(np.arange(-(-len(single) // WIDTH) * WIDTH), len(single) - 1)]
    for name in ("area", "wake_weight", "counts"):
        padded[name][len(single) :] = 0
    return in_lanes(SECTIONS, **{name: padded[name] for name in SECTIONS.names or ()})
