"""Runs a case's corrections and processor on a record, as the closed loop would."""

import math
import tempfile
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime, timedelta
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from cosim.case.source import Source
from cosim.case.sweep import Sweep
from cosim.case.turbines import find_turbine
from cosim.case.variant import Variant
from cosim.contract.lidar import LidarProcessor, Measurement
from cosim.contract.reconstruction import Block
from cosim.core.errors import InputError, suggest
from cosim.core.files.atomic import open_atomic
from cosim.loop.assembly import Processing
from cosim.loop.blocks import shots_of
from cosim.loop.spec import design_turbulence
from cosim.physics.motion.record import MotionRecord
from cosim.workflows.replay.block_replay import cut, winds_path, write_tables
from cosim.workflows.replay.lidar_record import LidarRecord
from cosim.workflows.replay.motion_feed import MotionFeed
from cosim.workflows.replay.wind_record import Scan, WindRecord, holds_winds

_HEADINGS = (b"time,rews", b"start,end,", b"time,gate,")


class Replayed(NamedTuple):
    files: list[Path]
    counts: dict[str, int]
    """Of what the records held."""
    warnings: list[str]


def _variant(source: Source, name: str | None) -> Variant:
    merged = source.variants()
    if name is not None and name not in merged:
        raise InputError(f"{source.label}: there is no variant '{name}'. {suggest(name, merged)}")
    for each in [name] if name else merged:
        # A record brings its own wind; the case gives only the turbulence to design for.
        wind = merged[each].get("wind") or {}
        speed = {"speed": 10} if isinstance(wind, dict) and "path" not in wind else {}
        variant = Variant(source, each, merged[each] | ({"wind": speed | wind} if speed else {}))
        if variant.lidar:
            return variant
    raise InputError(f"{source.label}: there is no lidar to replay. Add a 'lidar' section.")


def _check_output(records: list[Path], out: Path) -> None:
    """Only an earlier replay's output may be replaced."""
    if out.exists():
        with out.open("rb") as file:
            start = file.read(20)
        if any(map(out.samefile, records)) or (start and not start.startswith(_HEADINGS)):
            raise InputError(
                f"{out} exists, and is not the output of a replay. Choose another name with --out."
            )


