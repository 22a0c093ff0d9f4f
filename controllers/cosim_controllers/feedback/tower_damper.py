"""Damps the tower's fore-aft swaying with the blades."""

import math
from typing import Annotated, Any, ClassVar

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
from cosim_controllers.estimation.wind import estimate_wind, new_wind_estimator
from cosim_controllers.filters.lookup import look_up, schedule
from cosim_controllers.filters.low_pass import LowPass, low_pass


def new_damper(gain: float, corner_hz: float, step: float) -> Memory:
    corner = math.tau * corner_hz
    return Memory(gain=gain / corner, filter=LowPass(corner, step, 1.0, start=0.0).memory())


@kernel
def tower_damping(damper: Any, sensors: Any) -> float:
    """The pitch to add: in step with the tower top's velocity, so that the thrust works against it.

    That velocity is the measured acceleration through s/(s + ω)². Above ω this integrates, with
    a lead that makes up for the lags of actuator and thrust; a sensor's bias does not pass.
    """
    low_pass(damper.filter, sensors.tower_acceleration)
    return damper.gain * damper.filter.rate


class TowerDamper(FeedbackWrapper):
    """Pitches against the tower's fore-aft swaying, round any feedback controller."""

    output_channels: ClassVar = {"DamperPitch": "deg"}

    class Settings(PluginSettings):
        gain: Annotated[ByWind, within(0, 1)] = Field(
            0.03, description="rad of pitch for each m/s of the tower top's swaying"
        )
        filter_hz: float = Field(
            0.2, gt=0, le=5, description="below which that fades; about 0.6 of the tower's own"
        )

    def prepare(self) -> None:
        self.memory = Memory(
            damper=new_damper(1.0, self.settings.filter_hz, self.setup.control_step),
            gain=schedule(self.settings.gain),
            estimator=new_wind_estimator(self.setup.turbine, self.setup.control_step),
            fine=math.radians(self.setup.turbine.rating.fine_pitch_deg),
            output=self.output,
        )

    @compiled_method
    def __call__(memory: Any, signals: Any, inner: Any) -> None:
        inner(signals)
        pitch, added = signals.demand.pitch, tower_damping(memory.damper, signals.sensors)
        estimate_wind(memory.estimator, signals.sensors)
        added *= look_up(memory.gain, memory.estimator.mean)
        # At fine pitch it could only shed thrust, and would cost power for half the effect.
        room = max((pitch[0] + pitch[1] + pitch[2]) / 3 - memory.fine, 0.0)
        added = min(max(added, -room), room)
        memory.output.DamperPitch = math.degrees(added)
        for blade in range(3):
            pitch[blade] += added
