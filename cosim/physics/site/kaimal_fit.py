"""The Kaimal parameters that come nearest to a Mann tensor (Guo 2023, eqs. 5.1-5.3, corrected)."""

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from cosim.core.arrays import Array
from cosim.physics.wind.kaimal_spectrum import KaimalParameters
from cosim.physics.wind.mann_tensor import MannParameters, graded_nodes

FREQUENCIES = np.geomspace(0.001, 1, 61)
ALONG, ACROSS = 100.0, 20.0
"""m between the points whose coherence is matched; `ACROSS` holds both sideways and upward."""


class Coherence(NamedTuple):
    """Of u, as amplitudes."""

    along: Array
    across: Array


def coherence(model: MannParameters, wavenumbers: Array, speed: float, apart: float) -> Coherence:
    """Along the wind over `apart` m (eqs. 4.19-4.20), and the co-coherence across it."""
    rows = []
    for k1 in wavenumbers:
        k, widths = graded_nodes(min(k1, 1 / model.length), 3000 * max(k1, 1 / model.length), 120)
        point = k1, k[:, None], k
        uu = model.tensor(*point)[0] * np.outer(widths, widths)
        # A wide cell holds many periods of the cosine, so take its mean there.
        turn = np.exp(1j * k * ACROSS) * np.sinc(widths * ACROSS / math.tau)
        aged = np.sum(uu * np.exp(-model.decay_rate(*point) * apart / speed))
        rows.append(np.array([aged, (turn @ uu @ turn).real]) / uu.sum())
    return Coherence(*np.transpose(rows))


def _spectrum(cycles: Array, premultiplied: Array) -> tuple[float, float]:
    """The length and the standard deviation. `cycles` is f/U."""

    def residuals(logs: Array) -> Array:
        size = cycles * math.exp(logs[0])
        return math.exp(2 * logs[1]) * 4 * size / (1 + 6 * size) ** (5 / 3) - premultiplied

    start = 0.25 / cycles[premultiplied.argmax()], math.sqrt(4.6 * premultiplied.max())
    length, sigma = np.exp(least_squares(residuals, np.log(start)).x)
    return float(length), float(sigma)


def decay_and_offset(
    cycles: Array, target: Array, apart: float, weights: Array | float
) -> tuple[float, float]:
    """The a and b with which exp(−a·apart·√(cycles² + b²)) comes nearest to `target`."""
    decay, offset = least_squares(
        lambda x: weights * (np.exp(-x[0] * apart * np.hypot(cycles, x[1] / 1000)) - target),
        [2.0, 0.3],
        bounds=(0, np.inf),
    ).x
    return float(decay), float(offset) / 1000


def kaimal_from(model: MannParameters, speed: float) -> tuple[KaimalParameters, float]:
    """The parameters, and the σ_1 that goes with αε^(2/3) = 1."""
    cycles = FREQUENCIES / speed
    k1 = math.tau * cycles
    lengths, sigmas = np.transpose([_spectrum(cycles, 2 * k1 * x) for x in model.spectra(k1)[:3]])
    along, across = coherence(model, k1, speed, ALONG)
    lateral, offset = decay_and_offset(cycles, across, math.sqrt(2) * ACROSS, FREQUENCIES**-0.5)
    evolution = decay_and_offset(cycles, along**2, ALONG, FREQUENCIES**-0.5)
    values = *lengths, *sigmas[1:] / sigmas[0], lateral, 0.12 / max(offset, 1.2e-6), *evolution
    return KaimalParameters(*map(float, values)), float(sigmas[0])
