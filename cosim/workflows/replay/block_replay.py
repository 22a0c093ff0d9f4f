"""Cuts a record into the periods that a reconstruction takes."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import pairwise

import numpy as np

from cosim.contract.reconstruction import BLOCK_TIME, Columns
from cosim.workflows.replay.wind_record import joined, selected


def clock_phase(date: datetime | None, zero: float) -> float:
    """s from the last whole ten minutes to time zero, which is `zero` s after any `date`."""
    since = date - date.replace(minute=0, second=0, microsecond=0) if date else None
    return (zero + (since.total_seconds() if since else 0.0)) % BLOCK_TIME


def periods(
    tables: Iterable[Columns], length: float, phase: float, slack: float = 1e-6
) -> Iterator[tuple[float, Columns]]:
    """Each period's start and rows. A row that is `slack` s early still counts toward it."""
    held: list[Columns] = []
    number = 0.0
    for table in tables:
        numbers = (table["time"] + phase + slack) // length
        edges = [0, *(np.flatnonzero(np.diff(numbers)) + 1), len(numbers)]
        for first, last in pairwise(edges):
            if held and numbers[first] != number:
                yield round(number * length - phase, 6), joined(*held)
                held = []
            number = float(numbers[first])
            held.append(selected(table, slice(first, last)))
    if held:
        yield round(number * length - phase, 6), joined(*held)
