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
from cosim.physics.motion.translation import locate

Turning = tuple[Rotation, Array]
"""Orientations, and their angular velocities."""

_exp = Rotation.from_rotvec


def _between(first: Rotation, second: Rotation) -> Array:
    return (first.inv() * second).as_rotvec()


def _jacobian(turn: Array, vector: Array, *, inverse: bool = False) -> Array:
    """The angular velocity of exp(turn) as `turn` changes at the rate `vector`; or the reverse."""
    angle = np.maximum(np.linalg.norm(turn, axis=1, keepdims=True), 1e-4)
    once = np.cross(turn, vector)
    twice = np.cross(turn, once)
    if inverse:
        return vector + once / 2 + (1 - angle / 2 / np.tan(angle / 2)) / angle**2 * twice
    return (
        vector
        - 2 * (np.sin(angle / 2) / angle) ** 2 * once
        + (angle - np.sin(angle)) / angle**3 * twice
    )


def _blend(first: Turning, second: Turning, share: Array, pace: Array) -> Turning:
    """Slerp between two moving orientations, as `share` changes at the rate `pace`."""
    (start, start_rate), (end, end_rate) = first, second
    gap, share, pace = start.inv() * end, share[:, None], pace[:, None]
    turn = gap.as_rotvec()
    change = _jacobian(turn, end_rate - gap.apply(start_rate, inverse=True), inverse=True)
    part = _exp(share * turn)
    rate = part.apply(start_rate, inverse=True) + _jacobian(
        share * turn, pace * turn + share * change
    )
    return start * part, rate


def _blend_neighbours(points: list[Turning], share: Array, length: Array) -> list[Turning]:
    return [_blend(first, second, share, 1 / length) for first, second in pairwise(points)]


def _still(*orientations: Rotation) -> list[Turning]:
    return [(each, np.zeros((len(each), 3))) for each in orientations]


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
    return _blend_neighbours(_still(orientations[index], orientations[index + 1]), share, length)[0]


def squad(knots: Array, orientations: Rotation, rates: Array, times: Array) -> Turning:
    """Shoemake's, with tangents that allow for uneven samples. It uses no measured rates."""
    index, share, length = locate(knots, times)
    start, end, rates = (
        orientations[index],
        orientations[index + 1],
        differenced_rates(knots, orientations),
    )
    turn = _between(start, end)
    leaving = start * _exp((length[:, None] * rates[index] - turn) / 2)
    arriving = end * _exp((turn - length[:, None] * rates[index + 1]) / 2)
    (chord,) = _blend_neighbours(_still(start, end), share, length)
    (bulge,) = _blend_neighbours(_still(leaving, arriving), share, length)
    return _blend(chord, bulge, 2 * share * (1 - share), (2 - 4 * share) / length)


def _cubic_controls(
    orientations: Rotation, rates: Array, index: np.ndarray, length: Array
) -> list[Rotation]:
    start, end, third = orientations[index], orientations[index + 1], length[:, None] / 3
    return [start, start * _exp(third * rates[index]), end * _exp(-third * rates[index + 1]), end]


def bezier(knots: Array, orientations: Rotation, rates: Array, times: Array) -> Turning:
    index, share, length = locate(knots, times)
    points = _still(*_cubic_controls(orientations, rates, index, length))
    while len(points) > 1:
        points = _blend_neighbours(points, share, length)
    return points[0]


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
    controls = _cubic_controls(orientations, rates, index, length)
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
