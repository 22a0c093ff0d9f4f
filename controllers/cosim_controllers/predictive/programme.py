"""The quadratic programme of one real-time iteration (Gros and Schild 2017).

Its unknowns are the changes to the last plan's rates, and a slack for each soft limit. The cost is
in seconds of rated power.
"""

import math
from typing import Any

import numpy as np

from cosim.api import Array, Memory, Turbine, kernel
from cosim_controllers.filters.limits import clip
from cosim_controllers.filters.lookup import Lookup, look_up
from cosim_controllers.predictive.model import (
    ACCELERATION,
    DEFLECTION,
    DEMAND,
    SPEED,
    TORQUE,
    VELOCITY,
    advance,
)

PITCH_BLOCKS = 1, 1, 2, 2, 2, 2, 3, 3, 4, 4, 6, 6
TORQUE_BLOCKS = 2, 4, 6, 10, 14
"""Steps for which each rate is held."""
STEPS, RATES = sum(PITCH_BLOCKS), len(PITCH_BLOCKS) + len(TORQUE_BLOCKS)
CHECKED_EVERY = 3
"""Steps between checks of the soft limits."""
OVERSPEED, OVERTHRUST, UNKNOWNS = RATES, RATES + 1, RATES + 2
HIGHEST_TORQUE, TORQUE_RATE = 1.1, 0.35
"""In rated torques, and those a second."""
SOFT_SPEED, SOFT_THRUST = 3e3, 1e2
LAW_WEIGHT, TORQUE_RATE_WEIGHT = 3.0, 3.0
FIRM_POWER = 4.0
"""What torque is worth besides its power, above rated wind, so that the pitch holds the speed."""
HESITATION = 20.0
"""On a change of the planned pitch, in rad. It stands for the curvature that is left out."""
NONE = 1e30


