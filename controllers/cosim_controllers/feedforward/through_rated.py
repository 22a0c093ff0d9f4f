"""Feedforward of pitch and torque that stays at work through rated wind."""

import math
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from cosim.api import ByWind, Feedforward, Memory, PluginSettings, at_wind, compiled_method, within
from cosim_controllers.estimation.outlook import look_out, new_outlook
from cosim_controllers.filters.limits import clip, towards
from cosim_controllers.filters.lookup import Lookup, look_up
from cosim_controllers.filters.low_pass import LowPass, low_pass

FADE = 2.0
"""s to come in, or to go out."""
SLOPE_WIND = 1.25
"""Times rated wind speed: where the curve has the slope that is by default its limit."""
TORQUE_TIME = 10.0
"""s after which a change of torque is left to the feedback."""


class ThroughRated(Feedforward):
    """Moves pitch and torque along their steady curves, with the pitch curve's slope limited.

    That curve starts upright at rated wind, where any error of the lidar would throw the pitch
    about (Schlipf 2016). The wind is the forecast, averaged over a window that is centred on the
    time of interest, so that it is smooth and yet not late.
    """

    class Settings(PluginSettings):
        gain: Annotated[ByWind, within(0, 5)] = Field(1.0, description="on the pitch curve's slope")
        slope_limit_deg: float | None = Field(
            None,
            gt=0,
            le=45,
            description="for each m/s; by default the slope at 1.25 times rated wind",
        )
        early: float = Field(
            0.0, ge=-10, le=10, description="m/s below rated wind at which it starts"
        )
        torque_gain: float = Field(
            0.0, ge=-2, le=2, description="on the torque curve, at rated speed"
        )
        lead: float = Field(
            0.0, ge=-5, le=10, description="s before the wind, besides the actuator's lag"
        )
        window: float = Field(4.0, ge=0, le=30, description="s, the width of a Hann window")
        filter_rad_s: float = Field(
            2.0, ge=0.1, le=20, description="of a low-pass after that, whose lag is made up for"
        )

    def prepare(self) -> None:
        self.setup.lidar  # noqa: B018  # refuses a case without one
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        steady, drivetrain = turbine.steady, turbine.drivetrain
        rated, above = steady.rated_wind_speed, steady.wind_speed >= steady.rated_wind_speed
        winds = np.arange(rated - settings.early, steady.wind_speed[-1], 0.1)
        slopes = np.gradient(steady.pitch[above], steady.wind_speed[above])
        usual = np.interp(SLOPE_WIND * rated, steady.wind_speed[above], slopes)
        self.limit = math.radians(settings.slope_limit_deg or math.degrees(usual))
        slopes = np.minimum(np.interp(winds, steady.wind_speed[above], slopes), self.limit)
        pitch = 0.1 * np.cumsum(slopes * at_wind(settings.gain, winds))

        per_torque = drivetrain.gearbox_efficiency / drivetrain.gear_ratio
        governed = (
            steady.wind_speed
            >= steady.wind_speed[np.argmax(steady.rotor_speed > 0.9 * turbine.rated_speed)]
        )
        torque = settings.torque_gain * per_torque * steady.torque[governed]
        smoothing = LowPass(settings.filter_rad_s, step, 0.8)
        ahead = settings.lead + self.setup.actuator_delay + smoothing.lag
        self.memory = Memory(
            pitch_curve=Lookup(winds, pitch).table(),
            torque_curve=Lookup(steady.wind_speed[governed], torque).table(),
            outlook=new_outlook(step, ahead, settings.window),
            smoothing=smoothing.memory(),
            usual_torque=LowPass(1 / TORQUE_TIME, step).memory(),
            step=float(step),
            ceiling=turbine.rated_torque * per_torque,
            **dict.fromkeys(("rate", "torque", "weight"), 0.0),
            pitch=math.nan,
        )

    @compiled_method
    def __call__(memory: Any, signals: Any) -> None:
        preview, sensors, wind = signals.preview, signals.sensors, look_out(memory.outlook, signals)
        present = not math.isnan(wind)
        memory.weight = towards(memory.weight, 1.0 * present, memory.step / FADE)
        if present:
            wind = low_pass(memory.smoothing, wind)
            before, memory.pitch = memory.pitch, look_up(memory.pitch_curve, wind)
            memory.rate = 0.0 if math.isnan(before) else (memory.pitch - before) / memory.step
            torque = look_up(memory.torque_curve, wind)
            memory.torque = torque - low_pass(memory.usual_torque, torque)
        else:
            memory.pitch = memory.smoothing.value = memory.usual_torque.value = math.nan
            memory.smoothing.rate = 0.0
        preview.pitch_rate = memory.weight * memory.rate
        own = sensors.generator_torque - preview.torque
        preview.torque = clip(
            memory.weight * memory.torque, -max(own, 0.0), max(memory.ceiling - own, 0.0)
        )

    def derived(self) -> dict[str, Any]:
        return {"slope_limit_deg": math.degrees(self.limit)}
