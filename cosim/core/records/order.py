"""Puts a record's rows in order of time, and drops those that it holds twice."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from cosim.core.arrays import Array

LOOK_AHEAD = 1000
"""Rows within which those out of order are always put right."""
MOST_WAITING = 200_000
"""Rows of one time that are held back for more of their kind."""
ASTRAY = "rows too far out of order"


class Rows(NamedTuple):
    time: Array
    """s"""
    values: Array
    """(rows, columns); NaN where a cell is empty, is no number, or holds a `missing` code."""


class Order:
    """The first `keys` columns tell the rows of one time apart."""

    def __init__(self, keys: int, counts: Counter[str]) -> None:
        self.keys, self.counts = keys, counts
        self.clashes = 0
        """Rows that had the time and keys of another, but other values."""
        self._given = -np.inf

    def _once(self, table: Array) -> Rows:
        fresh = table[:, 0] > self._given
        self.counts[ASTRAY] += int((~fresh).sum())
        table = table[fresh]
        if len(table):
            self._given = table[-1, 0]
        if not np.diff(table[:, 0]).all():
            order = np.lexsort(table[:, self.keys :: -1].T)
            before, after = table[order[:-1]], table[order[1:]]
            same = (before == after) | (np.isnan(before) & np.isnan(after))
            again = same[:, : self.keys + 1].all(axis=1)
            self.counts["repeated rows"] += int(again.sum())
            self.clashes += int((again & ~same.all(axis=1)).sum())
            table = np.delete(table, order[1:][again], axis=0)
        return Rows(table[:, 0].copy(), table[:, 1:])

    def __call__(self, pieces: Iterable[Rows]) -> Iterator[Rows]:
        """Rows of one time stay together, in the order in which they came."""
        waiting, latest = None, -np.inf
        for time, values in pieces:
            if not len(time):
                continue
            self.counts["rows out of order"] += int((np.diff(time, prepend=latest) < 0).sum())
            table, latest = np.column_stack([time, values]), time[-1]
            table = table if waiting is None else np.concatenate([waiting, table])
            table = table[np.argsort(table[:, 0], kind="stable")]
            end = int(np.searchsorted(table[:, 0], table[max(len(table) - LOOK_AHEAD, 0), 0]))
            end = len(table) if len(table) - end > MOST_WAITING else end
            waiting, rows = table[end:], self._once(table[:end])
            if len(rows.time):
                yield rows
        if waiting is not None and len((rows := self._once(waiting)).time):
            yield rows
