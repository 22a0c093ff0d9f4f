"""One period of a sonic anemometer: its stability, and its spectra (Guo 2023, eqs. 4.60-4.61)."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import median_filter

from cosim.core.arrays import Array
from cosim.physics.site.periods import (
    PERIOD,
    Unusable,
    bin_sums,
    detrended,
    on_grid,
    robust_deviation,
    usual_step,
)

MOST_MISSING = 0.1
STEEPEST = math.radians(15)
SLOWEST_STEP = 1.1
"""s"""
FASTEST = 80.0
"""m/s; anything faster is an error code."""


@dataclass(frozen=True, eq=False)
class SonicPeriod:
    start: float
    speed: float
    heading: float
    """Toward which the wind blows, from the sonic's u toward its v."""
    tilt: float
    covariance: Array
    """(4, 4) of u, v, w and temperature, in the mean wind's axes."""
    temperature: float
    """K"""
    spikes: int
    sums: Array
    """`bin_sums` of f·S for uu, vv, ww and uw."""

    @property
    def friction_velocity(self) -> float:
        return math.sqrt(math.hypot(*self.covariance[:2, 2]))

    @property
    def inverse_obukhov_length(self) -> float:
        buoyancy = 0.4 * 9.81 * float(self.covariance[2, 3]) / self.temperature
        return -buoyancy / max(self.friction_velocity, 1e-6) ** 3


def _filled(series: Array) -> Array:
    along, known = np.arange(len(series)), np.isfinite(series)
    return np.interp(along, along[known], series[known])


def _spikes(series: Array) -> np.ndarray:
    """Samples far from their neighbours, or far from the whole period.

    Guo drops all beyond three standard deviations. That misses small spikes beside large ones, and
    takes the strongest gusts, which carry much of the fluxes.
    """
    known, whole = np.isfinite(series), _filled(series)
    sudden = np.abs(whole - median_filter(whole, 7, mode="mirror"))
    jumps = robust_deviation(np.diff(series[known]))
    far = np.abs(whole - np.median(series[known])) > 8 * robust_deviation(series[known])
    return known & ((sudden > 6 * jumps) | far)


def _stuck(velocity: Array, step: float) -> np.ndarray:
    """Samples at which a component has stood still for 10 s, or all three for 1 s."""
    same, stuck = np.diff(velocity) == 0, np.zeros(velocity.shape[1], bool)
    for still, seconds in (*((each, 10) for each in same), (same.all(axis=0), 1)):
        run = np.cumsum(np.append(True, ~still))
        stuck |= np.bincount(run)[run] > max(seconds / step, 3)
    return stuck


def _kelvin(temperature: float) -> float:
    if -70 < temperature < 60:
        return temperature + 273.15
    if 200 < temperature < 333:
        return temperature
    raise Unusable("with a temperature that is neither °C nor K")


def _kept_share(frequency: Array, missing: np.ndarray, step: float) -> Array:
    """Of the variance at each frequency, once straight lines have bridged the gaps."""
    ends = np.flatnonzero(np.diff(missing, prepend=False, append=False))
    lengths, counts = np.unique(np.diff(ends)[::2], return_counts=True)
    lost = 1 - np.sinc(frequency[:, None] * (lengths + 1) * step) ** 2
    return 1 - lost @ (lengths * counts) / len(missing)


def _spectra(velocity: Array, missing: np.ndarray, step: float) -> tuple[Array, Array]:
    """Frequencies, and f·S for uu, vv, ww and uw, up to where aliasing starts to matter."""
    count = velocity.shape[1]
    from_an_end = np.minimum(np.arange(count), np.arange(count, 0, -1)) / count
    taper, band = (
        np.sin(np.pi / 2 * np.minimum(from_an_end / 0.15, 1)) ** 2,
        slice(2, count // 8 + 1),
    )
    frequency = np.fft.rfftfreq(count, step)[band]
    u, v, w = np.fft.rfft(velocity * taper)[:, band]
    # Removing the mean and the trend takes a known part of the lowest frequencies.
    removed = np.linalg.qr(np.vander(np.linspace(-1, 1, count), 2))[0].T
    power = taper @ taper - np.sum(np.abs(np.fft.rfft(removed * taper)[:, band]) ** 2, axis=0)
    products = np.real([u * u.conj(), v * v.conj(), w * w.conj(), u * w.conj()])
    return frequency, 2 * step * frequency * products / (
        power * _kept_share(frequency, missing, step)
    )


def sonic_period(time: Array, rows: Array) -> SonicPeriod:
    """From rows of u, v, w and temperature. Raises `Unusable`."""
    if len(time) < 3 or time[-1] - time[0] < (1 - MOST_MISSING) * PERIOD:
        raise Unusable("cut short")
    if (step := usual_step(time)) > SLOWEST_STEP:
        raise Unusable("sampled at under 1 Hz")
    series = on_grid(time, rows, step)
    series[:3, (np.abs(series[:3]) > FASTEST).any(axis=0)] = np.nan
    series[:, _stuck(series[:3], step) | ~np.isfinite(series).all(axis=0)] = np.nan
    spikes = np.zeros(series.shape[1], bool)
    if np.isnan(series[0]).mean() <= MOST_MISSING:
        spikes = np.any([_spikes(each) for each in series], axis=0)
    series[:, spikes] = np.nan
    missing = np.isnan(series[0])
    if missing.mean() > MOST_MISSING:
        raise Unusable("with over a tenth missing, stuck or spikes")

    u, v, w, temperature = series[:, ~missing].mean(axis=1)
    speed, heading, tilt = math.hypot(u, v, w), math.atan2(v, u), math.atan2(w, math.hypot(u, v))
    along, across = (
        np.array([u, v, w]) / max(speed, 1e-9),
        [-math.sin(heading), math.cos(heading), 0],
    )
    series[:3] = np.array([along, across, np.cross(along, across)]) @ series[:3]
    fluctuations = np.array([detrended(each) for each in series])
    trend = (series - fluctuations)[:2, ~missing]
    if np.hypot(*(trend[:, -1] - trend[:, 0])) > 0.7 * speed:
        raise Unusable("with a calm or unsteady wind")
    if abs(tilt) > STEEPEST:
        raise Unusable("with the mean wind over 15° out of the plane of u and v")

    bridged = np.array([_filled(each) for each in fluctuations[:3]])
    frequency, spectra = _spectra(bridged, missing, step)
    return SonicPeriod(
        start=float(time[0]),
        speed=speed,
        heading=heading,
        tilt=tilt,
        covariance=np.cov(fluctuations[:, ~missing]),
        temperature=_kelvin(temperature),
        spikes=int(spikes.sum()),
        sums=bin_sums(math.tau * frequency / speed, spectra),
    )
