"""The twin's linear model, from differences of its own step, in non-rotating coordinates.

Each blade section has some twenty states of wake and lift. Balanced truncation leaves a few for
each blade. The result is the mean over azimuth, as after OpenFAST's multi-blade transform.
"""

import math
from typing import Any

import numpy as np
from scipy.linalg import block_diag

from cosim.api import DemandSignals
from cosim.builtin.engines.reduced.member_drag import equivalent_damping
from cosim.builtin.engines.reduced.radiation import radiation
from cosim.builtin.mechanics.layout import (
    BLADE_MODES,
    BLADES,
    GENERATOR,
    RIGID,
    SIZE,
    SUPPORT,
    SURGE,
    TWIST,
)
from cosim.core.arrays import Array
from cosim.core.margins import modes
from cosim.core.native.link import Link
from cosim.core.state_space import StateSpace, balancing, blade_axes, connect, delayed, with_cyclic
from cosim.physics.turbine.linear_signals import BY_BLADE, LOADS, PLATFORM, SCALARS
from cosim.physics.turbine.model import Turbine
from cosim.physics.wind.sampling import SPEED

AZIMUTHS = math.tau / 3 * (0.1 + np.arange(3) / 3)
SPANS = 1.0, 5.0, 15.0
"""Factors on the nudges, in turn. A section may stand on a kink of its dynamic stall, whose slope
can pass for flutter. Real flutter stays when the differences span more than the kink."""
AIR_STATES = 14
"""For each blade, at most."""
AIR_RATES = np.geomspace(0.02, 60, 9)
"""1/s, from the wake's slowest lag to the lift's fastest."""
LAGS = dict.fromkeys(("steady", "lagged", "induced"), 0.05) | dict.fromkeys(
    (
        *("attack", "rate", "potential", "attachment", "chord_attachment", "filtering"),
        *("slow_wake", "fast_wake", "pressure", "separation", "impulse", "chord_separation"),
    ),
    0.002,
)
"""The sections' fields that a step takes over from the last, each with its nudge."""
DRAG_SPEEDS = np.repeat([0.2, math.radians(0.1)], 3)
"""m/s and rad/s: the amplitudes at which that damping takes the same energy as the drag. At rest
the drag gives none, but no sea leaves a floater at rest."""
MOTIONS = "position", "velocity", "acceleration"
_SIX = "surge", "sway", "heave", "roll", "pitch", "yaw"


def _coordinates(floats: bool) -> list[str]:
    towers = [f"tower {plane} {n}" for plane in ("fore-aft", "side-side") for n in (1, 2)]
    base = [f"{'platform' if floats else 'foundation'} {name}" for name in _SIX]
    blades = [f"blade {mode}" for mode in ("flap 1", "flap 2", "edge 1")]
    cyclic = [f"{name} cyclic" for name in blades]
    return [*towers, *base, "rotor speed", "drivetrain", *blades, *cyclic, *cyclic]


def flutters(system: StateSpace) -> bool:
    return any(float(x["damping"]) < 0 for x in modes(system) if "blade" in str(x["name"]))


def simplify(model: Any) -> None:
    """Takes out the tower's shadow, and puts linear damping in place of a floater's drag."""
    equivalent = 8 / (3 * math.pi) * model["quadratic_damping"] * DRAG_SPEEDS
    model["damping"][SURGE:SUPPORT, SURGE:SUPPORT] += equivalent
    model["quadratic_damping"], model["tower_influence"] = 0.0, 0


