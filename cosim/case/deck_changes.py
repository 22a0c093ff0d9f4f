"""A turbine whose deck has some entries changed, alike for both engines."""

import re
import tempfile
from collections.abc import Mapping
from itertools import product
from pathlib import Path
from typing import Any

from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.builtin.importing.turbine import turbine_from_deck
from cosim.core.errors import InputError
from cosim.physics.turbine.folder import deck_path
from cosim.physics.turbine.model import Turbine

Changes = Mapping[str, Mapping[str, float]]

_SET_BY_THE_HARNESS = {
    "tmax": "Set 'duration' in its place.",
    "tstart": "Set 'discard' in its place.",
    "dt_out": "Set 'output_step' in its place.",
    "dt": "Set the engine's 'time_step' in its place.",
    "compinflow|inflowfile": "Set 'wind' in its place.",
    "pcmode|vscontrl": "Set 'feedback' in its place.",
    "linearize|wrvtk|outfilefmt": "Remove it.",
    r"rotspeed|azimuth|blpitch\(\d\)|ttdsp(fa|ss)|ptfm(surge|sway|heave|roll|pitch|yaw)": (
        "To start from your own, edit the deck and set the engine's 'initial_conditions: deck'."
    ),
}


def _derived(turbine: Turbine, changes: Changes) -> dict[str, Any]:
    copy = WorkingCopy(deck_path(turbine))
    copy.change(changes)
    with tempfile.TemporaryDirectory() as folder:
        names = copy.relink()
        for path, file in copy.files.items():
            file.write(Path(folder, names[path]))
        try:
            found = turbine_from_deck(Path(folder, names[copy.main.path]), turbine.rating)
        except InputError as error:  # name the deck's own file, as the copy is about to go
            text = str(error)
            for path, name in names.items():
                text = text.replace(str(Path(folder, name)), str(path))
            raise InputError(f"once changed, {text}") from None
    return found.model_dump(exclude={"deck": {"path"}})


def _carried_over(stored: Any, before: Any, after: Any) -> Any:
    """`stored`, but as `after` wherever that differs from `before`. Edits by hand then survive."""
    if not all(isinstance(each, dict) for each in (stored, before, after)):
        return stored if before == after else after
    return stored | {key: _carried_over(stored[key], before[key], after[key]) for key in after}


def with_changes(turbine: Turbine, changes: Changes) -> Turbine:
    for module, entries in changes.items():
        for name, (pattern, remedy) in product((module, *entries), _SET_BY_THE_HARNESS.items()):
            if re.fullmatch(pattern, name, re.IGNORECASE):
                raise InputError(f"{name} is set for each run. {remedy}")
    own = turbine.deck.changes
    both = {name: {**own.get(name, {}), **changes.get(name, {})} for name in (*own, *changes)}
    before, after = _derived(turbine, own), _derived(turbine, both)
    numbers = _carried_over(turbine.model_dump(), before, after)
    numbers["deck"]["changes"] = both
    if before == after:
        numbers["left_out"] = (*numbers["left_out"], "all that 'deck_changes' asks for")
    return Turbine.model_validate(numbers)
