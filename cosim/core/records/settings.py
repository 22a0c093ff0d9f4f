"""How a case describes a logger's file. The defaults are the columns of IEA Wind Task 52."""

from typing import Literal

from pydantic import Field, PositiveFloat

from cosim.core.errors import InputError
from cosim.core.records.wind_settings import WindColumns
from cosim.core.settings import PluginSettings

Three = tuple[str, str, str]


class MotionColumns(PluginSettings):
    """A motion record needs `angles` or `quaternion`, and `velocity` or `position`."""

    time: str = Field("time", description="the column of seconds or dates")
    position: Three = Field(("positionX", "positionY", "positionZ"), description="m")
    velocity: Three = Field(("velocityX", "velocityY", "velocityZ"), description="m/s")
    acceleration: Three = Field(
        ("accelerationX", "accelerationY", "accelerationZ"), description="m/s², without gravity"
    )
    angles: Three = Field(("rollDeg", "pitchDeg", "yawDeg"), description="turned yaw first")
    quaternion: tuple[str, str, str, str] = Field(
        ("quaternionW", "quaternionX", "quaternionY", "quaternionZ"),
        description="scalar first, from the sensor's axes to the earth's",
    )
    rates: Three = Field(
        ("rateXDegS", "rateYDegS", "rateZDegS"), description="about the sensor's own axes"
    )
    angle_unit: Literal["deg", "rad"] = Field("deg", description="of `angles` and `rates`")
    axes: Literal["z-up", "ned"] = Field(
        "z-up", description="`ned` is north-east-down, with a body's forward-right-down"
    )
    bearing_deg: float = Field(0.0, description="for `ned`: the compass bearing of x")
    rest_height: float | None = Field(
        None,
        description="m that the record gives at rest; by default 0, or the sensor's own height",
    )
    time_shift: float = Field(0.0, description="s to add to its times")
    missing: tuple[float, ...] = Field((), description="further codes that mean no data")
    day_first: bool | None = Field(None, description="by default as for the lidar's record")


class RecordSettings(PluginSettings):
    time: str = Field("time", description="the column of seconds or dates")
    beam: str = Field("beamID", description="not needed for a single beam")
    first_beam: int = Field(1, description="the number that the logger gives the first beam")
    speed: str | tuple[str, ...] = Field(
        "lineOfSightWindSpeed{gate}",
        description="one column a gate, or a pattern with {gate} from 1",
    )
    valid: str | tuple[str, ...] | None = Field(
        "isValid{gate}", description="likewise, holding 1 or true; null if there are none"
    )
    speed_factor: float = Field(
        1.0, description="to m/s toward the lidar; −1 for a logger of the other sign"
    )
    max_speed: PositiveFloat = Field(80.0, description="m/s; anything faster is an error code")
    missing: tuple[float, ...] = Field((), description="further codes that mean no data")
    day_first: bool | None = Field(None, description="for dates such as 01/02/2026")
    motion: MotionColumns = MotionColumns()
    winds: WindColumns = WindColumns()

    def columns(self, key: str, gates: int) -> list[str]:
        """The names of the `speed` or `valid` columns. One `valid` column may serve every gate."""
        given = getattr(self, key)
        if given is None:
            return []
        names = (
            [given.replace("{gate}", str(n + 1)) for n in range(gates)]
            if isinstance(given, str)
            else list(given)
        )
        if len(names) != gates or (key == "speed" and len(set(names)) < gates):
            raise InputError(f"'record.{key}' must name a column for each of the {gates} gates.")
        return names
