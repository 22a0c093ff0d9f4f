"""From a variant of a case to the folder of its export."""

import json
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from importlib import metadata
from pathlib import Path

from cosim.case.plan import Plan
from cosim.contract.hooks import KINDS
from cosim.core.errors import InputError, RunError, suggest
from cosim.core.files.atomic import write_text
from cosim.loop.assembly import make_engine
from cosim.loop.spec import RunSpec
from cosim.workflows.export.controller import readme
from cosim.workflows.export.controller.assembly import Controller, assemble
from cosim.workflows.export.controller.attachments import FOLDER as WRAPPED
from cosim.workflows.export.controller.attachments import Attachments
from cosim.workflows.export.controller.compiler import TARGETS, Target, find_compiler, find_target
from cosim.workflows.export.controller.constants import Constants, short_names, slopes_link
from cosim.workflows.export.controller.deck import FOLDER as DECK
from cosim.workflows.export.controller.deck import INPUT, MAIN, Deck, write_deck
from cosim.workflows.export.controller.input_file import input_text
from cosim.workflows.export.controller.tables import build_library

DECK_WIND = 1.6
"""Times rated wind speed. The deck gets the case's speed that is nearest."""
SHORTEST_STEP, LONGEST_STEP = 0.001, 0.25


@dataclass(frozen=True)
class Export:
    """The files of an exported controller."""

    library: Path
    input: Path
    """`DISCON.IN`, with the gains and tables."""
    deck: Path | None
    """OpenFAST's main file, or None where the turbine's deck is not at hand."""
    notes: tuple[str, ...]
    """What the deck has and lacks."""
    warnings: tuple[str, ...]


def _choose_run(plan: Plan, variant: str | None) -> tuple[str, RunSpec]:
    """One in normal production, if the variant has any."""
    label, names = plan.source.label, list(plan.variants)
    if variant is None and len(names) > 1:
        raise InputError(
            f"{label} has several variants. Name one with --variant: {', '.join(names)}."
        )
    if (name := names[0] if variant is None else variant) not in names:
        raise InputError(f"{label} has no variant '{name}'. {suggest(name, names)}")
    runs = [run for run in plan.runs if run.variant == name and not run.spec.script.only_idles]
    if not (runs and runs[0].spec.machine.feedback and (turbine := runs[0].spec.machine.turbine)):
        raise InputError(
            f"{label}: no turbine produces power in '{name}', so it has no controller. Give a case "
            "with a turbine and its controller."
        )
    wanted = DECK_WIND * turbine.steady.rated_wind_speed
    run = min(runs, key=lambda x: (not x.counts_for_lifetime, abs(x.spec.wind_speed - wanted)))
    # A case with events has a supervisor by default, which belongs to its controller.
    wrappers = max((x.spec.machine.wrappers for x in runs), key=len)
    machine = replace(run.spec.machine, wrappers=wrappers)
    return name, replace(run.spec, machine=machine, wind_setup=run.field_setup)


def _ours() -> list[str]:
    return [readme.NAME, INPUT, DECK, WRAPPED, *{x.library for x in TARGETS.values()}]


def _check_folder(out: Path, overwrite: bool) -> None:
    if out.is_file():
        raise InputError(f"{out} is a file. Choose a folder with --out.")
    page = out / readme.NAME
    is_export = page.is_file() and page.read_bytes().startswith(readme.OPENING.encode())
    if is_export and not overwrite:
        raise InputError(
            f"{out} holds an export, whose files you may have changed. Choose another folder with "
            "--out, or replace them with --overwrite."
        )
    for name in () if is_export else _ours():
        if (out / name).exists():
            raise InputError(f"{out / name} is there already. Choose another folder with --out.")


def _replace(out: Path, made: Path) -> None:
    """The page comes first, so that a folder which is left half done can be overwritten."""
    (made / readme.NAME).replace(out / readme.NAME)
    for old in (out / name for name in _ours()[1:]):
        shutil.rmtree(old) if old.is_dir() else old.unlink(missing_ok=True)
    for path in made.iterdir():
        path.replace(out / path.name)


