"""Gaussian regression on samples of the passing air, grown one sample at a time.

Row i of `factor` is that of the Cholesky factor of the samples' covariance, so adding a sample is
one forward substitution. Single precision is ample beside the noise on the diagonal. The diagonal
is kept apart, inverted, so that a row ends in zeros and its sums run over whole blocks.
"""

from typing import Any

import numpy as np

from cosim.api import LAG_STEP, Array, Memory, kernel

BLOCK = 32
ROWS = 6
"""Samples that are added in one pass through the factor."""


def new_regression(capacity: int) -> Any:
    """A sample's place is how far along the stream of air it lies, in metres.

    `table` comes from `DesignTurbulence.covariances`, and `noise` is a variance in its unit. Of
    the `count` samples, the first `solved` are in the factor.
    """
    width = capacity + BLOCK
    return Memory(
        table=np.zeros((1, 1, 2), np.float32),
        noise=1.0,
        count=0,
        solved=0,
        channels=np.zeros(capacity, np.uint32),
        places=np.zeros(capacity, np.float32),
        values=np.zeros(capacity, np.float32),
        factor=np.zeros((capacity, width), np.float32),
        rows=np.zeros((ROWS, width), np.float32),
        **{name: np.zeros(width, np.float32) for name in ("scales", "whitened", "weights")},
    )


@kernel
def add(regression: Any, channel: int, place: float, value: float) -> None:
    new = regression.count
    regression.channels[new], regression.values[new] = channel, value
    regression.places[new], regression.count = place / LAG_STEP, new + 1


@kernel
def _covariances(regression: Any, channel: int, place: float, count: int, out: Array) -> None:
    """Of a channel at a place, in lag steps, with the first samples."""
    own, channels, places = regression.table[channel], regression.channels, regression.places
    middle, last = np.float32(place + own.shape[1] // 2), np.float32(own.shape[1] - 1.001)
    for j in range(count):
        position = min(max(middle - places[j], np.float32(0)), last)
        index = np.uint32(position)  # unsigned is quicker
        below, above = own[channels[j], index], own[channels[j], index + np.uint32(1)]
        out[j] = below + (position - np.float32(index)) * (above - below)


@kernel
def _substitute(factor: Array, scales: Array, rows: Array, first: int, last: int) -> None:
    """Solves columns `first` to `last` of the rows, in one pass through the factor."""
    for i in range(first, last):
        a = b = c = d = e = f = np.float32(0)
        for j in range(-(-i // BLOCK) * BLOCK):
            entry = factor[i, j]
            a += entry * rows[0, j]
            b += entry * rows[1, j]
            c += entry * rows[2, j]
            d += entry * rows[3, j]
            e += entry * rows[4, j]
            f += entry * rows[5, j]
        known = a, b, c, d, e, f
        for row in range(ROWS):
            rows[row, i] = (rows[row, i] - known[row]) * scales[i]


@kernel
def solve(regression: Any) -> None:
    """Brings the new samples into the factor, and finds every sample's weight."""
    factor, scales, rows = regression.factor, regression.scales, regression.rows
    whitened, weights, end = regression.whitened, regression.weights, regression.count
    for first in range(regression.solved, end, ROWS):
        count = min(ROWS, end - first)
        for row in range(ROWS):
            new = first + min(row, count - 1)
            place = regression.places[new]
            _covariances(regression, regression.channels[new], place, first + count, rows[row])
        for row in range(count):
            new = first + row
            _substitute(factor, scales, rows, new - 1 if row else 0, new)
            variance, surprise = (
                rows[row, new] + np.float32(regression.noise),
                regression.values[new],
            )
            for j in range(new):
                factor[new, j] = rows[row, j]
                variance -= rows[row, j] * rows[row, j]
                surprise -= rows[row, j] * whitened[j]
            # No sample can be known better than its noise. If it seems so, it is given no weight.
            scales[new] = 1 / np.sqrt(variance) if variance > 0.5 * regression.noise else 1e-6
            whitened[new] = surprise * scales[new]
    regression.solved = end
    for i in range(end):
        weights[i] = whitened[i]
    for i in range(end - 1, -1, -1):
        weight = weights[i] = weights[i] * scales[i]
        for j in range(-(-i // BLOCK) * BLOCK):
            weights[j] -= weight * factor[i, j]


@kernel
def predict(regression: Any, place: float) -> float:
    """The expected value of the table's last channel at a place, by the solved samples."""
    row, weights, total = regression.rows[0], regression.weights, 0.0
    _covariances(regression, len(regression.table) - 1, place / LAG_STEP, regression.solved, row)
    for j in range(regression.solved):
        total += row[j] * weights[j]
    return total
