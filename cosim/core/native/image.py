"""A copy of all the data that a link leads to, as one block that can be put anywhere."""

import bisect
import ctypes
from collections.abc import Iterator
from typing import Any

import numpy as np

from cosim.core.native.build import Recipe
from cosim.core.native.link import Link
from cosim.core.native.outside import Report

WORD, ALIGNMENT, PAGE = 8, 64, 4096


def field_address(component: Any, name: str) -> int:
    """Of a number, or of the words that describe an array."""
    return component._address_ + component._numba_type_.slots[name].offset


def python_calls(root: Link) -> Iterator[Any]:
    """The Python functions that it leads to, except those that only report."""
    for link in root._links():
        for call in link._calls:
            if call.memory is None and not hasattr(call.function, "report"):
                yield call.function


def _addresses_in(array: np.ndarray) -> Iterator[int]:
    """Of the items that may be pointers, as in a C structure."""
    for name in array.dtype.names or ():
        yield from _addresses_in(array[name])
    if array.dtype == np.uintp:
        for index in np.ndindex(array.shape):
            yield array.ctypes.data + int(np.dot(index, array.strides))


class Image:
    """Places are in bytes from the block's start. No address of this process is left in `data`."""

    def __init__(self, root: Link) -> None:
        root.prepare()
        self._spans: list[tuple[int, int]] = []
        self._pointers: list[int] = []
        self._calls: dict[int, Recipe] = {}
        self._reports: dict[int, Report] = {}
        self.owners: dict[Recipe, str] = {}
        """Each function that is called, with the label of its plugin if it has one."""
        for part in root.parts():
            (self._add_link if isinstance(part, Link) else self._add_memory)(part)
        self._lay_out()

        self.pointers: dict[int, int] = {}
        """By its own place, the place that each points to."""
        for address in self._pointers:
            target = self._find(ctypes.c_size_t.from_address(address).value)
            if target is not None:
                self.pointers[self.place(address)] = target
        self.calls = {self.place(address): recipe for address, recipe in self._calls.items()}
        """By the place of each pointer to a function."""
        self.reports = {
            self.place(address): (self.place(x.text.ctypes.data), self.place(x.status.ctypes.data))
            for address, x in self._reports.items()
        }
        """By the place of a link's row, those of the text and the status that it reports."""
        for place in (*self.pointers, *self.calls, *self.reports):
            self.clear(place, WORD)

    def _add_array(self, array: np.ndarray) -> None:
        self._spans.append((array.ctypes.data, array.nbytes))
        self._pointers += _addresses_in(array)

    def _add_link(self, link: Link) -> None:
        self._spans.append((link._address_, ctypes.sizeof(link._rows)))
        for row, call in enumerate(link._calls):
            first = link._address_ + 3 * WORD * row
            if call.memory is None:
                self._reports[first] = report = vars(call.function)["report"]
                for array in report:
                    self._add_array(array)
            else:
                self._calls[first], self.owners[call.recipe] = call.recipe, call.owner
                self._pointers += first + WORD, first + 2 * WORD

    def _add_memory(self, memory: Any) -> None:
        self._spans.append((memory._address_, ctypes.sizeof(memory)))
        for name, value in memory._held_.items():
            first, count = field_address(memory, name), len(value) if type(value) is tuple else 1
            self._pointers += range(first, first + WORD * count, WORD)
            if isinstance(value, np.ndarray):
                self._add_array(value)

    def _lay_out(self) -> None:
        """Spans that overlap, as the views of one array do, stay together."""
        blocks: list[list[int]] = []
        for start, size in sorted(self._spans):
            if not blocks or start > blocks[-1][1]:
                blocks.append([start, start])
            blocks[-1][1] = max(blocks[-1][1], start + size)
        self.data, self._blocks = bytearray(), []
        for start, end in blocks:
            self.data += bytes((start - len(self.data)) % ALIGNMENT)
            self._blocks.append((start, end, len(self.data)))
            self.data += ctypes.string_at(start, end - start)

    def _find(self, address: int) -> int | None:
        index = bisect.bisect_right(self._blocks, address, key=lambda block: block[0]) - 1
        start, end, place = self._blocks[index]
        return place + address - start if start <= address <= end else None

    def place(self, address: int) -> int:
        found = self._find(address)
        assert found is not None
        return found

    def clear(self, place: int, size: int) -> None:
        self.data[place : place + size] = bytes(size)

    def pieces(self) -> Iterator[tuple[int, bytes]]:
        """The data, each part with its place, less the pages that are all zero."""
        padded = np.frombuffer(self.data + bytes(-len(self.data) % PAGE), np.uint8)
        used = padded.reshape(-1, PAGE).any(axis=1)
        edges = PAGE * np.flatnonzero(np.diff(used, prepend=False, append=False))
        for start, end in edges.reshape(-1, 2).tolist():
            yield start, bytes(self.data[start:end])
