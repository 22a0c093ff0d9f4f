"""A stiffer speed loop that wakes only when the rotor runs fast."""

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
    PluginSettings,
    Role,
    Signals,
    at_wind,
    within,
)
from cosim_controllers.feedback.speed_gains import SCHEDULE, sensitivities
from cosim_controllers.wrappers.added_loop import AddedLoop


class SpeedGuard(FeedbackWrapper):
    """Adds pitch in proportion to the speed that the rotor is about to have beyond a threshold.

    The feedback can then be gentle in ordinary turbulence, and still meet a large gust.
    """

    output_channels: ClassVar = {"GuardPitch": "deg"}
    control_modes: ClassVar = {"speed guard engaged": "always"}
    role = Role(30)
    always = False

    class Settings(PluginSettings):
        threshold: Annotated[ByWind, within(1, 1.5)] = Field(
            1.05, description="times the rated speed"
        )
        look_ahead: float = Field(
            1.0, ge=0, le=10, description="s for which the acceleration is taken to last"
        )
        strength: Annotated[ByWind, within(0, 10)] = Field(
            1.0, description="times the gains that `baseline` has by default"
        )

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """It is weakest near rated wind, where the loop has the least margin to spare.

        It cannot be tuned away, since the few seeds of a search may miss the gust that needs it.
        """
        if brief.feedback.get("plans"):
            raise InputError("the feedback limits the speed itself.")
        acts, winds = brief.pitching, brief.winds(*SCHEDULE)
        scale = 0.3 if brief.turbine.floats else 1.0
        strengths = zip(winds, (0.3, 0.4, 0.5), strict=False)
        return {
            "threshold": {
                wind: Free(1.045, 1.0, 1.09, speeds=acts) for wind in (winds[0], winds[-1])
            },
            "look_ahead": Free(0.45, 0.0, 2.0, speeds=acts),
            "strength": {
                wind: Free(scale * x, scale * 0.15, 1.4, speeds=acts) for wind, x in strengths
            },
        }

    def prepare(self) -> None:
        turbine, settings = self.setup.turbine, self.settings
        pitch, wind, _ = sensitivities(turbine)
        self.loop = AddedLoop(turbine, self.setup.control_step, settings.strength)
        self.threshold = GainSchedule(
            pitch, turbine.rated_speed * at_wind(settings.threshold, wind)
        )

    def step(self, signals: Signals, inner: Inner) -> None:
        speed = self.loop.follow(signals.sensors, self.settings.look_ahead)
        excess = max(speed - self.threshold(self.loop.pitch.value), 0.0)
        excess = speed - self.loop.rated_speed if self.always else excess
        self.output.GuardPitch = math.degrees(self.loop(excess, signals, inner))