class _Replay:
    def __init__(self, variant: Variant, record: Path, motion: Path | None) -> None:
        turbine = find_turbine(variant)
        wind, _ = next(Sweep(variant, next(iter(variant.case.dlc), None), turbine).winds())
        self.parts = parts = Processing(
            variant.machine(turbine, 1.0, offline=True), design_turbulence(wind, turbine)
        )
        self.settings, self.record, self.motion = variant.case.record, record, motion
        self.corrects_shots = any(each.corrects == "motion" for each in parts.corrections)
        self.corrects_blocks = getattr(parts.reconstruction, "corrects", None) == "motion"
        self.variant, self.warnings = variant, list[str]()
        # A profiler that corrects nothing still turns its directions to the north.
        self.profiles = getattr(parts.reconstruction, "reads_winds", False)
        self.feeds_blocks = self.corrects_blocks or (self.profiles and bool(motion))
        if self.feeds_blocks and not (self.corrects_shots or self.corrects_blocks):
            self.warnings.append(
                f"variant '{variant.name}' does not correct the speeds for motion. Choose another "
                "with --variant, or set 'lidar.processor'."
            )
        elif motion and not (self.corrects_shots or self.corrects_blocks):
            self.warnings.append(
                f"{motion} was not used: nothing in variant '{variant.name}' corrects for motion."
            )
        self.feed: MotionFeed | None = None
        self.date: datetime | None = None
        self.zero = 0.0

    def _synchronise(self, first: float, date: datetime | None) -> None:
        """Takes the lidar record's first time, and the date that its times count from."""
        # Seconds since 1970 are too coarse in floating point for the processor's sums.
        self.date, self.zero = date, first if first > 1e6 else 0.0
        if not (self.corrects_shots or self.feeds_blocks):
            return
        hardware, names = self.parts.hardware, self.settings.motion
        sensor, lidar = hardware.motion_sensor, hardware.lidar.at_rest(hardware.installed_turbine)
        if names.day_first is None:
            names = names.model_copy(update={"day_first": self.settings.day_first})
        try:
            record = MotionRecord(
                self.motion or self.record,
                names,
                lidar.position - np.array(sensor.lever_arm),
                sensor.interpolation,
            )
        except InputError as error:
            if self.motion:
                raise
            raise InputError(
                "the case corrects for motion. Give a motion record with --motion, or take the "
                f"correction out. The lidar's own record does not serve: {error}"
            ) from None
        self.feed = MotionFeed(record, sensor, hardware.lidar, date, self.zero)

    def _corrected(self, measurements: Iterable[Measurement]) -> Iterator[Measurement]:
        if zero := self.zero:
            measurements = (x._replace(time=round(x.time - zero, 6)) for x in measurements)
        if self.feed and self.corrects_shots:
            measurements = self.feed.attach(measurements)
        total = 0.0
        for count, measurement in enumerate(measurements):
            for correction in self.parts.corrections:
                measurement = correction(measurement)
            if count % 7 == 0 or count < 100:
                total += measurement.speeds.sum()
            yield measurement
        if total < 0 and self.parts.hardware.lidar.directions[:, 0].max() < 0:
            raise InputError(
                f"{self.record}: the wind blows away from the lidar. Set 'record.speed_factor: -1'."
            )

    def _measurements(self) -> Iterator[Measurement]:
        """Corrected. Whatever is wrong with the records as a whole is raised after the last."""
        lidar = self.parts.hardware.lidar
        with self.variant.blame("record"):
            self.settings.columns("speed", lidar.gates)
            self.settings.columns("valid", lidar.gates)
        record = LidarRecord(self.record, self.settings, lidar)
        self.rows, source = record.rows, iter(record)
        first = next(source)
        self._synchronise(first.time, record.rows.clock.origin)
        return self._corrected(chain([first], source))

    def _finish(self) -> None:
        self.counts = dict(self.rows.counts) | (self.feed.finish(self.record) if self.feed else {})
        self.warnings += self.feed.warnings() if self.feed else []

    def estimate(self, processor: LidarProcessor, out: Path) -> list[Path]:
        measurements, date = self._measurements(), self.date
        with open_atomic(out) as file:
            file.write(b"time,rews,date\n" if date else b"time,rews\n")
            for measurement in measurements:
                processor.update(measurement)
                rews, stamp = processor.rews(measurement.time), measurement.time + self.zero
                cells = [repr(round(stamp, 6)), "" if math.isnan(rews) else f"{rews:.6f}"]
                cells += [(date + timedelta(seconds=stamp)).isoformat()] if date else []
                file.write(f"{','.join(cells)}\n".encode())
            self._finish()
        return [out]

    def _winds(self) -> tuple[WindRecord, Iterator[Scan]]:
        with self.variant.blame("lidar"):
            if self.parts.corrections or not self.profiles:
                raise InputError(
                    f"variant '{self.variant.name}' needs each beam's speed, and {self.record} "
                    "holds winds. Choose the processor 'vad', 'fugro', 'ukf' or 'dual-ukf', with "
                    "no correction in the chain."
                )
        if self.settings.winds.direction_from == "lidar" and not self.motion:
            raise InputError(
                f"{self.record}: its directions count from the lidar, whose heading is not known. "
                "Give a motion record with --motion."
            )
        if self.settings.motion.bearing_deg and self.settings.winds.direction_from == "north":
            raise InputError(
                f"{self.variant.place('record', 'motion', 'bearing_deg')}: the winds' directions "
                "count from north, so x must point there. Remove this key."
            )
        record = WindRecord(self.record, self.settings, self.parts.hardware.lidar)
        self.rows, source = record.rows, iter(record)
        first = next(source)
        self._synchronise(first[0], record.rows.clock.origin)
        return record, ((round(x[0] - self.zero, 6), *x[1:]) for x in chain([first], source))

    def _blocks(self) -> Iterator[Block]:
        def blocks(rows: Iterable[Any], gather: Callable[[list[Any]], Any]) -> Iterator[Block]:
            feed = self.feed if self.feeds_blocks else None
            return cut(rows, gather, self.date, self.zero, hardware.motion_sensor, feed)

        hardware = self.parts.hardware
        if holds_winds(self.record, self.settings, self.profiles):
            record, scans = self._winds()
            return blocks(scans, lambda rows: (None, record.columns(rows)))
        if self.profiles and not (self.feeds_blocks or self.corrects_shots):
            self.warnings.append("with no --motion, directions count from the lidar's x axis.")
        gates = hardware.lidar.gates
        return blocks(self._measurements(), lambda rows: (shots_of(rows, gates), None))

    def reconstruct(self, out: Path) -> list[Path]:
        reconstruction, blocks = self.parts.reconstruction, self._blocks()
        assert reconstruction
        return write_tables(reconstruction, blocks, out, self.date, self.zero, self._finish)


def replay(
    source: Source,
    record: Path,
    out: Path,
    variant_name: str | None = None,
    motion: Path | None = None,
) -> Replayed:
    """Writes `time` and `rews` for each shot, or else a reconstruction's tables."""
    job = _Replay(_variant(source, variant_name), record, motion)
    parts, records = job.parts, [path for path in (record, motion) if path and path.exists()]
    for path in [out] if parts.processor else [out, winds_path(out)]:
        _check_output(records, path)
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        for plugin in parts.plugins.values():
            plugin.start(Path(scratch))
        files = job.estimate(parts.processor, out) if parts.processor else job.reconstruct(out)
        for plugin in parts.plugins.values():
            plugin.close()
    counts = {name: int(count) for name, count in job.counts.items() if count}
    return Replayed(files, counts, job.warnings + parts.warnings())
