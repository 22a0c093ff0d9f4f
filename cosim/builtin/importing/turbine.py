"""The whole turbine, from the main file and its modules."""

import math
from pathlib import Path
from typing import Any

import numpy as np

from cosim.builtin.importing.aerodyn import has_leishman_beddoes, read_aerodynamics
from cosim.builtin.importing.coverage import left_out_of, unsupported_in
from cosim.builtin.importing.floater import read_floater
from cosim.builtin.importing.monopile import read_monopile
from cosim.builtin.importing.rotor import midpoints, mode, read_rotor
from cosim.builtin.importing.servodyn import swap_records
from cosim.builtin.importing.siting import read_siting
from cosim.builtin.importing.substructure import FREEDOMS, UnsupportedError, sea_file
from cosim.builtin.mechanics.statics import platform_frequencies
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile
from cosim.core.settings import validate
from cosim.physics.theory.delay import second_order_delay
from cosim.physics.turbine.definition import GAUGE_LIMIT, Gauges, Rating
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.table import column

FLOATING_PEAK_SHAVING = 0.8
"""ROSCO's default. Thrust at rated wind sets how far a floater heels."""


def _tower(structure: DeckFile, aero: DeckFile) -> dict[str, Any]:
    tower = DeckFile(structure.file("TwrFile"))
    station, *properties = tower.table("NTwInpSt", "HtFract", "TMassDen", "TwFAStif", "TwSSStif")
    fraction = midpoints(structure.number("TwrNodes"))
    mass, fore_aft, side_side = (np.interp(fraction, station, values) for values in properties)
    base, top = structure.number("TowerBsHt"), structure.number("TowerHt")
    height, diameter, drag = list[Array](np.array([[base, top], [0, 0], [0, 0]]))
    if aero.number("NumTwrNds") > 1:
        height, diameter, drag = aero.table("NumTwrNds", "TwrElev", "TwrDiam", "TwrCd")
    return {
        "base": base,
        "top": top,
        "elements": {
            "height": column(base + fraction * (top - base)),
            "mass_per_length": column(mass * tower.number("AdjTwMa")),
            "fore_aft_stiffness": column(fore_aft * tower.number("AdjFASt")),
            "side_side_stiffness": column(side_side * tower.number("AdjSSSt")),
        },
        "sections": {
            "height": column(height),
            "diameter": column(diameter),
            "drag": column(drag),
        },
        "modes": [
            mode(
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


def read_gauges(main: DeckFile, structure: DeckFile) -> Gauges:
    """BeamDyn's blades have none of ElastoDyn's."""

    def nodes(count_label: str, label: str, limit_label: str) -> tuple[int, ...]:
        if not (count := int(structure.number(count_label, default=0))):
            return ()
        if not 0 < count <= GAUGE_LIMIT:
            raise structure.error(count_label, f"is {count}. Give from 0 to {GAUGE_LIMIT}.")
        listed, limit = structure.numbers(label)[:count], int(structure.number(limit_label))
        if len(listed) < count or not 1 <= min(listed) <= max(listed) <= limit:
            raise structure.error(
                label, f"must list {count} of the nodes 1 to {limit}. Correct it."
            )
        return tuple(map(int, listed))

    return Gauges(
        blade=nodes("NBlGages", "BldGagNd", "BldNodes") if main.number("CompElast") == 1 else (),
        tower=nodes("NTwGages", "TwrGagNd", "TwrNodes"),
        shaft=structure.number("ShftGagL", default=0),
    )


def _actuator_delay(main: DeckFile, structure: DeckFile, servo: DeckFile) -> float | None:
    """Of the pitch drive in ElastoDyn or, before OpenFAST 5, in BeamDyn."""
    beam = DeckFile(main.file("BDBldFile(1)")) if main.number("CompElast") == 2 else None
    if structure.flag("PitchDOF"):
        file, switch = structure, "PitchDOF"
        inertia = structure.number("PBrIner(1)") + structure.number("BlPIner(1)")
        spring, damper = servo.number("PitSpr(1)"), servo.number("PitDamp(1)")
    elif beam and beam.flag("UsePitchAct"):
        file, switch = beam, "UsePitchAct"
        inertia, spring, damper = map(beam.number, ("PitchJ", "PitchK", "PitchC"))
    else:
        return None
    if min(inertia, spring) <= 0:
        raise file.error(switch, "is on, but the drive has no inertia or spring. Add them.")
    return second_order_delay(math.sqrt(spring / inertia), damper / 2 / math.sqrt(spring * inertia))


def open_modules(main: DeckFile) -> tuple[DeckFile, DeckFile, DeckFile]:
    """The ElastoDyn, AeroDyn and ServoDyn files of a deck that lidar-cosim can drive."""
    for label, allowed, need in (
        ("CompElast", (1, 2), "ElastoDyn (1 or 2)"),
        ("CompAero", (2,), "AeroDyn (2)"),
        ("CompServo", (1,), "ServoDyn (1)"),
        ("NRotors", (1,), "one rotor"),
        ("MHK", (0,), "a wind turbine (0)"),
    ):
        if (label in main or label.startswith("Comp")) and main.number(label) not in allowed:
            raise main.error(label, f"is {main.text(label)}, but lidar-cosim needs {need}.")
    structure, aero, servo = (DeckFile(main.file(f"{x}File")) for x in ("ED", "Aero", "Servo"))
    return structure, aero, servo


def floats(main: DeckFile, structure: DeckFile) -> bool:
    on_a_pile = main.number("CompSub") and not main.number("CompMooring")
    return any(map(structure.flag, FREEDOMS)) and not on_a_pile


def peak_shaving(main: DeckFile, structure: DeckFile) -> float:
    return FLOATING_PEAK_SHAVING if floats(main, structure) else 1.0


def stated_rating(path: Path) -> Rating | None:
    """The rating, where the deck's ROSCO input or ServoDyn file states it."""
    main = DeckFile(path)
    structure, _, servo = open_modules(main)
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
    stated["peak_shaving"] = peak_shaving(main, structure)
    return validate(Rating, stated, path.parent, lambda key: f"{rosco.path}: the rating {key}")


def _substructure(main: DeckFile, structure: DeckFile, left_out: dict[str, Any]) -> dict[str, Any]:
    if not any(map(structure.flag, FREEDOMS)):
        return {}
    if main.number("CompSub"):
        return {"monopile": read_monopile(main, structure, left_out)}
    return {"platform": read_floater(main, structure, left_out)}


def _with_pitch_frequency(turbine: Turbine, path: Path) -> Turbine:
    if not turbine.platform:
        return turbine
    frequency = platform_frequencies(turbine)[4] if turbine.platform.free[4] else math.inf
    if math.isnan(frequency):
        raise InputError(
            f"{path}: the floater would capsize. Check PtfmMass and PtfmCMzt against the "
            "hydrostatics."
        )
    platform = turbine.platform.model_copy(
        update={"pitch_frequency": round(min(float(frequency), 100), 4)}
    )
    return turbine.model_copy(update={"platform": platform})


def turbine_from_deck(path: Path, rating: Rating) -> Turbine:
    main = DeckFile(path)
    structure, aero, servo = open_modules(main)
    rotor, sea = read_rotor(main, structure, aero), sea_file(main)
    left_out, unsupported = (
        left_out_of(aero, structure, servo, sea),
        unsupported_in(main, structure, aero, servo),
    )
    left_out["dynamic stall of airfoils that state no constants for it (InclUAdata)"] = (
        has_leishman_beddoes(aero)
        and any(not polar["stall"] and np.ptp(polar["lift"]) > 0.5 for polar in rotor["polars"])
    )
    siting = read_siting(main, structure, servo)
    left_out["InflowWind's own lidar, whose data a library gets (SensorType)"] = siting.has_lidar
    try:
        substructure = _substructure(main, structure, left_out)
    except UnsupportedError as error:
        substructure, unsupported[str(error)] = {}, True
    numbers = substructure | {
        "name": path.stem,
        "source": path.name,
        "left_out": [name for name, applies in left_out.items() if applies],
        "unsupported": [name for name, applies in unsupported.items() if applies],
        "gravity": main.number("Gravity", default=9.80665),
        "rating": rating,
        "deck": {
            "path": path,
            "actuator_delay": _actuator_delay(main, structure, servo),
            "records": swap_records(servo),
            "siting": siting,
            "floats": floats(main, structure),
            "has_waves": sea is not None and sea.text("WaveMod") != "0",
        },
        "aerodynamics": read_aerodynamics(main, aero),
        "nacelle": {
            "mass": structure.number("NacMass"),
            "mass_centre": [structure.number(f"NacCM{axis}n") for axis in "xyz"],
            "yaw_inertia": structure.number("NacYIner"),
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
        "rotor": rotor,
        "gauges": read_gauges(main, structure),
    }
    turbine = validate(
        Turbine, numbers, path.parent, lambda key: f"{path}: the deck's {'.'.join(map(str, key))}"
    )
    return _with_pitch_frequency(turbine, path)
