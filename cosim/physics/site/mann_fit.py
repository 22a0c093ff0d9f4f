"""Mann's level, length and anisotropy from a sonic's spectra (Guo 2023, eq. 4.64, corrected)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from scipy.interpolate import RectBivariateSpline
from scipy.optimize import least_squares

from cosim.core.arrays import Array
from cosim.physics.site.periods import bin_means, jackknife_error, jackknife_parts
from cosim.physics.site.sonic import SonicPeriod
from cosim.physics.wind.mann_tensor import MannParameters

LENGTHS = 1.0, 1000.0
ANISOTROPIES = np.linspace(0, 6, 9)
MILDER_SLOPES = -0.85, -0.7, -0.55
_SIZES = np.geomspace(1e-4, 1e3, 36)
_ENTRIES = [0, 1, 2, 4]


@cache
def _table(shear_slope: float) -> list[Any]:
    """Splines in Γ and ln(k1·L) of uu, vv, ww and uw, each over isotropic turbulence's uu."""
    spectra = np.array(
        [
            MannParameters(1, each, math.inf, shear_slope=shear_slope).spectra(_SIZES, 80)[_ENTRIES]
            for each in ANISOTROPIES
        ]
    )
    ratios = spectra * (1 + _SIZES**2) ** (5 / 6)
    return [RectBivariateSpline(ANISOTROPIES, np.log(_SIZES), ratios[:, n]) for n in range(4)]


def premultiplied(wavenumbers: Array, length: float, anisotropy: float, slope: float) -> Array:
    """(4, wavenumbers) 2·k1·F of uu, vv, ww and uw, for αε^(2/3) = 1."""
    size = wavenumbers * length
    ratios = np.array([spline(anisotropy, np.log(size))[0] for spline in _table(slope)])
    return 2 * size * length ** (2 / 3) * ratios / (1 + size**2) ** (5 / 6)


@dataclass(frozen=True, eq=False)
class MannFit:
    alpha_epsilon: float
    length: float
    anisotropy: float
    shear_slope: float
    wavenumbers: Array
    counts: Array
    measured: Array
    """(4, wavenumbers) f·S of uu, vv, ww and uw."""

    @property
    def fitted(self) -> Array:
        shape = self.length, self.anisotropy, self.shear_slope
        return self.alpha_epsilon * premultiplied(self.wavenumbers, *shape)

    @property
    def misfit(self) -> float:
        """The r.m.s. residual over the r.m.s. spectrum, with the fit's own weights."""
        weights = _weights(self.counts)
        return float(
            np.linalg.norm(weights * (self.measured - self.fitted))
            / np.linalg.norm(weights * self.measured)
        )

    @property
    def chi_squared(self) -> float:
        """Of the residuals, each against its own scatter."""
        uu, vv, ww, uw = fitted = self.fitted
        scale = np.array([uu, vv, ww, np.sqrt((uu * ww + uw**2) / 2)])
        return float(np.sum(((self.measured - fitted) * _weights(self.counts, 0.1) / scale) ** 2))

    @property
    def at_a_bound(self) -> bool:
        inside = 1.01 * LENGTHS[0] < self.length < 0.99 * LENGTHS[1]
        return not inside or self.anisotropy > 0.99 * ANISOTROPIES[-1]


def _weights(counts: Array, model_error: float = 0.03) -> Array:
    """By each bin's scatter, and a share by which it may miss the model however full it is."""
    return 1 / np.sqrt(1 / counts + model_error**2)


def _fit(periods: Sequence[SonicPeriod], slope: float) -> MannFit:
    # Wind speed decides which bins a period reaches, so periods are first brought to one level.
    levels, sums = (
        np.array([x.covariance[2, 2] for x in periods]),
        np.array([x.sums for x in periods]),
    )
    sums[:, 2:] *= (levels.mean() / levels)[:, None, None]
    counts, wavenumbers, measured = bin_means(sums.sum(axis=0))
    weights = _weights(counts) / measured.max()
    target = (weights * measured).ravel()

    def level_and_residuals(values: Array) -> tuple[float, Array]:
        unit = (weights * premultiplied(wavenumbers, math.exp(values[0]), values[1], slope)).ravel()
        level = float(unit @ target / (unit @ unit))
        return level, target - level * unit

    starts = [np.array([math.log(length), 3.0]) for length in (3, 10, 30, 100, 300)]
    found = least_squares(
        lambda values: level_and_residuals(values)[1],
        min(starts, key=lambda values: float(np.sum(level_and_residuals(values)[1] ** 2))),
        bounds=np.transpose([np.log(LENGTHS), ANISOTROPIES[[0, -1]]]),
    ).x
    level = level_and_residuals(found)[0]
    return MannFit(level, math.exp(found[0]), float(found[1]), slope, wavenumbers, counts, measured)


def fit_mann(periods: Sequence[SonicPeriod], stable: bool) -> tuple[MannFit, Array]:
    """The fit, and the standard errors of its level, length and anisotropy.

    Stable air takes a milder shear slope where that fits better than chance would explain.
    """
    found = _fit(periods, -1.0)
    if stable:
        milder = min((_fit(periods, x) for x in MILDER_SLOPES), key=lambda fit: fit.chi_squared)
        found = milder if milder.chi_squared < found.chi_squared - 9 else found
    parts = (
        _fit([x for x, kept in zip(periods, mask, strict=True) if kept], found.shear_slope)
        for mask in jackknife_parts(len(periods))
    )
    return found, jackknife_error(
        np.array([(x.alpha_epsilon, x.length, x.anisotropy) for x in parts])
    )
