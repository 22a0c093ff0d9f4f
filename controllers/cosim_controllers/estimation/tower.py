"""The tower top's deflection and velocity, from its accelerometer and the estimated thrust."""

import math
from typing import Any

from cosim.api import Memory, Turbine, kernel

CROSSOVER, DAMPING = 0.35, 0.7
"""Of the tower's frequency. Below it the thrust tells the deflection, and above it the sensor."""


def new_tower_estimator(turbine: Turbine, step: float) -> Any:
    """Its `deflection` is the static thrust that would give it, in N, and `velocity` is in m/s."""
    mode = turbine.tower_mode
    return Memory(
        step=float(step),
        mass=mode.mass,
        stiffness=mode.mass * mode.frequency**2,
        crossover=CROSSOVER * mode.frequency,
        deflection=math.nan,
        velocity=0.0,
    )


@kernel
def estimate_tower(tower: Any, acceleration: float, thrust: float) -> None:
    if math.isnan(tower.deflection):
        tower.deflection = thrust
    error = (thrust - tower.mass * acceleration - tower.deflection) / tower.stiffness
    tower.velocity += tower.step * (acceleration + tower.crossover**2 * error)
    moving = tower.velocity + 2 * DAMPING * tower.crossover * error
    tower.deflection += tower.step * tower.stiffness * moving
