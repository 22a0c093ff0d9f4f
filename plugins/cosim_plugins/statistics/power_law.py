"""A power law fitted to every sample at its true height (Matavar 2024, §5.2.2 and A.11)."""

import math
from typing import Annotated

import numpy as np
from pydantic import Field

from cosim.api import Array, Block, Columns, InputError, PluginSettings, Tables
from cosim_plugins.corrections.motion import LEAST_SPREAD
from cosim_plugins.statistics.block_geometry import FEWEST_SCANS, Beams, NacelleReconstruction

SLOW_TERMS = 4
"""Cosines over the block, whose amplitudes show how uncertain its mean is."""
_NAMES = (
    *("HWS", "WD", "TI", "Shear"),
    *("HWS_confidence", "Shear_confidence", "HWS_confidence_independent", "HWS_prediction"),
)


def slow_covariance(time: Array, scores: Array) -> Array:
    """The covariance of the sum of `scores`, (samples, parameters), where they are correlated.

    This is the equal-weighted cosine estimate, to be used with Student's t at `SLOW_TERMS`.
    """
    phase = math.pi * (time - time.min()) / np.ptp(time)
    amplitudes = np.cos(np.outer(np.arange(1, SLOW_TERMS + 1), phase)) @ scores
    return 2 * amplitudes.T @ amplitudes / SLOW_TERMS


class _Fit:
    """speed/along = U·(z/z_ref)^α·(cos γ + slant·sin γ). `free` says which of U, α, γ to fit."""

    def __init__(self, speeds: Array, logs: Array, slants: Array, free: list[bool]) -> None:
        from scipy.optimize import least_squares

        self.logs, self.slants, self.free = logs, slants, free
        self.values = np.array([speeds.mean(), 0.0, 0.0])
        found = least_squares(
            lambda values: self._model(values)[0] - speeds,
            self.values[free],
            lambda values: self._model(values)[1],
            method="lm",
            xtol=1e-12,
        )
        fitted, self.slopes = self._model(found.x)
        self.residuals = speeds - fitted
        self.variance = float(self.residuals @ self.residuals) / (len(speeds) - sum(free))
        self.inverse = np.linalg.pinv(self.slopes.T @ self.slopes)

    def _model(self, values: Array) -> tuple[Array, Array]:
        self.values[self.free] = values
        speed, shear, angle = self.values
        profile, cosine, sine = np.exp(shear * self.logs), math.cos(angle), math.sin(angle)
        shape = profile * (cosine + self.slants * sine)
        turning = speed * profile * (self.slants * cosine - sine)
        slopes = np.column_stack([shape, speed * shape * self.logs, turning])
        return speed * shape, slopes[:, self.free]


class PowerLaw(NacelleReconstruction):
    """Ten-minute speed, direction and shear, fitted to all shots, each fully corrected for motion.

    `HWS_confidence` and `Shear_confidence` are 95 % half-widths that allow for the shots being
    correlated; `HWS_confidence_independent` does not. `HWS_prediction` holds 68 % of the shots.
    If the motion is fitted, `velocity_error` is the standard error of the sensor's velocity.
    """

    corrects = "motion"
    serves_fixed = True

    class Settings(PluginSettings):
        heights: tuple[Annotated[float, Field(ge=1, le=1000)], ...] | None = Field(
            None, min_length=1, description="m, a row each; by default the hub's, or the lidar's"
        )
        gate_numbers: tuple[int, ...] | None = Field(
            None, min_length=1, description="to use, from 1; by default all"
        )
        velocity: bool = Field(True, description="subtract the lidar's velocity along the beam")

    def prepare(self) -> None:
        super().prepare()
        numbers = np.arange(1, self.lidar.gates + 1)
        if not np.isin(self.settings.gate_numbers or 1, numbers).all():
            raise InputError(f"'gate_numbers' must be from 1 to {self.lidar.gates}.")
        self.chosen = np.isin(numbers, self.settings.gate_numbers or numbers)
        self.heights = np.array(self.settings.heights or [self.hub_height])

    def _statistics(self, beams: Beams, valid: np.ndarray) -> list[Array | float]:
        from scipy.special import stdtrit

        shot = np.nonzero(valid)[0]
        along, logs = beams.along[shot], np.log(beams.heights[valid])
        slants, centre = beams.across[shot] / along, logs.mean()
        # Motion alone spreads the beams too little, and too much in step with the wind.
        _, sideways, upward = self.lidar.directions[beams.shots.beam[shot]].T
        at_rest = self.lidar_height + self.lidar.ranges[beams.shots.beam][valid] * upward
        free = [True, np.log(np.maximum(at_rest, 1)).std() > LEAST_SPREAD, sideways.std() > 0.02]
        fit = _Fit(beams.shots.speeds[valid] / along, logs - centre, slants, free)
        speed, shear, angle = fit.values

        rises = np.log(self.heights) - centre
        # With no shear to go by, the speed holds only near the gates' own height.
        profile = np.exp(shear * rises) if free[1] else np.where(np.abs(rises) < 0.1, 1, np.nan)
        slopes = np.column_stack([profile, speed * profile * rises, 0 * rises])[:, free]
        slow = slow_covariance(beams.shots.time[shot], fit.slopes * fit.residuals[:, None])
        widened = stdtrit(SLOW_TERMS, 0.975) ** 2 * fit.inverse @ slow @ fit.inverse
        own = fit.variance * np.einsum("hi,ij,hj->h", slopes, fit.inverse, slopes)
        return [
            speed * profile,
            beams.direction(math.cos(angle), math.sin(angle)) if free[2] else math.nan,
            100 * math.sqrt(fit.variance) / np.abs(speed * profile),
            shear if free[1] else math.nan,
            np.sqrt(np.abs(np.einsum("hi,ij,hj->h", slopes, widened, slopes))),
            math.sqrt(abs(widened[1, 1])) if free[1] else math.nan,
            1.96 * np.sqrt(own),
            np.sqrt(fit.variance + own),
        ]

    def __call__(self, block: Block) -> Tables:
        beams, rows = self.as_moved(block, self.settings.velocity), np.ones(len(self.heights))
        valid = beams.shots.valid & self.chosen
        enough = valid.any(axis=1).sum() >= FEWEST_SCANS * self.lidar.beams
        values = self._statistics(beams, valid) if enough else [math.nan] * len(_NAMES)
        columns: Columns = {"gate": np.arange(len(rows)) + 1, "height": self.heights}
        columns |= {name: value * rows for name, value in zip(_NAMES, values, strict=True)}
        errors = block.motion.standard_errors(beams.shots.time[:: 1 + len(valid) // 50])[:, 1]
        if np.isfinite(errors).any():
            columns["velocity_error"] = math.sqrt(np.nanmean(errors**2)) * rows
        available = self.availability(block, valid)[self.chosen].mean()
        return Tables({}, columns | {"availability": available * rows})
