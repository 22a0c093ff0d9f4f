"""Lines a motion record up with a lidar's reported winds (Peña 2024, App. A, steps 3-7).

The mean wind and the motion give a synthetic record, for each clock offset and each azimuth of
the prism. The pair that explains most of the measured record is taken. The prism keeps its rate
from scan to scan (Salcedo Bosch 2023, eq. 8.5), so one azimuth serves a whole block.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from pydantic import Field

from cosim.api import Array, Block, Cone
from cosim_plugins.buoy.processor import BuoyProcessor
from cosim_plugins.buoy.scans import Scans, heading_of, turned

COARSE = 0.1
"""s between the offsets that are tried first."""
AZIMUTHS = 18
FEWEST_SCANS = 8
CLEAR = 6.0
"""Standard errors by which the motion must stand out of the turbulence for a search to tell."""
EXPLAINED = 0.75
"""The least share of the synthetic record that the measured one must hold."""


class AlignedSettings(BuoyProcessor.Settings):
    offset_search: float = Field(
        5.0, ge=0, le=25, description="s either way, within which the clock offset is sought"
    )


class Height(NamedTuple):
    rows: Any
    """Which of the reported scans these are."""
    time: Array
    wind: Array
    """As reported."""
    starts: Any
    mean: Array
    """(3,) the steady wind, in the earth's axes."""


class Alignment:
    """`published` leaves out surge and sway, and minimises the variance of the speed alone.

    Otherwise the vertical speed counts too, and changes from scan to scan are compared, which
    keeps slow gusts out.
    """

    def __init__(
        self, block: Block, reported: list[Scans], cone: Cone, reach: float, published: bool = False
    ) -> None:
        self.cone, self.published = cone, published
        widest = round(reach / cone.step)
        self.origin = block.start - (widest + 1) * cone.step
        count = math.ceil((block.end - block.start) / cone.step) + 2 * widest + cone.beams + 4
        pose, known = block.motion.at(self.origin + cone.step * np.arange(count))
        self.rotation, self.velocity = (
            pose.rotation,
            pose.velocity * [1 - published, 1 - published, 1],
        )
        self.lost = np.concatenate([[0], np.cumsum(~known)])
        self.shift, self.azimuth, self.clear, self.explained = 0, 0.0, False, True
        heights = [self._height(scans, -widest, widest) for scans in reported]
        if sum(each is not None for each in heights) == 0:  # gaps leave no room to search
            widest, heights = 0, [self._height(scans, 0, 0) for scans in reported]
        if usable := [each for each in heights if each]:
            self._search(usable, widest)
        self.heights = [self._height(scans, self.shift, self.shift) for scans in reported]

    @property
    def offset(self) -> float:
        """s by which the motion's clock is ahead of the lidar's."""
        return self.shift * self.cone.step

    @property
    def columns(self) -> dict[str, float]:
        return {"clock_offset": self.offset if self.clear and self.explained else math.nan}

    def _height(self, scans: Scans, earliest: int, latest: int) -> Height | None:
        """The scans that are whole, and whose motion is known at all of these shifts."""
        starts = np.rint((scans.time - self.origin) / self.cone.step).astype(int)
        rows = np.isfinite(scans.speed)
        rows &= self.lost[starts + latest + self.cone.beams] == self.lost[starts + earliest]
        if rows.sum() < FEWEST_SCANS:
            return None
        wind, starts = scans.wind[rows], starts[rows]
        heading = self.heading(starts + (earliest + latest) // 2) if scans.relative else 0.0
        mean = turned(wind, heading).mean(axis=0) * [1, 1, 0]
        mean *= scans.speed[rows].mean() / max(np.linalg.norm(mean), 1e-9)
        return Height(rows, scans.time[rows], wind, starts, mean)

    def heading(self, starts: Any) -> Array:
        return heading_of(self.rotation[starts + self.cone.beams // 2])

    def azimuths(self, height: Height) -> Array:
        """At the start of each scan."""
        return self.azimuth + self.cone.rate * (height.time - self.origin)

    def terms(self, height: Height) -> Array:
        """Each scan's `Cone.response`."""
        return self.cone.response(self.rotation, self.velocity, height.starts + self.shift)

    def _synthetic(self, height: Height, shifts: Any, turns: Array) -> tuple[Array, Array]:
        """(scans, shifts, turns) level and vertical speeds, for more turns of the prism."""
        starts = height.starts[:, None] + shifts
        terms = self.cone.response(self.rotation, self.velocity, starts, height.mean)
        waves = self.cone.harmonics(self.azimuths(height)[:, None] + turns).transpose(0, 2, 1)
        u, v, w = (np.ascontiguousarray(terms[..., axis]) @ waves for axis in range(3))
        return np.sqrt(u**2 + v**2), w

    def synthetic_speed(self, height: Height, turns: Array | None = None) -> Array:
        """(scans, turns) what the lidar would have reported of the steady wind."""
        turns = np.zeros(1) if turns is None else turns
        return self._synthetic(height, np.array([self.shift]), turns)[0][:, 0]

    def _sums(self, heights: list[Height], shifts: Any, turns: Array) -> tuple[Array, Array, float]:
        """Σ measured·synthetic and Σ synthetic², in units of the measured variance; and a count."""
        shared, own = np.zeros((2, len(shifts), len(turns)))
        count = 0
        for height in heights:
            measured = np.hypot(height.wind[:, 0], height.wind[:, 1]), height.wind[:, 2]
            pairs = list(zip(measured, self._synthetic(height, shifts, turns), strict=True))
            for x, y in pairs[:1] if self.published else pairs:
                if not (np.isfinite(x).all() and np.ptp(x)):
                    continue
                x, y = (
                    each - each.mean(axis=0) if self.published else np.diff(each, axis=0)
                    for each in (x, y)
                )
                power = np.mean(x**2)
                shared += np.tensordot(x, y, 1) / power
                own += np.einsum("nij,nij->ij", y, y) / power
                count += len(x)
        return shared, own, count

    def _best(self, heights: list[Height], shifts: Any, turns: Array) -> tuple[float, float]:
        """Moves to the best pair. Gives the slope of measured on synthetic, and its error."""
        shared, own, count = self._sums(heights, shifts, turns)
        i, j = np.unravel_index(np.argmin(own - 2 * shared), own.shape)
        self.shift, self.azimuth = int(shifts[i]), self.azimuth + turns[j]
        if not own[i, j] > 1e-9:
            return 1.0, math.inf
        slope = shared[i, j] / own[i, j]
        return slope, math.sqrt(max(1 - slope * shared[i, j] / count, 0) / own[i, j])

    def _search(self, heights: list[Height], widest: int) -> None:
        stride, circle = max(int(COARSE / self.cone.step + 1e-9), 1), math.tau / AZIMUTHS
        shifts = stride * np.arange(-(widest // stride), widest // stride + 1)
        _, error = self._best(heights, shifts, circle * np.arange(AZIMUTHS))
        self.clear = CLEAR * error < 1
        if self.clear:
            shifts = np.unique(
                np.clip(self.shift + np.arange(-stride, stride + 1), -widest, widest)
            )
        else:  # the best of many offsets would only fit the turbulence
            shifts = np.zeros(1, int)
            self._best(heights, shifts, circle * np.arange(AZIMUTHS))
        slope, error = self._best(heights, shifts, circle * np.linspace(-1, 1, 21))
        at_edge = 0 < widest == abs(self.shift)
        self.explained = not at_edge and (self.published or slope + 3 * error >= EXPLAINED)
