"""Mooring lines as elastic catenaries on a level seabed (Jonkman 2007, §2.5)."""

import math
from typing import Any

import numpy as np

from cosim.builtin.mechanics.layout import FAIRLEADS, LINE
from cosim.builtin.mechanics.vectors import cross, plus, turned, vector
from cosim.core.arrays import kernel
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.substructure import MooringLine

TOLERANCE = 1e-4
"""m at the fairlead, before a last correction."""
SLACK = 1e-3
"""m of line whose weight is the least horizontal pull. A tendon's is that low only at its rest."""


def build_lines(turbine: Turbine) -> Any:
    given = turbine.platform.lines if turbine.platform else ()
    lines = np.zeros(len(given), LINE)
    for name in MooringLine.model_fields if given else ():
        lines[name] = [getattr(line, name) for line in given]
    lines["horizontal"] = lines["vertical"] = lines["weight"] * lines["length"] / 2
    return lines


@kernel
def _hang(line: Any, reach: float, rise: float) -> None:
    """Finds the pull at the fairlead by Newton's method, starting from the last one."""
    weight, length, stiffness = line.weight, line.length, line.stiffness
    for _ in range(100):
        horizontal, vertical = line.horizontal, line.vertical
        hanging = min(vertical / weight, length) if line.meets_seabed else length
        top, foot = vertical / horizontal, (vertical - weight * hanging) / horizontal
        top_secant, foot_secant = math.sqrt(1 + top * top), math.sqrt(1 + foot * foot)
        arc = math.log((top + top_secant) / (foot + foot_secant))
        short = reach - length + hanging - horizontal * (arc / weight + length / stiffness)
        low = rise - horizontal / weight * (top_secant - foot_secant)
        low -= (vertical - weight * hanging / 2) * hanging / stiffness

        sines = (top / top_secant - foot / foot_secant) / weight
        along, up = arc / weight - sines + length / stiffness, sines + hanging / stiffness
        mixed = (1 / top_secant - 1 / foot_secant) / weight
        dragged = mixed
        if line.friction > 0:  # which takes the tension, and so the stretch, out of what lies
            lying, grip = length - hanging, line.friction * weight
            taut = min(lying, horizontal / grip)
            short += (horizontal * (lying - taut) + grip * taut * taut / 2) / stiffness
            along -= (lying - taut) / stiffness
            dragged += line.friction * taut / stiffness
        determinant = along * up - mixed * dragged
        pull = horizontal + (up * short - dragged * low) / determinant
        if pull < SLACK * weight:  # it hangs straight down
            pull, lift = max(horizontal / 4, SLACK * weight), vertical + low / up
            short *= horizontal > SLACK * weight
        else:
            lift = vertical + (along * low - mixed * short) / determinant
        line.horizontal, line.vertical = max(pull, horizontal / 4), max(lift, vertical / 4)
        if not abs(short) + abs(low) > TOLERANCE:
            return


@kernel
def add_mooring_loads(lines: Any, place: Any, first: int, loads: Any) -> None:
    """To six `loads`, for a floater whose six coordinates are those of `place` from `first` on."""
    shift = place[first], place[first + 1], place[first + 2]
    rotation = turned(place[first + 3], place[first + 4], place[first + 5])
    for n in range(len(lines)):
        line = lines[n]
        x, y, z = vector(line.fairlead)
        arm = plus(plus(plus((0.0, 0.0, 0.0), x, rotation[0]), y, rotation[1]), z, rotation[2])
        x, y, z = plus(plus(shift, 1.0, arm), -1.0, vector(line.anchor))
        reach = math.sqrt(x * x + y * y) + 1e-9
        _hang(line, reach, z)
        force = (-line.horizontal * x / reach, -line.horizontal * y / reach, -line.vertical)
        moment = cross(arm, force)
        for k in range(3):
            loads[k] += force[k]
            loads[3 + k] += moment[k]


@kernel
def record_tensions(lines: Any, row: int, record: Any) -> None:
    for n in range(len(lines)):
        record[row, FAIRLEADS + n] = math.hypot(lines[n].horizontal, lines[n].vertical)
