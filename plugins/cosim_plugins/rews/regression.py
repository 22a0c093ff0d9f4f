"""Gaussian regression on samples of the passing air, grown one sample at a time.

Row i of `factor` is that of the Cholesky factor of the samples' covariance, so adding a sample is
one forward substitution; eight are done at once, one a lane. Single precision is ample beside the
noise on the diagonal. The diagonal is kept apart, inverted, so that a row ends in zeros.
"""

from typing import Any

import numpy as np

from cosim.api import LAG_STEP, Array, Memory, kernel, lanes

BLOCK = 32
"""Loops over a row run on into its zeros, to a multiple of this, and so need no slow remainder."""
_COLUMN = lanes.lanes_record("value")


def new_regression(capacity: int) -> Any:
    """A sample's place is how far along the stream of air it lies, in metres.

    Of the `count` samples, the first `solved` are in the factor.
    """
    width = capacity + BLOCK
    return Memory(
        table=np.zeros((2, 1), np.float32),
        lags=2,
        kinds=1,
        noise=1.0,
        count=0,
        solved=0,
        channels=np.zeros(capacity, np.int64),
        places=np.zeros(capacity, np.float32),
        values=np.zeros(capacity, np.float32),
        factor=np.zeros((capacity + lanes.WIDTH, width), np.float32),
        columns=np.zeros(width, _COLUMN),
        new=np.zeros(1, lanes.lanes_record("channel place")),
        **{name: np.zeros(width, np.float32) for name in ("scales", "whitened", "weights")},
    )


def set_covariances(regression: Any, table: Array, noise: float) -> None:
    """`table` comes from `DesignTurbulence.covariances`, and `noise` is a variance in its unit."""
    regression.kinds, _, regression.lags = table.shape
    regression.table, regression.noise = table.astype(np.float32, copy=False).reshape(-1, 1), noise


@kernel
def add(regression: Any, channel: int, place: float, value: float) -> None:
    new = regression.count
    regression.channels[new], regression.values[new] = channel, value
    regression.places[new], regression.count = place / LAG_STEP, new + 1


@kernel
def _covariance(regression: Any, sample: int, channel: Any, place: Any) -> Any:
    """Of a sample with other channels at other places, in lag steps."""
    table, lags = regression.table, regression.lags
    position = min(max(regression.places[sample] - place + lags // 2, 0.0), lags - 1.001)
    row = channel * lags + np.floor(position)
    own = regression.channels[sample] * regression.kinds * lags
    below = lanes.gather(table, row, own)
    return below + (position - np.floor(position)) * (lanes.gather(table, row, own + 1) - below)


@kernel
def _subtract(rows: Array, columns: Any, top: int, limit: int) -> None:
    """From up to eight columns, from `top` on, takes what those before them explain."""
    a = b = c = d = e = f = g = h = 0 * lanes.lanes_of(columns[top]).value
    for j in range(top):
        known = lanes.lanes_of(columns[j]).value
        a += rows[0, j] * known
        b += rows[1, j] * known
        c += rows[2, j] * known
        d += rows[3, j] * known
        e += rows[4, j] * known
        f += rows[5, j] * known
        g += rows[6, j] * known
        h += rows[7, j] * known
    explained = a, b, c, d, e, f, g, h
    for row in range(min(8, limit - top)):
        lanes.lanes_of(columns[top + row]).value -= explained[row]


@kernel
def _rest_of(factor: Array, columns: Any, top: int, i: int) -> Any:
    """Column `i`, less what those from `top` on explain."""
    value = lanes.lanes_of(columns[i]).value
    for j in range(top, i):
        value -= factor[i, j] * lanes.lanes_of(columns[j]).value
    return value


@kernel
def _extend(regression: Any, first: int, end: int) -> None:
    factor, scales, columns = regression.factor, regression.scales, regression.columns
    whitened, new = regression.whitened, regression.new[0]
    for lane in range(lanes.WIDTH):
        sample = min(first + lane, end - 1)
        new.channel[lane], new.place[lane] = regression.channels[sample], regression.places[sample]
    channel, place = lanes.lanes_of(new).channel, lanes.lanes_of(new).place
    for j in range(end):
        lanes.lanes_of(columns[j]).value = _covariance(regression, j, channel, place)

    for top in range(0, first, 8):
        _subtract(factor[top:], columns, top, first)
        for i in range(top, min(top + 8, first)):
            lanes.lanes_of(columns[i]).value = _rest_of(factor, columns, top, i) * scales[i]
    for i in range(first, end):
        for j in range(first):
            factor[i, j] = columns[j].value[i - first]
    _subtract(factor[first:], columns, first, end)

    for i in range(first, end):
        for j in range(first, i):
            factor[i, j] = columns[j].value[i - first]
        lanes.lanes_of(columns[i]).value = _rest_of(factor, columns, first, i)
        variance, surprise = columns[i].value[i - first] + regression.noise, regression.values[i]
        for j in range(-(-i // BLOCK) * BLOCK):
            surprise -= factor[i, j] * whitened[j]
        # No sample can be known better than its noise. If it seems so, it is given no weight.
        scales[i] = 1 / np.sqrt(variance) if variance > 0.5 * regression.noise else 1e-6
        whitened[i] = surprise * scales[i]
        lanes.lanes_of(columns[i]).value *= scales[i]


@kernel
def solve(regression: Any, near: float) -> None:
    """Brings new samples into the factor, and finds the weight of each that is in it.

    Those that do not fill a pass wait for more, if all of them lie beyond the place `near`.
    """
    factor, weights, end = regression.factor, regression.weights, regression.count
    whole, urgent = end - (end - regression.solved) % lanes.WIDTH, False
    for sample in range(whole, end):
        urgent |= regression.places[sample] * LAG_STEP < near
    end = end if urgent else whole
    if end == regression.solved:
        return
    for first in range(regression.solved, end, lanes.WIDTH):
        _extend(regression, first, min(first + lanes.WIDTH, end))
    regression.solved = end
    for i in range(end):
        weights[i] = regression.whitened[i]
    for i in range(end - 1, -1, -1):
        weight = weights[i] = weights[i] * regression.scales[i]
        for j in range(-(-i // BLOCK) * BLOCK):
            weights[j] -= weight * factor[i, j]


@kernel
def predict(regression: Any, place: float) -> float:
    """The expected value of the table's last channel at a place, by the solved samples."""
    expected = none = 0 * lanes.lanes_of(regression.new[0]).place
    channel, there = none + (regression.kinds - 1), none + place / LAG_STEP
    for j in range(regression.solved):
        expected += regression.weights[j] * _covariance(regression, j, channel, there)
    return lanes.total(expected) / lanes.WIDTH
