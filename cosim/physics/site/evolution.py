"""The evolution time γ, from the coherence between a lidar's gates (Guo 2023, §4.3).

The model's covariances are sampled as the lidar samples the wind, and then pass through the same
estimator as the measured ones. So range weighting, oblique beams, aliasing and the mix of wind
speeds are in both.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import fft
from scipy.interpolate import CubicSpline
from scipy.optimize import minimize_scalar, nnls

from cosim.core.arrays import Array
from cosim.physics.lidar import Lidar
from cosim.physics.site.beams import BeamPeriod, usable_gates
from cosim.physics.site.periods import PERIOD, Unusable, jackknife_error, jackknife_parts
from cosim.physics.theory.cross_spectra import View
from cosim.physics.theory.design import LAG_COUNT, LAG_STEP, DesignTurbulence
from cosim.physics.wind.mann_tensor import MannParameters

TIMES = np.geomspace(20, 5000, 6)
"""s, the values of γ at which the model is worked out, for the wind speed `_TABLE_SPEED`."""
NEAREST, FARTHEST = 30.0, 500.0
"""m between gates. Nearer ones overlap, and farther ones have little in common."""
FINEST = 0.02
"""rad/m up to which the fit goes. Beyond it noise, aliasing and a simulation's grid take over."""
_TABLE_SPEED = 16.0
_LAGS = LAG_STEP * (np.arange(LAG_COUNT) - LAG_COUNT // 2)


@dataclass(frozen=True, eq=False)
class EvolutionFit:
    time: float
    error: float
    """The standard error of its logarithm."""
    delay_ratio: float
    """The time that the air took between gates, over that which their distance implies."""
    wavenumbers: Array
    distances: Array
    measured: Array
    """(distances, wavenumbers) squared coherence without the noise, as a mean over the beams."""
    fitted: Array

    @property
    def at_a_bound(self) -> bool:
        return not 1.02 * TIMES[0] < self.time < 0.98 * TIMES[-1]


class _Beam:
    """The spectra of one beam's gates and their pairs, measured and modelled, for each period."""

    def __init__(
        self,
        owned: dict[int, BeamPeriod],
        lidar: Lidar,
        gates: list[int],
        model: MannParameters,
        wavenumbers: Array,
    ) -> None:
        self.numbers, periods = np.array([*owned]), [*owned.values()]
        beam, self.k, self.count = periods[0].beam, wavenumbers, len(gates)
        self.widths = np.minimum(3 * math.tau / wavenumbers, _LAGS[-1])
        """m to either side, of the window on the covariances."""
        view = View(
            1.0,
            lidar.gate_positions[beam, gates] - lidar.position,
            np.tile(lidar.directions[beam], (len(gates), 1)),
            lidar.probe_offsets[gates],
            lidar.probe_weights[gates],
        )
        ahead = view.distances[:-1]
        apart = ahead - ahead[:, None]
        near, far = np.nonzero((apart >= NEAREST) & (apart <= FARTHEST))
        if not len(near):
            raise Unusable(f"no two gates {NEAREST:g} to {FARTHEST:g} m apart are valid")
        self.a, self.b = (np.append(np.arange(len(gates)), x) for x in (near, far))
        self.apart = ahead[self.b] - ahead[self.a]
        designs = (DesignTurbulence(replace(model, evolution_time=x), 1.0) for x in TIMES)
        self.table = np.array([x.covariances(view, _TABLE_SPEED)[self.a, self.b] for x in designs])

        self.speeds = np.array([x.speed for x in periods])
        # Periods whose air moves nearly as far between samples share an estimator.
        strides = np.exp(np.round(np.log([x.speed * x.step for x in periods]), 2))
        self.measured = np.empty((len(periods), len(self.a), len(self.k)), complex)
        self.modelled = np.empty((len(periods), len(TIMES), *self.measured.shape[1:]), complex)
        for stride in np.unique(strides):
            chosen = np.flatnonzero(strides == stride)
            lags, kernel, self.modelled[chosen] = self._estimator(stride, periods[chosen[0]].speed)
            for index in chosen:
                covariances = self._covariances(periods[index].series[gates], lags)
                self.measured[index] = np.einsum("pkl,pl->pk", kernel, covariances)

    def _estimator(self, stride: float, speed: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Lags in samples, what turns covariances there into spectra, and the model's spectra."""
        widths = np.minimum(self.widths, PERIOD / 3 * speed)[:, None]
        lags = np.arange(-(widths.max() // stride), (widths.max() + self.apart.max()) // stride + 1)
        behind = stride * lags - self.apart[:, None]
        window = np.cos(np.pi / 2 * np.clip(behind[:, None] / widths, -1, 1)) ** 2
        kernel = stride * window * np.exp(1j * self.k[:, None] * behind[:, None])
        sampled = [
            [np.interp(at, _LAGS, pair) for at, pair in zip(behind, row, strict=True)]
            for row in self.table
        ]
        return lags.astype(int), kernel, np.einsum("pkl,gpl->gpk", kernel, sampled)

    def _covariances(self, series: Array, lags: np.ndarray) -> Array:
        """From the mean squared difference of valid samples, which gaps disturb the least."""
        length, known = 2 * series.shape[1], np.isfinite(series)
        scaled = np.where(known, series / np.nanstd(series), 0.0)
        ones, values, squares = (fft.rfft(x, length) for x in (known, scaled, scaled**2))

        def summed(first: np.ndarray, second: np.ndarray) -> Array:
            return fft.irfft(first[self.a] * second[self.b].conj(), length)[:, lags]

        differences = summed(squares, ones) + summed(ones, squares) - 2 * summed(values, values)
        variances = np.sum(scaled**2, axis=1) / known.sum(axis=1)
        both = (variances[self.a] + variances[self.b])[:, None]
        # Blades that pass in step with the shots can leave a lag with next to no pairs.
        means = [
            np.interp(lags, lags[enough], total[enough] / count[enough])
            for total, count in zip(differences, summed(ones, ones) + 1e-6, strict=True)
            for enough in [count > count.max() / 20]
        ]
        return (both - means) / 2

    def _coherence(self, spectra: np.ndarray) -> np.ndarray:
        autos, pairs = np.maximum(spectra[: self.count].real, 1e-12), slice(self.count, None)
        return spectra[pairs] / np.sqrt(autos[self.a[pairs]] * autos[self.b[pairs]])

    def measured_coherence(self, kept: np.ndarray) -> np.ndarray:
        """Once each gate's white noise, which its highest wavenumbers show, is taken out."""
        spectra, top = self.measured[kept].sum(axis=0), self.k >= self.k[-1] / 6
        shapes = self.modelled[kept, 0].sum(axis=0).real
        for auto, shape in zip(spectra[: self.count], shapes, strict=False):
            scale = shape / shape[0] + max(auto[-3:].real.mean() / auto[0].real, 0)
            terms = np.column_stack([shape, np.ones(len(shape))]) / scale[:, None]
            auto -= nnls(terms[top], (auto.real / scale)[top])[0][1]
        return self._coherence(spectra)

    def model_coherence(self, kept: np.ndarray, log_time: float) -> np.ndarray:
        """The coherence depends on γ·U, so each period reads the table at its own place."""
        nodes = np.log(TIMES)
        places = np.clip(log_time + np.log(self.speeds[kept] / _TABLE_SPEED), *nodes[[0, -1]])
        blend = CubicSpline(nodes, np.eye(len(nodes)))(places)
        return self._coherence(np.tensordot(blend, self.modelled[kept], 2))


def _log_time(beams: list[_Beam], chosen: np.ndarray, guess: float) -> float:
    """ln γ from the periods that the mask `chosen` keeps, each point weighed by its scatter."""
    parts = []
    for beam in beams:
        if (kept := chosen[beam.numbers]).any():
            expected = abs(beam.model_coherence(kept, guess)) ** 2
            samples = kept.sum() * PERIOD * beam.speeds.mean() / beam.widths
            variance = 2 * np.maximum(expected, 0.05) * (1 - expected) ** 2 / samples + 0.01**2
            measured = np.minimum(abs(beam.measured_coherence(kept)), 1.1) ** 2
            parts.append((beam, kept, measured, (beam.k <= FINEST) / variance))

    def cost(log_time: float) -> float:
        return sum(
            float(
                np.sum(weights * (measured - abs(beam.model_coherence(kept, log_time)) ** 2) ** 2)
            )
            for beam, kept, measured, weights in parts
        )

    return float(minimize_scalar(cost, bounds=np.log(TIMES[[0, -1]]), options={"xatol": 2e-3}).x)


def fit_evolution(
    periods: Sequence[Sequence[BeamPeriod]], lidar: Lidar, model: MannParameters
) -> EvolutionFit:
    """Holds the model's length, anisotropy and slope. Raises `Unusable`."""
    gates = usable_gates([x for beams in periods for x in beams])
    owned: dict[int, dict[int, BeamPeriod]] = defaultdict(dict)
    for number, each in ((n, x) for n, beams in enumerate(periods) for x in beams):
        if np.isfinite(each.series[gates]).any(axis=1).all():
            owned[each.beam][number] = each
    if len({number for own in owned.values() for number in own}) < 3:
        raise Unusable("under three periods have the same gates valid")
    stride = float(np.mean([beams[0].speed * beams[0].step for beams in periods]))
    k = np.geomspace(0.004, np.clip(math.pi / stride, 0.02, 0.5), 16)
    beams, every = (
        [_Beam(own, lidar, gates, model, k) for own in owned.values()],
        np.ones(len(periods), bool),
    )
    log_time = _log_time(beams, every, _log_time(beams, every, math.log(model.evolution_time)))
    parts = np.array([_log_time(beams, mask, log_time) for mask in jackknife_parts(len(periods))])
    error = float(jackknife_error(parts))

    whole = [(beam, np.ones(len(beam.numbers), bool)) for beam in beams]
    measured = np.array([beam.measured_coherence(kept) for beam, kept in whole])
    fitted = np.array([beam.model_coherence(kept, log_time) for beam, kept in whole])
    apart, shown = beams[0].apart[len(gates) :], k <= 4 * FINEST
    turn, trust = k * apart[:, None], np.minimum(abs(measured), 1) ** 4 * shown
    lateness = np.sum(trust * turn * np.angle(measured * fitted.conj())) / np.sum(trust * turn**2)
    distances, group = np.unique(apart.round(), return_inverse=True)
    means = [
        np.array([np.mean(abs(x[:, group == n]) ** 2, axis=(0, 1)) for n in range(len(distances))])
        for x in (measured[..., shown], fitted[..., shown])
    ]
    return EvolutionFit(math.exp(log_time), error, 1 + lateness, k[shown], distances, *means)
