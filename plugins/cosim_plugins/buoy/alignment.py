"""Lines a motion record up with a lidar's reported winds (Peña 2024, App. A, steps 3-7).

The mean wind and the motion give a synthetic record, for each clock offset and each azimuth of
the prism. The pair that explains most of the measured record is taken. The prism keeps its rate
from scan to scan (Salcedo Bosch 2023, eq. 8.5), so one azimuth serves a whole block. That rate is
sought too: a thousandth of it is over half a turn in ten minutes. So is a drift of the clocks.
"""

import copy
import math
from typing import Any, NamedTuple

import numpy as np

from cosim.api import Array, Block, Cone
from cosim_plugins.buoy.match import Match, compare
from cosim_plugins.buoy.scans import Scans, heading_of, turned

COARSE = 0.1
"""s between the offsets that are tried first."""
AZIMUTHS = 18
SECTOR = math.tau / AZIMUTHS
MOST_DRIFT = 0.01
"""The share by which the prism's rate may differ from the device's."""
MOST_SLIP = 0.5
"""s either way, by which the clocks may drift apart from a block's middle to its ends."""
SEGMENT = 8
"""Turns, within which the first search neglects that drift."""
ROUNDING = 0.5
"""s either way, of a time that is given in whole seconds."""
FEWEST_SCANS = 8
CLEAR = 6.0
"""Standard errors by which the motion must stand out of the turbulence for a search to tell."""
BETTER = 25.0
"""The `Match.gain` for which a drift is believed, or any offset where the azimuths are known."""
EXPLAINED = 0.75
"""The least share of the synthetic record that the measured one must hold."""


class Height(NamedTuple):
    rows: Any
    """Which of the reported scans these are."""
    time: Array
    wind: Array
    """As reported."""
    starts: Any
    mean: Array
    """(3,) the steady wind, in the earth's axes."""
    azimuth: Array | None
    """At the start of each scan, where it need not be sought."""

    @property
    def measured(self) -> Array:
        """(scans, 2) the level and the vertical speed."""
        return np.column_stack([np.hypot(self.wind[:, 0], self.wind[:, 1]), self.wind[:, 2]])


