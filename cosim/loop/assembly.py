"""Makes the plugins of one run, telling each only what it may know."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from cosim.contract.control import (
    Actuator,
    ActuatorSetup,
    Feedback,
    FeedbackWrapper,
    Feedforward,
    WindEstimator,
)
from cosim.contract.engine import Engine, EngineSetup
from cosim.contract.lidar import LidarCorrection, LidarProcessor, LidarStage, StageSetup
from cosim.contract.plugin import Hardware, Plugin
from cosim.contract.reconstruction import Reconstruction
from cosim.core.errors import InputError
from cosim.core.native.component import Component
from cosim.loop.design_channels import ADDED
from cosim.loop.errors import ask, attributed_to, fault
from cosim.loop.events import Act
from cosim.loop.linker import need_for_python
from cosim.loop.sensors import sensor_bank
from cosim.loop.spec import Machine, Part, RunSpec
from cosim.physics.lidar import Lidar
from cosim.physics.motion.sensor import MotionSensor
from cosim.physics.theory.design import DesignTurbulence

NOMINAL_STEP = 0.025
"""s, the control step where there is no engine to set it."""
LIDAR_LOST = "lidar lost"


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
        self.compiles = machine.compiles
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

    @contextmanager
    def started(self, folder: Path) -> Iterator[None]:
        """Starts each plugin, and closes each that did start, however the block ends."""
        running, failure = [], None
        try:
            for label, plugin in self.plugins.items():
                with attributed_to(label, "as it started"):
                    plugin.start(folder)
                running.append(label)
            yield
        finally:
            for label in reversed(running):
                try:
                    self.plugins[label].close()
                except Exception as error:  # the others still close, and the first fault stands
                    failure = fault(label, "as it closed", error) if failure is None else failure
        if failure:
            raise failure

    def answers(self, method: str) -> dict[str, Any]:
        """What that method of each plugin gives, by the plugin's label."""
        found = {}
        for label, plugin in self.plugins.items():
            with attributed_to(label, f"in {method}()"):
                found[label] = ask(plugin, method)
        return found

    def sentences(self, method: str) -> list[str]:
        return [f"{label}: {text}" for label, each in self.answers(method).items() for text in each]

    def warnings(self) -> list[str]:
        needs = {label: need_for_python(x) for label, x in self.plugins.items() if self.compiles}
        return self.sentences("warnings") + [
            f"{label}: it ran as Python, which is far slower, since {need}. What it prints goes "
            "into the run's log or, with --no-compile, to the terminal."
            for label, need in needs.items()
            if need
        ]


def _for_the_engine(machine: Machine) -> tuple[str, ...]:
    """The case's channels, less those that plugins and the loop give."""
    owners: dict[str, Part] = {}
    added = {name.lower() for name in ADDED} if machine.feedback else set()
    for part in machine.parts:
        for name in part.entry.plugin.output_channels:
            if (other := owners.setdefault(name.lower(), part)) is not part:
                raise InputError(
                    f"{part.origin}: '{other.entry.name}' gives the channel '{name}' too. "
                    "Keep one of them, or rename the channel."
                )
    asked = {name.lower(): name for name in machine.channels}
    if "tipgap" in added & asked.keys():  # so that an engine which lacks its source says so now
        asked.setdefault("tipclrnc1", "TipClrnc1")
    return tuple(name for key, name in asked.items() if key not in owners and key not in added)


def make_engine(spec: RunSpec) -> Engine:
    machine = spec.machine
    engine: Engine = machine.engine.make(
        EngineSetup(
            machine.simulated,
            machine.discard + machine.duration,
            _for_the_engine(machine),
            machine.actuator_source,
            math.radians(spec.azimuth_deg + (spec.script.locked_deg or 0)),
            spec.sea,
            spec.random("engine"),
            spec.duty,
            machine.mismatch,
            machine.turbine,
            current := spec.current,
        )
    )
    if current and current.flows and not engine.has_current:
        raise InputError(f"{machine.engine.origin}: this engine has no current. Remove 'current'.")
    if spec.script.of(Act.BRAKE) and not engine.has_brake:
        raise InputError(
            f"{machine.engine.origin}: this engine has no brake. Remove the event 'brake'."
        )
    if spec.script.locked_deg is not None and not engine.has_lock:
        raise InputError(
            f"{machine.engine.origin}: this engine cannot lock the rotor. Use 'idle' in place of "
            "'locked-rotor', or another engine."
        )
    return engine


class Assembly(Processing):
    """A `probe` steps between the controllers and the pitch drive, for a study of margins."""

    def __init__(self, spec: RunSpec, probe: Component | None = None) -> None:
        self.probe, self.modes = probe, tuple[str, ...]()
        machine, turbine = spec.machine, spec.machine.turbine
        self.engine = make_engine(spec)
        super().__init__(machine, spec.turbulence, self.engine.control_step, self.engine.obeys)
        self.plugins = {_label(machine.engine, {}): self.engine} | self.plugins

        self.simulated_lidar = lidar = self.lidar and machine.mismatch.lidar(self.lidar)
        end = machine.discard + machine.duration + 1
        self.shots = lidar and lidar.shots_until(end, spec.random("lidar schedule"))
        self.stages: list[LidarStage] = []
        for part in machine.lidar.chain if machine.lidar else ():
            if issubclass(part.entry.plugin, LidarStage):
                assert lidar and self.shots
                random = spec.random(_label(part, self.plugins))
                setup = StageSetup(machine.simulated, lidar, random, len(self.shots.times))
                self.stages.append(self._make(part, setup))
        self.wind_estimator: WindEstimator | None = None
        estimator = machine.wind_estimator
        if estimator:
            self.wind_estimator = made = self._make(estimator, self.hardware)
            self.hardware = replace(self.hardware, estimator_frequency=made.frequency)
        self.feedforward: Feedforward | None = (
            self._make(machine.feedforward, self.hardware) if machine.feedforward else None
        )
        self.feedback: Feedback | None = (
            self._make(machine.feedback, self.hardware) if machine.feedback else None
        )
        if self.feedback and (tap := self.feedback.lidar_tap):
            self.plugins["lidar tap"] = tap
            self.corrections.insert(0, tap)
        self.wrappers: list[FeedbackWrapper] = [
            self._make(part, self.hardware) for part in machine.wrappers
        ]
        self.controllers: list[Plugin[Any]] = [
            each for each in (self.feedforward, self.feedback, *self.wrappers) if each
        ]
        self.supervisor = next((each for each in self.wrappers if each.supervises), None)
        self.sensors = sensor_bank(machine, self.engine.control_step, spec.random)
        self.pitch_delay = machine.mismatch.pitch_delay
        self.script, self.discard = spec.script, machine.discard
        self.blades = turbine.rotor.blades if turbine else 3

    def enter(self, modes: tuple[str, ...]) -> None:
        """Holds the controllers in those of their `control_modes`, and takes them out of others."""
        self.modes = modes
        for controller in self.controllers:
            for mode, flag in controller.control_modes.items():
                setattr(controller, flag, mode in modes)
