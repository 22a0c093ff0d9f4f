"""What compiled code takes from outside itself, stated so that an exported library can have it."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cosim.core.native.c_function import CFunction
from cosim.core.native.component import Component

PATH_LENGTH = 8192


def c_text(words: bytes, length: int = 0) -> NDArray[np.uint8]:
    """With a zero after it, and so many bytes at the least."""
    return np.frombuffer((words + b"\0").ljust(length, b"\0"), np.uint8).copy()


class Report(NamedTuple):
    text: NDArray[np.uint8]
    status: NDArray[np.intc]
    """One number: below zero for a failure, and above it for a warning."""


def reporting(
    function: Callable[[float], Any],
    text: str | NDArray[np.uint8],
    status: int | NDArray[np.intc] = -1,
) -> Callable[[float], Any]:
    """Marks a Python function that compiled code calls only to fail or to warn.

    An exported library hands `text` and `status` to its host instead. Arrays are read at that time.
    """

    def call(argument: float) -> Any:
        return function(argument)

    vars(call)["report"] = Report(
        c_text(text.encode()) if isinstance(text, str) else text,
        np.array([status], np.intc) if isinstance(status, int) else status,
    )
    return call


class CPath(Component):
    """A path for a C function: its `text`, and the `size` of that with its closing zero.

    An export takes the file along, with the `companions` that it names. One that `is_output` is
    replaced by the host's own.
    """

    def __init__(
        self, path: Path | None, companions: Iterable[Path] = (), *, is_output: bool = False
    ) -> None:
        words = os.fsencode(path or "unused")
        self.text, self.size = c_text(words, PATH_LENGTH), len(words) + 1
        self.path, self.companions, self.is_output = path, set(companions), is_output


class CSource(NamedTuple):
    """Where a Python package's source distribution has its C code."""

    package: str
    version: str
    files: str
    """A pattern."""
    include: str
    flags: tuple[str, ...] = ()


class ExtensionFunction(CFunction):
    """One in a Python extension, which cannot load without Python. An export builds its source."""

    def __init__(self, source: CSource) -> None:
        self.origin = {"source": source}
