"""Starts OpenFAST where steady operation would have it."""

import math

import numpy as np

from cosim.api import DeckFile, EngineSetup, OperatingPoint, WindField
from cosim.builtin.mechanics.layout import OFFSHORE_CHANNELS, SURGE
from cosim.builtin.mechanics.statics import at_rest


def start_steady(
    structure: DeckFile, setup: EngineSetup, initial: OperatingPoint, wind: WindField
) -> None:
    pitch = setup.duty.idle_pitch or [initial.pitch] * 3
    structure.set_present(
        {f"BlPitch({n})": math.degrees(angle) for n, angle in enumerate(pitch, 1)}
        | {
            "RotSpeed": initial.rotor_speed * 30 / math.pi,
            "Azimuth": (math.degrees(setup.azimuth) + structure.number("AzimB1Up")) % 360,
        }
    )
    place = at_rest(setup.turbine, initial, wind)
    for way, first in (("FA", 0), ("SS", 2)):
        if structure.flag(f"Tw{way}DOF1"):
            structure.set(f"TTDsp{way}", place[first] + place[first + 1])
    if body := setup.turbine.substructure:
        values = (*place[SURGE : SURGE + 3], *np.degrees(place[SURGE + 3 :]))
        for label, free, value in zip(OFFSHORE_CHANNELS, body.free, values, strict=True):
            if free:
                structure.set(label, value)
