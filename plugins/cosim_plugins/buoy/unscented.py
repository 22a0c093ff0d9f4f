"""Unscented Kalman filters for the wind under a moving VAD (Salcedo Bosch 2023, ch. 7-8, App. D).

A wind is (speed, the angle toward which it blows, vertical speed). The lidar's report depends on
just four numbers, a wind and the scan's start azimuth, and both transitions are linear. So nine
sigma points give what all 2N + 1 would with κ = 3 − N: the rest do not move those four.
"""

import math

import numpy as np

from cosim.api import Array, compiled

FAULT = 6.25
"""χ² of three degrees of freedom at 90 %, beyond which an innovation adapts the noise."""
UNKNOWN_AZIMUTH = math.tau**2 / 12
LONGEST_GAP = 30
"""Scans; a longer gap is bridged as if it were this long."""


@compiled
def _product(a: Array, b: Array) -> Array:
    """a·bᵀ. A call to BLAS would cost more than matrices this small do."""
    result = np.zeros((a.shape[0], b.shape[0]))
    for i in range(a.shape[0]):
        for j in range(b.shape[0]):
            total = 0.0
            for k in range(a.shape[1]):
                total += a[i, k] * b[j, k]
            result[i, j] = total
    return result


@compiled
def _root(matrix: Array) -> Array:
    """Cholesky's lower factor; NaN where there is none, which then shows as divergence."""
    root = np.zeros(matrix.shape)
    for i in range(len(matrix)):
        for j in range(i + 1):
            rest = matrix[i, j]
            for k in range(j):
                rest -= root[i, k] * root[j, k]
            root[i, j] = np.sqrt(rest + 1e-14) if i == j else rest / root[j, j]
    return root


@compiled
def _whiten(root: Array, rows: Array) -> None:
    """Multiplies each row by the inverse of `root`, in place."""
    for row in range(len(rows)):
        for i in range(len(root)):
            for k in range(i):
                rows[row, i] -= root[i, k] * rows[row, k]
            rows[row, i] /= root[i, i]


