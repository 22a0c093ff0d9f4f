"""The side of the loop that never sees the truth."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from cosim.contract.control import Demand, Sensors
from cosim.contract.plugin import Plugin
from cosim.contract.signals import new_signals
from cosim.core.native.memory import Link, Memory, compiled_method
from cosim.loop.added_pitch import drive_for_added_pitch
from cosim.loop.assembly import Assembly
from cosim.loop.blame import Linker, PluginError, is_compiled
from cosim.loop.control_log import ControlLog
from cosim.loop.forecast import Forecast
from cosim.loop.loss_log import LossLog
from cosim.loop.pipeline import Motion, Pipeline
from cosim.loop.python_controllers import Bridge, PythonControllers
from cosim.loop.sequence import Sequence


@compiled_method
def _check(check: Any, signals: Any) -> None:
    preview, demand = signals.preview, signals.demand
    total = preview.pitch_rate + preview.torque + demand.torque
    for blade in range(3):
        total += preview.pitch[blade] + demand.pitch[blade]
    if not math.isfinite(total):
        check.complain(0.0)


@compiled_method
def _add_feedforward(own: Any, signals: Any) -> None:
    preview, demand = signals.preview, signals.demand
    demand.torque += preview.torque
    for blade in range(3):
        own.pitch[blade] = demand.pitch[blade]
        demand.pitch[blade] += preview.pitch[blade]


class Software:
    """Corrections, processor and controllers: all that would run on the turbine's computer.

    `on_shot` takes the measurement in `pipeline`, and `on_step` the `signals`.
    """

    def __init__(self, parts: Assembly, arrived: Callable[[float], Motion] | None) -> None:
        self.parts, self.signals = parts, (signals := new_signals())
        self.linker = Linker(parts.plugins, lambda: signals.sensors.time)
        self.python = PythonControllers(signals, parts.blades)
        self.log = ControlLog(parts, signals)
        self.sequence = None
        if parts.script or parts.supervisor:
            self.sequence = Sequence(parts, signals, self.log.capacity)
        controllers = [x for x in (parts.feedforward, parts.feedback, *parts.wrappers) if x]
        in_python = not all(map(is_compiled, controllers))

        self.losses = LossLog()
        self.pipeline = self.forecast = None
        on_shot, on_step = [], []
        if parts.lidar:
            self.pipeline = pipeline = Pipeline(
                parts, arrived, shares_motion=in_python, losses=self.losses
            )
            on_shot.append(pipeline.link)
            if in_python:
                on_shot.append(Link.to_python(self._publish, pipeline.measurement))
            if parts.processor:
                calls = self.log.capacity
                self.forecast = Forecast(parts.processor, pipeline, signals, calls, self.linker)
                self.python.preview._forecast = self.forecast.rews_at
                on_shot.append(self.forecast.on_shot)
                on_step.append(self.forecast.on_step)
        self.on_shot = Link.in_turn(on_shot)
        self.on_step = Link.in_turn([*on_step, *self._controllers(), self.log.link])

    def _publish(self, measurement: Any) -> None:
        assert self.pipeline
        self.python.preview.measurement = self.pipeline.latest()

    def _checked(self, plugin: Plugin[Any], bridge: Bridge, inner: Link | None = None) -> Link:
        def complain(_: float) -> None:
            sensors, preview = self.signals.sensors, self.signals.preview
            if math.isfinite(sensors.generator_speed):
                blank = math.isnan(preview.rews + preview.shear + preview.direction)
                hint = " So was part of the preview; allow for that." * (
                    blank and bool(self.forecast)
                )
                self.linker.complaint(plugin, f"gave a demand that is NaN or infinity.{hint}")(0.0)
            raise PluginError(
                f"the turbine's state turned to NaN or infinity at {sensors.time:.2f} s."
            )

        link = self.linker.link(plugin, "__call__", self.signals, bridge, inner)
        check = Link.to_compiled(_check, Memory(complain=complain), self.signals)
        return Link.in_turn([link, check])

    def _controllers(self) -> list[Link]:
        """Feedforward, then feedback within its wrappers, then the actuator."""
        parts, python, sequence, links = self.parts, self.python, self.sequence, []
        gated = sequence.while_producing if sequence else lambda link: link
        if not (parts.feedback and parts.actuator):
            return []
        if parts.feedforward:
            links.append(
                gated(self._checked(parts.feedforward, python.feedforward(parts.feedforward)))
            )
        own = Memory(pitch=np.zeros(3))
        stack = self._checked(parts.feedback, python.feedback(parts.feedback))
        stack = Link.in_turn([stack, Link.to_compiled(_add_feedforward, own, self.signals)])
        wrappers = [each for each in parts.wrappers if each is not parts.supervisor]
        for wrapper in wrappers:
            stack = self._checked(wrapper, python.wrapper(wrapper, stack), stack)
        if parts.hardware.actuator_source == "controller" and (parts.feedforward or wrappers):
            stack = Link.in_turn([stack, drive_for_added_pitch(parts.hardware, own, self.signals)])
        stack = gated(stack)
        if supervisor := parts.supervisor:
            stack = self._checked(supervisor, python.wrapper(supervisor, stack), stack)
        actuator = self._checked(parts.actuator, python.actuator(parts.actuator))
        if sequence:
            return [sequence.first(), *links, stack, sequence.last(actuator)]
        return [*links, stack, actuator]

    def control(self, sensors: Sensors) -> Demand:
        """One control step, for an engine in Python."""
        self.python.take(sensors)
        self.on_step(self.signals)
        return self.python.demand()
