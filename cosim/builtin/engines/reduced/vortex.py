"""Separation at the leading edge in deep dynamic stall, and the lift of the vortex that it sheds.

It completes `airfoil`, after Damiani and Hayman (2019, NREL/TP-5000-66347, equations 1.47 to 1.58).
"""

import math
from typing import Any

import numpy as np

from cosim.api import compiled_method
from cosim.builtin.engines.reduced.airfoil import compression_of, trail
from cosim.builtin.engines.reduced.sections import in_lanes
from cosim.builtin.mechanics.layout import BLADES
from cosim.core.arrays import kernel
from cosim.core.native.lanes import Lanes, lanes_of, lanes_record, where
from cosim.physics.turbine.definition import Rotor

CONSTANTS = "highest", "lowest", "decay", "passage", "strouhal", "centre_shift"
VORTICES = lanes_record(" ".join(CONSTANTS) + " sheds age lift feed attachment fading")
"""A section's constants, and its vortex. `age` is in half chords, and 0 while there is none."""


def build_vortices(rotor: Rotor) -> Any:
    stalls = [rotor.polars[n].stall for n in rotor.sections.polar]
    vortices = [stall and stall.vortex for stall in stalls]
    columns = {x: np.array([getattr(each, x, 1.0) for each in vortices]) for x in CONSTANTS}
    blade = in_lanes(VORTICES, sheds=np.array([bool(x) for x in vortices]), **columns)
    for name in ("decay", "passage", "strouhal"):  # also of the lanes that are left over
        blade[name][blade[name] == 0] = 1.0
    return np.tile(blade, (BLADES, 1))


@kernel
def _age(section: Any, flow: Any, vortex: Any, attachment: Lanes, growing: Any) -> None:
    """Moves the vortex on, and sets how fast it and the separation change in the next step."""
    normal = (flow.potential - flow.pressure) * section.lift_slope / compression_of(flow)
    beyond = vortex.sheds * max(normal - vortex.highest, vortex.lowest - normal) > 0
    age, passage, separating = vortex.age, vortex.passage, attachment < vortex.attachment
    on_chord = (age > 0) & (age < passage)
    flow.hurry = where(beyond, where(attachment < 0.7, 1.0, 0.75), 0.0)
    flow.linger = where(on_chord, 0.25, where(beyond, -0.5, 0.0))
    leaving = (age > passage) & (age < 2 * passage)
    otherwise = where(growing, 0.0, where(on_chord, 1.0, 3.0))
    vortex.fading = where(leaving, where(separating, 2.0, 3.0), otherwise)
    age += where(age > 0, flow.travel, where(beyond, flow.travel, 0.0))
    is_shed = separating & (age > passage + 2 * (1 - attachment) / vortex.strouhal)
    vortex.age = where(is_shed, 0.0, age) * flow.remembers
    vortex.attachment = attachment


@kernel
def _add_lift(model: Any, blade: Any, section: Any, flow: Any, vortex: Any) -> None:
    attachment = min(max(flow.attachment - flow.separation, 0.0), 1.0)
    growing = flow.change * (flow.attack - flow.filtering - section.zero_lift) > 0
    kept = 0.5 + 0.5 * math.sqrt(attachment)
    feed = section.lift_slope * flow.effective / compression_of(flow) * (1 - kept * kept)
    fed = where((vortex.age > vortex.passage) & growing, 0.0, feed - vortex.feed)
    elapsed = (1 + vortex.fading) * flow.travel / vortex.decay
    lift = vortex.sheds * max(trail(vortex.lift, fed, elapsed, flow.remembers > 0), 0.0)
    vortex.lift, vortex.feed, way = lift, feed, vortex.age / vortex.passage

    scale = section.stalls * 0.5 * model.air_density * flow.speed * flow.speed * section.area
    normal = where(vortex.age > 0, scale * lift, 0.0)
    chord = scale * lift * flow.effective * (1 - way)
    cosine = section.twist_cosine * blade.airfoil_cosine - section.twist_sine * blade.airfoil_sine
    sine = section.twist_sine * blade.airfoil_cosine + section.twist_cosine * blade.airfoil_sine
    downwind, forward = flow.force
    flow.force = downwind + normal * cosine - chord * sine, forward + normal * sine + chord * cosine
    way = 1 - abs(1 - (way - 2 * np.floor(0.5 * way)))  # a cubic stands for 1 − cos(π·way)
    flow.vortex_moment = -vortex.centre_shift * 2 * way * way * (3 - 2 * way) * lift
    _age(section, flow, vortex, attachment, growing)


@compiled_method
def add_vortices(full: Any, demand: Any) -> None:
    twin = full.twin
    for b in range(BLADES):
        for n in range(len(twin.sections)):
            section, flow = lanes_of(twin.sections[n]), lanes_of(twin.flows[b, n])
            _add_lift(twin.model[0], twin.blades[b], section, flow, lanes_of(full.vortices[b, n]))
