"""Position between samples: quintic Hermite curves, through the samples or fitted to them."""

import numpy as np
from numpy.polynomial import polynomial
from scipy import sparse
from scipy.sparse.linalg import splu

from cosim.core.arrays import Array

_BASIS = np.array(
    [
        [1, 0, 0, -10, 15, -6],
        [0, 1, 0, -6, 8, -3],
        [0, 0, 0.5, -1.5, 1.5, -0.5],
        [0, 0, 0, 10, -15, 6],
        [0, 0, 0, -4, 7, -3],
        [0, 0, 0, 0.5, -1, 0.5],
    ]
).T
"""Rising powers of the share of an interval, for the three values at each of its ends."""


def locate(knots: Array, times: Array) -> tuple[np.ndarray, Array, Array]:
    """For each time: the interval that holds it, the share of that gone by, and its length."""
    index = np.clip(np.searchsorted(knots, times, "right") - 1, 0, len(knots) - 2)
    length = knots[index + 1] - knots[index]
    return index, (times - knots[index]) / length, length


def _design(knots: Array, times: Array, derivative: int) -> sparse.csr_array:
    """(times, 3·knots), from each knot's position, velocity and acceleration to a derivative."""
    index, share, length = locate(knots, times)
    basis = polynomial.polyval(share, polynomial.polyder(_BASIS, derivative)).T
    basis *= length[:, None] ** (np.arange(6) % 3 - derivative)
    columns, starts = 3 * index[:, None] + np.arange(6), 6 * np.arange(len(times) + 1)
    return sparse.csr_array(
        (basis.ravel(), columns.ravel(), starts), shape=(len(times), 3 * len(knots))
    )


class QuinticHermite:
    """The C² curve with given values at each knot (Matavar 2024, eqs. 2.31-2.36).

    `values` is (knots, 3, axes): position, velocity and acceleration. scipy's
    `BPoly.from_derivatives` gives the same curve, but builds it an interval at a time.
    """

    def __init__(self, knots: Array, values: Array) -> None:
        self.knots, self.values = knots, values

    def __call__(self, times: Array, derivative: int = 0) -> Array:
        return _design(self.knots, times, derivative) @ self.values.reshape(3 * len(self.knots), -1)


class QuinticFit(QuinticHermite):
    """The weighted least-squares fit of that curve to noisy samples (Matavar 2024, §4.2).

    `samples` is (times, 3, axes), and `noise` the standard deviation of each of the three.
    """

    def __init__(self, knots: Array, times: Array, samples: Array, noise: Array) -> None:
        design = sparse.vstack([_design(knots, times, n) / noise[n] for n in range(3)])
        measured = np.concatenate([samples[:, n] / noise[n] for n in range(3)])
        self._normal = splu(sparse.csc_matrix(design.T @ design))
        solution = self._normal.solve(design.T @ measured)
        super().__init__(knots, solution.reshape(len(knots), 3, -1))
        spare = design.shape[0] - design.shape[1]
        squares = ((measured - design @ solution) ** 2).sum(axis=0)
        self.mean_square_error = squares / spare if spare else squares * np.nan
        """Of each axis, in units of `noise`: about 1 if the curve can follow the motion."""

    def standard_errors(self, times: Array, derivative: int = 0) -> Array:
        """(times, axes), of the curve or one of its derivatives."""
        design = _design(self.knots, times, derivative).T.toarray()
        spread = (design * self._normal.solve(design)).sum(axis=0)
        return np.sqrt(np.outer(spread, self.mean_square_error))
