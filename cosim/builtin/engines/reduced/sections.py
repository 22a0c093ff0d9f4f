"""Builds the blade sections on which the air acts."""

from typing import Any

import numpy as np

from cosim.builtin.engines.reduced.airfoil import LAGGING, STALLING
from cosim.builtin.mechanics import layout
from cosim.builtin.mechanics.structure import blade_shapes
from cosim.physics.turbine.definition import Stall
from cosim.physics.turbine.induction import section_lengths
from cosim.physics.turbine.model import Turbine

WAGNER_WEIGHTS, WAGNER_RATES = (0.3, 0.7), (0.14, 0.53)
"""Of the lag of lift where an airfoil states none (Leishman and Beddoes 1989)."""


def _make_unsteady(section: Any, stall: Stall | None) -> None:
    section["kind"], section["cutout"] = LAGGING, np.pi / 4
    section["wake_weights"], section["wake_rates"] = WAGNER_WEIGHTS, WAGNER_RATES
    if stall:
        for name, value in {
            "kind": STALLING,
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
        }.items():
            section[name] = value


def build_sections(turbine: Turbine) -> Any:
    given = turbine.rotor.sections
    span = np.array(given.span)
    sections = np.zeros(len(span), layout.SECTION)
    sections["radius"] = np.maximum(turbine.rotor.hub_radius + span, 1e-3)
    sections["share"] = sections["radius"] / turbine.rotor.radius
    # The wake's time constant follows the induction near 0.7 of the radius, as in AeroDyn.
    nearness = np.maximum(1 - ((sections["share"] - 0.7) / 0.1) ** 2, 0) ** 3
    sections["wake_weight"] = nearness / max(nearness.sum(), 1e-9)
    sections["area"] = section_lengths(span) * given.chord
    sections["inverse_chord"], sections["polar"] = 1 / np.array(given.chord), given.polar
    twist = sections["twist"] = np.radians(given.twist_deg)
    sections["twist_cosine"], sections["twist_sine"] = np.cos(twist), np.sin(twist)
    sections["prebend"], sections["sweep"] = given.prebend, given.sweep
    sections["prebend_slope"] = np.tan(np.radians(given.prebend_deg))
    sections["shape"], sections["slope"] = blade_shapes(turbine, span)
    inner, outer = turbine.aerodynamics.unsteady_span or (1, 0)
    for section in sections:
        if inner <= round(section["share"], 4) <= outer:
            _make_unsteady(section, turbine.rotor.polars[section["polar"]].stall)
    return sections
