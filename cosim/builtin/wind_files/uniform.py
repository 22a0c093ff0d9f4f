"""OpenFAST's uniform-wind text files."""

import math
import re
from pathlib import Path

import numpy as np

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.atomic import write_text
from cosim.core.files.text import read_text
from cosim.physics.wind.sampling import COLUMNS, DIRECTION, TIME

SIZE_LIMIT = 100_000_000
_HEADING = "! time speed direction vertical horizontal-shear exponent vertical-shear gust upflow\n"


def _numbers(line: str) -> list[float] | None:
    """Commas separate values, unless semicolons or white space do that between decimal commas."""
    decimal = ";" in line or ("." not in line and re.search(r"\d,\d+\s+[-+\d]", line))
    words = re.split(
        r"[\s;]+", line.replace(",", "." if decimal else " ").replace('"', "").strip(" \t;")
    )
    try:
        return [float(word.lower().replace("d", "e")) for word in words if word]
    except ValueError:
        return None


def read_uniform(path: Path) -> Array:
    """(times, COLUMNS). Words may stand above the first row; the ninth column is optional."""
    rows: list[list[float]] = []
    for number, line in enumerate(read_text(path, SIZE_LIMIT).split("\n"), 1):
        line = re.split("[!#%]", line)[0]
        values = _numbers(line)
        if values == [] or (
            values is None and not rows and not re.match(r"\s*[-+.\d]+[\s,;]+[-+.\d]", line)
        ):
            continue
        width = (
            len(rows[0]) if rows else COLUMNS if values and len(values) == COLUMNS else COLUMNS - 1
        )
        if not values or len(values) != width or not all(map(math.isfinite, values)):
            raise InputError(
                f"{path}, line {number}: a row of uniform wind is {width} numbers. Correct it."
            )
        if rows and values[TIME] <= rows[-1][TIME]:
            raise InputError(f"{path}, line {number}: time must rise from row to row. Correct it.")
        rows.append(values)
    if not rows:
        raise InputError(
            f"{path}: this is no TurbSim or Bladed file, and has no row of uniform wind. If "
            "it is a HAWC2 "
            "box, give its size under 'box'."
        )
    table = np.array(rows if len(rows) > 1 else [rows[0], [rows[0][TIME] + 1, *rows[0][1:]]])
    table[:, DIRECTION] = np.unwrap(table[:, DIRECTION], period=360)
    return np.pad(table, ((0, 0), (0, COLUMNS - table.shape[1])))


def stated_speed(path: Path) -> float | None:
    """The mean speed that TurbSim writes above a turbulent hub-height series."""
    found = re.search(r"Mean Total Wind Speed *= *(\d+\.\d+)", read_text(path, SIZE_LIMIT)[:2000])
    return float(found[1]) if found else None


def write_uniform(path: Path, table: Array) -> None:
    write_text(path, _HEADING + "".join(" ".join(f"{x:.12g}" for x in row) + "\n" for row in table))
