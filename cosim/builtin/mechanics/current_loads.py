"""The steady load of a current on a pile or a floater, alike for both engines."""

import numpy as np
from numpy.typing import ArrayLike

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.physics.sea.current import Current
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.substructure import Monopile

PIECES = 40
"""Of the column that stands for a hull."""
MEMBERS = "the drag of strip-theory members (NMembers)"
"""What a turbine folder says if it was imported without them."""


def has_members(turbine: Turbine) -> bool:
    """Whether a floater's deck has any with drag, through which a current then acts."""
    return MEMBERS in turbine.left_out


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


def steady_load(turbine: Turbine, current: Current | None) -> tuple[Array, Array]:
    """The six loads on a substructure at rest, and the (6, 6) damping that goes with them."""
    load, pile, floater = np.zeros(6), turbine.monopile, turbine.platform
    if current and current.flows:
        if floater and not has_members(turbine):
            return on_hull(floater.quadratic_damping, floater.water_depth, current)
        if pile and pile.strips:
            x, y, _ = current.velocity(pile.strips.height, pile.water_depth).T
            load = on_pile(pile, x, y)
    return load, np.zeros((6, 6))
