"""Joins the linear turbine, pitch drive and controllers, and opens the loop at the pitch demand."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from cosim.contract.engine import Engine
from cosim.core.arrays import Array
from cosim.core.margins import GROWING, poles
from cosim.core.state_space import StateSpace, connect, on_each_blade
from cosim.physics.turbine.steady import OperatingPoint
from cosim.workflows.linear.bench import DEMANDS, SENSORS

LOWEST, POINTS = 0.003, 260
"""rad/s, and the number of frequencies from there to that of Nyquist."""
KEPT = 400
"""Models of turbines, for later candidates at the same operating point."""

_turbines: dict[Any, "LinearTurbine"] = {}


class LinearTurbine:
    def __init__(self, system: StateSpace, point: OperatingPoint) -> None:
        self.system, self.point = system, point
        # A lightly damped mode draws a whole circle within a narrow band.
        sharp = [x for x in poles(system) if x.imag > LOWEST and -x.real < 0.15 * x.imag]
        near = [
            x.imag + max(abs(x.real), 1e-3 * x.imag) * np.tan(np.linspace(-1.4, 1.4, 13))
            for x in sharp
        ]
        even = np.geomspace(LOWEST, math.pi / system.dt, POINTS)
        self.frequencies = np.unique(np.clip(np.concatenate([even, *near]), even[0], even[-1]))
        self.response = system.select(SENSORS, system.inputs[:4]).response(self.frequencies)


def linear_turbine(engine: Engine, point: OperatingPoint) -> LinearTurbine | None:
    """At a point that is rounded, so that controllers which differ little can share it."""
    turbine = engine.setup.turbine
    steps = {"rotor_speed": turbine.rated_speed / 200, "pitch": math.radians(0.1)}
    steps |= {"torque": turbine.rated_torque / 50, "thrust": turbine.steady.thrust.max() / 50}
    point = point._replace(**{x: round(getattr(point, x) / y) * y for x, y in steps.items()})
    key = hash(turbine.model_dump_json()), type(engine), engine.time_step, point
    if key not in _turbines:
        if (system := engine.linearize(point)) is None:
            return None
        if len(_turbines) >= KEPT:
            del _turbines[next(iter(_turbines))]
        _turbines[key] = LinearTurbine(system, point)
    return _turbines[key]


@dataclass(frozen=True, eq=False)
class ClosedLoop:
    turbine: LinearTurbine
    blade_drive: StateSpace
    controller: StateSpace

    @cached_property
    def drive(self) -> StateSpace:
        return on_each_blade(self.blade_drive, self.turbine.point.rotor_speed)

    @cached_property
    def system(self) -> StateSpace:
        """Its inputs are the wind, and disturbances that are added to the demands."""
        return connect([self.turbine.system, self.drive, self.controller], ("wind", *DEMANDS))

    @cached_property
    def opened(self) -> StateSpace:
        """From the collective pitch demand back to it, with the sign of negative feedback."""
        given = replace(self.controller, outputs=("return", *DEMANDS[1:]))
        loop = connect([self.turbine.system, self.drive, given], DEMANDS[:1])
        loop = loop.select(["return"], DEMANDS[:1]).pruned()
        return replace(loop, c=-loop.c, d=-loop.d)

    @cached_property
    def stable(self) -> bool:
        return bool(poles(self.system).real.max() < GROWING)

    @cached_property
    def loop(self) -> Array:
        """The response of `opened` at the turbine's frequencies, where the turbine's is known."""
        frequencies, controller = self.turbine.frequencies, self.controller
        read = np.flatnonzero(controller.b.any(axis=0) | controller.d.any(axis=0))
        controller = controller.select(DEMANDS, [SENSORS[n] for n in read])
        around = controller.response(frequencies) @ self.turbine.response[:, read]
        around[..., :3] = around[..., :3] @ self.drive.response(frequencies)
        others = np.linalg.solve(np.eye(3) - around[:, 1:, 1:], around[:, 1:, :1])
        return -(around[:, :1, :1] + around[:, :1, 1:] @ others)[:, 0, 0]
