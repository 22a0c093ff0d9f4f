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

from cosim.core.arrays import Array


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
        if wind is None:
            apparent = np.concatenate([rotation, -(velocity[:, None] @ rotation)], axis=1)
        else:
            apparent = (wind - velocity)[:, None] @ rotation
        turn = np.exp(1j * self.rate * self.step * np.arange(len(apparent)))

        def mean(values: Any, order: int) -> Any:
            sums = np.zeros((len(values) + 1, values.shape[1]), complex)
            np.cumsum(values * (turn**order)[:, None], axis=0, out=sums[1:])
            within = sums[starts + self.beams] - sums[starts]
            return within * (turn.conj() ** order / self.beams)[starts, None]

        mirrored, upward = apparent[..., 0] - 1j * apparent[..., 1], apparent[..., 2]
        slope = math.tan(self.half_angle)
        once, twice = 2 / slope * mean(upward, 1), mean(mirrored, 2)
        lift = slope * mean(mirrored, 1)
        level = np.stack([mean(mirrored, 0).conj(), once, 1j * once, twice, 1j * twice], axis=-2)
        vertical = np.stack([mean(upward, 0), lift, 1j * lift, 0 * lift, 0 * lift], axis=-2)
        terms = np.stack([level.real, level.imag, vertical.real], axis=-2)
        return terms if wind is None else terms[..., 0]
