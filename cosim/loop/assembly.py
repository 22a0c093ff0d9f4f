"""Makes the plugins of one run, telling each only what it may know."""

import math
from collections import Counter
from typing import Any

from cosim.contract.control import Actuator, ActuatorSetup, Feedback, Feedforward
from cosim.contract.engine import Engine, EngineSetup
from cosim.contract.lidar import Lidar, LidarCorrection, LidarProcessor, LidarStage, StageSetup
from cosim.contract.plugin import Hardware, Plugin, random_stream
from cosim.loop.spec import Machine, Part


class Assembly:
    def __init__(self, machine: Machine, seed: int, wind_speed: float, azimuth_deg: float) -> None:
        turbine = machine.turbine
        self.plugins: dict[str, Plugin[Any]] = {}
        """Each plugin, under its kind and name."""
        self._made: Counter[str] = Counter()

        self.engine: Engine = self._make(
            machine.engine,
            EngineSetup(
                turbine,
                machine.discard + machine.duration,
                machine.channels,
                machine.actuator_source,
                math.radians(azimuth_deg),
            ),
        )
        step = self.engine.control_step
        self.actuator: Actuator = self._make(machine.actuator, ActuatorSetup(turbine, step))
        self.lidar: Lidar | None = machine.lidar and self._make(machine.lidar.device, turbine)()
        delay = self.actuator.delay + machine.own_actuator_delay
        hardware = Hardware(turbine, self.lidar, step, machine.actuator_source, delay)

        self.stages: list[LidarStage] = []
        self.corrections: list[LidarCorrection] = []
        self.processor: LidarProcessor | None = None
        if machine.lidar and self.lidar:
            for part in machine.lidar.chain:
                if issubclass(part.entry.plugin, LidarCorrection):
                    self.corrections.append(self._make(part, hardware))
                else:
                    random = random_stream(seed, wind_speed, self._label(part))
                    self.stages.append(self._make(part, StageSetup(turbine, self.lidar, random)))
            self.processor = self._make(machine.lidar.processor, hardware)
        self.feedforward: Feedforward | None = machine.feedforward and self._make(
            machine.feedforward, hardware
        )
        self.feedback: Feedback = self._make(machine.feedback, hardware)

    def _label(self, part: Part) -> str:
        label = f"{part.entry.kind} {part.entry.name}"
        return f"{label} {self._made[label] + 1}" if self._made[label] else label

    def _make(self, part: Part, setup: Any) -> Any:
        plugin = self.plugins[self._label(part)] = part.make(setup)
        self._made[f"{part.entry.kind} {part.entry.name}"] += 1
        return plugin
