"""TurbSim's full-field files (`.bts`)."""

import struct
from pathlib import Path

import numpy as np

from cosim.core.errors import InputError
from cosim.core.files.atomic import open_atomic
from cosim.core.files.text import read_bytes
from cosim.physics.wind.field import GridWind

SIZE_LIMIT = 3_000_000_000
_HEADER = struct.Struct("<h4i12fi")
_ONCE, _PERIODIC = 7, 8


def is_bts(start: bytes) -> bool:
    return start[:2] in (struct.pack("<h", _ONCE), struct.pack("<h", _PERIODIC))


def read_bts(path: Path) -> GridWind:
    data = read_bytes(path, SIZE_LIMIT)
    if len(data) < _HEADER.size or not is_bts(data):
        raise InputError(f"{path}: this is not a whole TurbSim file. Write or copy it again.")
    kind, nz, ny, points, steps, *reals, text = _HEADER.unpack_from(data)
    z_step, y_step, time_step, speed, height, z_first, *scaling = reals
    slope, offset = np.array(scaling, np.float32).reshape(3, 2).T
    sound = min(nz, ny, steps) >= 2 and min(points, text) >= 0 and np.isfinite(reals).all()
    if not (sound and min(z_step, y_step, time_step, speed) > 0 and slope.all()):
        raise InputError(
            f"{path}: the header makes no sense ({ny} by {nz} points, {steps} steps of "
            f"{time_step:g} s at {speed:g} m/s). Write or copy the file again."
        )
    start, count = _HEADER.size + text, 3 * steps * (ny * nz + points)
    if len(data) < start + 2 * count:
        raise InputError(
            f"{path}: the file is cut short. Its header claims {ny} by {nz} points and {steps} "
            f"steps, which take {start + 2 * count:,} bytes, but it has {len(data):,}. "
            "Write or copy it again."
        )
    samples = (np.frombuffer(data, "<i2", count, start).reshape(steps, -1, 3) - offset) / slope
    grid = samples[:, : ny * nz].reshape(steps, nz, ny, 3)
    return GridWind(
        speed=speed,
        height=height,
        values=np.ascontiguousarray(grid.swapaxes(1, 2)),
        time_step=time_step,
        y_step=y_step,
        z_step=z_step,
        z_first=z_first,
        periodic=kind == _PERIODIC,
        tower=samples[:, ny * nz :].copy(),
        bts_file=path,
    )


def write_bts(path: Path, wind: GridWind) -> None:
    """Writes the rotor plane and the tower points, to 1.5e-5 of each component's range."""
    steps, ny, nz, _ = wind.values.shape
    points = wind.tower.shape[1]
    samples = wind.values.swapaxes(1, 2).reshape(steps, -1, 3)
    samples = np.concatenate([samples, wind.tower], axis=1) if points else samples.copy()
    low, high = np.array([(samples[..., c].min(), samples[..., c].max()) for c in range(3)]).T
    slope = (65000 / np.maximum(high - low, 1.0)).astype(np.float32)
    offset = (-slope * (high + low) / 2).astype(np.float32)
    samples *= slope
    samples += offset
    text = b"Written by lidar-cosim."
    header = _HEADER.pack(
        _PERIODIC if wind.periodic else _ONCE,
        *(nz, ny, points, steps),
        *(wind.z_step, wind.y_step, wind.time_step, wind.speed, wind.height, wind.z_first),
        *np.column_stack([slope, offset]).ravel(),
        len(text),
    )
    with open_atomic(path, durable=False) as file:
        file.write(header + text)
        file.write(np.rint(samples).astype("<i2").tobytes())
