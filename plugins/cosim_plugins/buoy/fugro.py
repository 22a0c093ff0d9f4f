"""Fugro's correction of the turbulence intensity, as Peña (2024, App. A) reviews it."""

import math
from typing import Literal

import numpy as np
from pydantic import Field

from cosim.api import Array, Block
from cosim_plugins.buoy.mismatch import AligningProcessor, inexact
from cosim_plugins.buoy.processor import Estimate
from cosim_plugins.buoy.scans import Scans

HOUR = 3600.0


class Fugro(AligningProcessor):
    """Subtracts what the motion would have made of a steady wind. The mean stays as measured."""

    reads_winds = True

    class Settings(AligningProcessor.Settings):
        form: Literal["variance", "residual", "published"] = Field(
            "variance",
            description="what is subtracted: variances; each scan's error; or, as `published`, "
            "standard deviations, as a mean over the heights and the past hour",
        )

    def prepare(self) -> None:
        super().prepare()
        self.reductions: list[tuple[float, float, int]] = []
        """Each block's and height's time, its reduction of the TI, and its number of scans."""

    def _hourly_reduction(self, now: float) -> float:
        self.reductions = [each for each in self.reductions if each[0] > now - HOUR + 1]
        _, values, weights = np.transpose(self.reductions)
        return float(np.average(values, weights=weights))

    def _sigma(self, block: Block, speed: Array, made: Array, faulty: bool) -> float:
        """m/s. Where more is subtracted than there is, it is negative."""
        if self.settings.form == "published":
            return float(speed.std() - self._hourly_reduction(block.start) * speed.mean())
        if self.settings.form == "residual" and not faulty:
            return float(np.std(speed - made))
        left = speed.var() - made.var()
        return math.copysign(math.sqrt(abs(left)), left)

    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        published = self.settings.form == "published"
        found = self.align(block, [x._replace(azimuth=None) for x in reported], published)
        aligned, fault, estimates = found.aligned, found.fault, []
        # The variance that the motion adds is known even where each scan's error is not.
        synthetic = [
            each and (aligned.scatter(each) if fault else aligned.synthetic(each)[:, 0])
            for each in aligned.heights
        ]
        if published:
            self.reductions += [
                (block.start, made.std() / max(np.linalg.norm(height.mean), 1e-9), len(made))
                for height, made in zip(aligned.heights, synthetic, strict=True)
                if height and made is not None
            ]
        for scans, height, made in zip(aligned.reported, aligned.heights, synthetic, strict=True):
            wind = np.full(scans.wind.shape, np.nan)
            if height is None or made is None or fault == "axes":
                estimates.append(Estimate(wind, flags=found.flags, more=aligned.columns))
                continue
            speed = scans.speed[height.rows]
            wind[height.rows] = self.northed(block, scans, aligned.offset(scans.time))[height.rows]
            if not fault:
                corrected = np.maximum(aligned.corrected(height), 0)
                wind[height.rows, :2] *= (corrected / np.maximum(speed, 1e-9))[:, None]
            sigma = self._sigma(block, speed, made, bool(fault))
            flags = found.flags + ("negative",) * (sigma < 0)
            flags += () if fault else inexact(sigma, aligned.corrected(height))
            sigma = sigma if published else max(sigma, 0.0)
            estimates.append(Estimate(wind, sigma, flags, aligned.columns, found.sided))
        return estimates
