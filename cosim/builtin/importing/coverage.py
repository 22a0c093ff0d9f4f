"""Names what a deck models that the twin does not."""

from typing import Any

from cosim.builtin.importing.aerodyn import has_leishman_beddoes, inflow_model, unsteady_model
from cosim.builtin.importing.servodyn import timed_events
from cosim.builtin.importing.substructure import FREEDOMS
from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.freedoms import BLADE, MEANINGS, PLATFORM
from cosim.physics.turbine.induction import SKEW_FACTOR

BEAMDYN = "BeamDyn blades (CompElast)"
CURRENT = "the current (CurrMod)"
VORTEX = "vortex lift in deep dynamic stall, in its basic model (UA_Mod)"


def _on(file: DeckFile, *labels: str) -> bool:
    return any(label in file and file.number(label, default=0) != 0 for label in labels)


def _differ(file: DeckFile, label: str) -> bool:
    return len({file.text(f"{label}({n})") for n in (1, 2, 3) if f"{label}({n})" in file}) > 1


def _blades_differ(file: DeckFile, label: str, count: int) -> bool:
    return len({file.file(f"{label}({n + 1})").read_bytes() for n in range(count)}) > 1


def freedoms_off_in(main: DeckFile, structure: DeckFile) -> list[str]:
    """BeamDyn's blades bend whatever ElastoDyn says, and on land a platform has no part."""
    on_land = not _on(main, "CompHydro", "CompSub", "CompMooring")
    idle = (*BLADE * (main.number("CompElast") == 2), *PLATFORM * on_land)
    return [label for label in MEANINGS if label not in idle and not structure.flag(label)]


def left_out_of(
    aero: DeckFile, structure: DeckFile, servo: DeckFile, sea: DeckFile | None
) -> dict[str, Any]:
    """What the engine does without and still runs, each with whether this deck has it."""
    unsteady, modelled = unsteady_model(aero), has_leishman_beddoes(aero)
    return {
        "yaw flexibility (YawDOF)": structure.flag("YawDOF"),
        VORTEX: modelled,
        "González's dynamic stall, for which Minnema and Pierce's stands (UA_Mod)": modelled
        and unsteady == 2,
        "dynamic stall, but for the lag of attached flow (UA_Mod, FLookup)": unsteady
        and not modelled,
        "another factor for the skewed wake (SkewRedistrFactor)": any(
            abs(aero.number(label, default=SKEW_FACTOR) - SKEW_FACTOR) > 1e-3
            for label in ("SkewRedistrFactor", "SkewModFactor")
        ),
        "Bak's correction of the tower's influence (TwrPotent)": aero.number("TwrPotent") == 2,
        "the polar BEM formulation (BEM_Mod)": aero.number("BEM_Mod", default=1) != 1,
        "the skew correction of momentum (SkewMomCorr)": aero.flag("SkewMomCorr"),
        "sector-averaged inflow (SectAvg)": aero.flag("SectAvg"),
        "nacelle drag (NacelleDrag)": aero.flag("NacelleDrag"),
        "all but the first table of each airfoil (AFTabMod)": aero.number("AFTabMod", default=1)
        != 1,
        "cubic interpolation in the airfoils' tables (InterpOrd)": any(
            DeckFile(path).number("InterpOrd", default=1) == 3
            for path in aero.files(int(aero.number("NumAFfiles")), "AFNames")
        ),
        "flaps (AfCmode)": _on(servo, "AfCmode"),
        "the torque table for the controller (DLL_NumTrq)": _on(servo, "DLL_NumTrq"),
        "the generator's switching by speed or power (GenTiStr, GenTiStp)": not (
            servo.flag("GenTiStr") and servo.flag("GenTiStp")
        ),
        "yaw control (YCMode)": _on(servo, "YCMode"),
        "the shaft brake (HSSBrMode)": _on(servo, "HSSBrMode"),
        "a controller interval of its own (DLL_DT)": _on(servo, "DLL_DT"),
        "the controller's ramp and filter (DLL_Ramp, BPCutoff)": servo.flag("DLL_Ramp")
        or servo.number("BPCutoff", default=9999) < 100,
        CURRENT: sea and _on(sea, "CurrMod"),
        "wave kinematics above the still water (WaveStMod)": sea and _on(sea, "WaveStMod"),
        "second-order waves (WvDiffQTF, WvSumQTF)": sea
        and (sea.flag("WvDiffQTF") or sea.flag("WvSumQTF")),
        "diffraction round the pile (MCFD)": sea and _on(sea, "MCFD"),
    }


def unsupported_in(
    main: DeckFile, structure: DeckFile, aero: DeckFile, servo: DeckFile
) -> dict[str, Any]:
    """What makes the engine refuse, each with whether this deck has it."""
    blades, wake = int(structure.number("NumBl")), aero.number("Wake_Mod", "WakeMod")
    yaws, events = structure.flag("YawDOF"), timed_events(main, structure, servo)
    held_displaced = any(
        _on(structure, f"Ptfm{name}") and not structure.flag(freedom)
        for name, freedom in zip(
            ("Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw"), FREEDOMS, strict=True
        )
    )
    return {
        "two blades (NumBl)": blades != 3,
        BEAMDYN: main.number("CompElast") == 2,
        "a platform that is held displaced (PtfmSurge to PtfmYaw)": held_displaced,
        "a yawed nacelle (NacYaw, YawNeut)": _on(structure, "NacYaw")
        or (yaws and _on(servo, "YawNeut")),
        "a nacelle that yaws freely (YawSpr)": yaws and not _on(servo, "YawSpr"),
        "a soil model (CompSoil)": _on(main, "CompSoil"),
        "a wake model other than blade-element momentum (Wake_Mod)": wake not in (1, 2),
        "a frozen wake (DBEMT_Mod)": inflow_model(aero) < 0,
        "a locked generator (GenDOF)": not structure.flag("GenDOF"),
        "a mirrored rotor (MirrorRotor)": main.flag("MirrorRotor"),
        "a downwind rotor (OverHang)": structure.number("OverHang") > 0,
        "tip masses (TipMass)": _on(structure, "TipMass(1)", "TipMass(2)", "TipMass(3)"),
        "blades that differ (PreCone, BldFile, ADBlFile)": _differ(structure, "PreCone")
        or (main.number("CompElast") == 1 and _blades_differ(structure, "BldFile", blades))
        or _blades_differ(aero, "ADBlFile", blades),
        "structural dampers (Num*StC)": _on(servo, "NumBStC", "NumNStC", "NumTStC", "NumSStC"),
        "a pitch drive in ElastoDyn (PitchDOF)": structure.flag("PitchDOF"),
        f"timed events in ServoDyn ({', '.join(events)})": events,
        "ice loads (CompIce)": _on(main, "CompIce"),
        "furling or a tail fin (Furling, TFinAero)": structure.flag("Furling")
        or aero.flag("TFinAero"),
    }
