"""Random Fourier amplitudes whose coherence across a regular grid is exp(−decay·distance).

Where coherence dies out within a few grid widths, the grid is set in a larger periodic one, whose
covariance an FFT diagonalises (circulant embedding). The few lowest frequencies are factorised
exactly. The embedding is wrong in coherence by at most exp(−REACH), 0.0025.
"""

from collections.abc import Sequence
from itertools import groupby

import numpy as np
from scipy import fft, linalg

from cosim.core.arrays import Array

REACH = 6.0
LARGEST_EMBEDDING = 4
"""Grid widths; beyond this a Cholesky factor is cheaper."""
BATCH = 400_000
"""Numbers transformed at once, so that they stay in the processor's cache."""


def unit_phasors(random: np.random.Generator, shape: tuple[int, ...]) -> np.ndarray:
    """Complex numbers of modulus 1 and uniform phase (Veers 1988)."""
    phase = random.random(shape, np.float32)
    phase *= np.float32(2 * np.pi)
    phasors = np.empty(shape, np.complex64)
    phasors.real, phasors.imag = np.cos(phase), np.sin(phase)
    return phasors


def _embedding(axis: Array, decay: float) -> int:
    reach = int(REACH / (decay * (axis[1] - axis[0]))) + 1
    side = max(len(axis) + reach, 2 * reach)
    return fft.next_fast_len(side, real=True) if side <= LARGEST_EMBEDDING * len(axis) else 0


class CoherentNoise:
    """Independent draws, one for each of `streams`. `decay` rises with frequency, in 1/m."""

    def __init__(
        self, y: Array, z: Array, decay: Array, streams: Sequence[np.random.Generator]
    ) -> None:
        self.shape, self.streams = (len(decay), len(y), len(z)), streams
        sides = [(_embedding(y, rate), _embedding(z, rate)) for rate in decay]
        exact = sum(min(pair) == 0 for pair in sides)
        self.lowest = self._factorised(y, z, decay[:exact])

        self.bands: list[tuple[slice, Array]] = []
        start = exact
        for (my, mz), group in groupby(sides[exact:]):
            dy, dz = (
                np.minimum(np.arange(m), m - np.arange(m)) * (axis[1] - axis[0])
                for m, axis in ((my, y), (mz, z))
            )
            distance = np.hypot(dy[:, None], dz).astype(np.float32)
            end, batch = start + len(list(group)), max(BATCH // (my * mz), 1)
            for first in range(start, end, batch):
                band = slice(first, min(first + batch, end))
                coherence = np.exp(-decay[band, None, None].astype(np.float32) * distance)
                power = np.maximum(fft.fft2(coherence).real, 0)
                self.bands.append((band, np.sqrt(power / power.sum(axis=(1, 2), keepdims=True))))
            start = end

    def _factorised(self, y: Array, z: Array, decay: Array) -> np.ndarray:
        ny, nz = len(y), len(z)
        noise = np.array([unit_phasors(random, (len(decay), ny * nz)) for random in self.streams])
        distance = np.hypot((y - y[0])[:, None], z - z[0])
        apart_y, apart_z = (np.abs(np.subtract.outer(np.arange(n), np.arange(n))) for n in (ny, nz))
        place = (apart_y[:, None, :, None] * nz + apart_z[None, :, None, :]).reshape(ny * nz, -1)
        for k, rate in enumerate(decay):
            coherence = np.exp(-rate * distance).take(place)
            factor = linalg.cholesky(coherence.T, True, overwrite_a=True, check_finite=False)
            # The first draw is done alone, so that not even its rounding depends on the others.
            for draws in (noise[:1, k], noise[1:, k]):
                mixed = np.concatenate([draws.real, draws.imag]) @ factor.T
                draws.real, draws.imag = np.split(mixed, 2)
        return noise.reshape(len(noise), len(decay), ny, nz)

    def draw(self, index: int) -> np.ndarray:
        """(frequency, y, z) amplitudes of unit variance, from one of the streams."""
        _, ny, nz = self.shape
        amplitudes = np.empty(self.shape, np.complex64)
        amplitudes[: self.lowest.shape[1]] = self.lowest[index]
        for band, gain in self.bands:
            noise = unit_phasors(self.streams[index], gain.shape)
            noise *= gain
            rows = fft.fft(noise, axis=1, overwrite_x=True)[:, :ny]
            amplitudes[band] = fft.fft(rows, axis=2)[:, :, :nz]
        return amplitudes
