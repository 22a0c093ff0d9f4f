"""The names and bins of a scatter diagram, as people spell them."""

import math
import re
from typing import Literal, NamedTuple

from cosim.core.records.cells import key_of, number
from cosim.core.units import Quantity, without_unit

Role = Literal[
    "wind", "Hs", "Tp", "Tz", "share", "direction_deg", "misalignment_deg", "wave from", "wind from"
]
PERIODS: tuple[Role, ...] = ("Tp", "Tz")
_NAMES: dict[Role, str] = {
    "wind": r"(mean|hub|height)*(wind(speed|velocity)?|speed|ws|wsp|wspd|[uv][wm]?)(at)?"
    r"(hub|height|mean|(?P<height>\d+)m?)*",
    "Hs": "(sig|significant|wave|sea)*(height|hs|hm0|hmo|hsig|swh|vhm0)+",
    "Tp": "(spectral|peak|wave|sea)*(period|tp|tpeak|pp1d|vtpk)+",
    "Tz": "(mean|wave|period)*(zero(up|down)?cross(ing)?(wave|period)*(tz)?|tz|tm?02|vtm02)",
    "share": "(joint|relative|annual|sea|time|number|no|of)*(p|n|prob|probability|freq|frequency"
    "|occurr?[ea]nces?|percent|percentage|pct|hours|hrs|counts?|share|weight|fraction|duration)"
    "(of|occurr?[ea]nce|time|per|a|year|yr|percent|pct|h|hours)*",
    "direction_deg": "(wave)?directiondeg",
    "misalignment_deg": "(wind|wave)*misalign(ment)?(angle)?",
    "wave from": "(mean|peak)?(wave)?(direction|dir|sector)(from)?|mwd|wavefrom",
    "wind from": "(mean)?wind(direction|dir|sector|from)+|wdir|wd",
}
QUANTITIES: dict[Role, Quantity] = {"wind": "speed", "Hs": "length", "Tp": "time", "Tz": "time"}
"""Of the bins; the others are angles."""
_ENDING = (
    "(bin|class|range|cent(er|re)|mid)*(?P<edge>min|max|from|to|low|high|lower|upper)??"
    "(m|s|sec|ms|mps|ft|cm|kn|kts?|knots|kmh|mph|deg|rad)?"
)
_TOTAL = re.compile(
    "(grand|row|column)?(sum|summe|total|all|omni|acc(um)?|cum(ul)?)(s|ative|ated)?"
)
_NUMBER = r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?"
_LESS, _MORE = "(?:<=?|≤)", "(?:>=?|≥)"
_FORMS = (
    rf"(?P<low>{_NUMBER})\s*(?:[-\u2013\u2014]|to|\.\.+|{_LESS}\s*[a-z]\w*\s*{_LESS})\s*<?"
    rf"(?P<high>{_NUMBER})",
    rf"[\[(\]]\s*(?P<low>{_NUMBER})\s*[-\u2013,;]\s*(?P<high>{_NUMBER})\s*[\[)\]]",
    rf"{_LESS}\s*(?P<high>{_NUMBER})",
    rf"{_MORE}\s*(?P<low>{_NUMBER})",
    rf"(?P<low>{_NUMBER})\s*\+",
)
BIN = re.compile("|".join(re.sub(r"\?P<\w+>", "?:", x) for x in (*_FORMS, _NUMBER)), re.IGNORECASE)


class Name(NamedTuple):
    role: Role
    is_edge: bool
    """True for a column that holds one end of each bin."""
    has_height: bool
    """True for a wind such as U10."""


def name_of(text: str) -> Name | None:
    key = key_of(without_unit(text)) or "percent" * ("%" in text)
    for role, pattern in _NAMES.items():
        if len(key) < 60 and (found := re.fullmatch(f"(?:{pattern}){_ENDING}", key)):
            return Name(role, bool(found["edge"]), bool(found.groupdict().get("height")))
    return None


def is_total(text: str) -> bool:
    return text == "Σ" or bool(_TOTAL.fullmatch(key_of(without_unit(text))))


class Bin(NamedTuple):
    """Both ends are the same for a bin that is given by its centre. An open end is infinite."""

    low: float
    high: float

    @property
    def centre(self) -> float:
        return (self.low + self.high) / 2


def bin_of(text: str) -> Bin | None:
    text = text.strip().lower()
    if re.fullmatch(_NUMBER, text):
        return Bin(number(text), number(text))
    for form in _FORMS if len(text) < 60 else ():
        if found := re.fullmatch(form, text):
            ends = {end: number(value) for end, value in found.groupdict().items()}
            return Bin(ends.get("low", -math.inf), ends.get("high", math.inf))
    return None


def split_unit(text: str) -> tuple[str, str]:
    """`1-2` and `m` of `1-2 m`."""
    found = re.fullmatch(r"(.*[\d\])\[+])\s*([a-zA-Z°/]{1,7})", text)
    return (found[1], found[2]) if found else (text, "")
