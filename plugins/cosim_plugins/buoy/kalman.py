"""Salcedo Bosch's (2023) two Kalman filters, which need only the reported wind and the motion."""

import math
from abc import abstractmethod

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.api import Array, Block
from cosim_plugins.buoy.alignment import Alignment, Height
from cosim_plugins.buoy.mismatch import AligningProcessor, inexact
from cosim_plugins.buoy.processor import Estimate
from cosim_plugins.buoy.scans import Scans, turned
from cosim_plugins.buoy.unscented import UNKNOWN_AZIMUTH, adaptive_filter, dual_filter

RUN_IN = 60.0
"""s of a block on which the basic filter first learns its noise."""
QUIETEST = np.array([1e-3, 1e-4, 1e-3]) ** 2
"""The least variances of a step of the wind, so that a steady one leaves a filter defined."""
NO_VERTICAL = 1e3
"""m/s of noise, by which a vertical speed that was not recorded counts for nothing."""
SCANS_A_WEIGHT = 20


def _polar(wind: Array) -> Array:
    level = wind[:, 0] + 1j * wind[:, 1]
    middle = np.angle(level.sum())
    return np.column_stack(
        [np.abs(level), middle + np.angle(level * np.exp(-1j * middle)), np.nan_to_num(wind[:, 2])]
    )


def has_diverged(estimate: Array, reported: Array, synthetic_error: Array) -> bool:
    """True where a speed lies further from the reported one than motion and smoothing explain."""
    allowed = 2 * np.mean(synthetic_error**2) + 0.5 * reported.var() + 0.05**2
    return not np.mean((estimate - reported) ** 2) <= allowed


class _Filter(AligningProcessor):
    reads_winds = True

    @abstractmethod
    def run(self, aligned: Alignment, height: Height, seen: Array, noise: Array) -> Array:
        """(scans, 3) speeds, angles and vertical speeds, from the winds in the lidar's axes."""

    def _filtered(self, aligned: Alignment, height: Height, scans: Scans) -> Array | None:
        heading = 0.0 if scans.relative else aligned.heading(aligned.starts(height))
        has_vertical = bool(np.isfinite(height.wind[:, 2]).all())
        speed, vertical = self.settings.speed_noise, self.settings.vertical_noise
        angle = self.settings.direction_noise_deg
        noise = (
            np.diag([speed, math.radians(angle), vertical if has_vertical else NO_VERTICAL]) ** 2
        )
        polar = self.run(aligned, height, turned(height.wind, -heading), noise)
        error = aligned.scatter(height) - np.linalg.norm(height.mean)
        if has_diverged(polar[:, 0], scans.speed[height.rows], error):
            return None
        level = polar[:, 0] * np.exp(1j * polar[:, 1])
        return np.column_stack(
            [level.real, level.imag, polar[:, 2] + (0 if has_vertical else np.nan)]
        )

    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        found = self.align(block, [scans._replace(azimuth=None) for scans in reported])
        aligned, self.jitter, estimates = found.aligned, found.jitter, []
        for scans, height in zip(aligned.reported, aligned.heights, strict=True):
            wind, flags = np.full(scans.wind.shape, np.nan), found.flags
            if height and not found.fault:
                if (filtered := self._filtered(aligned, height, scans)) is None:
                    flags += ("diverged",)
                else:
                    wind[height.rows] = filtered
                    flags += inexact(np.hypot(*filtered[:, :2].T).std(), aligned.corrected(height))
            estimates.append(Estimate(wind, None, flags, aligned.columns, found.sided))
        return estimates


