"""Takes the turbine through stops, starts and faults. It is the same code on every engine.

The controllers run only while the turbine produces. A stop or a start moves the blades at its own
rate, past the actuator's lag, as ServoDyn's pitch manoeuvres do. A failed drive overrides both.
"""

import math
from typing import Any

import numpy as np

from cosim.builtin.importing.servodyn import ACTIVE_DEMANDS, BRAKE_MODE, BRAKE_TORQUE, BY_TORQUE
from cosim.contract.signals import Inner, Operation, Signals
from cosim.core.arrays import Array, Flags
from cosim.core.native.component import Component, Scratch, State
from cosim.core.native.link import Link
from cosim.loop.assembly import Assembly
from cosim.loop.events import Act
from cosim.loop.sensors import ANEMOMETER, WIND_VANE

FEATHER = math.pi / 2
UNLOADING = 10.0
"""s in which a normal stop takes the torque off the generator."""
LOADING, LOADING_RPM = 10.0, 12.1
"""s in which a start puts it on at that rated speed. Slower rotors and floaters take longer, as
their pitch loops do."""
RUN_UP = 40.0
"""s from rest to rated speed at the greatest acceleration that a start allows."""
HANDOVER_SPEED = 0.97
"""Of the rated speed."""
STARTING_ATTACK = math.radians(10)
"""At three quarters of the radius, in the cut-in wind. Less pitch would stall a slow rotor."""
SMOOTHING = 0.5
"""s, of the filter that gives the rotor's acceleration."""

_PRODUCING, _NORMAL_STOP, _EMERGENCY_STOP, _IDLING, _STARTING = map(int, Operation)


def _toward(value: float, target: float, travel: float) -> float:
    return min(max(target, value - travel), value + travel)


class _WhileProducing(Component):
    called: State[bool] = False

    def step(self, signals: Signals, inner: Inner) -> None:
        """A library sets itself up at the call whose status is zero, however late that comes."""
        if signals.operation.state == _PRODUCING:
            swap = signals.sensors.swap
            status = swap[0]
            if not self.called:
                swap[0], self.called = 0, True
            inner(signals)
            swap[0] = status


