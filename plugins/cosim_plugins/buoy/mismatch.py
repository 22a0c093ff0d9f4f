"""Finds the faults of a record that let a correction seem to work, yet leave much of the error."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from pydantic import Field

from cosim.api import Array, Block, compiled
from cosim_plugins.buoy.alignment import CLEAR, ROUNDING, Alignment, Height
from cosim_plugins.buoy.processor import BuoyProcessor
from cosim_plugins.buoy.scans import Scans

LEAST_JITTER = 0.015
"""s r.m.s. of the scans' times, below which they count as exact."""
HARMLESS = 0.03
"""m/s r.m.s. that the error of those times may leave in the speed."""
INEXACT = 0.002
"""By which a method's TI may differ from that of the scans' own errors taken out."""


class Checked(NamedTuple):
    aligned: Alignment
    fault: str | None
    """The flag that says why the motion cannot be taken out scan by scan."""
    cautions: tuple[str, ...] = ()
    """Flags that leave a result."""
    jitter: float = 0.0
    """s r.m.s."""
    sided: bool = False
    """True if the motion shows which way the wind blows."""

    @property
    def flags(self) -> tuple[str, ...]:
        return (self.fault, *self.cautions) if self.fault else self.cautions


def _misfit(aligned: Alignment) -> float:
    """−2·log of the likelihood of what is left of the changes from scan to scan, for each scan."""
    total = count = 0.0
    for height in filter(None, aligned.heights):
        left = np.mean(np.diff(height.measured - aligned.synthetic(height), axis=0) ** 2, axis=0)
        total += len(height.time) * np.nansum(np.log(left + 1e-6))
        count += len(height.time)
    return total / count if count else math.inf


@compiled
def _with_angles_times(rotation: Array, factors: Array) -> Array:
    """Each rotation with its roll, pitch and yaw multiplied."""
    changed = np.empty(rotation.shape)
    for n in range(len(rotation)):
        given, new = rotation[n], changed[n]
        roll = factors[0] * math.atan2(given[2, 1], given[2, 2])
        pitch = -factors[1] * math.asin(max(min(given[2, 0], 1.0), -1.0))
        yaw = factors[2] * math.atan2(given[1, 0], given[0, 0])
        cr, cp, cy = math.cos(roll), math.cos(pitch), math.cos(yaw)
        sr, sp, sy = math.sin(roll), math.sin(pitch), math.sin(yaw)
        new[0, 0], new[0, 1], new[0, 2] = cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr
        new[1, 0], new[1, 1], new[1, 2] = sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr
        new[2, 0], new[2, 1], new[2, 2] = -sp, cp * sr, cp * cr
    return changed


def _rivals(aligned: Alignment) -> Iterator[Alignment]:
    """With the sign of one angle, or of one velocity, turned; or with radians taken for degrees."""
    for signs in 1 - 2 * np.eye(3):
        yield aligned.moved(aligned.rotation, aligned.velocity * signs)
    for factors in (*(1 - 2 * np.eye(3)), np.full(3, 180 / np.pi)):
        yield aligned.moved(_with_angles_times(aligned.rotation, factors), aligned.velocity)


def _explains(left: Array, doubt: Array) -> tuple[float, float]:
    """The slope of the squared changes of what is `left` on their `doubt`, and its error."""
    doubt = doubt[1:] + doubt[:-1]
    doubt, squares = doubt - doubt.mean(), np.diff(left) ** 2
    if not (size := float(doubt @ doubt)) > 1e-30:
        return 0.0, math.inf
    return doubt @ squares / size, squares.std() / math.sqrt(size)


def _in_steps_of(height: Height, step: float) -> bool:
    """Whether the times are whole multiples of a step, though the scans keep no such beat."""
    intervals = np.diff(height.time) / step
    return bool(np.abs(intervals - np.rint(intervals)).max() < 1e-3 and np.ptp(intervals) > 0.5)


def _rounded(aligned: Alignment, height: Height) -> bool:
    """True if the times are whole seconds, and most is left where a scan's time matters most."""
    if not _in_steps_of(height, 1.0):
        return False
    steps = np.rint(np.linspace(-0.8, 0.8, 5) * ROUNDING / aligned.cone.step).astype(int)
    doubt = np.var([aligned.synthetic(height, late)[:, 0] for late in steps], axis=0)
    slope, error = _explains((height.measured - aligned.synthetic(height))[:, 0], doubt)
    return slope > max(0.5, 3 * error)  # it is 1 if the times were rounded, and 0 if not


