"""The `waves` key of a case."""

from collections.abc import Iterator
from itertools import product
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BeforeValidator, Field, TypeAdapter, model_validator

from cosim.core.settings import PluginSettings

Height = Annotated[float, Field(ge=0, le=40)]
Period = Annotated[float, Field(ge=1, le=60)]


def _one_or_many(kind: Any) -> BeforeValidator:
    """Checks a value as the form that it has, so that a message speaks of no other."""

    def check(given: Any) -> Any:
        forms: dict[type, Any] = {dict: dict[float, kind], list: list[kind]}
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
    direction_deg: float = Field(
        0.0, ge=-360, le=360, description="in which they run: 0 is downwind, 90 toward +y"
    )
    peak_shape: float | None = Field(
        None, ge=1, le=7, description="JONSWAP's γ; by default from height and period"
    )

    @model_validator(mode="before")
    @classmethod
    def _name_alone(cls, given: object) -> object:
        return {"model": given} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _check_size(self) -> "Waves":
        if self.model != "still" and any(x in (None, {}, []) for x in (self.height, self.period)):
            raise ValueError(f"{self.model} waves need a 'height' and a 'period'. Add them.")
        if any(len(set(values)) < len(values) for values in self.lists.values()):
            raise ValueError("list each height and each period once.")
        return self

    @property
    def lists(self) -> dict[str, list[float]]:
        given = {"height": self.height, "period": self.period}
        return {key: values for key, values in given.items() if isinstance(values, list)}

    def states(self) -> Iterator["Waves"]:
        """The lists, multiplied out."""
        for values in product(*self.lists.values()):
            yield self.model_copy(update=dict(zip(self.lists, values, strict=True)))

    def size(self, wind_speed: float) -> tuple[float, float]:
        """Height and period at a mean wind speed. A mapping is level beyond its ends."""
        assert isinstance(self.height, int | float | dict)
        assert isinstance(self.period, int | float | dict)
        return _at(self.height, wind_speed), _at(self.period, wind_speed)


STILL = Waves(model="still")
