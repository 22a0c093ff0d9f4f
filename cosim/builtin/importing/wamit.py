"""WAMIT's files of hydrostatics, radiation and diffraction, in SI units for a unit density."""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.deck import SIZE_LIMIT, locate
from cosim.core.files.text import read_text

_ROTATES = np.array([0, 0, 0, 1, 1, 1])
_PAIRS = _ROTATES[:, None] + _ROTATES
_MODE_COLUMNS = {".hst": (0, 1), ".1": (1, 2), ".3": (2,)}


@dataclass
class Hydrodynamics:
    hydrostatics: Array
    """(6, 6), to be multiplied by gravity."""
    added_mass: Array
    """(6, 6) at infinite frequency."""
    frequencies: Array
    damping: Array
    """(6, 6, frequencies)"""
    excitation: dict[float, NDArray[np.complex128]]
    """(6, frequencies) for each direction in degrees, to be multiplied by gravity."""


def _rows(stem: Path, ending: str, *widths: int) -> list[list[float]]:
    path = locate(stem.parent, stem.name + ending)
    if not path.is_file():
        raise InputError(f"{path} is missing. Restore it, or correct HydroDyn's PotFile.")
    rows: list[list[float]] = []
    for number, line in enumerate(read_text(path, 5 * SIZE_LIMIT).split("\n"), 1):
        try:
            row = [float(word) for word in line.split()]
        except ValueError:
            if not rows:
                continue  # a heading
            row = [math.nan]
        if row and (len(row) not in widths or not math.isfinite(sum(row))):
            raise InputError(f"{path}, line {number}: should be {widths[-1]} numbers. Correct it.")
        if row and not all(1 <= row[column] <= 6 for column in _MODE_COLUMNS[ending]):
            raise InputError(f"{path}, line {number}: a mode should be 1 to 6. Correct it.")
        rows += [row] if row else []
    if not rows:
        raise InputError(f"{path} holds no numbers. Restore it.")
    return rows


def read_wamit(stem: Path, length: float, excited: bool) -> Hydrodynamics:
    """`length` is the one by which the files were made dimensionless."""
    hydrostatics, added_mass = np.zeros((2, 6, 6))
    for i, j, value in _rows(stem, ".hst", 3):
        hydrostatics[int(i) - 1, int(j) - 1] = value

    if not hydrostatics.diagonal()[2:5].all():
        raise InputError(f"{stem}.hst lacks heave, roll or pitch. Check that the file is whole.")

    radiation = _rows(stem, ".1", 4, 5)
    periods = sorted({row[0] for row in radiation if row[0] > 0}, reverse=True)
    if not (periods and any(row[0] == 0 for row in radiation)):
        raise InputError(f"{stem}.1 needs finite periods and the period zero. Add them.")
    frequencies, place = math.tau / np.array(periods), {p: n for n, p in enumerate(periods)}
    damping = np.zeros((6, 6, len(periods)))
    for period, i, j, added, *rest in radiation:
        if period == 0:
            added_mass[int(i) - 1, int(j) - 1] = added
        elif period > 0:
            damping[int(i) - 1, int(j) - 1, place[period]] = rest[0] * math.tau / period

    given: dict[float, list[list[tuple[float, complex]]]] = {}
    for period, direction, i, _, _, real, imaginary in _rows(stem, ".3", 7) if excited else ():
        if period > 0:
            loads = given.setdefault(direction, [[] for _ in range(6)])
            loads[int(i) - 1].append((math.tau / period, complex(real, imaginary)))
    excitation = {}
    for direction, loads in sorted(given.items()):
        values = np.zeros((6, len(periods)), complex)
        for i, points in enumerate(loads):
            if points:
                known, load = zip(*sorted(points, key=lambda point: point[0]), strict=True)
                values[i] = np.interp(frequencies, known, load)
        excitation[direction] = values * length ** (2 + _ROTATES[:, None])
    return Hydrodynamics(
        hydrostatics * length ** (2 + _PAIRS),
        added_mass * length ** (3 + _PAIRS),
        frequencies,
        damping * length ** (3 + _PAIRS[..., None]),
        excitation,
    )
