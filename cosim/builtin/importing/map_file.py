"""The four tables of a MAP++ file, which are known by their order alone."""

import math
import re
from dataclasses import dataclass
from itertools import pairwise

from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile

TITLES = "LINE DICTIONARY", "NODE PROPERTIES", "LINE PROPERTIES", "SOLVER OPTIONS"
LINE_COLUMNS = "Line", "LineType", "UnstrLen", "NodeAnch", "NodeFair"
"""A line's flags follow these."""
_COLUMNS = (
    ("LineType", "Diam", "MassDenInAir", "EA", "CB"),
    ("Node", "Type", "X", "Y", "Z"),
    LINE_COLUMNS,
    (),
)
_HEADINGS = 2
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


@dataclass(frozen=True)
class Row:
    file: DeckFile
    index: int
    columns: tuple[str, ...]

    @property
    def words(self) -> list[str]:
        return self.file.lines[self.index].split()

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.file.path}, line {self.index + 1}: {problem}")

    def text(self, column: str) -> str:
        """In lower case."""
        if len(self.words) < len(self.columns):
            raise self.error(f"the row needs {', '.join(self.columns)}. Complete it.")
        return self.words[self.columns.index(column)].lower()

    def value(self, name: str, word: str) -> float:
        if not (_NUMBER.fullmatch(word) and math.isfinite(float(word))):
            raise self.error(f"{name} is '{word}'. Give a number, such as 902.2 or 3.8E8.")
        return float(word)

    def number(self, column: str) -> float:
        """A `#` before it marks a first guess, which stays as it is where nothing is solved for."""
        return self.value(column, self.text(column).removeprefix("#") or "#")


def _tables(file: DeckFile) -> list[list[Row]]:
    written = [n for n, line in enumerate(file.lines) if line.strip()]
    titles = written[:1] + [n for n in written[1:] if file.lines[n].lstrip().startswith("-")]
    if len(titles) < len(TITLES):
        raise InputError(
            f"{file.path}: a MAP++ file has the tables {', '.join(TITLES)}, each under a line that "
            "begins with dashes. Check that this is the right file for CompMooring, and is whole."
        )
    tables, spans = [], pairwise([*titles[: len(TITLES)], len(file.lines)])
    for title, columns, (start, end) in zip(TITLES, _COLUMNS, spans, strict=True):
        rows = [Row(file, n, columns) for n in written if start < n < end]
        for row in rows[:_HEADINGS]:
            if row.words[0].lower() == "repeat" or sum(map(_is_number, row.words)) > 2:
                raise row.error(
                    f"MAP++ takes the two lines under {title} for its heading, and would skip this "
                    "one. Put the columns' names and their units above it."
                )
        tables.append([x for x in rows[_HEADINGS:] if not x.words[0].startswith(tuple("!#-"))])
        if columns and not tables[-1]:
            raise InputError(f"{file.path}, line {start + 1}: {title} has no rows. Add them.")
    return tables


def _is_number(word: str) -> bool:
    return bool(_NUMBER.fullmatch(word))


class MapFile:
    def __init__(self, file: DeckFile) -> None:
        self.types, self.nodes, self.lines, self.options = _tables(file)

    def node(self, line: Row, column: str) -> Row:
        """MAP++ counts the rows, whatever numbers they bear."""
        number = line.number(column)
        if number not in range(1, len(self.nodes) + 1):
            raise line.error(f"{column} is {number:g}. Give a node from 1 to {len(self.nodes)}.")
        node = self.nodes[int(number) - 1]
        if node.text("Node") != f"{number:g}":
            raise node.error(
                f"MAP++ takes this row for node {number:g}. Number the nodes from 1, in order."
            )
        return node

    def angles(self) -> list[float]:
        """Degrees by which each copy of the lines is turned, clockwise from above. The first is 0.

        MAP++ numbers all lines of one copy before those of the next.
        """
        angles = [0.0]
        for row in self.options:
            if row.words[0].lower() != "repeat":
                continue
            if row.file.lines[row.index][0].isspace():
                raise row.error("MAP++ skips an option that is indented. Remove the indent.")
            angles += [row.value("an angle of 'repeat'", word) for word in row.words[1:]]
        return angles
