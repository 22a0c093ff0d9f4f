"""Finds the turbine that a variant names."""

from contextlib import suppress
from functools import cache
from pathlib import Path

from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.builtin.importing.coverage import CURRENT
from cosim.builtin.importing.siting import read_siting
from cosim.builtin.importing.substructure import read_water, sea_file
from cosim.builtin.importing.turbine import open_modules, turbine_from_deck
from cosim.case import identity
from cosim.case.deck_changes import Changes, with_changes
from cosim.case.flexible_blades import lacks_twist, with_measured_twist
from cosim.case.rating import deck_rating
from cosim.case.source import merge
from cosim.case.variant import Variant
from cosim.contract.engine import Engine
from cosim.core import shipped
from cosim.core.errors import InputError, suggest
from cosim.core.files.deck import DeckFile, locate
from cosim.physics.turbine.definition import Rating
from cosim.physics.turbine.folder import FILE_NAME, deck_path, read_turbine
from cosim.physics.turbine.model import Turbine

_shipped = cache(read_turbine)


def _changed_rating(variant: Variant, own: Rating | None) -> Rating:
    return variant.check(Rating, dict(own or {}) | variant.case.rating, ("rating",))


def _engine(variant: Variant) -> type[Engine]:
    engine = variant.engine.entry.plugin
    assert issubclass(engine, Engine)
    return engine


def _with_decks_siting(turbine: Turbine, runs_deck: bool) -> Turbine:
    """For a folder that does not state it, and for an engine that sees the deck as it is now."""
    deck = turbine.deck
    if not deck.package and (runs_deck or "siting" not in deck.model_fields_set):
        with suppress(InputError):  # the twin needs no deck, and OpenFAST says what is wrong
            main = DeckFile(deck.path)
            structure, _, servo = open_modules(main)
            for label, file in {"main": main, "EDFile": structure, "ServoFile": servo}.items():
                file.set_present(deck.changes.get(label, {}))
            deck = deck.model_copy(update={"siting": read_siting(main, structure, servo)})
    return turbine.model_copy(update={"deck": deck})


def _in_air(turbine: Turbine, density: float, asked: Changes) -> Turbine:
    """As if the deck's AirDens were edited, though the twin needs no deck for that."""
    for entries in asked.values():
        if any(label.lower() == "airdens" and x != density for label, x in entries.items()):
            raise InputError("'deck_changes' sets another AirDens. Remove one of them.")
    edits = {file: {"AirDens": density} for file in ("main", "AeroFile")}
    return turbine.changed(
        aerodynamics=turbine.aerodynamics.model_copy(update={"air_density": density}),
        deck=turbine.deck.model_copy(update={"changes": merge(turbine.deck.changes, edits)}),
    )


def find_turbine(variant: Variant, *, to_run: bool = True) -> Turbine | None:
    """One that is not `to_run` has only what its files give."""
    case, turbines = variant.case, shipped.turbines()
    if case.turbine is None:
        return None
    with variant.blame("turbine"):
        path = locate(variant.source.folder, str(Path(case.turbine).expanduser())).resolve()
        if variant.is_deck:
            own = deck_rating(variant, path)
        elif case.turbine in turbines or (path / FILE_NAME).is_file():
            is_shipped = case.turbine in turbines
            turbine = (
                _shipped(turbines[case.turbine])
                if is_shipped
                else _with_decks_siting(read_turbine(path), _engine(variant).runs_deck)
            )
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
    overridden = {key: own and getattr(own, key) for key in case.rating}
    overridden |= turbine.deck.overridden_rating
    changes = {
        "rating": rating,
        "turbine_class": case.turbine_class or turbine.turbine_class,
        "deck": turbine.deck.model_copy(update={"overridden_rating": overridden}),
    }
    if any(value != getattr(turbine, key) for key, value in changes.items()):
        turbine = turbine.changed(**changes)
    if case.deck_changes:
        with variant.blame("deck_changes"):
            turbine = with_changes(
                turbine, case.deck_changes, has_own_sea=variant.is_deck and not case.waves
            )
    if case.air_density:
        with variant.blame("air_density"):
            turbine = _in_air(turbine, case.air_density, case.deck_changes)
    with variant.blame("turbine"):
        if to_run and _engine(variant).runs_deck:
            turbine = with_measured_twist(turbine, case.stall_timeout)
        turbine.steady  # noqa: B018  # derived here once, it travels to every run
    return turbine


def deck_digests(path: Path) -> dict[str, str]:
    """Of a deck's input files, whatever their encoding and line ends, and of its other files."""
    copy = WorkingCopy(path)
    return {
        "digest": identity.digest([file.lines for file in copy.files.values()])[:16],
        "data_digest": identity.digest(list(identity.file_digests(sorted(copy.data)).values()))[
            :16
        ],
    }


def _change_since_import(turbine: Turbine, path: Path) -> str | None:
    stated = turbine.deck.model_dump()
    if any(stated[key] not in (None, value) for key, value in deck_digests(path).items()):
        return "or one of its files has changed since"
    # A folder without this digest took the water from the main file alone.
    if (body := turbine.substructure) and not turbine.deck.data_digest:
        main = DeckFile(path)
        if sea_file(main) and read_water(main) != (body.water_depth, body.water_density, 0):
            return "gives another water depth, density or level than was read when"
    return None


def _derives_control(variant: Variant) -> bool:
    """Whether a controller takes its design from the turbine's numbers, as a library does not."""
    feedback = variant.feedback and not variant.runs_library
    return bool(feedback or variant.feedforward)


def turbine_warnings(variant: Variant, turbine: Turbine) -> list[str]:
    """Where the numbers may not be what the user takes them for."""
    found = []
    unseen = variant.is_deck or variant.case.deck_changes  # an import lists its own omissions
    engine = _engine(variant)
    left_out = [] if engine.runs_deck or engine.prescribed else turbine.left_out
    if unseen and (others := [name for name in left_out if name != CURRENT]):
        found.append(f"The twin leaves out {'; '.join(others)}.")
    if CURRENT in left_out and not variant.case.current:
        found.append(f"The twin leaves out {CURRENT}. Give it under 'current', for both engines.")
    if not turbine.tower.has_outline and not engine.prescribed:
        found.append(
            f"{turbine.name} has no tower nodes in AeroDyn (NumTwrNds), so TipGap takes the "
            "tower's radius from its mass and stiffness, as for a steel tube."
        )
    if engine.runs_deck and lacks_twist(turbine):
        found.append(
            "OpenFAST could not measure the blades' twist, so the start, the feedforward and "
            "'baseline' go by the pitch curve of rigid blades."
        )
    if engine.runs_deck and turbine.floats and not turbine.platform and _derives_control(variant):
        found.append(
            f"{turbine.name} floats, but its pitch frequency is unknown, as the twin cannot "
            "represent it. So 'baseline' is not slowed for it, and feedforward has no notch, "
            "unless you set their 'frequency_rad_s' and 'notch_hz'."
        )
    path = deck_path(turbine) if turbine.deck.digest else None
    if path and path.is_file() and (change := _change_since_import(turbine, path)):
        found.append(
            f"{path} {change} {variant.case.turbine} was imported. Only OpenFAST sees that; "
            "import the deck again."
        )
    return found
