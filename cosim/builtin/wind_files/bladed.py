"""Bladed-style full-field files (`.wnd`) with their `.sum` and `.twr`, as InflowWind reads them."""

import re
import struct
from pathlib import Path
from typing import NamedTuple

import numpy as np

from cosim.builtin.wind_files.turbsim import SIZE_LIMIT
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.atomic import open_atomic, write_text
from cosim.core.files.deck import locate
from cosim.core.files.text import read_bytes, read_text
from cosim.physics.wind.field import GridWind

_GRID = struct.Struct("<3fi4f4i")
_TOWER = struct.Struct("<3f2i4f")
_NUMBER = r"([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)"


class _Header(NamedTuple):
    components: int
    steps: tuple[float, float, float]
    """m in z, y and x."""
    half_count: int
    speed: float
    nz: int
    ny: int
    intensities: tuple[float, ...]
    size: int


class _Summary(NamedTuple):
    clockwise: bool
    hub_height: float
    speed: float
    intensities: Array
    offset: float
    periodic: bool
    left_handed: bool


def is_bladed(start: bytes) -> bool:
    return start[:2] in [struct.pack("<h", code) for code in (-1, -2, -3, -99)]


def companions(path: Path) -> list[Path]:
    """The summary, and the tower file."""
    return [locate(path.parent, path.stem + suffix) for suffix in (".sum", ".twr")]


def _read_header(data: bytes) -> _Header:
    code, model = struct.unpack_from("<2h", data)
    if code != -99:
        words = struct.unpack_from("<13h", data)
        dz, dy, dx = (word / 1000 for word in words[1:4])
        size = 26 + 12 * (code == -3)
        return _Header(
            -code,
            (dz, dy, dx),
            words[4],
            words[5] / 10,
            words[11] // 1000,
            words[12] // 1000,
            (),
            size,
        )
    at, intensities = 4, ()
    components = {1: 1, 2: 1, 3: 3, 5: 3}.get(model, 0)
    if model == 4:
        components, at = struct.unpack_from("<i", data, 4)[0], 32
        intensities = struct.unpack_from("<3f", data, 20)
    elif model in (7, 8):
        components, at = struct.unpack_from("<i", data, 8)[0], 12
    dz, dy, dx, half_count, speed, *_, nz, ny = _GRID.unpack_from(data, at)
    size = at + _GRID.size + 24 * (components == 3) + {7: 8, 8: 64}.get(model, 0)
    return _Header(components, (dz, dy, dx), half_count, speed, nz, ny, intensities, size)


def _read_summary(wind: Path, path: Path) -> _Summary:
    if not path.is_file():
        raise InputError(
            f"{wind}: its summary, {path.name}, is not beside it. That file holds the "
            "hub height and the "
            "scaling; copy it there."
        )
    text = read_text(path, 50_000_000).upper()
    line = re.search(r"^.*(?:HUB HEIGHT|ZHUB)", text, re.MULTILINE)
    height = line and re.match(rf"\s*{_NUMBER}\s", line[0])
    scaling = re.search(
        rf"UBAR\s*=\s*{_NUMBER}(?!,?\d).*" + rf"\s*\n.*?=\s*{_NUMBER}\s*(?:%.*)?$" * 3,
        text,
        re.MULTILINE,
    )
    if not (line and height and scaling):
        lacking = "UBar, followed by TI(u), TI(v) and TI(w)" if height else "the hub height"
        raise InputError(
            f"{path}: there is no line with {lacking}. Use the summary as it was written."
        )
    offset = re.search(rf"HEIGHT OFFSET\s*=\s*{_NUMBER}(?!,?\d|\.)", text)
    if "HEIGHT OFFSET" in text and not offset:
        raise InputError(f"{path}: its height offset is no number. Use it as it was written.")
    ending = text[offset.end() :] if offset else ""
    return _Summary(
        bool(re.search(r"^\s*\.?[TY].*CLOCKWISE", text[: line.start()], re.MULTILINE)),
        float(height[1]),
        float(scaling[1]),
        np.array(scaling.groups()[1:], float),
        float(offset[1]) if offset else 0.0,
        "PERIODIC" in ending,
        "BLADED LEFT-HAND RULE" in ending,
    )


def _unpack(counts: Array, speed: float, intensities: Array) -> Array:
    values = np.zeros((*counts.shape[:-1], 3), np.float32)
    values[..., : counts.shape[-1]] = counts * (
        1e-5 * speed * intensities[: counts.shape[-1]]
    ).astype(np.float32)
    values[..., 0] += speed
    return values


