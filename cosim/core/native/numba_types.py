"""Teaches numba what a `Memory` and a `Link` are. Both are pointers."""

import hashlib
from collections.abc import Callable
from typing import Any, NamedTuple

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.imputils import lower_getattr_generic, lower_setattr_generic
from numba.core.typing.templates import AttributeTemplate, signature
from numba.extending import infer_getattr, lower_builtin, models, register_model
from numba.np.arrayobj import populate_array

_POINTER, _INDEX, _FLOAT = cgutils.voidptr_t, ir.IntType(64), ir.DoubleType()


class Slot(NamedTuple):
    """Where a field is."""

    name: str
    kind: Any
    offset: int
    """Bytes from the memory's start."""
    items: tuple[int, ...] = ()
    """If any, the field reads these of the single-precision array that is at `offset`."""


class MemoryType(types.Type):  # type: ignore[misc]
    def __init__(self, slots: tuple[Slot, ...]) -> None:
        self.slots = {slot.name: slot for slot in slots}
        # Types are told apart by name, in symbols and in the cache too.
        self.digest = hashlib.sha256(repr(slots).encode()).hexdigest()[:16]
        super().__init__(f"Memory({', '.join(self.slots)}; {self.digest})")

    @property
    def mangling_args(self) -> tuple[str, tuple[()]]:
        return f"Memory{self.digest}", ()


class LinkType(types.Callable, types.Type):  # type: ignore[misc]
    """Called with a memory it gives nothing; called with a number, a number."""

    def __init__(self) -> None:
        super().__init__("Link")

    def get_call_type(self, context: Any, args: Any, keywords: Any) -> Any:
        if keywords or len(args) != 1:
            return None
        if isinstance(args[0], MemoryType):
            return signature(types.none, args[0], recvr=self)
        return signature(types.float64, types.float64, recvr=self)

    def get_call_signatures(self) -> Any:
        return [], False

    def get_impl_key(self, sig: Any) -> Any:
        return LinkType


LINK = LinkType()


@register_model(MemoryType)
@register_model(LinkType)
class _PointerModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _POINTER)


@infer_getattr
class _Fields(AttributeTemplate):  # type: ignore[misc]
    key = MemoryType

    def generic_resolve(self, memory: MemoryType, name: str) -> Any:
        return memory.slots[name].kind if name in memory.slots else None


def _at(builder: Any, base: Any, offset: int, kind: Any) -> Any:
    return builder.bitcast(builder.gep(base, [_INDEX(offset)]), kind.as_pointer())


def _array(context: Any, builder: Any, kind: Any, base: Any, offset: int) -> Any:
    """The memory holds its address, then its shape."""
    item = context.get_data_type(kind.dtype)
    shape = [builder.load(_at(builder, base, offset + 8 + 8 * n, _INDEX)) for n in range(kind.ndim)]
    strides = [_INDEX(context.get_abi_sizeof(item))]
    for length in shape[:0:-1]:
        strides.insert(0, builder.mul(strides[0], length))
    array = context.make_array(kind)(context, builder)
    data = builder.load(_at(builder, base, offset, item.as_pointer()))
    populate_array(array, data, shape, strides, strides[-1], meminfo=None)
    return array._getvalue()


def _get(context: Any, builder: Any, memory: MemoryType, base: Any, name: str) -> Any:
    _, kind, offset, items = memory.slots[name]
    if items:
        data = builder.load(_at(builder, base, offset, _POINTER))
        values = [builder.load(_at(builder, data, 4 * n, ir.FloatType())) for n in items]
        values = [builder.fpext(value, _FLOAT) for value in values]
        return context.make_tuple(builder, kind, values) if len(items) > 1 else values[0]
    if isinstance(kind, types.Array):
        return _array(context, builder, kind, base, offset)
    place = _at(builder, base, offset, context.get_data_type(kind))
    return context.unpack_value(builder, kind, place)


def _set(context: Any, builder: Any, sig: Any, args: Any, name: str) -> None:
    _, kind, offset, items = sig.args[0].slots[name]
    if items or not isinstance(kind, types.Number | types.Boolean):
        raise TypeError(f"compiled code can set a number, or an array's items, but not '{name}'")
    place = _at(builder, args[0], offset, context.get_data_type(kind))
    context.pack_value(builder, kind, context.cast(builder, args[1], sig.args[1], kind), place)


def _call(context: Any, builder: Any, sig: Any, args: Any) -> Any:
    """A link is rows of function, memory and inner link, up to a row whose function is null."""
    first, argument = args
    gives = sig.return_type == types.float64
    function = ir.FunctionType(
        _FLOAT if gives else ir.VoidType(), [_POINTER, argument.type, _POINTER]
    )
    cursor = cgutils.alloca_once_value(builder, first)
    result = cgutils.alloca_once_value(builder, _FLOAT(float("nan")))
    test, body, end = (builder.append_basic_block() for _ in range(3))
    builder.branch(test)

    builder.position_at_end(test)
    row = builder.load(cursor)
    target = builder.load(_at(builder, row, 0, function.as_pointer()))
    builder.cbranch(cgutils.is_null(builder, target), end, body)

    builder.position_at_end(body)
    memory, inner = (builder.load(_at(builder, row, offset, _POINTER)) for offset in (8, 16))
    value = builder.call(target, [memory, argument, inner])
    if gives:
        builder.store(value, result)
    builder.store(builder.gep(row, [_INDEX(24)]), cursor)
    builder.branch(test)

    builder.position_at_end(end)
    return builder.load(result) if gives else context.get_dummy_value()


_LOWERINGS: list[tuple[Any, Callable[..., Any]]] = [
    (lower_getattr_generic(MemoryType), _get),
    (lower_setattr_generic(MemoryType), _set),
    (lower_builtin(LinkType, LinkType, types.Any), _call),
]
for _register, _lowering in _LOWERINGS:
    _register(_lowering)
