"""Compares the lidar's forecast with the rotor's estimate of the same wind."""

import math

from cosim.api import Component, Fade, LowPass, Scratch, Signals, State, Turbine
from cosim_controllers.estimation.forecast_window import ForecastWindow
from cosim_controllers.estimation.platform import HubVelocity
from cosim_controllers.estimation.torque_balance import DAMPING

PRIOR = 10.0
"""s of evidence that a bias of zero is worth at the start."""
FADE = 2.0
"""s in which a forecast comes in or goes out."""


class LidarError(Component):
    """The rotor's estimate less the lidar's after the same lag, or NaN without the lidar's."""

    wind: Scratch[float] = 0.0
    """The rotor's estimate, without a floater's own motion, which the rotor takes for wind."""

    def __init__(self, turbine: Turbine, step: float, estimator_frequency: float) -> None:
        self.now, self.lag = ForecastWindow(step, 0.0), LowPass(estimator_frequency, step, DAMPING)
        self.motion = HubVelocity(turbine, step)
        self.motion_lag = LowPass(estimator_frequency, step, DAMPING)

    def __call__(self, signals: Signals) -> float:
        now = self.now(signals)
        self.wind = signals.wind_estimate.speed + self.motion_lag(self.motion(signals.sensors))
        if math.isnan(now):
            self.lag.reset()
            return math.nan
        return self.wind - self.lag(now)


class Fusion(Component):
    """Keeps the lidar's latest `error`, and that one's mean over `bias_time`, `bias`."""

    error: State[float] = 0.0
    bias: State[float] = 0.0
    weight: Scratch[float] = 0.0
    """1 while the forecast is there and is trusted."""

    def __init__(
        self, turbine: Turbine, step: float, estimator_frequency: float, bias_time: float
    ) -> None:
        self.compare = LidarError(turbine, step, estimator_frequency)
        self.present = Fade(FADE, step)
        self.dt, self.bias_time = step, bias_time

    def __call__(self, signals: Signals) -> None:
        error = self.compare(signals)
        if not math.isnan(error):
            time = min(signals.wind_estimate.age + PRIOR, self.bias_time)
            self.error, self.bias = error, self.bias + self.dt / time * (error - self.bias)
        self.weight = self.present(not math.isnan(error)) * signals.preview.trust
