"""The numbers that Python has derived and that compiled code reads, each under a name."""

import hashlib
import math
import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from pydantic import BaseModel

from cosim.contract.signals import Signals
from cosim.core.arrays import Array
from cosim.core.blocks.schedule import GainSchedule
from cosim.core.native.c_function import CFunction
from cosim.core.native.component import Component, Scratch
from cosim.core.native.image import field_address
from cosim.core.native.link import Link
from cosim.core.native.memory import Memory
from cosim.core.native.numba_types import reach_of
from cosim.core.native.outside import CPath
from cosim.workflows.export.controller.reads import Reads

LARGEST_TABLE = 50_000
"""Numbers. A larger one stays within the library."""
STEP = "dt"
"""The attribute that holds the step, which the arrays were sized and the filters designed for."""


@dataclass
class Constant:
    name: str
    owner: Component
    field: str
    value: Any
    address: int
    setting: Any = None
    """Pydantic's field, if it is one of a plugin's settings."""

    @property
    def values(self) -> np.ndarray:
        return np.ravel(self.value)

    @property
    def limits(self) -> tuple[float, float]:
        """Within which it may be changed. Only what is infinite now may be."""
        most = sys.float_info.max if np.isfinite(self.values).all() else math.inf
        low, high = [-most], [most]
        for rule in getattr(self.setting, "metadata", ()):
            low += getattr(rule, "ge", -most), math.nextafter(getattr(rule, "gt", -most), most)
            high += getattr(rule, "le", most), math.nextafter(getattr(rule, "lt", most), -most)
        return float(max(low)), float(min(high))

    @property
    def rises(self) -> bool:
        return isinstance(self.owner, GainSchedule) and self.field == "x"


def components(root: Component) -> list[tuple[tuple[str, ...], Component]]:
    """Itself and those within it, each by its shortest path."""
    found, seen = [(tuple[str, ...](), root)], {id(root)}
    for path, part in found:
        for name, value in vars(part).items():
            is_list = isinstance(value, list | tuple)
            for index, item in enumerate(value if is_list else [value], 1):
                if isinstance(item, Component) and id(item) not in seen:
                    seen.add(id(item))
                    found.append(((*path, f"{name}.{index}" if is_list else name), item))
    return found


class _Slopes(Component):
    """Fits a schedule's slopes to the points that the input file gave it."""

    slopes: Scratch[Array]

    def __init__(self, schedule: GainSchedule) -> None:
        self.x, self.y, self.slopes = schedule.x, schedule.y, schedule.slopes

    def step(self, signals: Signals) -> None:
        for n in range(len(self.x) - 1):
            width = self.x[n + 1] - self.x[n]
            self.slopes[n] = (self.y[n + 1] - self.y[n]) / width if width > 0 else 0.0


def slopes_link(sections: Iterable[Component], signals: Signals) -> Link:
    parts = (part for section in sections for _, part in components(section))
    schedules = (part for part in parts if isinstance(part, GainSchedule))
    return Link.in_turn(Link.to_step(_Slopes(each), signals) for each in schedules)


def short_names(labels: Iterable[str], kinds: Iterable[str]) -> dict[str, str]:
    """Such as `speed-guard` for 'feedback wrapper speed-guard', unless another has that too."""
    kinds, names = sorted(kinds, key=len, reverse=True), dict[str, str]()
    for label in labels:
        short = next((label[len(x) + 1 :] for x in kinds if label.startswith(f"{x} ")), label)
        names[label] = _plain(label if _plain(short) in names.values() else short)
    return names


def _plain(name: str) -> str:
    return "".join(x if x.isascii() and (x.isalnum() or x == "_") else "-" for x in name)


def _read_in(name: str, part: Component, reads: Reads) -> Iterator[Constant]:
    """The first releases' compiled methods have a `memory` in place of the component."""
    holder = part if "_memory_" in vars(part) else vars(part).get("memory")
    if not isinstance(holder, Component | Memory):
        return
    memory: Any = getattr(holder, "_memory_", holder)
    slots, model = memory._numba_type_.slots, vars(part).get("settings")
    fields = [x for x in slots if reads.has(holder, x) and not slots[x].items]
    if isinstance(model, BaseModel) and "settings" in fields:
        for field, setting in type(model).model_fields.items():
            if reads.has(model, field):
                full = f"{name}.{'settings.' * (field in fields)}{field}"
                value, address = (
                    getattr(memory.settings, field),
                    field_address(memory.settings, field),
                )
                yield Constant(full, part, field, value, address, setting)
    for field in (x for x in fields if x not in part._variables_):
        if isinstance(value := getattr(memory, field), np.ndarray):
            yield Constant(f"{name}.{field}", part, field, value, value.ctypes.data)
        elif isinstance(value, int | float):
            yield Constant(f"{name}.{field}", part, field, value, field_address(memory, field))


class Constants:
    """Those `listed` can be changed. The others, such as sizes and flags, go into the `digest`."""

    def __init__(self, sections: Mapping[str, Component], root: Link) -> None:
        self.listed: dict[str, list[Constant]] = {name: [] for name in sections}
        self.too_large: dict[str, list[Constant]] = {name: [] for name in sections}
        calls = (call for x in root._links() for call in x._calls if call.memory is not None)
        code = {reach_of(call.function, call.recipe[1].args).digest for call in calls}
        self._digest, reads = hashlib.sha256(repr(sorted(code)).encode()), Reads(root)
        found = {
            constant.address: (name, constant)
            for name, section in reversed([*sections.items()])
            for path, part in sorted(components(section), key=lambda x: x[0], reverse=True)
            if not isinstance(part, CFunction | CPath)
            for constant in reversed([*_read_in(".".join((name, *path)), part, reads)])
        }
        for name, constant in reversed(found.values()):
            self._add(name, constant)
        self.digest = self._digest.hexdigest()[:16]

    def _add(self, section: str, constant: Constant) -> None:
        values, field = constant.values, constant.field
        self._digest.update(repr((constant.name, values.size)).encode())
        if isinstance(constant.owner, GainSchedule) and field == "slopes":
            return
        is_real = values.dtype in (np.float32, np.float64)
        if (is_real or constant.setting) and field != STEP and 0 < values.size <= LARGEST_TABLE:
            self.listed[section].append(constant)
        elif not values.dtype.names:  # a C structure may hold addresses
            self._digest.update(values.tobytes())
            self.too_large[section] += [constant] * (is_real and values.size > LARGEST_TABLE)

    def __iter__(self) -> Iterator[Constant]:
        return (constant for each in self.listed.values() for constant in each)
