"""The turbulence that a processor is designed for: a site's statistics, never its wind."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.theory.cross_spectra import View, cross_spectra
from cosim.physics.theory.quality import WAVENUMBERS, Quality
from cosim.physics.wind.iec import normal_sigma
from cosim.physics.wind.kaimal_spectrum import KaimalParameters
from cosim.physics.wind.mann_tensor import MannParameters

if TYPE_CHECKING:
    from cosim.physics.lidar import Lidar
    from cosim.physics.turbine.model import Turbine

LAG_STEP, LAG_COUNT = 2.0, 1536
"""Covariances are given every 2 m, from −1536 m on."""
_PERIOD = 4096
"""Lag steps after which the Fourier sum behind them repeats."""

Model = KaimalParameters | MannParameters


def view_of(lidar: "Lidar", turbine: "Turbine", gates: Sequence[int] | None = None) -> View:
    """The geometry of the gates, from the hub, for the preview theory. `gates` count from 0."""
    chosen = list(range(lidar.gates) if gates is None else gates)
    return View(
        turbine.rotor.radius,
        (lidar.gate_positions[:, chosen] - turbine.apex).reshape(-1, 3),
        np.repeat(lidar.directions, len(chosen), axis=0),
        *(
            np.tile(probe[chosen], (lidar.beams, 1))
            for probe in (lidar.probe_offsets, lidar.probe_weights)
        ),
    )


@lru_cache(maxsize=64)
def _cutoff(model: Model, view: View, speed: float) -> float:
    wavenumbers = WAVENUMBERS[::2]
    return Quality.of(wavenumbers, cross_spectra(model, view, wavenumbers, speed)).cutoff


@lru_cache(maxsize=4)
def _covariances(model: Model, view: View, speed: float) -> Array:
    from scipy import fft

    even = 2 * np.pi * np.fft.rfftfreq(_PERIOD, LAG_STEP)
    even[0], nodes = even[1] / 4, np.geomspace(even[1] / 4, even[-1], 36)
    # Each frequency gets a positive blend of two matrices, so the result is a true covariance.
    matrices = cross_spectra(model, view, nodes, speed)
    level = np.einsum("kii->k", matrices).real
    blend = np.array([np.interp(np.log(even), np.log(nodes), row) for row in np.eye(len(nodes))])
    blend *= np.exp(np.log(level) @ blend) / level[:, None] * even[1] * _PERIOD / 2
    spectra = matrices.conj().astype(np.complex64).transpose(1, 2, 0) @ blend.astype(np.complex64)
    lags = np.arange(LAG_COUNT) - LAG_COUNT // 2
    return np.array([fft.irfft(row)[:, lags] for row in spectra])


@dataclass(frozen=True)
class DesignTurbulence:
    model: Model
    intensity: float
    """I_ref."""

    def sigma(self, speed: float) -> float:
        return normal_sigma(self.intensity, speed)

    def _octave(self, speed: float) -> float:
        """Only the evolution of Mann turbulence depends on the wind speed, and that weakly."""
        return (
            math.log2(min(max(speed, 4.0), 32.0)) if isinstance(self.model, MannParameters) else 4.0
        )

    def cutoff_hz(self, view: View, speed: float) -> float:
        """Of the first-order filter that suits the mean of the view's channels."""
        octave, share = divmod(self._octave(speed), 1)
        wavenumber = _cutoff(self.model, view, 2**octave)
        if share:
            wavenumber += share * (_cutoff(self.model, view, 2 ** (octave + 1)) - wavenumber)
        return wavenumber * speed / math.tau

    def covariances(self, view: View, speed: float) -> Array:
        """(channels + 1, channels + 1, LAG_COUNT) for a unit variance of u; the last is the REWS.

        The lag is the distance by which the first channel's air follows the second's.
        """
        return _covariances(self.model, view, 2.0 ** round(self._octave(speed)))
