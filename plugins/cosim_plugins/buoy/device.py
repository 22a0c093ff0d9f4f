"""An upward, conically scanning, continuous-wave lidar (Salcedo Bosch 2023, §2.1 and §8.2)."""

import math
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field, field_validator

from cosim.api import Cone, InputError, Lidar, LidarDevice, PluginSettings, Schedule
from cosim_plugins.devices.range_weighting import Weighting


class Conical(LidarDevice):
    """Looks up from a buoy, and scans its heights in turn. The defaults are like a ZX 300's."""

    default_processor = "vad"

    class Settings(PluginSettings):
        heights: tuple[Annotated[float, Field(gt=0, le=1000)], ...] = Field(
            (100.0,), min_length=1, max_length=20, description="m above the still water line"
        )
        mounting: tuple[float, float, float] = Field(
            (0.0, 0.0, 2.0), description="m from the buoy's origin, on the still water line"
        )
        half_angle_deg: float = Field(30.0, ge=5, le=60, description="of the cone")
        beams: int = Field(50, ge=8, le=360, description="in a turn")
        turn_time: float = Field(1.0, ge=0.4, le=10, description="s, of the prism")
        clockwise: bool = Field(True, description="as seen from above")
        detection: Literal["homodyne", "signed"] = Field(
            "homodyne", description="a homodyne lidar cannot tell a speed's sign"
        )
        start_azimuth_deg: float | None = Field(
            None, description="of the first scan, from x as the prism turns; by default random"
        )
        lag: float = Field(0.04, ge=0, le=600, description="s from a scan's end to the next")
        lag_jitter: float = Field(0.04, ge=0, le=60, description="s; up to this much is added")
        pause: float = Field(0.3, ge=0, le=600, description="s more, after every `pause_every`")
        pause_every: int = Field(15, ge=1, description="scans")
        wander_deg: float = Field(
            0.3, ge=0, le=3, description="by which the prism strays from its rate, r.m.s. a scan"
        )
        weighting: Weighting = Field(
            Weighting(shape="lorentzian", width=15.4, focus=115.5), description="of each focus"
        )
        noise: float = Field(0.05, ge=0, le=10, description="m/s, white, on each beam's speed")

        @field_validator("heights")
        @classmethod
        def _distinct(cls, heights: tuple[float, ...]) -> tuple[float, ...]:
            if len(set(heights)) < len(heights):
                raise ValueError("list each height once, in the order in which they are scanned.")
            return heights

    @classmethod
    def traits(cls, settings: Any) -> dict[str, Any]:
        return {"cone": settings.model_dump(include={"half_angle_deg", "turn_time"})}

    def prepare(self) -> None:
        settings = self.settings
        if self.setup is not None:
            raise InputError(
                "this lidar looks up from a buoy. Remove 'turbine', and use 'engine: platform'."
            )
        if min(settings.heights) < settings.mounting[2] + 1:
            raise InputError("a height is not above the lidar. Raise it, or lower 'mounting'.")
        self.cone = Cone(
            math.radians(settings.half_angle_deg),
            settings.beams,
            settings.turn_time,
            -1 if settings.clockwise else 1,
        )

    def _schedule(self, random: np.random.Generator, duration: float) -> Schedule:
        """The prism turns on through every lag, so each scan starts at another azimuth."""
        settings, cone = self.settings, self.cone
        # A stream for each, so that a longer run begins as a shorter one does.
        aim, jitter, wander = random.spawn(3)
        scans = np.arange(math.ceil(duration / (cone.turn_time + settings.lag)) + 2)
        lags = settings.lag + settings.lag_jitter * jitter.random(len(scans))
        lags += settings.pause * ((scans + 1) % settings.pause_every == 0)
        skipped = np.rint(lags / cone.step).astype(int)
        slips = wander.normal(0, settings.wander_deg / 360 * cone.turn_time, len(scans))
        slips = slips.clip(-0.45 * cone.step, 0.45 * cone.step)
        first = np.cumsum(skipped + cone.beams) - skipped - cone.beams
        shots = first[:, None] + np.arange(cone.beams)
        times = (shots * cone.step + (np.cumsum(slips) - slips)[:, None]).ravel()
        start = settings.start_azimuth_deg
        turned = round((aim.uniform(0, 360) if start is None else start) / 360 * cone.beams)
        gates = np.repeat(scans % len(settings.heights), cone.beams)
        due = times <= duration
        return Schedule(times[due], (shots.ravel()[due] + turned) % cone.beams, gates[due])

    def __call__(self) -> Lidar:
        settings, cone = self.settings, self.cone
        azimuth = cone.rate * cone.step * np.arange(cone.beams)
        sine, cosine = math.sin(cone.half_angle), math.cos(cone.half_angle)
        ranges = (np.array(settings.heights) - settings.mounting[2]) / cosine
        offsets, weights = settings.weighting.probe(ranges)
        return Lidar(
            np.array(settings.mounting),
            np.column_stack([sine * np.cos(azimuth), sine * np.sin(azimuth), 0 * azimuth + cosine]),
            np.tile(ranges, (cone.beams, 1)),
            cone.step,
            offsets,
            weights,
            noise=settings.noise,
            homodyne=settings.detection == "homodyne",
            schedule=self._schedule,
        )


def cone_of(lidar: Lidar) -> Cone:
    """The scan of any lidar that sweeps an upright cone evenly."""
    level, upward = lidar.directions[:, 0] + 1j * lidar.directions[:, 1], lidar.directions[:, 2]
    turns = np.angle(np.roll(level, -1) * level.conj()) * lidar.beams / math.tau
    sense = 1 if turns[0] > 0 else -1
    if (
        lidar.beams < 8
        or upward.min() <= 0
        or np.ptp(upward) > 1e-6
        or not np.allclose(turns, sense)
    ):
        raise InputError("this needs a lidar that scans an upright cone. Use the device 'conical'.")
    return Cone(math.acos(upward[0]), lidar.beams, lidar.scan_time, sense)
