"""Mann's (1994) spectral tensor, and its evolution in time (Guo 2023, eqs. 2.17-2.28 and 4.18)."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.wind.iec import scale_parameter

PAIRS = ((0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2))
"""The tensor's six distinct entries."""
_LOG_SIZES = np.linspace(-14, 10, 2401)


@cache
def _log_lifetimes() -> Array:
    from scipy.special import hyp2f1

    return -2 / 3 * _LOG_SIZES - np.log(hyp2f1(1 / 3, 17 / 6, 4 / 3, -np.exp(-2 * _LOG_SIZES))) / 2


def _shear_lifetime(log_size: Array) -> Array:
    """Eq. 2.19 over Γ, from the logarithm of kL."""
    table = _log_lifetimes()
    place = np.clip(
        (log_size - _LOG_SIZES[0]) / (_LOG_SIZES[1] - _LOG_SIZES[0]), 0, len(table) - 1.001
    )
    index = place.astype(np.intp)
    return np.exp(table.take(index) + (place - index) * np.diff(table).take(index))


def _two_slopes(log_size: Array, large: float, small: float) -> Array:
    """Eq. 4.18 over its scale, with the slope `large` where kL < 1 and `small` beyond."""
    bend = (small - large) / 10 * np.logaddexp(10 * log_size, 0)
    return float(_shear_lifetime(np.zeros(1))[0]) * np.exp(large * log_size + bend)


@dataclass(frozen=True)
class MannParameters:
    """The tensor is for αε^(2/3) = 1, and scales with it. Every k1 must be positive."""

    length: float
    anisotropy: float
    evolution_time: float
    slope_large: float = -1.0
    slope_small: float = -7 / 3
    shear_slope: float = -1.0
    """Of the shear's lifetime where kL < 1. −1 stands for Mann's own, eq. 2.19."""

    def distortion(self, log_size: Array) -> Array:
        """β, by which the shear has stretched an eddy, from the logarithm of kL."""
        if self.shear_slope == -1:
            return self.anisotropy * _shear_lifetime(log_size)
        return self.anisotropy * _two_slopes(log_size, self.shear_slope, -2 / 3)

    def root(self, k1: Array, k2: Array, k3: Array) -> list[list[Array]]:
        """A 3 by 2 matrix whose square is the tensor; with no divergence, two columns suffice."""
        level = k1**2 + k2**2
        across, size = np.sqrt(level), level + k3**2
        shear = self.distortion(0.5 * np.log(size * self.length**2))
        k30 = k3 + shear * k1
        size0 = level + k30**2
        q1 = shear * k1**2 * (size0 - 2 * k30**2 + shear * k1 * k30) / (size * level)
        q2 = k2 * size0 / across**3 * np.arctan2(shear * k1 * across, size0 - k30 * k1 * shear)
        zeta1, zeta2 = q1 - k2 / k1 * q2, k2 / k1 * q1 + q2
        # The isotropic tensor before the shear acted, along two directions normal to k0.
        squared = size0 * self.length**2
        energy = self.length ** (11 / 3) * squared * np.exp(-17 / 6 * np.log1p(squared))
        flat = np.sqrt(energy / (4 * np.pi)) / across
        steep = flat / np.sqrt(size0)
        return [
            [-k2 * flat, (k1 * k30 - zeta1 * level) * steep],
            [k1 * flat, (k2 * k30 - zeta2 * level) * steep],
            [np.zeros(()), -size0 / size * level * steep],
        ]

    def tensor(self, k1: Array, k2: Array, k3: Array) -> Array:
        """(6, ...) the entries in the order of `PAIRS`."""
        root = self.root(k1, k2, k3)
        return np.array([root[i][0] * root[j][0] + root[i][1] * root[j][1] for i, j in PAIRS])

    def decay_rate(self, k1: Array, k2: Array, k3: Array) -> Array:
        """1/s, the inverse of the eddy lifetime τ_e. `slope_large` holds where kL < 1."""
        log_size = 0.5 * np.log((k1**2 + k2**2 + k3**2) * self.length**2)
        return 1 / (self.evolution_time * _two_slopes(log_size, self.slope_large, self.slope_small))

    def spectra(self, k1: Array, count: int = 120) -> Array:
        """(6, k1) the two-sided spectra along the wind, from the whole plane of k2 and k3."""
        spectra = []
        for each in k1:
            nodes, weights = graded_nodes(
                min(each, 1 / self.length), 3000 * max(each, 1 / self.length), count
            )
            spectra.append(self.tensor(each, nodes[:, None], nodes) @ weights @ weights)
        return np.transpose(spectra)

    def covariances(self) -> Array:
        """(6,) over all wavenumbers."""
        k1 = np.geomspace(1e-4, 1e5, 73) / self.length
        return 2 * self.spectra(k1) @ k1 * np.log(k1[1] / k1[0])


@lru_cache(maxsize=32)
def whole_variance(parameters: MannParameters) -> float:
    """Of u, over all wavenumbers."""
    return float(parameters.covariances()[0])


def graded_nodes(finest: float, reach: float, count: int) -> tuple[Array, Array]:
    """Quadrature from −reach to reach that resolves a peak of width `finest` at zero."""
    edges = np.linspace(-1, 1, count + 1) * np.arcsinh(reach / finest)
    middles = (edges[1:] + edges[:-1]) / 2
    weights = finest * np.cosh(middles) * (edges[1] - edges[0])
    return finest * np.sinh(middles), weights


def mann_class(stability: str) -> MannParameters:
    """Guo's Table 5.1, with the stable class's shear slope from his Table 4.3."""
    return {
        "unstable": MannParameters(140, 2.6, 600),
        "neutral": MannParameters(49, 3.1, 400),
        "stable": MannParameters(30, 2.4, 200, shear_slope=-0.7),
    }[stability]


def mann_iec(hub_height: float) -> MannParameters:
    """IEC 61400-1 has no evolution, so that is the neutral class's."""
    return MannParameters(0.8 * scale_parameter(hub_height), 3.9, 400)
