"""What the buoy's processors share: the instrument's own VAD, and the tables that they give."""

import math
from abc import abstractmethod
from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from pydantic import Field

from cosim.api import Array, Block, PluginSettings, Reconstruction, Tables, wave_period
from cosim_plugins.buoy import fitting
from cosim_plugins.buoy.device import cone_of
from cosim_plugins.buoy.scans import (
    Scans,
    direction_of,
    heading_of,
    level_wind,
    sweeps_of,
    turned,
    unreversed,
    usable,
)

PERIOD = 600.0
TILT_STEP = 0.1
LEAST_ROCKING = math.radians(0.2)
CALM = 2.5
"""m/s"""
SPARSE = 0.75
FLAGS = {
    "sparse": f"under {SPARSE:.0%} of the scans could be used",
    "calm": f"the mean wind is under {CALM} m/s",
    "unsynchronised": "the recorded motion does not show in the wind; check the motion's axes, "
    "the device's 'turn_time' and 'clockwise', and the processor's 'offset_search'",
    "axes": "the wind fits the motion better with an angle's or a velocity's sign turned, or with "
    "angles in radians; check the motion's 'axes' and 'angle_unit'",
    "rounded": "the scans' times are rounded to seconds; give them to 0.1 s or better",
    "diverged": "the filter lost the wind",
    "negative": "more was subtracted than the wind's variation holds",
}


class Estimate(NamedTuple):
    """A method's answer for one height."""

    wind: Array
    """(scans, 3) in the earth's axes; NaN where there is none."""
    sigma: float | None = None
    """m/s, if the method gives the speed's standard deviation by other means than from `wind`."""
    flags: tuple[str, ...] = ()
    more: Mapping[str, float] = {}
    """Further columns of the statistics."""


