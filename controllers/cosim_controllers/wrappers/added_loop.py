"""A second PI loop on the speed, round a feedback whose own gains cannot be reached."""

import math
from typing import Any

import numpy as np

from cosim.api import Memory, Turbine, kernel
from cosim_controllers.estimation.wind import collective
from cosim_controllers.feedback.speed_gains import SCHEDULE_RATE, pole_placement, usual_frequency
from cosim_controllers.filters.lookup import Lookup, look_up
from cosim_controllers.filters.low_pass import LowPass, low_pass

DAMPING = 0.7
FILTER = 2.5
"""Of the low-pass on the speed, in rated speeds: below 3P, and far below the drivetrain's mode."""


def new_added_loop(turbine: Turbine, step: float, strength: float) -> Any:
    proportional, reset = pole_placement(turbine, usual_frequency(turbine), DAMPING)
    corner = FILTER * turbine.rated_speed
    return Memory(
        proportional=Lookup(proportional.x, strength * np.array(proportional.y)).table(),
        reset=reset.y[0],
        corner=corner,
        speed=LowPass(corner, step, DAMPING).memory(),
        acceleration=0.0,
        scheduled=LowPass(SCHEDULE_RATE, step).memory(),
        ratio=turbine.drivetrain.gear_ratio,
        rated_speed=turbine.rated_speed,
        blades=turbine.rotor.blades,
        fine=math.radians(turbine.rating.fine_pitch_deg),
    )


@kernel
def follow(loop: Any, sensors: Any) -> None:
    low_pass(loop.speed, sensors.generator_speed / loop.ratio)
    low_pass(loop.scheduled, collective(sensors.pitch, loop.blades))
    loop.acceleration = loop.corner * loop.speed.rate


@kernel
def add_loop(loop: Any, error: float, signals: Any, inner: Any) -> float:
    """Calls `inner`, whose own integrator takes the integral part. Gives the pitch that it adds."""
    pitch, added = signals.demand.pitch, error * look_up(loop.proportional, loop.scheduled.value)
    before = signals.preview.pitch_rate
    signals.preview.pitch_rate += loop.reset * added
    inner(signals)
    signals.preview.pitch_rate = before
    added = max(added, min(loop.fine - collective(pitch, loop.blades), 0.0))
    for blade in range(3):
        pitch[blade] += added
    return added
