"""One period's statistics from an instrument's own averages within it."""

import math
from typing import Any, NamedTuple

import numpy as np

from cosim.api import Array, Columns


class Pooled(NamedTuple):
    weights: Array
    """Of each average."""
    speed: float
    intensity: float
    """%"""
    availability: float
    scans: Any
    """NaN unless the instrument counts them."""


def mean_of(values: Any, weights: Array) -> Any:
    """Of those that are known."""
    known = np.isfinite(values) & (weights > 0)
    return np.average(values[known], weights=weights[known]) if known.any() else math.nan


def pooled(averages: Columns, span: float) -> Pooled:
    """The variance is that within the averages, and that between them."""
    speed, scans = averages["HWS"], averages["scans"]
    valid = np.isfinite(speed)
    times = valid * averages["duration"] * np.nan_to_num(averages["availability"], nan=1.0)
    counted = valid.any() and np.isfinite(scans[valid]).all()
    weights = np.nan_to_num(scans) if counted else times
    mean = mean_of(speed, weights)
    variance = mean_of(averages["HWS_std"] ** 2, weights) + mean_of((speed - mean) ** 2, weights)
    intensity = 100 * math.sqrt(variance) / mean if mean > 0 else math.nan
    count = weights.sum() if counted else math.nan
    return Pooled(weights, mean, intensity, min(times.sum() / span, 1.0), count)