def _availability(time: Array, used: int, span: float) -> float:
    """The share of the scans that the lidar's own pace would fit into the span."""
    if len(time) < 2:
        return 0.0
    steps = np.diff(time)
    pace = steps[steps <= 1.9 * np.median(steps)].mean()
    return min(used / max(span // pace, 1), 1.0)


def _mean_and_ti(speed: Array, sigma: float | None = None) -> tuple[float, float]:
    speed = speed[np.isfinite(speed)]
    if len(speed) < 2 or not speed.any():
        return math.nan, math.nan
    return speed.mean(), 100 * (speed.std() if sigma is None else sigma) / speed.mean()


class BuoyProcessor(Reconstruction):
    class Settings(PluginSettings):
        vane_deg: float = Field(
            180.0,
            description="the wind comes from within 90° of this, which a homodyne lidar cannot "
            "see; 180 is along x",
        )
        period_level_db: float = Field(
            8.0, gt=0, le=40, description="L of the L-dB wave period, which depends on the hull"
        )

    def prepare(self) -> None:
        self.lidar = lidar = self.setup.lidar
        self.cone = cone_of(lidar)
        self.heights = lidar.gate_positions[0, :, 2].round(6)
        self.vane = complex(level_wind(1, self.settings.vane_deg)) if lidar.homodyne else None
        self.flagged: Counter[str] = Counter()
        self.settling = False

    def twin(self) -> Reconstruction:
        return Vad(Vad.Settings(vane_deg=self.settings.vane_deg), self.setup)

    def heading(self, block: Block, time: Array) -> Array:
        """In the middle of scans that begin at `time`. Without any motion record, zero."""
        if not len(block.motion.time) or not len(time):
            return np.zeros(len(time))
        pose, known = block.motion.at(time + self.cone.turn_time / 2)
        return np.where(known, heading_of(pose.rotation), np.nan)

    def _vad(self, block: Block, gate: int, sweeps: fitting.Sweeps) -> Scans:
        time, (enough, fitted) = sweeps.time[:, 0], usable(sweeps)
        wind, vane = np.full((len(time), 3), np.nan), self.vane
        if enough.any():
            if self.vane and len(stamps := block.motion.time):
                nearby = np.searchsorted(stamps, time[enough]).clip(max=len(stamps) - 1)
                vane = self.vane * np.exp(-1j * heading_of(block.motion.sampled().rotation[nearby]))
            wind[enough] = fitting.vad(fitted, vane)
        return Scans(gate, time, wind, True)

    def _reported(self, block: Block) -> list[Scans]:
        if block.winds is None:
            assert block.shots is not None
            self.sweeps = sweeps_of(block.shots, self.lidar, self.cone)
            return [self._vad(block, gate, each) for gate, each in enumerate(self.sweeps)]
        winds, relative = block.winds, "WD_lidar" in block.winds
        level = level_wind(winds["HWS"], winds["WD_lidar" if relative else "WD"])
        wind = np.column_stack([level.real, level.imag, winds["VWS"]])
        reported = [
            Scans(gate, winds["time"], wind, relative).select(winds["gate"] == gate + 1)
            for gate in range(self.lidar.gates)
        ]
        return list(map(unreversed, reported)) if self.corrects and self.vane else reported

    def northed(self, block: Block, scans: Scans, offset: float = 0.0) -> Array:
        """The reported wind in the earth's axes; NaN where the heading is not known."""
        heading = self.heading(block, scans.time + offset) if scans.relative else 0.0
        return turned(scans.wind, heading)

    @abstractmethod
    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        """One for each height, with a row for each of its scans."""

    def _describe(self, block: Block, scans: Scans, estimate: Estimate) -> tuple[Any, Any]:
        level = estimate.wind[:, 0] + 1j * estimate.wind[:, 1]
        # With no correction, the speeds need no motion record, and so outlive its gaps.
        speed = np.abs(level) if self.corrects else scans.speed
        vertical = (estimate.wind if self.corrects else scans.wind)[:, 2]
        place = {"gate": scans.gate + 1, "height": self.heights[scans.gate]}
        winds = {
            "time": scans.time,
            **{name: np.full(len(speed), value) for name, value in place.items()},
            "HWS": speed,
            "WD": direction_of(level),
            "VWS": vertical,
        }
        used, pointing = int(np.isfinite(speed).sum()), level[np.abs(level) > 0]
        mean, intensity = _mean_and_ti(speed, estimate.sigma)
        raw_mean, raw_intensity = _mean_and_ti(scans.speed)
        share = _availability(scans.time, used, block.end - block.start)
        flags = list(estimate.flags)
        flags += ["sparse"] * bool(share < SPARSE and (used > 0 or not flags))
        flags += ["calm"] * bool(raw_mean < CALM)
        self.flagged.update(flags)
        rising = vertical[np.isfinite(vertical)]
        return winds, place | {
            "HWS": mean,
            "WD": direction_of(np.mean(pointing / np.abs(pointing))) if len(pointing) else math.nan,
            "VWS": rising.mean() if len(rising) else math.nan,
            "TI": intensity,
            "raw_HWS": raw_mean,
            "raw_TI": raw_intensity,
            "scans": used,
            "availability": share,
            **estimate.more,
            "flag": " ".join(flags),
        }

    def _sea(self, block: Block) -> dict[str, float]:
        time, level = np.arange(block.start, block.end, TILT_STEP), self.settings.period_level_db
        stamps = block.motion.time
        if len(stamps) and len(time) and (known := block.motion.covers(time)).mean() >= SPARSE:
            # The vertical in the buoy's own axes, so that its heading does not matter.
            up = block.motion.sampled().rotation[:, 2]
            own = up[(stamps >= block.start) & (stamps <= block.end)]
            if len(own):
                tilts = known * [np.interp(time, stamps, x) for x in (up - own.mean(axis=0)).T[:2]]
                rocks = tilts.std(axis=1).max() > LEAST_ROCKING
                period = wave_period(tilts[0], tilts[1], TILT_STEP, level) if rocks else math.nan
                tilt = math.degrees(np.arccos(own[:, 2].clip(-1, 1)).mean())
                return {"tilt_deg": tilt, "wave_period": period}
        return {"tilt_deg": math.nan, "wave_period": math.nan}

    def __call__(self, block: Block) -> Tables:
        if self.settling:
            self.flagged.clear()
        # A short block that another follows was a simulation's discarded start.
        self.settling = block.end - block.start < PERIOD - 1e-3
        reported, self.sea = self._reported(block), self._sea(block)
        pairs = zip(reported, self.estimate(block, reported), strict=True)
        winds, rows = zip(*(self._describe(block, *pair) for pair in pairs), strict=True)
        more = dict(self.sea)
        if len(rows) > 1:
            means = np.array([row["HWS"] for row in rows])
            known = means > 0
            logs = np.log(self.heights[known]), np.log(means[known])
            more["Shear"] = np.polyfit(*logs, 1)[0] if known.sum() > 1 else math.nan
        rows = tuple(row | more for row in rows)
        order = np.argsort(np.concatenate([each["time"] for each in winds]), kind="stable")
        return Tables(
            {name: np.concatenate([each[name] for each in winds])[order] for name in winds[0]},
            {name: np.array([row[name] for row in rows]) for name in rows[0]},
        )

    def warnings(self) -> list[str]:
        return [f"some periods are flagged '{flag}': {FLAGS[flag]}." for flag in self.flagged]


class Vad(BuoyProcessor):
    """The instrument's own velocity-azimuth display, corrected for the buoy's heading alone."""

    reads_winds = True

    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        return [Estimate(self.northed(block, scans)) for scans in reported]
