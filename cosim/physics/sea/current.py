"""A steady current, with the profiles of IEC 61400-3 and of OpenFAST's SeaState."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from cosim.core.arrays import Array
from cosim.core.by_wind import ByWind, at_wind, within
from cosim.core.settings import PluginSettings
from cosim.physics.sea.settings import Direction
from cosim.physics.turbine.definition import wrap_deg


@dataclass(frozen=True)
class Current:
    """That of one run. Speeds are in m/s at the surface, and directions from x toward y."""

    speed: float
    direction_deg: float
    is_uniform: bool
    """If not, `speed` falls to the seabed with a power of 1/7."""
    wind_driven: float
    wind_driven_direction_deg: float
    wind_driven_depth: float
    """m down to which the wind-driven part falls linearly to zero."""

    @property
    def flows(self) -> bool:
        return bool(self.speed or self.wind_driven)

    def turned(self, angle_deg: float) -> "Current":
        deep, shallow = self.direction_deg + angle_deg, self.wind_driven_direction_deg + angle_deg
        return replace(self, direction_deg=deep, wind_driven_direction_deg=shallow)

    def velocity(self, heights: ArrayLike, depth: float) -> Array:
        """(heights, 3) in m/s. Heights are in m from the still water, so negative."""
        z, angles = np.asarray(heights), (self.direction_deg, self.wind_driven_direction_deg)
        deep = self.speed * (1 + z / depth).clip(0) ** (0 if self.is_uniform else 1 / 7)
        shallow = self.wind_driven * (1 + z / self.wind_driven_depth).clip(0)
        axes = [(np.cos(x), np.sin(x), 0) for x in np.radians(angles)]
        return np.column_stack([deep, shallow]) @ axes


class CurrentSettings(PluginSettings):
    speed: Annotated[ByWind, within(0, 6)] = Field(
        0.0, description="m/s at the surface, of the sub-surface part; or a mapping from wind speed"
    )
    direction_deg: Direction | None = Field(
        None, description="in which it runs: 0 is along +x, 90 toward +y; by default the waves'"
    )
    profile: Literal["power-law", "uniform"] = Field(
        "power-law", description="the power is 1/7, of the height above the seabed"
    )
    wind_driven: Annotated[ByWind, within(0, 6)] = Field(
        0.0,
        description="m/s at the surface, of the near-surface part; or a mapping from wind speed",
    )
    wind_driven_direction_deg: Direction | None = Field(
        None, description="by default the mean wind's"
    )
    wind_driven_depth: float = Field(
        20.0, ge=0.1, le=1000, description="m at which that part has fallen linearly to zero"
    )

    @model_validator(mode="before")
    @classmethod
    def _speed_alone(cls, given: object) -> object:
        if given == "none":
            return {"speed": 0}
        return {"speed": given} if isinstance(given, int | float) else given

    @model_validator(mode="after")
    def _check_parts(self) -> "CurrentSettings":
        given = self.model_fields_set
        for key in sorted(given):
            speed = "wind_driven" if key.startswith("wind_driven") else "speed"
            if speed not in given:
                raise ValueError(f"'{key}' has no effect without '{speed}'. Add that.")
        return self

    def at(self, wind_speed: float, wind_deg: float, waves_deg: float) -> Current:
        """The angles are those in which wind and waves run."""
        deep, shallow = self.direction_deg, self.wind_driven_direction_deg
        return Current(
            float(at_wind(self.speed, wind_speed)),
            wrap_deg(waves_deg if deep is None else deep),
            self.profile == "uniform",
            float(at_wind(self.wind_driven, wind_speed)),
            wrap_deg(wind_deg if shallow is None else shallow),
            self.wind_driven_depth,
        )
