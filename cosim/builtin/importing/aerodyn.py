"""AeroDyn's switches. OpenFAST 4 renamed them, and still reads the old names."""

from typing import Any

from cosim.core.files.deck import DeckFile


def unsteady_model(aero: DeckFile) -> int:
    """AeroDyn's number for it, 0 being none."""
    if "UA_Mod" in aero:
        return int(aero.number("UA_Mod", default=0))
    return int(aero.number("UAMod")) if aero.number("AFAeroMod") == 2 else 0


def has_leishman_beddoes(aero: DeckFile) -> bool:
    return unsteady_model(aero) in (2, 3) and aero.flag("FLookup")


def inflow_model(aero: DeckFile) -> int:
    """`DBEMT_Mod` where it acts, and otherwise 0. A frozen wake is -1."""
    acts = aero.number("Wake_Mod") == 1 if "Wake_Mod" in aero else aero.number("WakeMod") == 2
    return int(aero.number("DBEMT_Mod", default=0)) if acts else 0


def holds_wind(main: DeckFile, aero: DeckFile) -> bool:
    """Whether its dynamic inflow gets the same wind at both ends of a step, as from version 4."""
    return "CompSeaSt" in main and inflow_model(aero) in (1, 2)


def read_aerodynamics(main: DeckFile, aero: DeckFile) -> dict[str, Any]:
    if "SkewMod" in aero:
        skewed = aero.number("SkewMod") == 2
    else:
        skewed = (
            aero.number("Skew_Mod", default=1) == aero.number("SkewRedistr_Mod", default=1) == 1
        )
    inflow = inflow_model(aero)
    return {
        "air_density": aero.number("AirDens", default=main.number("AirDens", default=1.225)),
        "tip_loss": aero.flag("TipLoss"),
        "hub_loss": aero.flag("HubLoss"),
        "tangential_induction": aero.flag("TanInd"),
        "drag_in_axial_induction": aero.flag("AIDrag"),
        "drag_in_tangential_induction": aero.flag("TIDrag"),
        "skewed_wake": skewed,
        "dynamic_inflow": inflow > 0,
        "inflow_time_constant": aero.number("tau1_const") if inflow in (1, 3) else None,
        "wake_holds_wind": holds_wind(main, aero),
        "speed_of_sound": aero.number("SpdSound", default=main.number("SpdSound", default=335)),
        "unsteady_span": [aero.number("UAStartRad", default=0), aero.number("UAEndRad", default=1)]
        if unsteady_model(aero)
        else None,
        "tower_influence": aero.number("TwrPotent") > 0,
        "tower_drag": aero.flag("TwrAero"),
    }
