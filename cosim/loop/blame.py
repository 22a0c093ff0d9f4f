"""Names the plugin that is at fault, and says when it failed."""

import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from cosim.contract.plugin import Plugin
from cosim.core.errors import InputError, RunError
from cosim.core.native.memory import CompiledMethod, Link, Memory
from cosim.core.processes.worker_process import is_disk_full

_HARNESS = Path(__file__).parent, Path(traceback.__file__).parent


class PluginError(RunError):
    """Its message names the plugin already."""


class Misbehaviour(Exception):
    """A plugin gave what it may not. The message follows its name, as in "gave NaN"."""


def own_frames(error: BaseException) -> list[traceback.FrameSummary]:
    """Without those of the loop that called it."""
    frames = traceback.extract_tb(error.__traceback__)
    return [frame for frame in frames if Path(frame.filename).parent not in _HARNESS]


def fault(label: str, when: str, error: Exception) -> Exception:
    """What to raise in place of a plugin's error. Its traceback goes into the log."""
    if isinstance(error, PluginError) or is_disk_full(error):
        return error
    if isinstance(error, Misbehaviour):
        return PluginError(f"{label}, {when}: it {error}")
    print(f"{label}, {when}:\nTraceback (most recent call last):")
    print(*traceback.format_list(own_frames(error)), sep="", end="")
    print(*traceback.format_exception_only(error), sep="", end="", flush=True)
    if isinstance(error, InputError | RunError):
        return PluginError(f"{error} ({label}, {when})")
    return PluginError(f"{label}, {when}: it raised {type(error).__name__}: {error}")


@contextmanager
def blaming(label: str, when: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise fault(label, when, error) from None


def ask(plugin: Plugin[Any], method: str) -> Any:
    """Calls a method of the contract, even if the instance has an attribute of that name."""
    return getattr(type(plugin), method)(plugin)


def is_compiled(plugin: Plugin[Any], method: str = "__call__") -> bool:
    return isinstance(getattr(type(plugin), method), CompiledMethod)


class Linker:
    """Links plugins into the loop, be they compiled or in Python."""

    def __init__(self, plugins: dict[str, Plugin[Any]], clock: Callable[[], float]) -> None:
        self.labels, self.clock = {id(each): label for label, each in plugins.items()}, clock

    def label(self, plugin: Plugin[Any]) -> str:
        return self.labels[id(plugin)]

    def guarded(self, plugin: Plugin[Any], function: Callable[[Any], Any]) -> Callable[[Any], Any]:
        label = self.label(plugin)

        def call(argument: Any) -> Any:
            try:
                return function(argument)
            except Exception as error:
                raise fault(label, f"at {self.clock():.2f} s", error) from None

        return call

    def complaint(self, plugin: Plugin[Any], text: str) -> Callable[[Any], Any]:
        """A function for compiled code to call, to fail the run."""

        def complain(_: Any) -> None:
            raise Misbehaviour(text)

        return self.guarded(plugin, complain)

    def link(
        self,
        plugin: Plugin[Any],
        method: str,
        argument: Any,
        bridge: Callable[[Any], Any],
        inner: Link | None = None,
    ) -> Link:
        """`bridge` stands in for a method in Python, and does in place what that returns."""
        if not is_compiled(plugin, method):
            return Link.to_python(self.guarded(plugin, bridge), argument)
        memory = getattr(plugin, "memory", None)
        if not isinstance(memory, Memory):
            raise PluginError(f"{self.label(plugin)} is compiled, so it must set self.memory.")
        link = Link.to_compiled(getattr(type(plugin), method), memory, argument, inner)
        return link.owned_by(self.label(plugin))
