"""The steady load of a current on a pile or a floater, alike for both engines."""

import re

import numpy as np
from numpy.typing import ArrayLike

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.physics.sea.current import Current
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.substructure import Monopile, Platform

PIECES = 40
"""Of the column that stands for a hull."""


def has_members(turbine: Turbine) -> bool:
    """Whether a floater's deck has any with drag, through which a current then acts."""
    omitted = any(re.match(r"the drag of \S+ members", name) for name in turbine.left_out)
    return omitted or bool(turbine.platform and turbine.platform.strips)


def on_pile(pile: Monopile, along_x: Array, along_y: Array) -> Array:
    """The six loads of Morison's drag. The water's velocities have a row for each strip."""
    strips, speed = pile.strips, np.hypot(along_x, along_y)
    assert strips
    shape = pile.water_density / 2 * np.array([strips.per_surge, strips.per_pitch])
    (surge, pitch), (sway, roll) = (
        shape * strips.drag_area @ (speed * x) for x in (along_x, along_y)
    )
    return np.array([surge, sway, 0 * surge, -roll, pitch, 0 * surge])


def on_hull(quadratic_damping: ArrayLike, depth: float, current: Current) -> tuple[Array, Array]:
    """The six loads and the (6, 6) damping, of a hull whose drag is known only as AddBQuad.

    It is taken as an upright column from the surface down, which has that matrix's force and
    moment when it surges or sways. The damping is the slope of its drag, for a hull at rest.
    """
    matrix = np.asarray(quadratic_damping)
    drags = matrix.diagonal()[:2]
    if not (drags > 0).all():
        raise InputError(
            "the floater has no drag in surge and sway, so no current could move it. Give its deck "
            "strip-theory members or AddBQuad, or remove 'current'."
        )
    centre = np.clip((matrix[4, 0] - matrix[3, 1]) / drags.sum(), -depth / 2, 0)
    heights = 2 * centre * (np.arange(PIECES) + 0.5) / PIECES
    load, damping = np.zeros(6), np.zeros((6, 6))
    for z, water in zip(heights, current.velocity(heights, depth)[:, :2], strict=True):
        motion = np.array([[1, 0, 0, 0, z, 0], [0, 1, 0, -z, 0, 0]])
        if speed := np.hypot(*water):
            slope = speed * np.eye(2) + np.outer(water, water) / speed
            load += motion.T @ (drags * speed * water)
            damping += motion.T @ (drags[:, None] * slope) @ motion
    return load / PIECES, damping / PIECES


def _on_members(floater: Platform, current: Current) -> tuple[Array, Array]:
    load, damping = np.zeros(6), np.zeros((6, 6))
    flow = current.velocity([strip.place[2] for strip in floater.strips], floater.water_depth)
    for strip, water in zip(floater.strips, flow, strict=True):
        motion = np.vstack([np.eye(3), np.cross(np.eye(3), strip.place)])
        along = np.outer(strip.axis, strip.axis)
        for area, part in ((strip.across, np.eye(3) - along), (strip.along, along)):
            if speed := np.linalg.norm(passing := part @ water):
                slope = speed * part + np.outer(passing, passing) / speed
                load += area * speed * motion @ passing
                damping += area * motion @ slope @ motion.T
    return floater.water_density / 2 * load, floater.water_density / 2 * damping


def steady_load(turbine: Turbine, current: Current | None) -> tuple[Array, Array]:
    """The six loads on a substructure at rest, and the (6, 6) damping that goes with them."""
    pile, floater = turbine.monopile, turbine.platform
    if current and current.flows:
        if floater and has_members(turbine):
            return _on_members(floater, current)
        if floater:
            return on_hull(floater.quadratic_damping, floater.water_depth, current)
        if pile and pile.strips:
            x, y, _ = current.velocity(pile.strips.height, pile.water_depth).T
            return on_pile(pile, x, y), np.zeros((6, 6))
    return np.zeros(6), np.zeros((6, 6))
