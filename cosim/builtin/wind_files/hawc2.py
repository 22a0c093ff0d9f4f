"""HAWC2 turbulence boxes: a file for each component, with no header.

z runs fastest, upward; then y, from +y to −y; then x. As in OpenFAST, the first x passes first.
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from cosim.builtin.wind_files.turbsim import SIZE_LIMIT
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.atomic import open_atomic
from cosim.core.files.text import read_bytes


def read_box(paths: Sequence[Path], points: tuple[int, int, int]) -> Array:
    """(time, y, z, 3) fluctuations."""
    expected = 4 * points[0] * points[1] * points[2]
    for path in paths:
        if path.stat().st_size != expected:
            raise InputError(
                f"{path}: a box of {' by '.join(map(str, points))} points takes {expected:,} "
                "bytes, but the "
                f"file has {path.stat().st_size:,}. Correct 'box.points', or copy the file again."
            )
    boxes = [
        np.frombuffer(read_bytes(path, SIZE_LIMIT // 2), "<f4").reshape(points) for path in paths
    ]
    for path, box in zip(paths, boxes, strict=True):
        if not np.abs(box).max() < 1e4:
            raise InputError(
                f"{path}: it holds NaN or absurd speeds. Give a box of 32-bit little-endian floats."
            )
    return np.stack([box[:, ::-1] for box in boxes], axis=-1)


def write_box(paths: Sequence[Path], fluctuations: Array) -> None:
    for component, path in enumerate(paths):
        with open_atomic(path, durable=False) as file:
            file.write(fluctuations[:, ::-1, :, component].astype("<f4").tobytes())
