"""Watches the lidar, and makes the turbine safe when it fails."""

import math
from typing import Annotated, Any, ClassVar

from pydantic import Field

from cosim.api import (
    Brief,
    ByWind,
    Fade,
    FeedbackWrapper,
    Free,
    HighPass,
    Inner,
    PluginSettings,
    Role,
    Scratch,
    Signals,
    State,
    within,
)
from cosim_controllers.estimation.fusion import LidarError
from cosim_controllers.estimation.lidar_health import LOST, LidarHealth
from cosim_controllers.feedback.speed_gains import SCHEDULE
from cosim_controllers.wrappers.added_loop import AddedLoop

CAUSES = (
    "it read too high or too low",
    "it stood still while the wind changed",
    "its gusts came late",
    "it missed a gust",
    "it gave no estimate",
)
"""In the order of the tests."""
HEALTHY, STRENGTH = -1, 0.9
SETTLING = 12.0
"""Times the estimator's time scale, after which it has forgotten how it started."""
JOLT, JOLT_TIME = 0.3, 1.0
"""A change of the torque by this share of rated within so many s, as in a grid fault, twists the
shaft, which the estimator takes for a gust."""
JUDGED_FROM = 0.75
"""Of the rated wind speed. Below it the rotor is a poor anemometer, and the lidar is of no use."""


class LidarMonitor(FeedbackWrapper):
    """Checks the lidar against the rotor's wind estimate, and disengages it when they differ.

    It notices a lidar that is lost, biased, frozen or late, or that misses a sudden gust. Then
    `preview.trust` falls to 0, feedforward fades out, and a second speed loop fades in to make up
    for a relaxed feedback. On a floater, it first takes the hub's own speed out of that estimate.
    """

    output_channels: ClassVar = {"LidarTrust": "-", "LidarDoubt": "-"}
    role = Role(20, needs_lidar=True)
    barred_until: State[float] = 0.0
    jolted_at: State[float] = 0.0
    """The wind estimate's age then."""
    alarms: Scratch[int] = 0
    first_cause: Scratch[int] = HEALTHY
    first_time: Scratch[float] = 0.0

    class Settings(PluginSettings):
        bias_limit: float = Field(1.5, gt=0, le=50, description="m/s of mean error")
        tolerance: float = Field(
            1.0, ge=0.1, le=1.9, description="a factor on the limits of all tests"
        )
        strength: Annotated[ByWind, within(0, 10)] | None = Field(
            None,
            description="of the added loop, times `baseline`'s default gains; by default 0.9, but "
            "0 on a floater, whose platform a faster loop would set swinging",
        )
        fall: float = Field(1.0, gt=0, le=600, description="s in which trust is lost")
        hold: float = Field(60.0, ge=1, le=1e6, description="s without doubt before it returns")
        rise: float = Field(10.0, gt=0, le=3600, description="s in which it is won back")

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        if brief.feedback.get("plans"):  # on the rotor's wind estimate, without the lidar
            return {"strength": 0}
        strengths = zip(brief.winds(*SCHEDULE), (0.15, 0.35, 0.5), strict=False)
        scale, acts = 0.3 if brief.turbine.floats else 1.0, brief.pitching
        return {"strength": {wind: Free(scale * x, 0.0, 1.2, speeds=acts) for wind, x in strengths}}

    def prepare(self) -> None:
        self.setup.lidar  # noqa: B018  # refuses a case without one
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        frequency = self.setup.estimator_frequency
        self.error = LidarError(turbine, step, frequency)
        self.settling_time = SETTLING / frequency
        self.health = LidarHealth(step, frequency, settings.bias_limit)
        self.torque = HighPass(1 / JOLT_TIME, step)
        self.jolt = JOLT * turbine.rated_torque * turbine.torque_factor
        self.judged_from = JUDGED_FROM * turbine.steady.rated_wind_speed
        self.trust = Fade(settings.rise, step, settings.fall, start=1.0)
        usual = 0.0 if turbine.floats else STRENGTH
        self.loop = AddedLoop(
            turbine, step, usual if settings.strength is None else settings.strength
        )

    def _judge(self, signals: Signals) -> int:
        """The cause for doubt at this step, if there is one."""
        wind, error, doubts = signals.wind_estimate, self.error(signals), self.health.doubts
        if abs(self.torque(signals.sensors.generator_torque)) > self.jolt:
            self.jolted_at = wind.age
        if wind.age < self.settling_time:
            return HEALTHY
        is_jolted = wind.age < self.jolted_at + self.settling_time
        if math.isnan(error) or wind.mean < self.judged_from or is_jolted:
            self.health.pause()
            return LOST if math.isnan(error) else HEALTHY
        rotor, motion = self.error.wind, self.error.motion_lag.value
        self.health(rotor, rotor - error, signals.preview.direction, motion)
        worst = 0
        for test in range(len(doubts)):
            worst = test if doubts[test] > doubts[worst] else worst
        doubt = self.output.LidarDoubt = doubts[worst] / self.settings.tolerance
        return worst if doubt > 1 else HEALTHY

    def step(self, signals: Signals, inner: Inner) -> None:
        preview, time, cause = signals.preview, signals.sensors.time, self._judge(signals)
        if cause != HEALTHY:
            if not self.alarms:
                self.first_time, self.first_cause = time, cause
            self.alarms += time >= self.barred_until
            hold = 1.0 if cause == LOST else self.settings.hold
            self.barred_until = max(self.barred_until, time + hold)
        trust = preview.trust = self.output.LidarTrust = self.trust(time >= self.barred_until)
        preview.pitch_rate, preview.torque = trust * preview.pitch_rate, trust * preview.torque
        for blade in range(3):
            preview.pitch[blade] *= trust
        error = self.loop.follow(signals.sensors, 0.0) - self.loop.rated_speed
        self.loop((1 - trust) * error, signals, inner)

    def derived(self) -> dict[str, object]:
        first = {"first_alarm_s": self.first_time, "cause": CAUSES[self.first_cause]}
        return {"alarms": self.alarms} | (first if self.alarms else {})

    def warnings(self) -> list[str]:
        text = "it disengaged the lidar, since {}. The channel LidarTrust shows when."
        return [text.format(CAUSES[self.first_cause])] if self.alarms else []
