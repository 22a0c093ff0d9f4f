"""The axes along which runs differ. A condition is one row of them, and pairs the variants.

Any key of the wind or of an event that is given as a list is an axis too, and is kept apart unless
it stands in `AXES`. A further axis needs its entry there, and nothing else.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import partial
from typing import Any, NamedTuple

from cosim.case import identity, mismatch
from cosim.case.load_cases import LoadCase
from cosim.case.variant import Variant
from cosim.loop.spec import RunSpec
from cosim.physics.mismatch import Mismatch
from cosim.physics.turbine.model import Turbine

Condition = Mapping[str, Any]


class Combined(Enum):
    """How the values of an axis come together in the lifetime figures and the extremes."""

    POOLED = "all occur in one life, each for its share of the time; extremes take the worst"
    WORST = "extremes take the worst, and each has a lifetime of its own"
    APART = "each has a lifetime and extremes of its own"


POOLED, WORST, APART = Combined


class Given(NamedTuple):
    """What an axis takes its values from."""

    variant: Variant
    turbine: Turbine | None
    load_case: LoadCase


@dataclass(frozen=True)
class Axis:
    name: str
    """Its column in the tables."""
    combined: Combined = APART
    words: str = ""
    """A format for its value in a sentence; by default the name and the value."""
    weight: str = ""
    """A column of the runs. Where they all have it, the axis is pooled in a life by that."""
    prefix: str = ""
    """In a run's name; by default its own name."""
    shorten: Callable[[str], str] = str
    """Its value in a run's name."""
    values: Callable[[Given], Sequence[Any]] = lambda given: ()
    apply: Callable[[RunSpec, Any], RunSpec] = lambda spec, value: spec
    read: Callable[[RunSpec, Any], Any] | None = None
    """Its column's value, from the run and the value that was applied, if any."""
    fewest: int = 2
    """Values from which on it has a column."""
    names_wind: bool = True
    """False keeps it out of the names of exported wind fields."""


def _sea_values(key: str, given: Given) -> list[float]:
    waves = given.variant.case.waves
    return waves.lists.get(key, []) if waves else []


def _in_sea(key: str, spec: RunSpec, value: float) -> RunSpec:
    assert spec.machine.waves
    waves = spec.machine.waves.model_copy(update={key: value})
    return replace(spec, machine=replace(spec.machine, waves=waves))


def _of_sea(key: str, spec: RunSpec, _: Any) -> float | None:
    waves = spec.machine.waves
    sizes = waves.size(spec.wind_speed) if waves and waves.model != "still" else (None, None)
    return (dict(waves or ()) | dict(zip(("height", "period"), sizes, strict=True))).get(key)


def _sea_axis(key: str, combined: Combined = APART) -> Axis:
    values, apply, read = partial(_sea_values, key), partial(_in_sea, key), partial(_of_sea, key)
    return Axis(f"wave_{key}", combined, values=values, apply=apply, read=read, fewest=1)


def _mismatched(spec: RunSpec, value: Mismatch) -> RunSpec:
    return replace(spec, machine=spec.machine.with_mismatch(value))


EVENT = Axis("event", WORST, "{}")
SEA_SHARE = Axis("sea_share", POOLED, "share {:.3g}", names_wind=False)
"""Of its wind speed's time, for a sea of a scatter diagram. It is no part of a run's name."""
MISMATCH = Axis(
    "mismatch",
    APART,
    shorten=mismatch.shortened,
    values=lambda given: mismatch.mismatches_of(given.variant, given.turbine),
    apply=_mismatched,
    read=lambda spec, value: mismatch.label(value),
    names_wind=False,
)
AXES = (
    Axis("dlc", APART, "DLC {}"),
    Axis("wind_speed", POOLED, "{:g} m/s", prefix="U"),
    Axis("yaw_error_deg", POOLED),
    Axis("inflow_deg", POOLED),
    Axis("stability", APART, weight="time_share"),
    Axis("gust", WORST),
    Axis("sign", WORST),
    Axis("sea_height", POOLED, "Hs {:g} m", prefix="Hs", names_wind=False),
    Axis("sea_period", POOLED, "Tp {:g} s", prefix="Tp", names_wind=False),
    SEA_SHARE,
    _sea_axis("height"),
    _sea_axis("period"),
    _sea_axis("direction_deg", POOLED),
    _sea_axis("misalignment_deg", POOLED),
    EVENT,
    Axis("event_time", WORST, "{:.4g} s after the discard"),
    Axis("event_phase", WORST, "phase {:g}"),
    Axis(
        "azimuth_deg",
        POOLED,
        values=lambda given: given.variant.case.azimuth_deg or given.load_case.azimuths,
        apply=lambda spec, value: replace(spec, azimuth_deg=value),
        read=lambda spec, value: value,
        names_wind=False,
    ),
    MISMATCH,
    Axis("seed", POOLED, prefix="s"),
    Axis("lidar_availability", APART, "lidar available {:.0%}"),
)
"""In the order of their columns."""
_BY_NAME = {each.name: each for each in AXES}


def axis(name: str) -> Axis:
    return _BY_NAME.get(name) or Axis(name, WORST if name.startswith(EVENT.name) else APART)


def in_order(names: Iterable[str]) -> list[str]:
    """Once each. Those of the sea, and those of events, keep the order in which they come."""

    def family(name: str) -> str:
        return re.split(r"[_\d]", name)[0]

    families = [family(each.name) for each in AXES]
    return sorted(dict.fromkeys(names), key=lambda name: families.index(family(name)))


def apart_in_extremes(names: Iterable[str]) -> list[str]:
    return [name for name in names if axis(name).combined is APART]


def apart_in_a_life(names: Iterable[str], weighted: Sequence[Axis]) -> list[str]:
    """`weighted` are the axes whose weights the runs have."""
    return [x for x in names if axis(x).combined is not POOLED and axis(x) not in weighted]


def share_of(condition: Condition) -> float:
    """Its weight against the other conditions that are pooled at its wind speed."""
    return condition.get(SEA_SHARE.name) or 1.0


def describe(condition: Condition) -> str:
    return ", ".join(
        (axis(key).words or key + (" {:g}" if isinstance(value, float) else " {}")).format(value)
        for key, value in condition.items()
        if value is not None
    )


def run_name(stem: str, condition: Condition) -> str:
    words = [stem]
    for key, value in condition.items():
        if value is not None and key != SEA_SHARE.name:
            prefix = axis(key).prefix or key.removesuffix("_deg").replace("_", "-")
            text = axis(key).shorten(f"{value:.12g}" if isinstance(value, float) else str(value))
            plain = re.fullmatch(r"[A-Za-z0-9.+-]{1,24}", text)
            joint = "-" if isinstance(value, str) and key != "dlc" else ""
            words.append(f"{prefix}{joint}{text if plain else identity.digest(value)[:8]}")
    return "_".join(words)