class _Step:
    """A step of the twin from where it stands, as a function of one vector in rotating axes.

    That has the motions, each blade's lags, and the inputs: three pitch angles, the torque, the
    wind and six loads on the floater. It gives the first two anew, and then the outputs.
    """

    def __init__(self, twin: Any, step: Link, demand: DemandSignals, channels: list[str]) -> None:
        self.twin, self.step, self.demand = twin, step, demand
        flows, self.channels = twin.flows, channels
        numbers = (
            np.arange(flows.nbytes // 4, dtype=np.int32).view(flows.dtype).reshape(flows.shape)
        )
        places, nudges = [], []
        for name, nudge in LAGS.items():
            lanes = np.moveaxis(numbers[name].view(np.int32), 1, -2)
            lanes = lanes.reshape(*lanes.shape[:-2], -1)[..., : twin.section_count]
            places.append(lanes.reshape(BLADES, -1))
            nudges.append(np.full(places[-1].shape[1], nudge))
        self.places, self.lag_nudges = np.hstack(places).ravel(), np.concatenate(nudges)
        self.lags = flows.reshape(-1).view(np.float32)
        records = [*np.ravel([*BY_BLADE.values()]), *SCALARS.values(), *PLATFORM.values()]
        self.records = np.array(records) - 1

    def slopes(self, nudges: Array) -> Array:
        """The result's change for each row of `nudges`, by central differences."""
        twin, demand, lags = self.twin, self.demand, self.lags
        state, own_load, winds = twin.state[0], twin.model[0]["own_load"], twin.air.table[:, SPEED]
        motions = [state[name] for name in MOTIONS]
        changing = [x.view(np.uint8) for x in (twin.state, lags, twin.lines)]
        changing += [own_load, winds, demand.pitch]
        kept, torque = [x.copy() for x in changing], demand.torque
        places, inputs, results = self.places, 3 * SIZE + len(self.places), []
        for nudge in np.vstack([nudges, -nudges]):
            for n, motion in enumerate(motions):
                motion += nudge[n * SIZE : (n + 1) * SIZE]
            lags[places] += nudge[3 * SIZE : inputs]
            demand.pitch += nudge[inputs : inputs + 3]
            demand.torque = torque + nudge[inputs + 3]
            winds += nudge[inputs + 4]
            own_load += nudge[inputs + 5 :]
            self.step(demand)
            outputs = twin.swap[self.records], twin.record[1]
            results.append(np.concatenate([*motions, lags[places], *outputs]))
            for array, before in zip(changing, kept, strict=True):
                array[:] = before
        demand.torque = torque
        return np.subtract(*np.split(np.array(results), 2)).T / 2


class Linearisation:
    """`add` takes the twin as it stands at one azimuth, and `mean` gives the model."""

    def __init__(
        self,
        twin: Any,
        step: Link,
        demand: DemandSignals,
        channels: list[str],
        turbine: Turbine,
        span: float,
    ) -> None:
        self.step, self.model = _Step(twin, step, demand, channels), twin.model[0]
        simplify(self.model)
        of_members = equivalent_damping(turbine, DRAG_SPEEDS[0])
        self.model["damping"][SURGE:SUPPORT, SURGE:SUPPORT] += of_members
        self.turbine, self.by_others = turbine, list[tuple[Array, Array, Array]]()
        radius, mass = self.model["radius"], self.model["mass"].diagonal()
        metres = np.full(SIZE, 0.05)
        metres[[*range(SURGE + 3, SUPPORT), TWIST]] /= 2 * radius
        metres[GENERATOR] = 0.2 / radius
        self.motion_nudges = span * np.tile(metres, 3)
        self.step.lag_nudges *= span
        torque = 1e-2 * mass[GENERATOR] * metres[GENERATOR] / self.model["gear_ratio"]
        self.input_nudges = np.array([*[0.003] * 3, torque, 0.05, *(mass * metres)[SURGE:SUPPORT]])
        moving = np.tile(self.model["free"] > 0, 3)
        moving[GENERATOR] = False  # the azimuth, on which the mean does not depend
        self.moving = np.flatnonzero(moving)

    def _motions(self, azimuth: float) -> Array:
        """From non-rotating coordinates to the twin's."""
        one = np.eye(SIZE)
        one[RIGID:, RIGID:] = np.kron(blade_axes(azimuth), np.eye(BLADE_MODES))
        return np.kron(np.eye(3), one)

    def _slopes(self, azimuth: float, nudges: Array) -> tuple[Array, Array, Array]:
        """Of the moving coordinates, the lags and the outputs, in non-rotating axes.

        `nudges` has a column of the step's vector for each.
        """
        changes, ahead = self.step.slopes(nudges.T), azimuth + self.turn
        motions, lags, outputs = np.split(changes, [3 * SIZE, 3 * SIZE + len(self.step.places)])
        back, triples = np.linalg.inv(blade_axes(ahead)), 3 * len(BY_BLADE)
        outputs[:triples] = np.kron(np.eye(len(BY_BLADE)), back) @ outputs[:triples]
        motions = np.linalg.solve(self._motions(ahead), motions)[self.moving]
        return motions, np.tensordot(back, lags.reshape(BLADES, -1, lags.shape[1]), 1), outputs

    def add(self, azimuth: float, speed: float) -> None:
        self.turn, axes = speed * self.model["time_step"], blade_axes(azimuth)
        inputs = np.diag(self.input_nudges)
        inputs[:3, :3] = axes * self.input_nudges[0]
        motions = (self._motions(azimuth) * self.motion_nudges)[:, self.moving]
        lags = np.kron(axes, np.diag(self.step.lag_nudges))
        if not self.by_others:  # the lags act alike at any azimuth
            self.by_lags = self._slopes(azimuth, np.pad(lags, ((3 * SIZE, len(inputs)), (0, 0))))
        self.by_others.append(self._slopes(azimuth, block_diag(motions, lags[:, :0], inputs)))

    def _reduced(self) -> Array:
        """[[a, b], [c, d]], with only those mixes of each blade's lags that matter."""
        nudges = np.append(self.motion_nudges[self.moving], self.input_nudges)
        motions, lags, outputs = (np.mean(x, axis=0) for x in zip(*self.by_others, strict=True))
        count, sizes = len(self.moving), self.step.lag_nudges
        lags = lags / sizes[:, None]
        # In units of their nudges, and for a collective change.
        a = self.by_lags[1][0, :, : len(sizes)] / sizes[:, None]
        collective = np.flatnonzero(self.moving % SIZE < RIGID + BLADE_MODES)
        driving = lags[0][:, [*collective, count, count + 4]]
        seen = self.by_lags[0][collective[self.moving[collective] >= 2 * SIZE], : len(sizes)]
        seen = seen / (np.linalg.norm(seen, axis=1, keepdims=True) + 1e-30)
        rates = AIR_RATES * self.model["time_step"]
        to_lags, from_lags = balancing(a, driving, seen, rates, AIR_STATES)

        turn = np.linalg.solve(blade_axes(self.turn), blade_axes(0.0))
        each = np.kron(np.eye(3), to_lags)
        own = [
            self.by_lags[0] @ each,
            np.kron(turn, from_lags @ a @ to_lags),
            self.by_lags[2] @ each,
        ]
        others = np.vstack([motions, *(from_lags @ lags), outputs]) / nudges
        return np.hstack([others[:, :count], np.vstack(own), others[:, count:]])

    def mean(self) -> StateSpace:
        """A step's demands show in the outputs of the next, as the controllers find them."""
        names = _coordinates(self.turbine.floats)
        states = [f"{names[n % SIZE]}: {MOTIONS[n // SIZE]}" for n in self.moving]
        inputs = *with_cyclic(["pitch"]), "torque", "wind", *(f"load_{name}" for name in _SIX)
        sensors = [x for name in BY_BLADE for x in with_cyclic([name])] + [*SCALARS, *PLATFORM]
        outputs = *sensors, *self.step.channels
        matrix = self._reduced()
        states += ["aerodynamic lag"] * (len(matrix) - len(outputs) - len(states))
        whole = StateSpace.of(matrix, self.model["time_step"], tuple(states), inputs, outputs)
        systems, kept = [delayed(whole)], [*sensors, *(x for x in LOADS if x in outputs)]
        masses = tuple(self.model["mass"].diagonal()[SURGE:SUPPORT])
        systems += filter(None, [radiation(self.turbine, whole.dt, masses)])
        return connect(systems, inputs[:5]).select(kept, inputs[:5]).pruned()
