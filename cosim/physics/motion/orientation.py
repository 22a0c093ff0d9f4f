"""Orientation between samples (Matavar 2024, eqs. 2.38-2.48, with the rates corrected).

Every curve takes the samples' times, orientations and angular velocities, and the times to give.
Angular velocities are in the body's axes. scipy's `Rotation` takes the short way between two
samples, so a quaternion's sign and an angle's wrapping do not matter.
"""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.spatial.transform import Rotation

from cosim.core.arrays import Array
from cosim.physics.motion.pose import angles_of, body_rates
from cosim.physics.motion.slerp import blend
from cosim.physics.motion.translation import locate

Turning = tuple[Rotation, Array]
"""Orientations, and their angular velocities."""

_exp = Rotation.from_rotvec


def _between(first: Rotation, second: Rotation) -> Array:
    return (first.inv() * second).as_rotvec()


def _still(*orientations: Rotation, rows: np.ndarray) -> Array:
    """(rows, orientations, 4) quaternions."""
    return np.stack([each.as_quat() for each in orientations], axis=1)[rows]


def _reduced(points: Array, share: Array, length: Array) -> Array:
    """(n, 7) from (n, points, 4) that stand still, by de Casteljau's repeated slerp."""
    moving = np.concatenate([points, np.zeros((*points.shape[:2], 3))], axis=2)
    return blend(moving, share, 1 / length)


def _turning(blended: Array) -> Turning:
    return Rotation.from_quat(blended[:, :4]), blended[:, 4:]


def differenced_rates(knots: Array, orientations: Rotation) -> Array:
    """Angular velocities from the orientations alone, to second order."""
    lengths = np.diff(knots)[:, None]
    means = _between(orientations[:-1], orientations[1:]) / lengths
    if len(knots) == 2:
        return np.concatenate([means, means])
    inner = (means[:-1] * lengths[1:] + means[1:] * lengths[:-1]) / (lengths[1:] + lengths[:-1])
    return np.concatenate([2 * means[:1] - inner[:1], inner, 2 * means[-1:] - inner[-1:]])


def slerp(knots: Array, orientations: Rotation, rates: Array, times: Array) -> Turning:
    index, share, length = locate(knots, times)
    return _turning(
        _reduced(_still(orientations[:-1], orientations[1:], rows=index), share, length)
    )


def squad(knots: Array, orientations: Rotation, rates: Array, times: Array) -> Turning:
    """Shoemake's, with tangents that allow for uneven samples. It uses no measured rates."""
    index, share, length = locate(knots, times)
    start, end, steps = orientations[:-1], orientations[1:], np.diff(knots)[:, None]
    turn, rates = _between(start, end), differenced_rates(knots, orientations)
    leaving = start * _exp((steps * rates[:-1] - turn) / 2)
    arriving = end * _exp((turn - steps * rates[1:]) / 2)
    pairs = (start, end), (leaving, arriving)
    both = np.stack([_reduced(_still(*pair, rows=index), share, length) for pair in pairs], axis=1)
    return _turning(blend(both, 2 * share * (1 - share), (2 - 4 * share) / length))


def _cubic_controls(knots: Array, orientations: Rotation, rates: Array) -> list[Rotation]:
    """Of each interval."""
    start, end, third = orientations[:-1], orientations[1:], np.diff(knots)[:, None] / 3
    return [start, start * _exp(third * rates[:-1]), end * _exp(-third * rates[1:]), end]


def bezier(knots: Array, orientations: Rotation, rates: Array, times: Array) -> Turning:
    index, share, length = locate(knots, times)
    controls = _cubic_controls(knots, orientations, rates)
    return _turning(_reduced(_still(*controls, rows=index), share, length))


def _cumulative(start: Rotation, turns: list[Array], share: Array, length: Array) -> Turning:
    degree, share, rate = len(turns), share[:, None], np.zeros((len(share), 3))

    def bernstein(degree: int, index: int) -> Array:
        return math.comb(degree, index) * share**index * (1 - share) ** (degree - index)

    for number, turn in enumerate(turns):
        part = _exp(turn * sum(bernstein(degree, j + 1) for j in range(number, degree)))
        pace = degree * bernstein(degree - 1, number) / length[:, None]
        start, rate = start * part, part.apply(rate, inverse=True) + pace * turn
    return start, rate


def cumulative_cubic(knots: Array, orientations: Rotation, rates: Array, times: Array) -> Turning:
    index, share, length = locate(knots, times)
    controls = [each[index] for each in _cubic_controls(knots, orientations, rates)]
    return _cumulative(controls[0], [_between(*pair) for pair in pairwise(controls)], share, length)


def cumulative_quintic(knots: Array, orientations: Rotation, rates: Array, times: Array) -> Turning:
    """C². No sensor gives the angular acceleration, so that comes from a spline of the rates."""
    index, share, length = locate(knots, times)
    start, end, step = orientations[index], orientations[index + 1], length[:, None]
    changes = CubicSpline(knots, rates)(knots, 1)
    first, fifth = step * rates[index] / 5, step * rates[index + 1] / 5
    second = first + step**2 / 20 * changes[index]
    fourth = fifth - step**2 / 20 * _exp(fifth).apply(changes[index + 1])
    third = _between(start * _exp(first) * _exp(second), end * _exp(-fifth) * _exp(-fourth))
    return _cumulative(start, [first, second, third, fourth, fifth], share, length)


def euler(knots: Array, orientations: Rotation, rates: Array, times: Array) -> Turning:
    spline = CubicSpline(knots, np.unwrap(angles_of(orientations.as_matrix()), axis=0))
    angles = spline(times)
    return Rotation.from_euler("xyz", angles), body_rates(angles, spline(times, 1))


CURVES: dict[str, Callable[[Array, Rotation, Array, Array], Turning]] = {
    "slerp": slerp,
    "squad": squad,
    "bezier": bezier,
    "cumulative-cubic": cumulative_cubic,
    "cumulative-quintic": cumulative_quintic,
    "euler": euler,
}
