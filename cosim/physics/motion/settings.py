"""The `lidar.motion_sensor` key of a case."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from cosim.core.settings import PluginSettings

Vector = tuple[float, float, float]


def _on_each_axis(given: Any) -> Any:
    return (given,) * 3 if isinstance(given, int | float) else given


Level = Annotated[float, Field(ge=0, le=100)]
Offset = Annotated[Vector, BeforeValidator(_on_each_axis)]
NOTHING = (0.0, 0.0, 0.0)
FRESH = 0.1
"""s. Extrapolating over that long misses 0.5 % of the velocity at 1 rad/s, and 5 % at 0.5 Hz."""


class Noise(PluginSettings):
    """Standard deviations of white noise, on each axis of each sample."""

    position: Level = Field(0.0, description="m")
    velocity: Level = Field(0.0, description="m/s")
    acceleration: Level = Field(0.0, description="m/s²")
    angle_deg: Level = Field(0.0, description="of roll, pitch and yaw")
    rate_deg_s: Level = Field(0.0, description="of the gyros")


class Bias(PluginSettings):
    """Each is one number, or one an axis: the earth's, but the sensor's for angle and rate."""

    position: Offset = Field(NOTHING, description="m")
    velocity: Offset = Field(NOTHING, description="m/s")
    acceleration: Offset = Field(NOTHING, description="m/s²")
    angle_deg: Offset = Field(NOTHING, description="of roll, pitch and yaw")
    rate_deg_s: Offset = Field(NOTHING, description="of the gyros")


class Interpolation(PluginSettings):
    translation: Literal["cubic", "quintic", "fit"] = Field(
        "cubic", description="`cubic` keeps the position's noise out of the velocity"
    )
    knot_spacing: float = Field(1.0, ge=0.05, le=10, description="s, for `fit`")
    orientation: Literal[
        "slerp", "squad", "bezier", "cumulative-cubic", "cumulative-quintic", "euler"
    ] = "bezier"
    rate: Literal["gyro", "curve"] = Field(
        "gyro", description="interpolate the measured rates, or differentiate the orientation"
    )
    max_gap: float | None = Field(
        None,
        gt=0,
        le=60,
        description="s bridged without a sample; by default 2.5 intervals, within 0.25 to 1.05 s",
    )

    def longest_gap(self, interval: float) -> float:
        return self.max_gap or min(max(2.5 * interval, 0.25), 1.05)


class Attitude(PluginSettings):
    """The orientation as a real sensor works it out, from its gyro and its inclinometer."""

    source: Literal["filter", "inclinometer", "gyro"] = Field(
        "filter", description="the `filter` joins the other two"
    )
    time_constant: float = Field(
        60.0, ge=0.5, le=10_000, description="s, beyond which the filter trusts the inclinometer"
    )
    random_walk_deg: Level = Field(0.14, description="of the gyro's angle, in one hour")
    drift_deg_h: float = Field(
        1.0, ge=0, le=10_000, description="the standard deviation of the gyro's wandering bias"
    )
    drift_time: float = Field(300.0, ge=1, description="s for which that bias lasts")


class MotionSensorSettings(PluginSettings):
    rate_hz: float = Field(25.0, ge=0.1, le=1000, description="of its samples")
    latency: float = Field(0.0, ge=0, le=10, description="s until a sample reaches the software")
    clock_offset: float = Field(
        0.0, ge=-30, le=30, description="s by which its stamps run ahead; no software knows this"
    )
    noise: Noise = Noise()
    bias: Bias = Bias()
    attitude: Attitude | None = Field(
        None, description="by default the true orientation, with only the noise and bias above"
    )
    lever_arm: Vector = Field(
        NOTHING, description="m from the sensor to the lidar, in the lidar's axes"
    )
    mounting_deg: Vector = Field(
        NOTHING, description="roll, pitch and yaw of the sensor's axes from the lidar's"
    )
    interpolation: Interpolation = Interpolation()

    @property
    def follows_closely(self) -> bool:
        """Whether its errors leave next to none of the motion in a corrected speed."""
        fresh = self.latency + 1 / self.rate_hz <= FRESH
        return fresh and not (self.clock_offset or self.attitude)
