"""Text tables as loggers and spreadsheets save them, a piece at a time."""

import io
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from cosim.core.records.file import Heading, StoredFile, split

PIECE = 1_000_000
"""Characters that are read at a time."""
_EMPTY = ' \t,;|"\x1a\0'


class Piece(NamedTuple):
    columns: list[Any]
    """An array for each, of numbers, texts or dates. A row of the wrong length has empty cells."""
    lines: Any
    """Of each row, from 1."""


class TextTable:
    def __init__(self, file: StoredFile, heading: Heading) -> None:
        self.file, (self.line, self.separator, self.names) = file, heading

    def _whole(self, cells: list[str], needed: int) -> bool:
        width = len(self.names)
        if self.separator == " ":  # an empty cell would move all that follow it
            return len(cells) == width
        return len(cells) >= needed and not "".join(cells[width:]).strip()

    def _at_once(self, rows: list[str], places: Sequence[int], texts: int) -> list[Any] | None:
        """None unless all rows are alike, so that a fast parser cannot misplace a cell."""
        import pandas as pd

        separator, width, text = self.separator, len(self.names), "\n".join(rows)
        if separator == " ":
            alike = '"' not in text and {len(row.split()) for row in rows} == {width}
        else:
            count = len(split(rows[0], separator)) - 1
            alike = max(places) <= count and {row.count(separator) for row in rows} == {count}
            if alike and count >= width:
                alike = all(row.endswith(separator * (count + 1 - width)) for row in rows)
        if not alike or "\0" in text:
            return None
        with suppress(ValueError):
            frame = pd.read_csv(
                io.BytesIO(text.encode()),
                sep=separator.strip(" ") or r"\s+",
                header=None,
                usecols=list(set(places)),
                dtype=dict.fromkeys(places[:texts], object),
                decimal="," if separator != "," and "," in text else ".",
                skipinitialspace=True,
                low_memory=False,
            )
            if len(frame) == len(rows):
                return [frame[place].to_numpy() for place in places]
        return None

    def _row_by_row(self, rows: list[str], places: Sequence[int]) -> list[Any]:
        needed, broken = max(places) + 1, [""] * len(self.names)
        split_rows = (split(row, self.separator) for row in rows)
        table = [cells if self._whole(cells, needed) else broken for cells in split_rows]
        return [np.array([cells[place] for cells in table], object) for place in places]

    def pieces(self, places: Sequence[int], texts: int, size: int = 0) -> Iterator[Piece]:
        """The columns at `places`, of which the first `texts` are left as they are written."""
        count, begun = 0, False
        for batch in self.file.batches(size or PIECE):
            lines, count = count + 1 + np.arange(len(batch)), count + len(batch)
            wanted = np.array([bool(line.strip(_EMPTY)) for line in batch]) & (lines > self.line)
            for index in np.flatnonzero(wanted) if not begun else ():
                # Rows of units, and the like, may follow the heading.
                stamp = "".join(split(batch[index], self.separator)[places[0] :][:1])
                if begun := any(map(str.isdigit, stamp)) or lines[index] > self.line + 4:
                    break
                wanted[index] = False
            if rows := list(compress(batch, wanted.tolist())):
                columns = self._at_once(rows, places, texts) or self._row_by_row(rows, places)
                yield Piece(columns, lines[wanted])