class Alignment:
    """`published` leaves out surge and sway, and minimises the variance of the speed alone.

    Otherwise the vertical speed counts too, and changes from scan to scan are compared, which
    keeps slow gusts out. Scans that know their azimuths spare the search for the prism.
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
        self.velocity: Array = pose.velocity * [not published, not published, 1]
        self.lost = np.concatenate([[0], np.cumsum(~known)])
        self._widest = widest
        self._align(reported)

    def _align(self, reported: list[Scans]) -> None:
        self.reported, widest = reported, self._widest
        self._responses: dict[bytes, Array] = {}
        self.shift, self.slip, self.azimuth, self.drift = 0, 0, 0.0, 0.0
        """The motion's offset in steps, and what that gains by the end; the prism's, in rad."""
        self.clear, self.explained = False, True
        self.seeks_prism = all(scans.azimuth is None for scans in reported)
        heights = [self._height(scans, -widest, widest) for scans in reported]
        if not any(heights):  # gaps leave no room to search
            widest, heights = 0, [self._height(scans, 0, 0) for scans in reported]
        if usable := [each for each in heights if each]:
            self._search(usable, widest)
        reach = self.shift - abs(self.slip), self.shift + abs(self.slip)
        self.heights = [self._height(scans, *reach) for scans in reported]

    def reversed(self) -> "Alignment":
        """Of the opposite winds, sought afresh."""
        other = copy.copy(self)
        other._align([scans.reversed() for scans in self.reported])
        return other

    def moved(self, rotation: Array, velocity: Array) -> "Alignment":
        """The same clocks and prism, with another motion."""
        other = copy.copy(self)
        other.rotation, other.velocity = rotation, velocity
        return other

    def offset(self, time: Array) -> Array:
        """s by which the motion's clock is then ahead of the lidar's."""
        return (self.shift + self.slip * 2 * (time - self.middle) / self.span) * self.cone.step

    def starts(self, height: Height) -> Any:
        """Where in the motion each scan starts."""
        return height.starts + np.rint(self.offset(height.time) / self.cone.step).astype(int)

    @property
    def columns(self) -> dict[str, float]:
        times = [each.time.mean() for each in self.heights if each] or [self.middle]
        found = {"clock_offset": float(self.offset(np.array(times)).mean())}
        found["clock_drift"] = 2 * self.slip * self.cone.step / self.span
        if self.seeks_prism:
            found["turn_time"] = math.tau / abs(self.cone.rate + self.drift)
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
        azimuth = None if scans.azimuth is None else scans.azimuth[rows]
        return Height(rows, scans.time[rows], wind, starts, mean, azimuth)

    def heading(self, starts: Any) -> Array:
        return heading_of(self.rotation[starts + self.cone.beams // 2])

    def azimuths(self, height: Height) -> Array:
        """At the start of each scan."""
        if height.azimuth is not None:
            return height.azimuth
        return self.azimuth + (self.cone.rate + self.drift) * (height.time - self.middle)

    def terms(self, height: Height) -> Array:
        """Each scan's `Cone.response`."""
        return self.cone.response(self.rotation, self.velocity, self.starts(height))

    def _response(self, height: Height) -> Array:
        """(starts, 5, 3) that of the steady wind, wherever a scan might start."""
        if (key := height.mean.tobytes()) not in self._responses:
            starts = np.arange(len(self.rotation) - self.cone.beams + 1)
            terms = self.cone.response(self.rotation, self.velocity, starts, height.mean)
            self._responses[key] = terms
        return self._responses[key]

    def _synthetic(self, height: Height, turns: Array, late: int = 0) -> Array:
        """(scans, turns, 2) level and vertical speeds, with the prism turned further."""
        azimuths = self.azimuths(height) + self.seeks_prism * late * self.cone.rate * self.cone.step
        starts = self.starts(height) + late
        terms = self.cone.response(self.rotation, self.velocity, starts, height.mean)
        wind = self.cone.harmonics(azimuths[:, None] + turns) @ terms
        return np.stack([np.hypot(wind[..., 0], wind[..., 1]), wind[..., 2]], axis=-1)

    def synthetic(self, height: Height, late: int = 0) -> Array:
        """(scans, 2) what the steady wind would have given, in scans so many steps `late`."""
        return self._synthetic(height, np.zeros(1), late)[:, 0]

    def corrected(self, height: Height) -> Array:
        """The level speeds, less what the motion would have added to the steady wind's."""
        made = self.synthetic(height)[:, 0]
        return height.measured[:, 0] - made + made.mean()

    def scatter(self, height: Height) -> Array:
        """(scans, azimuths) that level speed, wherever the prism might have stood."""
        return self._synthetic(height, SECTOR * np.arange(AZIMUTHS))[..., 0]

    def _match(
        self, heights: list[Height], shifts: Any, turns: Array, drifts: Any = 0.0, segments: int = 1
    ) -> Match:
        """`shifts` stand in place of `shift`, and the others add to the prism's."""
        sums, count = np.zeros((2, segments, len(shifts), len(turns))), 0
        for height in heights:
            since, x = height.time - self.middle, height.measured
            used = np.isfinite(x).all(axis=0) & (np.ptp(x, axis=0) > 1e-9)
            used[1] &= not self.published
            x = x - (x.mean(axis=0) if self.published else np.concatenate([x[:1], x[:-1]]))
            terms = len(x) - (not self.published)
            azimuths = self.azimuths(height)[:, None] + turns + drifts * since[:, None]
            compare(
                self._response(height),
                self.starts(height)[:, None] + shifts - self.shift,
                np.ascontiguousarray(self.cone.harmonics(azimuths).transpose(0, 2, 1)),
                x,
                np.where(used, terms / np.maximum((x**2).sum(axis=0), 1e-300), 0.0),
                ((since / self.span + 0.5) * segments).astype(int).clip(0, segments - 1),
                not self.published,
                sums,
            )
            count += terms * int(used.sum())
        return Match(sums[0], sums[1], count)

    def _roughly(self, heights: list[Height], shifts: Any) -> float:
        """Tries every shift, azimuth and rate. Gives the synthetic record's size, in errors."""
        segments = math.ceil(self.span / (SEGMENT * self.cone.turn_time))
        turns, self.azimuth, self.drift = np.arange(AZIMUTHS if self.seeks_prism else 1), 0.0, 0.0
        match = self._match(heights, shifts, SECTOR * turns, segments=segments)
        size, misfit = math.sqrt(match.own.sum(axis=0).mean()), match.misfit.transpose(0, 2, 1)
        # Each step of the rate turns the block's ends by a sector.
        most = math.ceil(MOST_DRIFT * abs(self.cone.rate) * self.span / 2 / SECTOR)
        places, best = np.arange(segments)[:, None], math.inf
        for step in range(-most, most + 1) if size > 2 * CLEAR and self.seeks_prism else [0]:
            moved = np.rint(step * ((2 * places + 1) / segments - 1)).astype(int)
            total = misfit[places, (turns + moved) % len(turns)].sum(axis=0)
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

    def _slips(self, heights: list[Height], widest: int) -> bool:
        """Moves to the best line through the offsets of the block's parts, if it clearly slopes."""
        most = round(MOST_SLIP / self.cone.step)
        shifts = np.unique((self.shift + np.arange(-2 * most, 2 * most + 1)).clip(-widest, widest))
        segments, self.slip = 24, 0
        match = self._match(heights, shifts, np.zeros(1), segments=segments)
        middles, slips = np.meshgrid(np.arange(len(shifts)), np.arange(-most, most + 1))
        inside = (middles >= abs(slips)) & (middles + abs(slips) < len(shifts))
        middles, slips, places = middles[inside], slips[inside], np.arange(segments)[:, None]
        lines = middles + np.rint(slips * ((2 * places + 1) / segments - 1)).astype(int)
        misfits = match.misfit[places, lines, 0].sum(axis=0)
        best = misfits.argmin()
        if abs(slips[best]) > 1 and match.gain(misfits[slips == 0].min(), misfits[best]) > BETTER:
            self.shift, self.slip = int(shifts[middles[best]]), int(slips[best])
        return bool(self.slip)

    def _search(self, heights: list[Height], widest: int) -> None:
        stride = max(int(COARSE / self.cone.step + 1e-9), 1)
        size = self._roughly(heights, stride * np.arange(-(widest // stride), widest // stride + 1))
        self.clear = size > CLEAR
        if not self.clear:  # the best of many offsets would only fit the turbulence
            self._roughly(heights, np.zeros(1, int))

        def refined() -> bool:
            reach = widest - abs(self.slip)
            near = (self.shift + self.clear * np.arange(-stride, stride + 1)).clip(-reach, reach)
            around = SECTOR * np.linspace(-1, 1, 21) if self.seeks_prism else np.zeros(1)
            holds = self._finely(heights, np.unique(near), around, 0.0)
            if size > 2 * CLEAR and self.seeks_prism:
                drifts = np.linspace(-2, 2, 9) * SECTOR / self.span
                holds = self._finely(heights, np.array([self.shift]), around[5:16], drifts)
            return holds

        holds = refined()
        if size > 2 * CLEAR and not self.published and self._slips(heights, widest):
            refined()  # the prism's azimuth had made up for some of the drift
            self._slips(heights, widest)
            holds = refined()
        if self.shift and not (self.seeks_prism or self.slip):
            match = self._match(heights, np.array([0, self.shift]), np.zeros(1))
            self.shift *= match.gain(*match.misfit.ravel()) > BETTER
        at_limit = 0 < widest == abs(self.shift) + abs(self.slip)
        at_limit |= abs(self.slip) == round(MOST_SLIP / self.cone.step)
        self.explained = not at_limit and (self.published or holds)
