"""The sections at which loads are reported, each with its six channels under ElastoDyn's names."""

from collections.abc import Collection, Iterable
from typing import Literal, NamedTuple

from cosim.core.channel_names import find, is_kind
from cosim.physics.turbine.definition import GAUGE_LIMIT, Gauges, TurbineNumbers

ALL_SECTIONS = "sections"
"""Stands, among a case's `channels`, for those of every section that the turbine has."""


class Section(NamedTuple):
    name: str
    """Alike on all blades."""
    part: Literal["blade", "shaft", "tower"]
    forces: tuple[str, ...]
    """Along x, y and z, in kN."""
    moments: tuple[str, ...]
    """About x, y and z, in kN-m."""
    blade: int = 0
    gauge: int = 0
    """Both count from 1, and are 0 where they do not apply."""
    own_frame: bool = True
    """False for axes in which the part turns, so that cycles there are not its material's."""

    @property
    def channels(self) -> tuple[str, ...]:
        return *self.forces, *self.moments

    @property
    def bending(self) -> tuple[str, ...]:
        """The two moments across the part's axis, which is x for the shaft and otherwise z."""
        return self.moments[1:] if self.part == "shaft" else self.moments[:2]


def _six(pattern: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    forces, moments = (tuple(pattern.format(kind, axis) for axis in "xyz") for kind in "FM")
    return forces, moments


def _on_shaft(name: str, place: str, frame: str) -> Section:
    forces = "LSShftFxa", f"LSShftFy{frame}", f"LSShftFz{frame}"
    moments = "LSShftMxa", f"LSS{place}My{frame}", f"LSS{place}Mz{frame}"
    return Section(name, "shaft", forces, moments, 0, int(place == "Gag"), frame == "a")


_BLADES, _GAUGES = (1, 2, 3), range(1, GAUGE_LIMIT + 1)
SECTIONS = (
    *(Section("blade root", "blade", *_six(f"Root{{}}{{}}b{n}"), n) for n in _BLADES),
    *(
        Section(f"blade gauge {g}", "blade", *_six(f"Spn{g}{{}}L{{}}b{n}"), n, g)
        for g in _GAUGES
        for n in _BLADES
    ),
    _on_shaft("hub, rotating", "Tip", "a"),
    _on_shaft("hub, fixed", "Tip", "s"),
    _on_shaft("shaft gauge, rotating", "Gag", "a"),
    _on_shaft("shaft gauge, fixed", "Gag", "s"),
    Section("yaw bearing", "tower", *_six("YawBr{}{}p")),
    *(Section(f"tower gauge {g}", "tower", *_six(f"TwHt{g}{{}}L{{}}t"), 0, g) for g in _GAUGES),
    Section("tower base", "tower", *_six("TwrBs{}{}t")),
)
"""All that a deck can have."""


def channels_of(sections: Iterable[Section]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for section in sections for name in section.channels))


def is_blade_torsion(channel: str) -> bool:
    return is_kind(channel, "RootMz", *(f"Spn{g}MLz" for g in _GAUGES))


def sections_in(channels: Collection[str]) -> list[Section]:
    """Those whose two bending moments are among `channels`, under any of their names."""
    return [x for x in SECTIONS if all(find(name, channels) for name in x.bending)]


def sections_of(turbine: TurbineNumbers) -> list[Section]:
    gauges = turbine.gauges or Gauges(shaft=0.0)
    counts = {"blade": len(gauges.blade), "shaft": bool(gauges.shaft), "tower": len(gauges.tower)}
    return [x for x in SECTIONS if x.blade <= turbine.rotor.blades and x.gauge <= counts[x.part]]


def gauge_places(turbine: TurbineNumbers) -> dict[str, float]:
    """By section: m from the blade's root, from the rotor's apex, or above the ground or sea."""
    if not (gauges := turbine.gauges):
        return {}
    places = {
        "blade": [turbine.rotor.elements.span[node - 1] for node in gauges.blade],
        "shaft": [gauges.shaft],
        "tower": [turbine.tower.elements.height[node - 1] for node in gauges.tower],
    }
    return {x.name: places[x.part][x.gauge - 1] for x in sections_of(turbine) if x.gauge}
