"""Calls between Python and compiled code, in either direction."""

import ctypes
import math
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from numba import types

from cosim.core.errors import RunError
from cosim.core.native import lowering  # noqa: F401  # it registers itself with numba
from cosim.core.native.build import Recipe, address_of, build
from cosim.core.native.numba_types import LINK

_ADDRESS, _NUMBER = ctypes.c_void_p, ctypes.c_double
_WITH_MEMORY = ctypes.CFUNCTYPE(None, _ADDRESS, _ADDRESS, _ADDRESS)
_WITH_NUMBER = ctypes.CFUNCTYPE(_NUMBER, _ADDRESS, _NUMBER, _ADDRESS)


def _is_structure(argument: Any) -> bool:
    return not isinstance(argument, int | float)


class _Raised(threading.local):
    """An exception cannot travel through compiled code, so it waits here."""

    error: BaseException | None = None


_raised = _Raised()


def _keep_compiled_error(lost: Any) -> None:
    """Numba reports an error in a C function thus, and would then go on as if there were none."""
    if not str(lost.object).startswith("<numba."):
        sys.__unraisablehook__(lost)
    elif _raised.error is None:
        _raised.error = RunError(
            f"a compiled plugin raised {lost.exc_type.__name__}: {lost.exc_value}. Indices count "
            "from 0. Run it with --no-compile to see the line."
        )


class _Call(NamedTuple):
    function: Callable[..., Any]
    memory: Any
    """A memory or a component; None for a Python function."""
    argument: Any
    inner: "Link | None" = None
    owner: str = ""

    @property
    def recipe(self) -> Recipe:
        own, inner = self.memory._numba_type_, [LINK] if self.inner is not None else []
        if _is_structure(self.argument):
            return self.function, types.void(own, self.argument._numba_type_, *inner)
        return self.function, types.float64(own, types.float64, *inner)

    def native(self) -> Any:
        function, argument = self.function, self.argument
        prototype = _WITH_MEMORY if _is_structure(argument) else _WITH_NUMBER
        if self.memory is not None:
            return prototype(address_of(self.recipe))
        fixed = _is_structure(argument)

        def guarded(memory: int, given: Any, inner: int) -> float:
            if _raised.error is None:
                try:
                    value = function(argument if fixed else given)
                    return math.nan if value is None else float(value)
                except BaseException as error:
                    _raised.error = error
            return math.nan

        return prototype(guarded)


class Link:
    """Calls that are made in turn with one argument: a memory, or a number.

    With a number, the last call's result is given; with no call, NaN. Once a Python function has
    raised, no other is called, and the exception reaches whoever called from Python.
    """

    _numba_type_ = LINK

    def __init__(self, calls: Iterable[_Call] = ()) -> None:
        self._calls = list(calls)
        self._rows = (_ADDRESS * (3 * len(self._calls) + 1))()
        self._address_ = ctypes.addressof(self._rows)
        self._ready: list[tuple[Any, Any, Any]] | None = None

    @classmethod
    def to_compiled(
        cls, method: Any, memory: Any, argument: Any, inner: "Link | None" = None
    ) -> "Link":
        """`method` is that of a component, or a `CompiledMethod` of a memory.

        `argument` is the memory or component that it will get, or any number.
        """
        return cls([_Call(getattr(method, "function", method), memory, argument, inner)])

    @classmethod
    def to_step(cls, component: Any, argument: Any, inner: "Link | None" = None) -> "Link":
        return cls.to_compiled(type(component).step, component, argument, inner)

    @classmethod
    def to_python(
        cls, function: Callable[[Any], Any], argument: Any, inner: "Link | None" = None
    ) -> "Link":
        """`inner` is a link that the function will call, to be made ready with this one."""
        return cls([_Call(function, None, argument, inner)])

    @classmethod
    def in_turn(cls, links: Iterable["Link"]) -> "Link":
        return cls(call for link in links for call in link._calls)

    def owned_by(self, owner: str) -> "Link":
        """Names whose it is, for the message if it does not compile."""
        return Link(call._replace(owner=owner) for call in self._calls)

    def without(self, memories: Iterable[Any]) -> "Link":
        """Less its own calls of those memories' or components' methods."""
        dropped = set(map(id, memories))
        return Link(call for call in self._calls if id(call.memory) not in dropped)

    def parts(self) -> Iterator[Any]:
        """Every link and memory that it leads to."""
        return reachable(self)

    def components(self) -> Iterator[Any]:
        """The memories and components whose methods it leads to."""
        return (x.memory for link in self._links() for x in link._calls if x.memory is not None)

    def _links(self) -> list["Link"]:
        return [part for part in self.parts() if isinstance(part, Link)]

    def _unready(self) -> tuple[list["Link"], dict[Recipe, str]]:
        links = [link for link in self._links() if link._ready is None]
        calls = (call for link in links for call in link._calls if call.memory is not None)
        return links, {call.recipe: call.owner for call in calls}

    def compile_ahead(self) -> None:
        """Compiles what no other process is at, of all that this link can lead to."""
        build(self._unready()[1], wait=False)

    def prepare(self) -> None:
        """Makes ready all that this link can lead to. The first call does so too."""
        links, recipes = self._unready()
        build(recipes)
        for link in links:
            link._ready = []
            for row, call in enumerate(link._calls):
                memory = None if call.memory is None else call.memory._address_
                native, inner = call.native(), call.inner._address_ if call.inner else None
                link._rows[3 * row : 3 * row + 3] = [ctypes.cast(native, _ADDRESS), memory, inner]
                link._ready.append((native, memory, inner))

    def release(self) -> None:
        """Empties all that it leads to. Else cycles through Python would keep large arrays."""
        for link in self._links():
            link._calls, link._ready, link._rows[0] = [], [], None

    def __call__(self, argument: Any) -> float:
        if self._ready is None:
            self.prepare()
        if not self._ready:
            return math.nan
        given = getattr(argument, "_address_", argument)
        usual, sys.unraisablehook = sys.unraisablehook, _keep_compiled_error
        try:
            for native, memory, inner in self._ready:
                result = native(memory, given, inner)
        finally:
            sys.unraisablehook = usual
        if error := _raised.error:
            _raised.error = None
            raise error
        return result


def reachable(*roots: Any) -> Iterator[Any]:
    """Every link and memory that those links, memories or components lead to."""
    seen, waiting = set(), list(roots)
    while waiting:
        part = waiting.pop()
        part = getattr(part, "_memory_", part)
        if id(part) in seen:
            continue
        seen.add(id(part))
        if isinstance(part, Link):
            waiting += [each for call in part._calls for each in call[1:4]][::-1]
            yield part
        elif isinstance(part, tuple):
            waiting += part
        elif hasattr(part, "_held_"):
            waiting += part._held_.values()
            yield part
