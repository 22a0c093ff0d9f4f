"""Finds the turbine that a variant names."""

import math
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.builtin.importing.turbine import open_modules, stated_rating, turbine_from_deck
from cosim.case import identity
from cosim.case.deck_changes import with_changes
from cosim.case.variant import Variant
from cosim.case.wind_setup import wind_setup
from cosim.core import shipped
from cosim.core.errors import InputError, RunError, suggest
from cosim.core.files.deck import DeckFile, locate
from cosim.core.processes.worker import Worker
from cosim.loop.assembly import Assembly
from cosim.loop.spec import RunSpec
from cosim.physics.turbine.definition import Rating, Turbine
from cosim.physics.turbine.folder import FILE_NAME, deck_path, read_turbine
from cosim.workflows.campaign.tasks import settled_operation

_STATE_IT = (
    "State it under 'rating' in the case, or as --set rating.power_kw=5000 "
    "--set rating.rotor_speed_rpm=12.1."
)

_shipped = cache(read_turbine)


def _probed_rating(variant: Variant, path: Path) -> Rating:
    """The power and speed at which the controller library settles in a strong, steady wind."""
    structure = open_modules(DeckFile(path))[0]
    radius = structure.number("TipRad")
    guess = Rating(power_kw=0.3 * math.pi * radius**2, rotor_speed_rpm=80 / radius * 30 / math.pi)
    turbine = turbine_from_deck(path, guess).model_copy(update={"unsupported": ()})
    keys = {"turbine": str(path), "engine": "reduced", "discard": 240, "actuator": "none"}
    if variant.feedback and variant.feedback.entry.plugin.needs_own_process:
        keys["feedback"] = variant.case.feedback
    try:
        probe = Variant(variant.source, variant.name, keys)
        machine = probe.machine(turbine, 60.0)
        wind = probe.choose({"steady": {"speed": 18, "shear": 0}}, ("wind",), "wind model")
        spec = RunSpec(machine, wind, wind_setup([machine], machine, wind, 1))
        Assembly(spec)
        with tempfile.TemporaryDirectory() as folder, Worker() as worker:
            log = Path(folder, "log")
            power, speed, spread = worker.call(
                settled_operation, (spec, Path(folder)), log, variant.case.stall_timeout
            )
    except (InputError, RunError) as error:
        raise InputError(
            f"{path} does not state its rating, and its controller cannot show "
            f"it ({error}) {_STATE_IT}"
        ) from None
    if not (spread < 0.02 and power > 0):
        raise InputError(
            f"{path} does not state its rating, and its controller does not settle at "
            f"18 m/s. {_STATE_IT}"
        )
    return Rating(power_kw=float(f"{power:.3g}"), rotor_speed_rpm=float(f"{speed:.4g}"))


def _deck_rating(variant: Variant, path: Path) -> Rating | None:
    """None if the deck does not state it and the case does."""
    if not {"power_kw", "rotor_speed_rpm"} <= variant.case.rating.keys():
        return stated_rating(path) or _probed_rating(variant, path)
    with suppress(InputError):
        return stated_rating(path)
    return None


def _changed_rating(variant: Variant, own: Rating | None) -> Rating:
    return variant.check(Rating, dict(own or {}) | variant.case.rating, ("rating",))


def find_turbine(variant: Variant) -> Turbine | None:
    case, turbines = variant.case, shipped.turbines()
    if case.turbine is None:
        return None
    with variant.blame("turbine"):
        path = locate(variant.source.folder, str(Path(case.turbine).expanduser())).resolve()
        if variant.is_deck:
            own = _deck_rating(variant, path)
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
    if unseen and variant.engine.entry.name == "reduced" and turbine.left_out:
        found.append(f"The reduced engine leaves out {'; '.join(turbine.left_out)}.")
    if turbine.deck.digest:
        path = deck_path(turbine)
        if path.is_file() and deck_digest(path) != turbine.deck.digest:
            found.append(
                f"{path} or one of its files has changed since {variant.case.turbine} was "
                "imported. Only OpenFAST sees that change; import the deck again."
            )
    return found
