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
from cosim_plugins.buoy.averages import mean_of, pooled
from cosim_plugins.buoy.device import cone_of
from cosim_plugins.buoy.scans import (
    Scans,
    against,
    along_axis,
    direction_of,
    heading_of,
    level_wind,
    sweeps_of,
    turned,
    usable,
)

PERIOD = 600.0
TILT_STEP = 0.1
LEAST_ROCKING = math.radians(0.2)
CALM = 2.5
"""m/s"""
SPARSE = 0.75
ACROSS = math.cos(math.radians(75))
"""A vane that is more nearly across the wind than this does not tell which way it blows."""
RECENT = 3600.0
"""s within which a direction that turns about has more likely been reversed by the lidar."""
FLAGS = {
    "sparse": f"under {SPARSE:.0%} of the scans could be used",
    "calm": f"the mean wind is under {CALM} m/s",
    "unsynchronised": "the recorded motion does not show in the wind; check the motion's axes, "
    "the device's 'turn_time' and 'clockwise', and the processor's 'offset_search'",
    "axes": "the wind fits the motion better with an angle's or a velocity's sign turned, or with "
    "angles in radians; check the motion's 'axes' and 'angle_unit'",
    "rounded": "the scans' times are rounded to seconds; give them to 0.01 s or better",
    "jitter": "the scans' times are rounded or uneven, which leaves some of the motion in; give "
    "them to 0.01 s or better",
    "reversed": "the motion shows that the wind blows the other way than the vane or the lidar "
    "said, so it was turned by 180°; check 'record.vane', or the processor's 'vane_deg'",
    "ambiguous": "the direction may be 180° off, as the vane lies across it or it has turned "
    "about; name a wind vane as 'record.vane', or set the processor's 'vane_deg'",
    "inexact": "the TI is over 0.2 points from that which is left once the motion is taken out "
    "scan by scan; 'dual-ukf' does that",
    "no-deviation": "the averages come without the speed's deviation, so there is no TI; name that "
    "column as 'record.winds.deviation'",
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
    sided: bool = False
    """True if the motion has shown which way the wind blows."""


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
            "see; 180 is along x. A record's own vane goes before it",
        )
        period_level_db: float = Field(
            8.0, gt=0, le=40, description="L of the L-dB wave period, which depends on the hull"
        )

    def prepare(self) -> None:
        self.lidar = lidar = self.setup.lidar
        self.cone = cone_of(lidar)
        self.heights = lidar.gate_positions[0, :, 2].round(6)
        self.doubts: set[int] = set()
        """The gates whose direction in this block may be 180° off."""
        self.directions: dict[int, tuple[float, complex]] = {}
        """For each gate, the time and the wind of the last block that raised no such doubt."""
        self.flagged: Counter[str] = Counter()
        self.settling = False

    def twin(self) -> Reconstruction:
        return Vad(Vad.Settings(vane_deg=self.settings.vane_deg), self.setup)

    def heading(self, block: Block, time: Array) -> Array:
        """In the middle of scans that begin at `time`. With neither motion nor compass, zero."""
        middle, bearings = time + self.cone.turn_time / 2, block.motion.bearings
        if len(block.motion.time) and len(time):
            pose, known = block.motion.at(middle)
            return np.where(known, heading_of(pose.rotation), np.nan)
        if bearings is None or not (read := np.isfinite(bearings.compass)).any():
            return np.zeros(len(time))
        compass = np.unwrap(np.radians(bearings.compass[read]))
        return -np.interp(middle, bearings.time[read], compass)

    def _rough_heading(self, block: Block, scans: Scans) -> Any:
        """That of the nearest sample, so that it outlives the motion's gaps."""
        if not (scans.relative and len(stamps := block.motion.time)):
            return self.heading(block, scans.time) if scans.relative else 0.0
        nearby = np.searchsorted(stamps, scans.time).clip(max=len(stamps) - 1)
        return heading_of(block.motion.sampled().rotation[nearby])

    def _recorded_vane(self, block: Block) -> complex | None:
        bearings = block.motion.bearings
        if bearings is None or not np.isfinite(bearings.vane).any():
            return None
        return complex(np.exp(1j * np.angle(np.nansum(level_wind(1, bearings.vane)))))

    def _one_way(self, block: Block, scans: Scans) -> Scans:
        """Settles which way a homodyne lidar's winds blow, for the block as a whole.

        Its own reports stand unless a recorded vane is against them.
        """
        level = scans.level * np.exp(1j * self._rough_heading(block, scans))
        if not self.lidar.homodyne or not (np.abs(level) > 0).any():
            return scans
        vane, reports = self._recorded_vane(block), block.winds is not None
        if vane is None and not reports:
            vane = complex(level_wind(1, self.settings.vane_deg))
        wind = along_axis(level, vane or complex(np.nansum(level)))
        when, before = self.directions.get(scans.gate, (-math.inf, wind))
        if vane is not None:
            doubtful = (wind * vane.conjugate()).real < ACROSS
        else:
            doubtful = block.start - when <= RECENT and bool(against(wind, before))
        if doubtful:
            self.doubts.add(scans.gate)
        elif np.nanmean(np.abs(level)) > CALM:
            self.directions[scans.gate] = block.start, wind
        if vane is not None and reports and doubtful:
            wind = along_axis(level, complex(np.nansum(level)))
        if not reports:
            return scans.reversed((level / wind).real < 0)
        # A light wind may truly come from all sides.
        steady = abs(np.nansum(level**2)) > np.nansum(np.abs(level) ** 2) / 2
        return scans.reversed(against(level, wind) & steady)

    def _vad(self, gate: int, sweeps: fitting.Sweeps) -> Scans:
        (enough, fitted), wind = usable(sweeps), np.full((len(sweeps.time), 3), np.nan)
        if enough.any():
            wind[enough] = fitting.vad(fitted, self.lidar.homodyne)
        first = sweeps.directions[:, 0]
        return Scans(gate, sweeps.time[:, 0], wind, True, np.arctan2(first[:, 1], first[:, 0]))

    def _reported(self, block: Block) -> list[Scans]:
        self.doubts = set()
        if block.winds is None:
            assert block.shots is not None
            self.sweeps = sweeps_of(block.shots, self.lidar, self.cone)
            reported = [self._vad(gate, each) for gate, each in enumerate(self.sweeps)]
        else:
            winds, relative = block.winds, "WD_lidar" in block.winds
            level = level_wind(winds["HWS"], winds["WD_lidar" if relative else "WD"])
            wind = np.column_stack([level.real, level.imag, winds["VWS"]])
            rows = (winds["gate"] == gate + 1 for gate in range(self.lidar.gates))
            reported = [Scans(n, winds["time"][x], wind[x], relative) for n, x in enumerate(rows)]
        return [self._one_way(block, scans) for scans in reported]

    def northed(self, block: Block, scans: Scans, offset: Any = 0.0) -> Array:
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
        used, raw = int(np.isfinite(speed).sum()), _mean_and_ti(scans.speed)
        mean, intensity = _mean_and_ti(speed, estimate.sigma)
        share = _availability(scans.time, used, block.end - block.start)
        weights: Array = np.ones(len(speed))
        flags = list(estimate.flags)
        if block.winds and "duration" in block.winds:
            own = {name: x[block.winds["gate"] == place["gate"]] for name, x in block.winds.items()}
            weights, mean, intensity, share, used = pooled(own, block.end - block.start)
            raw, winds = (mean, intensity), {}
            flags += ["no-deviation"] * bool(mean > 0 and math.isnan(intensity))
        flags += ["sparse"] * bool(share < SPARSE and (np.isfinite(speed).any() or not flags))
        flags += ["calm"] * bool(raw[0] < CALM)
        if scans.gate in self.doubts and not (raw[0] < CALM or estimate.sided):
            flags.append("ambiguous")
        self.flagged.update(flags)
        pointing = np.where(np.abs(level) > 0, np.exp(1j * np.angle(level)), np.nan)
        return winds, place | {
            "HWS": mean,
            "WD": direction_of(mean_of(pointing, weights)),
            "VWS": mean_of(vertical, weights),
            "TI": intensity,
            "raw_HWS": raw[0],
            "raw_TI": raw[1],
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
            shares = np.array([row["availability"] for row in rows])
            # A height that has few of its scans tends to have noise among them.
            known = (means > 0) & (shares >= SPARSE * shares.max())
            logs = np.log(self.heights[known]), np.log(means[known])
            more["Shear"] = np.polyfit(*logs, 1)[0] if known.sum() > 1 else math.nan
        rows = tuple(row | more for row in rows)
        scans = {name: np.concatenate([each[name] for each in winds]) for name in winds[0]}
        order = np.argsort(scans.get("time", []), kind="stable")
        return Tables(
            {name: values[order] for name, values in scans.items()},
            {name: np.array([row[name] for row in rows]) for name in rows[0]},
        )

    def warnings(self) -> list[str]:
        return [f"some periods are flagged '{flag}': {FLAGS[flag]}." for flag in self.flagged]


class Vad(BuoyProcessor):
    """The instrument's own velocity-azimuth display, corrected for the buoy's heading alone."""

    reads_winds = True
    reads_averages = True

    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        return [Estimate(self.northed(block, scans)) for scans in reported]
