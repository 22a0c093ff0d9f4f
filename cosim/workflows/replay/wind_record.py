"""A profiling lidar's own record: speed, direction and vertical speed, a scan at a time."""

import heapq
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from cosim.contract.reconstruction import Columns
from cosim.core.errors import InputError
from cosim.core.records.rows import MOST_LOST, Rows
from cosim.core.records.settings import RecordSettings
from cosim.core.records.table import Table
from cosim.physics.lidar import Lidar

HEIGHT_TOLERANCE = 0.5
"""m"""
_REMEDY = "The case's 'record.winds' section maps the columns."
_LOOKS_LIKE = {"vertical": r"(?i)vertical|vws", "rain": r"(?i)(?<![a-z])rain|precip"}

Scan = tuple[float, int, float, float, float]
"""Time, gate, speed, direction and vertical speed. What was lost is NaN."""


def holds_winds(path: Path, settings: RecordSettings, otherwise: bool) -> bool:
    """Whether a record has winds, as against beams' speeds; `otherwise` if it seems neither."""
    if "winds" in settings.model_fields_set:
        return True
    beams = settings.speed if isinstance(settings.speed, tuple) else [settings.speed]
    for column, answer in (
        ("".join(beams[:1]).replace("{gate}", "1"), False),
        (settings.winds.speed, True),
    ):
        with suppress(InputError):
            Table(path, [column], "").file.close()
            return answer
    return otherwise and "speed" not in settings.model_fields_set


class WindRecord:
    """Iterates over a file's scans in order of time, counting what it drops."""

    def __init__(self, path: Path, settings: RecordSettings, lidar: Lidar) -> None:
        self.path, self.settings, self.names = path, settings, settings.winds
        self.heights: list[float] = lidar.gate_positions[0, :, 2].round(6).tolist()
        self.turn_time = lidar.scan_time
        self.wide = "{height}" in self.names.speed
        needed = self._spelt(self.names.speed) + self._spelt(self.names.direction)
        if lidar.gates > 1 and not self.wide:
            needed.append(self.names.height)
        needed += [x for key in _LOOKS_LIKE if self._named(key) for x in self._spelt(self._of(key))]
        self.rows = rows = Rows(path, settings.time, needed, _REMEDY, settings.day_first)
        try:
            given = [self.names.speed, self.names.direction, *map(self._optional, _LOOKS_LIKE)]
        except InputError:
            rows.table.file.close()
            raise
        self.by_height = not self.wide and self.names.height in rows.table
        spelt = [self._spelt(name) for name in given]
        first = [self.names.height] if self.by_height else []
        rows.columns = list(dict.fromkeys([*first, *(name for each in spelt for name in each)]))
        rows.key = ("a height", math.isfinite) if self.by_height else None
        rows.clash_remedy = " If they are of several heights, name 'record.winds.height'."
        self.places = [
            [rows.columns.index(each[gate]) if each else None for each in spelt]
            for gate in range(len(spelt[0]))
        ]

    def _of(self, key: str) -> str | None:
        return getattr(self.names, key)

    def _named(self, key: str) -> bool:
        return key in self.names.model_fields_set

    def _spelt(self, name: str | None) -> list[str]:
        """The column of each height that a row holds."""
        heights = self.heights if self.wide else self.heights[:1]
        return [name.replace("{height}", f"{height:g}") for height in heights] if name else []

    def _optional(self, key: str) -> str | None:
        """A column that may be absent. One under a similar name is asked about."""
        name, table = self._of(key), self.rows.table
        if self._named(key) or (name and name in table and not (self.wide and key == "vertical")):
            return name
        for other in table.names:
            if re.search(_LOOKS_LIKE[key], other):
                raise InputError(
                    f"{self.path}: is '{other}' the {key} column? Name it as 'record.winds.{key}', "
                    "or set that to null."
                )
        return None

    def _scan(self, time: float, gate: int, values: list[float], places: list[int | None]) -> Scan:
        counts, fastest, codes = self.rows.counts, self.settings.max_speed, self.settings.missing
        speed, direction, vertical, rain = (
            math.nan if place is None or values[place] in codes else values[place]
            for place in places
        )
        if not (0 <= speed <= fastest and -180 <= direction <= 360):
            reason = "scans with NaN or an error code"
        elif places[3] is not None and rain != 0:
            reason = "scans in rain" if 0 < rain < 999 else "scans with an unreadable rain flag"
        else:
            counts["valid scans"] += 1
            direction += self.names.direction_offset_deg
            if places[2] is not None and not abs(vertical) <= fastest:
                counts["scans without a vertical speed"] += 1
                vertical = math.nan
            return time, gate, speed, direction, vertical
        counts[reason] += 1
        return time, gate, math.nan, math.nan, math.nan

    def _scans_in(self, time: float, values: list[float]) -> Iterator[Scan]:
        if not self.by_height:
            for gate, places in enumerate(self.places):
                yield self._scan(time + gate * self.names.stagger, gate, values, places)
            return
        miss, gate = min((abs(x - values[0]), gate) for gate, x in enumerate(self.heights))
        if miss <= HEIGHT_TOLERANCE:
            yield self._scan(time, gate, values, self.places[0])
        else:
            self.rows.counts["rows at other heights"] += 1

    def __iter__(self) -> Iterator[Scan]:
        waiting: list[Scan] = []  # staggered scans may reach past the next row
        latest, hasty = -math.inf, 0
        for time, values in self.rows:
            hasty, latest = hasty + (0 < time - latest < self.turn_time / 4), time
            for scan in self._scans_in(time, values):
                heapq.heappush(waiting, scan)
            while waiting and waiting[0][0] <= time:
                yield heapq.heappop(waiting)
        self._check(hasty)
        yield from sorted(waiting)

    def _check(self, hasty: int) -> None:
        counts = self.rows.counts
        if hasty > max(MOST_LOST * counts["rows"], 2):
            raise InputError(
                f"{self.path}: {hasty} rows follow the one before much sooner than a scan of "
                f"{self.turn_time:g} s takes. Give '{self.settings.time}' as seconds or as dates, "
                "not as a spreadsheet's count of days."
            )
        if counts["rows at other heights"] and not counts["valid scans"]:
            heights = ", ".join(f"{height:g}" for height in self.heights)
            raise InputError(
                f"{self.path}: there is no valid scan at {heights} m. Set the device's 'heights' "
                "to the record's."
            )
        if not counts["valid scans"]:
            found = ", ".join(f"{n} {name}" for name, n in counts.items() if "scans " in name)
            raise InputError(f"{self.path}: no scan is valid ({found}). {_REMEDY}")

    def columns(self, scans: Sequence[Scan]) -> Columns:
        time, gate, speed, direction, vertical = np.transpose(scans)
        name = "WD" if self.names.direction_from == "north" else "WD_lidar"
        columns = {"time": time, "gate": gate.astype(int) + 1, "HWS": speed}
        return columns | {name: direction, "VWS": vertical}
