"""The files of Movelaser's Molas B300 profiler, whose columns are named in Chinese."""

from typing import Any, ClassVar

from cosim.api import RecordFile, RecordFormat
from cosim_plugins.formats.header import has, present, zone

TIME, SPEED = "时间戳", "{height}m水平风速(m/s)"


class Molas(RecordFormat):
    """Molas B300: averages that are stamped at their starts, with date and time in two columns."""

    device: ClassVar[Any] = {"conical": {"detection": "signed"}}

    @classmethod
    def recognises(cls, file: RecordFile) -> bool:
        return has(file.heading(TIME), SPEED)

    def mapping(self) -> dict[str, Any]:
        winds = {"speed": SPEED, "direction": "{height}m水平风向(°)", "rain": None}
        winds |= present(
            self.setup.heading(TIME),
            vertical="{height}mz方向风速(m/s)",
            deviation="{height}m偏差(m/s)",
            availability="{height}m数据可靠性(%)",
        )
        winds |= {"stamp": "start"} if winds["deviation"] else {}
        return {"time": TIME, "winds": winds} | zone(self.setup, "timezone")
