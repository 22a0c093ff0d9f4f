"""The tower top's deflection and velocity, from its accelerometer and the estimated thrust."""

import math

from cosim.api import Component, Notch, State, Turbine
from cosim_controllers.estimation.platform import WAVE_BAND, WAVE_PERIOD

CROSSOVER, DAMPING = 0.35, 0.7
"""Of the tower's frequency. Below it the thrust tells the deflection, and above it the sensor."""


class TowerObserver(Component):
    """On a floater it follows the platform's pitching, and leaves the waves' part out."""

    deflection: State[float] = math.nan
    """As the static thrust that would give it, in N."""
    velocity: State[float] = 0.0

    def __init__(self, turbine: Turbine, step: float) -> None:
        mode, self.dt = turbine.slowest_sway, step
        self.mass, self.stiffness = mode.mass, mode.mass * mode.frequency**2
        self.crossover, self.floats = CROSSOVER * mode.frequency, mode != turbine.tower_mode
        self.waves = Notch(math.tau / WAVE_PERIOD, step, WAVE_BAND)

    def __call__(self, acceleration: float, thrust: float) -> None:
        if math.isnan(self.deflection):
            self.deflection = thrust
        if self.floats:  # the notch takes what the model leaves unexplained, and delays no more
            modelled = (thrust - self.deflection) / self.mass
            acceleration = modelled + self.waves(acceleration - modelled)
        error = (thrust - self.mass * acceleration - self.deflection) / self.stiffness
        self.velocity += self.dt * (acceleration + self.crossover**2 * error)
        moving = self.velocity + 2 * DAMPING * self.crossover * error
        self.deflection += self.dt * self.stiffness * moving
