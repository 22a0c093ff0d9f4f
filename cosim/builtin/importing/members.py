"""The drag on a floater's round members and on their ends, from HydroDyn's strip theory."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.table import column

STRIP_LENGTH = 3.0
"""m, at most."""

_Row = dict[str, str]


def _table(hydro: DeckFile, label: str) -> dict[str, _Row]:
    """By each row's number. Since OpenFAST 4.1, the labels for round members end in Cyl."""
    rows = hydro.records(f"{label}Cyl" if f"{label}Cyl" in hydro else label)
    return {next(iter(row.values())): row for row in rows}


def _number(row: _Row, name: str) -> float:
    return float(row[name].lower().replace("d", "e"))


def _coefficient(hydro: DeckFile, member: _Row, name: str, share: Array, height: Array) -> Array:
    """`name` is Cd or AxCd, and `share` the place along the member, from its first joint."""
    if member["mcoefmod"] == "1":
        return np.full_like(share, hydro.row_under(f"Simpl{name}")[0])
    if member["mcoefmod"] == "2":
        label = "NCoefDpthCyl" if "NCoefDpthCyl" in hydro else "NCoefDpth"
        plain = hydro.copy()  # in which the word MCF may stand for a pressure coefficient
        plain.lines = [line.replace("MCF", "1") for line in hydro.lines]
        depths, values = plain.table(label, "Dpth", f"Dpth{name}")
        return np.interp(-height, -depths, values)
    own = _table(hydro, "NCoefMembers")[member["memberid"]]
    return np.interp(share, (0, 1), [_number(own, f"member{name}{k}".lower()) for k in (1, 2)])


def _strip(place: Array, axis: Array, across: float, along: float) -> dict[str, Any]:
    areas = dict(zip(("across", "along"), column(np.array([across, along]), 6), strict=True))
    return {"place": column(place + 0.0, 6), "axis": column(axis + 0.0, 6), **areas}


def _wet_shares(first: float, last: float, length: float, depth: float) -> tuple[Array, float]:
    """The middles of a member's pieces between the seabed and the still water, and their length."""
    if first == last:
        start, end = 0.0, float(-depth <= first <= 0)
    else:
        start, end = np.sort(np.clip((np.array([-depth, 0]) - first) / (last - first), 0, 1))
    count = math.ceil((end - start) * length / STRIP_LENGTH - 1e-9)
    share = (end - start) / max(count, 1)
    return start + share * (np.arange(count) + 0.5), share * length


def _strips(hydro: DeckFile, depth: float, left_out: dict[str, Any]) -> Iterator[dict[str, Any]]:
    joints, sizes = _table(hydro, "NJoints"), _table(hydro, "NPropSets")
    places = {n: np.array([_number(x, f"joint{k}i") for k in "xyz"]) for n, x in joints.items()}
    faces: dict[str, Array] = defaultdict(lambda: np.zeros(3))
    """By joint: the ends' areas times their outward normals, so that covered parts cancel."""
    for member in hydro.records("NMembers"):
        if member.get("msecgeom", "1") != "1":
            left_out["the drag of rectangular members (MSecGeom)"] = True
            continue
        first, last = ends = [member[f"mjointid{k}"] for k in (1, 2)]
        diameters = [_number(sizes[member[f"mpropsetid{k}"]], "propd") for k in (1, 2)]
        span = places[last] - places[first]
        length = float(np.linalg.norm(span))
        axis = span * (1 / length)
        for joint, sign, diameter in zip(ends, (-1, 1), diameters, strict=True):
            faces[joint] += sign * math.pi / 4 * diameter**2 * axis
        shares, piece = _wet_shares(places[first][2], places[last][2], length, depth)
        middles = places[first] + np.outer(shares, span)
        outline = np.interp(shares, (0, 1), diameters) * piece
        drag, axial = (
            outline * _coefficient(hydro, member, name, shares, middles[:, 2])
            for name in ("Cd", "AxCd")
        )
        taper = math.pi / 4 * abs(diameters[1] - diameters[0]) / length
        for place, across, along in zip(middles, drag, taper * axial, strict=True):
            yield _strip(place, axis, across, along)
    for joint, face in faces.items():
        own, area = _table(hydro, "NAxCoef")[joints[joint]["jointaxid"]], np.linalg.norm(face)
        if area > 1e-6 and -depth <= places[joint][2] <= 0 and _number(own, "axcd"):
            # HydroDyn gives each of a plate's two faces half of its drag.
            yield _strip(places[joint], face / area, 0.0, float(_number(own, "axcd") * area / 2))
            if any(name in own and _number(own, name) > 0 for name in ("axfdmod", "axvncoff")):
                left_out["one-sided or filtered drag on members' ends (AxFDMod, AxVnCOff)"] = True


def read_strips(hydro: DeckFile, depth: float, left_out: dict[str, Any]) -> list[dict[str, Any]]:
    """Marks in `left_out` what the result does without."""
    if not hydro.number("NMembers"):
        return []
    try:
        strips = [x for x in _strips(hydro, depth, left_out) if x["across"] or x["along"]]
    except (KeyError, ValueError, ZeroDivisionError):
        raise InputError(
            f"{hydro.path}: each member needs two listed joints that lie apart, and listed "
            "property sets and coefficients, each with its numbers. Correct those tables."
        ) from None
    if strips and hydro.number("WaveDisp", default=0):
        left_out["wave kinematics at the members' displaced position (WaveDisp)"] = True
    return strips
