"""Fits a deck for braking, idling and a locked rotor."""

from collections.abc import Mapping
from typing import Any

from cosim.api import DeckFile, Duty, InputError
from cosim.builtin.importing.servodyn import BY_LIBRARY

RUNGE_KUTTA = 1
"""ElastoDyn's one method that does not hold a braked shaft at rest."""
_AT_REST = {"Wake_Mod": 0, "DBEMT_Mod": 0, "WakeMod": 0}
"""Momentum theory does not hold for a rotor at rest. The last is OpenFAST 3's label.

Dynamic stall stays on: with steady polars, feathered blades at a yaw error of 15° to 45° swing
edgewise until their moments are several times as large.
"""


def _connect_brake(main: DeckFile, modules: dict[str, DeckFile]) -> None:
    if main.number("ModCoupling", default=1) != 1:
        raise InputError(
            f"OpenFAST has no brake with the tight coupling of {main.path}. Remove the event "
            "'brake', or set 'deck_changes: {main: {ModCoupling: 1}}' and a short time step."
        )
    if modules["EDFile"].number("Method") == RUNGE_KUTTA:
        raise InputError(
            f"OpenFAST's brake cannot hold the shaft with Method 1 in {modules['EDFile'].path}. "
            "Set 'deck_changes: {EDFile: {Method: 3}}'."
        )
    modules["ServoFile"].set("HSSBrMode", BY_LIBRARY)


def prepare_for(
    duty: Duty, main: DeckFile, modules: dict[str, DeckFile], changes: Mapping[str, Any]
) -> dict[str, Any]:
    """Gives what it chose. Entries among the case's `changes` stay as they are."""
    if duty.brakes:
        _connect_brake(main, modules)
    if duty.locked:
        modules["EDFile"].set("GenDOF", False)
    if not duty.only_idles:
        return {}
    aero, stated = modules["AeroFile"], {label.lower() for label in changes.get("AeroFile", ())}
    chosen = {k: v for k, v in _AT_REST.items() if k in aero and k.lower() not in stated}
    aero.set_present(chosen)
    return {"idling": chosen}
