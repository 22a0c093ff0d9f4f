"""The prediction: rotor, wake, tower and drives, a step at a time.

Speed and torque are shares of their rated values. The tower's deflection is the share of the
highest steady thrust that would give it, and its velocity that over its frequency. Column 0 of a
state is its value along the plan; each further one is its slope in one of the plan's rates.
"""

import math
from typing import Any

import numpy as np

from cosim.api import Memory, Turbine, kernel
from cosim_controllers.estimation.rotor import load, new_rotor

SPEED, DEFLECTION, VELOCITY, WAKE, PITCH, DEMAND, TORQUE, ACCELERATION = range(8)
STATES = 8
NUDGES = 0.3, 0.02, 0.008, 0.1
"""In wind, rotor speed, pitch and wake, for the slopes of the loads."""


def new_model(turbine: Turbine, step: float, lag: float, rates: int) -> Any:
    """`lag` is that of the thrust behind the pitch demand, in s."""
    mode, peak = turbine.tower_mode, float(turbine.steady.thrust.max())
    return Memory(
        rotor=new_rotor(turbine),
        step=step,
        lag=lag,
        remaining=math.exp(-step / lag),
        rated_speed=turbine.rated_speed,
        rated_torque=turbine.rated_torque,
        peak=peak,
        run_up=turbine.inertia * turbine.rated_speed / turbine.rated_torque,
        sway=peak / (mode.mass * mode.frequency),
        cosine=math.cos(mode.frequency * step),
        sine=math.sin(mode.frequency * step),
        state=np.zeros((STATES, 1 + rates)),
        loads=np.zeros((3, 1 + len(NUDGES))),
    )


@kernel
def _linearise(model: Any, wind: float, pitch: float) -> None:
    """Rows of `loads` are torque, thrust and induced velocity; columns, the value and slopes."""
    state, rotor, loads = model.state, model.rotor, model.loads
    wind -= model.sway * state[VELOCITY, 0]
    for n in range(len(NUDGES), -1, -1):
        speed = model.rated_speed * (state[SPEED, 0] + (n == 2) * NUDGES[1])
        wake = state[WAKE, 0] + (n == 4) * NUDGES[3]
        load(rotor, wind + (n == 1) * NUDGES[0], speed, pitch + (n == 3) * NUDGES[2], wake)
        loads[0, n], loads[1, n] = rotor.torque / model.rated_torque, rotor.thrust / model.peak
        loads[2, n] = rotor.induced
    for row in range(3):
        for n in range(len(NUDGES)):
            loads[row, n + 1] = (loads[row, n + 1] - loads[row, 0]) / NUDGES[n]


@kernel
def _pitch_after(model: Any, column: int, rate: float) -> float:
    """Of a first-order lag behind a ramp."""
    demand, behind = model.state[DEMAND, column], rate * model.lag
    start = model.state[PITCH, column] - demand + behind
    return demand + rate * model.step - behind + start * model.remaining


@kernel
def _change(model: Any, row: int, column: int, pitch: float) -> float:
    loads, state = model.loads, model.state
    if not column:
        return loads[row, 0]
    moved = (
        loads[row, 2] * state[SPEED, column] - loads[row, 1] * model.sway * state[VELOCITY, column]
    )
    return moved + loads[row, 3] * pitch + loads[row, 4] * state[WAKE, column]


@kernel
def advance(model: Any, wind: float, rates: Any, pitching: int, torquing: int) -> None:
    """One step, in which those two of the `rates` act on the pitch demand and the torque."""
    state, step = model.state, model.step
    _linearise(model, wind, (state[PITCH, 0] + _pitch_after(model, 0, rates[pitching])) / 2)
    settling = 1 - math.exp(-step * model.rotor.wake_rate)
    for n in range(state.shape[1]):
        pitch_rate = 1.0 * (n == pitching + 1) if n else rates[pitching]
        torque_rate = 1.0 * (n == torquing + 1) if n else rates[torquing]
        after = _pitch_after(model, n, pitch_rate)
        pitch = (state[PITCH, n] + after) / 2
        torque, thrust = _change(model, 0, n, pitch), _change(model, 1, n, pitch)
        induced = _change(model, 2, n, pitch)
        surplus = torque - state[TORQUE, n] - step / 2 * torque_rate
        state[ACCELERATION, n] = surplus / model.run_up
        state[SPEED, n] += step * state[ACCELERATION, n]
        offset, velocity = state[DEFLECTION, n] - thrust, state[VELOCITY, n]
        state[DEFLECTION, n] = thrust + offset * model.cosine + velocity * model.sine
        state[VELOCITY, n] = velocity * model.cosine - offset * model.sine
        state[WAKE, n] += settling * (induced - state[WAKE, n])
        state[PITCH, n] = after
        state[DEMAND, n] += step * pitch_rate
        state[TORQUE, n] += step * torque_rate
