"""Writes DISCON.IN. The comments come from the plugins' own docstrings and code."""

import ast
import inspect
import re
import textwrap
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from cosim.core.native.component import Component
from cosim.workflows.export.controller.constants import Constant, Constants

WIDTH = 100
LONG_TABLE = 1000
"""Numbers, from which on a table goes to the end of the file."""

_OPENING = """\
Every entry is NAME = NUMBERS, in SI units and radians unless its name says otherwise. Numbers may \
run on over further lines. The library reads this file at its first call, so a change needs no new \
build. A table keeps its length.
An entry is what the code reads, and its comment gives its meaning or the Python that derived it. \
Nothing is derived again: where two entries came from one setting, change both, or change the case \
and export it again. A schedule is linear between its points x and y."""
_OF_BLOCKS = {
    "half": "its frequency in rad/s, times half the step",
    "damping": "ratio; a filter of first order has none",
    "depth": "2 * damping * (1 - the gain at its frequency)",
    "up": "the most that it rises in a step",
    "down": "the most that it falls in a step",
    "time": "s",
}
_DEFINITIONS = ast.ClassDef, ast.FunctionDef


def _comment(text: str, indent: str = "") -> list[str]:
    lines = (x for part in text.splitlines() for x in textwrap.wrap(part, WIDTH - 2 - len(indent)))
    return [f"# {indent}{line}" for line in lines]


def _assigned(target: ast.expr, value: ast.expr) -> Iterator[tuple[str, str]]:
    if isinstance(target, ast.Tuple):
        pairs = isinstance(value, ast.Tuple) and len(value.elts) == len(target.elts)
        for index, item in enumerate(target.elts):
            yield from _assigned(item, value.elts[index] if pairs else value)  # type: ignore[attr-defined]
    elif isinstance(target, ast.Attribute | ast.Name):
        name = target.attr if isinstance(target, ast.Attribute) else target.id
        is_field = isinstance(target, ast.Attribute) and ast.unparse(target.value) == "self"
        while isinstance(value, ast.Call) and ast.unparse(value.func) == "float" and value.args:
            value = value.args[0]
        if is_field and (text := ast.unparse(value).replace("self.", "")) != name:
            yield name, textwrap.shorten(text, 2 * WIDTH, placeholder=" ...")


def _described(statement: Any, after: ast.stmt | None) -> Iterator[tuple[str, str]]:
    said = getattr(getattr(after, "value", None), "value", None)
    docstring = said if isinstance(after, ast.Expr) and isinstance(said, str) else None
    if isinstance(statement, ast.AnnAssign) and docstring:
        yield ast.unparse(statement.target).removeprefix("self."), docstring
    for target in statement.targets if isinstance(statement, ast.Assign) else ():
        yield from ((name, docstring or text) for name, text in _assigned(target, statement.value))


def _derivations(part: Component) -> dict[str, str]:
    kind: type = type(part)
    if _is_block(part):
        return _OF_BLOCKS
    settings = getattr(getattr(kind, "Settings", None), "model_fields", {})

    def explained(text: str) -> str:
        names = dict.fromkeys(re.findall(r"\bsettings\.(\w+)", text))
        said = ((x, getattr(settings.get(x), "description", None)) for x in names)
        notes = [f"{name}: {meaning}" for name, meaning in said if meaning]
        notes += ["x is the wind speed"] * text.startswith("GainSchedule.by_wind(")
        return f"{text}  [{'; '.join(notes)}]" if notes else text

    return {name: explained(text) for name, text in _derived_in(kind).items()}


@cache
def _derived_in(kind: type) -> dict[str, str]:
    """By attribute: its docstring, or else the first expression that it is given."""
    found: dict[str, str] = {}
    for base in kind.__mro__:
        with suppress(OSError, TypeError, SyntaxError):  # there is no source
            tree = ast.parse(textwrap.dedent(inspect.getsource(base)))
            for body in (x.body for x in ast.walk(tree) if isinstance(x, _DEFINITIONS)):
                for statement, after in pairwise([*body, None]):
                    for name, text in _described(statement, after):
                        found.setdefault(name, " ".join(text.split()))
    return found


def _summary(part: Component) -> str:
    return " ".join((type(part).__doc__ or "").partition("\n\n")[0].split())


def _is_block(part: Component) -> bool:
    return type(part).__module__.startswith("cosim.core.")


def _words(values: np.ndarray) -> list[str]:
    if values.dtype == np.float32:
        return [f"{x:.9g}" for x in values.tolist()]
    return [repr(int(x) if isinstance(x, bool) else x) for x in values.tolist()]


def _entry(constant: Constant) -> list[str]:
    setting, shape = constant.setting, np.shape(constant.value)
    meaning = setting.description if setting else _derivations(constant.owner).get(constant.field)
    if len(shape) > 1:
        meaning = f"{' by '.join(map(str, shape))}, the last running fastest. {meaning or ''}"
    line = f"{constant.name} = {' '.join(_words(constant.values))}"
    if meaning and len(line) + len(meaning) + 4 <= WIDTH:
        return [f"{line}  # {meaning}"]
    options = {"subsequent_indent": "    ", "break_long_words": False, "break_on_hyphens": False}
    return [*_comment(meaning or ""), *textwrap.wrap(line, WIDTH, **options)]  # type: ignore[arg-type]


def _section(name: str, root: Component, listed: list[Constant]) -> Iterator[str]:
    owners = {name: root} | {x.name.rpartition(".")[0]: x.owner for x in listed}
    for path, entries in groupby(listed, lambda x: x.name.rpartition(".")[0]):
        if (part := owners[path]) is not root:
            outer, _, attribute = path.rpartition(".")
            made = _derivations(owners[outer]).get(attribute) if outer in owners else None
            yield from ("", *_comment(f"{attribute}: {made or type(part).__name__}"))
            yield from () if _is_block(part) else _comment(_summary(part), "  ")
        for constant in entries:
            yield from _entry(constant)


def _heading(title: str) -> list[str]:
    return ["", "", f"# ==== {title} ".ljust(WIDTH, "=")]


def input_text(
    title: str,
    sections: Mapping[str, Component],
    cases: Mapping[str, str],
    constants: Constants,
    paths: Mapping[str, str],
) -> str:
    """`cases` has each plugin's settings in words, and `paths` the files that entries name."""
    lines = [*_comment(title), "#", *_comment(_OPENING), ""]
    lines += [f'build = "{constants.digest}"  # the code and the sizes that this file is for']
    tables = []
    for name, section in sections.items():
        listed, files = constants.listed[name], {x for x in paths if x.startswith(f"{name}.")}
        if not (listed or files):
            continue
        lines += [*_heading(name), *_comment(_summary(section))]
        lines += _comment(f"Derived from: {cases[name]}") if name in cases else []
        for each in constants.too_large[name]:
            lines += _comment(f"{each.name} has {each.values.size:,} numbers, and is built in.")
        lines += [f'{x} = "{paths[x]}"  # from the folder of this file' for x in sorted(files)]
        lines += _section(name, section, [x for x in listed if x.values.size < LONG_TABLE])
        tables += [x for x in listed if x.values.size >= LONG_TABLE]
    if tables:
        lines += _heading("Long tables")
        lines += [line for constant in tables for line in ("", *_entry(constant))]
    return "\n".join([*lines, ""])
