"""Pitches each blade against the load that it meets once a turn."""

import math
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field

from cosim.api import (
    Brief,
    ByWind,
    FeedbackWrapper,
    Free,
    GainSchedule,
    HighPass,
    Inner,
    LowPass,
    PluginSettings,
    Role,
    Signals,
    State,
    clip,
    coleman,
    inverse_coleman,
    within,
)

ARM = 0.7
"""Of the radius: where a change of pitch, or of shear, has its effect."""
BLADE_LAG = 0.15
"""rad of rotation by which the root's moment follows the pitch, as the blade has to bend."""
FILTER = 2.0
"""Of the low-pass on the moments, in rated speeds."""
SHEAR_TIME = 20.0
"""s after which a change of shear is left to the feedback."""


def _limited(tilt: float, yaw: float, most: float) -> tuple[float, float]:
    share = min(most / (math.sqrt(tilt * tilt + yaw * yaw) + 1e-12), 1.0)
    return share * tilt, share * yaw


class IndividualPitch(FeedbackWrapper):
    """PI control of the rotor's tilt and yaw moments, in Coleman's axes (Bossanyi 2003).

    The gains are divided by the moment that a radian of pitch gives, and the pitch leads by the
    lags of actuator and blade. No blade goes below fine pitch, so it rests below rated wind.
    """

    output_channels: ClassVar = {"CyclicPitch": "deg"}
    role = Role(60, option="ipc")
    tilt_integral: State[float] = 0.0
    yaw_integral: State[float] = 0.0

    class Settings(PluginSettings):
        frequency_rad_s: Annotated[ByWind, within(0, 3)] | None = Field(
            None, description="of the integral loop; by default 0.5 times the rated speed"
        )
        proportional: Annotated[ByWind, within(0, 3)] = Field(
            0.0, description="the loop's gain without the integral"
        )
        limit_deg: Annotated[ByWind, within(0, 20)] = Field(5.0, description="on the amplitude")
        shear_gain: float = Field(
            0.0, ge=0, le=3, description="1 feeds all of a change in the lidar's shear forward"
        )

    @classmethod
    def traits(cls, settings: Settings) -> dict[str, bool]:
        return {"uses_lidar": settings.shear_gain > 0}

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        acts, winds = brief.pitching, brief.winds(1.0, 1.2, 1.8)
        limits = zip(winds, (0.5, 3.0, 4.0), strict=False)
        design = {
            "frequency_rad_s": Free.near(0.6 * min(brief.turbine.rated_speed, 1.6), 3, acts),
            "proportional": Free(0.15, 0.0, 0.8, speeds=acts),
            "limit_deg": {wind: Free(x, 0.0, 7.0, speeds=acts) for wind, x in limits},
        }
        return design | (
            {"shear_gain": Free(0.6, 0.0, 1.6, speeds=acts)} if brief.bandwidth else {}
        )

    def prepare(self) -> None:
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        if settings.shear_gain:
            self.setup.lidar  # noqa: B018  # refuses a case without one
        tables, steady, arm = turbine.rotor_map, turbine.steady, ARM * turbine.rotor.radius
        point = steady.at(1.5 * steady.rated_wind_speed)
        row = np.searchsorted(tables.wind_speed, point.wind_speed)
        # Pitch turns the flow at a section as this much less wind would, and the wake stays.
        per_pitch = turbine.rated_speed * arm + point.wind_speed**2 / (turbine.rated_speed * arm)
        per_wind = np.interp(point.pitch, tables.pitch, tables.thrust_per_wind[row])
        self.sensitivity = float(per_wind * per_pitch * arm / turbine.rotor.blades)
        self.ki = GainSchedule.by_wind(self._frequency())
        self.kp = GainSchedule.by_wind(settings.proportional)
        self.limit = GainSchedule.by_wind(settings.limit_deg)
        self.dt, self.delay = step, self.setup.actuator_delay + step / 2
        self.fine = math.radians(turbine.rating.fine_pitch_deg)
        self.shear_gain = settings.shear_gain * arm / turbine.hub_height / per_pitch
        self.shear_change, corner = HighPass(1 / SHEAR_TIME, step), FILTER * turbine.rated_speed
        self.tilt, self.yaw = (LowPass(corner, step, 0.7, start=0.0) for _ in range(2))

    def _frequency(self) -> ByWind:
        given = self.settings.frequency_rad_s
        return 0.5 * self.setup.turbine.rated_speed if given is None else given

    def step(self, signals: Signals, inner: Inner) -> None:
        inner(signals)
        sensors, preview, wind = signals.sensors, signals.preview, signals.wind_estimate.mean
        tilt, yaw = coleman(sensors.root_moments, sensors.azimuth, sensors.blades)
        tilt, yaw = self.tilt(tilt / self.sensitivity), self.yaw(yaw / self.sensitivity)

        # Both axes share one limit, on the amplitude.
        most = clip(
            signals.demand.collective_pitch - self.fine, 0.0, math.radians(self.limit(wind))
        )
        rate, kp = self.dt * self.ki(wind), self.kp(wind)
        sums = self.tilt_integral + rate * tilt, self.yaw_integral + rate * yaw
        self.tilt_integral, self.yaw_integral = _limited(sums[0], sums[1], most)
        tilt, yaw = self.tilt_integral + kp * tilt, self.yaw_integral + kp * yaw
        if self.shear_gain and math.isfinite(preview.shear):
            tilt += self.shear_gain * preview.trust * self.shear_change(preview.shear) * wind
        tilt, yaw = _limited(tilt, yaw, most)

        ahead = sensors.azimuth + signals.wind_estimate.rotor_speed * self.delay + BLADE_LAG
        for blade in range(sensors.blades):
            signals.demand.pitch[blade] += inverse_coleman(tilt, yaw, ahead, blade, sensors.blades)
        self.output.CyclicPitch = math.degrees(math.sqrt(tilt * tilt + yaw * yaw))

    def derived(self) -> dict[str, object]:
        return {"frequency_rad_s": self._frequency(), "moment_per_pitch": self.sensitivity}
