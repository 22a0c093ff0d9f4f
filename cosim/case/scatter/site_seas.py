"""The seas of a scatter diagram at each wind speed, with their shares of that speed's time."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from cosim.case import identity
from cosim.case.scatter.diagram import Diagram, read_diagram
from cosim.case.scatter.rows import rows_of_case, rows_of_file
from cosim.case.scatter.settings import SiteWaves
from cosim.case.statistics import Statistics
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.loop.spec import RunSpec
from cosim.physics.sea.lumping import Seas, lumped, peak_period
from cosim.physics.turbine.model import Turbine

SHEAR = 0.14
"""Of the normal wind over sea in IEC 61400-3."""
WIND_GAP = 0.05
"""By which the diagram's mean wind may differ from the lifetime's without a warning."""


@lru_cache(maxsize=8)
def _read_file(path: Path, signs_of_change: identity.Stamp) -> Diagram:
    return read_diagram(rows_of_file(path), f"{path}: ")


_peak_period = lru_cache(maxsize=10_000)(peak_period)


def _rounded(values: Array, digits: int) -> Array:
    """So that names are short, and the same on every machine."""
    return np.array([float(f"{value:.{digits}g}") for value in values])


def _listed(speeds: Any) -> str:
    return ", ".join(f"{speed:.3g}" for speed in speeds)


class SiteSeas:
    def __init__(self, waves: SiteWaves, turbine: Turbine | None) -> None:
        self.waves, self.turbine, given = waves, turbine, waves.scatter
        assert given
        self.files = [given] if isinstance(given, Path) else []
        self.diagram = diagram = (
            _read_file(given, identity.stamp(given))
            if isinstance(given, Path)
            else read_diagram(rows_of_case(given), "")
        )
        self.angle_key, angles = self._angles()
        heights, periods = diagram.columns["Hs"], diagram.columns.get("Tp")
        if periods is None:
            pairs = zip(heights.tolist(), diagram.columns["Tz"].tolist(), strict=True)
            periods = np.array([_peak_period(*each, waves.peak_shape) for each in pairs])
        self.cells = Seas(heights, periods, angles, diagram.occurrences)
        self.speeds, self.bins = np.unique(self._hub_speeds(), return_inverse=True)
        self.totals = np.bincount(self.bins, diagram.occurrences)
        self.columns = ["sea_height", "sea_period", "sea_share"]
        self.columns += [f"wave_{self.angle_key}"] * bool(self.angle_key)
        self._found: dict[float, Seas] = {}

    def _angles(self) -> tuple[str, Array]:
        """The key of `waves` that the diagram sets, if any, and its value in each cell."""
        waves, columns = self.waves, self.diagram.columns
        found = {key: x for key, x in columns.items() if key.endswith("_deg")}
        bearings = [x for x in (columns.get("wind from"), waves.wind_from_deg) if x is not None]
        if len(bearings) != ("wave from" in columns):
            raise InputError(
                "the waves' compass direction needs one of the wind: a column 'wind direction', or "
                "'waves.wind_from_deg'. For angles from the wind, name the column 'misalignment'."
                if "wave from" in columns
                else "the wind's direction serves only with the waves'. Remove it, or add a column "
                "'wave direction'."
            )
        stated = len(found) + len(bearings) + bool(waves.direction_deg)
        if bearings:  # which run clockwise
            found["misalignment_deg"] = bearings[0] - columns["wave from"]
        if not found:
            return "", np.zeros_like(self.diagram.occurrences)
        if stated + (waves.misalignment_deg is not None) > 1:
            raise InputError(
                "the waves' direction is given twice, in the diagram or beside it. Keep one."
            )
        ((key, angles),) = found.items()
        return key, (180 - (180 - angles.round(2)) % 360).round(2)

    def _hub_speeds(self) -> Array:
        height, speeds = self.waves.wind_height, self.diagram.columns.get("wind")
        if height and (speeds is None or not self.turbine):
            raise InputError(
                "'waves.wind_height' needs a turbine, and wind speeds in the diagram. Remove it."
            )
        if speeds is None:
            return np.zeros_like(self.diagram.occurrences)
        if (name := self.diagram.wind_at_height) and not height:
            raise InputError(
                f"the wind '{name}' may not be the hub's. Give its height as 'waves.wind_height'."
            )
        return (
            speeds * (self.turbine.hub_height / height) ** SHEAR
            if height and self.turbine
            else speeds
        )

    def _mix(self, speed: float) -> Array:
        """Each wind bin's part in that speed: linear between their centres, and level beyond."""
        place = round(float(np.interp(speed, self.speeds, np.arange(len(self.speeds)))), 3)
        return (1 - np.abs(np.arange(len(self.speeds)) - place)).clip(0)

    def at(self, speed: float) -> Seas:
        if speed not in self._found:
            shares = self.cells.share * (self._mix(speed) / self.totals)[self.bins]
            seas = Seas(*(x[shares > 0] for x in self.cells._replace(share=shares))).merged()
            if count := self.waves.seas:
                if count < (angles := len(set(seas.angle))):
                    raise InputError(
                        f"at {speed:g} m/s the waves have {angles} directions, which lumping keeps "
                        f"apart. Raise 'waves.seas' to {angles} or more."
                    )
                seas = lumped(seas, count, self.waves.wohler)
            sizes = _rounded(seas.height.round(4), 4), _rounded(seas.period, 4)
            seas = Seas(*sizes, seas.angle, seas.share).merged()
            self._found[speed] = seas._replace(share=_rounded(seas.share, 6))
        return self._found[speed]

    def count(self, speed: Any) -> int:
        """Where the speed is not yet known, that of the commonest."""
        known = isinstance(speed, int | float) and 0 <= speed < 1e3
        return len(self.at(speed if known else self.speeds[self.totals.argmax()]).share)

    def runs(self, spec: RunSpec) -> Iterator[tuple[RunSpec, dict[str, Any]]]:
        """That run in each sea of its wind speed, with the values of their columns."""
        assert spec.machine.waves
        for height, period, angle, share in np.transpose(self.at(spec.wind_speed)).tolist():
            keys = {"height": height, "period": period}
            keys |= {self.angle_key: angle} if self.angle_key else {}
            machine = replace(spec.machine, waves=spec.machine.waves.model_copy(update=keys))
            columns = {"sea_height": height, "sea_period": period, "sea_share": share}
            # The columns of listed heights and periods would give each sea a life of its own.
            yield (
                replace(spec, machine=machine),
                columns | {"wave_height": None, "wave_period": None},
            )

    def warnings(self, speeds: Sequence[float], statistics: Statistics | None) -> list[str]:
        """`statistics` are given where those speeds make a life."""
        found, own = list(self.diagram.warnings), self.speeds
        if "wind" not in self.diagram.columns:
            return found
        below, above = np.diff(own)[[0, -1]] / 2 if len(own) > 1 else (1.0, 1.0)
        if beyond := [x for x in speeds if not own[0] - below <= x <= own[-1] + above]:
            found.append(
                f"The scatter diagram does not reach {_listed(beyond)} m/s, so the seas of its "
                "nearest wind speed hold there. Extend it."
            )
        if not (statistics and self.turbine):
            return found
        unused = (sum(map(self._mix, speeds)) == 0) & (min(speeds) < own) & (own < max(speeds))
        if unused.any():
            found.append(
                f"The scatter diagram's seas at {_listed(own[unused])} m/s are not run: the wind "
                "speeds beside them stand for their time. Add speeds to count them."
            )
        mean = statistics.annual_mean(self.turbine.turbine_class)
        is_joint = np.ptp(self.totals) > 0.05 * self.totals.max()
        if is_joint and abs((its := np.average(own, weights=self.totals)) / mean - 1) > WIND_GAP:
            found.append(
                f"The scatter diagram has a mean wind of {its:.3g} m/s, but the lifetime goes by "
                f"{mean:.3g} m/s. Set 'statistics.weibull_mean' or 'statistics.wind_hours', and "
                "check 'waves.wind_height'."
            )
        return found