def _unevenness(time: Array) -> float:
    """s², of errors in stamps, each of which lengthens one interval and shortens the next."""
    excess = np.diff(time) - np.median(np.diff(time))
    usual = np.abs(excess) <= 5 * np.median(np.abs(excess))  # not a pause or a gap
    excess -= excess[usual].mean()
    products = -(excess[1:] * excess[:-1])[usual[1:] & usual[:-1]]
    clear = len(products) > 1 and products.sum() > 4 * products.std() * math.sqrt(len(products))
    return float(products.mean()) if clear else 0.0


def _jitter(aligned: Alignment, height: Height) -> float:
    """s r.m.s. by which the times are off, if that leaves an error that matters, or else zero."""
    pace = (aligned.synthetic(height, 1) - aligned.synthetic(height, -1)) / (2 * aligned.cone.step)
    left, variance = height.measured - aligned.synthetic(height), 0.0
    fits = [_explains(x, y**2) for x, y in zip(left.T, pace.T, strict=True) if np.isfinite(x).all()]
    slopes, errors = np.transpose(fits)
    weights = 1 / (errors**2 + 1e-30)
    # Neither sign is enough: scans may truly come unevenly, and tilted beams meet other eddies.
    if slopes @ weights > 3 * math.sqrt(weights.sum()):
        variance = _unevenness(height.time)
    for step in (0.05, 0.1, 0.2, 0.25, 0.5):
        variance = max(variance, _in_steps_of(height, step) * step**2 / 12)
    matters = variance > LEAST_JITTER**2 and variance * np.mean(pace[:, 0] ** 2) > HARMLESS**2
    return math.sqrt(variance) if matters else 0.0


def _checked(aligned: Alignment, homodyne: bool) -> Checked:
    """A homodyne lidar's wind is turned about if the motion says so."""
    heights, cautions = [each for each in aligned.heights if each], list[str]()
    if not heights:
        return Checked(aligned, None if aligned.explained else "unsynchronised")
    clearly, misfit, sided = CLEAR**2 / sum(len(x.time) for x in heights), _misfit(aligned), False
    if homodyne:
        # To the lidar, the opposite wind is the same as the opposite velocity of its own.
        opposite = _misfit(aligned.moved(aligned.rotation, -aligned.velocity))
        sided = opposite > misfit + clearly
        if not (aligned.explained and sided) or aligned.shift:
            other = aligned.reversed()
            if other.explained and (better := _misfit(other)) < misfit - clearly:
                aligned, misfit, sided, cautions = other, better, True, ["reversed"]
                heights = [each for each in aligned.heights if each]
    if not aligned.explained:
        return Checked(aligned, "unsynchronised")
    if any(_rounded(aligned, each) for each in heights):
        return Checked(aligned, "rounded")
    if any(_misfit(rival) < misfit - clearly for rival in _rivals(aligned)):
        return Checked(aligned, "axes")
    # A scan's time matters through the prism's azimuth, unless the beams give that.
    jitter = max(_jitter(aligned, each) for each in heights) if aligned.seeks_prism else 0.0
    return Checked(aligned, None, (*cautions, *["jitter"] * bool(jitter)), jitter, sided)


def inexact(sigma: float, exact: Array) -> tuple[str, ...]:
    """The flag for a deviation that is far from that of speeds with each scan's error taken out."""
    return ("inexact",) if abs(sigma - exact.std()) > INEXACT * exact.mean() else ()


class AligningProcessor(BuoyProcessor):
    """What the corrections share: none trusts the clocks, the axes or the vane."""

    corrects = "motion"

    class Settings(BuoyProcessor.Settings):
        offset_search: float = Field(
            5.0, ge=0, le=25, description="s either way, within which the clock offset is sought"
        )

    def align(self, block: Block, reported: list[Scans], published: bool = False) -> Checked:
        aligned = Alignment(block, reported, self.cone, self.settings.offset_search, published)
        return _checked(aligned, self.lidar.homodyne)
