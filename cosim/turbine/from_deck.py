"""Derives a turbine definition from an OpenFAST deck."""

import math
from pathlib import Path
from typing import Any

import numpy as np

from cosim.arrays import Array
from cosim.contract.control import second_order_delay
from cosim.errors import InputError
from cosim.files.deck import DeckFile
from cosim.settings import validate
from cosim.turbine.deck_coverage import coverage
from cosim.turbine.definition import Rating, Turbine

THIN_SECTION = 0.25
"""Thickness over chord of a lifting section whose airfoil file gives no shape."""


def _column(values: Array) -> list[float]:
    return [float(f"{value:.8g}") for value in values]


def _midpoints(count: float) -> Array:
    return (np.arange(count) + 0.5) / count


def _mode(file: DeckFile, shape: str, damping: str, tuner: str, free: bool) -> dict[str, Any]:
    return {
        "shape": [file.number(f"{shape}({power})") for power in range(2, 7)],
        "damping": file.number(damping) / 100,
        "stiffness_factor": file.number(tuner, default=1.0),
        "free": free,
    }


def _thickness(airfoil: DeckFile, lift: Array) -> float:
    shape = airfoil
    if "NumCoords" in airfoil and not airfoil.text("NumCoords").isdigit():
        shape = DeckFile(airfoil.file("NumCoords"))
    if shape.number("NumCoords", default=0) > 3:
        return float(np.ptp(shape.rows("NumCoords", 2)[1:, 1]))
    return THIN_SECTION if np.abs(lift).max() > 0.1 else 1.0


def _rotor(structure: DeckFile, aero: DeckFile) -> dict[str, Any]:
    columns = [int(aero.number(f"InCol_{name}")) - 1 for name in ("Alfa", "Cl", "Cd")]
    polars, thickness = [], []
    for path in aero.files(int(aero.number("NumAFfiles")), "AFNames"):
        airfoil = DeckFile(path)
        angle, lift, drag = airfoil.rows("NumAlf", max(columns) + 1).T[columns]
        polars.append({"angle_deg": _column(angle), "lift": _column(lift), "drag": _column(drag)})
        thickness.append(_thickness(airfoil, lift))

    outline = DeckFile(aero.file("ADBlFile(1)"))
    span, prebend, twist, chord, number = outline.table(
        "NumBlNds", "BlSpn", "BlCrvAC", "BlTwist", "BlChord", "BlAFID"
    )
    if not 1 <= number.min() <= number.max() <= len(polars):
        raise InputError(f"{outline.path}: BlAFID must be from 1 to {len(polars)}. Correct it.")
    polar = number.astype(int) - 1

    blade = DeckFile(structure.file("BldFile(1)"))
    station, *properties = blade.table(
        "NBlInpSt", "BlFract", "StrcTwst", "BMassDen", "FlpStff", "EdgStff"
    )
    fraction = _midpoints(structure.number("BldNodes"))
    axes, mass, flap, edge = (np.interp(fraction, station, column) for column in properties)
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
            "span": _column(span),
            "chord": _column(chord),
            "thickness": _column(np.array(thickness)[polar]),
            "twist_deg": _column(twist),
            "prebend": _column(prebend),
            "polar": polar.tolist(),
        },
        "elements": {
            "span": _column(fraction * (radius - hub_radius)),
            "mass_per_length": _column(mass * blade.number("AdjBlMs")),
            "flap_stiffness": _column(flap * blade.number("AdjFlSt")),
            "edge_stiffness": _column(edge * blade.number("AdjEdSt")),
            "twist_deg": _column(axes),
        },
        "modes": [
            _mode(blade, "BldFl1Sh", "BldFlDmp(1)", "FlStTunr(1)", structure.flag("FlapDOF1")),
            _mode(blade, "BldFl2Sh", "BldFlDmp(2)", "FlStTunr(2)", structure.flag("FlapDOF2")),
            _mode(blade, "BldEdgSh", "BldEdDmp(1)", "EdStTunr(1)", structure.flag("EdgeDOF")),
        ],
        "polars": polars,
    }