@compiled
def _misses(centre: Array, root: Array, terms: Array, report: Array) -> Array:
    """(3, 9) what the lidar would report at each sigma point, less what it did report."""
    misses, point, seen = np.zeros((3, 9)), np.zeros(4), np.zeros(3)
    for index in range(9):
        reach = 0.0 if index == 8 else math.sqrt(3) * (1 - 2 * (index % 2))
        for i in range(4):
            point[i] = centre[i] + reach * root[i, index // 2 % 4]
        u, v = point[0] * math.cos(point[1]), point[0] * math.sin(point[1])
        c, s = math.cos(point[3]), math.sin(point[3])
        for i in range(3):
            seen[i] = 0.0
            for h, harmonic in enumerate((1.0, c, s, c * c - s * s, 2 * s * c)):
                row = terms[h, i]
                seen[i] += harmonic * (row[0] * u + row[1] * v + row[2] * point[2] + row[3])
        misses[0, index] = math.hypot(seen[0], seen[1]) - report[0]
        misses[1, index] = (math.atan2(seen[1], seen[0]) - report[1] + math.pi) % math.tau - math.pi
        misses[2, index] = seen[2] - report[2]
    return misses


@compiled
def _moments(misses: Array) -> tuple[Array, Array]:
    """The (1, 3) mean and the covariance over the sigma points."""
    mean, spread = np.zeros((1, 3)), np.zeros((3, 3))
    for index in range(9):
        weight = -1 / 3 if index == 8 else 1 / 6
        for i in range(3):
            mean[0, i] += weight * misses[i, index]
            for j in range(3):
                spread[i, j] += weight * misses[i, index] * misses[j, index]
    for i in range(3):
        for j in range(3):
            spread[i, j] -= mean[0, i] * mean[0, j]
    return mean, spread


@compiled
def _update(
    state: Array,
    covariance: Array,
    view: Array,
    offset: Array,
    doubt: Array,
    terms: Array,
    report: Array,
    noise: Array,
) -> float:
    """Updates in place, and gives the innovation's χ².

    The four numbers are view·state + offset, with the variances `doubt` besides the state's.
    """
    centre, links = offset.copy(), _product(covariance, view)
    seen = np.zeros((4, 4))
    for i in range(4):
        seen[i, i] = doubt[i]
        for k in range(len(state)):
            centre[i] += view[i, k] * state[k]
            for j in range(4):
                seen[i, j] += view[i, k] * links[k, j]
    root = _root(seen)
    misses = _misses(centre, root, terms, report)
    mean, spread = _moments(misses)
    slopes = np.zeros((3, 4))
    for i in range(3):
        for j in range(3):
            spread[i, j] += noise[i, j]
        for j in range(4):
            slopes[i, j] = (misses[i, 2 * j] - misses[i, 2 * j + 1]) / math.sqrt(12)
    _whiten(root, links)
    gain, scale = _product(links, slopes), _root(spread)
    _whiten(scale, gain)
    _whiten(scale, mean)
    for i in range(len(state)):
        for k in range(3):
            state[i] -= gain[i, k] * mean[0, k]
            for j in range(len(state)):
                covariance[i, j] -= gain[i, k] * gain[j, k]
    return _product(mean, mean)[0, 0]


@compiled
def _blend(matrix: Array, share: float, vector: Array, added: Array) -> None:
    for i in range(len(matrix)):
        for j in range(len(matrix)):
            matrix[i, j] += share * (vector[i] * vector[j] + added[i, j] - matrix[i, j])


@compiled
def adaptive_filter(
    terms: Array, reports: Array, state: Array, process: Array, noise: Array, forgetting: float
) -> Array:
    """(scans, 3) winds by the robust adaptive filter. `process` and `noise` adapt in place."""
    winds, covariance = np.zeros((len(reports), 3)), process.copy()
    view, zeros, nothing = np.eye(4), np.zeros(4), np.zeros((4, 4))
    for k in range(len(reports)):
        for i in range(4):
            for j in range(4):
                covariance[i, j] += process[i, j]
        shrink = min(math.sqrt(UNKNOWN_AZIMUTH / covariance[3, 3]), 1.0)
        for i in range(4):
            covariance[i, 3] *= shrink
            covariance[3, i] *= shrink
        step = state.copy()
        if _update(state, covariance, view, zeros, zeros, terms[k], reports[k], noise) > FAULT:
            for i in range(4):
                step[i] -= state[i]
            misses = _misses(state, _root(covariance), terms[k], reports[k])
            _blend(process, forgetting, step, nothing)
            _blend(noise, forgetting, misses[:, 8].copy(), _moments(misses)[1])
        for i in range(3):
            winds[k, i] = state[i]
    return winds


@compiled
def _predict(state: Array, covariance: Array, weights: Array, process: Array) -> None:
    """One step of the three autoregressions. Each keeps its history, the newest value first."""
    size, order = len(state), len(weights) // 3
    for first in range(0, 3 * order, order):
        # The rows of the covariance, then its columns, then the state: each moves the same way.
        for line in range(2 * size + 1):
            newest = 0.0
            for i in range(first + order - 1, first - 1, -1):
                before = max(i - 1, first)
                if line < size:
                    newest += weights[i] * covariance[i, line]
                    covariance[i, line] = covariance[before, line] if i > first else newest
                elif line < 2 * size:
                    row = line - size
                    newest += weights[i] * covariance[row, i]
                    covariance[row, i] = covariance[row, before] if i > first else newest
                else:
                    newest += weights[i] * state[i]
                    state[i] = state[before] if i > first else newest
        covariance[first, first] += process[first // order]


@compiled
def dual_filter(
    terms: Array,
    reports: Array,
    steps: Array,
    means: Array,
    state: Array,
    covariance: Array,
    weights: Array,
    weight_covariance: Array,
    process: Array,
    weight_drift: float,
    jitter: float,
    noise: Array,
) -> Array:
    """(scans, 3) winds by the dual filter.

    `means` is (scans, 4): the mean wind, and the azimuth that the prism's rate predicts. `state`
    holds the histories of the departures from that wind, and last the azimuth's. `steps` counts
    the scans since the one before, and `process` has the four variances of one step. `jitter`
    is the variance of an error of the azimuth that does not last from one scan to the next.
    """
    size, order = len(state), len(weights) // 3
    winds, passing = np.zeros((len(reports), 3)), np.zeros(4)
    passing[3] = jitter
    view, weight_view = np.zeros((4, size)), np.zeros((4, size - 1))
    for i in range(4):
        view[i, i * order] = 1.0
    for k in range(len(reports)):
        covariance[-1, -1] = min(covariance[-1, -1] + steps[k] * process[3], UNKNOWN_AZIMUTH)
        for i in range(size - 1):
            weight_view[i // order, i] = state[i]
            weight_covariance[i, i] += weight_drift
        for _ in range(int(min(steps[k], LONGEST_GAP))):
            _predict(state, covariance, weights, process)
        if steps[k] == 1 and k >= order:
            offset, doubt = means[k].copy(), process.copy()
            offset[3] += state[-1]
            doubt[3] = covariance[-1, -1] + jitter
            _update(
                weights, weight_covariance, weight_view, offset, doubt, terms[k], reports[k], noise
            )
        _update(state, covariance, view, means[k], passing, terms[k], reports[k], noise)
        for i in range(3):
            winds[k, i] = means[k, i] + state[i * order]
    return winds
