"""A turbine whose deck has some entries changed, alike for both engines."""

import re
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import Any

from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.builtin.importing.turbine import turbine_from_deck
from cosim.core.errors import InputError
from cosim.physics.turbine.folder import deck_path
from cosim.physics.turbine.model import Turbine

Changes = Mapping[str, Mapping[str, float | list[int]]]

_SET_BY_THE_HARNESS = {
    "tmax": "Set 'duration' in its place.",
    "tstart": "Set 'discard' in its place.",
    "dt_out": "Set 'output_step' in its place.",
    "dt": "Set the engine's 'time_step' in its place.",
    "compinflow|inflowfile": "Set 'wind' in its place.",
    "pcmode|vscontrl": "Set 'feedback' in its place.",
    "linearize|wrvtk|outfilefmt|chkpttime": "Remove it.",
    r"rotspeed|azimuth|blpitch\(\d\)|ttdsp(fa|ss)|ptfm(surge|sway|heave|roll|pitch|yaw)": (
        "To start from your own, edit the deck and set the engine's 'initial_conditions: deck'."
    ),
}
_SET_BY_WAVES = {
    "wave(mod|hs|tp|pkshp|dir|dirmod|tmax|dt|seed.*)|wv(low|hi)coff": "Set 'waves' in its place."
}


class _Trials:
    """A copy of a deck in `folder`, from which to derive the turbine with one change or another."""

    def __init__(self, turbine: Turbine, changes: Changes, folder: Path) -> None:
        """`changes` holds all that will be tried."""
        self.turbine, self.folder = turbine, folder
        self.copy = WorkingCopy(deck_path(turbine))
        self.copy.change(turbine.deck.changes)
        self.files = {module: self.copy.entries(module, changes[module]) for module in changes}
        self.copy.relink()
        self.main = self.copy.write(folder)

    def derive(self, changes: Changes) -> dict[str, Any]:
        edited = {file.path: file.copy() for file in self.files.values()}
        for module, entries in changes.items():
            edited[self.files[module].path].set_present(entries)
        for path, file in edited.items():
            file.write(self.folder / self.copy.names[path])
        try:
            found = turbine_from_deck(self.main, self.turbine.rating)
        except InputError as error:  # name the deck's own file, as the copy is about to go
            text = self.copy.in_users_terms(str(error), self.folder)
            raise InputError(f"once changed, {text}") from None
        return found.model_dump(exclude={"deck": {"path"}})


def _carried_over(stored: Any, before: Any, after: Any) -> Any:
    """`stored`, but as `after` wherever that differs from `before`. Edits by hand then survive."""
    if not all(isinstance(each, dict) for each in (stored, before, after)):
        return stored if before == after else after
    return stored | {
        key: _carried_over(stored.get(key, after[key]), before[key], after[key]) for key in after
    }


def _merged(first: Changes, second: Changes) -> Changes:
    return {name: {**first.get(name, {}), **second.get(name, {})} for name in (*first, *second)}


def _not_followed(
    trials: _Trials, changes: Changes, before: dict[str, Any], after: dict[str, Any]
) -> list[str]:
    """The entries that differ from the deck's, and without which the twin would be the same."""
    entries = [
        (module, label)
        for module, values in changes.items()
        for label, value in values.items()
        if not trials.files[module].says(label, value)
    ]
    found = []
    for module, label in entries:
        others = {**changes, module: {k: v for k, v in changes[module].items() if k != label}}
        with suppress(InputError):  # the others need this one
            without = before if len(entries) == 1 else trials.derive(others)
            if without | {"left_out": ()} == after | {"left_out": ()}:
                found.append(f"{module}.{label}")
    return found


def with_changes(turbine: Turbine, changes: Changes, *, has_own_sea: bool) -> Turbine:
    refused = _SET_BY_THE_HARNESS | ({} if has_own_sea else _SET_BY_WAVES)
    for module, entries in changes.items():
        for name, (pattern, remedy) in product((module, *entries), refused.items()):
            if re.fullmatch(pattern, name, re.IGNORECASE):
                raise InputError(f"{name} is set for each run. {remedy}")
        for label in (x for x, value in entries.items() if isinstance(value, list)):
            if not (entries[label] and label.lower() in ("twrgagnd", "bldgagnd")):
                raise InputError(
                    f"only TwrGagNd and BldGagNd take a list, of one node or more. Correct {label}."
                )
    with tempfile.TemporaryDirectory() as folder:
        trials = _Trials(turbine, changes, Path(folder))
        before, after = trials.derive({}), trials.derive(changes)
        names = _not_followed(trials, changes, before, after)
    numbers = _carried_over(turbine.model_dump(), before, after)
    numbers["deck"]["changes"] = _merged(turbine.deck.changes, changes)
    if names:
        omission = f"all that 'deck_changes' asks of {', '.join(names)}"
        numbers["left_out"] = (*numbers["left_out"], omission)
    return Turbine.model_validate(numbers)
