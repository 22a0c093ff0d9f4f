"""The rows of any record, as numbers in order of time."""

import heapq
import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from cosim.core.errors import InputError
from cosim.core.records.table import Clock, Table, number

LOOK_AHEAD = 1000
"""Rows within which those out of order are put right."""
MOST_LOST = 0.2
"""The share of rows that may be unusable before the file as a whole is in doubt."""

_Row = tuple[float, int, list[float]]


class Rows:
    """Iterates over each row's time and `columns`, counting what it mends or drops."""

    def __init__(
        self, path: Path, time: str, columns: Sequence[str], remedy: str, day_first: bool | None
    ) -> None:
        self.path, self.time = path, time
        self.columns = list(columns)
        """More may be added before the first row is read."""
        self.table = Table(path, [time, *columns], remedy)
        self.clock = Clock(self.table, day_first)
        self.counts: Counter[str] = Counter()
        self.remedy, self.clash_remedy = remedy, ""
        self.key: tuple[str, Callable[[float], bool]] | None = None
        """Where the first column tells rows of one time apart: what it holds, and a test of it."""
        self._first_bad_line = self._clashes = 0

    def _parsed(self) -> Iterator[_Row]:
        latest, key = -math.inf, self.key
        for cells in self.table.rows([self.time, *self.columns]):
            self.counts["rows"] += 1
            if cells:
                time = self.clock(cells[0])
                try:
                    values = list(map(float, cells[1:]))
                except ValueError:
                    values = list(map(number, cells[1:]))
            if not (cells and math.isfinite(time) and (not key or key[1](values[0]))):
                self.counts["unreadable rows"] += 1
                self._first_bad_line = self._first_bad_line or self.table.line
                continue
            if time < latest:
                self.counts["rows out of order"] += 1
            latest = time
            yield time, self.table.line, values

    def _sorted(self) -> Iterator[_Row]:
        waiting: list[_Row] = []
        for row in self._parsed():
            if len(waiting) < LOOK_AHEAD:
                heapq.heappush(waiting, row)
            else:
                yield heapq.heappushpop(waiting, row)
        yield from sorted(waiting)

    def __iter__(self) -> Iterator[tuple[float, list[float]]]:
        last, seen = -math.inf, dict[float, tuple[float, list[float]]]()
        for time, _, values in self._sorted():
            key = values[0] if self.key else 0.0
            before, held = seen.get(key, (math.nan, []))
            if time < last or before == time:
                self._clashes += before == time and repr(held) != repr(values)
                self.counts["repeated rows" if time == last else "rows too far out of order"] += 1
                continue
            last, seen[key] = time, (time, values.copy())
            yield time, values
        self._check()

    def _check(self) -> None:
        rows, unreadable, astray = (
            self.counts[name] for name in ("rows", "unreadable rows", "rows too far out of order")
        )
        if not rows:
            raise InputError(f"{self.path}: there are no rows below the heading. Check the file.")
        if unreadable > max(MOST_LOST * rows, 2) or unreadable == rows:
            raise InputError(
                f"{self.path}, line {self._first_bad_line}: this and {unreadable - 1} more rows "
                f"lack a time{f', {self.key[0]},' if self.key else ''} or the right number of "
                f"cells. Check the file. {self.remedy}"
            )
        if self._clashes > MOST_LOST * rows:
            raise InputError(
                f"{self.path}: {self._clashes} rows have the time of another, but other values. "
                f"Save '{self.time}' with its fractions of a second.{self.clash_remedy}"
            )
        if astray > 0.01 * rows:
            raise InputError(
                f"{self.path}: time runs backward for {astray} rows. Sort or split the file."
            )
