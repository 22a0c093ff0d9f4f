"""What the REWS processors share about the time that air takes to arrive."""

from typing import Annotated

from pydantic import Field

SLOWEST_WIND = 3.0
"""m/s at which air is taken to travel, at the least."""

Lead = Annotated[
    float | None,
    Field(ge=-10, le=30, description="s before the wind arrives; by default the actuator's lag"),
]
