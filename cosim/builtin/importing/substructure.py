"""What a monopile and a floater have in common: the water, and ElastoDyn's rigid platform."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from cosim.core.arrays import Array
from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.table import column

FREEDOMS = tuple(f"Ptfm{name}DOF" for name in ("Sg", "Sw", "Hv", "R", "P", "Y"))


class UnsupportedError(Exception):
    """Something in the deck that the twin cannot represent. OpenFAST can still run."""


def require(condition: Any, otherwise: str) -> None:
    if not condition:
        raise UnsupportedError(otherwise)


def rigid_mass(mass: float, centre: Array, inertia: Array) -> Array:
    """(6, 6) of a body whose centre of mass is at `centre`, with its `inertia` about that."""
    motion = np.vstack([np.eye(3), np.cross(np.eye(3), centre)])
    matrix = mass * motion @ motion.T
    matrix[3:, 3:] += inertia
    return matrix


@dataclass
class Body:
    """The sums that make a `Substructure`, about a point at `height` on the tower's axis."""

    height: float
    free: list[bool]
    water_depth: float
    water_density: float
    gravity: float
    load: Array
    mass: Array
    damping: Array
    stiffness: Array

    def add_mass(self, mass: float, centre: Array, inertia: Array) -> None:
        """`centre` is from the still water."""
        x, y, z = lever = centre - [0, 0, self.height]
        self.mass += rigid_mass(mass, lever, inertia)
        self.load -= mass * self.gravity * np.array([0, 0, 1, y, -x, 0])
        self.stiffness[[3, 4], [3, 4]] -= mass * self.gravity * z

    def numbers(self) -> dict[str, Any]:
        return {
            "height": self.height,
            "free": self.free,
            "water_depth": self.water_depth,
            "water_density": self.water_density,
            "load": column(self.load),
            **{
                name: [column(row) for row in getattr(self, name)]
                for name in ("mass", "damping", "stiffness")
            },
        }


def read_water(main: DeckFile) -> tuple[float, float, float]:
    """Its depth, density and level. The main file's values are only defaults for the sea's file."""
    if (sea := sea_file(main)) is None:
        return 1.0, 1025.0, 0.0  # nothing is wet, and the main file may well say zero
    depth, density, level = (
        sea.number(label, default=main.number(label, default=0))
        for label in ("WtrDpth", "WtrDens", "MSL2SWL")
    )
    return depth, density, level


def read_body(main: DeckFile, structure: DeckFile, height: float) -> Body:
    depth, density, level = read_water(main)
    require(not level, "a tide (MSL2SWL)")
    require(
        not any(structure.number(f"PtfmRef{axis}t", default=0) for axis in "xy"),
        "a platform whose reference point is off the tower's axis (PtfmRefxt, PtfmRefyt)",
    )
    body = Body(
        height,
        [structure.flag(label) for label in FREEDOMS],
        depth,
        density,
        main.number("Gravity"),
        np.zeros(6),
        *np.zeros((3, 6, 6)),
    )
    roll, pitch, yaw, xy, yz, xz = (
        structure.number(f"Ptfm{name}Iner", default=0) for name in ("R", "P", "Y", "XY", "YZ", "XZ")
    )
    body.add_mass(
        structure.number("PtfmMass"),
        np.array([structure.number(f"PtfmCM{axis}t") for axis in "xyz"]),
        np.array([[roll, xy, xz], [xy, pitch, yz], [xz, yz, yaw]]),
    )
    return body


def sea_file(main: DeckFile) -> DeckFile | None:
    """The file that describes the waves: SeaState's, or HydroDyn's before OpenFAST 4."""
    label, switch = (
        ("SeaStFile", "CompSeaSt") if "CompSeaSt" in main else ("HydroFile", "CompHydro")
    )
    return DeckFile(main.file(label)) if main.number(switch) else None
