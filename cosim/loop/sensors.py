"""The turbine's sensors, which stand between the engine's signals and the controllers."""

import math
from collections.abc import Callable

import numpy as np

from cosim.contract.signals import RECORDS, Signals
from cosim.core.blocks.delay import Delay
from cosim.core.native.component import Component, Scratch, State
from cosim.core.native.link import Link
from cosim.loop.spec import Machine
from cosim.physics.turbine.sensors import NOISE_STEP, SensorErrors

AIR_DENSITY, IN_PLANE_MOMENTS, SIDE_ACCELERATION, NODDING_ACCELERATION = 95, (69, 70, 71), 54, 83
WIND_VANE, ANEMOMETER = 24, 27
"""Records of the swap array."""


class Sensor(Component):
    """Of one record. Its errors come in the order delay, bias, noise and quantisation."""

    other: Scratch[float] = 0.0
    """Whichever of the reading and the true value is not in the swap array just now."""
    unwrapped: State[float] = math.nan
    """Of an angle that goes round, which cannot be interpolated as it is."""

    def __init__(
        self, record: int, errors: SensorErrors, unit: float, step: float, draws: np.ndarray
    ) -> None:
        self.index, self.goes_round = record - 1, record in RECORDS["azimuth"]
        self.delay, self.noise = Delay(errors.delay, step), unit * errors.noise * draws
        self.bias, self.quantum = unit * errors.bias, unit * errors.quantisation

    def read(self, value: float, sample: int) -> None:
        if self.goes_round:
            if not math.isnan(self.unwrapped):
                value += math.tau * np.rint((self.unwrapped - value) / math.tau)
            self.unwrapped = value
        value = self.delay(value) + self.bias
        if len(self.noise):
            value += self.noise[min(sample, len(self.noise) - 1)]
        if self.goes_round:
            value %= math.tau
        if self.quantum:
            value = self.quantum * np.rint(value / self.quantum)
        self.other = value % math.tau if self.goes_round else value


def _records(name: str, blades: int) -> tuple[int, ...]:
    more = {
        "root_moments": RECORDS["root_moments"][:blades] + IN_PLANE_MOMENTS[:blades],
        "tower_acceleration": (*RECORDS["tower_acceleration"], SIDE_ACCELERATION),
        "nodding_acceleration": (NODDING_ACCELERATION,),
        "wind_vane": (WIND_VANE,),
        "anemometer": (ANEMOMETER,),
    }
    return (RECORDS | more)[name.removesuffix("_deg")]


class SensorBank(Component):
    """Puts readings into the swap array while controllers run, and then the true values back."""

    def __init__(self, sensors: list[Sensor]) -> None:
        self.sensors = sensors

    def step(self, signals: Signals) -> None:
        sample = int(signals.sensors.time / NOISE_STEP + 1e-3)
        for sensor in self.sensors:
            sensor.read(signals.sensors.record(sensor.index + 1), sample)

    def exchange(self, signals: Signals) -> None:
        swap = signals.sensors.swap
        for sensor in self.sensors:
            held = signals.sensors.record(sensor.index + 1)
            swap[sensor.index] = sensor.other
            sensor.other = held

    def links(self, signals: Signals) -> tuple[Link, Link]:
        """One that takes the readings, and one that exchanges them with what is in the array."""
        return Link.to_step(self, signals), Link.to_compiled(SensorBank.exchange, self, signals)


def sensor_bank(
    machine: Machine, step: float, random: Callable[[str], np.random.Generator]
) -> SensorBank | None:
    """None where every signal is exact. Each record has a stream of its own."""
    nominal, simulated, sensors = machine.turbine, machine.simulated, []
    if not (nominal and simulated):
        return None
    samples = math.ceil((machine.discard + machine.duration) / NOISE_STEP) + 1
    for name, errors in machine.sensors.items():
        unit = math.radians(1) if name.endswith("_deg") else 1.0
        for record in _records(name, nominal.rotor.blades):
            draws = random(f"sensor {record}").standard_normal(samples if errors.noise else 0)
            sensors.append(Sensor(record, errors, unit, step, draws))
    # Both engines state the true density, of which the controllers are not to know.
    if bias := nominal.aerodynamics.air_density - simulated.aerodynamics.air_density:
        sensors.append(Sensor(AIR_DENSITY, SensorErrors(bias=bias), 1.0, step, np.zeros(0)))
    return SensorBank(sensors) if sensors else None


class PitchDelay(Component):
    """Dead time between the controllers and the pitch drive."""

    def __init__(self, time: float, step: float) -> None:
        self.blades = [Delay(time, step) for _ in range(3)]

    def step(self, signals: Signals) -> None:
        pitch = signals.demand.pitch
        for blade in range(3):
            pitch[blade] = self.blades[blade](pitch[blade])
