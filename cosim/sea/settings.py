"""The `waves` key of a case."""

from typing import Annotated, Literal

import numpy as np
from pydantic import Field, model_validator

from cosim.settings import PluginSettings

Height = Annotated[float, Field(ge=0, le=40)]
Period = Annotated[float, Field(ge=1, le=60)]


def _at(value: float | dict[float, float], wind_speed: float) -> float:
    if not isinstance(value, dict):
        return value
    speeds = sorted(value)
    return float(np.interp(wind_speed, speeds, [value[speed] for speed in speeds]))


class Waves(PluginSettings):
    model: Literal["still", "regular", "jonswap"] = "jonswap"
    height: Height | dict[float, Height] | None = Field(
        None,
        description="m, significant or crest to trough; or a mapping from wind speed to that",
    )
    period: Period | dict[float, Period] | None = Field(
        None, description="s, at the spectrum's peak; or a mapping from wind speed to that"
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
        if self.model != "still" and any(x in (None, {}) for x in (self.height, self.period)):
            raise ValueError(f"{self.model} waves need a 'height' and a 'period'. Add them.")
        return self

    def size(self, wind_speed: float) -> tuple[float, float]:
        """Height and period at a mean wind speed. A mapping is level beyond its ends."""
        assert self.height is not None
        assert self.period is not None
        return _at(self.height, wind_speed), _at(self.period, wind_speed)


STILL = Waves(model="still")
