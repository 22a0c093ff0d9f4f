"""Which ROSCO reads a parameter file. Another stops on it, or drops settings in silence."""

import re
from functools import lru_cache
from pathlib import Path

from cosim.api import DeckFile, InputError

_ADDED = {
    (2, 10): ("SU_Mode", "F_VSRefSpdCornerFreq"),
    (2, 9): ("PRC_Mode", "VS_ConstPower", "F_NumNotchFilts"),
    (2, 8): ("AWC_Mode", "CC_Mode"),
    (2, 7): ("PF_Mode",),
    (2, 6): ("PA_Mode",),
    (2, 5): (),
}
"""Entries that came with each version. The last stands for all before it too."""
_CHANGED_IN_2_10 = ("PRC_Mode", "SU_Mode", "SD_Mode", "OL_Mode", "AWC_Mode", "VS_FBP")


@lru_cache(maxsize=16)
def _library_version(library: Path, *signs_of_change: int) -> str | None:
    """From its greeting. Loading it to ask would run it."""
    found = re.search(rb"Running ROSCO[- ]*v?(\d+\.\d+(\.\d+)?)", library.read_bytes())
    return found[1].decode() if found else None


def _reads_alike(file: DeckFile, written: tuple[int, ...], reader: tuple[int, ...]) -> bool:
    if {written, reader} != {(2, 9), (2, 10)}:
        return written == reader
    lacks_filter = written < reader and file.number("VS_ControlMode") >= 2
    return not (lacks_filter or any(file.number(mode, default=0) for mode in _CHANGED_IN_2_10))


def check_rosco_version(file: DeckFile, library: Path) -> str | None:
    """Gives the library's version, if it states one. Refuses a file that it would misread."""
    status = library.stat()
    version = _library_version(library, status.st_size, status.st_mtime_ns)
    if version is None:
        return None
    oldest, newest = min(_ADDED), max(_ADDED)
    reader = min(max(tuple(map(int, version.split(".")[:2])), oldest), newest)
    written = next((v for v, labels in _ADDED.items() if any(x in file for x in labels)), oldest)
    if _reads_alike(file, written, reader):
        return version
    name = ".".join(map(str, written))
    raise InputError(
        f"{file.path} is written for ROSCO {name}{' or older' * (written == oldest)}, but "
        f"{library} is version {version}. Run: conda create -n rosco -c conda-forge rosco={name}, "
        "and name its libdiscon as the feedback's 'library'. Or write the file anew with the "
        f"toolbox of ROSCO {version}."
    )
