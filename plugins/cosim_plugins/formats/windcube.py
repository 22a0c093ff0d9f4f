"""The files of Vaisala's WindCube profilers. Their Z-wind is positive downward."""

import re
from typing import Any, ClassVar

from cosim.api import RecordFile, RecordFormat
from cosim_plugins.formats.header import has, present, zone

SPEED = "{height}m Wind Speed (m/s)"


class _WindCube(RecordFormat):
    device: ClassVar[Any] = {"conical": {"detection": "signed"}}
    time: ClassVar[str]

    @classmethod
    def recognises(cls, file: RecordFile) -> bool:
        return has(file.heading(cls.time), SPEED)

    def _mapping(self, fixed: dict[str, Any], **optional: str) -> dict[str, Any]:
        winds = {"speed": SPEED, "direction": "{height}m Wind Direction (°)", "rain": None}
        winds |= present(
            self.setup.heading(self.time), vertical="{height}m Z-wind (m/s)", **optional
        )
        winds |= fixed | {"vertical_positive": "down"}
        return {"time": self.time, "winds": winds} | zone(self.setup, "timezone")


class WindCubeScans(_WindCube):
    """A WindCube's `.rtd`: the wind that it works out anew with each beam."""

    time = "Timestamp"

    def mapping(self) -> dict[str, Any]:
        stated = re.search(r"(?im)^\W*CNRThreshold=\W*?(-?\d+)", "\n".join(self.setup.lines))
        least = {"least_cnr_db": float(stated[1])} if stated else {}
        return self._mapping({"interval": 0} | least, cnr="{height}m CNR (dB)")


class WindCubeAverages(_WindCube):
    """A WindCube's `.sta`: averages over one or ten minutes, stamped at their ends."""

    time = "Timestamp (end of interval)"

    def mapping(self) -> dict[str, Any]:
        return self._mapping(
            {"stamp": "end"},
            deviation="{height}m Wind Speed Dispersion (m/s)",
            availability="{height}m Data Availability (%)",
        )
