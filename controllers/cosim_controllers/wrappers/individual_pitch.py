"""Pitches each blade against the load that it meets once a turn."""

import math
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field

from cosim.api import (
    ByWind,
    FeedbackWrapper,
    Memory,
    PluginSettings,
    compiled_method,
    kernel,
    within,
)
from cosim_controllers.estimation.wind import collective, estimate_wind, new_wind_estimator
from cosim_controllers.filters.lookup import look_up, schedule
from cosim_controllers.filters.low_pass import LowPass, low_pass

ARM = 0.7
"""Of the radius: where a change of pitch, or of shear, has its effect."""
BLADE_LAG = 0.15
"""rad of rotation by which the root's moment follows the pitch, as the blade has to bend."""
FILTER = 2.0
"""Of the low-pass on the moments, in rated speeds."""
SHEAR_TIME = 20.0
"""s after which a change of shear is left to the feedback."""


@kernel
def _shear_pitch(memory: Any, preview: Any) -> float:
    """rad at the top of the rotor that undo the shear's last change."""
    if not (memory.shear_gain and math.isfinite(preview.shear)):
        return 0.0
    change = preview.shear - low_pass(memory.usual_shear, preview.shear)
    return memory.shear_gain * preview.trust * change * memory.estimator.mean


class IndividualPitch(FeedbackWrapper):
    """PI control of the rotor's tilt and yaw moments, in Coleman's axes (Bossanyi 2003).

    The gains are divided by the moment that a radian of pitch gives, and the pitch leads by the
    lags of actuator and blade. No blade goes below fine pitch, so it rests below rated wind.
    """

    output_channels: ClassVar = {"CyclicPitch": "deg"}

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
        given = settings.frequency_rad_s
        self.frequency = 0.5 * turbine.rated_speed if given is None else given
        corner = FILTER * turbine.rated_speed
        self.memory = Memory(
            estimator=new_wind_estimator(turbine, step),
            integral=schedule(self.frequency),
            proportional=schedule(settings.proportional),
            sensitivity=self.sensitivity,
            delay=self.setup.actuator_delay + step / 2,
            limit=schedule(settings.limit_deg),
            shear_gain=settings.shear_gain * arm / turbine.hub_height / per_pitch,
            usual_shear=LowPass(1 / SHEAR_TIME, step).memory(),
            tilt=LowPass(corner, step, 0.7, start=0.0).memory(),
            yaw=LowPass(corner, step, 0.7, start=0.0).memory(),
            sums=np.zeros(2),
            output=self.output,
        )

    @compiled_method
    def __call__(memory: Any, signals: Any, inner: Any) -> None:
        inner(signals)
        sensors, pitch, own, sums = (
            signals.sensors,
            signals.demand.pitch,
            memory.estimator,
            memory.sums,
        )
        estimate_wind(own, sensors)
        tilt = yaw = 0.0
        for blade in range(own.blades):
            angle = sensors.azimuth + math.tau * blade / own.blades
            moment = 2 / own.blades * sensors.root_moments[blade] / memory.sensitivity
            tilt, yaw = tilt + moment * math.cos(angle), yaw + moment * math.sin(angle)
        tilt, yaw = low_pass(memory.tilt, tilt), low_pass(memory.yaw, yaw)

        most = math.radians(look_up(memory.limit, own.mean))
        most = min(max(collective(pitch, own.blades) - own.fine, 0.0), most)
        rate, direct = (
            own.step * look_up(memory.integral, own.mean),
            look_up(memory.proportional, own.mean),
        )
        sums[0], sums[1] = sums[0] + rate * tilt, sums[1] + rate * yaw
        share = min(most / (math.hypot(sums[0], sums[1]) + 1e-12), 1.0)
        sums[0], sums[1] = share * sums[0], share * sums[1]
        tilt = sums[0] + direct * tilt + _shear_pitch(memory, signals.preview)
        yaw = sums[1] + direct * yaw
        share = min(most / (math.hypot(tilt, yaw) + 1e-12), 1.0)
        ahead = sensors.azimuth + own.speed * memory.delay + BLADE_LAG
        for blade in range(own.blades):
            angle = ahead + math.tau * blade / own.blades
            pitch[blade] += share * (tilt * math.cos(angle) + yaw * math.sin(angle))
        memory.output.CyclicPitch = math.degrees(share * math.hypot(tilt, yaw))

    def derived(self) -> dict[str, Any]:
        return {"frequency_rad_s": self.frequency, "moment_per_pitch": self.sensitivity}
