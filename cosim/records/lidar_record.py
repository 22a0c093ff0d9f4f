"""A nacelle lidar's record: a row a shot."""

import heapq
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from cosim.arrays import Array
from cosim.contract.lidar import Lidar, Measurement, MotionSample, Pose, rotation_of
from cosim.errors import InputError
from cosim.files.atomic import open_atomic
from cosim.records.settings import MOTION_COLUMNS, RecordSettings
from cosim.records.table import Clock, Table, number

LOOK_AHEAD = 1000
"""Rows within which those out of order are put right."""
MOST_LOST = 0.2
"""The share of rows that may be unusable before the file as a whole is in doubt."""

_Row = tuple[float, int, int, list[float]]


def write_record(path: Path, measurements: Sequence[Measurement]) -> None:
    """Writes measurements so that they read back as they were, motion included."""
    gates, names = len(measurements[0].speeds), RecordSettings()
    heading = [
        names.time,
        names.beam,
        *names.columns("speed", gates),
        *names.columns("valid", gates),
        *MOTION_COLUMNS,
    ]
    rows = []
    for each in measurements:
        position, turn, velocity, _ = each.motion[-1].pose
        angles = (
            math.atan2(turn[2, 1], turn[2, 2]),
            -math.asin(turn[2, 0]),
            math.atan2(turn[1, 0], turn[0, 0]),
        )
        rows.append(
            [
                each.time,
                each.beam + 1,
                *each.speeds,
                *each.valid,
                *position,
                *velocity,
                *np.degrees(angles),
            ]
        )
    with open_atomic(path) as file:
        np.savetxt(file, rows, "%.12g", ",", header=",".join(heading), comments="")


class LidarRecord:
    """Iterates over a file's measurements in order of time, counting what it mends or drops."""

    def __init__(
        self, path: Path, settings: RecordSettings, lidar: Lidar, with_motion: bool
    ) -> None:
        self.path, self.settings, self.lidar = path, settings, lidar
        flags = settings.columns("valid", lidar.gates)
        self.has_flags, self.with_motion = bool(flags), with_motion
        beam = [settings.beam] if lidar.beams > 1 else []
        self.columns = [settings.time, *beam, *settings.columns("speed", lidar.gates), *flags]
        self.table = Table(
            path,
            self.columns,
            "The case's 'record' section maps the columns; 'valid: null' does without flags.",
        )
        if with_motion:
            if not all(name in self.table for name in MOTION_COLUMNS):
                self.table.file.close()
                raise InputError(
                    f"{path}: correcting for motion needs the columns {', '.join(MOTION_COLUMNS)}. "
                    "Add them, or take the correction out of the chain."
                )
            self.columns += MOTION_COLUMNS
        self.clock = Clock(self.table, settings.day_first)
        self.counts: Counter[str] = Counter()
        self.first_bad_line = 0

    def _parsed(self) -> Iterator[_Row]:
        several, first_beam, latest = self.lidar.beams > 1, self.settings.first_beam, -math.inf
        for cells in self.table.rows(self.columns):
            self.counts["rows"] += 1
            if cells:
                time = self.clock(cells[0])
                try:
                    values = list(map(float, cells[1:]))
                except ValueError:
                    values = list(map(number, cells[1:]))
                beam = values.pop(0) - first_beam if several else 0.0
            if not (
                cells and math.isfinite(time) and 0 <= beam < self.lidar.beams and beam.is_integer()
            ):
                self.counts["unreadable rows"] += 1
                self.first_bad_line = self.first_bad_line or self.table.line
                continue
            if time < latest:
                self.counts["rows out of order"] += 1
            latest = time
            yield time, self.table.line, int(beam), values

    def _sorted(self) -> Iterator[_Row]:
        waiting: list[_Row] = []
        for row in self._parsed():
            if len(waiting) < LOOK_AHEAD:
                heapq.heappush(waiting, row)
            else:
                yield heapq.heappushpop(waiting, row)
        yield from sorted(waiting)

    def _motion(self, time: float, values: Array) -> tuple[MotionSample, ...]:
        return (
            MotionSample(
                time, Pose(values[:3], rotation_of(*values[6:]), values[3:6], np.zeros(3))
            ),
        )

    def _measurement(self, time: float, beam: int, cells: list[float]) -> Measurement:
        settings, gates, values = self.settings, self.lidar.gates, np.array(cells)
        speeds = settings.speed_factor * values[:gates]
        sound = np.abs(speeds) <= settings.max_speed
        for code in settings.missing:
            sound &= values[:gates] != code
        motion: tuple[MotionSample, ...] = ()
        if self.with_motion:
            known = bool((np.abs(values[-len(MOTION_COLUMNS) :]) < 999).all())
            motion, sound = (
                self._motion(time, values[-len(MOTION_COLUMNS) :]) if known else (),
                sound & known,
            )
        claimed = values[gates : 2 * gates] == 1 if self.has_flags else np.ones(gates, bool)
        valid = claimed & sound
        flagged, good = int(np.count_nonzero(claimed)), int(np.count_nonzero(valid))
        self.counts["valid samples"] += good
        self.counts["samples flagged invalid"] += gates - flagged
        self.counts["samples with NaN or an error code"] += flagged - good
        return Measurement(time, beam, np.where(valid, speeds, 0.0), valid, motion)

    def __iter__(self) -> Iterator[Measurement]:
        last, beams_seen, scans = -math.inf, dict[int, float](), list[float]()
        for time, _, beam, cells in self._sorted():
            since = time - beams_seen.get(beam, -math.inf)
            if time < last or since == 0:
                self.counts["repeated rows" if time == last else "rows too far out of order"] += 1
                continue
            if math.inf > time - last > 1.5 * self.lidar.scan_time:
                self.counts["gaps"] += 1
            if len(scans) < LOOK_AHEAD and since < math.inf:
                scans.append(since)
            last = beams_seen[beam] = time
            yield self._measurement(time, beam, cells)
        self._check(scans)

    def _check(self, scans: list[float]) -> None:
        counts, scan = self.counts, self.lidar.scan_time
        if not counts["rows"]:
            raise InputError(f"{self.path}: there are no rows below the heading. Check the file.")
        if (
            counts["unreadable rows"] > max(MOST_LOST * counts["rows"], 2)
            or counts["unreadable rows"] == counts["rows"]
        ):
            first = self.settings.first_beam
            raise InputError(
                f"{self.path}, line {self.first_bad_line}: this and "
                f"{counts['unreadable rows'] - 1} more rows lack a "
                f"time, a beam from {first} to {first + self.lidar.beams - 1}, or the right number "
                "of cells. Check "
                "the file, and the case's 'record' section."
            )
        if counts["rows too far out of order"] > 0.01 * counts["rows"]:
            raise InputError(
                f"{self.path}: time runs backward for {counts['rows too far out of order']} rows. "
                "Sort or split the file."
            )
        if (
            len(scans) > 20
            and not 0.75 < (typical := float(np.quantile(scans, 0.25))) / scan < 1.33
        ):
            raise InputError(
                f"{self.path}: each beam comes round every {typical:g} s, but the case's lidar "
                f"takes {scan:g} s. "
                "Correct the device's 'shot_interval', or give the time in seconds."
            )
