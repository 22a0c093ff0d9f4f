"""A scatter diagram's table as rows of text, from a file or from the case."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from cosim.case.scatter.labels import bin_of
from cosim.core.errors import InputError
from cosim.core.records.file import StoredFile, split

SIZE_LIMIT, CELL_LIMIT = 5_000_000, 500_000
"""Characters in a file, and cells in a table."""


class Row(NamedTuple):
    place: str
    cells: list[str]
    is_spaced: bool = False
    """True where spaces part the cells, so that none can be empty."""

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.place}: {problem}")

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def is_text(self) -> bool:
        """True for a title or a note."""
        filled = [x for x in self.cells if x]
        return sum(map(bool, map(bin_of, filled))) < 2 and not bin_of(filled[0])


def _separator(lines: list[str]) -> str:
    lines = [line for line in lines if len(re.findall(r"\d+", line)) > 1][-200:]
    for mark in "\t;|":
        if 2 * sum(mark in line for line in lines) > len(lines):
            return mark
    return max(", ", key=lambda x: sum(bool(bin_of(y)) for line in lines for y in split(line, x)))


def _cells(line: str, separator: str) -> list[str]:
    line = line.lstrip("#! ").replace("\u2212", "-").replace("\xa0", " ").strip("\x1a")
    if separator == " ":  # a unit belongs to the name before it
        line = re.sub(r"(?<=[^\W\d]) +(?=[(\[]\D)", "", line)
    return [cell.strip().removeprefix("'") for cell in split(line, separator)]


def rows_of_file(path: Path) -> list[Row]:
    """Less those that are empty, or numbers in a comment. A heading may be in one."""
    lines, size = list[str](), 0
    for batch in StoredFile(path).batches(100_000):
        lines += batch
        if (size := size + sum(map(len, batch)) + len(batch)) > SIZE_LIMIT:
            raise InputError(
                f"{path}: the file is over the limit of {SIZE_LIMIT:,} characters. Count its seas "
                "in bins."
            )
    separator, rows = _separator(lines), list[Row]()
    for number, line in enumerate(lines, 1):
        row = Row(f"{path}, line {number}", _cells(line, separator), separator == " ")
        if any(row.cells) and not (line.lstrip()[:1] in "#!" and not row.is_text):
            rows.append(row)
    return rows


def rows_of_case(table: Sequence[Any]) -> list[Row]:
    """From a list of mappings, or of lists of which the first is the heading."""
    first = 1
    if all(isinstance(row, dict) for row in table):
        names = list(dict.fromkeys(name for row in table for name in row))
        table, first = [names, *([row.get(name) for name in names] for row in table)], 0
    if not all(isinstance(row, list) for row in table):
        raise InputError(
            "give a file, or rows such as [[Hs, Tp, probability], [1.5, 7, 0.6], [3, 9, 0.4]]."
        )
    if sum(map(len, table)) > CELL_LIMIT:
        raise InputError(f"the table is over the limit of {CELL_LIMIT:,} cells. Use wider bins.")
    rows = (
        Row(f"row {max(number, 1)}", ["" if cell is None else str(cell).strip() for cell in row])
        for number, row in enumerate(table, first)
    )
    return [row for row in rows if any(row.cells)]
