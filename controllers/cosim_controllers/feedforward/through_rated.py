"""Feedforward of pitch and torque that stays at work through rated wind."""

import math
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from cosim.api import (
    Brief,
    ByWind,
    Fade,
    Feedforward,
    Free,
    GainSchedule,
    HighPass,
    InputError,
    LowPass,
    Notch,
    PluginSettings,
    Role,
    Signals,
    State,
    Turbine,
    at_wind,
    clip,
    within,
)
from cosim_controllers.estimation.forecast_window import ForecastWindow
from cosim_controllers.feedback.speed_gains import SCHEDULE

FADE = 2.0
"""s to come in, or to go out."""
SLOPE_WIND = 1.25
"""Times rated wind speed: where the curve has the slope that is by default its limit."""
TORQUE_TIME = 10.0
"""s after which a change of torque is left to the feedback."""
PLATFORM_BAND = 0.5
"""The damping of the notch at a floater's pitch frequency."""


def _slopes(turbine: Turbine, winds: Any) -> Any:
    """Of the steady pitch curve above rated wind, in rad for each m/s."""
    steady = turbine.steady
    above = steady.wind_speed >= steady.rated_wind_speed
    slopes = np.gradient(steady.pitch[above], steady.wind_speed[above])
    return np.interp(winds, steady.wind_speed[above], slopes)


class ThroughRated(Feedforward):
    """Moves pitch and torque along their steady curves, with the pitch curve's slope limited.

    That curve starts upright at rated wind, where any error of the lidar would throw the pitch
    about (Schlipf 2016). The wind is the forecast, averaged over a window that is centred on the
    time of interest, so that it is smooth and yet not late. Pitch that holds the speed makes the
    thrust fall in a gust, and no pitch makes it rise. A `platform_gain` between the two keeps it
    level at the frequency at which it would rock a floater.
    """

    role = Role(0, needs_lidar=True)
    pitch: State[float] = math.nan
    rate: State[float] = 0.0
    torque: State[float] = 0.0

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
        platform_gain: float = Field(
            1.0, ge=0, le=2, description="on the gusts at a floater's pitch frequency"
        )

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """The window is long enough to keep the feedforward from driving the tower."""
        turbine, acts = brief.turbine, brief.pitching
        slope = math.degrees(_slopes(turbine, SLOPE_WIND * turbine.steady.rated_wind_speed))
        tower = turbine.tower_mode.frequency
        window = min(max(9 / tower, 1.3 / brief.bandwidth), 10.0)
        afloat = {"platform_gain": Free(1.0, 0.4, 1.6, speeds=acts)} if turbine.floats else {}
        return afloat | {
            "gain": {wind: Free(0.95, 0.2, 1.4, speeds=acts) for wind in brief.winds(*SCHEDULE)},
            "slope_limit_deg": Free.near(1.3 * slope, 2.2, brief.between(0.75, 1.6)),
            "early": Free(0.0, -2.0, 2.0, speeds=brief.between(0.75, 1.6)),
            "torque_gain": Free(0.0, -0.6, 0.6, speeds=brief.between(0.75, 1.3)),
            "lead": Free(0.3, -1.5, 2.5, speeds=acts),
            "window": Free.near(window, 2.8, acts),
            "filter_rad_s": Free.near(min(max(tower, 1.0), 3.0), 3, acts),
        }

    def prepare(self) -> None:
        self.setup.lidar  # noqa: B018  # refuses a case without one
        turbine, settings, step = self.setup.turbine, self.settings, self.setup.control_step
        steady, self.dt = turbine.steady, step
        rated = steady.rated_wind_speed
        winds = np.arange(rated - settings.early, steady.wind_speed[-1], 0.1)
        usual = _slopes(turbine, SLOPE_WIND * rated)
        self.limit = math.radians(settings.slope_limit_deg or math.degrees(usual))
        slopes = np.minimum(_slopes(turbine, winds), self.limit)
        pitch = 0.1 * np.cumsum(slopes * at_wind(settings.gain, winds))
        self.pitch_curve = GainSchedule(winds, pitch)

        governed = slice(np.argmax(steady.rotor_speed > 0.9 * turbine.rated_speed), None)
        torque = settings.torque_gain * turbine.torque_factor * steady.torque[governed]
        self.torque_curve = GainSchedule(steady.wind_speed[governed], torque)
        self.max_torque = turbine.rated_torque * turbine.torque_factor
        self.smoothing = LowPass(settings.filter_rad_s, step, 0.8)
        ahead = settings.lead + self.setup.actuator_delay + self.smoothing.lag
        self.forecast = ForecastWindow(step, ahead, settings.window)
        if settings.platform_gain != 1 and not turbine.platform:
            raise InputError(f"{turbine.name} does not float. Remove 'platform_gain'.")
        frequency = turbine.platform.pitch_frequency if turbine.platform else 1.0
        self.notch = Notch(frequency, step, PLATFORM_BAND, settings.platform_gain)
        self.washout, self.fade = HighPass(1 / TORQUE_TIME, step), Fade(FADE, step)

    def step(self, signals: Signals) -> None:
        preview, wind = signals.preview, self.forecast(signals)
        weight = self.fade(not math.isnan(wind))
        if math.isnan(wind):
            self.pitch = math.nan
            self.smoothing.reset()
            self.notch.reset()
            self.washout.reset()
        else:
            wind = self.notch(self.smoothing(wind))
            before, self.pitch = self.pitch, self.pitch_curve(wind)
            self.rate = 0.0 if math.isnan(before) else (self.pitch - before) / self.dt
            self.torque = self.washout(self.torque_curve(wind))
        feedback = signals.sensors.generator_torque - preview.torque
        low, high = -max(feedback, 0.0), max(self.max_torque - feedback, 0.0)
        preview.pitch_rate, preview.torque = (
            weight * self.rate,
            clip(weight * self.torque, low, high),
        )

    def derived(self) -> dict[str, object]:
        return {"slope_limit_deg": math.degrees(self.limit)}
