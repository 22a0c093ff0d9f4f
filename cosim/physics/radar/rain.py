"""The Doppler spectrum of rain (Salcedo Bosch 2023, eqs. 4.1-4.12).

Diameters are in mm, and every velocity is positive downward.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gammainc, gammaln, ive

from cosim.core.arrays import Array
from cosim.core.errors import InputError

SMALLEST, LARGEST = 0.1086, 8.0
"""The smallest drop that falls, and the largest that holds together."""
DIELECTRIC_FACTOR = 0.93
BIN_LIMIT = 10_000


@dataclass(frozen=True)
class Rain:
    """Drops by a gamma distribution, N(D) = N0·D^μ·exp(−Λ·D), up to a largest diameter."""

    log_moment: float
    """ln of the whole distribution's sixth moment, which a fit finds more easily than N0."""
    shape: float
    slope: float
    largest: float = LARGEST

    @property
    def intercept(self) -> float:
        order = self.shape + 7
        return math.exp(self.log_moment + order * math.log(self.slope) - gammaln(order))

    def reflectivity(self, edges: Array) -> Array:
        """mm⁶/m³ of the drops between each two diameters."""
        within = self.slope * np.clip(edges, SMALLEST, self.largest)
        return math.exp(self.log_moment) * np.diff(gammainc(self.shape + 7, within))


@dataclass(frozen=True, eq=False)
class Gate:
    """One range gate of a radar, with its even, rising bins of velocity."""

    velocity: Array
    height: float
    wavelength: float

    def __post_init__(self) -> None:
        velocity = self.velocity
        if velocity.ndim != 1 or not 16 <= len(velocity) <= BIN_LIMIT:
            raise InputError(f"velocity: give one row of 16 to {BIN_LIMIT:,} bin centres, in m/s.")
        if not (self.step > 0 and np.allclose(np.diff(velocity), self.step, rtol=0.05)):
            raise InputError("velocity: the bins are not evenly spaced. Interpolate the spectrum.")
        if not 0.001 <= self.step <= 0.5:
            raise InputError(
                f"velocity: the bins are {self.step:.3g} m/s wide, and must be 0.001 to 0.5. "
                "Give them in m/s."
            )
        if not -500 <= self.height <= 10_000:
            raise InputError(f"height: {self.height:g} is not in the rain. Give m above sea level.")
        if not 0.001 <= self.wavelength <= 1:
            raise InputError(f"wavelength: {self.wavelength:g} is not 0.001 to 1. Give it in m.")

    @property
    def step(self) -> float:
        return float(self.velocity[-1] - self.velocity[0]) / (len(self.velocity) - 1)

    @property
    def thin_air(self) -> float:
        """δ, by which drops fall faster than at sea level."""
        return 1 + 3.68e-5 * self.height + 1.71e-9 * self.height**2

    @property
    def backscatter(self) -> float:
        """1/m for each mm⁶/m³, by Rayleigh."""
        return 1e-18 * math.pi**5 * DIELECTRIC_FACTOR / self.wavelength**4

    def fall_speed(self, diameter: Array) -> Array:
        return self.thin_air * (9.65 - 10.3 * np.exp(-0.6 * diameter))

    def diameter(self, fall_speed: Array) -> Array:
        return -np.log(np.maximum(9.65 - fall_speed / self.thin_air, 1e-9) / 10.3) / 0.6

    def spectrum(self, rain: Rain, air_motion: float, variance: float = 0.0) -> Array:
        """Each bin's mean, in 1/m per m/s. `variance` is that of the broadening, m²/s²."""
        parts = math.ceil(self.step / 0.0501)
        fine, count = self.step / parts, parts * len(self.velocity)
        margin = math.ceil(6 * math.sqrt(variance) / fine) + 3
        edges = self.velocity[0] - self.step / 2 + fine * np.arange(-margin, count + margin + 1)
        # The Gaussian's discrete form, which keeps its variance however narrow it is.
        kernel = ive(np.arange(-margin, margin + 1), variance / fine**2)
        echo = np.convolve(rain.reflectivity(self.diameter(edges - air_motion)), kernel, "valid")
        return echo.reshape(-1, parts).sum(axis=1) * self.backscatter / self.step

    def drops(self, spectrum: Array, air_motion: float, least: float) -> tuple[Array, Array]:
        """The diameter of each bin from `least` on, and N(D) there in 1/m³ per mm (eq. 4.1)."""
        diameter = self.diameter(self.velocity - air_motion)
        speed_per_mm = 6.18 * self.thin_air * np.exp(-0.6 * diameter)
        kept = (diameter >= least) & (diameter <= LARGEST)
        density = (spectrum * speed_per_mm)[kept] / (self.backscatter * diameter[kept] ** 6)
        return diameter[kept], density

    def rain_rate(self, rain: Rain) -> float:
        """mm/h in still air (eq. 4.5)."""
        nodes, weights = np.polynomial.legendre.leggauss(96)
        half = (rain.largest - SMALLEST) / 2
        diameter = SMALLEST + half * (nodes + 1)
        volume = rain.intercept * diameter ** (rain.shape + 3) * np.exp(-rain.slope * diameter)
        return 6e-4 * math.pi * half * float(weights @ (volume * self.fall_speed(diameter)))


def doppler_spectrum(
    velocity: ArrayLike,
    *,
    height: float,
    wavelength: float,
    intercept: float,
    shape: float,
    slope: float,
    air_motion: float = 0.0,
    broadening: float = 0.0,
) -> Array:
    """The spectral reflectivity, 1/m per m/s, of rain with N(D) = N0·D^μ·exp(−Λ·D).

    `intercept`, `shape` and `slope` are N0, μ and Λ, for N in 1/m³ per mm and D in mm. `velocity`
    holds the even, rising bin centres. It and `air_motion` are in m/s, positive downward.
    `broadening` is the standard deviation that turbulence and beam width add, m/s.
    """
    if not (intercept > 0 and slope > 0 and shape > -4 and 0 <= broadening <= 10):
        raise InputError(
            "intercept and slope must be positive, shape above −4, and broadening 0 to 10 m/s."
        )
    rain = Rain(
        math.log(intercept) + gammaln(shape + 7) - (shape + 7) * math.log(slope), shape, slope
    )
    gate = Gate(np.asarray(velocity, float), height, wavelength)
    return gate.spectrum(rain, air_motion, broadening**2)
