"""Which OpenFAST reads a deck. The input format changes with every minor version."""

import re

from cosim.api import DeckFile, InputError
from cosim.builtin.engines.openfast.library import library_version
from cosim.builtin.engines.openfast.working_copy import WorkingCopy

Version = tuple[int, int]

NEWEST = (5, 0)
"""The last whose labels are known. A later library may well read the same."""
_LAST_RELEASE = {(4, 1): "4.1.2", (4, 2): "4.2.1", (5, 0): "5.0.0"}


def _has_rectangles(file: DeckFile) -> bool:
    return any(re.search(r"^\W*--.*RECTANGULAR", line, re.IGNORECASE) for line in file.lines)


def deck_versions(copy: WorkingCopy) -> tuple[Version, Version]:
    """The first and the last version that read it, from the lines that each one added."""
    main, modules = copy.main, copy.active_modules()
    if "NRotors" in main:
        return NEWEST, NEWEST
    if "CompSeaSt" not in main:
        return (0, 0), (3, 5)
    if "HubIner_Teeter" in modules["EDFile"]:
        return (4, 2), (4, 2)
    offshore = [modules["HydroFile"]] if "HydroFile" in modules else []
    offshore += [modules["SubFile"]] if main.number("CompSub") == 1 else []
    if not offshore:
        return (4, 0), (4, 1)
    version = (4, 1) if any(map(_has_rectangles, offshore)) else (4, 0)
    return version, version


def check_version(copy: WorkingCopy, library: str) -> None:
    """Refuses a deck that the library cannot read. A build between releases may try any."""
    version = library_version(library)
    release = re.fullmatch(r"(\d+)\.(\d+)\.\d+(-dirty)?", version)
    first, last = deck_versions(copy)
    if not release or first <= min((int(release[1]), int(release[2])), NEWEST) <= last:
        return
    written = ".".join(map(str, last))
    others = "" if first == last else " or 4.0" if first == (4, 0) else " or older"
    raise InputError(
        f"{copy.main.path} is written for OpenFAST {written}{others}, but {library} is version "
        f"{version}. Run: conda install -c conda-forge openfast={_LAST_RELEASE.get(last, written)} "
        "(or set OPENFAST_LIBRARY to such a library)."
    )
