"""Links a plugin's methods into the loop, compiled or as Python."""

import dis
import inspect
from collections.abc import Callable
from numbers import Real
from typing import Any

from cosim.contract.engine import Engine
from cosim.contract.plugin import Plugin
from cosim.contract.style import has_step
from cosim.core.native.component import reach
from cosim.core.native.link import Link
from cosim.core.native.memory import CompiledMethod
from cosim.core.native.outside import reporting
from cosim.core.native.reach import Reach
from cosim.loop.adapters.compiled_methods import as_step
from cosim.loop.errors import Misbehaviour, PluginError, fault

_STEPS = {"__call__": "step", "update": "step"}
"""The methods of the first releases that `step` takes the place of."""
_METHODS = "step", "rews", "rews_at", "shear_and_direction"


def is_plain(plugin: Plugin[Any], method: str = "__call__") -> bool:
    """Whether that method takes and gives Python objects, and so needs an adapter."""
    return not (has_step(type(plugin)) or isinstance(getattr(type(plugin), method), CompiledMethod))


def need_for_python(plugin: Plugin[Any]) -> str | None:
    """Where its code does what compiled code cannot, though it is meant to be compiled."""
    if has_step(type(plugin)):
        return reach(plugin, *_METHODS).need_for_python() if plugin.compiles else None
    members = (x for base in type(plugin).__mro__ for x in vars(base).values())
    return Reach(x.function for x in members if isinstance(x, CompiledMethod)).need_for_python()


def _names_its_last_argument(function: Callable[..., Any]) -> bool:
    last = function.__code__.co_varnames[function.__code__.co_argcount - 1]
    names = (each.argval for each in dis.get_instructions(function))
    return any(last in (name if isinstance(name, tuple) else [name]) for name in names)


def _in_python(function: Callable[..., Any], own: Any, inner: Link | None) -> Callable[[Any], Any]:
    further = () if inner is None else (inner,)

    def call(argument: Any) -> Any:
        given = function(own, argument, *further)
        if isinstance(argument, float) and not isinstance(given, Real):
            raise Misbehaviour(f"gave {given!r:.40} from {function.__name__}, not a number or NaN.")
        if not isinstance(argument, float) and given is not None:
            raise Misbehaviour(
                f"returned {given!r:.40} from {function.__name__}, which returns nothing. "
                "Change its argument in place."
            )
        return given

    return call


class Linker:
    """Without `compiles`, every plugin but the engine runs as Python."""

    def __init__(
        self, plugins: dict[str, Plugin[Any]], clock: Callable[[], float], compiles: bool
    ) -> None:
        self.labels = {id(each): label for label, each in plugins.items()}
        self.clock, self.compiles = clock, compiles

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

        return reporting(self.guarded(plugin, complain), f"{self.label(plugin)} {text}")

    def link(
        self,
        plugin: Plugin[Any],
        method: str,
        argument: Any,
        adapter: Callable[[Any], Any] | None = None,
        inner: Link | None = None,
    ) -> Link:
        """`adapter` stands in for a plain method, and does in place what that returns."""
        if has_step(type(plugin)):
            found = getattr(type(plugin), _STEPS.get(method, method)), plugin
        elif (found := as_step(plugin, method, self.label(plugin))) is None:  # type: ignore[assignment]
            assert adapter
            return Link.to_python(self.guarded(plugin, adapter), argument)
        return self.call(plugin, *found, argument, inner)

    def call(
        self,
        plugin: Plugin[Any],
        function: Callable[..., Any],
        own: Any,
        argument: Any,
        inner: Link | None = None,
    ) -> Link:
        """Of `function(own, argument)`, which is that plugin's code."""
        label, wanted = self.label(plugin), 2 + (inner is not None)
        if len(inspect.signature(function).parameters) != wanted:
            code = function.__code__
            raise PluginError(
                f"{label}: {code.co_filename}, line {code.co_firstlineno}: {function.__name__} "
                f"must take {wanted} arguments: self, what it works on{', inner' * (wanted > 2)}."
            )
        if inner is not None and own is plugin and not _names_its_last_argument(function):
            raise PluginError(f"{label}: its step never calls 'inner(signals)'. Call it once.")
        allowed = isinstance(plugin, Engine) or (self.compiles and plugin.compiles)
        if not allowed or need_for_python(plugin):
            call = self.guarded(plugin, _in_python(function, own, inner))
            return Link.to_python(call, argument, inner)
        try:
            own._address_  # noqa: B018  # lays it out, which checks its fields
        except (AttributeError, TypeError) as error:
            raise PluginError(f"{label}: {error}") from None
        return Link.to_compiled(function, own, argument, inner).owned_by(label)
