"""What a case says of the parts' strength: S-N curves, and how cycles are counted."""

from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, PositiveFloat, model_validator

from cosim.core.arrays import Array
from cosim.core.settings import PluginSettings

Counting = Literal["astm", "pcrunch"]
Factor = Annotated[float, Field(ge=1, le=5)]
_Slope = Annotated[float, Field(ge=1, le=30)]
_Cycles = Annotated[float, Field(ge=1, le=1e15)]


class SNCurve(PluginSettings):
    """The cycles to failure at each stress range, as one or two straight lines on log scales."""

    range: PositiveFloat = Field(description="the stress range that fails after `cycles`")
    cycles: _Cycles = Field(2e6, description="at or before the knee")
    slope: _Slope = Field(description="the Wöhler exponent, up to the knee")
    knee_cycles: _Cycles | None = Field(None, description="where the slope changes")
    slope_after_knee: _Slope | None = Field(None, description="by default 2·`slope` − 1")
    cutoff_cycles: _Cycles | None = Field(None, description="smaller ranges do no damage")
    stress_per_load: PositiveFloat = Field(
        1.0, description="in the unit of `range`, for one unit of the channel"
    )
    material_factor: Factor | None = Field(None, description="by default that of `statistics`")
    consequence_factor: Factor | None = Field(None, description="by default that of `statistics`")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.slope_after_knee and not self.knee_cycles:
            raise ValueError("slope_after_knee needs knee_cycles. Add that key.")
        points = [x for x in (self.cycles, self.knee_cycles, self.cutoff_cycles) if x]
        if points != sorted(points):
            raise ValueError("cycles, knee_cycles and cutoff_cycles must rise in that order.")
        return self

    def damage(self, load_ranges: Array) -> Array:
        """Of one cycle of each, by Palmgren and Miner's rule."""
        each = (load_ranges * self.stress_per_load / self.range) ** self.slope / self.cycles
        if knee := self.knee_cycles:
            bend = (self.slope_after_knee or 2 * self.slope - 1) / self.slope
            each = np.where(each * knee < 1, np.minimum(each * knee, 1) ** bend / knee, each)
        return each * (each * self.cutoff_cycles >= 1) if self.cutoff_cycles else each
