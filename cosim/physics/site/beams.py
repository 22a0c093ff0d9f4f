"""One period of a nacelle lidar, as even series for the beams that lie nearest to the wind."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.lidar import Lidar
from cosim.physics.site.periods import PERIOD, Unusable, detrended, on_grid, robust_deviation

LEAST_VALID = 0.25
WIDEST_YAW = math.radians(10)


@dataclass(frozen=True, eq=False)
class BeamPeriod:
    start: float
    beam: int
    speed: float
    step: float
    series: Array
    """(gates, samples) fluctuations; NaN where invalid, and throughout a gate that mostly is."""


def _spread(items: np.ndarray, most: int) -> list[int]:
    return items[
        np.unique(np.linspace(0, len(items) - 1, min(most, len(items))).round()).astype(int)
    ].tolist()


def usable_gates(periods: Sequence[BeamPeriod]) -> list[int]:
    """Up to five, spread over those that most periods have."""
    present = np.mean([np.isfinite(x.series).any(axis=1) for x in periods], axis=0)
    return _spread(np.flatnonzero(present > present.max() / 2), 5)


def _fluctuations(speeds: Array) -> Array:
    if np.isfinite(speeds).mean() < LEAST_VALID or np.nanstd(speeds) == 0:
        return np.full_like(speeds, np.nan)
    far = np.abs(speeds - np.nanmedian(speeds)) > 5 * robust_deviation(speeds[np.isfinite(speeds)])
    return detrended(np.where(far, np.nan, speeds))


def _check_yaw(lidar: Lidar, beam: Array, speeds: Array) -> None:
    """A beam across the wind sees less coherence, which would pass for evolution."""
    known = np.isfinite(speeds)
    seen = lidar.directions[np.broadcast_to(beam[:, None], speeds.shape)[known].astype(int)]
    if len(seen) and np.ptp(seen[:, 1]) > 0.1:
        # The third column takes up the shear between upper and lower beams.
        along, across, _ = np.linalg.lstsq(-seen, speeds[known], rcond=1e-3)[0]
        if abs(math.atan2(across, along)) > WIDEST_YAW:
            raise Unusable("with a yaw error over 10°")


def beam_periods(time: Array, rows: Array, lidar: Lidar) -> list[BeamPeriod]:
    """From rows of the beam's index and each gate's speed, NaN if invalid. Raises `Unusable`."""
    if time[-1] - time[0] < 0.9 * PERIOD:
        raise Unusable("cut short")
    _check_yaw(lidar, rows[:, 0], rows[:, 1:])
    cosines, found = -lidar.directions[:, 0], []
    for beam in _spread(np.flatnonzero(cosines > cosines.max() - 0.003), 4):
        own, speeds = time[rows[:, 0] == beam], rows[rows[:, 0] == beam, 1:]
        if np.isfinite(speeds).sum(axis=0).max() < 20:
            continue
        step = (own[-1] - own[0]) / np.maximum(np.rint(np.diff(own) / lidar.scan_time), 1).sum()
        series = np.array([_fluctuations(x) for x in on_grid(own, speeds, step)], np.float32)
        speed = float(np.nanmean(speeds) / cosines[beam])
        if np.isfinite(series).any() and speed > 0:
            found.append(BeamPeriod(float(time[0]), beam, speed, step, series))
    if not found:
        raise Unusable("with under a quarter of the samples valid")
    return found
