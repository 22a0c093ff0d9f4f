"""For each section, the design value of each load with the other loads at that instant."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import pandas as pd

from cosim.physics.turbine.load_sections import Section, sections_in
from cosim.results.analysis.resultants import of_all_blades, resultant_of, shear
from cosim.results.analysis.stored_runs import Analysis

LOADS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz", "F_res", "M_res")
_MARKS = ("complete", "poor_fit", "freedoms_off", "unchecked")
_Drivers = dict[tuple[str, str], dict[str, Any]]
"""One variant's rows of the design loads, by channel and extreme."""
_SCALES = (0.5, 2.0)
"""Beyond these a run's extreme is too near zero, or too far from the characteristic value, for the
other loads to be in proportion to it."""


def _channels(section: Section) -> dict[str, str]:
    pairs = shear(section), section.bending
    return dict(zip(LOADS, (*section.channels, *map(resultant_of, pairs)), strict=True))


def _held(value: float, channel: str, drivers: _Drivers) -> float:
    """No further from zero than its own design value."""
    extreme, limit = ("max", min) if value > 0 else ("min", max)
    own = drivers.get((of_all_blades(channel), extreme)) or drivers.get((channel, extreme))
    return limit(value, own["design"]) if own and own["design"] * value > 0 else value


def _row(
    driver: dict[str, Any], load: str, blades: list[Section], drivers: _Drivers
) -> dict[str, Any]:
    """`driver` is a row of the design loads. The section is that of the blade that drives."""
    sign = 1 if driver["extreme"] == "max" else -1
    known = [x for x in blades if not math.isnan(driver.get(_channels(x)[load], math.nan))]
    section = max(known, key=lambda x: sign * driver[_channels(x)[load]])
    channels = _channels(section)
    own = {name: driver.get(channel, math.nan) for name, channel in channels.items()}
    scale = driver["characteristic"] / own[load] if own[load] else math.nan
    scale = scale if _SCALES[0] <= scale <= _SCALES[1] else 1.0
    loads = {name: driver["factor"] * scale * x for name, x in own.items()}
    if driver["rule"] == "extrapolated":  # so large a scale would also multiply the part's weight
        loads |= {name: _held(loads[name], channels[name], drivers) for name in LOADS[:6]}
    loads[load] = driver["design"]
    by_channel = {channels[name]: x for name, x in loads.items()}
    for name, pair in {"F": shear(section), "M": section.bending}.items():
        x, y = (by_channel[each] for each in pair)
        loads[f"{name}_angle_deg"] = math.degrees(math.atan2(y, x)) % 360
        if load != f"{name}_res":
            loads[f"{name}_res"] = math.hypot(x, y)
    return driver | loads | {"load": load, "blade": section.blade or None, "scale": scale}


def _rows(drivers: _Drivers, blades: list[Section]) -> Iterator[dict[str, Any]]:
    for load in LOADS:
        names = [_channels(section)[load] for section in blades]
        for extreme in ("max",) if load.endswith("res") else ("max", "min"):
            keys = [(name, extreme) for name in (of_all_blades(names[0]), *names)]
            if key := next((key for key in keys if key in drivers), None):
                yield _row(drivers[key], load, blades, drivers)


def extreme_matrix(analysis: Analysis, design_loads: pd.DataFrame) -> pd.DataFrame:
    """Forces are in kN, and moments in kN-m.

    The loads of the run nearest to the characteristic value are scaled to reach it, and all get
    the load case's factor.
    """
    rows = []
    for variant, own in design_loads.groupby("variant", sort=False):
        drivers = {(x["channel"], x["extreme"]): x for x in own.to_dict("records")}
        sections, places = defaultdict(list), analysis.variants[variant].get("gauges", {})
        for section in sections_in(list(dict.fromkeys(own.channel))):
            sections[section.name].append(section)
        rows += [
            row | {"section": name, "position_m": places.get(name)}
            for name, blades in sections.items()
            for row in _rows(drivers, blades)
        ]
    columns = [
        *("variant", "section", "position_m", "load", "extreme", *LOADS[:6]),
        *("F_res", "F_angle_deg", "M_res", "M_angle_deg", "dlc", "factor", "scale", "required"),
        *("channel", "blade", "run", "time", *(name for name in _MARKS if name in design_loads)),
    ]
    return pd.DataFrame(rows, columns=columns).astype({"blade": "Int64"})
