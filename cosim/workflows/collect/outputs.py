"""Turns one OpenFAST output into the series that a run of our own would have stored."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from cosim.core.channel_names import find
from cosim.core.files.series import Series
from cosim.loop.design_channels import add_design_channels
from cosim.physics.turbine.load_sections import SECTIONS, channels_of
from cosim.physics.turbine.model import Turbine
from cosim.results.analysis.metrics import check_series, chosen, section_loads
from cosim.results.analysis.outputs import read_output
from cosim.results.analysis.resultants import LOAD_UNIT, add_resultants, in_kilo
from cosim.results.analysis.summary import SUMMARISED

_RESULTANTS = ("TwrBsM", "RootM", "LSSTipM")
_OF_BLADES = tuple(
    f"{name}{blade}"
    for blade in "123"
    for name in ("RootMxc", "RootMyc", "RootFxc", "RootFyc", "BldPitch", "TipClrnc")
)
_AT_EVERY_NODE = re.compile(r"(?i)N\d{3}")


def _add_pitched_frames(series: Series) -> None:
    """A blade's root loads in its own frame, where the file has only the hub's."""
    for load, blade in ((load, blade) for load in ("RootM", "RootF") for blade in "123"):
        x, y, pitch = f"{load}xc{blade}", f"{load}yc{blade}", f"BldPitch{blade}"
        if {x, y, pitch} <= series.channels.keys():
            cos, sin = np.cos(np.radians(series[pitch])), np.sin(np.radians(series[pitch]))
            turned = cos * series[x] - sin * series[y], sin * series[x] + cos * series[y]
            for name, values in zip((f"{load}xb{blade}", f"{load}yb{blade}"), turned, strict=True):
                if name not in series.channels:
                    series.add(name, series.units[x], values)


def collected_series(
    path: Path, discard: float, asked: Sequence[str], turbine: Turbine | None
) -> tuple[Series, list[str]]:
    """With the channels to analyse besides the defaults: every load, and those `asked` for."""
    whole, sectional = read_output(path, discard), channels_of(SECTIONS)
    for name in whole.channels:
        whole.add(name, *in_kilo(whole.units[name], whole[name]))
    usual = (*SUMMARISED, *sectional, *_OF_BLADES)
    series = chosen(whole, asked, usual)
    taken = {found.name for name in series.channels if (found := find(name, whole.channels))}
    for name, unit in whole.units.items():
        if LOAD_UNIT.fullmatch(unit) and name not in taken and not _AT_EVERY_NODE.search(name):
            series.add(name, unit, whole[name])
    check_series(series, path)
    _add_pitched_frames(series)
    sections = section_loads(series, sectional)
    loads = [x for x in (series.channels | sections.channels) if x in sections.channels]
    loads += [x for x in series.channels if LOAD_UNIT.fullmatch(series.units[x])]
    add_resultants(sections)
    for name in sections.channels:
        if name in sectional or name in _RESULTANTS:
            series.add(name, sections.units[name], sections[name])
    if turbine:
        add_design_channels(series, turbine, ())
    added = [x for x in (*_RESULTANTS, "TipGap", *asked) if find(x, series.channels)]
    return series, list(dict.fromkeys([*loads, *added]))