class Sequence(Component):
    """`calls` is the most that the run makes. A supervisor is armed once the discard is over."""

    done: State[int] = 0
    """Of the script's actions."""
    has_grid: State[bool] = True
    brakes: State[bool] = False
    smooth_speed: State[float] = math.nan
    stopped_at: State[float] = math.nan
    producing_from: State[float] = -math.inf
    rate: State[float] = 0.0
    torque: State[float] = 0.0
    stop_torque: State[float] = 0.0
    short_circuit: State[float] = 0.0
    stop_speed: State[float] = 0.0
    runaway_rate: State[float] = 0.0
    runaway_pitch: State[float] = 0.0
    brake: State[float] = 0.0
    full_brake: State[float] = 0.0
    brake_rate: State[float] = 0.0
    pitch: State[Array] = np.zeros(3)
    change: State[Array] = np.zeros(3)
    actual: State[Array] = np.zeros(3)
    handover: State[Array] = np.zeros(3)
    offset: State[Array] = np.zeros(3)
    full_offset: State[Array] = np.zeros(3)
    fault_rate: State[Array] = np.zeros(3)
    fault_pitch: State[Array] = np.zeros(3)
    failed: State[Flags] = np.zeros(3, bool)
    states: Scratch[Array]
    """The `Operation` at each call."""
    count: Scratch[int] = 0

    def __init__(self, parts: Assembly, signals: Signals, calls: int) -> None:
        script, turbine = parts.script, parts.hardware.turbine
        self.script, self.signals, rating = script, signals, turbine.rating
        signals.operation.state = _IDLING if script.idle_pitch else _PRODUCING
        self.actions = np.array(script.actions, float).reshape(-1, 5)
        self.active_demands, self.states = np.array(ACTIVE_DEMANDS), np.zeros(calls)
        self.dt, self.armed_from = float(parts.hardware.control_step), float(parts.discard)
        self.pitches_at_once, self.rated_speed = parts.engine.pitches_at_once, turbine.rated_speed
        slowness = max(LOADING_RPM / rating.rotor_speed_rpm, 1.0) ** 2
        self.loading = LOADING * slowness * (1 + turbine.floats)
        self.cut_in_speed = rating.cut_in_wind_speed / (0.75 * turbine.rotor.radius)
        self.cut_in_wind = float(rating.cut_in_wind_speed)
        self.fine = math.radians(rating.fine_pitch_deg)
        self.rate_limit = math.radians(rating.pitch_rate_limit_deg_s)

    def _stop(self, signals: Signals, kind: int, rate: float) -> None:
        """An emergency stop may overtake a normal one, but nothing slows a stop."""
        operation, time = signals.operation, signals.sensors.time
        if operation.state == _NORMAL_STOP:
            operation.state, self.rate = kind, max(self.rate, rate)
        elif operation.state == _PRODUCING or operation.state == _STARTING:
            operation.state, self.rate, self.runaway_rate = kind, rate, 0.0
            self.stopped_at, self.stop_torque = time, self.torque
            self.stop_speed = max(signals.sensors.rotor_speed, 1e-3)

    def _follow_script(self, signals: Signals) -> None:
        sensors, operation, preview = signals.sensors, signals.operation, signals.preview
        if math.isnan(self.smooth_speed):
            self.smooth_speed = sensors.rotor_speed
            for blade in range(3):
                self.pitch[blade] = self.actual[blade] = sensors.pitch[blade]
        self.smooth_speed += (
            (sensors.rotor_speed - self.smooth_speed) * self.dt / (SMOOTHING + self.dt)
        )
        operation.armed = sensors.time >= self.armed_from

        while self.done < len(self.actions) and self.actions[self.done, 0] <= sensors.time + 1e-6:
            row = self.actions[self.done]
            act, rate, target, blade = int(row[1]), row[2], row[3], int(row[4])
            self.done += 1
            if act == Act.LOSE_GRID.value or act == Act.REGAIN_GRID.value:
                self.has_grid, self.short_circuit = act == Act.REGAIN_GRID.value, 0.0
            elif act == Act.SHORT_CIRCUIT.value:  # a trip may have cut the generator off
                connected = operation.state == _PRODUCING or operation.state == _NORMAL_STOP
                self.short_circuit = target if connected else 0.0
            elif act == Act.NORMAL_STOP.value:
                self._stop(signals, _NORMAL_STOP, rate)
            elif act == Act.EMERGENCY_STOP.value:
                self._stop(signals, _EMERGENCY_STOP, rate)
            elif act == Act.START.value:
                operation.state, self.rate = _STARTING, rate
                self.brake = self.full_brake = 0.0
            elif act == Act.BRAKE.value:
                self.brake_rate, self.full_brake, self.brakes = rate, target, True
            elif act == Act.FAIL_DRIVE.value:
                self.failed[blade], self.fault_rate[blade], self.fault_pitch[blade] = (
                    True,
                    rate,
                    target,
                )
            elif act == Act.OFFSET_BLADE.value:
                self.full_offset[blade] = target
            elif operation.state == _PRODUCING:
                self.runaway_rate, self.runaway_pitch = rate, target

        if self.brakes:  # so that a library does not take it for its own demand
            sensors.swap[BRAKE_MODE - 1] = 0
        if operation.state != _PRODUCING:
            preview.pitch_rate = preview.torque = 0.0
            for blade in range(3):
                preview.pitch[blade] = 0.0
            for record in self.active_demands:  # no controller is there to take them back
                if record <= len(sensors.swap):
                    sensors.swap[record - 1] = 0

    def _run_up(self, signals: Signals) -> None:
        """Pitches in as fast as the rotor's acceleration allows, and then hands over."""
        speed = signals.sensors.rotor_speed
        share = (speed - self.smooth_speed) / SMOOTHING * RUN_UP / self.rated_speed
        rate = min(max(self.rate * (share - 1), -self.rate), self.rate_limit)
        least = max(math.atan2(self.cut_in_speed, max(speed, 0.0)) - STARTING_ATTACK, self.fine)
        for blade in range(3):
            pitch = self.pitch[blade]
            self.pitch[blade] = min(max(pitch + self.dt * rate, min(least, pitch)), FEATHER)
            self.handover[blade] = math.nan
        if speed >= HANDOVER_SPEED * self.rated_speed or self.pitch[0] <= self.fine + 1e-6:
            signals.operation.state, self.producing_from = _PRODUCING, signals.sensors.time

    def _command(self, signals: Signals, actuator: Inner) -> None:
        sensors, operation, demand = signals.sensors, signals.operation, signals.demand
        if operation.request != _PRODUCING:
            self._stop(signals, operation.request, operation.rate)
            operation.request = _PRODUCING

        torque, before = 0.0, (self.pitch[0], self.pitch[1], self.pitch[2])
        if operation.state == _PRODUCING:
            loaded = min((sensors.time - self.producing_from) / self.loading, 1.0)
            torque = loaded * demand.torque
            for blade in range(
                3 if loaded < 1 else 0
            ):  # its first demand may be far from the blades
                if math.isnan(self.handover[blade]):
                    self.handover[blade] = self.pitch[blade] - demand.pitch[blade]
                wanted = demand.pitch[blade] + (1 - loaded) * self.handover[blade]
                demand.pitch[blade] = max(wanted, min(self.fine, demand.pitch[blade]))
            actuator(signals)
            for blade in range(3):
                if self.runaway_rate > 0:
                    travel = self.dt * self.runaway_rate
                    self.pitch[blade] = _toward(self.pitch[blade], self.runaway_pitch, travel)
                else:
                    self.pitch[blade] = demand.pitch[blade]
        elif operation.state == _STARTING:
            self._run_up(signals)
            for blade in range(3):
                demand.pitch[blade] = self.pitch[blade]
            actuator(signals)  # which keeps up, for the handover
        elif operation.state != _IDLING:
            if operation.state == _NORMAL_STOP:
                slowed = min(max(sensors.rotor_speed / self.stop_speed, 0.0), 1.0)
                left = max(1 - (sensors.time - self.stopped_at) / UNLOADING, 0.0)
                torque = self.stop_torque * slowed * slowed * left
            for blade in range(3):
                if self.pitches_at_once and sensors.time == self.stopped_at:
                    self.pitch[blade] += self.change[
                        blade
                    ]  # the ramp begins where the blade is by now
                else:
                    self.pitch[blade] = _toward(self.pitch[blade], FEATHER, self.dt * self.rate)
            if min(self.pitch[0], self.pitch[1], self.pitch[2]) == FEATHER:
                operation.state = _IDLING

        for blade in range(3):
            travel = self.dt * self.rate_limit
            self.change[blade] = _toward(0.0, self.pitch[blade] - before[blade], travel)
            self.offset[blade] = _toward(self.offset[blade], self.full_offset[blade], travel)
            if self.failed[blade]:
                travel = self.dt * self.fault_rate[blade]
                self.actual[blade] = _toward(self.actual[blade], self.fault_pitch[blade], travel)
            else:
                self.actual[blade] = self.pitch[blade] + self.offset[blade]
            demand.pitch[blade] = self.actual[blade]
        demand.torque = self.torque = torque if self.has_grid else 0.0
        if self.short_circuit > 0 and self.has_grid:
            demand.torque = self.short_circuit
        if self.brakes:
            sensors.swap[BRAKE_MODE - 1], sensors.swap[BRAKE_TORQUE - 1] = BY_TORQUE, self.brake
            self.brake = _toward(self.brake, self.full_brake, self.dt * self.brake_rate)
        self.states[min(self.count, len(self.states) - 1)] = operation.state
        self.count += 1

    def first(self) -> Link:
        """Comes before every controller."""
        return Link.to_compiled(Sequence._follow_script, self, self.signals)

    def while_producing(self, controllers: Link) -> Link:
        return Link.to_step(_WhileProducing(), self.signals, controllers)

    def last(self, actuator: Link) -> Link:
        return Link.to_compiled(Sequence._command, self, self.signals, actuator)

    def derived(self) -> dict[str, Any]:
        """Of the last stop and the last start, on the run's clock."""
        times = {name: getattr(self, name) for name in ("stopped_at", "producing_from")}
        return {name: round(x, 6) if math.isfinite(x) else None for name, x in times.items()}

    def warnings(self) -> list[str]:
        """More time would not help a start whose wind has turned away, or barely drives it."""
        sensors = self.signals.sensors
        wind = sensors.record(ANEMOMETER) * math.cos(sensors.record(WIND_VANE))
        if self.signals.operation.state != _STARTING or wind < 1.01 * self.cut_in_wind:
            return []
        return ["the run ended before the start was complete. Lengthen 'duration'."]
