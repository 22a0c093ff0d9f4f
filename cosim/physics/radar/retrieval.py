"""Fits rain and air motion to a Doppler spectrum (Salcedo Bosch 2023, eq. 4.14).

Each bin is weighed by its scatter, which has two parts. One is in proportion to the signal, and
falls as spectra are averaged. The other is the shot noise of few, large drops. Both are measured.
"""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.physics.radar.rain import LARGEST, SMALLEST, Gate, Rain

DEPTH = 1e-3
"""Echo below this share of the peak has little say in the fit."""
BOUNDS = {
    "log_moment": (-30.0, 40.0),
    "shape": (-1.0, 15.0),
    "slope": (0.5, 25.0),
    "air_motion": (-4.0, 4.0),
    "variance": (0.0, 1.5**2),
    "noise": (1e-3, 1e3),
    "fastest": (2.0, 20.0),
}
"""The parameters, in order. The noise is a multiple of its first guess, and `fastest` is the
Doppler velocity of the largest drops, where a distribution ends early."""
MISFIT = 0.02
"""The share by which the model may miss a spectrum, however smooth that is."""
FAR_OUT = 15.0
"""Standard deviations above the model at which one bin holds something else."""
_SEARCH = {"loss": "soft_l1", "f_scale": 5.0, "ftol": 1e-5, "max_nfev": 100}


@dataclass(frozen=True, eq=False)
class Retrieval:
    """What one spectrum shows. Where there is no echo, the numbers are NaN."""

    flag: str
    """Why the numbers cannot be trusted; empty if they can."""
    air_motion: float = math.nan
    """m/s, positive downward."""
    air_motion_error: float = math.nan
    """Its standard error from the spectrum's noise, m/s."""
    rain_rate: float = math.nan
    """mm/h in still air, of the fitted distribution."""
    reflectivity_dbz: float = math.nan
    intercept: float = math.nan
    """N0 of N(D) = N0·D^μ·exp(−Λ·D), for N in 1/m³ per mm and D in mm."""
    shape: float = math.nan
    slope: float = math.nan
    largest_drop: float = math.nan
    """mm at which that distribution ends."""
    broadening: float = math.nan
    """m/s, the standard deviation that turbulence and beam width add."""
    noise: float = math.nan
    """The spectrum's floor, 1/m per m/s."""
    residual: float = math.nan
    """The r.m.s. difference from the fit, over the fit's own r.m.s."""
    diameters: Array = field(default_factory=lambda: np.zeros(0), repr=False)
    """mm, from 0.3 on."""
    drops: Array = field(default_factory=lambda: np.zeros(0), repr=False)
    """N(D) at `diameters`, from the measured spectrum less its floor and the air motion."""
    fitted: Array = field(default_factory=lambda: np.zeros(0), repr=False)
    """The model's spectrum with the floor, at the velocities given."""

    @property
    def valid(self) -> bool:
        return not self.flag


