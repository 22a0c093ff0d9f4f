"""Runs a case's corrections and processor on a record, as the closed loop would."""

import math
import tempfile
from datetime import timedelta
from pathlib import Path

from cosim.case.source import Source
from cosim.case.sweep import Sweep
from cosim.case.turbines import find_turbine
from cosim.case.variant import Variant
from cosim.errors import InputError, suggest
from cosim.files.atomic import open_atomic
from cosim.loop.assembly import Processing
from cosim.loop.spec import design_turbulence
from cosim.records.lidar_record import LidarRecord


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


def _check_output(record: Path, out: Path) -> None:
    """Only an earlier replay's output may be replaced."""
    if out.exists():
        with out.open("rb") as file:
            if out.samefile(record) or file.read(9) not in (b"time,rews", b""):
                raise InputError(
                    f"{out} exists, and is not the output of a replay. Choose another "
                    "name with --out."
                )


def replay(
    source: Source, record: Path, out: Path, variant_name: str | None = None
) -> dict[str, int]:
    """Writes `time` and `rews` for each shot, and gives counts of what the record held."""
    variant = _variant(source, variant_name)
    turbine = find_turbine(variant)
    wind, _ = next(Sweep(variant, next(iter(variant.case.dlc), None), turbine).winds())
    parts = Processing(
        variant.machine(turbine, 1.0, offline=True), design_turbulence(wind, turbine)
    )
    processor, corrections = parts.processor, parts.corrections
    assert processor
    _check_output(record, out)
    with variant.blame("record"):
        variant.case.record.columns("speed", parts.hardware.lidar.gates)
        variant.case.record.columns("valid", parts.hardware.lidar.gates)
    with_motion = any(correction.corrects == "motion" for correction in corrections)
    measurements = LidarRecord(record, variant.case.record, parts.hardware.lidar, with_motion)

    out.parent.mkdir(parents=True, exist_ok=True)
    origin, total = None, 0.0
    with tempfile.TemporaryDirectory() as scratch, open_atomic(out) as file:
        for plugin in (*corrections, processor):
            plugin.start(Path(scratch))
        for measurement in measurements:
            stamp, start = measurement.time, measurements.clock.origin
            if origin is None:
                origin = stamp
                file.write(b"time,rews,date\n" if start else b"time,rews\n")
            # Seconds since 1970 are too coarse in floating point for the processor's sums.
            if origin > 1e6:
                measurement = measurement._replace(time=round(stamp - origin, 6))
            for correction in corrections:
                measurement = correction(measurement)
            processor.update(measurement)
            rews = processor.rews(measurement.time)
            total += 0.0 if math.isnan(rews) else rews
            date = f",{(start + timedelta(seconds=stamp)).isoformat()}" if start else ""
            file.write(
                f"{round(stamp, 6)!r},{'' if math.isnan(rews) else f'{rews:.6f}'}{date}\n".encode()
            )
        for plugin in (*corrections, processor):
            plugin.close()
        if total < 0:
            raise InputError(
                f"{record}: the wind blows away from the lidar. Set 'record.speed_factor: -1'."
            )
        if not measurements.counts["valid samples"]:
            raise InputError(
                f"{record}: no sample is valid. Check 'record.valid' and 'record.speed_factor'."
            )
    return {name: int(count) for name, count in measurements.counts.items() if count}
