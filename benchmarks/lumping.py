"""The error of `waves.seas` in the tower's DEL, against every cell of a scatter diagram.

The twin gives the tower's spectrum in turbulence and its transfer function in waves, at 12 m/s.
Each sea's damage then follows from Dirlik's formula, so that no seed's scatter hides the error.
"""

import math

import measuring  # noqa: F401
import numpy as np
from scipy.signal import welch

from cosim.physics.sea.linear import default_peak_shape, jonswap
from cosim.physics.sea.lumping import Seas, lumped
from setups.runs import COARSE, STEADY, series

COUNTS = (1, 2, 3, 5, 8)


def diagram():
    """Log-normal about the normal sea of 12 m/s, in bins of 0.5 m and 1 s, to a part in 10,000."""
    height, period = (x.ravel() for x in np.meshgrid(np.arange(0.25, 9, 0.5), np.arange(2.5, 20)))
    spread = np.log(height / 1.73) / 0.35, np.log(period / 7.3 / (height / 1.84) ** 0.35) / 0.2
    share = np.exp(-0.5 * np.square(spread).sum(axis=0)) / height / period
    kept = share > 1e-4 * share.sum()
    return Seas(height[kept], period[kept], 0 * height[kept], share[kept])


def spectra(turbine):
    """Hz, the spectrum in turbulence, and the square of the transfer function."""

    def spectrum(values):
        return [x[1:200] for x in welch(values, 40, nperseg=8000)]

    keys = {"turbine": turbine, "duration": 1200, "discard": 100}
    hertz, of_wind = spectrum(series(wind=COARSE | {"speed": 12}, **keys)["TwrBsMyt"])
    waves = {"height": 3, "period": 12, "peak_shape": 1}
    run = series(wind=STEADY | {"speed": 12}, waves=waves, **keys)
    load, surface = (spectrum(run[name])[1] for name in ("TwrBsMyt", "Wave1Elev"))
    return hertz, of_wind, np.where(surface > 1e-4 * surface.max(), load / surface, 0)


def dirlik(hertz, power):
    """The damage in a second with an exponent of 4, but for a constant (Dirlik 1985)."""
    m0, m1, m2, m4 = (power @ hertz**n for n in (0, 1, 2, 4))
    mean, width = m1 / m0 * math.sqrt(m2 / m4), m2 / math.sqrt(m0 * m4)
    d1 = 2 * (mean - width**2) / (1 + width**2)
    r = (width - mean - d1**2) / (1 - width - d1 + d1**2)
    d2 = (1 - width - d1 + d1**2) / (1 - r)
    q = 1.25 * (width - (d3 := 1 - d1 - d2) - d2 * r) / d1
    return math.sqrt(m4 / m2) * m0**2 * (24 * d1 * q**4 + 8 * (d2 * r**4 + d3))


def load(seas, hertz, of_wind, transfer):
    total = 0.0
    for height, period, _, share in zip(*seas, strict=True):
        shape = jonswap(hertz * period, default_peak_shape(height, period))
        power = height**2 / 16 * shape / np.trapezoid(shape, hertz)
        total += share * dirlik(hertz, of_wind + transfer * power)
    return total**0.25


if __name__ == "__main__":
    cells = diagram()
    print(f"Error in % against {len(cells.share)} cells, with this many seas: {COUNTS}")
    for turbine in ("iea15mw", "iea15mw-semi"):
        hertz, of_wind, transfer = spectra(turbine)
        for name, wind in (("wind and waves", of_wind), ("waves alone", 0 * of_wind)):
            whole = load(cells, hertz, wind, transfer)
            loads = (load(lumped(cells, n, 4), hertz, wind, transfer) for n in COUNTS)
            print(f"{turbine}, {name}:", *(f"{100 * (x / whole - 1):+.1f}" for x in loads))
