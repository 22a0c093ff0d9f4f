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
_LONGEST_ROW = 253
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


@dataclass(frozen=True)
class Row:
    file: DeckFile
    index: int
    columns: tuple[str, ...]

    @property
    def words(self) -> list[str]:
        return self.file.lines[self.index].split()

    @property
    def is_indented(self) -> bool:
        """Which makes an option a comment."""
        return self.file.lines[self.index][0].isspace()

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


def _is_data(words: list[str]) -> bool:
    first, *rest = words
    return first.lower() == "repeat" or is_number(first) or sum(map(is_number, rest[:3])) == 3


def _counts(row: Row) -> bool:
    """False for a comment. Refuses a row that MAP++ would not take as it is meant."""
    is_comment = row.words[0][0] in "!#-"
    if is_comment and row.columns:
        raise row.error("MAP++ would take this comment for a row of the table. Remove it.")
    if len(row.file.lines[row.index].rstrip()) > _LONGEST_ROW and not is_comment:
        raise row.error(f"MAP++ skips a row of over {_LONGEST_ROW} characters. Shorten it.")
    return not is_comment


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
            if _is_data(row.words):
                raise row.error(
                    f"MAP++ takes the two lines under {title} for its heading, and would skip this "
                    "one. Put the columns' names and their units above it."
                )
        tables.append([row for row in rows[_HEADINGS:] if _counts(row)])
        if columns and not tables[-1]:
            raise InputError(f"{file.path}, line {start + 1}: {title} has no rows. Add them.")
    return tables


def is_number(word: str) -> bool:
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
        rows = [x for x in self.options if x.words[0].lower() == "repeat" and not x.is_indented]
        return [0.0, *(x.value("an angle of 'repeat'", word) for x in rows for word in x.words[1:])]
