"""A variant's controllers as a linear system, from differences of the code that runs."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from cosim.contract.style import has_step, uses
from cosim.core.arrays import Array
from cosim.core.native.component import Component, StateVector
from cosim.core.native.link import Link
from cosim.core.native.slopes import Slopes, Snapshot
from cosim.core.state_space import Names, StateSpace
from cosim.loop.assembly import LIDAR_LOST, Assembly
from cosim.loop.control.chain import ControlChain
from cosim.loop.events import NO_EVENTS
from cosim.loop.spec import RunSpec
from cosim.physics.turbine.steady import OperatingPoint
from cosim.workflows.linear.bench import DEMANDS, GUST_WIDTH, INPUTS, SENSORS, Bench, Player

SETTLING, SWITCHING = 240.0, 20.0
"""s that the controllers get to reach their steady state, and to enter another mode from there."""
KNOCK = 1e-3
"""Of the speed, halfway. Near rated wind, it leaves a balance that any disturbance would end."""
STEADY = 2e-3
"""The range of the rotor's speed, in rated speeds, within which it has settled."""
CHECK_TIME, CHECK_TOLERANCE = 6.0, 0.15
"""s for which the model is compared with the code, and the share by which they may differ."""
PREVIEW = "rews", "rews_at", "shear", "direction", "measurement"
PULSE_TIME, PULSE_RECORD = 30.0, 200.0


class NotLinear(Exception):
    """Says why a loop's margins must be measured."""


def without_randomness(spec: RunSpec) -> RunSpec:
    """Sensors keep their delay and bias. There are no events, and no supervisor."""
    machine, exact = spec.machine, {"noise": 0.0, "quantisation": 0.0}
    wrappers = tuple(x for x in machine.wrappers if not getattr(x.entry.plugin, "supervises", 0))
    sensors = {name: errors.model_copy(update=exact) for name, errors in machine.sensors.items()}
    machine = replace(machine, wrappers=wrappers, sensors=sensors)
    return replace(spec, machine=machine, script=NO_EVENTS)


def _check_plugins(parts: Assembly, spec: RunSpec) -> None:
    wanted = [*parts.controllers, parts.actuator, parts.wind_estimator]
    for label, plugin in parts.plugins.items():
        if any(plugin is each for each in wanted):
            if not has_step(type(plugin)):
                raise NotLinear(f"{label} does not declare its state")
            if uses(type(plugin), "CFunction"):
                raise NotLinear(f"{label} calls a library")
    if (lidar := spec.machine.lidar) and uses_lidar(spec):
        traits = [part.entry.plugin.traits(part.settings) for part in lidar.chain]
        corrected = any("velocity" in x.get("corrects", ()) for x in traits)
        corrected &= not lidar.motion_sensor or lidar.motion_sensor.follows_closely
        if any(x.get("lidar_moves") for x in traits) and not corrected:
            raise NotLinear("the nacelle's motion reaches the controllers through the lidar")


def uses_lidar(spec: RunSpec) -> bool:
    machine = spec.machine
    parts = filter(None, (machine.feedback, *machine.wrappers))
    kinds = [part.entry.plugin for part in parts]
    reads = (not has_step(x) or any(uses(x, name) for name in PREVIEW) for x in kinds)
    return bool(machine.lidar and (machine.feedforward or any(reads)))


def _states(labelled: Iterable[tuple[str, Any]]) -> dict[int, str]:
    """The name of each double of state, by its address."""
    found: dict[int, str] = {}
    for label, part in labelled:
        if isinstance(part, Component):
            state = StateVector(part)
            for address, name in zip(state._addresses(), state.names, strict=True):
                found.setdefault(address, f"{label}: {name}")
    found.pop(0, None)
    return found


def _addresses(array: Array) -> list[int]:
    return [*range(array.ctypes.data, array.ctypes.data + array.nbytes, 8)]


