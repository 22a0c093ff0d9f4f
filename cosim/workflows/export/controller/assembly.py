"""A variant's side of the loop that never sees the truth, linked for a host program."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from cosim.contract.engine import Engine
from cosim.contract.lidar import LidarCorrection
from cosim.contract.plugin import Plugin
from cosim.contract.style import has_step, overrides
from cosim.core.errors import InputError
from cosim.core.native.component import Component
from cosim.core.native.image import python_calls
from cosim.core.native.link import Link
from cosim.core.native.memory import CompiledMethod
from cosim.core.settings import PluginSettings
from cosim.loop.assembly import Assembly
from cosim.loop.control.chain import ControlChain
from cosim.loop.events import NO_EVENTS
from cosim.loop.linker import is_plain, need_for_python
from cosim.loop.spec import Part, RunSpec
from cosim.physics.mismatch import NO_MISMATCH
from cosim.workflows.export.controller.constants import components
from cosim.workflows.export.controller.host import Host, HostSettings, SwitchedDrive
from cosim.workflows.export.controller.lidar_input import LidarInput

HISTORY = 120.0
"""s for which `preview.rews_at` can look back."""


class _AnyHost(Engine):
    """Only tells the controllers their step."""

    class Settings(PluginSettings):
        step: float

    def prepare(self) -> None:
        self.time_step = self.control_step = self.settings.step

    def _absent(self, *arguments: Any, **named: Any) -> Any:
        raise NotImplementedError

    launch = advance = state = outputs = _absent


def assemble(spec: RunSpec, step: float) -> Assembly:
    """Without what is simulated: the lidar's physics, sensors' errors, mismatch and events."""
    machine, lidar = spec.machine, spec.machine.lidar
    for part in machine.parts:
        if part.entry.plugin.traits(part.settings).get("bound"):
            raise InputError(
                f"{part.origin}: '{part.entry.name}' cannot be exported, since it is told the true "
                "wind, which no instrument gives. Export a variant with a real lidar."
            )
    if lidar:
        software = tuple(x for x in lidar.chain if issubclass(x.entry.plugin, LidarCorrection))
        lidar = replace(lidar, chain=software)
    entry = replace(machine.engine.entry, plugin=_AnyHost)
    machine = replace(
        machine,
        engine=Part(entry, _AnyHost.Settings(step=step), machine.engine.origin),
        lidar=lidar,
        sensors={},
        mismatch=NO_MISMATCH,
        duration=HISTORY,
        channels=(),
        compiles=True,
    )
    parts = Assembly(replace(spec, machine=machine, script=NO_EVENTS))
    if parts.reconstruction:
        assert lidar
        raise InputError(
            f"{lidar.processor.origin}: '{lidar.processor.entry.name}' cannot be exported, since "
            "it works on ten minutes at a time. Choose a processor such as 'wiener'."
        )
    return parts


def software_of(parts: Assembly) -> dict[str, Plugin[Any]]:
    """By their labels, in the order in which they act."""
    labels = {id(plugin): label for label, plugin in parts.plugins.items()}
    acting = *parts.corrections, parts.processor, parts.wind_estimator, *parts.controllers
    return {labels[id(x)]: x for x in (*acting, parts.actuator) if x}


def _in_python(plugin: Plugin[Any], is_processor: bool) -> Iterator[str]:
    """Reasons, each with its remedy."""
    kind, methods = type(plugin), ["update", "rews"] if is_processor else ["__call__"]
    methods += [x for x in ("rews_at", "shear_and_direction") if overrides(kind, x)]
    for method in methods:
        if is_plain(plugin, method) and not isinstance(getattr(kind, method), CompiledMethod):
            yield f"its '{method}' is plain Python. Write it as a 'step', which is compiled."
    if not plugin.compiles:
        yield "its class sets 'compiles = False'. Remove that, and what needs Python in its step."
    if need := need_for_python(plugin):
        yield f"it runs as Python, since {need}. Remove that from its step."
    for _, part in components(plugin) if has_step(kind) else [("", plugin)]:
        memory = part._memory_ if has_step(kind) else getattr(part, "memory", None)
        for name, held in getattr(memory, "_held_", {}).items():
            if isinstance(held, Link) and any(python_calls(held)):
                yield (
                    f"it keeps the Python function '{name}' for its step to call. Make that a "
                    "method or a Component, which are compiled."
                )


class Controller:
    """`link` does one call of the host. The plugins of `parts` must have started."""

    def __init__(self, parts: Assembly) -> None:
        self.parts, self.plugins, hardware = parts, software_of(parts), parts.hardware
        for label, plugin in self.plugins.items():
            for reason in _in_python(plugin, plugin is parts.processor):
                raise InputError(f"{label} cannot be exported: {reason}")

        actuator, drive = parts.actuator, SwitchedDrive(PluginSettings(), None)  # type: ignore[arg-type]
        assert actuator
        drive.drive, parts.actuator = Link(), drive
        parts.plugins["the pitch drive"] = drive
        chain = ControlChain(parts, None)
        self.signals = signals = chain.signals
        drive.drive = chain.linker.link(actuator, "__call__", signals)

        yaw = math.radians(hardware.turbine.deck.siting.nacelle_yaw_deg)
        lags = hardware.actuator_source == "harness"
        self.host = host = Host(HostSettings(nacelle_yaw=yaw), hardware.control_step, drive, lags)
        host.controllers = chain.on_step.without(call.memory for call in chain.log.link._calls)
        self.sections: dict[str, Component] = {"host": host}
        """All whose constants go into the input file."""
        if parts.processor:
            raw = chain.on_shot.without(chain.losses.marks.values())
            own = parts.feedback and parts.feedback.lidar_tap
            corrections = [x for x in parts.corrections if x is not own]
            memories = (getattr(x, "memory", x) for x in corrections)
            self.sections["lidar"] = lidar = LidarInput(
                hardware, raw, raw.without([*corrections, *memories])
            )
            host.lidar = Link.to_step(lidar, signals)
        self.sections |= self.plugins | ({"operation": chain.sequence} if chain.sequence else {})
        within = [part for plugin in self.plugins.values() for _, part in components(plugin)]
        host.end = Link.in_turn(
            Link.to_compiled(vars(type(part))["last_call"], part, signals)
            for part in within
            if "last_call" in vars(type(part))
        )
        self.link = Link.to_step(host, signals)
