"""One-minute peaks from known distributions, and how well their 50-year load is found."""

import numpy as np
from scipy import stats
from scipy.optimize import brentq

from cosim.results.analysis.extrapolation import PROBABILITY, Extrapolation
from cosim.results.analysis.tail import Sample

SPEEDS = np.arange(4.0, 25, 2)
SHARES = 2 * stats.rayleigh(scale=10 * np.sqrt(2 / np.pi)).pdf(SPEEDS)
# Roughly those of the NREL 5 MW's tower base moment in ten minutes, in MN·m.
MEANS = np.interp(SPEEDS, [4, 12, 16, 24], [37, 82, 80, 70])
SCATTERS = np.interp(SPEEDS, [4, 8, 12, 16, 24], [4, 3, 2.5, 3.5, 4])


class _GaussianPeak(stats.rv_continuous):
    """The largest value of a Gaussian process in 200 crossings of its mean, after Rice."""

    def _sf(self, x):
        return -np.expm1(-200 * np.exp(-(x**2) / 2))

    def _ppf(self, q):
        return np.sqrt(2 * np.log(np.maximum(-200 / np.log(q), 1)))

    def _stats(self):
        draws = self._ppf(np.linspace(0, 1, 100_001)[1:-1])
        return draws.mean(), draws.var(), None, None


PARENTS = {
    "Gaussian process": _GaussianPeak(a=0)(),
    "Bounded, shape −0.15": stats.genextreme(0.15),
    "Gumbel": stats.gumbel_r(),
    "Heavy, shape +0.1": stats.genextreme(-0.1),
}
"""Of the largest load in ten minutes."""


def recovery(parent, seeds, campaigns):
    """For each campaign, the estimate and the ends of its 90 % interval over the true value."""
    family = PARENTS[parent]
    scale = SCATTERS / family.std()
    location = MEANS - scale * family.mean()
    true = brentq(lambda x: SHARES @ family.sf((x - location) / scale) - PROBABILITY, 80, 1000)
    draws = family.ppf(np.random.default_rng(0).random((campaigns, 10, seeds, len(SPEEDS))) ** 10)
    fits = (
        Extrapolation(list(map(Sample, SPEEDS, SHARES, [600] * len(SPEEDS), peaks.T)))
        for peaks in location + scale * draws
    )
    return np.array([(fit.value, *fit.interval(0.9)) for fit in fits]) / true