class Controllers:
    """Raises `NotLinear` for those that cannot be linearised."""

    def __init__(self, parts: Assembly, spec: RunSpec) -> None:
        _check_plugins(parts, spec)
        turbine, self.dt, self.parts = spec.machine.simulated, parts.hardware.control_step, parts
        assert turbine
        self.turbine, self.has_lidar = turbine, bool(parts.processor)
        chain = self.chain = ControlChain(parts, None)
        lead = float(parts.processor.lead) if parts.processor else 0.0
        self.bench = Bench(turbine, self.dt, lead, chain.signals, (chain.controllers, chain.drive))
        step, self._settle = (
            Link.to_compiled(x, self.bench, 0.0) for x in (Bench.step, Bench.settle)
        )
        self.player = Player(self.bench, step)
        self._play = Link.to_step(self.player, 0.0)

        own = [x for x in (*parts.controllers, parts.wind_estimator) if x]
        labelled: list[tuple[str, Any]] = [(chain.linker.label(x), x) for x in own]
        labelled += [("sensors", parts.sensors), ("wind estimate", chain.signals)]
        labelled += [("wind estimate", x) for x in chain.controllers.components()]
        self.states = _states(labelled)
        self.roots = [step, *own, parts.actuator]
        self.fresh, self.settled = (self._slopes(step, [], []) for _ in range(2))
        inputs, demands = _addresses(self.bench.inputs), _addresses(self.bench.demands)
        self.slopes = self._slopes(step, [*self.states, *inputs], [*self.states, *demands])
        self.fresh.snapshot.save()

    def _slopes(self, call: Link, causes: list[int], results: list[int]) -> Slopes:
        return Slopes(call, Snapshot(self.roots), causes, results)

    def _restore(self, slopes: Slopes) -> None:
        Link.to_compiled(Slopes.restore, slopes, 0.0)(0.0)

    def _system(self, slopes: Slopes, states: Names, inputs: Names, outputs: Names) -> StateSpace:
        slopes.snapshot.save()
        Link.to_step(slopes, 0.0)(0.0)
        matrix = np.nan_to_num(slopes.matrix)  # of filters that have not started
        return StateSpace.of(matrix, self.dt, states, inputs, outputs)

    def trim(self, wind_speed: float) -> OperatingPoint:
        """Finds the steady state. A heavier rotor calms a loop that would swing about it."""
        bench, turbine, start = self.bench, self.turbine, self.turbine.steady.at(wind_speed)
        for weight, duration in (1, SETTLING), (8, 4 * SETTLING), (1e6, 2.0):
            self._restore(self.fresh)
            self.parts.enter(())
            bench.wind, bench.sees, bench.inertia = (
                wind_speed,
                self.has_lidar,
                weight * turbine.inertia,
            )
            bench.speed, bench.pitch = start.rotor_speed, start.pitch
            bench.torque = start.torque * turbine.torque_factor
            self._settle(duration / 2)
            bench.speed *= 1 - KNOCK
            if self._settle(duration / 2) < STEADY * turbine.rated_speed:
                break
        self.settled.snapshot.save()
        torque, thrust = bench.torque / turbine.torque_factor, bench.rotor.thrust
        return start._replace(
            rotor_speed=bench.speed, pitch=bench.pitch, torque=torque, thrust=thrust
        )

    def linearize(self, modes: tuple[str, ...]) -> StateSpace:
        """About the last `trim`, from the sensors to the demands."""
        self._restore(self.settled)
        self.parts.enter(modes)
        if LIDAR_LOST in modes:
            self.bench.sees = False
        if modes:
            self._settle(SWITCHING if LIDAR_LOST in modes else 0.0)
        self.slopes.nudges[len(self.states) :] = self._nudges()
        system = self._system(self.slopes, (*self.states.values(),), INPUTS, DEMANDS)
        if (
            len(system.select(DEMANDS, INPUTS[len(SENSORS) :]).pruned().a)
            or system.d[:, len(SENSORS) :].any()
        ):
            raise NotLinear("a controller reads the hub's moments in rotating axes")
        return system.select(DEMANDS, SENSORS).pruned()

    def _nudges(self) -> Array:
        """Powers of two, well above the rounding of the swap array."""
        bench = self.bench
        steady = np.append(
            np.repeat(bench.steady[bench.by_blade[:, 0]], 3), bench.steady[bench.scalars]
        )
        sizes = np.maximum(
            np.abs(steady), [1e6 if "moment" in x or "record" in x else 0.5 for x in INPUTS]
        )
        return 2.0 ** np.round(np.log2(sizes) - 13)

    def _played(self, steps: int, inputs: Array | None = None, gust: float = 0.0) -> Array:
        self._restore(self.slopes)
        self.bench.gust, self.bench.gust_time = gust, self.chain.signals.sensors.time + PULSE_TIME
        self.player.inputs = np.zeros((0, len(INPUTS))) if inputs is None else inputs.copy()
        self.player.demands = np.zeros((steps, len(DEMANDS)))
        self._play(0.0)
        return self.player.demands.copy()

    def check(self, system: StateSpace) -> None:
        """That of the last `linearize` must answer small signals as the code does.

        It does not where a controller keeps a ring buffer, skips steps, or filters each blade.
        """
        time = np.arange(0, CHECK_TIME, self.dt)[:, None]
        inputs = (
            self._nudges() * np.sin(time * np.linspace(1.0, 3.0, len(INPUTS))) * np.sin(time / 2)
        )
        inputs[:, len(SENSORS) :] = 0
        found = (self._played(len(time), inputs) - self._played(len(time), -inputs)) / 2
        wanted = system.simulate(inputs[:, : len(SENSORS)])
        least = np.array(
            [1e-6, 1e-6, 1e-6, 1e-5 * self.turbine.rated_torque * self.turbine.torque_factor]
        )
        size = np.sqrt(np.mean(found**2, axis=0))
        size[1:3] = size[1:3].max()
        if (np.sqrt(np.mean((found - wanted) ** 2, axis=0)) > CHECK_TOLERANCE * size + least).any():
            raise NotLinear("the controllers' steps are not those of one linear system")

    def feedforward(self, frequencies: Array) -> Array:
        """(frequencies, demands) for a wind that the preview tells exactly, ahead of its time."""
        steps, gust = round(PULSE_RECORD / self.dt), 0.01
        answer = (self._played(steps, gust=gust) - self._played(steps, gust=-gust)) / (2 * gust)
        time = self.dt * np.arange(1, steps + 1) - PULSE_TIME
        # An integrator may be left with an offset, which the transform of the change allows for.
        changes = np.exp(-1j * np.outer(frequencies, time)) @ np.diff(answer, axis=0, prepend=0)
        pulse = GUST_WIDTH * math.sqrt(math.tau) * np.exp(-0.5 * (GUST_WIDTH * frequencies) ** 2)
        return changes * (self.dt / (1 - np.exp(-1j * frequencies * self.dt)) / pulse)[:, None]

    def drive(self) -> StateSpace:
        """One blade's, away from its limits."""
        self._restore(self.fresh)
        signals, drive = self.chain.signals, self.chain.drive
        signals.sensors.swap[self.bench.by_blade[0]] = signals.demand.pitch[:] = 0.3
        drive(signals)
        states = _states(("pitch drive", x) for x in (self.parts.actuator, *drive.components()))
        pitch = [*states, signals.demand.pitch.ctypes.data]
        step = Link.to_compiled(_drive, self.bench, 0.0)
        names = (*states.values(),), ("pitch_demand",), ("pitch",)
        return self._system(self._slopes(step, pitch, pitch), *names).pruned()


def _drive(bench: Bench, _: float) -> float:
    bench.drive(bench.signals)
    return 0.0
