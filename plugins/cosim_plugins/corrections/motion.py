"""Takes the lidar's own motion out of its line-of-sight speeds."""

import math
from typing import Any

import numpy as np
from pydantic import Field

from cosim.api import (
    Array,
    InputError,
    LidarCorrection,
    Measurement,
    MotionFollower,
    PluginSettings,
    compiled,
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

_COUNT, _X, _XX, _U, _XU, _HEADING_X, _HEADING_Y, _SHEAR, _FARTHEST, _ASTRAY, _TIME = range(11)
"""What the correction remembers. The first five are fading sums of log height and log speed."""


@compiled
def _learn_heading(elapsed: float, rotation: Array, memory: Array) -> bool:
    """False while the nacelle points too far from its mean heading."""
    mean = complex(memory[_HEADING_X], memory[_HEADING_Y]) * math.exp(-elapsed / HEADING_TIME)
    facing = complex(rotation[0, 0], rotation[1, 0])
    if (facing * mean.conjugate()).real < LEAST_ALIGNMENT * abs(facing * mean):
        memory[_ASTRAY] += elapsed
        if memory[_ASTRAY] < SETTLING_TIME:
            return False
        mean = 0j
    mean += facing
    memory[_HEADING_X], memory[_HEADING_Y], memory[_ASTRAY] = mean.real, mean.imag, 0.0
    return True


@compiled
def _correct(
    time: float,
    measured: Array,
    valid: Any,
    position: Array,
    rotation: Array,
    velocity: Array,
    at_rest: Array,
    gates: Array,
    switches: tuple[bool, bool, bool, bool, bool],
    memory: Array,
    speeds: Array,
) -> bool:
    """Fills `speeds`, or gives False. `gates` is (2, gates): range, and height at rest."""
    subtracts, turns, lifts, learns_heading, learns_shear = switches
    elapsed, memory[_TIME] = time - memory[_TIME], time
    if learns_heading and not _learn_heading(elapsed, rotation, memory) and (turns or lifts):
        return False
    x, y, z = (rotation * at_rest).sum(axis=1)
    east, north = memory[_HEADING_X], memory[_HEADING_Y]
    projection = -(x * east + y * north) / math.hypot(east, north)
    if (turns or lifts) and not projection > min(LEAST_PROJECTION, -at_rest[0] / 2):
        return False
    own = x * velocity[0] + y * velocity[1] + z * velocity[2]
    memory[: _XU + 1] *= math.exp(-elapsed / SHEAR_TIME)
    for gate in range(len(speeds)):
        if not valid[gate]:
            continue
        speed = measured[gate] - own if subtracts else measured[gate]
        speeds[gate] = speed * -at_rest[0] / projection if turns else speed
        if lifts:
            height = math.log(max(position[2] + gates[0, gate] * z, 1.0))
            rise = height - math.log(max(gates[1, gate], 1.0))
            speeds[gate] *= math.exp(-memory[_SHEAR] * rise)
            memory[_FARTHEST] = max(memory[_FARTHEST], abs(rise))
            wind = math.log(max((measured[gate] - own) / projection, 1.0))
            for index, term in enumerate((1.0, height, height * height, wind, height * wind)):
                memory[index] += term
    if learns_shear and memory[_COUNT] > 0:
        count = memory[_COUNT]
        spread = memory[_XX] - memory[_X] ** 2 / count
        if spread > count * LEAST_SPREAD**2 / 2:
            slope = (memory[_XU] - memory[_X] * memory[_U] / count) / spread
            memory[_SHEAR] = min(max(slope, -0.5), 1.0)
    return True


class MotionCorrection(LidarCorrection):
    """Gives the speeds that the lidar would have measured at rest (Matavar 2024, §5.2).

    It takes the wind as level, as following a power law, and as blowing along the nacelle's mean
    heading. A shot is lost if the motion sensor has given nothing recent enough.
    """

    corrects = "motion"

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
        self.follower = MotionFollower(self.setup.motion_sensor)
        rest = lidar.at_rest(self.setup.installed_turbine).position[2]
        heights = rest + lidar.ranges * lidar.directions[:, 2:]
        gates = np.stack([lidar.ranges, heights], axis=1)
        self.beams = list(zip(np.array(lidar.directions, float, order="C"), gates, strict=True))
        self.sees_shear = bool(np.log(np.maximum(heights, 1.0)).std() > LEAST_SPREAD)
        self.learns_shear = settings.shear is None and self.sees_shear
        parts = settings.velocity, settings.direction, settings.height
        self.switches = (*parts, settings.heading_deg is None, False)
        self.memory = np.zeros(_TIME + 1)
        self.memory[[_SHEAR, _TIME]] = settings.shear or 0.0, -1e30
        if settings.heading_deg is not None:
            heading = math.radians(settings.heading_deg)
            self.memory[[_HEADING_X, _HEADING_Y]] = math.cos(heading), math.sin(heading)
        self.shots = self.lost = 0

    def __call__(self, measurement: Measurement) -> Measurement:
        time, beam, measured, valid, motion = measurement
        pose, speeds = self.follower(time, motion), np.zeros(len(measured))
        self.shots += 1
        if self.shots == 2 * len(self.beams):  # any sooner, a gust would pass for shear
            self.switches = (*self.switches[:4], self.learns_shear)
        if pose is None or not _correct(
            time, measured, valid, *pose[:3], *self.beams[beam], self.switches, self.memory, speeds
        ):
            valid, self.lost = np.zeros_like(valid), self.lost + 1
        return Measurement(time, beam, speeds, valid, motion)

    def derived(self) -> dict[str, Any]:
        shear = {"final_shear": self.memory[_SHEAR]} if self.settings.height else {}
        return shear | {"shots_lost": self.lost}

    def warnings(self) -> list[str]:
        warnings = []
        if self.lost > 0.05 * self.shots:
            warnings.append(
                "over 5 % of the shots were lost, as the motion was unknown or had turned the "
                "lidar far from the wind. Check the motion sensor's clock, gaps and mounting, or "
                "give 'heading_deg'."
            )
        if self.settings.shear is None and not self.sees_shear and self.memory[_FARTHEST] > 0.03:
            warnings.append(
                "the gates lie at one height and cannot show the shear, so their rise and fall was "
                "not corrected. Give 'shear'."
            )
        return warnings
