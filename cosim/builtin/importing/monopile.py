"""A monopile, from SubDyn's beams and HydroDyn's member, reduced to its head (Guyan 1965)."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from cosim.builtin.importing.substructure import Body, read_body, require
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.table import column

PIECES = 600
"""Over which the pile's bending is integrated."""
STRIP_LENGTH = 1.0
"""m"""


@dataclass
class Pile:
    """A clamped tube, by the midpoints of short pieces."""

    height: Array
    length: Array
    mass: Array
    bending: Array
    shear: Array
    stretching: Array
    twisting: Array
    top: float

    def bend(self) -> tuple[Array, Array]:
        """The head's (2, 2) stiffness in surge and pitch, and the (pieces, 2) shape for each."""
        moment = np.column_stack([self.top - self.height, np.ones_like(self.height)])
        turn = moment * (self.length / self.bending)[:, None]
        slip = np.outer(self.length / self.shear, [1, 0])
        stiffness = np.linalg.inv(moment.T @ turn + np.diag(slip.sum(axis=0)))
        shift = (np.cumsum(turn, axis=0) - turn / 2) * self.length[:, None] + slip
        return stiffness, (np.cumsum(shift, axis=0) - shift / 2) @ stiffness


@contextmanager
def _tables_of(file: DeckFile) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (LookupError, ValueError):
        raise InputError(
            f"{file.path}: a member's row is short, has a word for a number, or names a joint or "
            "a property set that is not listed. Correct it."
        ) from None


def _shear_coefficient(poisson: Array, bore: Array) -> Array:
    """Of a hollow circle whose inner diameter is the share `bore` of its outer (Cowper 1966)."""
    square = (1 + bore**2) ** 2
    return 6 * (1 + poisson) * square / ((7 + 6 * poisson) * square + (20 + 12 * poisson) * bore**2)


def _read_pile(file: DeckFile) -> tuple[Pile, dict[float, float]]:
    """The pile, and the height of each joint by its number."""
    number, x, y, z = file.table("NJoints", "JointID", "JointXss", "JointYss", "JointZss")
    require(not (x.any() or y.any()), "a substructure other than one upright pile (SubDyn)")
    joints = dict(zip(number, z, strict=True))
    require(
        all(row.get("jointtype", "1") == "1" for row in file.records("NJoints")),
        "hinges in the pile (JointType)",
    )
    require(file.number("NReact") == 1, "a pile that does not stand on one joint (NReact)")
    foot = file.words("NReact")[0]
    require(
        set(foot[1:7]) == {"1"} and joints.get(float(foot[0])) == z.min(),
        "a pile that is not clamped at its foot (SubDyn's reactions and SSIfile)",
    )
    members = file.words("NMembers")
    require(
        all(row[5].lower() in ("1", "1c") for row in members) and len(members) == len(z) - 1,
        "members other than one row of round beams (SubDyn)",
    )
    sets = {row[0]: row[1:] for row in file.rows("NPropSets", 6)}
    ends = sorted(
        sorted((joints[float(row[1 + k])], *sets[float(row[3 + k])]) for k in (0, 1))
        for row in members
    )
    edges = np.union1d(np.linspace(z.min(), z.max(), PIECES + 1), z)
    height, length = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    stations, *properties = np.reshape(ends, (-1, 6)).T
    young, rigidity, density, outer, wall = (np.interp(height, stations, p) for p in properties)
    inner = np.where(wall > 0, outer - 2 * wall, 0)
    area, second_moment = np.pi / 4 * (outer**2 - inner**2), np.pi / 64 * (outer**4 - inner**4)
    shear = rigidity * area * _shear_coefficient(young / rigidity / 2 - 1, inner / outer)
    pile = Pile(
        height,
        length,
        density * area * length,
        young * second_moment,
        shear if file.number("FEMMod") == 3 else np.full_like(shear, np.inf),
        young * area,
        2 * rigidity * second_moment,
        float(z.max()),
    )
    return pile, joints


def _add_sideways(matrix: Array, in_plane: Array) -> None:
    """Adds a (2, 2) in surge and pitch, and its mirror image in sway and roll."""
    matrix[np.ix_([0, 4], [0, 4])] += in_plane
    matrix[np.ix_([1, 3], [1, 3])] += in_plane * [[1, -1], [-1, 1]]


def _fill(hydro: DeckFile, joints: dict[float, float], height: Array, body: Body) -> Array:
    """kg/m³ of what floods the pile at each height."""
    members = {row["memberid"]: row for row in hydro.records("NMembers")}
    density = np.zeros_like(height)
    for count, *rest in hydro.words("NFillGroups"):
        *filled, level, fluid = rest[: int(count) + 2]
        for row in (members[number] for number in filled):
            low, high = sorted(joints[float(row[f"mjointid{k}"])] for k in (1, 2))
            inside = (low < height) & (height < min(high, float(level)))
            density[inside] = body.water_density if "default" in fluid.lower() else float(fluid)
    return density


