"""The fore-aft modes of tower and floater, by Rayleigh and Ritz, with a rigid rotor on top."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial
from scipy import linalg

from cosim.core.arrays import Array
from cosim.physics.turbine.definition import TurbineNumbers

SURGE, PITCH = 0, 4


class TowerMode(NamedTuple):
    frequency: float
    """rad/s."""
    mass: float
    """kg that would move as the tower top does, under a force at the hub."""


def tower_mode(turbine: TurbineNumbers) -> TowerMode:
    """A floater surges and pitches below the tower's mode; a pile's own modes lie above it."""
    squares, top, hub = _modes(turbine)
    n = -1 if turbine.platform else 0
    return TowerMode(float(np.sqrt(squares[n])), float(1 / (top[n] * hub[n])))


def slowest_sway(turbine: TurbineNumbers) -> TowerMode:
    """The mode in which the thrust rocks the hub most: a floater's pitching, or the tower's."""
    if not (turbine.platform and turbine.platform.free[PITCH]):
        return tower_mode(turbine)
    _, top, hub = _modes(turbine)
    return TowerMode(turbine.platform.pitch_frequency, float(1 / (top[-2] * hub[-2])))


def _modes(turbine: TurbineNumbers) -> tuple[Array, Array, Array]:
    """Each one's rad/s squared, and how far top and hub move in it for a modal mass of one.

    The coordinates are the tower's bending, and the surge and pitch of what carries it.
    """
    tower, rotor, nacelle = turbine.tower, turbine.rotor, turbine.nacelle
    below, length = turbine.substructure, tower.top - tower.base
    shape = Polynomial((0, 0, *tower.modes[0].shape), domain=(0, length), window=(0, 1))
    piece = length / len(tower.elements.height)
    along = piece * (np.arange(len(tower.elements.height)) + 0.5)
    pivot = (below.height if below else 0.0) - tower.base

    blade = np.array(rotor.elements.mass_per_length) * (rotor.radius - rotor.hub_radius)
    blades = rotor.blades * blade / len(blade)
    on_top = (
        (nacelle.yaw_bearing_mass, (0.0, 0.0, 0.0)),
        (nacelle.mass, nacelle.mass_centre),
        (rotor.hub_mass + blades.sum(), turbine.apex),
    )
    top, tilt = (
        np.array([shape(length), 1, length - pivot]),
        np.array([shape.deriv()(length), 0, 1]),
    )
    moves = np.array([shape(along), np.ones(len(along)), along - pivot])
    pieces = piece * np.array(tower.elements.mass_per_length)
    tilting = blades @ (rotor.hub_radius + np.array(rotor.elements.span)) ** 2 / 2
    mass = (moves * pieces) @ moves.T + tilting * np.outer(tilt, tilt)
    for part, (x, _, z) in on_top:
        mass += part * (np.outer(top + z * tilt, top + z * tilt) + x**2 * np.outer(tilt, tilt))

    slopes = np.array([shape.deriv()(along), np.zeros(len(along)), np.ones(len(along))])
    carried = sum(part for part, _ in on_top) + np.cumsum(pieces[::-1])[::-1] - pieces / 2
    stiffness = -turbine.gravity * piece * (slopes * carried) @ slopes.T
    bending = piece * shape.deriv(2)(along) ** 2 @ tower.elements.fore_aft_stiffness
    stiffness[0, 0] += tower.modes[0].stiffness_factor * bending
    free = [0]
    if below:
        both = np.ix_((SURGE, PITCH), (SURGE, PITCH))
        mass[1:, 1:] += np.array(below.mass)[both]
        stiffness[1:, 1:] += np.array(below.stiffness)[both]
        free += [n + 1 for n, axis in enumerate((SURGE, PITCH)) if below.free[axis]]

    kept = np.ix_(free, free)
    squares, shapes = linalg.eigh(stiffness[kept], mass[kept])
    hub = top + turbine.apex[2] * tilt
    return squares, top[free] @ shapes, hub[free] @ shapes
