"""Gives the results of `section_loads` ElastoDyn's names."""

from collections.abc import Mapping

import numpy as np

from cosim.api import Array, InputError, Turbine
from cosim.builtin.mechanics.layout import BLADES
from cosim.core.channel_names import find
from cosim.physics.turbine.load_sections import (
    SECTIONS,
    channels_of,
    is_blade_torsion,
    sections_of,
)

_CONED = [f"Root{x}{axis}c{n}" for x in "FM" for axis in "xy" for n in range(1, BLADES + 1)]
_OF_THE_NACELLE = {f"YawBr{x}{axis}n": f"YawBr{x}{axis}p" for x in "FM" for axis in "xy"}
"""The twin's nacelle does not yaw."""


def section_channels(turbine: Turbine) -> list[str]:
    """All that the twin can give for that turbine."""
    names = channels_of(sections_of(turbine))
    twists = turbine.rotor.has_pitching_moments
    names += ("LSSGagMya", "LSSGagMza", "LSSGagMys", "LSSGagMzs") * bool(turbine.gauges)
    return [*(x for x in names if twists or not is_blade_torsion(x)), *_CONED, *_OF_THE_NACELLE]


def refuse_absent_section(name: str, turbine: Turbine) -> None:
    """For a channel that the twin lacks: says why, if that is for want of the turbine's data."""
    if not (found := find(name, channels_of(SECTIONS))):
        return
    if not turbine.gauges or (is_blade_torsion(name) and not turbine.rotor.has_pitching_moments):
        raise InputError(
            f"'{name}' needs the deck's gauges and pitching moments, which the folder of "
            f"{turbine.name} lacks. Import the deck again, or use 'engine: openfast'."
        )
    count, nodes = ("NBlGages", "BldGagNd") if "Spn" in found.name else ("NTwGages", "TwrGagNd")
    raise InputError(
        f"{turbine.name} has no gauge for '{name}'. Place one with {count} and {nodes}, in "
        "ElastoDyn's file or under 'deck_changes: {EDFile: ...}'."
    )


def named_loads(record: Array, turbine: Turbine, own: Mapping[str, Array]) -> dict[str, Array]:
    """`own` has the basic model's channels, with the azimuth from upright."""
    sections = sections_of(turbine)
    blades = sorted((x for x in sections if x.blade), key=lambda x: (x.blade, x.gauge))
    by_name = {section.name: section for section in sections}
    gauges = [x for x in sections if x.part == "tower" and x.gauge]
    cuts = [
        *blades,
        *map(by_name.__getitem__, ("hub, fixed", "yaw bearing", "tower base")),
        *gauges,
    ]
    columns = record.reshape(len(record), -1).T.astype(float, order="C")
    loads = dict(zip((x for cut in cuts for x in cut.channels), columns, strict=True))

    def turn(pattern: str, axes: str, frames: str, angle: Array) -> None:
        one, two = (loads[pattern.format(axis, frames[0])] for axis in axes)
        cosine, sine = np.cos(angle), np.sin(angle)
        loads[pattern.format(axes[0], frames[1])] = cosine * one + sine * two
        loads[pattern.format(axes[1], frames[1])] = cosine * two - sine * one

    for n in range(1, BLADES + 1):
        for kind in "FM":
            turn(f"Root{kind}{{}}{{}}{n}", "xy", "bc", np.radians(own[f"BldPitch{n}"]))
    reach = turbine.gauges.shaft if turbine.gauges else 0.0
    loads["LSSGagMys"] = loads["LSSTipMys"] + reach * loads["LSShftFzs"]
    loads["LSSGagMzs"] = loads["LSSTipMzs"] - reach * loads["LSShftFys"]
    for start in ("LSShftF", "LSSTipM", "LSSGagM"):
        turn(start + "{}{}", "yz", "sa", np.radians(own["Azimuth"]))
    return loads | {name: loads[same] for name, same in _OF_THE_NACELLE.items()}
