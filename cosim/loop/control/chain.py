"""The side of the loop that never sees the truth."""

import math
from collections.abc import Callable
from typing import Any

from cosim.contract.control import Demand, Sensors, WindEstimator
from cosim.contract.plugin import Plugin
from cosim.contract.signals import Signals
from cosim.contract.style import uses
from cosim.core.native.component import Component
from cosim.core.native.memory import Link
from cosim.core.native.outside import reporting
from cosim.loop.adapters.plain_controllers import Bridge, PythonControllers
from cosim.loop.assembly import LIDAR_LOST, Assembly
from cosim.loop.control.added_pitch import AddedPitchLag, FeedforwardSum
from cosim.loop.control.log import ControlLog
from cosim.loop.control.operation import Sequence
from cosim.loop.control.wind_estimate import RotorState, WindMeans
from cosim.loop.errors import PluginError
from cosim.loop.linker import Linker, is_plain
from cosim.loop.processing.forecast import Forecast
from cosim.loop.processing.loss_log import LossLog
from cosim.loop.processing.motion_log import MotionLog
from cosim.loop.processing.pipeline import Pipeline
from cosim.loop.sensors import PitchDelay


class _Check(Component):
    """Follows each controller, so that a NaN is laid at the right door."""

    def __init__(self, complain: Callable[[float], None]) -> None:
        self.complain = complain

    def step(self, signals: Signals) -> None:
        preview, demand = signals.preview, signals.demand
        total = preview.pitch_rate + preview.torque + demand.torque
        for blade in range(3):
            total += preview.pitch[blade] + demand.pitch[blade]
        if not math.isfinite(total):
            self.complain(0.0)


class _EstimateCheck(_Check):
    def step(self, signals: Signals) -> None:
        if not math.isfinite(signals.wind_estimate.speed):
            self.complain(0.0)


class ControlChain:
    """Corrections, processor and controllers: all that would run on the turbine's computer.

    `on_shot` takes the measurement in `pipeline`, and `on_step` the `signals`.
    """

    def __init__(self, parts: Assembly, motion: MotionLog | None) -> None:
        gates = parts.lidar.gates if parts.lidar else 0
        self.parts, self.signals = parts, (signals := Signals(parts.blades, gates))
        self.linker = Linker(parts.plugins, lambda: signals.sensors.time, parts.compiles)
        self.python = PythonControllers(signals, parts.blades)
        self.log = ControlLog(parts, signals)
        self.sequence = None
        if (
            parts.script
            or parts.supervisor
            or any(uses(type(x), "request") for x in parts.controllers)
        ):
            self.sequence = Sequence(parts, signals, self.log.capacity)
        in_python = any(map(is_plain, parts.controllers))

        self.losses = LossLog()
        self.pipeline = self.forecast = None
        on_shot, on_step = [], []
        if parts.lidar:
            self.pipeline = pipeline = Pipeline(
                parts,
                motion,
                signals.preview.measurement,
                shares_motion=in_python,
                losses=self.losses,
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
                if LIDAR_LOST in parts.modes:
                    self.forecast.history.rews = Link()
        self.on_shot = Link.in_turn(on_shot)
        self.on_step = Link.in_turn([*on_step, *self._controllers(), self.log.link])

    def _publish(self, measurement: Any) -> None:
        assert self.pipeline
        self.python.preview.measurement = self.pipeline.latest()

    def _complaint(self, plugin: Plugin[Any], text: str) -> Callable[[float], None]:
        def complain(_: float) -> None:
            sensors, preview = self.signals.sensors, self.signals.preview
            if not math.isfinite(sensors.generator_speed):
                raise PluginError(
                    f"the turbine's state turned to NaN or infinity at {sensors.time:.2f} s."
                )
            blank = self.forecast and math.isnan(preview.rews + preview.shear + preview.direction)
            hint = " So was part of the preview; allow for that." if blank else ""
            self.linker.complaint(plugin, f"gave {text} that is NaN or infinity.{hint}")(0.0)

        return reporting(
            complain, f"{self.linker.label(plugin)} gave {text} that is NaN or infinity."
        )

    def _checked(self, plugin: Plugin[Any], adapter: Bridge, inner: Link | None = None) -> Link:
        link = self.linker.link(plugin, "__call__", self.signals, adapter, inner)
        check = _Check(self._complaint(plugin, "a demand"))
        return Link.in_turn([link, Link.to_step(check, self.signals)])

    def _wind_estimate(self, estimator: WindEstimator) -> Link:
        hardware = self.parts.hardware
        after: list[Component] = [_EstimateCheck(self._complaint(estimator, "a wind speed"))]
        after += [] if estimator.models_rotor else [RotorState(hardware)]
        links = (Link.to_step(each, self.signals) for each in (*after, WindMeans(hardware)))
        return Link.in_turn([self.linker.link(estimator, "step", self.signals), *links])

    def _controllers(self) -> list[Link]:
        """Sensors, wind estimator, feedforward, feedback within its wrappers, and the actuator.

        The controllers see the sensors' readings. Drives, stops and starts see the true values.
        """
        parts, python, sequence, links = self.parts, self.python, self.sequence, []
        gated = sequence.while_producing if sequence else lambda link: link
        if not (parts.feedback and parts.actuator):
            return []
        read, exchange = parts.sensors.links(self.signals) if parts.sensors else (Link(), Link())
        links += [read, exchange]
        if parts.wind_estimator:
            links.append(gated(self._wind_estimate(parts.wind_estimator)))
        if parts.feedforward:
            links.append(
                gated(self._checked(parts.feedforward, python.feedforward(parts.feedforward)))
            )
        total = FeedforwardSum()
        stack = self._checked(parts.feedback, python.feedback(parts.feedback))
        stack = Link.in_turn([stack, Link.to_step(total, self.signals)])
        wrappers = [each for each in parts.wrappers if each is not parts.supervisor]
        for wrapper in wrappers:
            stack = self._checked(wrapper, python.wrapper(wrapper, stack), stack)
        if parts.hardware.actuator_source == "controller" and (parts.feedforward or wrappers):
            lag = AddedPitchLag(parts.hardware, total)
            stack = Link.in_turn([stack, exchange, Link.to_step(lag, self.signals), exchange])
        stack = gated(stack)
        if supervisor := parts.supervisor:
            stack = self._checked(supervisor, python.wrapper(supervisor, stack), stack)
        actuator = self._checked(parts.actuator, python.actuator(parts.actuator))
        if parts.pitch_delay:
            delay = PitchDelay(parts.pitch_delay, parts.hardware.control_step)
            actuator = Link.in_turn([Link.to_step(delay, self.signals), actuator])
        self.controllers, self.drive = Link.in_turn([*links, stack, exchange]), actuator
        probe = Link.to_step(parts.probe, self.signals) if parts.probe else Link()
        if sequence:
            return [sequence.first(), self.controllers, probe, sequence.last(actuator)]
        return [self.controllers, probe, actuator]

    def control(self, sensors: Sensors) -> Demand:
        """One control step, for an engine in Python."""
        self.python.take(sensors)
        self.on_step(self.signals)
        return self.python.demand()
