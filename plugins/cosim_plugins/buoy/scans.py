"""From shots to scans, and a wind as a vector or as speed and direction.

A direction is where the wind comes from, in degrees clockwise from north, and north is x.
"""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from cosim.api import Array, Cone, Lidar, Shots
from cosim_plugins.buoy.fitting import Sweeps

FEWEST_BEAMS = 0.7
"""The share of a scan's beams that must be valid."""
REVERSED = np.radians(135)


class Scans(NamedTuple):
    """What a lidar reports at one height: all that it gives, if it hides its beams."""

    gate: int
    time: Array
    """When each scan began."""
    wind: Array
    """(scans, 3); NaN for one that was lost."""
    relative: bool
    """True in the lidar's own axes; false if a compass has turned them to the north."""
    azimuth: Array | None = None
    """rad from x at which each scan began, where the beams show it."""

    @property
    def speed(self) -> Array:
        return np.hypot(self.wind[:, 0], self.wind[:, 1])

    @property
    def level(self) -> Any:
        return self.wind[:, 0] + 1j * self.wind[:, 1]

    def reversed(self, rows: Any = True) -> "Scans":
        """A homodyne lidar would have measured the same of these."""
        return self._replace(wind=np.where(np.reshape(rows, (-1, 1)), -self.wind, self.wind))


def level_wind(speed: Any, direction_deg: Any) -> Any:
    """u + iv"""
    return -speed * np.exp(-1j * np.radians(direction_deg))


def direction_of(level: Any) -> Any:
    return (180 - np.degrees(np.angle(level))).round(9) % 360


def turned(wind: Array, angle: Any) -> Array:
    level = (wind[..., 0] + 1j * wind[..., 1]) * np.exp(1j * angle)
    return np.stack([level.real, level.imag, wind[..., 2] + 0 * level.real], axis=-1)


def along_axis(level: Any, side: complex) -> complex:
    """A unit vector along the line of these winds, within 90° of `side`."""
    axis = complex(np.exp(0.5j * np.angle(np.nansum(level**2))))
    return axis if (axis * side.conjugate()).real >= 0 else -axis


def against(level: Any, wind: complex) -> Any:
    """Which of these winds are so nearly opposite to one that a lidar must have reversed them."""
    return np.abs(np.angle(level * wind.conjugate())) > REVERSED


def heading_of(rotation: Array) -> Array:
    """rad by which a body has turned about the vertical, whatever its tilt."""
    return np.arctan2(
        rotation[..., 1, 0] - rotation[..., 0, 1], rotation[..., 0, 0] + rotation[..., 1, 1]
    )


def _whole_turns(shots: Shots, cone: Cone) -> Any:
    """(scans, beams) indices. A scan ends at a lag, a change of height, or a full turn."""
    count, seen = len(shots.time), shots.valid.any(axis=1)
    latest = np.maximum.accumulate(np.where(seen, np.arange(count), seen.argmax()))
    broken = np.diff(shots.valid.argmax(axis=1)[latest]) != 0
    broken |= np.diff(shots.time) > 1.5 * cone.step
    edges = [0, *(np.flatnonzero(broken) + 1), count]
    if len(edges) > 2:  # the block may have begun in the middle of a scan
        edges[0] = edges[1] % cone.beams
    firsts = [
        first
        for start, end in pairwise(edges)
        for first in range(start, end - cone.beams + 1, cone.beams)
    ]
    return np.array(firsts, int)[:, None] + np.arange(cone.beams)


def sweeps_of(shots: Shots, lidar: Lidar, cone: Cone) -> list[Sweeps]:
    """For each gate, the scans that got any of its speeds."""
    turns = _whole_turns(shots, cone) if len(shots.time) else np.zeros((0, cone.beams), int)
    found = []
    for gate in range(lidar.gates):
        own = turns[shots.valid[turns, gate].any(axis=1)] if lidar.gates > 1 else turns
        speeds = shots.speeds[own, gate] * (1 if lidar.homodyne else -1)
        directions = lidar.directions[shots.beam[own]]
        found.append(Sweeps(shots.time[own], directions, speeds, shots.valid[own, gate]))
    return found


def usable(sweeps: Sweeps) -> tuple[Any, Sweeps]:
    """Which scans have enough valid beams for a fit, and those scans."""
    enough = sweeps.valid.mean(axis=1) >= FEWEST_BEAMS
    return enough, Sweeps(*(values[enough] for values in sweeps))
