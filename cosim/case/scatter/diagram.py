"""A scatter diagram in numbers, checked to be one of real seas."""

from dataclasses import dataclass

import numpy as np

from cosim.case.scatter.cells import Cells
from cosim.case.scatter.labels import Role
from cosim.case.scatter.long_form import find_heading, read_long_form
from cosim.case.scatter.matrix import read_matrices
from cosim.case.scatter.rows import Row
from cosim.core.arrays import Array
from cosim.core.errors import InputError

RANGES: dict[Role, tuple[float, float]] = {
    "wind": (0, 100),
    "Hs": (0, 40),
    "Tp": (1, 60),
    "Tz": (0.85, 42),
}
ANGLES = (-360, 540)
STEEPEST = 0.3
"""m/s², of Hs over the period squared. A wave breaks at 0.22; a bin's centre may lie beyond."""
RARE = 0.02
"""Of the time, which coarse bins may put beyond that."""


@dataclass(frozen=True)
class Diagram:
    """Of the cells that occur."""

    columns: dict[Role, Array]
    occurrences: Array
    warnings: list[str]
    wind_at_height: str


def _check(found: Cells, diagram: Diagram, occurs: Array) -> None:
    rows = [cell.row for cell, x in zip(found.cells, occurs, strict=True) if x]
    columns = diagram.columns
    for role, values in columns.items():
        low, high = RANGES.get(role, ANGLES)
        for n in np.flatnonzero(~((low <= values) & (values <= high))):
            raise rows[n].error(
                f"{role} is {values[n]:g}, and should be from {low:g} to {high:g}. Correct it."
            )
    height, period = columns["Hs"], columns["Tp" if "Tp" in columns else "Tz"]
    steepness = height / period**2
    if diagram.occurrences[steepness > STEEPEST].sum() > RARE * diagram.occurrences.sum():
        n = steepness.argmax()
        raise rows[n].error(
            f"no sea is {height[n]:g} m high with a period of {period[n]:g} s. Check the units, "
            r"and the sides: a matrix with heights down its side has Hs\Tp in its corner."
        )


def read_diagram(rows: list[Row], name: str) -> Diagram:
    """`name` opens a message about the whole table."""
    start = find_heading(rows)
    numbers = next((row for row in rows[start or 0 :] if not row.is_text), None)
    # A matrix may have the names of its sides in a row of their own, above its first bins.
    is_long = start is not None and (
        sum(map(bool, rows[start].cells)) > 2 or not numbers or len(numbers.cells) < 3
    )
    found = read_long_form(rows[start:]) if is_long else read_matrices(rows)
    if not (occurs := found.occurrences()).any():
        raise InputError(
            f"{name}there are no seas. Give the columns Hs, Tp or Tz, probability, and perhaps "
            r"wind speed; or a matrix with Hs\Tp in its corner."
        )
    if len({frozenset(cell.bins) for cell in found.cells}) > 1:
        raise InputError(f"{name}some matrices have Tp and some Tz. Give all the same period.")
    columns = {role: found.centres(role, occurs) for role in found.cells[0].bins}
    diagram = Diagram(columns, occurs[occurs > 0], found.warnings, found.wind_at_height)
    _check(found, diagram, occurs)
    return diagram
