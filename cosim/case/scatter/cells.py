"""The cells of a scatter diagram, as either form of table gives them."""

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from cosim.case.scatter.labels import QUANTITIES, Bin, Role, bin_of, split_unit
from cosim.case.scatter.rows import Row
from cosim.core.arrays import Array
from cosim.core.records.cells import number
from cosim.core.units import conversion, unit_in, unknown

_NOTHING = re.compile(r"[-\u2013\u2014.]*")
_GROUPED = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class Cell(NamedTuple):
    row: Row
    bins: dict[Role, Bin]
    occurrence: str


def read_bin(row: Row, texts: list[str], role: Role, heading: str) -> Bin:
    """In the usual unit, from one cell or from two that hold its ends."""
    quantity, ends = QUANTITIES.get(role, "angle"), list[float]()
    for text in texts:
        value, unit = split_unit(text)
        if not (found := bin_of(value)):
            what = f"'{text:.40}'" if text else "empty"
            raise row.error(f"{role} is {what}. Give a bin's centre, or its range such as 1-2.")
        if not (scale := conversion(unit := unit or unit_in(heading, quantity), quantity)):
            raise row.error(f"{unknown(unit, quantity)}. Convert {role}.")
        ends += [scale.factor * end for end in found]
    low, high = ends[0], ends[-1]
    if high < low and quantity != "angle":
        raise row.error(f"{role} runs from {low:g} down to {high:g}. Put the lower end first.")
    return Bin(low, high + 360 * (high < low))  # a sector may span north


@dataclass
class Cells:
    cells: list[Cell] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    wind_at_height: str = ""
    """The name of a wind that may not be the hub's, such as U10."""

    def pass_over(self, row: Row) -> None:
        self.warnings.append(
            f"{row.place} holds no sea, and is passed over: '{' '.join(row.cells).strip():.40}'."
        )

    def occurrences(self) -> Array:
        """In whatever unit the table has them."""
        texts = [cell.occurrence.removesuffix("%").strip() for cell in self.cells]
        values = [0.0 if _NOTHING.fullmatch(text) else number(text) for text in texts]
        for cell, text, value in zip(self.cells, texts, values, strict=True):
            if not 0 <= value < 1e100 or text.isalpha():
                raise cell.row.error(f"'{text:.40}' is no occurrence. Give a number from 0.")
        parted = [n for n, text in enumerate(texts) if values[n] and not text.isdigit()]
        is_alike = parted and all(_GROUPED.fullmatch(texts[n]) for n in parted)
        if is_alike and any(text.isdigit() and int(text) for text in texts):
            raise self.cells[parted[0]].row.error(
                f"'{texts[parted[0]]}' may be a fraction, or over a thousand. Save the numbers "
                "without digit groups, or all with the same decimals."
            )
        return np.array(values)

    def centres(self, role: Role, occurs: Array) -> Array:
        """Of the cells that occur. An open bin is taken to be as wide as its neighbour."""
        bins = {cell.bins[role]: cell.row for cell in reversed(self.cells)}
        used = [cell.bins[role] for cell, x in zip(self.cells, occurs, strict=True) if x]
        closed = sorted(x for x in bins if math.isfinite(x.centre))
        found = {x: x.centre for x in closed}
        for each in set(used) - found.keys():
            side = 1 if math.isfinite(each.low) else -1
            end = each.low if side > 0 else each.high
            if not closed or sum(x.centre == each.centre for x in bins) > 1 or math.isinf(end):
                raise bins[each].error(
                    f"only the first and the last bin of {role} may be open. Give each bin's "
                    "centre, or its range such as 1-2."
                )
            step = abs(end - closed[-(side > 0)].centre)
            found[each] = max(end + side * step, end / 2)
            self.warnings.append(
                f"The scatter diagram's open bin of {role} {'above' if side > 0 else 'below'} "
                f"{end:g} is taken as {found[each]:g}."
            )
        return np.array([found[x] for x in used])