class Ukf(_Filter):
    """The robust adaptive unscented Kalman filter, on a random walk. It smooths gusts too."""

    class Settings(AligningProcessor.Settings):
        speed_noise: PositiveFloat = Field(0.05, description="m/s in the reported HWS, at first")
        direction_noise_deg: PositiveFloat = Field(50.0, description="in its WD")
        vertical_noise: PositiveFloat = Field(0.025, description="m/s in its VWS")
        forgetting: float = Field(
            0.15, ge=0, lt=1, description="the share of the noise that an outlier replaces"
        )

    def run(self, aligned: Alignment, height: Height, seen: Array, noise: Array) -> Array:
        from scipy.ndimage import uniform_filter1d

        scans = np.nan_to_num(self.sea["wave_period"]) / np.median(np.diff(height.time))
        northed = _polar(turned(seen, aligned.heading(aligned.starts(height))))
        proxy = uniform_filter1d(northed, max(round(scans), 1), axis=0)
        steps = np.maximum(np.mean(np.diff(proxy, axis=0) ** 2, axis=0), QUIETEST)
        process, start = np.diag([*steps, UNKNOWN_AZIMUTH]), np.append(proxy[0], aligned.azimuth)
        terms, reports = aligned.terms(height), _polar(seen)
        # The first minute is run twice, rather than thrown away.
        for end in (np.searchsorted(height.time, height.time[0] + RUN_IN), len(reports)):
            winds = adaptive_filter(
                terms[:end], reports[:end], start.copy(), process, noise, self.settings.forgetting
            )
        return winds


def _autoregression(values: Array, order: int, floor: float) -> tuple[Array, float, Array]:
    """Yule and Walker's weights, the variance of a step, and the covariance of a history."""
    from scipy.linalg import toeplitz

    products = np.array([values[lag:] @ values[: len(values) - lag] for lag in range(order + 1)])
    products = products / len(values)
    products[0] += floor
    history = toeplitz(products[:-1])
    weights = np.linalg.solve(history, products[1:])
    return weights, products[0] - weights @ products[1:], history


class DualUkf(_Filter):
    """Two unscented Kalman filters: of the wind and the prism, and of the wind's autoregression."""

    class Settings(AligningProcessor.Settings):
        speed_noise: PositiveFloat = Field(0.03, description="m/s in the reported HWS")
        direction_noise_deg: PositiveFloat = Field(0.5, description="in its WD")
        vertical_noise: PositiveFloat = Field(0.025, description="m/s in its VWS")
        order: int = Field(10, ge=1, le=30, description="of the autoregressions")
        wander_deg: float = Field(
            0.5, ge=0, le=180, description="by which the prism may stray, r.m.s. in a second"
        )
        weight_drift: float = Field(
            3e-4, ge=0, le=1, description="of each weight of the autoregressions, r.m.s. a scan"
        )

    def _proxy(self, terms: Array, azimuths: Array, seen: Array) -> Array:
        """The wind that would give each report at the azimuth found for the whole block."""
        response = np.einsum("nh,nhij->nij", self.cone.harmonics(azimuths), terms)
        # Where no vertical speed was recorded, it is taken as zero.
        response[np.isnan(seen[:, 2]), 2] = (0, 0, 1, 0)
        free = np.nan_to_num(seen) - response[..., 3]
        return _polar(np.linalg.solve(response[..., :3], free[..., None])[..., 0])

    def run(self, aligned: Alignment, height: Height, seen: Array, noise: Array) -> Array:
        from scipy.linalg import block_diag

        settings, terms, azimuths = self.settings, aligned.terms(height), aligned.azimuths(height)
        proxy, intervals = self._proxy(terms, azimuths, seen), np.diff(height.time)
        order = max(min(settings.order, len(seen) // SCANS_A_WEIGHT), 1)
        mean = proxy.mean(axis=0)
        pace = max(float(np.quantile(intervals, 0.4)), self.cone.turn_time)
        weights, variances, histories = zip(
            *(
                _autoregression(x, order, y)
                for x, y in zip((proxy - mean).T, QUIETEST, strict=True)
            ),
            strict=True,
        )
        pairs = zip(variances, histories, strict=True)
        doubts = [variance / len(seen) * np.linalg.inv(history) for variance, history in pairs]
        return dual_filter(
            terms,
            _polar(seen),
            np.maximum(np.rint(np.append(pace, intervals) / pace), 1),
            np.column_stack([np.tile(mean, (len(seen), 1)), azimuths]),
            np.zeros(3 * order + 1),
            block_diag(*histories, math.radians(15 if aligned.clear else 45) ** 2),
            np.concatenate(weights),
            block_diag(*doubts),
            np.array([*variances, math.radians(settings.wander_deg) ** 2 * pace]),
            settings.weight_drift**2,
            (self.cone.rate * self.jitter) ** 2,
            noise,
        )
