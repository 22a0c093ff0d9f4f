"""State that Python and compiled code share, and the calls between the two."""

import ctypes
import math
import threading
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from typing import Any, NamedTuple

import numba
import numpy as np
from numba import types

from cosim.core.arrays import stamped
from cosim.core.native.build import Recipe, address_of, build
from cosim.core.native.numba_types import LINK, MemoryType, Slot

_ADDRESS, _NUMBER = ctypes.c_void_p, ctypes.c_double
_WITH_MEMORY = ctypes.CFUNCTYPE(None, _ADDRESS, _ADDRESS, _ADDRESS)
_WITH_NUMBER = ctypes.CFUNCTYPE(_NUMBER, _ADDRESS, _NUMBER, _ADDRESS)
_SCALARS = {types.boolean: ctypes.c_bool, types.int64: ctypes.c_int64, types.float64: _NUMBER}


class Items(NamedTuple):
    """A field that reads one item, or a tuple of them, of a single-precision array beside it."""

    array: str
    indices: tuple[int, ...]


def _kind(name: str, value: Any) -> Any:
    if isinstance(value, bool | np.bool_):
        return types.boolean
    if isinstance(value, int | np.integer):
        return types.int64
    if isinstance(value, float | np.floating):
        return types.float64
    if isinstance(value, np.ndarray) and value.ndim:
        return _array_type(value.dtype, value.ndim)
    if isinstance(value, Memory):
        return value._kind_
    if isinstance(value, Items):
        return value
    if callable(value):
        return LINK
    raise TypeError(f"a Memory holds numbers, arrays, memories and functions; '{name}' is none")


@cache
def _array_type(dtype: np.dtype, dimensions: int) -> Any:
    return types.Array(numba.from_dtype(dtype), dimensions, "C")


def _held(name: str, kind: Any) -> property:
    """A field whose Python object is kept alive here, while compiled code has its address."""

    def store(memory: "Memory", value: Any) -> None:
        if _kind(name, value) != kind:
            raise TypeError(f"'{name}' must stay of the type {kind}")
        if isinstance(value, np.ndarray):
            value = np.require(value, requirements=("C", "W"))
            words = value.ctypes.data, *value.shape
        elif isinstance(value, Memory):
            words = (ctypes.addressof(value),)
        else:
            if not isinstance(value, Link):
                (value := Link.to_python(value, 0.0)).prepare()
            words = (value.address,)
        memory._held_[name] = value
        getattr(memory, f"_{name}_")[:] = words

    return property(lambda memory: memory._held_[name], store)


def _read(items: Items, memory: "Memory") -> Any:
    values = tuple(float(memory._held_[items.array][index]) for index in items.indices)
    return values if len(values) > 1 else values[0]


@cache
def _class_of(kinds: tuple[tuple[str, Any], ...]) -> Any:
    fields: list[tuple[str, Any]] = []
    members: dict[str, Any] = {"__slots__": ()}
    for name, kind in kinds:
        if isinstance(kind, Items):
            members[name] = property(partial(_read, kind))
        elif kind in _SCALARS:
            fields.append((name, _SCALARS[kind]))
        else:
            fields.append((f"_{name}_", ctypes.c_uint64 * (1 + getattr(kind, "ndim", 0))))
            members[name] = _held(name, kind)
    metaclass: Any = type(Memory)
    made = metaclass("Memory", (Memory,), members | {"_fields_": fields})

    def slot(name: str, kind: Any) -> Slot:
        if not isinstance(kind, Items):
            return Slot(name, kind, getattr(made, name if kind in _SCALARS else f"_{name}_").offset)
        count = len(kind.indices)
        given = types.UniTuple(types.float64, count) if count > 1 else types.float64
        return Slot(name, given, getattr(made, f"_{kind.array}_").offset, kind.indices)

    made._kind_ = MemoryType(tuple(slot(*each) for each in kinds))
    return made


class Memory(ctypes.Structure):
    """Named values that Python and a `compiled_method` both read and write.

    Each keeps the type that it starts with: `bool`, `int`, `float`, an array, another memory, or
    a Python function of one number, which compiled code may call.
    """

    __slots__ = ("_held_",)
    _kind_: Any
    _held_: dict[str, Any]

    def __new__(cls, **values: Any) -> "Memory":
        kinds = tuple((name, _kind(name, value)) for name, value in values.items())
        return super().__new__(_class_of(kinds))

    def __init__(self, **values: Any) -> None:
        self._held_ = {}
        for name, value in values.items():
            if not isinstance(value, Items):
                setattr(self, name, value)


