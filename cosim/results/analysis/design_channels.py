"""The channels that get a design value, and their extremes in one run."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cosim.core.arrays import Array
from cosim.core.files.series import Series
from cosim.results.analysis.metrics import chosen, section_loads
from cosim.results.analysis.resultants import (
    ALL_BLADES,
    LOAD_UNIT,
    add_resultants,
    of_all_blades,
    projections,
    sections_among,
)

GAP = "TipGap"
UNLOADED = "unloaded_tip_gap"
BLOCK = 60.0
"""s, of which each gives the extrapolation one peak."""
_BLADES = (1, 2, 3)
LOADS = (
    *("TwrBsM", "TwrBsMyt", "TwrBsMxt", "RootM", "RootM1", "RootMyc1"),
    *(f"RootM{axis}b{blade}" for axis in "yx" for blade in _BLADES),
    *("LSSTipM", "LSSTipMys", "LSSTipMzs", "LSShftMxa", "OoPDefl1", GAP),
    *("RootMyc2", "RootMyc3", "OoPDefl2", "OoPDefl3"),
)
STATE = ("RotSpeed", "BldPitch1", "Azimuth", "Wind1VelX")
"""Given at the instant of each extreme, besides the other loads."""
COMPONENTS = {
    "tower base": (("TwrBsM",), "max"),
    "blade root": (("RootM", "RootM1"), "max"),
    "shaft bending": (("LSSTipM",), "max"),
    "shaft torque": (("LSShftMxa",), None),
    "tip clearance": ((GAP,), "min"),
}
"""What the screen and the report show: the first of its channels that the runs have, and the
extreme. None is for a load of either sign, and takes the extreme of the greater size."""


class Peaks(NamedTuple):
    """The most severe value of each metric in each `BLOCK`. A minimum has its sign turned."""

    metrics: tuple[str, ...]
    blocks: Array
    """A row for each metric."""


def design_series(series: Series, asked: Sequence[str]) -> Series:
    """The design channels. They include the forces and moments that the case `asked` for."""
    own, sections = chosen(series, asked, (*LOADS, *STATE)), section_loads(series, asked)
    add_resultants(sections)
    wanted = {name.lower() for name in asked}
    added = [x for x in own.channels if x.lower() in wanted and LOAD_UNIT.fullmatch(own.units[x])]
    channels, units = own.channels | sections.channels, own.units | sections.units
    names = [x for x in (*LOADS, *added, *sections.channels, *STATE) if x in channels]
    return Series(series.time, {x: channels[x] for x in names}, {x: units[x] for x in names})


def at_extremes(design: Series) -> Series:
    """At each instant at which one of the loads has its maximum or minimum."""
    loads = [values for name, values in design.channels.items() if name not in STATE]
    at = np.array(sorted({int(pick(x)) for x in loads for pick in (np.argmax, np.argmin)}), int)
    return Series(design.time[at], {k: x[at] for k, x in design.channels.items()}, design.units)


def block_peaks(design: Series) -> Peaks:
    """With the bending moments in every direction, as `max_TwrBsM@90`, on the worst blade."""
    count = min(max(round(np.ptp(design.time) / BLOCK), 1), len(design.time))
    starts = np.linspace(0, len(design.time), count, endpoint=False).astype(int)

    def both(values: Array) -> tuple[Array, Array]:
        return np.maximum.reduceat(values, starts), -np.minimum.reduceat(values, starts)

    found = dict[str, Array]()
    for name, values in design.channels.items():
        if name not in STATE:
            found[f"max_{name}"], found[f"min_{name}"] = both(values)
    for section in sections_among(tuple(design.channels)):
        for name, values in projections(design, section).items() if section.own_frame else ():
            load, _, angle = of_all_blades(name).partition("@")
            for turn, peaks in zip((0, 180), both(values), strict=True):
                metric = f"max_{load}@{int(angle) + turn}"
                found[metric] = np.maximum(found.get(metric, peaks), peaks)
    return Peaks(tuple(found), np.array([*found.values()], np.float32).reshape(-1, count))


@lru_cache(maxsize=64)
def _layout(stored: tuple[str, ...]) -> tuple[tuple[str, ...], Array, np.ndarray]:
    """Those metrics and the worst blade's, each with its sign and three places to look in."""
    places = {metric: [place] for place, metric in enumerate(stored)}
    blades = defaultdict(list)
    for place, metric in enumerate(stored):
        if metric[4:] in ALL_BLADES:
            blades[metric[:4] + ALL_BLADES[metric[4:]]].append(place)
    places |= {metric: own for metric, own in blades.items() if own[1:] and metric not in places}
    signs = np.array([1 if metric.startswith("max_") else -1 for metric in places])
    return tuple(places), signs, np.array([(own * 3)[:3] for own in places.values()], int)


def severest(extremes: Series, peaks: Peaks | None) -> tuple[Array, Peaks]:
    """Each metric's extreme, with the worst blade's added. Without `peaks`, a run is one block."""
    if not (names := [name for name in extremes.channels if name not in STATE]):
        return np.zeros(0), Peaks((), np.zeros((0, 1)))
    loads = np.array([extremes[name] for name in names])
    exact = np.array([loads.max(axis=1), -loads.min(axis=1)]).T.ravel()
    stored, blocks = peaks or (
        tuple(f"{extreme}_{name}" for name in names for extreme in ("max", "min")),
        exact[:, None],
    )
    highest = np.concatenate([exact, blocks[len(exact) :].max(axis=1)])
    metrics, signs, places = _layout(stored)
    return signs * highest[places].max(axis=1), Peaks(metrics, blocks[places].max(axis=1))
