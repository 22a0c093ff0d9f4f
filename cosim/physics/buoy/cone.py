"""What the VAD of a moving, conically scanning lidar reports of a uniform wind.

This is Salcedo Bosch (2023, eqs. 7.8-7.14), with the sum over a scan done once for all winds and
start azimuths. Let a = c + a_z·ẑ be the air's velocity against the lidar in its own axes, with
c = a_x + i·a_y, and ψ the beam's azimuth. As means over a scan, the VAD then gives

    horizontal = ⟨c⟩ + ⟨c̄·exp(2iψ)⟩ + 2·cot θ·⟨a_z·exp(iψ)⟩
    vertical   = ⟨a_z⟩ + tan θ·Re⟨c̄·exp(iψ)⟩
"""

import math
from typing import Any, NamedTuple

import numpy as np

from cosim.core.arrays import Array, compiled


@compiled
def _response(
    rotation: Array, velocity: Array, starts: Any, winds: Array, turn: Any, slope: float
) -> Array:
    """(starts, 5, 3, winds). Each wind is u, v, w and the share of the lidar's own velocity."""
    beams, terms = len(turn), np.zeros((len(starts), 5, 3, len(winds)))
    sums = np.zeros((len(rotation) + 1, 5), np.complex128)
    for k in range(len(winds)):
        for n in range(len(rotation)):
            x = y = z = 0.0
            for i in range(3):
                air = winds[k, i] - winds[k, 3] * velocity[n, i]
                x, y, z = (
                    x + air * rotation[n, i, 0],
                    y + air * rotation[n, i, 1],
                    z + air * rotation[n, i, 2],
                )
            mirrored, own = complex(x, -y), turn[n % beams]
            added = mirrored, mirrored * own, mirrored * own * own, complex(z, 0), z * own
            for i in range(5):
                sums[n + 1, i] = sums[n, i] + added[i]
        for n, first in enumerate(starts):
            last, back = first + beams, turn[first % beams].conjugate()
            level = (sums[last, 0] - sums[first, 0]).conjugate()
            lift = (sums[last, 1] - sums[first, 1]) * back * slope
            twice = (sums[last, 2] - sums[first, 2]) * back * back
            once = (sums[last, 4] - sums[first, 4]) * back * (2 / slope)
            for h, value in enumerate((level, once, 1j * once, twice, 1j * twice)):
                terms[n, h, 0, k], terms[n, h, 1, k] = value.real / beams, value.imag / beams
            for h, up in enumerate(((sums[last, 3] - sums[first, 3]).real, lift.real, -lift.imag)):
                terms[n, h, 2, k] = up / beams
    return terms


class Cone(NamedTuple):
    """A scan of evenly spaced beams about the lidar's z axis."""

    half_angle: float = math.radians(30)
    beams: int = 50
    turn_time: float = 1.0
    sense: int = -1
    """+1 where the prism turns from x toward y, which is anticlockwise from above."""

    @property
    def step(self) -> float:
        return self.turn_time / self.beams

    @property
    def rate(self) -> float:
        """rad/s"""
        return self.sense * math.tau / self.turn_time

    @staticmethod
    def harmonics(azimuth: Any) -> Array:
        """(..., 5) the functions of a scan's start azimuth that `response` multiplies."""
        angle = np.asarray(azimuth, float)
        waves = (f(order * angle) for order in (1, 2) for f in (np.cos, np.sin))
        return np.stack([np.ones_like(angle), *waves], axis=-1)

    def response(
        self, rotation: Array, velocity: Array, starts: Any, wind: Array | None = None
    ) -> Array:
        """(*starts, 5, 3, 4) which, times `harmonics` and (u, v, w, 1), gives the reported wind.

        The motion has a sample every `step`, and a scan begins at each index in `starts`. The
        report is in the lidar's axes. With a `wind`, the last axis is already summed.
        """
        winds = np.eye(4) if wind is None else np.array([[*wind, 1.0]])
        places = np.asarray(starts, np.int64)
        turn = np.exp(1j * self.rate * self.step * np.arange(self.beams))
        if places.size and not 0 <= places.min() <= places.max() <= len(rotation) - self.beams:
            raise IndexError("a scan reaches beyond the motion")
        rotation, velocity = (np.ascontiguousarray(each, float) for each in (rotation, velocity))
        terms = _response(
            rotation, velocity, places.ravel(), winds, turn, math.tan(self.half_angle)
        )
        return terms.reshape(*places.shape, 5, 3, *[4] * (wind is None))
