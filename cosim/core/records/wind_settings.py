"""How a case describes a record of the winds that a profiling lidar worked out itself."""

from typing import Literal

from pydantic import Field, PositiveFloat

from cosim.core.settings import PluginSettings


class WindColumns(PluginSettings):
    """A row is one scan or one average. With `{height}` in the names, it holds every height."""

    speed: str = Field("HWS", description="m/s, horizontal")
    direction: str = Field("WD", description="degrees clockwise, from which the wind comes")
    vertical: str | None = Field(
        "VWS", description="m/s; unless it is named here, it may be absent"
    )
    vertical_positive: Literal["up", "down"] = "up"
    height: str = Field("height", description="m; not needed for a single height")
    rain: str | None = Field(
        "rain",
        description="0, false or no while dry; unless it is named here, it may be absent",
    )
    direction_from: Literal["north", "lidar"] = Field(
        "north",
        description="`lidar` counts from its x axis, and needs a compass or a motion record",
    )
    direction_offset_deg: float = Field(0.0, description="to add to the direction")
    stagger: float = Field(
        0.0, ge=0, le=30, description="s from one height's scan to the next in the same row"
    )
    cnr: str | None = Field(None, description="dB, the carrier-to-noise ratio of each scan")
    least_cnr_db: float = Field(-23.0, description="below which a scan is rejected")
    spike: PositiveFloat | None = Field(
        6.0, description="m/s from its neighbours, beyond which a scan may be rejected as noise"
    )
    deviation: str | None = Field(
        "HWS_std",
        description="m/s, the speed's within an average; unless it is named here, it may be absent",
    )
    availability: str | None = Field(None, description="% of an average's scans that were valid")
    scans: str | None = Field(None, description="the number of scans in an average")
    interval: float | None = Field(
        None, ge=0, le=86400, description="s that a row averages, 0 for scans; by default found"
    )
    stamp: Literal["start", "middle", "end"] | None = Field(
        None, description="where in its interval an average is stamped; by default the start"
    )
