"""Peak shaving: a minimum pitch that limits the thrust."""

import math
from typing import Annotated, Any, ClassVar

from pydantic import Field

from cosim.api import (
    Brief,
    ByWind,
    FeedbackWrapper,
    Free,
    GainSchedule,
    Inner,
    InputError,
    LowPass,
    PluginSettings,
    Role,
    RotorModel,
    Signals,
    State,
    clip,
    within,
)
from cosim_controllers.estimation.forecast_window import ForecastWindow
from cosim_controllers.estimation.fusion import Fusion

DAMPING = 0.8
STEEPEST = 12.0
"""Peak thrusts for each radian of pitch: more than any rotor has, so that steps fall short."""
HIGHEST = math.radians(45)
FIXED, AFLOAT = (0.76, 0.9, 0.9, 0.82, 0.72), (0.88, 0.94, 0.92, 0.78, 0.66)
"""The shares with which a design starts. A floater's rating shaves the peak already."""


class ThrustLimit(FeedbackWrapper):
    """Keeps the pitch above that at which the thrust would pass a limit (Abbas et al. 2022).

    With a lidar it takes the wind that is coming, and so shaves the thrust ahead of a gust.
    Without one, or while it is not trusted, it takes the rotor's wind estimate. It leaves a
    floater's own motion out of that, since a thrust that is held level would no longer damp it.
    """

    output_channels: ClassVar = {"LeastPitch": "deg"}
    role = Role(40)
    floor: State[float] = 0.0
    """rad above fine pitch."""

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

    @classmethod
    def traits(cls, settings: Settings) -> dict[str, bool]:
        return {"uses_lidar": settings.lidar}

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """The limit is highest at rated wind, where shaving costs the most energy."""
        if brief.feedback.get("plans"):
            raise InputError("the feedback limits the thrust itself.")
        acts, tower = brief.between(0.6), min(brief.turbine.tower_mode.frequency, 2.5)
        starts = AFLOAT if brief.turbine.floats else FIXED
        shares = zip(brief.winds(0.7, 0.9, 1.1, 1.3, 1.7), starts, strict=False)
        design = {
            "share": {wind: Free(x, x - 0.25, x + 0.2, speeds=acts) for wind, x in shares},
            "filter_rad_s": Free.near(tower * (1.0 if brief.bandwidth else 1.4), 3, acts),
        }
        return (
            design
            | {
                "lead": Free(0.7, -1.0, 3.0, speeds=acts),
                "bias_time": Free.near(6.0, 6, acts),
            }
            if brief.bandwidth
            else design
        )

    def prepare(self) -> None:
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        self.peak = float(turbine.steady.thrust.max())
        self.rotor, self.share = RotorModel(turbine), GainSchedule.by_wind(settings.share)
        self.fine = math.radians(turbine.rating.fine_pitch_deg)
        self.smoothing = LowPass(settings.filter_rad_s, step, DAMPING)
        self.forecast = ForecastWindow(step, settings.lead + self.smoothing.lag)
        self.fusion = Fusion(turbine, step, self.setup.estimator_frequency, settings.bias_time)

    def step(self, signals: Signals, inner: Inner) -> None:
        inner(signals)
        self.fusion(signals)
        estimate, wind = signals.wind_estimate, self.fusion.compare.wind
        if self.settings.lidar:
            coming = self.forecast(signals)
            if not math.isnan(coming):
                wind += self.fusion.weight * (coming + self.fusion.bias - wind)
        # One step of Newton's method on the rotor's map, toward the pitch that gives the limit.
        pitch = self.fine + self.floor
        self.rotor(self.smoothing(wind), estimate.rotor_speed, pitch, estimate.induced)
        excess = self.rotor.thrust / self.peak - self.share(estimate.long_mean)
        self.floor = clip(self.floor + excess / STEEPEST, 0.0, HIGHEST)
        pitch = self.fine + self.floor
        signals.demand.add_pitch(max(pitch - signals.demand.collective_pitch, 0.0))
        self.output.LeastPitch = math.degrees(pitch)

    def warnings(self) -> list[str]:
        settings, defaults = self.settings, self.Settings()
        changed = (settings.lead, settings.bias_time) != (defaults.lead, defaults.bias_time)
        if changed and not (settings.lidar and self.setup.installed_lidar):
            return ["'lead' and 'bias_time' do nothing without a lidar. Remove them."]
        return []

    def derived(self) -> dict[str, object]:
        return {"highest_steady_thrust_kn": self.peak / 1e3}
