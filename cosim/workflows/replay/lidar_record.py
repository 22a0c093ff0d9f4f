"""A lidar's record: a row a shot."""

import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from cosim.contract.lidar import Measurement
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.atomic import open_atomic
from cosim.core.records.rows import Rows
from cosim.core.records.settings import RecordSettings
from cosim.loop.blocks import shots_of
from cosim.physics.lidar import Lidar
from cosim.physics.motion.pose import MotionSeries
from cosim.physics.motion.record import motion_columns

SCANS_CHECKED = 1000


def _write(path: Path, columns: Mapping[str, np.ndarray]) -> None:
    with open_atomic(path) as file:
        rows = np.column_stack(list(columns.values()))
        np.savetxt(file, rows, "%.12g", ",", header=",".join(columns), comments="")


def write_records(
    path: Path, motion_path: Path | None, measurements: Sequence[Measurement], sensor_at: Array
) -> None:
    """Writes measurements so that they read back as they were.

    Without `motion_path`, each shot has one sample of motion, which goes in its row.
    """
    gates, names = len(measurements[0].speeds), RecordSettings()
    shots = shots_of(measurements, gates)
    columns: dict[str, np.ndarray] = {names.time: shots.time, names.beam: shots.beam + 1}
    columns |= zip(names.columns("speed", gates), shots.speeds.T, strict=True)
    columns |= zip(names.columns("valid", gates), shots.valid.T, strict=True)
    series = MotionSeries.of([sample for each in measurements for sample in each.motion])
    motion = motion_columns(series, sensor_at)
    _write(path, columns if motion_path else columns | motion)
    if motion_path:
        _write(motion_path, {names.motion.time: series.time} | motion)


class LidarRecord:
    """Iterates over a file's measurements in order of time, counting what it mends or drops."""

    def __init__(self, path: Path, settings: RecordSettings, lidar: Lidar) -> None:
        self.path, self.settings, self.lidar = path, settings, lidar
        flags = settings.columns("valid", lidar.gates)
        self.has_flags = bool(flags)
        beam = [settings.beam] if lidar.beams > 1 else []
        self.rows = Rows(
            path,
            settings.time,
            [*beam, *settings.columns("speed", lidar.gates), *flags],
            "The case's 'record' section maps the columns; 'valid: null' does without flags.",
            settings.day_first,
        )
        if beam:
            first, last = settings.first_beam, settings.first_beam + lidar.beams - 1
            self.rows.key = (
                f"a beam from {first} to {last}",
                lambda beam: first <= beam <= last and beam.is_integer(),
            )

    def _measurement(self, time: float, beam: int, cells: list[float]) -> Measurement:
        settings, gates, values = self.settings, self.lidar.gates, np.array(cells)
        speeds = settings.speed_factor * values[:gates]
        sound = np.abs(speeds) <= settings.max_speed
        for code in settings.missing:
            sound &= values[:gates] != code
        claimed = values[gates:] == 1 if self.has_flags else np.ones(gates, bool)
        valid, counts = claimed & sound, self.rows.counts
        flagged, good = int(np.count_nonzero(claimed)), int(np.count_nonzero(valid))
        counts["valid samples"] += good
        counts["samples flagged invalid"] += gates - flagged
        counts["samples with NaN or an error code"] += flagged - good
        return Measurement(time, beam, np.where(valid, speeds, 0.0), valid)

    def __iter__(self) -> Iterator[Measurement]:
        last, beams_seen, scans = -math.inf, dict[int, float](), list[float]()
        for time, cells in self.rows:
            beam = int(cells.pop(0)) - self.settings.first_beam if self.rows.key else 0
            if math.inf > time - last > 1.5 * self.lidar.scan_time:
                self.rows.counts["gaps"] += 1
            if len(scans) < SCANS_CHECKED and beam in beams_seen:
                scans.append(time - beams_seen[beam])
            last = beams_seen[beam] = time
            yield self._measurement(time, beam, cells)
        self._check(scans)

    def _check(self, scans: list[float]) -> None:
        scan = self.lidar.scan_time
        if len(scans) > 20 and not self.lidar.schedule:
            typical = float(np.quantile(scans, 0.25))
            if not 0.75 < typical / scan < 1.33:
                raise InputError(
                    f"{self.path}: each beam comes round every {typical:g} s, but the case's lidar "
                    f"takes {scan:g} s. Correct the device's 'shot_interval', or give the time in "
                    "seconds."
                )
        if not self.rows.counts["valid samples"]:
            raise InputError(
                f"{self.path}: no sample is valid. Check 'record.valid' and 'record.speed_factor'."
            )
