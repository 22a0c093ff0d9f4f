"""How a case describes a record of the winds that a profiling lidar worked out itself."""

from typing import Literal

from pydantic import Field

from cosim.core.settings import PluginSettings


class WindColumns(PluginSettings):
    """A row is one scan. With `{height}` in the names, it holds a scan of every height."""

    speed: str = Field("HWS", description="m/s, horizontal")
    direction: str = Field("WD", description="degrees clockwise, from which the wind comes")
    vertical: str | None = Field(
        "VWS", description="m/s, upward; unless it is named here, it may be absent"
    )
    height: str = Field("height", description="m; not needed for a single height")
    rain: str | None = Field(
        "rain",
        description="0, false or no while dry; unless it is named here, it may be absent",
    )
    direction_from: Literal["north", "lidar"] = Field(
        "north", description="`lidar` counts from its x axis, and takes the heading from the motion"
    )
    direction_offset_deg: float = Field(0.0, description="to add to the direction")
    stagger: float = Field(
        0.0, ge=0, le=30, description="s from one height's scan to the next in the same row"
    )
