"""For each load case, how its runs give a characteristic load, and the factor on that."""

from typing import Any, Literal, NamedTuple

from cosim.core.by_wind import undotted
from cosim.core.errors import suggest

Rule = Literal["extrapolated", "mean", "upper-half", "worst"]
Basis = Literal["default", "wetb"]
OWN = "own"
"""In place of a load case's number, for runs that have none."""


class DesignRule(NamedTuple):
    rule: Rule
    factor: float


_TURBULENT, _FAULT = DesignRule("mean", 1.35), DesignRule("upper-half", 1.35)
_GUST = DesignRule("worst", 1.35)
ULTIMATE = {
    "1.1": DesignRule("extrapolated", 1.25),
    "1.3": _TURBULENT,
    "1.4": _GUST,
    "1.5": _GUST,
    "1.6": _TURBULENT,
    "2.1": _FAULT,
    "2.2": DesignRule("upper-half", 1.1),
    "2.2y": DesignRule("upper-half", 1.1),
    "2.3": DesignRule("worst", 1.1),
    "3.2": _GUST,
    "3.3": _GUST,
    "4.2": _GUST,
    "cut-out": _FAULT,
    "5.1": _FAULT,
    "6.1": _TURBULENT,
    "6.2": DesignRule("mean", 1.1),
    "6.3": _TURBULENT,
    "7.1": DesignRule("mean", 1.1),
    "8.1": _TURBULENT,
}
"""The standard's load cases for ultimate loads."""
FATIGUE = ("1.2", "2.4", "3.1", "4.1", "6.4", "7.2")
RULES = ULTIMATE | {"eog": _GUST} | dict.fromkeys((*FATIGUE, OWN), _TURBULENT)


class DesignBasis(NamedTuple):
    ultimate: dict[str, DesignRule]
    """The load cases that it requires for ultimate loads."""
    fatigue: tuple[str, ...]
    """Those that it requires for fatigue."""
    pooled_axes: tuple[str, ...] = ()
    """Those whose runs count as further seeds of their wind speed."""


_WETB = {dlc: rule for dlc, rule in ULTIMATE.items() if dlc not in ("1.1", "1.6", "cut-out")} | {
    **dict.fromkeys(("1.2", "2.4", "6.4"), _TURBULENT),
    **dict.fromkeys(("3.1", "4.1"), _GUST),
    **dict.fromkeys(("6.1", "6.3", "8.1"), _FAULT),
    **dict.fromkeys(("6.2", "7.1"), DesignRule("upper-half", 1.1)),
}
BASES: dict[Basis, DesignBasis] = {
    "default": DesignBasis(ULTIMATE, FATIGUE),
    "wetb": DesignBasis(
        dict(sorted(_WETB.items())),
        FATIGUE[:-1],
        ("yaw_error_deg", "event_error_deg", "event_azimuth_deg"),
    ),
}
"""`wetb` is that of the Wind Energy Toolbox 0.1.33, from `dlb_postprocs.py`."""


def by_load_case(given: Any) -> Any:
    found = undotted(given)
    for key in found if isinstance(found, dict) else ():
        if key not in RULES:
            raise ValueError(f"there is no load case '{key}'. {suggest(key, RULES)}")
    return found
