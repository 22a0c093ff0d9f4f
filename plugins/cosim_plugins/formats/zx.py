"""The CSV files of ZX Lidars' profilers, formerly ZephIR."""

from typing import Any

from cosim.api import RecordFile, RecordFormat
from cosim_plugins.formats.header import has, present, zone

TIME, SPEED = "Time and Date", "Horizontal Wind Speed (m/s) at {height}m"
CODES = list(range(9990, 10000))


class Zx(RecordFormat):
    """ZephIR 300 and ZX 300: scans, or averages that are stamped at their starts."""

    device = "conical"
    day_first = True

    @classmethod
    def recognises(cls, file: RecordFile) -> bool:
        return has(file.heading(TIME), SPEED)

    def mapping(self) -> dict[str, Any]:
        names = self.setup.heading(TIME)
        winds = {"speed": SPEED, "direction": "Wind Direction (deg) at {height}m"}
        winds |= present(
            names,
            vertical="Vertical Wind Speed (m/s) at {height}m",
            deviation="Horizontal Wind Speed Std. Dev. (m/s) at {height}m",
            scans="Packets in Average at {height}m",
            rain="Raining",
        )
        averaged = winds["deviation"] or winds["scans"]
        kind = {"stamp": "start"} if averaged else {"interval": 0}
        keys: dict[str, Any] = {"time": TIME, "missing": CODES, "winds": winds | kind}
        keys |= present(names, vane="Met Wind Direction (deg)") | {"vane_from": "north"}
        return keys | zone(self.setup, "Time sync")
