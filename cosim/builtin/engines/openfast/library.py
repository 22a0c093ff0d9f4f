"""Finds OpenFAST's shared library and the relay, and calls the library."""

import ctypes
import ctypes.util
import os
import shutil
import sys
from ctypes import byref, c_bool, c_double, c_int, create_string_buffer
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

import numpy as np

from cosim.core.errors import InputError, RunError

STRING_LENGTH, NAME_LENGTH, MAX_OUTPUTS, INPUTS = 1025, 20, 4000, 51

_NAMES = {
    "win32": ("openfastlib.dll", "libopenfastlib.dll", "OpenFAST-Simulink_x64.dll"),
    "darwin": ("libopenfastlib.dylib",),
}.get(sys.platform, ("libopenfastlib.so",))

_INSTALL = (
    "Install it (conda install -c conda-forge openfast, or see "
    "https://openfast.readthedocs.io/en/main/source/install), or set OPENFAST_LIBRARY to its path."
)


def _folders() -> list[Path]:
    folders = []
    if prefix := os.environ.get("CONDA_PREFIX"):
        folders += [Path(prefix, "lib"), Path(prefix, "Library", "bin"), Path(prefix, "bin")]
    if executable := shutil.which("openfast"):
        beside = Path(executable).resolve().parent
        folders += [beside, beside.parent / "lib", beside.parent / "lib64"]
    for variable in ("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"):
        folders += [Path(part) for part in os.environ.get(variable, "").split(os.pathsep) if part]
    return folders


def find_library() -> str:
    """The library's path or, where only the system's loader knows it, its name."""
    chosen = os.environ.get("OPENFAST_LIBRARY")
    folders = [Path(chosen)] if chosen else _folders()
    candidates = [folder / name for folder in folders for name in _NAMES]
    for path in [Path(chosen), *candidates] if chosen else candidates:
        if path.is_file():
            return str(path.resolve())
    if chosen:
        raise InputError(
            f"OPENFAST_LIBRARY is '{chosen}', but OpenFAST's library ({_NAMES[0]}) is not there. "
            "Correct the variable, or unset it."
        )
    if name := ctypes.util.find_library("openfastlib"):
        return name
    raise InputError(
        f"OpenFAST's library ({_NAMES[0]}) is not in the conda prefix, beside openfast on PATH, "
        f"or on the loader's path. {_INSTALL}"
    )


@cache
def load_library(name: str) -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(name)
        library.FAST_Update  # noqa: B018
    except (OSError, AttributeError) as error:
        raise InputError(
            f"{name} does not load as OpenFAST's library ({error}). {_INSTALL}"
        ) from None
    return library


def find_relay() -> Path:
    for suffix in EXTENSION_SUFFIXES:
        if (path := Path(__file__).with_name(f"_relay{suffix}")).is_file():
            return path
    raise InputError(
        "the openfast engine needs a small C relay, and no C compiler was found when lidar-cosim "
        "was installed. Install a compiler, then install lidar-cosim again."
    )


class Simulation:
    """One OpenFAST run. The library keeps global state, so a process can hold only one."""

    def __init__(self, library: ctypes.CDLL, deck: Path) -> None:
        self.library = library
        self.turbine, self.status, self.abort_level = c_int(0), c_int(0), c_int(4)
        self.message = create_string_buffer(STRING_LENGTH)
        report = byref(self.status), self.message

        library.FAST_AllocateTurbines(byref(c_int(1)), *report)
        self._check()
        count = c_int(0)
        names = create_string_buffer(NAME_LENGTH * MAX_OUTPUTS + 1)
        library.FAST_Sizes(
            byref(self.turbine),
            create_string_buffer(os.fsencode(deck), STRING_LENGTH),
            byref(self.abort_level),
            byref(count),
            *(byref(c_double()) for _ in ("time step", "output step", "end time")),
            *report,
            *(names, None, None),
        )
        self._check()
        self.channels = [
            names.raw[start : start + NAME_LENGTH].decode("latin-1").strip()
            for start in range(0, count.value * NAME_LENGTH, NAME_LENGTH)
        ]
        outputs = (c_double * count.value)()
        self.outputs = np.ctypeslib.as_array(outputs)
        """The latest value of each of `channels`; the first is the time."""
        exchange = (
            byref(self.turbine),
            byref(c_int(INPUTS)),
            byref(count),
            (c_double * INPUTS)(),
            outputs,
        )
        self._start_arguments = (*exchange, *report)
        self._update_arguments = (*exchange, byref(c_bool(False)), *report)

    def _check(self) -> None:
        if self.status.value:
            words = self.message.value.decode("utf-8", errors="replace").strip()
            print(words, flush=True)
            if self.status.value >= self.abort_level.value:
                raise RunError(f"OpenFAST stopped: {words}")

    def start(self) -> None:
        self.library.FAST_Start(*self._start_arguments)
        self._check()

    def update(self) -> None:
        self.library.FAST_Update(*self._update_arguments)
        self._check()

    def end(self) -> None:
        self.library.FAST_End(byref(self.turbine), byref(c_bool(False)))
