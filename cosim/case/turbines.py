"""Finds the turbine that a variant names."""

from functools import cache
from pathlib import Path
from typing import Any

from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.builtin.importing.turbine import turbine_from_deck
from cosim.case import identity
from cosim.case.deck_changes import with_changes
from cosim.case.rating import deck_rating
from cosim.case.variant import Variant
from cosim.contract.engine import Engine
from cosim.core import shipped
from cosim.core.errors import InputError, suggest
from cosim.core.files.deck import locate
from cosim.physics.turbine.definition import Rating
from cosim.physics.turbine.folder import FILE_NAME, deck_path, read_turbine
from cosim.physics.turbine.model import Turbine

_shipped = cache(read_turbine)


def _changed_rating(variant: Variant, own: Rating | None) -> Rating:
    return variant.check(Rating, dict(own or {}) | variant.case.rating, ("rating",))


def find_turbine(variant: Variant) -> Turbine | None:
    case, turbines = variant.case, shipped.turbines()
    if case.turbine is None:
        return None
    with variant.blame("turbine"):
        path = locate(variant.source.folder, str(Path(case.turbine).expanduser())).resolve()
        if variant.is_deck:
            own = deck_rating(variant, path)
        elif case.turbine in turbines or (path / FILE_NAME).is_file():
            is_shipped = case.turbine in turbines
            turbine = _shipped(turbines[case.turbine]) if is_shipped else read_turbine(path)
            own = turbine.rating
        else:
            raise InputError(
                f"'{case.turbine}' is not a shipped turbine, a folder with a {FILE_NAME}, "
                f"or a .fst file. {suggest(case.turbine, turbines)}"
            )
    rating = _changed_rating(variant, own)
    if variant.is_deck:
        with variant.blame("turbine"):
            turbine = turbine_from_deck(path, rating)
    changes = {"rating": rating, "turbine_class": case.turbine_class or turbine.turbine_class}
    if any(value != getattr(turbine, key) for key, value in changes.items()):
        # Made anew, as a copy would keep the old steady curves.
        fields: dict[str, Any] = {key: getattr(turbine, key) for key in Turbine.model_fields}
        fields |= changes
        turbine = Turbine.model_construct(**fields)
    if case.deck_changes:
        with variant.blame("deck_changes"):
            turbine = with_changes(turbine, case.deck_changes)
    with variant.blame("turbine"):
        turbine.steady  # noqa: B018  # derived here once, it travels to every run
    return turbine


def deck_digest(path: Path) -> str:
    """Of a deck's input files, whatever their encoding and line ends."""
    return identity.digest([file.lines for file in WorkingCopy(path).files.values()])[:16]


def turbine_warnings(variant: Variant, turbine: Turbine) -> list[str]:
    """Where the numbers may not be what the user takes them for."""
    found = []
    unseen = variant.is_deck or variant.case.deck_changes  # an import lists its own omissions
    engine = variant.engine.entry.plugin
    assert issubclass(engine, Engine)
    if unseen and turbine.left_out and not (engine.runs_deck or engine.prescribed):
        found.append(f"The reduced engine leaves out {'; '.join(turbine.left_out)}.")
    if turbine.deck.digest:
        path = deck_path(turbine)
        if path.is_file() and deck_digest(path) != turbine.deck.digest:
            found.append(
                f"{path} or one of its files has changed since {variant.case.turbine} was "
                "imported. Only OpenFAST sees that change; import the deck again."
            )
    return found
