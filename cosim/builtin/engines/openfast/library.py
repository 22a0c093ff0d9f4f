"""Finds OpenFAST's shared library and the relay."""

import ctypes
import ctypes.util
import os
import re
import shutil
import sys
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from cosim.core.errors import InputError

_NAMES = {
    "win32": ("openfastlib.dll", "libopenfastlib.dll", "OpenFAST-Simulink_x64.dll"),
    "darwin": ("libopenfastlib.dylib",),
}.get(sys.platform, ("libopenfastlib.so",))

_INSTALL = (
    "Install it (conda install -c conda-forge openfast=5.0.0), or set OPENFAST_LIBRARY to its path."
)
_VERSION_FUNCTIONS = ("__versioninfo_MOD_querygitversion", "versioninfo_mp_querygitversion_")
"""One Fortran function, as GNU's and Intel's compilers name it."""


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


def _loaded_from(name: str) -> str:
    """The file that the system's loader takes for a bare name."""
    if Path(name).is_absolute():  # as always on Windows
        return name
    about = (ctypes.c_char_p * 4)()  # Dl_info, whose first field is the file
    ctypes.CDLL(None).dladdr(load_library(name).FAST_Update, about)
    return str(Path(os.fsdecode(about[0] or name)).resolve())


def find_library() -> str:
    """The library's path."""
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
        return _loaded_from(name)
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


@cache
def library_version(path: str) -> str:
    """Such as 5.0.0, or 4.2.1-17-g1a2b3c4 for a build between releases, or "unknown"."""
    library, text = load_library(path), ctypes.create_string_buffer(200)
    for name in _VERSION_FUNCTIONS:
        if hasattr(library, name):
            getattr(library, name)(text, ctypes.c_size_t(len(text)))
            return text.raw.decode("latin-1").strip().removeprefix("v")
    # A Windows build exports no such function, but holds the text that it would give.
    found = re.search(rb"v(\d+\.\d+\.\d+[\w.-]*) {16}", Path(path).read_bytes())
    return found[1].decode() if found else "unknown"


def find_relay() -> Path:
    for suffix in EXTENSION_SUFFIXES:
        if (path := Path(__file__).with_name(f"_relay{suffix}")).is_file():
            return path
    raise InputError(
        "the openfast engine needs a small C relay, and no C compiler was found when lidar-cosim "
        "was installed. Install a compiler, then install lidar-cosim again."
    )
