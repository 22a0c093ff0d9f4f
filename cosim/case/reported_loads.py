"""The loads that a case reports, and what they need that the turbine lacks."""

from collections.abc import Sequence
from contextlib import suppress

from cosim.builtin.importing.coverage import freedoms_off_in
from cosim.core.channel_names import find
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile
from cosim.loop.spec import Machine, Part
from cosim.physics.turbine.folder import deck_path
from cosim.physics.turbine.freedoms import PARTS, described, held_in, missing_for
from cosim.physics.turbine.load_sections import (
    ALL_SECTIONS,
    channels_of,
    is_blade_torsion,
    sections_of,
)
from cosim.physics.turbine.model import Turbine

ALWAYS = ("RotSpeed", "TwrBsMyt", "RootMyc1", "LSShftMxa")
"""The channels of every comparison."""
FOR_DESIGN = ("TwrBsM", "RootM", "LSSTipM", "TipGap")
"""Those that a load case's design values add."""
_NAMED = 6


def _runs_deck(engine: Part) -> bool:
    return getattr(engine.entry.plugin, "runs_deck", False)


def _wants_sections(asked: Sequence[str]) -> bool:
    return ALL_SECTIONS in map(str.lower, asked)


def with_sections(asked: Sequence[str], turbine: Turbine | None, engine: Part) -> tuple[str, ...]:
    """The case's `channels`, with those of the turbine's sections in place of their keyword."""
    if not _wants_sections(asked):
        return tuple(asked)
    if not turbine or getattr(engine.entry.plugin, "prescribed", False):
        raise InputError(f"the {engine.entry.name} engine gives no loads. Remove '{ALL_SECTIONS}'.")
    own = [name for name in asked if name.lower() != ALL_SECTIONS]
    twists = _runs_deck(engine) or turbine.rotor.has_pitching_moments
    spelt = {name.lower() for name in own}
    return *own, *(
        name
        for name in channels_of(sections_of(turbine))
        if name.lower() not in spelt and (twists or not is_blade_torsion(name))
    )


def freedoms_off(machine: Machine) -> list[str]:
    """ElastoDyn's labels of the degrees of freedom that the engine holds still."""
    if not (machine.feedback and (turbine := machine.turbine)):
        return []
    if _runs_deck(machine.engine):
        with suppress(InputError):  # the engine says what is wrong with its deck
            main = DeckFile(deck_path(turbine))
            structure = DeckFile(main.file("EDFile"))
            for label, file in {"main": main, "EDFile": structure}.items():
                file.set_present(turbine.deck.changes.get(label, {}))
            return freedoms_off_in(main, structure)
    return held_in(turbine)


def _held(turbine: str, labels: list[str], channels: list[str], runs_deck: bool) -> str:
    more = f" and {len(channels) - _NAMED} more channels" * (len(channels) > _NAMED + 1)
    listed = ", ".join(channels[:_NAMED] if more else channels) + more
    switches = ", ".join(f"{label}: true" for label in labels)
    remedy = f"set 'deck_changes: {{EDFile: {{{switches}}}}}'"
    if runs_deck:
        remedy += ", which may need a shorter 'time_step'"
    elif "YawDOF" in labels:
        remedy = f"use OpenFAST with a short 'time_step', and {remedy}"
    return (
        f"{turbine} runs without {described(labels)}, which {listed} "
        f"{'need' if channels[1:] else 'needs'}. Unless the turbine is that stiff, {remedy}."
    )


def load_warnings(asked: Sequence[str], machine: Machine, *, for_design: bool) -> list[str]:
    """`asked` is the case's own list of channels."""
    if not (machine.feedback and (turbine := machine.turbine)):
        return []
    found, off = [], freedoms_off(machine)
    if _wants_sections(asked) and not (turbine.gauges and turbine.rotor.has_pitching_moments):
        found.append(
            f"The folder of {turbine.name} states no gauges and no pitching moments, so "
            f"'{ALL_SECTIONS}' leaves out the gauges and, on the twin, the blades' torsion. Import "
            "the deck again."
        )
    usual = [*ALWAYS, *FOR_DESIGN * for_design, *["PtfmPitch"] * turbine.floats]
    reported = [*usual, *(name for name in machine.channels if not find(name, usual))]
    needs = {name: missing_for(name, off) for name in reported} if off else {}
    for part in PARTS:
        if names := [name for name, labels in needs.items() if {*labels} & {*part}]:
            labels = [x for x in part if any(x in needs[name] for name in names)]
            found.append(_held(turbine.name, labels, names, _runs_deck(machine.engine)))
    return found