def _tower(structure: DeckFile, aero: DeckFile) -> dict[str, Any]:
    tower = DeckFile(structure.file("TwrFile"))
    station, *properties = tower.table("NTwInpSt", "HtFract", "TMassDen", "TwFAStif", "TwSSStif")
    fraction = _midpoints(structure.number("TwrNodes"))
    mass, fore_aft, side_side = (np.interp(fraction, station, column) for column in properties)
    base, top = structure.number("TowerBsHt"), structure.number("TowerHt")
    height, diameter, drag = list[Array](np.array([[base, top], [0, 0], [0, 0]]))
    if aero.number("NumTwrNds") > 1:
        height, diameter, drag = aero.table("NumTwrNds", "TwrElev", "TwrDiam", "TwrCd")
    return {
        "base": base,
        "top": top,
        "elements": {
            "height": _column(base + fraction * (top - base)),
            "mass_per_length": _column(mass * tower.number("AdjTwMa")),
            "fore_aft_stiffness": _column(fore_aft * tower.number("AdjFASt")),
            "side_side_stiffness": _column(side_side * tower.number("AdjSSSt")),
        },
        "sections": {
            "height": _column(height),
            "diameter": _column(diameter),
            "drag": _column(drag),
        },
        "modes": [
            _mode(
                tower,
                f"Tw{way}M{n}Sh",
                f"Twr{way}Dmp({n})",
                f"{way}StTunr({n})",
                structure.flag(f"Tw{way}DOF{n}"),
            )
            for way in ("FA", "SS")
            for n in (1, 2)
        ],
    }


def _aerodynamics(main: DeckFile, aero: DeckFile) -> dict[str, Any]:
    # OpenFAST 4 renamed these switches and changed what their values mean.
    if "Wake_Mod" in aero:
        dynamic = aero.number("DBEMT_Mod", default=0) > 0
        unsteady = aero.number("UA_Mod", default=0) > 0
        skewed = (
            aero.number("Skew_Mod", default=1) == aero.number("SkewRedistr_Mod", default=1) == 1
        )
    else:
        dynamic = aero.number("WakeMod") == 2
        unsteady = aero.number("AFAeroMod") == 2
        skewed = aero.number("SkewMod") == 2
    fixed_lag = dynamic and aero.number("DBEMT_Mod") != 2
    return {
        "air_density": aero.number("AirDens", default=main.number("AirDens", default=1.225)),
        "tip_loss": aero.flag("TipLoss"),
        "hub_loss": aero.flag("HubLoss"),
        "tangential_induction": aero.flag("TanInd"),
        "drag_in_axial_induction": aero.flag("AIDrag"),
        "drag_in_tangential_induction": aero.flag("TIDrag"),
        "skewed_wake": skewed,
        "dynamic_inflow": dynamic,
        "inflow_time_constant": aero.number("tau1_const") if fixed_lag else None,
        "unsteady_lift": unsteady,
        "tower_influence": aero.number("TwrPotent") > 0,
        "tower_drag": aero.flag("TwrAero"),
    }


def _actuator_delay(structure: DeckFile, servo: DeckFile) -> float | None:
    if not structure.flag("PitchDOF"):
        return None
    inertia = structure.number("PBrIner(1)") + structure.number("BlPIner(1)")
    spring, damper = servo.number("PitSpr(1)"), servo.number("PitDamp(1)")
    if min(inertia, spring) <= 0:
        raise structure.error(
            "PitchDOF", "is on, but the drive has no inertia or spring. Add them."
        )
    return second_order_delay(math.sqrt(spring / inertia), damper / 2 / math.sqrt(spring * inertia))


