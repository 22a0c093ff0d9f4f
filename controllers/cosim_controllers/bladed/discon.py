"""Calls a controller library through Bladed's interface."""

import ctypes
import os
from pathlib import Path
from typing import Any

from cosim.api import Demand, RunError

TEXT_LENGTH = 8192


class Discon:
    def __init__(self, library: Path, procedure: str, parameters: Path | None, root: Path) -> None:
        try:
            self.procedure = getattr(ctypes.CDLL(str(library)), procedure)
        except (OSError, AttributeError) as error:
            raise RunError(
                f"{library} does not load as a controller ({error}). Check that it was built for "
                f"this system, and that it exports {procedure}."
            ) from None
        self.name, self.failure = library.name, ctypes.c_int(0)
        self.message = ctypes.create_string_buffer(TEXT_LENGTH)
        given, output = os.fsencode(parameters or "unused"), os.fsencode(root)
        self.lengths = TEXT_LENGTH, len(given) + 1, len(output) + 1, TEXT_LENGTH
        self.arguments = (
            ctypes.byref(self.failure),
            ctypes.create_string_buffer(given),
            ctypes.create_string_buffer(output, TEXT_LENGTH),
            self.message,
        )
        self.swap: Any = None

    def __call__(self, swap: Any) -> Demand:
        if swap is not self.swap:
            self.swap, self.array = swap, (ctypes.c_float * len(swap)).from_buffer(swap)
        swap[48], swap[49], swap[50], swap[63] = self.lengths
        self.procedure(self.array, *self.arguments)
        if self.failure.value:
            words = self.message.value.decode("utf-8", errors="replace").strip()
            if self.failure.value < 0:
                raise RunError(f"{self.name} stopped: {words}")
            print(words, flush=True)
            self.failure.value = 0
        individual = swap[27] == 1
        return (swap[41], swap[42], swap[43]) if individual else (swap[44],) * 3, swap[46]

    def finish(self) -> None:
        """The last call, on a copy: the engine may be about to free its own array."""
        if self.swap is not None:
            swap = memoryview(bytearray(self.swap)).cast("f")
            swap[0] = -1
            self(swap)
