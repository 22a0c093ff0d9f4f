"""Names what a deck models that the embedded engine does not."""

from cosim.files.deck import DeckFile


def _on(file: DeckFile, *labels: str) -> bool:
    return any(label in file and file.number(label, default=0) != 0 for label in labels)


def _differ(file: DeckFile, label: str) -> bool:
    return len({file.text(f"{label}({n})") for n in (1, 2, 3) if f"{label}({n})" in file}) > 1


def _blades_differ(file: DeckFile, label: str, count: int) -> bool:
    return len({file.file(f"{label}({n + 1})").read_bytes() for n in range(count)}) > 1


def coverage(
    main: DeckFile, structure: DeckFile, aero: DeckFile, servo: DeckFile
) -> tuple[list[str], list[str]]:
    """What the engine leaves out and still runs, and what makes it refuse."""
    blades = int(structure.number("NumBl"))
    platform = any(structure.flag(f"Ptfm{x}DOF") for x in ("Sg", "Sw", "Hv", "R", "P", "Y"))
    offsets = [f"Ptfm{x}" for x in ("Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw")]
    wake = aero.number("Wake_Mod", "WakeMod")
    unsteady = _on(aero, "UA_Mod") if "UA_Mod" in aero else aero.number("AFAeroMod") == 2
    left_out = {
        "yaw flexibility (YawDOF)": structure.flag("YawDOF"),
        "dynamic stall, and its loss of power in steady flow (UA_Mod)": unsteady,
        "tower shadow (TwrShadow)": _on(aero, "TwrShadow"),
        "Bak's correction of the tower's influence (TwrPotent)": aero.number("TwrPotent") == 2,
        "the polar BEM formulation (BEM_Mod)": aero.number("BEM_Mod", default=1) != 1,
        "the skew correction of momentum (SkewMomCorr)": aero.flag("SkewMomCorr"),
        "sector-averaged inflow (SectAvg)": aero.flag("SectAvg"),
        "nacelle drag (NacelleDrag)": aero.flag("NacelleDrag"),
        "all but the first table of each airfoil (AFTabMod)": aero.number("AFTabMod") != 1,
        "yaw control (YCMode)": _on(servo, "YCMode"),
        "the shaft brake (HSSBrMode)": _on(servo, "HSSBrMode"),
        "a controller interval of its own (DLL_DT)": _on(servo, "DLL_DT"),
        "the controller's ramp and filter (DLL_Ramp, BPCutoff)": servo.flag("DLL_Ramp")
        or servo.number("BPCutoff", default=9999) < 100,
    }
    unsupported = {
        "two blades (NumBl)": blades != 3,
        "BeamDyn blades (CompElast)": main.number("CompElast") == 2,
        "a moving platform or flexible substructure (Ptfm*DOF, CompSub)": platform
        or _on(main, "CompSub"),
        "a displaced platform or yawed nacelle (Ptfm*, NacYaw)": _on(structure, "NacYaw", *offsets),
        "a wake model other than blade-element momentum (Wake_Mod)": wake not in (1, 2),
        "a locked generator (GenDOF)": not structure.flag("GenDOF"),
        "a mirrored rotor (MirrorRotor)": main.flag("MirrorRotor"),
        "a downwind rotor (OverHang)": structure.number("OverHang") > 0,
        "tip masses (TipMass)": _on(structure, "TipMass(1)", "TipMass(2)", "TipMass(3)"),
        "blades that differ (PreCone, BldFile, ADBlFile)": _differ(structure, "PreCone")
        or _blades_differ(structure, "BldFile", blades)
        or _blades_differ(aero, "ADBlFile", blades),
        "structural dampers (Num*StC)": _on(servo, "NumBStC", "NumNStC", "NumTStC", "NumSStC"),
        "a pitch drive in ElastoDyn (PitchDOF)": structure.flag("PitchDOF"),
        "timed events in ServoDyn (TPCOn, TPitManS, TimGenOn, TimGenOf)": _on(
            servo, "TPCOn", "TimGenOn"
        )
        or min(servo.number(x) for x in ("TPitManS(1)", "TimGenOf")) < 9999,
        "ice loads (CompIce)": _on(main, "CompIce"),
        "furling or a tail fin (Furling, TFinAero)": structure.flag("Furling")
        or aero.flag("TFinAero"),
    }
    return [x for x, on in left_out.items() if on], [x for x, on in unsupported.items() if on]
