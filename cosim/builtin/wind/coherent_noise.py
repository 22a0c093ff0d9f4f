"""Random Fourier amplitudes whose coherence across a regular grid is exp(−decay·distance).

Where coherence dies out within a few grid widths, the grid is set in a larger periodic one, whose
covariance an FFT diagonalises (circulant embedding). The few lowest frequencies are factorised
exactly. The embedding is wrong in coherence by at most exp(−REACH), 0.0025.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Any

import numpy as np
from scipy import fft, linalg

from cosim.core.arrays import Array, compiled

REACH = 6.0
LARGEST_EMBEDDING = 4
"""Grid widths; beyond this a Cholesky factor is cheaper."""
BATCH = 50_000
"""Numbers transformed at once, so that they stay in the processor's cache."""
KEPT_BYTES = 25_000_000
"""Of Cholesky factors, for the next seed."""
_TAYLOR = np.array(
    [(-1) ** (n // 2) * math.pi**n / math.factorial(n) for n in range(12)], np.float32
)
"""Of cos(πx) and sin(πx), in turn. Up to x = 1/2 the sums hold to single precision."""


@compiled
def _turn(bits: Any, parts: Array) -> None:
    """Real and imaginary parts, by the half angle. Unlike calls of sin and cos, this vectorises."""
    for index in range(len(bits)):
        x = np.float32(np.int32(bits[index] >> 8)) * np.float32(2.0**-24) - np.float32(0.5)
        cosine = sine = np.float32(0)
        for n in range(10, -1, -2):
            cosine, sine = cosine * (x * x) + _TAYLOR[n], sine * (x * x) + _TAYLOR[n + 1]
        sine *= x
        parts[2 * index] = sine * sine - cosine * cosine
        parts[2 * index + 1] = np.float32(-2) * sine * cosine


def _bits(random: np.random.Generator, count: int) -> np.ndarray:
    """32-bit halves of the generator's words: one, or whole words, which come much faster."""
    if count == 1:
        return np.array([random.random(dtype=np.float32) * 2**32], np.uint32)
    return random.bit_generator.random_raw(count // 2).astype("<u8", copy=False).view("<u4")


def unit_phasors(random: np.random.Generator, shape: tuple[int, ...]) -> np.ndarray:
    """Complex numbers of modulus 1 and uniform phase (Veers 1988).

    The phases are those of `random.random(shape, np.float32)`, in turns.
    """
    phasors = np.empty(math.prod(shape), np.complex64)
    first = min(random.bit_generator.state["has_uint32"], len(phasors))  # half a word is left
    last = len(phasors) - (len(phasors) - first) % 2
    for start, end in pairwise(sorted({0, *range(first, last, BATCH), last, len(phasors)})):
        _turn(_bits(random, end - start), phasors[start:end].view(np.float32))
    return phasors.reshape(shape)


def _embedding(count: int, step: float, decay: float) -> int:
    reach = int(REACH / (decay * step)) + 1
    side = max(count + reach, 2 * reach)
    return fft.next_fast_len(side, real=True) if side <= LARGEST_EMBEDDING * count else 0


class _Filters:
    """All that the seeds of a wind speed have in common."""

    def __init__(
        self, counts: tuple[int, int], steps: tuple[float, float], rates: tuple[float, ...]
    ) -> None:
        self.counts, self.steps, decay = counts, steps, np.array(rates)
        sides = [tuple(map(_embedding, counts, steps, (rate, rate))) for rate in rates]
        start = sum(min(pair) == 0 for pair in sides)
        self.lowest = decay[:start]
        fits = 2 * start * math.prod(counts) ** 2 <= KEPT_BYTES
        self.kept = list(self._factorise()) if fits else None

        self.bands: list[tuple[slice, Array]] = []
        for (my, mz), group in groupby(sides[start:]):
            dy, dz = (
                np.minimum(np.arange(m), m - np.arange(m)) * step
                for m, step in zip((my, mz), steps, strict=True)
            )
            distance = np.hypot(dy[:, None], dz).astype(np.float32)
            end, batch = start + len(list(group)), max(BATCH // (my * mz), 1)
            for first in range(start, end, batch):
                band = slice(first, min(first + batch, end))
                coherence = np.exp(-decay[band, None, None].astype(np.float32) * distance)
                power = np.maximum(fft.fft2(coherence).real, 0)
                self.bands.append((band, np.sqrt(power / power.sum(axis=(1, 2), keepdims=True))))
            start = end

    def _factorise(self) -> Iterator[Array]:
        """Each factor's triangle, packed."""
        (ny, nz), (y_step, z_step) = self.counts, self.steps
        distance = np.hypot(y_step * np.arange(ny)[:, None], z_step * np.arange(nz))
        apart_y, apart_z = (np.abs(np.subtract.outer(np.arange(n), np.arange(n))) for n in (ny, nz))
        place = (apart_y[:, None, :, None] * nz + apart_z[None, :, None, :]).reshape(ny * nz, -1)
        for rate in self.lowest:
            coherence = np.exp(-rate * distance).take(place)
            factor = linalg.cholesky(coherence.T, True, overwrite_a=True, check_finite=False)
            yield linalg.lapack.strttp(factor.astype(np.float32), "L")[0]

    def factors(self) -> Iterator[Array]:
        """The Cholesky factor at each of the `lowest` rates."""
        for packed in self._factorise() if self.kept is None else self.kept:
            yield linalg.lapack.stpttr(math.prod(self.counts), packed, "L")[0]


_filters = lru_cache(maxsize=1)(_Filters)


class CoherentNoise:
    """Independent draws, one for each of `streams`. `decay` rises with frequency, in 1/m."""

    def __init__(
        self, y: Array, z: Array, decay: Array, streams: Sequence[np.random.Generator]
    ) -> None:
        self.shape, self.streams = (len(decay), len(y), len(z)), streams
        steps = float(y[1] - y[0]), float(z[1] - z[0])
        filters = _filters(self.shape[1:], steps, tuple(decay.tolist()))
        self.bands, shape = filters.bands, (len(filters.lowest), len(y) * len(z))
        noise = np.array([unit_phasors(random, shape) for random in streams])
        for k, factor in enumerate(filters.factors()):
            # The first draw is done alone, so that not even its rounding depends on the others.
            for draws in (noise[:1, k], noise[1:, k]):
                mixed = np.concatenate([draws.real, draws.imag]) @ factor.T
                draws.real, draws.imag = np.split(mixed, 2)
        self.lowest = noise.reshape(len(noise), shape[0], len(y), len(z))

    def draw(self, index: int, window: tuple[slice, slice]) -> np.ndarray:
        """(frequency, y, z) amplitudes of unit variance on a part of the grid, from one stream."""
        y, z = window
        lowest = self.lowest[index][:, y, z]
        amplitudes = np.empty((self.shape[0], *lowest.shape[1:]), np.complex64)
        amplitudes[: len(lowest)] = lowest
        for band, gain in self.bands:
            noise = unit_phasors(self.streams[index], gain.shape)
            noise *= gain
            rows = fft.fft(noise, axis=1, overwrite_x=True)[:, y]
            amplitudes[band] = fft.fft(rows, axis=2, overwrite_x=True)[:, :, z]
        return amplitudes
