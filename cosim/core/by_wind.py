"""Settings that may vary with the wind speed."""

from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike
from pydantic import BeforeValidator, Field, TypeAdapter, ValidationError

from cosim.core.arrays import Array

MOST_POINTS = 100
_NUMBER: TypeAdapter[float] = TypeAdapter(Annotated[float, Field(allow_inf_nan=False)])

ByWind = float | dict[float, float]
"""One value, or values at some wind speeds in m/s: linear between those, and level beyond."""


def _number(given: Any, what: str, low: float, high: float) -> float:
    try:
        if not isinstance(given, bool) and low <= (value := _NUMBER.validate_python(given)) <= high:
            return value
    except ValidationError:
        pass
    raise ValueError(f"{what} should be a number from {low:g} to {high:g}, not {given!r:.60}.")


def undotted(given: Any) -> Any:
    """A mapping whose keys `--set` has split at their dots, whole again. Null removes a key."""
    if not isinstance(given, dict):
        return given
    found: dict[str, Any] = {}
    for key, value in given.items():
        inner = value if isinstance(value, dict) and value else {None: value}
        found |= {str(key) if x is None else f"{key}.{x}": each for x, each in inner.items()}
    return {key.lower(): value for key, value in found.items() if value is not None}


def within(low: float, high: float) -> Any:
    """Checks a setting of the type `Annotated[ByWind, within(low, high)]`."""

    def check(given: Any) -> ByWind:
        if isinstance(given, list | tuple):
            raise ValueError("give one number, or numbers by wind speed, as in {8: 0.1, 16: 0.3}.")
        if not isinstance(given, Mapping):
            return _number(given, "it", low, high)
        if not 0 < len(given) <= MOST_POINTS:
            raise ValueError(
                f"give from 1 to {MOST_POINTS} wind speeds, as in {{8: 0.1, 16: 0.3}}."
            )
        points = {
            _number(speed, "a wind speed", 0, 100): _number(
                value, f"its value at {speed}", low, high
            )
            for speed, value in given.items()
        }
        if len(points) < len(given):
            raise ValueError("a wind speed is given twice. Keep one of them.")
        return dict(sorted(points.items()))

    return BeforeValidator(check)


def at_wind(setting: ByWind, wind_speed: ArrayLike) -> Array:
    """The value of a setting at those wind speeds, in m/s."""
    points = setting if isinstance(setting, dict) else {0.0: setting}
    return np.interp(np.asarray(wind_speed, float), list(points), list(points.values()))
