"""Finds the faults of a record that let a correction seem to work, yet leave much of the error."""

import copy
from collections.abc import Iterator

import numpy as np

from cosim.api import Array
from cosim_plugins.buoy.alignment import CLEAR, ROUNDING, Alignment, Height


def _misfit(heights: list[Height], synthetic: list[Array]) -> float:
    """−2·log of the likelihood of what is left of the changes from scan to scan."""
    total = 0.0
    for height, made in zip(heights, synthetic, strict=True):
        measured = np.column_stack([np.hypot(*height.wind[:, :2].T), height.wind[:, 2]])
        left = np.mean(np.diff(measured - made, axis=0) ** 2, axis=0)
        total += len(made) * np.nansum(np.log(left + 1e-6))
    return total


def _rivals(aligned: Alignment) -> Iterator[Alignment]:
    """With the sign of one angle, or of one velocity, turned; or with radians taken for degrees."""
    from scipy.spatial.transform import Rotation

    angles = Rotation.from_matrix(aligned.rotation).as_euler("xyz")
    for signs in 1 - 2 * np.eye(3):
        rival = copy.copy(aligned)
        rival.velocity = aligned.velocity * signs
        yield rival
    for factors in (*(1 - 2 * np.eye(3)), 180 / np.pi):
        rival = copy.copy(aligned)
        rival.rotation = Rotation.from_euler("xyz", angles * factors).as_matrix()
        yield rival


def _rounded(aligned: Alignment, height: Height) -> bool:
    """True if the times are whole seconds, and most is left where a scan's time matters most."""
    intervals, step = np.diff(height.time).round(3), aligned.cone.step
    if (intervals % 1).any() or not np.ptp(intervals):
        return False
    shifts = np.rint(np.linspace(-0.8, 0.8, 5) * ROUNDING / step).astype(int)
    moved = (height._replace(time=height.time + n * step, starts=height.starts + n) for n in shifts)
    doubt = np.var([aligned.synthetic(each)[:, 0] for each in moved], axis=0)
    doubt = doubt[1:] + doubt[:-1]
    doubt -= doubt.mean()
    left = np.diff(np.hypot(*height.wind[:, :2].T) - aligned.synthetic(height)[:, 0]) ** 2
    # The slope of what is left on the doubt: 1 if the times were rounded, and 0 if not.
    return bool(doubt @ left > max(doubt @ doubt / 2, 3 * left.std() * np.linalg.norm(doubt)))


def mismatch(aligned: Alignment) -> tuple[str, ...]:
    """The flag that says why the motion cannot be taken out scan by scan, if there is one."""
    heights = [each for each in aligned.heights if each]
    if not aligned.explained:
        return ("unsynchronised",)
    if not heights:
        return ()
    if any(_rounded(aligned, each) for each in heights):
        return ("rounded",)
    limit = _misfit(heights, list(map(aligned.synthetic, heights))) - CLEAR**2
    rivals = (list(map(rival.synthetic, heights)) for rival in _rivals(aligned))
    return ("axes",) if any(_misfit(heights, each) < limit for each in rivals) else ()
