"""Ten-minute winds from each beam's mean, as instruments give them (Matavar 2024, §5.2.1)."""

import math
from typing import NamedTuple

import numpy as np
from pydantic import Field

from cosim.api import Array, Block, Columns, PluginSettings, Tables
from cosim_plugins.statistics.block_geometry import FEWEST_SCANS, Beams, NacelleReconstruction

FULL_SCAN = 0.8
"""The share of a scan's beams that must be valid for it to count toward the turbulence."""


class _Level(NamedTuple):
    """The mean wind that some of the beams see."""

    along: float
    across: float
    """NaN where those beams cannot show it."""
    height: float

    @property
    def speed(self) -> float:
        return self.along if math.isnan(self.across) else math.hypot(self.along, self.across)


class _Gate:
    """Each beam's means in one gate. They are NaN for a beam with too few samples."""

    def __init__(self, beams: Beams, gate: int, count: int) -> None:
        self.valid = valid = beams.shots.valid[:, gate]
        self.beam, self.speeds = beams.shots.beam[valid], beams.shots.speeds[valid, gate]
        samples = np.bincount(self.beam, minlength=count)
        self.samples = np.where(samples < FEWEST_SCANS, np.nan, samples)
        self.means, self.heights = self._mean(self.speeds), self._mean(beams.heights[valid, gate])
        self.along, self.across = self._mean(beams.along[valid]), self._mean(beams.across[valid])
        self.deviations = self.speeds - self.means[self.beam]

    def _mean(self, values: Array) -> Array:
        return np.bincount(self.beam, values, len(self.samples)) / self.samples

    @property
    def intensities(self) -> Array:
        spread = np.sqrt(self._mean(self.deviations**2))
        return 100 * spread / np.where(self.means == 0, np.nan, np.abs(self.means))

    def level(self, chosen: np.ndarray) -> _Level:
        speeds, slants = (each[chosen] / self.along[chosen] for each in (self.means, self.across))
        if not chosen.any() or np.isnan(speeds).any():
            return _Level(math.nan, math.nan, math.nan)
        height = float(self.heights[chosen].mean())
        if np.ptp(slants) < 0.05:
            return _Level(float(speeds.mean()), math.nan, height)
        across, along = np.polyfit(slants, speeds, 1)
        return _Level(along, across, height)


def _shear(upper: _Level, lower: _Level) -> float:
    if not (upper.speed > 0 and lower.speed > 0 and upper.height > lower.height > 0):
        return math.nan
    return math.log(upper.speed / lower.speed) / math.log(upper.height / lower.height)


class _BeamMeans(NacelleReconstruction):
    def _row(self, beams: Beams, gate: _Gate) -> dict[str, float]:
        """From the upper and the lower beams, as in eqs. 5.2-5.4."""
        rise = self.lidar.directions[:, 2]
        upper, lower = gate.level(rise > 1e-3), gate.level(rise < -1e-3)
        whole, shear = gate.level(np.ones(len(rise), bool)), _shear(upper, lower)
        at_hub = upper.speed * (self.hub_height / upper.height) ** shear
        two_levels = rise.max() > 1e-3 and rise.min() < -1e-3
        along, across = upper.along + lower.along, upper.across + lower.across
        if math.isnan(across):  # one line through all beams would take some shear for direction
            along, across = whole.along, whole.across
        return {
            "height": self.hub_height if two_levels else whole.height,
            "HWS": at_hub if two_levels else whole.speed,
            "WD": beams.direction(along, across),
            "TI": float(gate.intensities.mean()),
            "Shear": shear,
            "height_upper": upper.height,
            "HWS_upper": upper.speed,
            "height_lower": lower.height,
            "HWS_lower": lower.speed,
        }

    def tabulate(self, block: Block, beams: Beams) -> Tables:
        count, gates = self.lidar.beams, range(self.lidar.gates)
        rows = [self._row(beams, _Gate(beams, gate, count)) for gate in gates]
        columns: Columns = {"gate": np.array(gates) + 1}
        columns |= {name: np.array([row[name] for row in rows]) for name in rows[0]}
        return Tables({}, columns | {"availability": self.availability(block, beams.shots.valid)})


class Uncorrected(_BeamMeans):
    """Ten-minute statistics for each gate, as if the lidar stood still (Matavar 2024, eq. 5.1).

    `axial_speed` is the mean over the beams of the wind along the lidar's axis, and the turbulence
    is that of each scan's. `HWS` adds the wind across the axis, where the beams show it.
    """

    def _row(self, beams: Beams, gate: _Gate) -> dict[str, float]:
        row, speed = super()._row(beams, gate), float(np.mean(gate.means / gate.along))
        slope = 0.0 if math.isnan(row["WD"]) else math.tan(math.radians(row["WD"]))
        speed /= 1 + slope * float(np.mean(gate.across / gate.along))  # unless the beams pair off
        time, beam = beams.shots.time[gate.valid], gate.beam
        begun = time - beam * self.lidar.shot_interval
        scan = np.cumsum(np.diff(begun, prepend=begun[:1]) > self.lidar.scan_time / 2)
        counts, sums = np.bincount(scan), np.bincount(scan, gate.deviations / gate.along[beam])
        full = counts >= FULL_SCAN * self.lidar.beams
        spread = np.std(sums[full] / counts[full]) if full.sum() >= FEWEST_SCANS else math.nan
        height = float(gate.heights.mean())
        return row | {
            "height": height,
            "HWS": speed * math.hypot(1, slope),
            "TI": 100 * spread / abs(speed or math.nan),
            "axial_speed": speed,
        }

    def __call__(self, block: Block) -> Tables:
        return self.tabulate(block, self.at_rest(block))


class OrientationCorrected(_BeamMeans):
    """Ten-minute statistics for each gate, with each beam's mean direction and height.

    The upper and the lower beams each give a speed (Matavar 2024, eqs. 5.2-5.4), and the power
    law through the two gives that at the hub. The turbulence is the mean of each beam's.
    """

    corrects = "motion"
    serves_fixed = True

    class Settings(PluginSettings):
        velocity: bool = Field(True, description="subtract the lidar's velocity along the beam")

    def __call__(self, block: Block) -> Tables:
        return self.tabulate(block, self.as_moved(block, self.settings.velocity))