class _Fit:
    def __init__(self, gate: Gate, spectrum: Array) -> None:
        from scipy.ndimage import median_filter

        self.gate, self.known = gate, np.isfinite(spectrum)
        measured = spectrum[self.known]
        smooth = median_filter(measured, 5, mode="nearest")
        self.peak, floor = float(smooth.max()), float(np.quantile(smooth, 0.1))
        # A spectrum without its floor, or with a very low one, is given one.
        self.lift = max(DEPTH * self.peak - floor, -3 * measured.min(), 0)
        self.measured, self.smooth, self.floor = (x + self.lift for x in (measured, smooth, floor))
        self.scatter, self.speckle = np.hypot(self.smooth, 0.2 * self.peak), 1.0

    def rain(self, values: Array) -> Rain:
        return Rain(*values[:3], *np.clip(self.gate.diameter(values[6:] - values[3]), 1, LARGEST))

    def echo(self, values: Array) -> Array:
        return self.gate.spectrum(self.rain(values), values[3], values[4])

    def residuals(self, values: Array) -> Array:
        return (
            self.measured - self.echo(values)[self.known] - values[5] * self.floor
        ) / self.scatter

    def _from(self, starts: list[Any]) -> Any:
        from scipy.optimize import least_squares

        low, high = np.array(list(BOUNDS.values())[: len(starts[0])]).T
        fits = (
            least_squares(self.residuals, start, bounds=(low, high), **_SEARCH)
            for start in np.clip(starts, low + 1e-6, high - 1e-6)
        )
        return min(fits, key=lambda found: found.cost)

    def _measure_scatter(self, found: Any) -> None:
        """From the residuals' steps between bins, in which a smooth misfit has little part."""
        from scipy.optimize import minimize

        gate, floor = self.gate, found.x[5] * self.floor
        echo = np.maximum(self.echo(found.x)[self.known], (self.smooth - floor) / 3)
        falling = gate.velocity[self.known] - found.x[3]
        diameter = np.clip(gate.diameter(falling), 0, LARGEST)
        one_drop = (falling < 11 * gate.thin_air) * self.peak * (diameter / 3) ** 6
        steps = (found.fun * self.scatter)[2:] - (found.fun * self.scatter)[:-2]

        def variance(logs: Array) -> Array:
            speckle, drop = np.exp(logs[0]), np.exp(logs[1]) * one_drop
            return (MISFIT**2 + speckle**2) * (echo + floor) ** 2 + drop * (echo + drop)

        def cost(logs: Array) -> float:  # Student's, so that a spike does not count as noise
            both = variance(logs)[2:] + variance(logs)[:-2]
            return float(np.sum(np.log(both) + 9 * np.log1p(steps**2 / (7 * both))))

        logs = minimize(cost, [-2.0, -6.0], method="Nelder-Mead", bounds=[(-8, 1), (-25, 3)]).x
        self.scatter, self.speckle = np.sqrt(variance(logs)), math.hypot(MISFIT, np.exp(logs[0]))

    def best(self) -> Any:
        gate, signal = self.gate, np.maximum(self.smooth - self.floor, 0)
        log_moment = math.log(signal.sum() * gate.step / gate.backscatter)
        plain = [[log_moment, 1, 3, w, 0.01, 1] for w in (-2, 0, 2)]
        # A lack of large drops imitates an updraught, so try distributions that end early too.
        fastest = gate.velocity[self.known][signal > 0.05 * signal.max()].max()
        ending = [[log_moment, 1, 3, fastest - fall, 0.01, 1, fastest] for fall in (8, 9)]
        for turn in range(4):
            whole, cut = self._from(plain), self._from(ending)
            chance = 16 * whole.cost / np.sum(signal > DEPTH * self.peak)
            ends = whole.cost - cut.cost > max(chance, 1e-3) and cut.fun.max() < FAR_OUT
            found = cut if ends else whole
            plain, ending = [whole.x], [cut.x]
            if turn < 3:
                self._measure_scatter(found)
        return found


