"""The loads that follow from a section's: resultants, projections, and the worst blade's."""

import re
from collections.abc import Collection
from functools import lru_cache

import numpy as np

from cosim.core.arrays import Array
from cosim.core.channel_names import find, usual_names
from cosim.core.files.series import Series
from cosim.physics.turbine.load_sections import SECTIONS, Section, sections_in

LOAD_UNIT = re.compile(r"([kM]?)N(\W{0,2}m)?")
ANGLES = tuple(range(0, 180, 15))
"""Degrees from a section's first bending moment towards its second. Between two of them, a
projection is missed by under 1 %."""
_A_RESULTANT = re.compile(
    r"(root|twrbs|yawbr|lss(tip|gag|hft)|spn\d|twht\d)[fm]l?((xyz?|yz|res|mag)[a-z]?|[bct])?\d?"
)
_TO_KILO = {"": 1e-3, "k": 1.0, "M": 1e3}


def shear(section: Section) -> tuple[str, ...]:
    return section.forces[1:] if section.part == "shaft" else section.forces[:2]


def resultant_of(pair: tuple[str, ...]) -> str:
    """The name without its axis and frame, as `RootM2` is of `RootMxb2` and `RootMyb2`."""
    return re.sub(r"[xyz][a-z](\d?)$", r"\1", pair[0])


PAIRS = tuple(dict.fromkeys(pair for x in SECTIONS for pair in (x.bending, shear(x))))
MAGNITUDE_OF = {name: resultant_of(pair) for pair in PAIRS for name in pair} | {
    f"RootM{axis}c{blade}": f"RootM{blade}" for axis in "xy" for blade in "123"
}
"""For each component, the resultant that it cannot exceed."""
ALL_BLADES = {
    name: name[:-1]
    for section in SECTIONS
    if section.blade
    for name in (
        *section.channels,
        *(resultant_of(pair) for pair in (section.bending, shear(section))),
        *(f"{load}{section.blade}" for load in ("RootMxc", "RootMyc", "OoPDefl")),
    )
}
"""For each load of one blade, the name that the worst blade's goes by."""


def of_all_blades(name: str) -> str:
    """A projection's too. Any other load keeps its name."""
    load, mark, angle = name.partition("@")
    return ALL_BLADES.get(load, load) + mark + angle


@lru_cache(maxsize=4096)
def is_resultant(name: str) -> bool:
    """By its name, which may be another program's, such as `RootMc1`."""
    return any(map(_A_RESULTANT.fullmatch, usual_names(name)))


def in_kilo(unit: str, values: Array) -> tuple[str, Array]:
    """A force in kN, or a moment in kN-m. Anything else stays as it is."""
    if not (found := LOAD_UNIT.fullmatch(unit)):
        return unit, values
    return "kN-m" if found[2] else "kN", values * _TO_KILO[found[1]] if found[1] != "k" else values


@lru_cache(maxsize=64)
def sections_among(channels: tuple[str, ...]) -> list[Section]:
    return sections_in(channels)


FROM_BEAMDYN = {
    f"Root{kind}{axis}b{n}": f"B{n}Root{kind}{axis}r"
    for n in "123"
    for kind in "FM"
    for axis in "xyz"
}
"""Both modules give the root's loads in the frame that pitches with the blade."""


def add_own_frames(series: Series) -> None:
    """The loads in the frames of shaft and blade, from others, where it lacks them."""
    for name, other in FROM_BEAMDYN.items():
        if other in series.channels and name not in series.channels:
            series.add(name, *in_kilo(series.units[other], series[other]))
    for load in ("LSSTipM", "LSSGagM", "LSShftF"):
        needed = {f"{load}ys", f"{load}zs", "Azimuth"}
        if needed <= series.channels.keys() and f"{load}ya" not in series.channels:
            y, z, angle = series[f"{load}ys"], series[f"{load}zs"], np.radians(series["Azimuth"])
            cos, sin = np.cos(angle), np.sin(angle)
            series.add(f"{load}ya", series.units[f"{load}ys"], cos * y + sin * z)
            series.add(f"{load}za", series.units[f"{load}ys"], cos * z - sin * y)


def add_resultants(series: Series) -> None:
    done = set()
    for x, y in PAIRS:
        if x in series.channels and y in series.channels:
            if (name := resultant_of((x, y))) not in done:
                series.add(name, series.units[x], np.sqrt(series[x] ** 2 + series[y] ** 2))
            done.add(name)
    roots = [series[name] for n in "123" if (name := f"RootM{n}") in series.channels]
    if len(roots) > 1:
        series.add("RootM", series.units["RootM1"], np.max(roots, axis=0))


def projections(series: Series, section: Section) -> dict[str, Array]:
    """Of its bending moment, named as `TwrBsM@90`."""
    x, y, name = *(series[each] for each in section.bending), resultant_of(section.bending)
    return {
        f"{name}@{angle}": np.cos(np.radians(angle)) * x + np.sin(np.radians(angle)) * y
        for angle in ANGLES
    }


@lru_cache(maxsize=65_536)
def is_projection_of(resultant: str, name: str) -> bool:
    load, mark, _ = name.partition("@")
    return bool(mark and find(resultant, (load, of_all_blades(load))))


@lru_cache(maxsize=64)
def counted_all_round(asked: Collection[str], *, brief: bool) -> list[Section]:
    """The sections whose projections are counted: those whose resultant is asked for.

    Unless `brief`, so are the round ones whose two moments are. A blade is round only at its root.
    """
    return [
        x
        for x in SECTIONS
        if x.own_frame
        and (
            any(is_projection_of(name, f"{resultant_of(x.bending)}@0") for name in asked)
            or (not (brief or (x.blade and x.gauge)) and all(find(y, asked) for y in x.bending))
        )
    ]
