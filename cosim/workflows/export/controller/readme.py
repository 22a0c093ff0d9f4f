"""The page that goes with an export, for someone who does not have this package."""

import textwrap

from cosim.loop.spec import RunSpec
from cosim.workflows.export.controller.compiler import Target
from cosim.workflows.export.controller.deck import Deck

NAME = "README.txt"
OPENING = "A wind turbine controller, exported by lidar-cosim."

LACKS = (
    "gives the wind's magnitude at a point, and no line-of-sight speed. It has no probe volume, no "
    "noise, no blade blockage and no lost samples. It sees frozen turbulence and no induction "
    "zone, and neither the nacelle's velocity nor its tilt. So the corrections are passed by, and "
    "its preview differs from the case's."
)


def lidar_sentence(deck: Deck) -> str:
    distances = " and ".join(map(str, deck.distances))
    return (
        f"The deck has OpenFAST's own lidar, with {deck.points} point{'s' * (deck.points > 1)} at "
        f"{distances} m, renewed every {deck.hold:.3g} s. It {LACKS}"
    )


def readme_text(
    title: str, spec: RunSpec, target: Target, step: float, deck: Deck | None, wraps: bool
) -> str:
    machine = spec.machine
    drive = {
        "harness": "The host must model the pitch drive, or else set host.pitch_drive = 1.",
        "controller": "It models the pitch drive itself, so the host must not.",
        "deck": "The host must model the pitch drive.",
        "none": "It was designed for blades that follow their demand at once.",
    }[machine.actuator_source]
    paragraphs = [
        OPENING,
        title,
        f"{target.library} is a 64-bit library for {target.name}, with Bladed's function DISCON. "
        f"Its input file is DISCON.IN. Call it every {step:g} s, or at a step that divides that, "
        "with a swap array of at least 129 records. It demands each blade's pitch in records 42 "
        f"to 44, their mean in 45, and the generator's torque in 47. {drive}",
        "Each turbine in one process needs a copy of the library under another name.",
    ]
    if wraps:
        paragraphs.append(
            "It loads the library in the folder 'wrapped', which must stay beside DISCON.IN. If "
            "you change that library's own input, export it again: DISCON.IN may hold copies of "
            "its gains."
        )
    if any(getattr(x.entry.plugin, "supervises", False) for x in machine.wrappers):
        paragraphs.append(
            f"Its supervisor trips on nothing in the first {machine.discard:g} s, which the case "
            "discards. That time is operation.armed_from in DISCON.IN."
        )
    if machine.lidar:
        paragraphs.append(
            "It reads the lidar from stock OpenFAST's records, or from those that DISCON.IN names "
            "under 'lidar'. Without lidar data it runs on feedback alone, and warns once."
        )
    if deck:
        paragraphs.append(
            f"Run the deck with OpenFAST {deck.versions}: openfast deck/main.fst. Its wind is "
            f"'{spec.wind.entry.name}' at {spec.wind_speed:g} m/s, with seed {spec.seed}. Leave "
            f"the first {machine.discard:g} s of its output out of any statistics."
        )
    if deck and deck.points:
        paragraphs += [
            lidar_sentence(deck),
            "To switch the lidar off, set SensorType to 0 in deck/InflowWind.dat.",
        ]
    return "\n\n".join(textwrap.fill(x, 100, break_on_hyphens=False) for x in paragraphs) + "\n"
