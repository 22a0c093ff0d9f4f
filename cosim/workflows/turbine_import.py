"""Makes a turbine folder of a deck."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cosim.case.source import Source
from cosim.case.turbines import deck_digests, find_turbine
from cosim.case.variant import Variant
from cosim.core.errors import InputError
from cosim.physics.turbine.folder import FILE_NAME, write_turbine
from cosim.physics.turbine.model import Turbine

KEYS = ("rating", "turbine_class", "feedback")
"""Those of a case that bear on a deck. The controller is run if no file states the rating."""


def _from_folder(folder: Path, path: Path) -> Path:
    """Relative, so that the two can move together; absolute from another Windows drive."""
    try:
        return Path(os.path.relpath(path, folder.resolve()))
    except ValueError:
        return path


def import_deck(deck: Path, folder: Path, overrides: Mapping[str, Any]) -> Turbine:
    if deck.suffix.lower() != ".fst":
        raise InputError(f"{deck} is not a deck's main file. Name the one that ends in .fst.")
    if folder.is_file() or (folder / FILE_NAME).exists():
        taken = folder if folder.is_file() else folder / FILE_NAME
        raise InputError(f"{taken} exists already. Delete it, or choose another folder.")
    for key in overrides:
        if key.partition(".")[0] not in KEYS:
            raise InputError(f"--set {key}: only these apply to a deck: {', '.join(KEYS)}.")
    source = Source({"turbine": str(deck)}, overrides)
    source.label = "import"
    turbine = find_turbine(Variant(source, "base", source.content), to_run=False)
    assert turbine
    path = turbine.deck.path
    link = {"path": _from_folder(folder, path), **deck_digests(path)}
    write_turbine(turbine.model_copy(update={"deck": turbine.deck.model_copy(update=link)}), folder)
    return turbine
