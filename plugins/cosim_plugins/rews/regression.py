"""Gaussian regression on samples of the passing air, grown one sample at a time.

Row i of `factor` is that of the Cholesky factor of the samples' covariance, so adding a sample is
one forward substitution. Single precision is ample beside the noise on the diagonal. The diagonal
is kept apart, inverted, so that a row ends in zeros and its sums run over whole blocks.
"""

from typing import Any

import numpy as np

from cosim.api import LAG_STEP, Array, compiled

BLOCK = 32


@compiled
def _covariances(
    table: Array, channel: int, place: float, channels: Any, places: Array, out: Array
) -> None:
    own, middle = table[channel], table.shape[2] // 2
    for j in range(len(out)):
        position = min(max((place - places[j]) / LAG_STEP + middle, 0.0), table.shape[2] - 1.001)
        index, other = np.uint32(position), np.uint32(channels[j])  # unsigned is quicker
        below = own[other, index]
        out[j] = below + (position - index) * (own[other, index + 1] - below)


@compiled
def _substitute(factor: Array, scales: Array, rows: Array, first: int, last: int) -> None:
    """Solves columns `first` to `last` of five rows, in one pass through the factor."""
    for i in range(first, last):
        a = b = c = d = e = np.float32(0)
        for j in range(-(-i // BLOCK) * BLOCK):
            entry = factor[i, j]
            a += entry * rows[0, j]
            b += entry * rows[1, j]
            c += entry * rows[2, j]
            d += entry * rows[3, j]
            e += entry * rows[4, j]
        for row, known in enumerate((a, b, c, d, e)):
            rows[row, i] = (rows[row, i] - known) * scales[i]


@compiled
def _extend(
    table: Array,
    noise: float,
    channels: Any,
    places: Array,
    values: Array,
    factor: Array,
    scales: Array,
    whitened: Array,
    start: int,
    end: int,
) -> None:
    rows = np.zeros((5, factor.shape[1]), np.float32)
    for first in range(start, end, 5):
        count = min(5, end - first)
        for row in range(count):
            new = first + row
            _covariances(table, channels[new], places[new], channels, places, rows[row, : new + 1])
        _substitute(factor, scales, rows, 0, first)
        for row in range(count):
            new = first + row
            variance, surprise = rows[row, new] + np.float32(noise), np.float32(values[new])
            for j in range(new):
                factor[new, j] = rows[row, j]
                variance -= rows[row, j] * rows[row, j]
                surprise -= rows[row, j] * whitened[j]
            # No sample can be known better than its noise. If it seems so, it is given no weight.
            scales[new] = 1 / np.sqrt(variance) if variance > 0.5 * noise else 1e-6
            whitened[new] = surprise * scales[new]
            _substitute(factor, scales, rows, new, new + 1)


@compiled
def _predict(
    table: Array,
    place: float,
    channels: Any,
    places: Array,
    factor: Array,
    scales: Array,
    whitened: Array,
    count: int,
) -> float:
    row, total = np.zeros(count + BLOCK, np.float32), 0.0
    _covariances(table, table.shape[0] - 1, place, channels, places, row[:count])
    for i in range(count):
        known = np.float32(0)
        for j in range(-(-i // BLOCK) * BLOCK):
            known += factor[i, j] * row[j]
        row[i] = (row[i] - known) * scales[i]
        total += row[i] * whitened[i]
    return total


class Regression:
    """A sample's place is how far along the stream of air it lies, in metres."""

    def __init__(self, capacity: int) -> None:
        self.channels, self.places, self.values = (
            np.zeros(capacity, np.int64),
            np.zeros(capacity),
            np.zeros(capacity),
        )
        self.factor = np.zeros((capacity, capacity + BLOCK), np.float32)
        self.scales, self.whitened = np.zeros((2, capacity), np.float32)
        self.count = 0

    def restart(self, table: Array, noise: float) -> None:
        """`table` comes from `DesignTurbulence.covariances`; `noise` is a variance in its unit."""
        self.table, self.noise, self.count = table, noise, 0

    def add(self, channels: Any, places: Array, values: Array) -> None:
        start, end = self.count, self.count + len(values)
        self.channels[start:end], self.places[start:end], self.values[start:end] = (
            channels,
            places,
            values,
        )
        _extend(
            self.table,
            self.noise,
            self.channels,
            self.places,
            self.values,
            self.factor,
            self.scales,
            self.whitened,
            start,
            end,
        )
        self.count = end

    def predict(self, place: float) -> float:
        """The expected value of the table's last channel at a place."""
        solved = self.factor, self.scales, self.whitened
        return _predict(self.table, place, self.channels, self.places, *solved, self.count)
