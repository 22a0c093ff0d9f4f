"""Mooring lines, from MAP++'s file."""

import math
from itertools import takewhile
from typing import Any

from cosim.builtin.importing.map_file import LINE_COLUMNS, MapFile, Row, is_number
from cosim.builtin.importing.substructure import Body, require
from cosim.core.files.deck import DeckFile

_OUTPUT_FLAGS = {
    *(f"g{axis}_{what}" for axis in "xyz" for what in ("pos", "a_pos", "force")),
    *(f"{what}_{end}" for what in ("h", "v", "tension") for end in ("fair", "anch")),
    *("x_excursion", "z_excursion", "azimuth", "altitude", "altitude_anch", "line_tension"),
    *("lay_length", "seg_size", "diagnostic"),
}
_SOLVER_OPTIONS = {
    *(f"inner_{what}" for what in ("ftol", "gtol", "xtol", "max_its")),
    *(f"outer_{what}" for what in ("max_its", "tol", "epsilon", "cd", "bd", "fd")),
    *("powell", "pg_cooked", "krylov_accelerator", "help"),
    *("integration_dt", "kb_default", "cb_default"),
}
"""Neither these nor those flags change the lines' pull."""
_NO_CONTACT = "omit_contact"


def _flags(line: Row) -> list[str]:
    return [word.lower() for word in line.words[len(LINE_COLUMNS) :]]


def _positive(row: Row, name: str) -> float:
    if (value := row.number(name)) <= 0:
        raise row.error(f"{name} is {value:g}. Give a positive number.")
    return value


def _material(tables: MapFile, line: Row, body: Body) -> dict[str, float]:
    named = [row for row in tables.types if row.text("LineType") == line.text("LineType")]
    if not named:
        known = ", ".join(row.words[0] for row in tables.types)
        raise line.error(f"there is no LineType '{line.words[1]}'. Choose from {known}.")
    if named[1:]:
        raise named[1].error(f"the LineType '{line.words[1]}' is listed twice. Rename one.")
    (row,) = named
    for name in ("Diam", "CB"):
        if row.number(name) < 0:
            raise row.error(f"{name} is {row.number(name):g}. Give zero or more.")
    displaced = body.water_density * math.pi / 4 * row.number("Diam") ** 2
    weight = round((_positive(row, "MassDenInAir") - displaced) * body.gravity, 4)
    require(weight > 0, "mooring lines that float (MAP++'s MassDenInAir)")
    return {"weight": weight, "stiffness": _positive(row, "EA"), "friction": row.number("CB")}


def _ends(tables: MapFile, line: Row, depth: float) -> list[list[float]]:
    """The anchor, and the fairlead."""
    anchor, fairlead = nodes = [tables.node(line, name) for name in ("NodeAnch", "NodeFair")]
    for node in nodes:
        if node.text("Type") not in ("fix", "fixed", "vessel", "connect"):
            raise node.error(f"Type is '{node.words[1]}'. Choose fix, vessel or connect.")
    kinds = anchor.text("Type").removesuffix("ed"), fairlead.text("Type")
    require("connect" not in kinds, "mooring lines in several pieces (MAP++'s connect nodes)")
    require(
        kinds == ("fix", "vessel"),
        "mooring lines other than from a fixed node to the vessel (MAP++'s NodeAnch, NodeFair)",
    )
    low = -depth if anchor.text("Z") == "depth" else anchor.number("Z")
    if (high := fairlead.number("Z")) <= low:
        raise fairlead.error(
            f"the fairlead at Z = {high:g} m is not above its anchor at {low:g} m. Correct Z, or "
            "the water's depth."
        )
    return [[x.number("X"), x.number("Y"), z] for x, z in zip(nodes, (low, high), strict=True)]


def _clockwise(point: list[float], degrees: float) -> list[float]:
    (x, y, z), angle = point, math.radians(degrees)
    cosine, sine = math.cos(angle), math.sin(angle)
    return [round(value, 6) + 0.0 for value in (x * cosine + y * sine, y * cosine - x * sine, z)]


def _passed_over(tables: MapFile) -> list[str]:
    """The words that have no effect in OpenFAST, though they may be meant to."""
    found = []
    for row in tables.options:
        if (name := row.words[0].lower()) == "repeat":
            found += ["an indented repeat"] * row.is_indented
        elif name not in _SOLVER_OPTIONS and not row.is_indented:
            found.append(name)
    for line in tables.lines:
        flags = takewhile(lambda word: word[0] not in "!#", _flags(line))
        found += [x for x in flags if x not in {*_OUTPUT_FLAGS, _NO_CONTACT} and not is_number(x)]
    loads = (zip(("M", "B", "FX", "FY", "FZ"), x.words[5:], strict=False) for x in tables.nodes)
    found += [f"a node's {name}" for own in loads for name, x in own if is_number(x) and float(x)]
    return list(dict.fromkeys(found))


def read_map_lines(file: DeckFile, body: Body, left_out: dict[str, Any]) -> list[dict[str, Any]]:
    """In the order in which MAP++ numbers them. Marks in `left_out` what they do without."""
    tables, lines = MapFile(file), []
    for row in tables.lines:
        flags = _flags(row)
        require("linear_spring" not in flags, "springs for mooring lines (MAP++'s linear_spring)")
        require("damage_time" not in flags, "mooring lines that fail (MAP++'s damage_time)")
        own = {"length": _positive(row, "UnstrLen"), "meets_seabed": _NO_CONTACT not in flags}
        lines.append((_ends(tables, row, body.water_depth), own | _material(tables, row, body)))
    if words := _passed_over(tables):
        left_out[f"what MAP++ passes over too ({', '.join(words)})"] = True
    return [
        {"fairlead": _clockwise(fairlead, angle), "anchor": _clockwise(anchor, angle), **own}
        for angle in tables.angles()
        for (anchor, fairlead), own in lines
    ]
