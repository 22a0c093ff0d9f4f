"""Watches the lidar, and makes the turbine safe when it fails."""

import math
from typing import Any, ClassVar

from pydantic import Field

from cosim.api import FeedbackWrapper, Memory, PluginSettings, compiled_method, kernel
from cosim_controllers.estimation.fusion import fuse, new_fusion
from cosim_controllers.estimation.lidar_health import examine, new_health, pause
from cosim_controllers.filters.limits import towards
from cosim_controllers.wrappers.added_loop import add_loop, follow, new_added_loop

CAUSES = (
    "it read too high or too low",
    "it stood still while the wind changed",
    "its gusts came late",
    "it missed a gust",
    "it gave no estimate",
)
LOST, HEALTHY = 4, -1
SETTLING = 12.0
"""Times the estimator's time scale, after which it has forgotten how it started."""
JUDGED_FROM = 0.75
"""Of the rated wind speed. Below it the rotor is a poor anemometer, and the lidar is of no use."""


@kernel
def _judge(monitor: Any, signals: Any) -> int:
    """The cause for doubt at this step, if there is one."""
    fusion, health, own = monitor.fusion, monitor.health, monitor.fusion.own
    if own.age * own.frequency < SETTLING:
        return HEALTHY
    if math.isnan(signals.preview.rews) or own.mean < monitor.judged_from:
        pause(health)
        return LOST if math.isnan(signals.preview.rews) else HEALTHY
    examine(health, own.wind, own.wind - fusion.miss)
    worst = 0
    for test in range(len(health.doubts)):
        worst = test if health.doubts[test] > health.doubts[worst] else worst
    doubt = monitor.output.LidarDoubt = health.doubts[worst] / monitor.tolerance
    return worst if doubt > 1 else HEALTHY


@kernel
def _note(monitor: Any, cause: int, time: float) -> None:
    if time >= monitor.barred_until:
        if not monitor.alarms:
            monitor.first_time, monitor.first_cause = time, cause
        monitor.alarms += 1
    monitor.barred_until = max(
        monitor.barred_until, time + (1.0 if cause == LOST else monitor.hold)
    )


class LidarMonitor(FeedbackWrapper):
    """Checks the lidar against the wind that the rotor feels, and lets go of it when they differ.

    It notices a lidar that is lost, biased, frozen or late, or that misses a sudden gust. Then
    `preview.trust` falls to 0, feedforward fades out, and a second speed loop fades in to make up
    for a relaxed feedback.
    """

    output_channels: ClassVar = {"LidarTrust": "-", "LidarDoubt": "-"}

    class Settings(PluginSettings):
        bias_limit: float = Field(1.5, gt=0, le=50, description="m/s of mean miss")
        tolerance: float = Field(
            1.0, ge=0.1, le=1.9, description="a factor on the limits of all tests"
        )
        strength: float = Field(
            0.9, ge=0, le=10, description="of the added loop, times `baseline`'s default gains"
        )
        fall: float = Field(1.0, gt=0, le=600, description="s in which trust is lost")
        hold: float = Field(60.0, ge=1, le=1e6, description="s without doubt before it returns")
        rise: float = Field(10.0, gt=0, le=3600, description="s in which it is won back")

    def prepare(self) -> None:
        self.setup.lidar  # noqa: B018  # refuses a case without one
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        fusion = new_fusion(turbine, step, settings.hold)
        self.memory: Any = Memory(
            fusion=fusion,
            loop=new_added_loop(turbine, step, settings.strength),
            health=new_health(step, fusion.own.frequency, settings.bias_limit),
            judged_from=JUDGED_FROM * turbine.steady.rated_wind_speed,
            tolerance=settings.tolerance,
            hold=settings.hold,
            fall=step / settings.fall,
            rise=step / settings.rise,
            trust=1.0,
            alarms=0,
            first_cause=HEALTHY,
            output=self.output,
            first_time=0.0,
            barred_until=0.0,
        )

    @compiled_method
    def __call__(monitor: Any, signals: Any, inner: Any) -> None:
        preview, loop = signals.preview, monitor.loop
        fuse(monitor.fusion, signals)
        cause = _judge(monitor, signals)
        if cause != HEALTHY:
            _note(monitor, cause, signals.sensors.time)
        well = signals.sensors.time >= monitor.barred_until
        trust = towards(monitor.trust, 1.0 * well, monitor.rise if well else monitor.fall)
        monitor.trust = preview.trust = monitor.output.LidarTrust = trust
        preview.pitch_rate, preview.torque = trust * preview.pitch_rate, trust * preview.torque
        for blade in range(3):
            preview.pitch[blade] *= trust
        follow(loop, signals.sensors)
        add_loop(loop, (1 - trust) * (loop.speed.value - loop.rated_speed), signals, inner)

    def derived(self) -> dict[str, Any]:
        memory = self.memory
        first = {"first_alarm_s": memory.first_time, "cause": CAUSES[memory.first_cause]}
        return {"alarms": memory.alarms} | (first if memory.alarms else {})

    def warnings(self) -> list[str]:
        if not self.memory.alarms:
            return []
        return [
            f"it let go of the lidar, since {CAUSES[self.memory.first_cause]}. The channel "
            "LidarTrust shows when."
        ]
