"""Where tower and substructure rest under a steady thrust, and how a floater swings about that."""

import math
from typing import Any

import numpy as np

from cosim.builtin.mechanics.layout import SUPPORT, SURGE
from cosim.builtin.mechanics.mooring import add_mooring_loads, build_lines
from cosim.builtin.mechanics.structure import build_model, build_tower_sections
from cosim.core.arrays import Array
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.steady import OperatingPoint
from cosim.physics.wind.field import WindField

NUDGES = np.array([1e-2, 1e-2, 1e-2, 1e-4, 1e-4, 1e-4])
"""m and rad, to find the mooring's stiffness."""
LONGEST_STRIDE = 5.0
"""m in one of Newton's steps, as lines stiffen quickly."""


def _mooring(lines: Any, place: Array) -> tuple[Array, Array]:
    """Its load on the support's coordinates, and its stiffness there."""

    def load(offset: Array) -> Array:
        loads = np.zeros(SUPPORT)
        if len(lines):
            add_mooring_loads(lines, place[SURGE:] + offset, 0, loads[SURGE:])
        return loads

    stiffness = np.zeros((SUPPORT, SUPPORT))
    stiffness[:, SURGE:] = np.transpose([load(-x) - load(x) for x in np.diag(NUDGES)]) / NUDGES / 2
    return load(np.zeros(6)), stiffness


def _balance(turbine: Turbine, model: Any, of_air: Array) -> tuple[Array, Array]:
    lines, free = build_lines(turbine), model["free"][:SUPPORT].astype(bool)
    load = model["weight"][:SUPPORT] + of_air
    load[SURGE:] += model["own_load"]
    place, own = np.zeros(SUPPORT), model["stiffness"][:SUPPORT, :SUPPORT]
    for _ in range(50):
        pull, added = _mooring(lines, place)
        stiffness, unbalanced = own + added, load + pull - own @ place
        step = np.linalg.lstsq(stiffness[np.ix_(free, free)], unbalanced[free], rcond=None)[0]
        largest = np.abs(step).max(initial=0)
        place[free] += step * LONGEST_STRIDE / max(largest, LONGEST_STRIDE)
        if largest < 1e-6:
            break
    return place, stiffness


def at_rest(turbine: Turbine, rotor: OperatingPoint, wind: WindField, of_water: Array) -> Array:
    """The coordinates that move the nacelle, under rotor loads, tower drag and a current's six."""
    model, sections = build_model(turbine)[0], build_tower_sections(turbine)
    loads = (rotor.thrust * model["apex_motion"] + rotor.torque * model["turning"]) @ turbine.shaft
    flow = wind.sample(0.0, np.outer(sections["height"], [0, 0, 1]))[0] * [1, 1, 0]
    pressure = 0.5 * turbine.aerodynamics.air_density * np.linalg.norm(flow, axis=1)
    drag = np.einsum("n,nk,nik->i", pressure * sections["drag_area"], flow, sections["motion"])
    drag[SURGE:] += of_water
    return _balance(turbine, model, loads[:SUPPORT] + drag)[0]


def platform_frequencies(turbine: Turbine) -> Array:
    """rad/s of a floater's six motions in calm air; NaN for one that is held or unstable."""
    from scipy.optimize import linear_sum_assignment  # which is slow to load

    assert turbine.platform
    model, free = build_model(turbine)[0], np.flatnonzero(turbine.platform.free)
    block = np.ix_(SURGE + free, SURGE + free)
    mass, stiffness = model["mass"][block], _balance(turbine, model, np.zeros(SUPPORT))[1][block]
    # The added mass at rest follows from the damping (Kramers and Kronig).
    slow, frequency = np.zeros((6, 6)), np.array(turbine.platform.frequencies)
    for entry in turbine.platform.radiation:
        area = np.trapezoid(entry.damping / frequency**2, frequency)
        slow[entry.load, entry.motion] = 2 / math.pi * area
    mass = mass + slow[np.ix_(free, free)]
    squares, shapes = np.linalg.eig(np.linalg.solve(mass, stiffness))
    # Two modes of one frequency may lean to the same motion, so each motion is given out once.
    energy = np.abs(shapes) ** 2 * np.abs(stiffness.diagonal()[:, None])
    own = linear_sum_assignment((energy / (energy.sum(axis=0) + 1e-30)).T, maximize=True)[1]
    frequencies = np.full(6, math.nan)
    with np.errstate(invalid="ignore"):
        frequencies[free[own]] = np.sqrt(squares.real)
    return frequencies
