"""Which attributes the compiled code reads, found by following its source with the real objects.

A number that nothing reads must not be offered for change. One that is missed here only stays
within the library.
"""

import ast
import inspect
import textwrap
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from types import FunctionType, MethodType, ModuleType
from typing import Any

from pydantic import BaseModel

from cosim.core.native.component import Component
from cosim.core.native.link import Link
from cosim.core.native.memory import Memory

_HOLDERS = Component, Memory, BaseModel
_LIBRARIES = "math", "numba", "numpy"


@cache
def _definition(function: FunctionType) -> ast.FunctionDef | None:
    try:
        found = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    except (OSError, SyntaxError):
        return None
    return found if isinstance(found, ast.FunctionDef) else None


def _items(values: list[Any]) -> list[Any]:
    return [item for each in values if isinstance(each, list | tuple) for item in each]


class Reads:
    def __init__(self, root: Link) -> None:
        self._found: set[tuple[int, str]] = set()
        self._followed: dict[Any, Any] = {}
        for link in root._links():
            for call in (x for x in link._calls if x.memory is not None):
                self.follow(call.function, [[call.memory], [call.argument]], {})

    def has(self, holder: Any, name: str) -> bool:
        return (id(holder), name) in self._found

    def attribute(self, holder: Any, name: str) -> list[Any]:
        if isinstance(holder, ModuleType):
            return [getattr(holder, name, None)] * (holder.__name__ not in _LIBRARIES)
        if not isinstance(holder, _HOLDERS):
            return []
        self._found.add((id(holder), name))
        member = getattr(type(holder), name, None)
        if isinstance(member, property) and isinstance(holder, Component) and member.fget:
            self.follow(member.fget, [[holder]], {})
            return []
        return [getattr(holder, name, None)]

    def follow(self, called: Any, given: list[list[Any]], named: dict[Any, list[Any]]) -> None:
        """Each argument is a list of what it may be."""
        if isinstance(called, Component):
            called = getattr(called, "__call__", print)  # noqa: B004
        if isinstance(called, MethodType):
            called, given = called.__func__, [[called.__self__], *given]
        function = getattr(called, "py_func", called)
        if not (isinstance(function, FunctionType) and (definition := _definition(function))):
            return
        names = dict(zip((x.arg for x in definition.args.args), given, strict=False)) | named
        names = {k: [x for x in v if isinstance(x, (*_HOLDERS, list))] for k, v in names.items()}
        key = function, *((name, *map(id, values)) for name, values in names.items())
        if key not in self._followed and any(names.values()):
            self._followed[key] = names  # which keeps their ids apart
            _Body(self, function, names).walk(definition.body)


class _Body:
    """A local name stands for everything that it has been given so far."""

    def __init__(self, reads: Reads, function: FunctionType, names: dict[str, list[Any]]) -> None:
        self.reads, self.globals = reads, function.__globals__
        self.names = defaultdict[str, list[Any]](list, {k: [*v] for k, v in names.items()})

    def walk(self, nodes: Sequence[ast.AST] | Iterator[ast.AST]) -> list[Any]:
        return [value for node in nodes for value in self.values(node)]

    def _assign(self, target: ast.expr, value: ast.expr) -> None:
        if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            for each, item in zip(target.elts, value.elts, strict=False):
                self._assign(each, item)
        else:
            self._bind(target, self.values(value))

    def _bind(self, target: ast.expr, values: list[Any]) -> None:
        if isinstance(target, ast.Name):
            self.names[target.id] += values
        else:
            self.walk(ast.iter_child_nodes(target))

    def _fixed(self, test: ast.expr) -> bool | None:
        """The value of a test that is one flag which nothing can change."""
        if isinstance(test, ast.UnaryOp) and isinstance(test.op, ast.Not):
            return None if (flag := self._fixed(test.operand)) is None else not flag
        if isinstance(test, ast.Attribute) and len(holders := self.values(test.value)) == 1:
            (holder,) = holders
            if isinstance(holder, Component) and test.attr not in holder._variables_:
                return flag if isinstance(flag := vars(holder).get(test.attr), bool) else None
        return None

    def values(self, node: ast.AST) -> list[Any]:
        match node:
            case ast.Name(name):
                return self.names[name] if name in self.names else [self.globals.get(name)]
            case ast.Attribute(holder, name):
                return [x for each in self.values(holder) for x in self.reads.attribute(each, name)]
            case ast.Subscript(holder, index):
                self.values(index)
                return _items(self.values(holder))
            case ast.Call(called, given, named):
                arguments = list(map(self.values, given))
                keywords = {x.arg: self.values(x.value) for x in named}
                for each in self.values(called):
                    self.reads.follow(each, arguments, keywords)
            case ast.Assign(targets, value):
                for target in targets:
                    self._assign(target, value)
            case ast.For(target, items, body):
                self._bind(target, _items(self.values(items)))
                self.walk(body)
            case ast.If(test, body, other):
                fixed = self._fixed(test)
                self.walk([test, *body * (fixed is not False), *other * (fixed is not True)])
            case ast.IfExp(test, first, second):
                fixed = self._fixed(test)
                self.values(test)
                return self.walk([first] * (fixed is not False) + [second] * (fixed is not True))
            case _:
                self.walk(ast.iter_child_nodes(node))
        return []
