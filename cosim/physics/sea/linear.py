"""Long-crested linear waves: a sum of harmonics that repeats only after the run has ended."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import fft

from cosim.core.arrays import Array
from cosim.physics.sea.settings import Waves

LONGEST_STEP = 0.25
"""s between samples of the surface."""
HIGHEST_HARMONIC = 3.5
"""Times the peak frequency. The spectrum holds under 1 % of its variance beyond it."""


@dataclass(frozen=True, eq=False)
class Sea:
    """The surface at the origin is the real part of Σ amplitudes·exp(i·frequencies·t)."""

    repeat: float = 1.0
    """s"""
    samples: int = 4
    """Per repeat, enough to resolve every harmonic."""
    harmonics: NDArray[np.int_] = field(default_factory=lambda: np.zeros(0, int))
    amplitudes: NDArray[np.complex128] = field(default_factory=lambda: np.zeros(0, complex))
    """m"""
    direction: float = 0.0
    """rad from x toward y, in which the waves run."""
    derived: dict[str, Any] = field(default_factory=dict)

    @property
    def is_still(self) -> bool:
        return not self.amplitudes.any()

    @property
    def frequencies(self) -> Array:
        """rad/s"""
        return math.tau / self.repeat * self.harmonics

    def response(self, transfer: ArrayLike = 1.0, refine: int = 1) -> Array:
        """One repeat of a linear response, at `refine` times `samples` even steps from time zero.

        `transfer` is per metre of amplitude. Its last axis, the frequencies, becomes the time.
        """
        lines = np.asarray(transfer) * self.amplitudes
        count = refine * self.samples
        spectrum = np.zeros((*lines.shape[:-1], count // 2 + 1), complex)
        spectrum[..., self.harmonics] = lines
        return fft.irfft(spectrum, count) * (count / 2)

    def wave_numbers(self, depth: float, gravity: float) -> Array:
        """rad/m, from ω² = g·k·tanh(k·depth)."""
        deep = self.frequencies**2 / gravity * depth
        scaled = deep / np.sqrt(np.tanh(deep))
        for _ in range(5):
            tanh = np.tanh(scaled)
            scaled -= (scaled * tanh - deep) / (tanh + scaled * (1 - tanh**2))
        return scaled / depth


def default_peak_shape(height: float, period: float) -> float:
    """As IEC 61400-3 gives it, and as SeaState takes it by default."""
    return float(np.clip(math.exp(5.75 - 1.15 * period / math.sqrt(height)), 1, 5))


def jonswap(relative_frequency: Array, peak_shape: float) -> Array:
    """The spectrum's shape (Hasselmann et al. 1973), over frequency as a share of the peak's."""
    width = np.where(relative_frequency <= 1, 0.07, 0.09)
    peak = peak_shape ** np.exp(-0.5 * ((relative_frequency - 1) / width) ** 2)
    return relative_frequency**-5 * np.exp(-1.25 * relative_frequency**-4) * peak


def _smooth_count(least: float) -> int:
    """An even number with small factors only, which SeaState takes without rounding it up."""
    return 2 * fft.next_fast_len(math.ceil(least / 2), real=True)


def make_sea(waves: Waves, wind_speed: float, duration: float, random: np.random.Generator) -> Sea:
    """Phases are random and amplitudes are not, so every seed has the height that was asked for."""
    height, period = (0.0, 0.0) if waves.model == "still" else waves.size(wind_speed)
    if not height:
        return Sea()
    assert not isinstance(waves.direction_deg, list)
    direction = math.radians(180 - (180 - waves.direction_deg) % 360)
    derived = {"height": height, "period": period}
    step, span = min(LONGEST_STEP, period / 16), max(duration + 1, 40 * period)
    if waves.model == "regular":
        cycles = _smooth_count(span / period)
        samples, crest = cycles * _smooth_count(period / step), np.array([height / 2 + 0j])
        return Sea(cycles * period, samples, np.array([cycles]), crest, direction, derived)

    samples = _smooth_count(span / step)
    peak = samples * step / period
    harmonics = np.arange(math.ceil(0.45 * peak), math.floor(HIGHEST_HARMONIC * peak) + 1)
    derived["peak_shape"] = waves.peak_shape or default_peak_shape(height, period)
    power = jonswap(harmonics / peak, derived["peak_shape"])
    phases = np.exp(1j * random.uniform(0, math.tau, len(harmonics)))
    amplitudes = height / 4 * np.sqrt(2 * power / power.sum()) * phases
    return Sea(samples * step, samples, harmonics, amplitudes, direction, derived)
