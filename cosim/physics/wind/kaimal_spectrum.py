"""Spectra and coherence of Kaimal turbulence (Guo 2023, eqs. 2.12-2.16 and 4.1)."""

from dataclasses import dataclass

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.wind.iec import scale_parameter


@dataclass(frozen=True)
class KaimalParameters:
    length_u: float
    length_v: float
    length_w: float
    sigma_v_ratio: float
    sigma_w_ratio: float
    coherence_decay: float
    coherence_length: float
    evolution_decay: float
    evolution_offset: float

    def spectra(self, frequency: Array, speed: float, sigma_1: float) -> Array:
        """(3, frequencies) one-sided spectra of u, v and w, m²/s² per Hz."""
        sigma = sigma_1 * np.array([[1.0], [self.sigma_v_ratio], [self.sigma_w_ratio]])
        passage = np.array([[self.length_u], [self.length_v], [self.length_w]]) / speed
        return 4 * sigma**2 * passage / (1 + 6 * frequency * passage) ** (5 / 3)

    def lateral_decay(self, frequency: Array, speed: float) -> Array:
        """1/m; the coherence of u across the wind is exp(−decay·distance), as an amplitude."""
        return self.coherence_decay * np.hypot(frequency / speed, 0.12 / self.coherence_length)

    def along_wind_decay(self, frequency: Array, speed: float) -> Array:
        """1/m; likewise, for every component, along the wind."""
        return self.evolution_decay / 2 * np.hypot(frequency / speed, self.evolution_offset)


def kaimal_class(stability: str, hub_height: float) -> KaimalParameters:
    """Guo's Tables 5.1 and 5.2. The neutral class is that of IEC 61400-1."""
    if stability == "unstable":
        return KaimalParameters(
            744.8, 181.9, 126.4, 2.34 / 2.82, 1.98 / 2.82, 6.5, 1502, 4.1, 7.67e-5
        )
    if stability == "stable":
        return KaimalParameters(
            101.1, 33.3, 27.0, 2.26 / 2.82, 1.83 / 2.82, 13.1, 101.1, 1.6, 9.18e-4
        )
    scale = scale_parameter(hub_height)
    return KaimalParameters(
        8.1 * scale, 2.7 * scale, 0.66 * scale, 0.8, 0.5, 12.0, 8.1 * scale, 1.8, 1.49e-4
    )
