"""The real-time file of Vaisala's nacelle lidars."""

from typing import Any

from cosim.api import RecordFile, RecordFormat
from cosim_plugins.formats.header import present

_COLUMNS = {"time": "Timestamp", "beam": "LOS index", "distance": "Distance", "speed": "RWS"}


class WindIris(RecordFormat):
    """Wind Iris and WindCube Nacelle: a row for each distance of each shot."""

    device = "wind-iris"

    @classmethod
    def recognises(cls, file: RecordFile) -> bool:
        return bool(file.heading(*_COLUMNS.values()))

    def mapping(self) -> dict[str, Any]:
        optional = present(self.setup.heading(*_COLUMNS.values()), valid="RWS Status", cnr="CNR")
        return _COLUMNS | optional | {"first_beam": 0, "missing": [9999]}
