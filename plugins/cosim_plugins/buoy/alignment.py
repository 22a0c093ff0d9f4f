"""Lines a motion record up with a lidar's reported winds (Peña 2024, App. A, steps 3-7).

The mean wind and the motion give a synthetic record, for each clock offset and each azimuth of
the prism. The pair that explains most of the measured record is taken. The prism keeps its rate
from scan to scan (Salcedo Bosch 2023, eq. 8.5), so one azimuth serves a whole block. That rate is
sought too: a thousandth of it is over half a turn in ten minutes.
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
SECTOR = math.tau / AZIMUTHS
MOST_DRIFT = 0.01
"""The share by which the prism's rate may differ from the device's."""
SEGMENT = 8
"""Turns, within which the first search neglects that drift."""
ROUNDING = 0.5
"""s either way, of a time that is given in whole seconds."""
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


class Match(NamedTuple):
    """In units of the measured variance. Each array is (segments, shifts, turns)."""

    shared: Array
    """Σ measured·synthetic"""
    own: Array
    """Σ synthetic²"""
    terms: int

    @property
    def misfit(self) -> Array:
        return self.own - 2 * self.shared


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
        margin = widest + math.ceil(ROUNDING / cone.step) + 1
        self.origin = block.start - margin * cone.step
        self.middle, self.span = (block.start + block.end) / 2, block.end - block.start
        count = math.ceil(self.span / cone.step) + 2 * margin + cone.beams + 2
        pose, known = block.motion.at(self.origin + cone.step * np.arange(count))
        self.rotation = pose.rotation
        self.velocity = pose.velocity * [not published, not published, 1]
        self.lost = np.concatenate([[0], np.cumsum(~known)])
        self.shift, self.azimuth, self.drift = 0, 0.0, 0.0
        self.clear, self.explained = False, True
        heights = [self._height(scans, -widest, widest) for scans in reported]
        if not any(heights):  # gaps leave no room to search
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
        turn_time = math.tau / abs(self.cone.rate + self.drift)
        found = {"clock_offset": self.offset, "turn_time": turn_time}
        return found if self.clear and self.explained else dict.fromkeys(found, math.nan)

    def _height(self, scans: Scans, earliest: int, latest: int) -> Height | None:
        """The scans that are whole, and whose motion is known at all of these shifts."""
        starts = np.rint((scans.time - self.origin) / self.cone.step).astype(int)
        rows, rising = np.isfinite(scans.speed), np.isfinite(scans.wind[:, 2])
        rows &= rising | (2 * (rising & rows).sum() < rows.sum())
        rows &= self.lost[starts + latest + self.cone.beams] == self.lost[starts + earliest]
        if rows.sum() < FEWEST_SCANS:
            return None
        wind, starts = scans.wind[rows], starts[rows]
        heading = self.heading(starts + (earliest + latest) // 2) if scans.relative else 0.0
        mean = turned(np.nan_to_num(wind), heading).mean(axis=0) * [1, 1, 0]
        mean *= scans.speed[rows].mean() / max(np.linalg.norm(mean), 1e-9)
        return Height(rows, scans.time[rows], wind, starts, mean)

    def heading(self, starts: Any) -> Array:
        return heading_of(self.rotation[starts + self.cone.beams // 2])

    def azimuths(self, height: Height) -> Array:
        """At the start of each scan."""
        return self.azimuth + (self.cone.rate + self.drift) * (height.time - self.middle)

    def terms(self, height: Height) -> Array:
        """Each scan's `Cone.response`."""
        return self.cone.response(self.rotation, self.velocity, height.starts + self.shift)

    def _synthetic(
        self, height: Height, shifts: Any, turns: Array, drifts: Any = 0.0
    ) -> tuple[Array, Array]:
        """(scans, shifts, turns) level and vertical speeds, with the prism turned further."""
        starts = height.starts[:, None] + shifts
        terms = self.cone.response(self.rotation, self.velocity, starts, height.mean)
        further = turns + drifts * (height.time[:, None] - self.middle)
        waves = self.cone.harmonics(self.azimuths(height)[:, None] + further).transpose(0, 2, 1)
        u, v, w = (np.ascontiguousarray(terms[..., axis]) @ waves for axis in range(3))
        return np.sqrt(u**2 + v**2), w

    def synthetic(self, height: Height) -> Array:
        """(scans, 2) the level and vertical speed that the steady wind would have given."""
        return np.reshape(self._synthetic(height, np.array([self.shift]), np.zeros(1)), (2, -1)).T

    def scatter(self, height: Height) -> Array:
        """(scans, azimuths) that level speed, wherever the prism might have stood."""
        return self._synthetic(height, np.array([self.shift]), SECTOR * np.arange(AZIMUTHS))[0][
            :, 0
        ]

    def _match(
        self, heights: list[Height], shifts: Any, turns: Array, drifts: Any = 0.0, segments: int = 1
    ) -> Match:
        shared, own = np.zeros((2, segments, len(shifts) * len(turns)))
        count = 0
        for height in heights:
            place = (height.time - self.middle) / self.span + 0.5
            within = (place * segments).astype(int) == np.arange(segments)[:, None]
            measured = np.hypot(height.wind[:, 0], height.wind[:, 1]), height.wind[:, 2]
            pairs = list(zip(measured, self._synthetic(height, shifts, turns, drifts), strict=True))
            for x, y in pairs[:1] if self.published else pairs:
                if not (np.isfinite(x).all() and np.ptp(x) > 1e-9):
                    continue
                x, y = (
                    each - each.mean(axis=0) if self.published else np.diff(each, axis=0)
                    for each in (x, y.reshape(len(y), -1))
                )
                weights = within[:, -len(x) :] / np.mean(x**2)
                shared += (weights * x) @ y
                own += weights @ y**2
                count += len(x)
        shape = segments, len(shifts), len(turns)
        return Match(shared.reshape(shape), own.reshape(shape), count)

    def _roughly(self, heights: list[Height], shifts: Any) -> float:
        """Tries every shift, azimuth and rate. Gives the synthetic record's size, in errors."""
        segments = math.ceil(self.span / (SEGMENT * self.cone.turn_time))
        turns, self.azimuth, self.drift = np.arange(AZIMUTHS), 0.0, 0.0
        match = self._match(heights, shifts, SECTOR * turns, segments=segments)
        size, misfit = math.sqrt(match.own.sum(axis=0).mean()), match.misfit.transpose(0, 2, 1)
        # Each step of the rate turns the block's ends by a sector.
        most = math.ceil(MOST_DRIFT * abs(self.cone.rate) * self.span / 2 / SECTOR)
        places, best = np.arange(segments)[:, None], math.inf
        for step in range(-most, most + 1) if size > 2 * CLEAR else [0]:
            moved = np.rint(step * ((2 * places + 1) / segments - 1)).astype(int)
            total = misfit[places, (turns + moved) % AZIMUTHS].sum(axis=0)
            if total.min() < best:
                best, (turn, shift) = total.min(), np.unravel_index(total.argmin(), total.shape)
                self.shift, self.azimuth = int(shifts[shift]), SECTOR * int(turn)
                self.drift = step * 2 * SECTOR / self.span
        return size

    def _finely(self, heights: list[Height], shifts: Any, turns: Array, drifts: Any) -> bool:
        """Moves to the best of these. True if the measured record then holds the synthetic one."""
        turns, drifts = (each.ravel() for each in np.meshgrid(turns, drifts))
        match = self._match(heights, shifts, turns, drifts)
        best = np.unravel_index(match.misfit.argmin(), match.own.shape)
        self.shift = int(shifts[best[1]])
        self.azimuth, self.drift = self.azimuth + turns[best[2]], self.drift + drifts[best[2]]
        if not match.own[best] > 1e-9:
            return True
        slope = match.shared[best] / match.own[best]
        error = math.sqrt(max(1 - slope * match.shared[best] / match.terms, 0) / match.own[best])
        return bool(slope + 3 * error >= EXPLAINED)

    def _search(self, heights: list[Height], widest: int) -> None:
        stride = max(int(COARSE / self.cone.step + 1e-9), 1)
        size = self._roughly(heights, stride * np.arange(-(widest // stride), widest // stride + 1))
        self.clear, around = size > CLEAR, SECTOR * np.linspace(-1, 1, 21)
        if self.clear:
            shifts = np.unique((self.shift + np.arange(-stride, stride + 1)).clip(-widest, widest))
        else:  # the best of many offsets would only fit the turbulence
            self._roughly(heights, shifts := np.zeros(1, int))
        holds = self._finely(heights, shifts, around, 0.0)
        if size > 2 * CLEAR:
            drifts = np.linspace(-2, 2, 9) * SECTOR / self.span
            holds = self._finely(heights, np.array([self.shift]), around[5:16], drifts)
        self.explained = not 0 < widest == abs(self.shift) and (self.published or holds)