def _add_water(hydro: DeckFile, body: Body, pile: Pile, shape: Array) -> dict[str, Any]:
    require(not hydro.number("PotMod"), "potential flow round a fixed substructure (PotMod)")
    number, x, y, z = hydro.table("NJoints", "JointID", "Jointxi", "Jointyi", "Jointzi")
    members = hydro.records("NMembers")
    require(
        not (x.any() or y.any())
        and members
        and all(row["mcoefmod"] == row.get("msecgeom", "1") == "1" for row in members),
        "members other than a round pile with simple coefficients (HydroDyn's MCoefMod)",
    )
    joints = dict(zip(number, z, strict=True))
    sizes = hydro.rows("NPropSetsCyl" if "NPropSetsCyl" in hydro else "NPropSets", 3)
    sets = {row[0]: row[1:] for row in sizes}
    stations, diameters, walls = np.array(
        sorted(
            (joints[float(row[f"mjointid{k}"])], *sets[float(row[f"mpropsetid{k}"])])
            for row in members
            for k in (1, 2)
        )
    ).T
    # With MacCamy and Fuchs's diffraction, which the twin leaves out, the coefficient is 1.
    hydro.lines = [re.sub(r"(?i)\bMCF\b", "1", line) for line in hydro.lines]
    drag, added, pressure = hydro.row_under("SimplCd", "SimplCa", "SimplCp")

    bottom = max(stations[0], -body.water_depth)
    edges = np.linspace(bottom, 0, int(np.ceil(-bottom / STRIP_LENGTH)) + 1)
    height, length = np.array([(a + b) / 2 for a, b in pairwise(edges)]), np.diff(edges)
    diameter, wall = (np.interp(height, stations, size) for size in (diameters, walls))
    volume = np.pi / 4 * diameter**2 * length
    bore = np.pi / 4 * (diameter - 2 * wall) ** 2 * length
    carried = body.water_density * added * volume + bore * _fill(hydro, joints, height, body)
    moved = np.column_stack([np.interp(height, pile.height, curve) for curve in shape.T])
    _add_sideways(body.mass, moved.T * carried @ moved)
    return {
        "height": column(height),
        "inertia_volume": column((added + pressure) * volume),
        "drag_area": column(drag * diameter * length),
        "per_surge": column(moved[:, 0], 6),
        "per_pitch": column(moved[:, 1], 6),
    }


def read_monopile(main: DeckFile, structure: DeckFile, left_out: dict[str, Any]) -> dict[str, Any]:
    """Marks in `left_out` what the result does without."""
    require(main.number("CompSub") == 1, "an external substructure (CompSub)")
    require(not main.number("CompMooring"), "a flexible floater (CompSub with CompMooring)")
    file = DeckFile(main.file("SubFile"))
    with _tables_of(file):
        pile, joints = _read_pile(file)
        offsets = (row.get(f"mcg{axis}", 0) for row in file.records("NCmass") for axis in "xyz")
        left_out["the offsets of masses on the pile (MCGX, MCGY, MCGZ)"] = any(map(float, offsets))
        masses = [(joints[joint], *rest) for joint, *rest in file.rows("NCmass", 5)]
    require(
        abs(structure.number("PtfmRefzt") - pile.top) < 1e-3,
        "a tower that does not stand on the pile's head (PtfmRefzt)",
    )
    body = read_body(main, structure, pile.top)
    platform_mass = body.mass.copy()
    stiffness, shape = pile.bend()
    _add_sideways(body.stiffness, stiffness)
    _add_sideways(body.mass, shape.T * pile.mass @ shape)
    stretch = np.cumsum(pile.length / pile.stretching)
    body.stiffness[2, 2] += 1 / stretch[-1]
    body.stiffness[5, 5] += 1 / (pile.length / pile.twisting).sum()
    body.mass[2, 2] += pile.mass @ (stretch / stretch[-1]) ** 2
    body.load[2] -= body.gravity * pile.mass @ (stretch / stretch[-1])
    for height, mass, *inertia in masses:
        if height == pile.top:
            body.add_mass(mass, np.array([0, 0, pile.top]), np.diag(inertia))
        else:
            moved = [np.interp(height, pile.height, curve) for curve in shape.T]
            _add_sideways(body.mass, mass * np.outer(moved, moved))

    damping_model = file.number("GuyanDampMod", default=0)
    if damping_model == 1:
        by_mass, by_stiffness = file.numbers("RayleighDamp")
        body.damping += by_mass * (body.mass - platform_mass) + by_stiffness * body.stiffness
    elif damping_model == 2:
        body.damping += file.matrix("GuyanDampSize", below=True)
    left_out["the pile's own vibration modes (Nmodes)"] = file.number("Nmodes") or (
        "CBMod" in file and not file.flag("CBMod")
    )

    strips = None
    if main.number("CompHydro"):
        hydro = DeckFile(main.file("HydroFile"))
        with _tables_of(hydro):
            strips = _add_water(hydro, body, pile, shape)
        left_out["the water's damping of the pile"] = True
        left_out["marine growth (NMGDepths)"] = hydro.number("NMGDepths")
    return body.numbers() | {"strips": strips}
