"""The `waves` key of a case."""

from collections.abc import Iterator
from itertools import product
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BeforeValidator, Field, TypeAdapter, model_validator

from cosim.core.settings import PluginSettings

Height = Annotated[float, Field(ge=0, le=40)]
Period = Annotated[float, Field(ge=1, le=60)]
Direction = Annotated[float, Field(ge=-360, le=360)]
LISTED = ("height", "period", "direction_deg", "misalignment_deg")
"""The keys that may be lists."""


def _one_or_many(kind: Any, *, by_speed: bool = True) -> BeforeValidator:
    """Checks a value as the form that it has, so that a message speaks of no other."""

    def check(given: Any) -> Any:
        forms: dict[type, Any] = {list: list[kind]} | (
            {dict: dict[float, kind]} if by_speed else {}
        )
        return TypeAdapter(forms.get(type(given), kind | None)).validate_python(given)

    return BeforeValidator(check)


def _at(value: float | dict[float, float], wind_speed: float) -> float:
    if not isinstance(value, dict):
        return value
    speeds = sorted(value)
    return float(np.interp(wind_speed, speeds, [value[speed] for speed in speeds]))


class Waves(PluginSettings):
    model: Literal["still", "regular", "jonswap"] = "jonswap"
    height: Annotated[Height | dict[float, Height] | list[Height] | None, _one_or_many(Height)] = (
        Field(
            None,
            description="m, significant or crest to trough; a list; or a mapping from wind speed",
        )
    )
    period: Annotated[Period | dict[float, Period] | list[Period] | None, _one_or_many(Period)] = (
        Field(None, description="s, at the spectrum's peak; a list; or a mapping from wind speed")
    )
    direction_deg: Annotated[
        Direction | list[Direction], _one_or_many(Direction, by_speed=False)
    ] = Field(0.0, description="in which they run: 0 is along +x, 90 toward +y; or a list")
    misalignment_deg: Annotated[
        Direction | list[Direction] | None, _one_or_many(Direction, by_speed=False)
    ] = Field(None, description="the same, but from the mean wind, whatever its yaw error")
    peak_shape: float | None = Field(
        None, ge=1, le=7, description="JONSWAP's γ; by default from height and period"
    )
    cutoff_hz: float | None = Field(
        None,
        gt=0,
        le=4,
        description="where the spectrum ends; by default past the tower's mode, or as a deck says",
    )

    @model_validator(mode="before")
    @classmethod
    def _name_alone(cls, given: object) -> object:
        return {"model": given} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _check_size(self) -> "Waves":
        if self.model != "still" and not self.is_sized:
            raise ValueError(f"{self.model} waves need a 'height' and a 'period'. Add them.")
        if any(not 0 < len(values) == len(set(values)) for values in self.lists.values()):
            raise ValueError("list each height, each period and each direction once.")
        if self.direction_deg and self.misalignment_deg is not None:
            raise ValueError("give a 'direction_deg' or a 'misalignment_deg', not both.")
        return self

    @property
    def is_sized(self) -> bool:
        return all(x not in (None, {}, []) for x in (self.height, self.period))

    @property
    def lists(self) -> dict[str, list[float]]:
        given = {key: getattr(self, key) for key in LISTED}
        return {key: values for key, values in given.items() if isinstance(values, list)}

    def states(self) -> Iterator["Waves"]:
        """The lists, multiplied out."""
        for values in product(*self.lists.values()):
            yield self.model_copy(update=dict(zip(self.lists, values, strict=True)))

    def aligned(self, yaw_error_deg: float) -> "Waves":
        """With the direction that a misalignment means in a wind of that yaw error."""
        if not isinstance(self.misalignment_deg, int | float):
            return self
        direction = self.misalignment_deg - yaw_error_deg
        return self.model_copy(update={"direction_deg": direction, "misalignment_deg": None})

    def size(self, wind_speed: float) -> tuple[float, float]:
        """Height and period at a mean wind speed. A mapping is level beyond its ends."""
        assert isinstance(self.height, int | float | dict)
        assert isinstance(self.period, int | float | dict)
        return _at(self.height, wind_speed), _at(self.period, wind_speed)


STILL = Waves(model="still")