def _left_out(spec: RunSpec) -> list[str]:
    machine = spec.machine
    things = {"events": spec.script, "sensors' errors": machine.sensors}
    found = [name for name, x in (things | {"mismatch": machine.mismatch.changes()}).items() if x]
    return [f"The deck leaves out the case's {' and '.join(found)}."] if found else []


def _write(
    spec: RunSpec,
    title: str,
    target: Target,
    step: float,
    scratch: Path,
    notify: Callable[[str], None],
) -> tuple[Deck | None, list[str]]:
    """Into the folder `made` within `scratch`. It gives the deck, if there is one, and warnings."""
    made, started, building = folders = [scratch / x for x in ("made", "started", "building")]
    for folder in folders:
        folder.mkdir()
    parts = assemble(spec, step)
    with parts.started(started):
        controller = Controller(parts)
        names = short_names(controller.sections, KINDS)
        sections = {names[label]: each for label, each in controller.sections.items()}
        controller.host.begin = slopes_link(sections.values(), controller.signals)
        try:
            controller.link.prepare()
        except RunError as error:
            raise InputError(f"{error} Only compiled plugins can be exported.") from None
        constants, files = Constants(sections, controller.link), Attachments(sections, made, target)
        settings = {
            names[label]: json.dumps(given).replace('"', "")
            for label, plugin in controller.plugins.items()
            if (given := plugin.settings.model_dump(mode="json", exclude_none=True))
        }
        write_text(made / INPUT, input_text(title, sections, settings, constants, files.paths))
        library = build_library(controller, constants, files, target, building, notify)
        library = library.replace(made / library.name)
        controller.link.release()
    try:
        deck = write_deck(spec, parts.hardware, bool(parts.processor), library, started)
    except InputError as error:
        shutil.rmtree(made / DECK, ignore_errors=True)
        return None, [*files.warnings, f"the export has no deck: {error}"]
    return deck, files.warnings + deck.warnings


def export_controller(
    plan: Plan,
    variant: str | None,
    out: Path,
    *,
    target: str | None,
    step: float | None,
    overwrite: bool,
    notify: Callable[[str], None],
) -> Export:
    system, (name, spec) = find_target(target), _choose_run(plan, variant)
    if step is not None and not SHORTEST_STEP <= step <= LONGEST_STEP:
        raise InputError(f"--step must be from {SHORTEST_STEP:g} to {LONGEST_STEP:g} s.")
    find_compiler()
    _check_folder(out, overwrite)
    step, turbine = step or make_engine(spec).control_step, spec.machine.turbine
    assert turbine
    title = (
        f"The variant '{name}' of the case {plan.source.name}, for the turbine {turbine.name} and "
        f"a step of {step:g} s, from lidar-cosim {metadata.version('lidar-cosim')}."
    )
    is_new = not out.exists()
    out.mkdir(parents=True, exist_ok=True)
    try:
        with tempfile.TemporaryDirectory(dir=out, prefix=".") as folder:
            scratch = Path(folder).resolve()
            deck, warnings = _write(spec, title, system, step, scratch, notify)
            wraps = (scratch / "made" / WRAPPED).exists()
            page = readme.readme_text(title, spec, system, step, deck, wraps)
            write_text(scratch / "made" / readme.NAME, page)
            _replace(out, scratch / "made")
    finally:
        if is_new and not any(out.iterdir()):
            out.rmdir()
    notes = []
    if deck:
        notes = [f"The deck's wind is at {spec.wind_speed:g} m/s, with seed {spec.seed}."]
        notes += [*_left_out(spec), *([readme.lidar_sentence(deck)] if deck.points else [])]
    main = out / DECK / MAIN if deck else None
    return Export(out / system.library, out / INPUT, main, tuple(notes), tuple(warnings))