def open_modules(main: DeckFile) -> tuple[DeckFile, DeckFile, DeckFile]:
    """The ElastoDyn, AeroDyn and ServoDyn files of a deck that the harness can drive."""
    for label, allowed, need in (
        ("CompElast", (1, 2), "ElastoDyn (1 or 2)"),
        ("CompAero", (2,), "AeroDyn (2)"),
        ("CompServo", (1,), "ServoDyn (1)"),
        ("NRotors", (1,), "one rotor"),
        ("MHK", (0,), "a wind turbine (0)"),
    ):
        if (label in main or label.startswith("Comp")) and main.number(label) not in allowed:
            raise main.error(label, f"is {main.text(label)}, but the harness needs {need}.")
    structure, aero, servo = (DeckFile(main.file(f"{x}File")) for x in ("ED", "Aero", "Servo"))
    return structure, aero, servo


def stated_rating(path: Path) -> Rating | None:
    """The rating, where the deck's ROSCO input or ServoDyn file states it."""
    structure, _, servo = open_modules(DeckFile(path))
    to_rpm = 30 / math.pi / structure.number("GBRatio")
    try:
        rosco = DeckFile(servo.file("DLL_InFile"))
    except InputError:
        rosco = servo
    if "VS_RtPwr" in rosco and "PC_RefSpd" in rosco:
        stated = {
            "power_kw": rosco.number("VS_RtPwr") / 1e3,
            "rotor_speed_rpm": round(rosco.number("PC_RefSpd") * to_rpm, 4),
            "min_rotor_speed_rpm": round(rosco.number("VS_MinOMSpd") * to_rpm, 4),
            "fine_pitch_deg": round(math.degrees(rosco.number("PC_FinePit")), 4),
            "pitch_rate_limit_deg_s": round(math.degrees(rosco.number("PC_MaxRat")), 2),
        }
    elif servo.number("GenPwr_Dem") > 0 and servo.number("GenSpd_Dem") > 0:
        stated = {
            "power_kw": servo.number("GenPwr_Dem") / 1e3,
            "rotor_speed_rpm": servo.number("GenSpd_Dem") / structure.number("GBRatio"),
            "fine_pitch_deg": servo.number("Ptch_SetPnt"),
        }
    else:
        return None
    return validate(Rating, stated, path.parent, lambda key: f"{rosco.path}: the rating {key}")


def turbine_from_deck(path: Path, rating: Rating) -> Turbine:
    main = DeckFile(path)
    structure, aero, servo = open_modules(main)
    left_out, unsupported = coverage(main, structure, aero, servo)
    numbers = {
        "name": path.stem,
        "source": path.name,
        "left_out": left_out,
        "unsupported": unsupported,
        "gravity": main.number("Gravity", default=9.80665),
        "rating": rating,
        "deck": {"path": path, "actuator_delay": _actuator_delay(structure, servo)},
        "aerodynamics": _aerodynamics(main, aero),
        "nacelle": {
            "mass": structure.number("NacMass"),
            "mass_centre": [structure.number(f"NacCM{axis}n") for axis in "xyz"],
            "yaw_bearing_mass": structure.number("YawBrMass"),
            "overhang": structure.number("OverHang"),
            "shaft_height": structure.number("Twr2Shft"),
            "tilt_deg": structure.number("ShftTilt"),
        },
        "drivetrain": {
            "gear_ratio": structure.number("GBRatio"),
            "gearbox_efficiency": structure.number("GBoxEff") / 100,
            "generator_efficiency": round(servo.number("GenEff") / 100, 8),
            "generator_inertia": structure.number("GenIner"),
            "stiffness": structure.number("DTTorSpr"),
            "damping": structure.number("DTTorDmp"),
            "twists": structure.flag("DrTrDOF"),
        },
        "tower": _tower(structure, aero),
        "rotor": _rotor(structure, aero),
    }
    return validate(
        Turbine, numbers, path.parent, lambda key: f"{path}: the deck's {'.'.join(map(str, key))}"
    )
