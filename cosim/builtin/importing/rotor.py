"""Blades and airfoils, from ElastoDyn's and AeroDyn's files."""

from contextlib import suppress
from typing import Any

import numpy as np

from cosim.builtin.importing.aerodyn import has_leishman_beddoes
from cosim.builtin.importing.beamdyn import read_beam
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.table import column

THIN_SECTION = 0.25
"""Thickness over chord of a lifting section whose airfoil file gives no shape."""
BEAM_ELEMENTS = 50
HELD = {"shape": [1, 0, 0, 0, 0], "damping": 0, "free": False}
"""The mode of a blade that counts as rigid."""


def midpoints(count: float) -> Array:
    return (np.arange(count) + 0.5) / count


def mode(file: DeckFile, shape: str, damping: str, tuner: str, free: bool) -> dict[str, Any]:
    return {
        "shape": [file.number(f"{shape}({power})") for power in range(2, 7)],
        "damping": file.number(damping) / 100,
        "stiffness_factor": file.number(tuner, default=1.0),
        "free": free,
    }


def _stall(airfoil: DeckFile, lift: Array) -> dict[str, Any] | None:
    stated = all(label in airfoil for label in ("alpha0", "C_nalpha", "Cd0"))
    if not (stated and airfoil.flag("InclUAdata") and airfoil.number("C_nalpha") and np.ptp(lift)):
        return None
    number = airfoil.number
    vortex = {
        "highest": number("Cn1", default=0),
        "lowest": number("Cn2", default=0),
        "decay": number("T_V0", default=6.0),
        "passage": number("T_VL", default=11.0),
        "strouhal": number("St_sh", default=0.19),
        "centre_shift": number("x_cp_bar", default=0.2),
    }
    sheds = min(vortex[key] for key in ("highest", "decay", "passage", "strouhal")) > 0
    return {
        "zero_lift_deg": number("alpha0"),
        "slope": number("C_nalpha"),
        "zero_lift_drag": number("Cd0"),
        "wake_weights": [number("A1", default=0.3), number("A2", default=0.7)],
        "wake_rates": [number("b1", default=0.14), number("b2", default=0.53)],
        "filter_rate": number("filtCutOff", default=0.5),
        "pressure_lag": number("T_p", default=1.7),
        "separation_lag": number("T_f0", default=3.0),
        "cutout_deg": number("UACutout", default=45.0),
        "vortex": vortex if sheds else None,
    }


def _thickness(airfoil: DeckFile, lift: Array) -> float:
    shape = airfoil
    if "NumCoords" in airfoil and not airfoil.text("NumCoords").isdigit():
        shape = DeckFile(airfoil.file("NumCoords"))
    if shape.number("NumCoords", default=0) > 3:
        return float(np.ptp(shape.rows("NumCoords", 2)[1:, 1]))
    return THIN_SECTION if np.abs(lift).max() > 0.1 else 1.0


def _elastodyn_blade(structure: DeckFile) -> tuple[list[Array], list[dict[str, Any]]]:
    """Its stations with their twist, mass and two stiffnesses, and its modes."""
    blade = DeckFile(structure.file("BldFile(1)"))
    columns = blade.table("NBlInpSt", "BlFract", "StrcTwst", "BMassDen", "FlpStff", "EdgStff")
    factors = [1, 1, *map(blade.number, ("AdjBlMs", "AdjFlSt", "AdjEdSt"))]
    return [factor * values for factor, values in zip(factors, columns, strict=True)], [
        mode(blade, "BldFl1Sh", "BldFlDmp(1)", "FlStTunr(1)", structure.flag("FlapDOF1")),
        mode(blade, "BldFl2Sh", "BldFlDmp(2)", "FlStTunr(2)", structure.flag("FlapDOF2")),
        mode(blade, "BldEdgSh", "BldEdDmp(1)", "EdStTunr(1)", structure.flag("EdgeDOF")),
    ]


def read_rotor(main: DeckFile, structure: DeckFile, aero: DeckFile) -> dict[str, Any]:
    columns = [int(aero.number(f"InCol_{name}")) - 1 for name in ("Alfa", "Cl", "Cd")]
    of_moment = int(aero.number("InCol_Cm", default=0)) * aero.flag("UseBlCm")
    polars, thickness = [], []
    for path in aero.files(int(aero.number("NumAFfiles")), "AFNames"):
        airfoil = DeckFile(path)
        angle, lift, drag = airfoil.rows("NumAlf", max(columns) + 1).T[columns]
        moment = airfoil.rows("NumAlf", of_moment)[:, -1] if of_moment else 0 * angle
        polars.append(
            {
                "angle_deg": column(angle, 6),
                "lift": column(lift, 6),
                "drag": column(drag, 6),
                "stall": _stall(airfoil, lift) if has_leishman_beddoes(aero) else None,
                "moment": column(moment, 4),
            }
        )
        thickness.append(_thickness(airfoil, lift))

    outline = DeckFile(aero.file("ADBlFile(1)"))
    span, prebend, sweep, twist, chord, number = outline.table(
        "NumBlNds", "BlSpn", "BlCrvAC", "BlSwpAC", "BlTwist", "BlChord", "BlAFID"
    )
    curve = np.degrees(np.arctan(np.gradient(prebend, span)))
    with suppress(InputError):  # AeroDyn, too, works this column out where it is absent
        (curve,) = outline.table("NumBlNds", "BlCrvAng")
    if not 1 <= number.min() <= number.max() <= len(polars):
        raise InputError(f"{outline.path}: BlAFID must be from 1 to {len(polars)}. Correct it.")
    polar = number.astype(int) - 1

    if main.number("CompElast") == 2:  # ElastoDyn's blade file is then never read
        (station, *properties), modes = read_beam(DeckFile(main.file("BDBldFile(1)"))), [HELD] * 3
        fraction = midpoints(BEAM_ELEMENTS)
    else:
        (station, *properties), modes = _elastodyn_blade(structure)
        fraction = midpoints(structure.number("BldNodes"))
    axes, mass, flap, edge = (np.interp(fraction, station, values) for values in properties)
    radius, hub_radius = structure.number("TipRad"), structure.number("HubRad")
    return {
        "blades": int(structure.number("NumBl")),
        "radius": radius,
        "hub_radius": hub_radius,
        "cone_deg": structure.number("PreCone(1)"),
        "hub_mass": structure.number("HubMass"),
        "hub_inertia": structure.number("HubIner"),
        "hub_offset": structure.number("HubCM"),
        "sections": {
            "span": column(span),
            "chord": column(chord),
            "thickness": column(np.array(thickness)[polar]),
            "twist_deg": column(twist),
            "prebend": column(prebend),
            "prebend_deg": column(curve),
            "sweep": column(sweep),
            "polar": polar.tolist(),
        },
        "elements": {
            "span": column(fraction * (radius - hub_radius)),
            "mass_per_length": column(mass),
            "flap_stiffness": column(flap),
            "edge_stiffness": column(edge),
            "twist_deg": column(axes),
        },
        "modes": modes,
        "polars": polars,
    }
