"""From what an accelerometer feels to the motion that it stands for."""

from typing import NamedTuple

import numpy as np

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.records.settings import MotionColumns

GRAVITY = 9.80665
SETTLING = 5
"""Longest periods, after which the end of a record no longer shows in `in_wave_band`."""
_MOST_ASKEW = 0.17
"""The sine of the angle by which gravity may miss the vertical."""


def _to_earth(turn: Array, vectors: Array) -> Array:
    return np.einsum("nij,nj->ni", turn, vectors)


class Accelerometer(NamedTuple):
    """How a record gives acceleration."""

    factor: float
    """To m/s²."""
    gravity: float
    """m/s² that it shows along z at rest: positive where z is up, and zero if it is taken out."""
    own_axes: bool

    @classmethod
    def of(
        cls, names: MotionColumns, time: Array, felt: Array, turn: Array, velocity: Array | None
    ) -> "Accelerometer":
        """From the first samples. A message has `{key}` for the section that holds `names`."""
        # No platform keeps up an acceleration, so a mean can only be gravity.
        size = float(max(np.linalg.norm(x.mean(axis=0)) for x in (felt, _to_earth(turn, felt))))
        in_g = 0.85 < size < 1.15 and time[-1] - time[0] > 5
        factor = names.acceleration_factor or (GRAVITY if in_g else 1.0)
        if abs(factor) * size < 0.85 * GRAVITY:
            if abs(factor) * size > 0.5 and time[-1] - time[0] > 60:
                raise InputError(
                    f"the mean acceleration is {size:.3g}, which is neither zero nor gravity. Set "
                    "'{key}.acceleration_factor' to turn it into m/s²."
                )
            return cls(factor, 0.0, names.acceleration_axes == "sensor")
        ways = {"sensor": factor * _to_earth(turn, felt), "earth": factor * felt}
        axes: str = names.acceleration_axes or "sensor"
        if not names.acceleration_axes and velocity is not None and len(time) > 2:
            change = np.gradient(velocity, time, axis=0)
            axes = min(ways, key=lambda way: (ways[way] - change).var(axis=0).sum())
        x, y, z = ways[axes].mean(axis=0) / GRAVITY
        if np.hypot(x, y) > _MOST_ASKEW or abs(abs(z) - 1) > 0.15:
            raise InputError(
                f"in the earth's axes, the mean acceleration is ({x:.2f}, {y:.2f}, {z:.2f}) g, "
                "which is not gravity. Check '{key}.acceleration', its 'acceleration_factor', and "
                "'angle_unit'."
            )
        stated = "axes" in names.model_fields_set or "position" in names.model_fields_set
        if (z < 0) != (names.axes == "ned") and stated:
            raise InputError(
                f"at rest an accelerometer feels a push upward, but with the axes '{names.axes}' "
                "this one points down. Change '{key}.axes' or, for a sensor of the other sign, set "
                f"'{{key}}.acceleration_factor: {-factor:g}'."
            )
        return cls(factor, float(np.copysign(GRAVITY, z)), axes == "sensor")

    def __call__(self, felt: Array, turn: Array) -> Array:
        """m/s² in the earth's axes, without gravity. `turn` leads there from the sensor's."""
        whole = self.factor * (_to_earth(turn, felt) if self.own_axes else felt)
        return whole - np.array([0, 0, self.gravity])

    def found(self) -> str:
        unit = " in g" * (abs(self.factor) == GRAVITY)
        return f"acceleration{unit}{' with gravity' * bool(self.gravity)}"


def in_wave_band(time: Array, acceleration: Array, longest: float) -> tuple[Array, Array, Array]:
    """Position, velocity and acceleration, without what is slower than the `longest` period.

    A bias, or gravity that leaks through an error of tilt, would otherwise grow without bound.
    The filter runs both ways, so it shifts no phase. It halves that period, and passes 99.6 % of
    one that is half as long.
    """
    from scipy.interpolate import CubicSpline
    from scipy.signal import butter, sosfiltfilt

    even, step = np.linspace(time[0], time[-1], len(time), retstep=True)
    low_pass = butter(4, 1 / longest, fs=1 / step, output="sos")

    def integral(values: Array) -> Array:
        curve = CubicSpline(time, values).antiderivative()
        samples = curve(even)
        trend = np.polynomial.polynomial.polyfit(even, samples, 1)
        rest = samples - trend[0] - np.outer(even, trend[1])
        pad = min(len(even) - 1, round(SETTLING * longest / step))
        slow = samples - rest + sosfiltfilt(low_pass, rest, axis=0, padtype="even", padlen=pad)
        return curve(time) - CubicSpline(even, slow)(time)

    velocity = integral(acceleration)
    return integral(velocity), velocity, CubicSpline(time, velocity)(time, 1)
