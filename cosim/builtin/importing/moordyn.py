"""Mooring lines, from MoorDyn's file."""

import math
import re
from itertools import pairwise
from typing import Any

from cosim.builtin.importing.substructure import Body, require
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile

_ON_THE_FLOATER = ("vessel", "ves", "coupled", "cpld", "turbine1", "t1")
_ON_THE_SEABED = ("fixed", "fix", "anchor")


def _section(file: DeckFile, title: str, headings: int = 2) -> list[list[str]]:
    """The rows between a title, with its lines of headings, and the next title."""
    titles = [n for n, line in enumerate(file.lines) if line.count("---")] + [len(file.lines)]
    for start, end in pairwise(titles):
        if re.search(rf"\b({title})\b", " ".join(file.lines[start].upper().split())):
            rows = [re.split("[#!]", line)[0].split() for line in file.lines[start + 1 : end]]
            return [row for row in rows if row][headings:]
    return []


def _points(file: DeckFile) -> dict[str, list[str]]:
    """Each one's attachment and place."""
    titles = r"POINTS|POINT LIST|(POINT|NODE) PROPERTIES|CONNECTION\w*"
    return {row[0]: row[1:5] for row in _section(file, titles)}


def _ends(line: list[str]) -> list[str]:
    """The numbers of its points, which may be written as `P2` or `Point2`."""
    return [re.sub(r"(?i)^p(oint)?", "", end) for end in line[2:4]]


def _lines(file: DeckFile) -> list[list[str]]:
    return _section(file, "LINES|LINE LIST|LINE PROPERTIES")


def lines_to_the_floater(file: DeckFile) -> dict[int, bool]:
    """By their numbers, whether it is end A that is on the floater, and not end B."""
    bodies = [row for row in _section(file, "BODIES|BODY LIST|BODY PROPERTIES") if row[1:]]
    carried = [f"body{row[0]}" for row in bodies if _is_afloat(row[1])]
    afloat = {
        number
        for number, point in _points(file).items()
        if point and (_is_afloat(point[0]) or point[0].lower() in carried)
    }
    ends = ([end in afloat for end in _ends(row)] for row in _lines(file))
    return {n: not own[-1] for n, own in enumerate(ends, 1) if any(own)}


def _is_afloat(attachment: str) -> bool:
    return attachment.lower() in _ON_THE_FLOATER


def listed_outputs(file: DeckFile) -> list[str]:
    """In upper case. Whatever follows quoted names is a comment."""
    names = []
    for row in _section(file, "OUTPUTS?", 0):
        if "END" in (text := " ".join(row).upper()):
            break
        quoted = re.match(r"[\"']([^\"']*)", text)
        names += re.findall(r"[^\s,;]+", quoted[1] if quoted else text)
    return names


def add_outputs(file: DeckFile, names: list[str]) -> None:
    if titles := [n for n, x in enumerate(file.lines) if "---" in x and "OUTPUT" in x.upper()]:
        file.lines[titles[-1] + 1 : titles[-1] + 1] = names
    else:
        file.lines += ["--- OUTPUTS ---", *names, "END", "---", ""]


def _surroundings(file: DeckFile, body: Body) -> tuple[float, float, float]:
    """Gravity, and the water's density and depth. MoorDyn's options override the deck's."""
    options = {row[1].lower(): row[0] for row in _section(file, "OPTIONS", 0) if len(row) > 1}

    def option(default: float, *names: str) -> float:
        given = next((options[name] for name in names if name in options), str(default))
        require(re.fullmatch(r"[-+\d.eE]+", given), "an uneven seabed (MoorDyn's WtrDpth)")
        return float(given)

    return (
        option(body.gravity, "g"),
        option(body.water_density, "rhow", "rho"),
        option(body.water_depth, "wtrdpth", "depth", "waterdepth"),
    )


def read_lines(file: DeckFile, body: Body) -> list[dict[str, Any]]:
    gravity, density, depth = _surroundings(file, body)
    require(
        not _section(file, "CONTROL|FAILURE|EXTERNAL LOADS"),
        "mooring lines that are winched, fail or carry further loads (MoorDyn)",
    )
    require(not _section(file, "BODIES|RODS"), "bodies or rods in the mooring (MoorDyn)")
    types = {row[0]: row[1:4] for row in _section(file, "LINE TYPES|LINE DICTIONARY")}
    points = _points(file)
    lines = []
    for row in _lines(file):
        try:
            anchor, fairlead = sorted(
                (points[number] for number in _ends(row)),
                key=lambda point: _is_afloat(point[0]),
            )
            require(
                anchor[0].lower() in _ON_THE_SEABED and _is_afloat(fairlead[0]),
                "mooring lines in several pieces (MoorDyn's free points)",
            )
            require(
                re.fullmatch(r"[\d.eE+]+", types[row[1]][2]),
                "mooring lines that stretch nonlinearly (MoorDyn's EA)",
            )
            diameter, mass, stiffness = map(float, types[row[1]])
            low = [float(anchor[k].lower().replace("depth", "-inf")) for k in (1, 2, 3)]
            line = {"fairlead": [float(fairlead[k]) for k in (1, 2, 3)], "length": float(row[4])}
        except (KeyError, ValueError, IndexError):
            raise InputError(
                f"{file.path}: the mooring line '{' '.join(row)}' needs a listed type, two listed "
                "points and a length, each with its numbers. Correct it."
            ) from None
        weight = (mass - density * math.pi / 4 * diameter**2) * gravity
        require(
            weight > 0 and low[2] < 1 - depth,
            "mooring lines that float, or are anchored above the seabed (MoorDyn)",
        )
        low[2] = max(low[2], -depth)
        lines.append(line | {"anchor": low, "weight": round(weight, 4), "stiffness": stiffness})
    if not lines:
        raise InputError(f"{file.path}: there is no table of LINES. Check that the file is whole.")
    return lines
