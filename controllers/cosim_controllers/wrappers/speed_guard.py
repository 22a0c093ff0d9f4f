"""A stiffer speed loop that wakes only when the rotor runs fast."""

import math
from typing import Annotated, Any, ClassVar

from pydantic import Field

from cosim.api import (
    ByWind,
    FeedbackWrapper,
    Memory,
    PluginSettings,
    at_wind,
    compiled_method,
    within,
)
from cosim_controllers.feedback.speed_gains import sensitivities
from cosim_controllers.filters.lookup import Lookup, look_up
from cosim_controllers.wrappers.added_loop import add_loop, follow, new_added_loop


class SpeedGuard(FeedbackWrapper):
    """Adds pitch in proportion to the speed that the rotor is about to have beyond a threshold.

    The feedback can then be gentle in ordinary turbulence, and still meet a large gust.
    """

    output_channels: ClassVar = {"GuardPitch": "deg"}

    class Settings(PluginSettings):
        threshold: Annotated[ByWind, within(1, 1.5)] = Field(
            1.05, description="times the rated speed"
        )
        look_ahead: float = Field(
            1.0, ge=0, le=10, description="s for which the acceleration is taken to last"
        )
        strength: float = Field(
            1.0, ge=0, le=10, description="times the gains that `baseline` has by default"
        )

    def prepare(self) -> None:
        turbine, settings = self.setup.turbine, self.settings
        pitch, wind, _ = sensitivities(turbine)
        self.memory = Memory(
            loop=new_added_loop(turbine, self.setup.control_step, settings.strength),
            threshold=Lookup(
                pitch, turbine.rated_speed * at_wind(settings.threshold, wind)
            ).table(),
            look_ahead=settings.look_ahead,
            output=self.output,
        )

    @compiled_method
    def __call__(memory: Any, signals: Any, inner: Any) -> None:
        loop = memory.loop
        follow(loop, signals.sensors)
        excess = loop.speed.value + memory.look_ahead * loop.acceleration
        excess -= look_up(memory.threshold, loop.scheduled.value)
        memory.output.GuardPitch = math.degrees(add_loop(loop, max(excess, 0.0), signals, inner))
