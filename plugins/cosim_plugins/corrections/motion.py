"""Takes the lidar's own motion out of its line-of-sight speeds."""

import math
from typing import Any

import numpy as np
from pydantic import Field

from cosim.api import (
    Array,
    InputError,
    LidarCorrection,
    Memory,
    PluginSettings,
    compiled_method,
    kernel,
)

HEADING_TIME = 100.0
"""s over which the nacelle's heading is averaged, to stand for the wind's direction."""
LEAST_ALIGNMENT = math.cos(math.radians(20))
"""A nacelle that has turned further from that heading leaves the wind's direction in doubt."""
SETTLING_TIME = 30.0
"""s after which such a turn is taken to have followed the wind."""
SHEAR_TIME = 300.0
"""s over which the shear is learnt."""
LEAST_SPREAD = 0.03
"""The standard deviation of the gates' log heights below which they cannot show the shear."""
LEAST_PROJECTION = 0.15
"""A beam that is more nearly across the wind than this says nothing of its speed."""

_COUNT, _X, _XX, _U, _XU = range(5)
"""Fading sums of log height and log speed."""


@kernel
def _learn_heading(memory: Any, elapsed: float, rotation: Array) -> bool:
    """False while the nacelle points too far from its mean heading."""
    fading, x, y = math.exp(-elapsed / HEADING_TIME), rotation[0, 0], rotation[1, 0]
    east, north = fading * memory.east, fading * memory.north
    if x * east + y * north < LEAST_ALIGNMENT * math.hypot(x, y) * math.hypot(east, north):
        memory.astray += elapsed
        if memory.astray < SETTLING_TIME:
            return False
        east = north = 0.0
    memory.east, memory.north, memory.astray = east + x, north + y, 0.0
    return True


@kernel
def _learn_shear(memory: Any) -> None:
    sums, count = memory.sums, memory.sums[_COUNT]
    spread = sums[_XX] - sums[_X] ** 2 / count
    if count > 0 and spread > count * LEAST_SPREAD**2 / 2:
        memory.shear = min(max((sums[_XU] - sums[_X] * sums[_U] / count) / spread, -0.5), 1.0)


@kernel
def _correct(memory: Any, measurement: Any) -> bool:
    """False if the shot cannot be corrected."""
    pose, beam, speeds, sums = measurement.pose, measurement.beam, measurement.speeds, memory.sums
    elapsed, memory.time = measurement.time - memory.time, measurement.time
    rotation, at_rest, aims = pose.rotation, memory.directions[beam], memory.turns or memory.lifts
    if memory.learns_heading and not _learn_heading(memory, elapsed, rotation) and aims:
        return False
    x = y = z = 0.0
    for k in range(3):
        x += rotation[0, k] * at_rest[k]
        y += rotation[1, k] * at_rest[k]
        z += rotation[2, k] * at_rest[k]
    projection = -(x * memory.east + y * memory.north) / math.hypot(memory.east, memory.north)
    if aims and not projection > min(LEAST_PROJECTION, -at_rest[0] / 2):
        return False
    own = x * pose.velocity[0] + y * pose.velocity[1] + z * pose.velocity[2]
    for index in range(len(sums)):
        sums[index] *= math.exp(-elapsed / SHEAR_TIME)
    for gate in range(len(speeds)):
        if not measurement.valid[gate]:
            continue
        wind = math.log(max((speeds[gate] - own) / projection, 1.0))
        if memory.subtracts:
            speeds[gate] -= own
        if memory.turns:
            speeds[gate] *= -at_rest[0] / projection
        if memory.lifts:
            height = math.log(max(pose.position[2] + memory.ranges[beam, gate] * z, 1.0))
            rise = height - memory.log_heights[beam, gate]
            speeds[gate] *= math.exp(-memory.shear * rise)
            memory.farthest = max(memory.farthest, abs(rise))
            terms = 1.0, height, height * height, wind, height * wind
            for index in range(len(sums)):
                sums[index] += terms[index]
    # Within the first two scans, a gust would pass for shear.
    if memory.learns_shear and memory.shots >= 2 * len(memory.ranges):
        _learn_shear(memory)
    return True


class MotionCorrection(LidarCorrection):
    """Gives the speeds that the lidar would have measured at rest (Matavar 2024, §5.2).

    It takes the wind as level, as following a power law, and as blowing along the nacelle's mean
    heading. A shot is lost if the motion sensor has given nothing recent enough.
    """

    corrects = "motion"
    reads_pose = True

    class Settings(PluginSettings):
        velocity: bool = Field(True, description="subtract the lidar's velocity along the beam")
        direction: bool = Field(True, description="allow for the beam's angle to the wind")
        height: bool = Field(True, description="allow for the shear as each gate rises and falls")
        shear: float | None = Field(
            None, ge=-0.5, le=1, description="power-law exponent; by default learnt from the gates"
        )
        heading_deg: float | None = Field(
            None, description="of the wind, from x toward y; by default the nacelle's mean"
        )

    @classmethod
    def traits(cls, settings: Any) -> dict[str, Any]:
        parts = "velocity", "direction", "height"
        return {"corrects": [part for part in parts if getattr(settings, part)]}

    def prepare(self) -> None:
        settings, lidar = self.settings, self.setup.lidar
        if lidar.homodyne:
            raise InputError("the lidar gives no sign, so its own speed cannot be subtracted.")
        if (settings.direction or settings.height) and lidar.directions[:, 0].max() >= 0:
            raise InputError(
                "'direction' and 'height' are for a lidar that looks upwind. Turn them off."
            )
        rest = lidar.at_rest(self.setup.installed_turbine).position[2]
        log_heights = np.log(np.maximum(rest + lidar.ranges * lidar.directions[:, 2:], 1.0))
        self.sees_shear = bool(log_heights.std() > LEAST_SPREAD)
        learns_heading, heading = (
            settings.heading_deg is None,
            np.radians(settings.heading_deg or 0),
        )
        self.memory: Any = Memory(
            subtracts=settings.velocity,
            turns=settings.direction,
            lifts=settings.height,
            learns_heading=learns_heading,
            learns_shear=settings.shear is None and self.sees_shear,
            directions=np.array(lidar.directions, float),
            ranges=np.array(lidar.ranges, float),
            log_heights=log_heights,
            east=0.0 if learns_heading else math.cos(heading),
            north=math.sin(heading),
            shear=settings.shear or 0.0,
            sums=np.zeros(5),
            time=-1e30,
            astray=0.0,
            farthest=0.0,
            shots=0,
            lost=0,
        )

    @compiled_method
    def __call__(memory: Any, measurement: Any) -> None:
        memory.shots += 1
        if not (measurement.pose_known and _correct(memory, measurement)):
            memory.lost += 1
            for gate in range(len(measurement.speeds)):
                measurement.speeds[gate], measurement.valid[gate] = 0.0, False

    def derived(self) -> dict[str, Any]:
        shear = {"final_shear": self.memory.shear} if self.settings.height else {}
        return shear | {"shots_lost": self.memory.lost}

    def warnings(self) -> list[str]:
        warnings = []
        if self.memory.lost > 0.05 * self.memory.shots:
            warnings.append(
                "over 5 % of the shots were lost, as the motion was unknown or had turned the "
                "lidar far from the wind. Check the motion sensor's clock, gaps and mounting, or "
                "give 'heading_deg'."
            )
        if self.settings.shear is None and not self.sees_shear and self.memory.farthest > 0.03:
            warnings.append(
                "the gates lie at one height and cannot show the shear, so their rise and fall was "
                "not corrected. Give 'shear'."
            )
        return warnings