class CompiledMethod:
    def __init__(self, function: Callable[..., Any]) -> None:
        self.function, self.__doc__ = stamped(function), function.__doc__

    def __call__(self, *arguments: Any) -> None:
        raise TypeError(f"{self.function.__name__} is compiled, and only the loop can call it")


def compiled_method(function: Callable[..., Any]) -> Any:
    """Makes a plugin's method one that the loop calls without returning to Python.

    In place of `self` it gets `self.memory`, a `Memory`. It can make no array, and raise nothing.
    """
    return CompiledMethod(function)


class _Raised(threading.local):
    """An exception cannot travel through compiled code, so it waits here."""

    error: BaseException | None = None


_raised = _Raised()


class _Call(NamedTuple):
    function: Callable[..., Any]
    memory: Memory | None
    """None for a Python function."""
    argument: Any
    inner: "Link | None" = None
    owner: str = ""

    @property
    def recipe(self) -> Recipe:
        assert self.memory is not None
        inner = [LINK] if self.inner is not None else []
        if isinstance(self.argument, Memory):
            return self.function, types.void(self.memory._kind_, self.argument._kind_, *inner)
        return self.function, types.float64(self.memory._kind_, types.float64, *inner)

    def native(self) -> Any:
        function, argument = self.function, self.argument
        prototype = _WITH_MEMORY if isinstance(argument, Memory) else _WITH_NUMBER
        if self.memory is not None:
            return prototype(address_of(self.recipe))
        fixed = isinstance(argument, Memory)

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

    def __init__(self, calls: Iterable[_Call] = ()) -> None:
        self._calls = list(calls)
        self._rows = (_ADDRESS * (3 * len(self._calls) + 1))()
        self.address = ctypes.addressof(self._rows)
        self._ready: list[tuple[Any, Any, Any]] | None = None

    @classmethod
    def to_compiled(
        cls, method: CompiledMethod, memory: Memory, argument: Any, inner: "Link | None" = None
    ) -> "Link":
        """`argument` is the memory that it will get, or any number."""
        return cls([_Call(method.function, memory, argument, inner)])

    @classmethod
    def to_python(cls, function: Callable[[Any], Any], argument: Any) -> "Link":
        return cls([_Call(function, None, argument)])

    @classmethod
    def in_turn(cls, links: Iterable["Link"]) -> "Link":
        return cls(call for link in links for call in link._calls)

    def owned_by(self, owner: str) -> "Link":
        """Names whose it is, for the message if it does not compile."""
        return Link(call._replace(owner=owner) for call in self._calls)

    def _reach(self, part: Any, seen: set[int]) -> Iterator["Link"]:
        if id(part) not in seen:
            seen.add(id(part))
            if isinstance(part, Link):
                yield part
                further = [each for call in part._calls for each in call[1:4]]
            else:
                further = list(part._held_.values()) if isinstance(part, Memory) else []
            for each in further:
                yield from self._reach(each, seen)

    def _unready(self) -> tuple[list["Link"], dict[Recipe, str]]:
        links = [link for link in self._reach(self, set()) if link._ready is None]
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
                memory = None if call.memory is None else ctypes.addressof(call.memory)
                native, inner = call.native(), call.inner.address if call.inner else None
                link._rows[3 * row : 3 * row + 3] = [ctypes.cast(native, _ADDRESS), memory, inner]
                link._ready.append((native, memory, inner))

    def release(self) -> None:
        """Empties all that it leads to. Else cycles through Python would keep large arrays."""
        for link in list(self._reach(self, set())):
            link._calls, link._ready, link._rows[0] = [], [], None

    def __call__(self, argument: Any) -> float:
        if self._ready is None:
            self.prepare()
        if not self._ready:
            return math.nan
        given = ctypes.addressof(argument) if isinstance(argument, Memory) else argument
        for native, memory, inner in self._ready:
            result = native(memory, given, inner)
        if error := _raised.error:
            _raised.error = None
            raise error
        return result