def _read_tower(path: Path, wind: GridWind, left_handed: bool) -> Array:
    """TurbSim turns v round here as in the grid. InflowWind overlooks that, and we do not."""
    data, steps = read_bytes(path, SIZE_LIMIT), len(wind.values)
    *place, count, points, speed, u, v, w = _TOWER.unpack_from(data.ljust(_TOWER.size, b"\0"))
    # TurbSim leaves the file empty when the grid reaches the ground.
    if not data or (len(data) >= _TOWER.size and points == 0):
        return wind.tower
    expected = wind.z_step, wind.speed * wind.time_step, wind.z_first, wind.speed
    fits = count == steps and np.allclose([*place, speed], expected, 1e-3, 0.01)
    if not (fits and points > 0 and len(data) >= _TOWER.size + 6 * steps * points):
        raise InputError(
            f"{path}: it is cut short, or belongs to another field. Write or copy it again, or "
            "remove it."
        )
    counts = np.frombuffer(data, "<i2", 3 * steps * points, _TOWER.size).reshape(steps, points, 3)
    return _unpack(counts, wind.speed, np.array([u, -v if left_handed else v, w]))


def read_bladed(path: Path) -> GridWind:
    data = read_bytes(path, SIZE_LIMIT)
    header = _read_header(data[:200].ljust(200, b"\0"))
    components, (z_step, y_step, x_step), half_count, speed, nz, ny, _, size = header
    reals = np.array([z_step, y_step, x_step, speed])
    if not (
        1 <= components <= 3
        and min(nz, ny) >= 2
        and half_count >= 1
        and np.all((reals > 0) & (reals < 1e6))
    ):
        raise InputError(
            f"{path}: the header is cut short or makes no sense. Write or copy the file again."
        )
    slice_size = 2 * components * ny * nz
    steps = min(
        (len(data) - size) // slice_size, 2 * half_count + 1
    )  # the header halves an odd count
    if steps < 2 * half_count:
        raise InputError(
            f"{path}: the file is cut short. Its header claims {ny} by {nz} points and "
            f"{2 * half_count} "
            f"steps, which take {size + 2 * half_count * slice_size:,} bytes, but it has "
            f"{len(data):,}. "
            "Write or copy it again."
        )
    summary_path, tower_path = companions(path)
    summary = _read_summary(path, summary_path)
    if abs(summary.speed - speed) > 0.1:
        raise InputError(
            f"{summary_path} is of a field of {summary.speed:g} m/s, and {path.name} of "
            f"{speed:g} m/s. Copy the summary that was written with it."
        )
    intensities = summary.intensities.copy()
    for component, own in enumerate(header.intensities):
        intensities[component] = own if own > 0 else intensities[component]
    intensities[1] *= -1 if summary.left_handed else 1
    counts = np.frombuffer(data, "<i2", steps * slice_size // 2, size).reshape(
        steps, nz, ny, components
    )
    wind = GridWind(
        speed=speed,
        height=summary.hub_height,
        values=_unpack(
            counts.swapaxes(1, 2)[:, :: -1 if summary.clockwise else 1], speed, intensities
        ),
        time_step=x_step / speed,
        y_step=y_step,
        z_step=z_step,
        z_first=summary.hub_height - summary.offset - (nz - 1) / 2 * z_step,
        periodic=summary.periodic,
    )
    if tower_path.is_file():
        wind.tower = _read_tower(tower_path, wind, summary.left_handed)
    return wind


def write_bladed(path: Path, wind: GridWind) -> None:
    """Writes the rotor plane, its summary and its tower points."""
    steps, ny, nz, _ = wind.values.shape
    grid, tower = (
        values - np.array([wind.speed, 0, 0], np.float32) for values in (wind.values, wind.tower)
    )
    # The format scales by the turbulence intensity, so that is raised where 16 bits would overflow.
    least = (
        np.maximum(*(np.abs(x).reshape(-1, 3).max(axis=0, initial=0.01) for x in (grid, tower)))
        / 32
    )
    intensities = (
        100 * np.maximum(grid[:, ny // 2, nz // 2].std(axis=0), least) / wind.speed
    ).round(4)
    x_step = wind.speed * wind.time_step

    def packed(values: Array) -> bytes:
        return np.rint(values / (1e-5 * wind.speed * intensities)).astype("<i2").tobytes()

    with open_atomic(path, durable=False) as file:
        file.write(struct.pack("<2hi6f", -99, 4, 3, 45.0, 0.03, wind.height, *intensities))
        file.write(
            _GRID.pack(
                wind.z_step, wind.y_step, x_step, steps // 2, wind.speed, 0, 0, 0, 0, 0, nz, ny
            )
        )
        file.write(bytes(24) + packed(grid.swapaxes(1, 2)))
    if points := tower.shape[1]:
        with open_atomic(path.with_suffix(".twr"), durable=False) as file:
            file.write(
                _TOWER.pack(
                    wind.z_step, x_step, wind.z_first, steps, points, wind.speed, *intensities
                )
            )
            file.write(packed(tower))
    lines = [
        "Summary of a wind field from lidar-cosim.",
        "F  Clockwise rotation when looking downwind?",
        f"{wind.height:.6f}  Hub height [m]",
        f"UBar = {wind.speed:.6f} m/s",
        *(f"TI({name}) = {value:.4f} %" for name, value in zip("uvw", intensities, strict=True)),
        f"Height offset = {wind.height - wind.z.mean():.6f} m",
        "The field is PERIODIC." if wind.periodic else "The field does not repeat.",
    ]
    write_text(path.with_suffix(".sum"), "\n".join(lines) + "\n")
