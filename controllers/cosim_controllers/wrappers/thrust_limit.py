"""Shaves the peak of the thrust."""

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
from cosim_controllers.estimation.fusion import fuse, new_fusion
from cosim_controllers.estimation.outlook import look_out, new_outlook
from cosim_controllers.estimation.rotor import load, new_rotor
from cosim_controllers.estimation.wind import collective
from cosim_controllers.filters.limits import clip
from cosim_controllers.filters.lookup import look_up, schedule
from cosim_controllers.filters.low_pass import LowPass, low_pass

DAMPING = 0.8
STEEPEST = 12.0
"""Peak thrusts for each radian of pitch: more than any rotor has, so that steps fall short."""
HIGHEST = math.radians(45)


@kernel
def _move_floor(memory: Any, wind: float) -> None:
    """One step of Newton's method on the rotor's map, toward the pitch that gives the limit."""
    own, rotor = memory.fusion.own, memory.rotor
    load(rotor, wind, own.speed, own.fine + memory.floor, own.wake)
    excess = rotor.thrust / memory.peak - look_up(memory.share, own.climate)
    memory.floor = clip(memory.floor + excess / STEEPEST, 0.0, HIGHEST)


class ThrustLimit(FeedbackWrapper):
    """Keeps the pitch above that at which the thrust would pass a limit (Abbas et al. 2022).

    With a lidar it takes the wind that is coming, and so shaves the thrust ahead of a gust.
    Without one, or while it is not trusted, it takes the wind that the rotor has felt.
    """

    output_channels: ClassVar = {"LeastPitch": "deg"}

    class Settings(PluginSettings):
        share: Annotated[ByWind, within(0.3, 1.5)] = Field(
            0.9, description="of the highest steady thrust"
        )
        filter_rad_s: float = Field(1.0, ge=0.05, le=10, description="of the low-pass on the wind")
        lidar: bool = Field(True, description="false uses the rotor's estimate alone")
        lead: float = Field(0.5, ge=-5, le=10, description="s by which it acts before the wind")
        bias_time: float = Field(
            5.0, ge=0.5, le=600, description="s in which the rotor's estimate corrects the lidar's"
        )

    def prepare(self) -> None:
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        self.peak = float(turbine.steady.thrust.max())
        smoothing = LowPass(settings.filter_rad_s, step, DAMPING)
        self.memory = Memory(
            fusion=new_fusion(turbine, step, settings.bias_time),
            smoothing=smoothing.memory(),
            outlook=new_outlook(step, settings.lead + smoothing.lag),
            looks=settings.lidar,
            rotor=new_rotor(turbine),
            peak=self.peak,
            share=schedule(settings.share),
            floor=0.0,
            output=self.output,
        )

    @compiled_method
    def __call__(memory: Any, signals: Any, inner: Any) -> None:
        inner(signals)
        fusion, own, pitch = memory.fusion, memory.fusion.own, signals.demand.pitch
        fuse(fusion, signals)
        wind = own.wind
        coming = look_out(memory.outlook, signals) if memory.looks else math.nan
        if not math.isnan(coming):
            wind += fusion.weight * (coming + fusion.bias - wind)
        _move_floor(memory, low_pass(memory.smoothing, wind))
        added = max(own.fine + memory.floor - collective(pitch, own.blades), 0.0)
        for blade in range(3):
            pitch[blade] += added
        memory.output.LeastPitch = math.degrees(own.fine + memory.floor)

    def warnings(self) -> list[str]:
        settings, defaults = self.settings, self.Settings()
        changed = (settings.lead, settings.bias_time) != (defaults.lead, defaults.bias_time)
        if changed and not (settings.lidar and self.setup.installed_lidar):
            return ["'lead' and 'bias_time' do nothing without a lidar. Remove them."]
        return []

    def derived(self) -> dict[str, Any]:
        return {"highest_steady_thrust_kn": self.peak / 1e3}
