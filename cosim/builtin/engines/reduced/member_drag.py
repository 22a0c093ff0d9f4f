"""Morison's drag on a floater's members, from the water's velocity past them where they rest."""

import math
from typing import Any

import numpy as np

from cosim.api import Memory
from cosim.builtin.mechanics.layout import ROLL, STRIP, SURGE
from cosim.builtin.mechanics.vectors import cross, dot, plus, row, scaled, vector
from cosim.core.arrays import Array, kernel
from cosim.physics.sea.current import Current
from cosim.physics.sea.linear import Sea
from cosim.physics.turbine.model import Turbine

REFINE = 2
"""Samples of the water's velocity for each of the sea's own."""


def build_strips(turbine: Turbine) -> Any:
    given = turbine.platform.strips if turbine.platform else ()
    strips = np.zeros(len(given), STRIP)
    if turbine.platform and given:
        for name in ("place", "axis", "across", "along"):
            strips[name] = [getattr(strip, name) for strip in given]
        for name in ("across", "along"):
            strips[name] *= turbine.platform.water_density / 2
    return strips


def _orbits(turbine: Turbine, places: Array, sea: Sea) -> Array:
    """(samples, places, 3) in m/s, over one repeat of Airy waves."""
    assert turbine.platform
    depth, (x, y, z) = turbine.platform.water_depth, places.T[..., None]
    number = sea.wave_numbers(depth, turbine.gravity)
    cosine, sine = math.cos(sea.direction), math.sin(sea.direction)
    speed = sea.frequencies * np.exp(-1j * number * (x * cosine + y * sine))
    speed /= -np.expm1(-2 * number * depth)
    surface, mirrored = np.exp(number * z), np.exp(-number * (z + 2 * depth))
    ahead = sea.response(speed * (surface + mirrored), REFINE)
    upward = sea.response(1j * speed * (surface - mirrored), REFINE)
    return np.transpose([cosine * ahead, sine * ahead, upward])


def strips_in(
    turbine: Turbine, sea: Sea | None, current: Current | None = None, *, linear: bool
) -> Memory:
    """A `linear` model has none, as `equivalent_damping` stands for them."""
    strips = build_strips(turbine)[: 0 if linear else None]
    flow: Array = np.zeros((1, len(strips), 3))
    rate = 0.0
    if len(strips) and sea and not sea.is_still:
        flow, rate = _orbits(turbine, strips["place"], sea), REFINE * sea.samples / sea.repeat
    if turbine.platform and current:
        flow = flow + current.velocity(strips["place"][:, 2], turbine.platform.water_depth)
    return Memory(strips=strips, flow=np.ascontiguousarray(flow, np.float32), rate=rate)


def equivalent_damping(turbine: Turbine, amplitude: float) -> Array:
    """(6, 6) that takes the same energy as the drag, if the water passes at that many m/s."""
    damping = np.zeros((6, 6))
    for strip in build_strips(turbine):
        motion = np.vstack([np.eye(3), np.cross(np.eye(3), strip["place"])])
        along = np.outer(strip["axis"], strip["axis"])
        drag = strip["across"] * (np.eye(3) - along) + strip["along"] * along
        damping += motion @ drag @ motion.T
    return 8 / (3 * math.pi) * amplitude * damping


@kernel
def add_member_drag(strips: Any, flow: Any, rate: float, state: Any) -> None:
    """To `state.afloat`. The `flow` repeats, and has `rate` samples a second."""
    sample, velocity = int(state.time * rate), state.velocity
    before, after = flow[sample % len(flow)], flow[(sample + 1) % len(flow)]
    share = state.time * rate - sample
    drift = velocity[SURGE], velocity[SURGE + 1], velocity[SURGE + 2]
    turning = velocity[ROLL], velocity[ROLL + 1], velocity[ROLL + 2]
    for n in range(len(strips)):
        strip = strips[n]
        place, axis = vector(strip.place), vector(strip.axis)
        water = plus(scaled(1 - share, row(before, n)), share, row(after, n))
        passing = plus(plus(water, -1.0, drift), -1.0, cross(turning, place))
        along = dot(passing, axis)
        across = plus(passing, -along, axis)
        force = scaled(strip.across * math.sqrt(dot(across, across)), across)
        force = plus(force, strip.along * abs(along) * along, axis)
        moment = cross(place, force)
        for k in range(3):
            state.afloat[k] += force[k]
            state.afloat[3 + k] += moment[k]
