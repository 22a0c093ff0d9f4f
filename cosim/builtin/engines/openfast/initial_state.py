"""Starts OpenFAST where steady operation would have it."""

import math

import numpy as np

from cosim.api import Array, DeckFile, EngineSetup, OperatingPoint, WindField
from cosim.builtin.mechanics.current_loads import steady_load
from cosim.builtin.mechanics.layout import OFFSHORE_CHANNELS, SURGE
from cosim.builtin.mechanics.statics import at_rest


def _in_decks_axes(place: Array, yaw: float) -> Array:
    """A place that was found with the nacelle along x, for a structure that is alike all round."""
    turned, cosine, sine = place.copy(), math.cos(yaw), math.sin(yaw)
    # The tower's side-side modes, like its fore-aft ones, count the top's displacement.
    for x, y in ((0, 2), (1, 3), (SURGE, SURGE + 1), (SURGE + 3, SURGE + 4)):
        turned[[x, y]] = cosine * place[x] - sine * place[y], sine * place[x] + cosine * place[y]
    return turned


def start_steady(
    structure: DeckFile, setup: EngineSetup, initial: OperatingPoint, wind: WindField
) -> None:
    pitch = setup.duty.idle_pitch or [initial.pitch] * 3
    structure.set_present(
        {f"BlPitch({n})": math.degrees(angle) for n, angle in enumerate(pitch, 1)}
        | {"RotSpeed": initial.rotor_speed * 30 / math.pi}
    )
    yaw = setup.turbine.deck.siting.nacelle_yaw_deg
    of_water = steady_load(setup.turbine, setup.current and setup.current.turned(-yaw))[0]
    place = _in_decks_axes(at_rest(setup.turbine, initial, wind, of_water), math.radians(yaw))
    for way, first in (("FA", 0), ("SS", 2)):
        if structure.flag(f"Tw{way}DOF1"):
            structure.set(f"TTDsp{way}", place[first] + place[first + 1])
    if body := setup.turbine.substructure:
        values = (*place[SURGE : SURGE + 3], *np.degrees(place[SURGE + 3 :]))
        for label, free, value in zip(OFFSHORE_CHANNELS, body.free, values, strict=True):
            if free:
                structure.set(label, value)
