"""Gaussian process regression with a length scale for each input (Rasmussen and Williams 2006)."""

import numpy as np
from scipy import linalg
from scipy.optimize import minimize

from cosim.core.arrays import Array, Indices

SIGNAL, CELL, NOISE = 2.0, 1.0, 0.4
"""The standard deviations expected of the response, a cell's offset and the noise. The unit is the
scatter of the data within a cell."""
DOUBT = 0.8
"""The standard deviation of the logarithm of those, and of each length scale, before any data."""
LEVEL = 5.0
"""That of the offset of each wind speed."""
ITERATIONS = 12


def _closeness(first: Array, second: Array) -> Array:
    exponents = first @ second.T
    exponents -= (first**2).sum(axis=1)[:, None] / 2
    exponents -= (second**2).sum(axis=1) / 2
    return np.exp(exponents, out=exponents)


class Regression:
    """A smooth response to the inputs, plus an offset for each wind speed and for each cell.

    `relevance` is the inverse length scale expected of each input, and `noise` each observation's
    relative variance. `guess` is the `fitted` of an earlier regression on the same inputs.
    """

    def __init__(
        self,
        inputs: Array,
        values: Array,
        groups: tuple[Indices, Indices],
        noise: Array,
        relevance: Array,
        guess: Array | None = None,
    ) -> None:
        self.speeds, self.cells = groups
        same_speed, same_cell = (x[:, None] == x for x in groups)
        prior, fixed = np.log([*relevance, SIGNAL, CELL, NOISE]), LEVEL**2 * same_speed

        def solved(logs: Array) -> tuple[Array, Array, Array, Array]:
            signal, cell, scatter = np.exp(2 * logs[-3:])
            scaled = inputs * np.exp(logs[:-3])
            smooth = signal * _closeness(scaled, scaled)
            whole = smooth + fixed + cell * same_cell
            whole[np.diag_indices_from(whole)] += scatter * noise + 1e-6
            factor = linalg.cholesky(whole, lower=True, overwrite_a=True, check_finite=False)
            return scaled, smooth, factor, linalg.cho_solve((factor, True), values)

        def misfit(logs: Array) -> tuple[float, Array]:
            """The negative logarithm of the posterior, and its gradient (their eq. 5.9)."""
            scaled, smooth, factor, weights = solved(logs)
            inverse = linalg.lapack.dpotri(factor, lower=True)[0]
            slope = inverse + np.tril(inverse, -1).T - np.outer(weights, weights)
            shared, (_, cell, scatter) = slope * smooth, np.exp(2 * logs[-3:])
            lengths = (scaled * (shared @ scaled)).sum(axis=0) - shared.sum(axis=1) @ scaled**2
            sizes = shared.sum(), cell * slope[same_cell].sum(), scatter * slope.diagonal() @ noise
            away = (logs - prior) / DOUBT
            total = values @ weights / 2 + np.log(factor.diagonal()).sum() + away @ away / 2
            return float(total), np.r_[lengths, sizes] + away / DOUBT

        self.fitted: Array = minimize(
            misfit,
            prior if guess is None else guess,
            jac=True,
            method="L-BFGS-B",
            bounds=[(x - 4, x + 3) for x in prior],
            options={"maxiter": ITERATIONS},
        ).x
        self.scaled, _, _, self.weights = solved(self.fitted)

    def __call__(self, inputs: Array) -> Array:
        """The smooth response."""
        near = _closeness(inputs * np.exp(self.fitted[:-3]), self.scaled)
        return np.exp(2 * self.fitted[-3]) * (near @ self.weights)

    def offsets(self, speeds: Indices, cells: Indices) -> Array:
        own = np.exp(2 * self.fitted[-2]) * (cells[:, None] == self.cells)
        return (LEVEL**2 * (speeds[:, None] == self.speeds) + own) @ self.weights
