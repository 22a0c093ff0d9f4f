"""What a record has turned out to hold, in words."""

import numpy as np

from cosim.contract.reconstruction import Columns
from cosim.core.arrays import Array
from cosim.core.records.record import Record
from cosim.core.records.settings import RecordSettings
from cosim.physics.lidar import Lidar
from cosim.workflows.replay.lidar_record import LidarRecord
from cosim.workflows.replay.wind_record import WindRecord


def _listed(values: Array | list[float], unit: str) -> str:
    return f"{', '.join(f'{x:g}' for x in np.round(values, 1))} {unit}"


class Findings:
    def __init__(self, record: Record[RecordSettings], lidar: Lidar) -> None:
        self.record, self.lidar = record, lidar
        self.used, self.given = np.zeros((2, lidar.gates))

    def add(self, used: np.ndarray, given: np.ndarray | int) -> None:
        """For each gate, the samples that reached the processor, and those in the record."""
        self.used += used
        self.given += given

    def add_winds(self, winds: Columns) -> None:
        gate, share = winds["gate"] - 1, np.nan_to_num(winds.get("availability", 1.0), nan=1.0)
        used = np.bincount(gate, np.isfinite(winds["HWS"]) * share, self.lidar.gates)
        self.add(used, np.bincount(gate, minlength=self.lidar.gates))

    def summary(self, reader: LidarRecord | WindRecord, motion: str | None) -> dict[str, str]:
        found, lidar = self.record.found(), self.lidar
        given = self.given
        if isinstance(reader, WindRecord):
            found["rows"] = "single scans"
            if averaging := reader.averaging:
                found["rows"] = (
                    f"averages over {averaging.interval:g} s, stamped at the {averaging.stamp}"
                )
                first, last = np.subtract(self.record.span, averaging.lag)
                found["period"] = self.record.shown(first, last + averaging.interval)
            found["heights"] = _listed(reader.heights, "m")
        else:
            found["rows"] = f"shots of {lidar.beams} beams, one every {lidar.shot_interval:g} s"
            if lidar.directions[:, 0].max() < 0:
                found["gates"] = _listed(reader.distances, "m")
            else:
                found["heights"] = _listed(lidar.gate_positions[0, :, 2], "m")
                given = given / (lidar.gates if self.used.sum() <= given[0] else 1)  # in turns
        found["availability"] = _listed(100 * self.used / np.maximum(given, 1), "% of the rows")
        if reader.bearings.columns:
            found["vane and compass"] = ", ".join(reader.bearings.columns)
        return found | ({"motion": motion} if motion else {})
