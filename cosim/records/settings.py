"""How a case describes a logger's file. The defaults are the columns of IEA Wind Task 52."""

from pydantic import Field, PositiveFloat

from cosim.errors import InputError
from cosim.settings import PluginSettings

MOTION_COLUMNS = (
    *(f"{name}{axis}" for name in ("position", "velocity") for axis in "XYZ"),
    *("rollDeg", "pitchDeg", "yawDeg"),
)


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
