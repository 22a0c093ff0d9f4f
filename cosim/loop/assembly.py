"""Makes the plugins of one run, telling each only what it may know."""

import math
from typing import Any

from cosim.contract.control import Actuator, ActuatorSetup, Feedback, Feedforward
from cosim.contract.engine import Engine, EngineSetup
from cosim.contract.lidar import LidarCorrection, LidarProcessor, LidarStage, StageSetup
from cosim.contract.plugin import Hardware, Plugin
from cosim.contract.reconstruction import Reconstruction
from cosim.loop.spec import Machine, Part, RunSpec
from cosim.physics.lidar import Lidar
from cosim.physics.motion.sensor import MotionSensor
from cosim.physics.theory.design import DesignTurbulence

NOMINAL_STEP = 0.025
"""s, the control step where there is no engine to set it."""


def _label(part: Part, taken: dict[str, Any]) -> str:
    label = f"{part.entry.kind} {part.entry.name}"
    count = sum(other == label or other.rpartition(" ")[0] == label for other in taken)
    return f"{label} {count + 1}" if count else label


class Processing:
    """The lidar's software, and the hardware that it knows. A replay needs no more."""

    def __init__(
        self,
        machine: Machine,
        turbulence: DesignTurbulence,
        step: float = NOMINAL_STEP,
        obeys: frozenset[str] = frozenset(),
    ) -> None:
        turbine, lidar = machine.turbine, machine.lidar
        self.plugins: dict[str, Plugin[Any]] = {}
        """Each plugin, under its kind and name."""
        self.actuator: Actuator | None = None
        if turbine and machine.actuator:
            self.actuator = self._make(machine.actuator, ActuatorSetup(turbine, step))
        self.lidar: Lidar | None = self._make(lidar.device, turbine)() if lidar else None
        delay = machine.own_actuator_delay + (self.actuator.delay if self.actuator else 0.0)
        sensor = MotionSensor.of(lidar.motion_sensor if lidar else None)
        self.hardware = Hardware(
            turbine, self.lidar, sensor, turbulence, step, machine.actuator_source, delay, obeys
        )
        self.corrections: list[LidarCorrection] = [
            self._make(part, self.hardware)
            for part in (lidar.chain if lidar else ())
            if issubclass(part.entry.plugin, LidarCorrection)
        ]
        processor = self._make(lidar.processor, self.hardware) if lidar else None
        self.processor = processor if isinstance(processor, LidarProcessor) else None
        self.reconstruction = processor if isinstance(processor, Reconstruction) else None

    def _make(self, part: Part, setup: Any) -> Any:
        plugin = self.plugins[_label(part, self.plugins)] = part.make(setup)
        return plugin

    def warnings(self) -> list[str]:
        return [
            f"{label}: {text}" for label, each in self.plugins.items() for text in each.warnings()
        ]


class Assembly(Processing):
    def __init__(self, spec: RunSpec) -> None:
        machine, turbine = spec.machine, spec.machine.turbine
        duration, azimuth = machine.discard + machine.duration, math.radians(spec.azimuth_deg)
        self.engine: Engine = machine.engine.make(
            EngineSetup(
                turbine,
                duration,
                machine.channels,
                machine.actuator_source,
                azimuth,
                spec.sea,
                spec.random("engine"),
            )
        )
        super().__init__(machine, spec.turbulence, self.engine.control_step, self.engine.obeys)
        self.plugins = {_label(machine.engine, {}): self.engine} | self.plugins

        self.stages: list[LidarStage] = []
        for part in machine.lidar.chain if machine.lidar else ():
            if issubclass(part.entry.plugin, LidarStage):
                random = spec.random(_label(part, self.plugins))
                self.stages.append(
                    self._make(part, StageSetup(turbine, self.hardware.lidar, random))
                )
        self.feedforward: Feedforward | None = (
            self._make(machine.feedforward, self.hardware) if machine.feedforward else None
        )
        self.feedback: Feedback | None = (
            self._make(machine.feedback, self.hardware) if machine.feedback else None
        )