def _misfits(fit: _Fit, residuals: Array, in_echo: np.ndarray) -> bool:
    """Whether the residuals hold more than noise: a smooth part, or one bin far out."""
    inside = residuals[in_echo]
    # A windowed spectrum's noise is alike in neighbouring bins, but hardly two apart.
    lags = range(2, min(max(round(0.35 / fit.gate.step), 3), len(inside) // 2) + 1)
    smooth = np.mean([np.mean(inside[lag:] * inside[:-lag]) for lag in lags])
    chance = 4 * np.mean(inside**2) / math.sqrt(len(inside) * len(lags))
    return bool(smooth > (MISFIT / fit.speckle) ** 2 + chance or residuals.max() > FAR_OUT)


def _flags(fit: _Fit, found: Any, in_echo: np.ndarray, error: float, residual: float) -> list[str]:
    gate, echo, values = fit.gate, fit.echo(found.x), dict(zip(BOUNDS, found.x, strict=False))
    bounded = [
        name.replace("_", " ")
        for name in ("shape", "slope", "air_motion")
        if min(abs(values[name] - bound) for bound in BOUNDS[name]) < 0.01
    ]
    reasons = {
        "the echo lies at negative velocities, but falling is positive": (
            gate.velocity[fit.known][np.argmax(fit.measured)] < 0
        ),
        "the signal is under 10 dB above the noise": echo.max() < 10 * values["noise"] * fit.floor,
        "the model does not fit the spectrum": _misfits(fit, found.fun, in_echo),
        "the residual is over 40 %, so average more spectra": residual > 0.4,
        f"the {' and '.join(bounded)} reached a bound": bounded,
        "the echo runs off the velocity axis": echo[[0, -1]].max() > 0.05 * echo.max(),
        "the air motion is uncertain by over 0.25 m/s": not error <= 0.25,
        "large drops do not scatter by Rayleigh's law below 3 cm": gate.wavelength < 0.03,
    }
    return [reason for reason, holds in reasons.items() if holds]


def retrieve(
    velocity: ArrayLike, spectrum: ArrayLike, *, height: float, wavelength: float
) -> Retrieval:
    """Vertical air motion, drop sizes and rain rate from the spectrum of one range gate.

    `velocity` holds evenly spaced bin centres in m/s, positive downward. `spectrum` is the
    calibrated spectral reflectivity in 1/m per m/s, with or without its noise floor; NaN leaves a
    bin out. `height` is in m above sea level, and `wavelength` in m. Check the result's `flag`.
    """
    velocity, spectrum = (
        np.asarray(velocity, float),
        np.ma.filled(np.ma.asarray(spectrum, float), np.nan),
    )
    if velocity.ndim != 1 or velocity.shape != spectrum.shape:
        raise InputError(
            f"velocity has the shape {velocity.shape}, and spectrum {spectrum.shape}. Give one "
            "spectrum, with a value for each velocity."
        )
    order = np.argsort(velocity)
    gate, spectrum = Gate(velocity[order], height, wavelength), spectrum[order]
    if np.isfinite(spectrum).sum() < 16:
        return Retrieval("fewer than 16 bins hold a number")
    if np.nanmin(spectrum) < -max(np.nanmax(spectrum), 0) * 10:
        raise InputError("spectrum: it is far below zero. If it is in dB, give 10**(spectrum/10).")
    fit = _Fit(gate, spectrum)
    if not fit.peak + fit.lift > 2 * fit.floor > 0:
        return Retrieval("there is no echo above the noise")

    found = fit.best()
    rain, (air_motion, variance, noise) = fit.rain(found.x), found.x[3:6]
    echo, floor = fit.echo(found.x), noise * fit.floor
    in_echo = np.maximum(echo[fit.known], fit.measured - floor) > floor
    if in_echo.sum() < 8:
        return Retrieval("the echo is too weak or too narrow to fit")
    error = math.sqrt(np.mean(found.fun[in_echo] ** 2) * np.sum(np.linalg.pinv(found.jac)[3] ** 2))
    residual = float(np.linalg.norm(found.fun * fit.scatter) / np.linalg.norm(echo + floor))
    diameters, drops = gate.drops(spectrum + fit.lift - floor, air_motion, 0.3)
    return Retrieval(
        flag="; ".join(_flags(fit, found, in_echo, error, residual)),
        air_motion=float(air_motion),
        air_motion_error=error,
        rain_rate=gate.rain_rate(rain),
        reflectivity_dbz=10 * math.log10(rain.reflectivity(np.array([SMALLEST, LARGEST]))[0]),
        intercept=rain.intercept,
        shape=float(rain.shape),
        slope=float(rain.slope),
        largest_drop=float(rain.largest),
        broadening=math.sqrt(variance),
        noise=max(float(floor - fit.lift), 0.0),
        residual=residual,
        diameters=diameters,
        drops=drops,
        fitted=(echo + floor - fit.lift)[np.argsort(order)],
    )