def new_programme(turbine: Turbine, constant_power: bool) -> Any:
    """`to_ceiling` is the first torque rate of a plan that goes straight to the torque's limit."""
    steady, rating = turbine.steady, turbine.rating
    blocks = np.array(PITCH_BLOCKS + TORQUE_BLOCKS)
    acting = np.repeat(np.arange(RATES), blocks).reshape(2, STEPS)
    rows = RATES + 2 * (STEPS // CHECKED_EVERY)
    # Up to this wind the speed follows the wind, and from there on it is held.
    governed = turbine.rated_speed * turbine.rotor.radius / steady.tip_speed_ratio
    governed = min(governed, steady.rated_wind_speed)
    pitch_rate = math.radians(rating.pitch_rate_limit_deg_s)
    return Memory(
        acting=acting,
        blocks=blocks.astype(float),
        fastest=np.where(np.arange(RATES) < len(PITCH_BLOCKS), pitch_rate, TORQUE_RATE),
        fine=math.radians(rating.fine_pitch_deg),
        constant_power=constant_power,
        lowest_speed=rating.min_rotor_speed_rpm / rating.rotor_speed_rpm,
        law=steady.torque_constant * turbine.rated_speed**2 / turbine.rated_torque,
        holding=Lookup((0.9 * governed, 1.02 * governed), (0.0, 1.0)).table(),
        price=Lookup(np.multiply((0.95, 1.15), steady.rated_wind_speed), (1.0, 0.0)).table(),
        wind=np.zeros(STEPS),
        rates=np.zeros(RATES),
        hessian=np.zeros((UNKNOWNS, UNKNOWNS)),
        gradient=np.zeros(UNKNOWNS),
        matrix=np.zeros((rows, UNKNOWNS)),
        upper=np.zeros(UNKNOWNS + rows),
        lower=np.zeros(UNKNOWNS + rows),
        slopes=np.zeros(1 + RATES),
        to_ceiling=0.0,
        rows=0,
    )


@kernel
def ceiling(programme: Any, speed: float) -> float:
    return 1 / max(speed, 1 / HIGHEST_TORQUE) if programme.constant_power else 1.0


@kernel
def _cost(programme: Any, state: Array, slope: float, curvature: float) -> None:
    """Adds a cost with that slope and curvature in a state."""
    for i in range(RATES):
        if state[i + 1]:
            programme.gradient[i] += slope * state[i + 1]
            for j in range(RATES):
                programme.hessian[i, j] += curvature * state[i + 1] * state[j + 1]


@kernel
def _square(programme: Any, state: Array, target: float, weight: float) -> None:
    if weight:
        _cost(programme, state, 2 * weight * (state[0] - target), 2 * weight)


@kernel
def _limit(programme: Any, state: Array, low: float, high: float, slack: int) -> None:
    row = programme.rows
    for j in range(UNKNOWNS):
        programme.matrix[row, j] = state[j + 1] if j < RATES else -1.0 * (j == slack)
    programme.lower[UNKNOWNS + row], programme.upper[UNKNOWNS + row] = (
        low - state[0],
        high - state[0],
    )
    programme.rows += 1


@kernel
def _begin(programme: Any, goals: Any, step: float) -> None:
    programme.rows = 0
    for i in range(UNKNOWNS):
        for j in range(UNKNOWNS):
            programme.hessian[i, j] = 0.0
    for i in range(RATES):
        weight = goals.pitch_rate if i < len(PITCH_BLOCKS) else TORQUE_RATE_WEIGHT
        programme.hessian[i, i] = 2 * weight * step * programme.blocks[i]
        programme.gradient[i] = programme.hessian[i, i] * programme.rates[i]
        programme.lower[i] = -programme.fastest[i] - programme.rates[i]
        programme.upper[i] = programme.fastest[i] - programme.rates[i]
    for i, weight in ((OVERSPEED, SOFT_SPEED), (OVERTHRUST, SOFT_THRUST)):
        programme.hessian[i, i], programme.gradient[i] = 2 * weight, 0.0
        programme.lower[i], programme.upper[i] = 0.0, NONE


@kernel
def _power(programme: Any, model: Any, wind: float, goals: Any) -> None:
    """The power that is sold, the rated speed where that is held, and else the torque's law."""
    speed, torque, step = model.state[SPEED], model.state[TORQUE], model.step
    slopes, holding = programme.slopes, look_up(programme.holding, wind)
    capped = programme.constant_power and torque[0] * speed[0] > 0.99
    firmness = step * FIRM_POWER * (1 - look_up(programme.price, wind))
    for i in range(RATES):
        sold = speed[0] * torque[i + 1] + (not capped) * torque[0] * speed[i + 1]
        programme.gradient[i] -= step * sold + firmness * torque[i + 1]
    # The error a settling time on, so that the speed returns without a swing.
    for i in range(1 + RATES):
        slopes[i] = speed[i] + goals.settling * model.state[ACCELERATION, i]
    _square(programme, slopes, 1.0, step * holding * goals.speed)
    # The law falls to nothing just below the least speed.
    gate = clip(1 + 20 * (speed[0] - programme.lowest_speed), 0.0, 1.0)
    law = gate * programme.law * speed[0]
    for i in range(1 + RATES):
        slopes[i] = torque[i] - (2 if i else 1) * law * speed[i]
    _square(programme, slopes, 0.0, step * (1 - holding) * LAW_WEIGHT / max(speed[0], 0.3))


@kernel
def build(programme: Any, model: Any, goals: Any) -> None:
    """Runs the model on from its state along the plan, and gathers the cost and the limits."""
    state, step, acting = model.state, model.step, programme.acting
    _begin(programme, goals, step)
    for k in range(STEPS):
        advance(model, programme.wind[k], programme.rates, acting[0, k], acting[1, k])
        _power(programme, model, programme.wind[k], goals)
        _square(programme, state[VELOCITY], 0.0, step * goals.velocity)
        _square(programme, state[DEFLECTION], goals.usual_deflection, step * goals.deflection)
        _square(programme, state[DEMAND], state[DEMAND, 0], step * HESITATION)
        if k == STEPS - 1 or acting[0, k + 1] != acting[0, k]:
            _limit(programme, state[DEMAND], programme.fine, math.pi / 2, -1)
        if k == STEPS - 1 or acting[1, k + 1] != acting[1, k]:
            most = ceiling(programme, state[SPEED, 0])
            _limit(programme, state[TORQUE], 0.0, most, -1)
            if k + 1 == TORQUE_BLOCKS[0]:
                rate = programme.rates[len(PITCH_BLOCKS)]
                programme.to_ceiling = rate + (most - state[TORQUE, 0]) / (step * (k + 1))
        if (k + 1) % CHECKED_EVERY == 0:
            _limit(programme, state[SPEED], -NONE, goals.highest_speed, OVERSPEED)
            _limit(programme, state[DEFLECTION], -NONE, goals.highest_thrust, OVERTHRUST)
    # Below rated wind, the energy that is left in the rotor will be sold later.
    worth = look_up(programme.price, programme.wind[STEPS - 1]) * model.run_up
    _cost(programme, state[SPEED], -worth * state[SPEED, 0], 0.0)


@kernel
def shift(programme: Any) -> None:
    """Moves the plan on by a step."""
    for i in range(RATES):
        last = i in (len(PITCH_BLOCKS) - 1, RATES - 1)
        following = 0.0 if last else programme.rates[i + 1]
        programme.rates[i] += (following - programme.rates[i]) / programme.blocks[i]
