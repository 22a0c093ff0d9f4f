"""Builds the library: the fixed C files of `runtime`, and tables that describe one controller."""

import json
import math
import shutil
from collections.abc import Callable, Iterable, Iterator
from importlib import resources
from pathlib import Path
from typing import Any

import numpy as np

from cosim.core.native.image import WORD, Image, field_address
from cosim.core.native.object_code import entry_name, object_code
from cosim.core.native.outside import PATH_LENGTH, CPath
from cosim.workflows.export.controller.assembly import Controller
from cosim.workflows.export.controller.attachments import Attachments, source_folder
from cosim.workflows.export.controller.compiler import Target, compile_c
from cosim.workflows.export.controller.constants import Constant, Constants

_KINDS = {"float64": "REAL", "float32": "SINGLE", "int64": "WHOLE", "bool": "FLAG"}
_FROM_THE_ARENA = [f"-D{name}=cosim_{name}" for name in ("malloc", "calloc", "free")]


def _text(words: str) -> str:
    """As a C literal."""
    plain = (chr(x) if chr(x).isalnum() and x < 128 else f"\\{x:03o}" for x in words.encode())
    return f'"{"".join(plain)}"'


def _number(value: float) -> str:
    return value.hex() if math.isfinite(value) else f"{'-' * (value < 0)}INFINITY"


def _table(kind: str, name: str, rows: Iterable[Iterable[Any]]) -> str:
    """C has no empty array, so each ends in a row that is not counted."""
    lines = [f"    {{{', '.join(map(str, row))}}}," for row in rows]
    opening = f"const size_t {name}_count = {len(lines)};\nconst {kind} {name}[] = {{"
    return "\n".join([opening, *lines, "    {0}};"])


class _Tables:
    """Whatever the library sets as it starts is cleared in the image."""

    def __init__(self, controller: Controller, constants: Constants, files: Attachments) -> None:
        self.controller, self.constants, self.files = controller, constants, files
        self.image = Image(controller.link)

    def _cleared(self, address: int, size: int) -> int:
        self.image.clear(place := self.image.place(address), size)
        return place

    def _path(self, path: CPath) -> tuple[int, int]:
        text = self._cleared(path.text.ctypes.data, PATH_LENGTH)
        return text, self._cleared(field_address(path, "size"), WORD)

    def _constant(self, each: Constant) -> tuple[Any, ...]:
        values = each.values
        place = self._cleared(each.address, values.nbytes)
        may_be_nan = int(np.isnan(values).any())
        kind = "RISING" if each.rises else _KINDS[values.dtype.name]
        limits = (0.0, 1.0) if kind == "FLAG" else each.limits
        return _text(each.name), kind, place, values.size, *map(_number, limits), may_be_nan

    def _entries(self) -> Iterator[tuple[Any, ...]]:
        yield _text("build"), "BUILD"
        yield from map(self._constant, self.constants)
        yield from ((_text(x), "PATH", *self._path(path)) for x, path in self.files.inputs.items())
        yield from ((_text(x.entry), "LIBRARY", n) for n, x in enumerate(self.files.loaded))

    def _function(self, function: Any) -> int:
        return self._cleared(field_address(function, "address"), WORD)

    def write(self, folder: Path, facts: dict[str, Any]) -> None:
        image, files, signals = self.image, self.files, self.controller.signals
        numbers = {recipe: number for number, recipe in enumerate(image.owners)}
        calls = [(place, entry_name(numbers[recipe])) for place, recipe in image.calls.items()]
        calls += [(self._function(function), symbol) for function, symbol in files.linked]
        libraries = [
            (self._function(x.function), _text(x.symbol), _text("".join(f"{y}\0" for y in x.needs)))
            for x in files.loaded
        ]
        own = {name for _, name in calls} - {"memmove", "memset"}
        parts = [
            '#include "runtime.h"',
            *(f"void {name}(void);" for name in sorted(own)),
            _table("Entry", "entries", self._entries()),
            _table("Pair", "outputs", map(self._path, files.outputs)),
            _table("Library", "libraries", libraries),
            _table("Call", "calls", ((place, f"(Function){name}") for place, name in calls)),
            _table("Pair", "pointers", image.pointers.items()),
            _table("Report", "reports", ((row, *x) for row, x in image.reports.items())),
            _table("Name", "owners", ([_text(x or "a plugin")] for x in image.owners.values())),
        ]
        pieces = list(image.pieces())
        starts = np.cumsum([0, *(len(data) for _, data in pieces)])
        rows = (
            (place, start, len(data)) for (place, data), start in zip(pieces, starts, strict=False)
        )
        link = image.place(self.controller.link._address_)
        swap = image.place(field_address(signals.sensors, "swap"))
        parts += [
            _table("Piece", "pieces", rows),
            'const unsigned char stored[] = {\n#embed "image.bin"\n};',
            f"_Alignas(64) unsigned char image[{len(image.data)}];",
            "const size_t image_size = sizeof image;",
            f"const size_t link_place = {link}, signals_place = {image.place(signals._address_)};",
            f"const size_t swap_place = {swap};",
            f"const char build[] = {_text(self.constants.digest)};",
            f"const char mark[] = {_text(f'Exported by lidar-cosim: {json.dumps(facts)}')};",
            f"Loaded loaded[{len(libraries) + 1}];",
            "unsigned char seen[sizeof entries / sizeof *entries];",
        ]
        (folder / "image.bin").write_bytes(b"".join(data for _, data in pieces))
        (folder / "tables.c").write_text("\n".join([*parts, ""]), "ascii")


def build_library(
    controller: Controller,
    constants: Constants,
    files: Attachments,
    target: Target,
    scratch: Path,
    notify: Callable[[str], None],
) -> Path:
    """In the folder `scratch`."""
    tables, hardware = _Tables(controller, constants, files), controller.parts.hardware
    code = object_code(tables.image.owners, target.triple, target.processor)
    (scratch / "controller.o").write_bytes(code)
    facts = {"format": 1, "lidar": "lidar" in controller.sections}
    facts |= {"actuator": hardware.actuator_source, "actuator_delay": hardware.actuator_delay}  # type: ignore[dict-item]
    tables.write(scratch, facts)
    for file in resources.files(__package__).joinpath("runtime").iterdir():
        if file.name.endswith((".c", ".h")):
            (scratch / file.name).write_bytes(file.read_bytes())
    words = [path.name for path in sorted(scratch.glob("*.c"))] + ["controller.o"]
    for source in sorted(files.sources):
        folder = source_folder(source, notify)
        flags = ["-c", f"-I{folder / source.include}", *source.flags, *_FROM_THE_ARENA]
        for file in sorted(folder.glob(source.files)):
            words.append(f"{source.package}-{file.stem}.o")
            compile_c(target, scratch, words[-1], [*flags, file])
        for licence in folder.glob("LICEN[CS]E*"):
            shutil.copyfile(licence, files.folder / f"{licence.name}-{source.package}.txt")
    checked = ["-Wl,-z,defs", "-ldl", "-lm"] if target.ending == ".so" else []
    compile_c(target, scratch, target.library, ["-shared", *words, *checked])
    return scratch / target.library
