"""Makes the plugins of one run, telling each only what it may know."""

import math
from typing import Any

from cosim.contract.control import Actuator, ActuatorSetup, Feedback, Feedforward
from cosim.contract.engine import Engine, EngineSetup
from cosim.contract.lidar import Lidar, LidarCorrection, LidarProcessor, LidarStage, StageSetup
from cosim.contract.plugin import Hardware, Plugin, random_stream
from cosim.loop.spec import Machine, Part, RunSpec
from cosim.theory.design import DesignTurbulence

NOMINAL_STEP = 0.025
"""s, the control step where there is no engine to set it."""


def _label(part: Part, taken: dict[str, Any]) -> str:
    label = f"{part.entry.kind} {part.entry.name}"
    count = sum(other == label or other.rpartition(" ")[0] == label for other in taken)
    return f"{label} {count + 1}" if count else label


class Processing:
    """The lidar's software, and the hardware that it knows. A replay needs no more."""

    def __init__(
        self, machine: Machine, turbulence: DesignTurbulence, step: float = NOMINAL_STEP
    ) -> None:
        turbine, lidar = machine.turbine, machine.lidar
        self.plugins: dict[str, Plugin[Any]] = {}
        """Each plugin, under its kind and name."""
        self.actuator: Actuator = self._make(machine.actuator, ActuatorSetup(turbine, step))
        self.lidar: Lidar | None = self._make(lidar.device, turbine)() if lidar else None
        delay = self.actuator.delay + machine.own_actuator_delay
        self.hardware = Hardware(
            turbine, self.lidar, turbulence, step, machine.actuator_source, delay
        )
        self.corrections: list[LidarCorrection] = [
            self._make(part, self.hardware)
            for part in (lidar.chain if lidar else ())
            if issubclass(part.entry.plugin, LidarCorrection)
        ]
        self.processor: LidarProcessor | None = (
            self._make(lidar.processor, self.hardware) if lidar else None
        )

    def _make(self, part: Part, setup: Any) -> Any:
        plugin = self.plugins[_label(part, self.plugins)] = part.make(setup)
        return plugin


class Assembly(Processing):
    def __init__(self, spec: RunSpec) -> None:
        machine, turbine = spec.machine, spec.machine.turbine
        duration, azimuth = machine.discard + machine.duration, math.radians(spec.azimuth_deg)
        self.engine: Engine = machine.engine.make(
            EngineSetup(
                turbine, duration, machine.channels, machine.actuator_source, azimuth, spec.sea
            )
        )
        super().__init__(machine, spec.turbulence, self.engine.control_step)
        self.plugins = {_label(machine.engine, {}): self.engine} | self.plugins

        self.stages: list[LidarStage] = []
        for part in machine.lidar.chain if machine.lidar else ():
            if issubclass(part.entry.plugin, LidarStage):
                random = random_stream(spec.seed, spec.wind_speed, _label(part, self.plugins))
                self.stages.append(
                    self._make(part, StageSetup(turbine, self.hardware.lidar, random))
                )
        self.feedforward: Feedforward | None = (
            self._make(machine.feedforward, self.hardware) if machine.feedforward else None
        )
        self.feedback: Feedback = self._make(machine.feedback, self.hardware)
