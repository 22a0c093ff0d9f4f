"""Least-squares fits of one wind to each scan's line-of-sight speeds, many scans at once."""

import math
from typing import Any, NamedTuple

import numpy as np

from cosim.api import Array

ROUNDS = 12
"""The most times that the signs of homodyne speeds are assigned."""
SHEAR_ROUNDS = 3


class Sweeps(NamedTuple):
    """Whole turns of the prism at one height. Each array is (scans, beams, ...)."""

    time: Array
    directions: Array
    """Unit vectors, outward."""
    speeds: Array
    """Away from the lidar, or without sign."""
    valid: Any


class Fit(NamedTuple):
    values: Array
    misfit: Array
    """The sum of squares of each scan."""
    speeds: Array
    """With the signs that the fit gave them."""


def solve(
    design: Array, shift: Any, sweeps: Sweeps, start: Array | None = None, ridge: Any = 0.0
) -> Fit:
    """Fits speeds = design·values + shift. With a `start`, the speeds have no sign.

    Signs and values are then found in turn, and each step lowers Σ(speed − |model|)², the misfit
    of Salcedo Bosch (2023, eq. 7.15).
    """
    weighted = (design * sweeps.valid[..., None]).transpose(0, 2, 1)
    normal = weighted @ design + (ridge + 1e-12) * np.eye(design.shape[2])
    inverse = np.linalg.inv(normal) @ weighted

    def model(values: Array) -> Array:
        return (design @ values[..., None])[..., 0] + shift

    speeds = sweeps.speeds if start is None else np.copysign(sweeps.speeds, model(start))
    for _ in range(ROUNDS):
        values = (inverse @ (speeds - shift)[..., None])[..., 0]
        fitted = model(values)
        if start is None or (speeds * fitted >= 0).all():
            break
        speeds = np.copysign(speeds, fitted)
    return Fit(values, ((speeds - fitted) ** 2 * sweeps.valid).sum(axis=1), speeds)


def _better(first: Fit, second: Fit, allowed: Any = True) -> Fit:
    taken = ((second.misfit < first.misfit) & allowed)[:, None]
    return Fit(
        np.where(taken, second.values, first.values),
        np.where(taken[:, 0], second.misfit, first.misfit),
        np.where(taken, second.speeds, first.speeds),
    )


def _from_squares(sweeps: Sweeps) -> Array:
    """A start for A·cos(ψ − B) + C, from the first and second harmonic of its square."""
    level = sweeps.directions[..., 0] + 1j * sweeps.directions[..., 1]
    sine, cosine = np.abs(level[0, 0]), sweeps.directions[0, 0, 2]
    squares = sweeps.speeds**2 * sweeps.valid / sweeps.valid.sum(axis=1, keepdims=True)
    swing = np.sqrt(4 * (squares * level**2).sum(axis=1) / sine**2)
    once = (squares * level).sum(axis=1) / sine
    lift = (once * swing.conj()).real / np.maximum(np.abs(swing) ** 2, 1e-12)
    return np.column_stack([swing.real / sine, swing.imag / sine, lift / cosine])


def vad(sweeps: Sweeps, homodyne: bool = False) -> Array:
    """(scans, 3) the wind in the axes of the beams (Salcedo Bosch 2023, eqs. 6.14-6.15).

    Speeds without sign fit a wind and its opposite equally, and give either.
    """
    return solve(sweeps.directions, 0.0, sweeps, _from_squares(sweeps) if homodyne else None).values


def line_of_sight(sweeps: Sweeps, rotation: Array, velocity: Array, vane: complex | None) -> Fit:
    """The wind in the earth's axes, from each beam's true direction and the lidar's velocity."""
    beams = (rotation @ sweeps.directions[..., None])[..., 0]
    shift = -(beams * velocity).sum(axis=2)
    if vane is None:
        return solve(beams, shift, sweeps)
    # Strong motion gives the misfit false minima, so the fit starts from several winds.
    size = math.pi / 2 * sweeps.speeds[sweeps.valid].mean() / np.hypot(*sweeps.directions[0, 0, :2])
    ahead = np.array([vane.real, vane.imag, 0]) / abs(vane)
    best = solve(beams, shift, sweeps, size * ahead)
    typical = np.median(best.values, axis=0)
    typical = typical if typical @ ahead > 0 else -typical
    best = solve(beams, shift, sweeps, typical)
    for lift in (-0.15, 0.15):
        other = solve(beams, shift, sweeps, typical + np.array([0, 0, lift * size]))
        best = _better(best, other, other.values @ ahead > 0)
    return best


def mbart(
    sweeps: Sweeps, rotation: Array, velocity: Array, rise: Array, first: Fit, stiffness: float
) -> Array:
    """(scans, 3) u, v and the linear shear of a level wind (Bischoff et al., eqs. 3-4).

    `rise` is each focus's height above the nominal one. `first` is the fit of `line_of_sight`,
    which gives the signs and a direction to start from. `stiffness` holds the shear near zero
    where the beams are too level to show it.
    """
    beams = (rotation @ sweeps.directions[..., None])[..., 0]
    shift, signed = -(beams * velocity).sum(axis=2), sweeps._replace(speeds=first.speeds)
    values = first.values
    for _ in range(SHEAR_ROUNDS):
        heading = np.arctan2(values[:, 1:2], values[:, :1])
        along = beams[..., 0] * np.cos(heading) + beams[..., 1] * np.sin(heading)
        design = np.stack([beams[..., 0], beams[..., 1], along * rise], axis=2)
        values = solve(design, shift, signed, ridge=np.array([0, 0, stiffness])).values
    return values
