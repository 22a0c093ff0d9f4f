"""The prediction: rotor, wake, tower and drives, a step at a time.

Speed and torque are shares of their rated values. The tower's deflection is the share of the
highest steady thrust that would give it, and its velocity that over its frequency. On a floater,
the platform's pitching takes the tower's place. Column 0 of a state is its value along the plan;
each further one is its slope in one of the plan's rates.
"""

import math

import numpy as np

from cosim.api import Array, Component, RotorModel, Scratch, Turbine

SPEED, DEFLECTION, VELOCITY, WAKE, PITCH, DEMAND, TORQUE, ACCELERATION = range(8)
STATES = 8
NUDGES = 0.3, 0.02, 0.008, 0.1
"""In wind, rotor speed, pitch and wake, for the slopes of the loads."""


class Model(Component):
    """`lag` is that of the thrust behind the pitch demand, in s."""

    state: Scratch[Array]
    loads: Scratch[Array] = np.zeros((3, 1 + len(NUDGES)))

    def __init__(self, turbine: Turbine, step: float, lag: float, rates: int) -> None:
        mode, self.peak = turbine.slowest_sway, float(turbine.steady.thrust.max())
        self.rotor, self.state = RotorModel(turbine), np.zeros((STATES, 1 + rates))
        self.step, self.lag, self.remaining = step, lag, math.exp(-step / lag)
        self.rated_speed, self.rated_torque = turbine.rated_speed, turbine.rated_torque
        self.run_up = turbine.inertia * turbine.rated_speed / turbine.rated_torque
        self.sway = self.peak / (mode.mass * mode.frequency)
        self.cosine, self.sine = math.cos(mode.frequency * step), math.sin(mode.frequency * step)

    def _linearise(self, wind: float, pitch: float) -> None:
        """`loads` has torque, thrust and induced velocity, each with its value and slopes."""
        state, rotor, loads = self.state, self.rotor, self.loads
        wind -= self.sway * state[VELOCITY, 0]
        for n in range(len(NUDGES), -1, -1):
            speed = self.rated_speed * (state[SPEED, 0] + (n == 2) * NUDGES[1])
            wake = state[WAKE, 0] + (n == 4) * NUDGES[3]
            rotor(wind + (n == 1) * NUDGES[0], speed, pitch + (n == 3) * NUDGES[2], wake)
            loads[0, n], loads[1, n] = rotor.torque / self.rated_torque, rotor.thrust / self.peak
            loads[2, n] = rotor.induced
        for row in range(3):
            for n in range(len(NUDGES)):
                loads[row, n + 1] = (loads[row, n + 1] - loads[row, 0]) / NUDGES[n]

    def _pitch_after(self, column: int, rate: float) -> float:
        """Of a first-order lag behind a ramp."""
        demand, behind = self.state[DEMAND, column], rate * self.lag
        start = self.state[PITCH, column] - demand + behind
        return demand + rate * self.step - behind + start * self.remaining

    def _change(self, row: int, column: int, pitch: float) -> float:
        loads, state = self.loads, self.state
        if not column:
            return loads[row, 0]
        moved = (
            loads[row, 2] * state[SPEED, column]
            - loads[row, 1] * self.sway * state[VELOCITY, column]
        )
        return moved + loads[row, 3] * pitch + loads[row, 4] * state[WAKE, column]

    def advance(self, wind: float, rates: Array, pitching: int, torquing: int) -> None:
        """One step, in which those two of the `rates` act on the pitch demand and the torque."""
        state, step = self.state, self.step
        self._linearise(wind, (state[PITCH, 0] + self._pitch_after(0, rates[pitching])) / 2)
        settling = 1 - math.exp(-step * self.rotor.wake_rate)
        for n in range(state.shape[1]):
            pitch_rate = 1.0 * (n == pitching + 1) if n else rates[pitching]
            torque_rate = 1.0 * (n == torquing + 1) if n else rates[torquing]
            after = self._pitch_after(n, pitch_rate)
            pitch = (state[PITCH, n] + after) / 2
            torque, thrust = self._change(0, n, pitch), self._change(1, n, pitch)
            induced = self._change(2, n, pitch)
            surplus = torque - state[TORQUE, n] - step / 2 * torque_rate
            state[ACCELERATION, n] = surplus / self.run_up
            state[SPEED, n] += step * state[ACCELERATION, n]
            offset, velocity = state[DEFLECTION, n] - thrust, state[VELOCITY, n]
            state[DEFLECTION, n] = thrust + offset * self.cosine + velocity * self.sine
            state[VELOCITY, n] = velocity * self.cosine - offset * self.sine
            state[WAKE, n] += settling * (induced - state[WAKE, n])
            state[PITCH, n] = after
            state[DEMAND, n] += step * pitch_rate
            state[TORQUE, n] += step * torque_rate
