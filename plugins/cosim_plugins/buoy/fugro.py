"""Fugro's correction of the turbulence intensity, as Peña (2024, App. A) reviews it."""

import math
from typing import Literal

import numpy as np
from pydantic import Field

from cosim.api import Array, Block
from cosim_plugins.buoy.alignment import AlignedSettings, Alignment
from cosim_plugins.buoy.mismatch import mismatch
from cosim_plugins.buoy.processor import BuoyProcessor, Estimate
from cosim_plugins.buoy.scans import Scans

HOUR = 3600.0


class Fugro(BuoyProcessor):
    """Subtracts what the motion would have made of a steady wind. The mean stays as measured."""

    corrects = "motion"
    reads_winds = True

    class Settings(AlignedSettings):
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
        aligned = Alignment(block, reported, self.cone, self.settings.offset_search, published)
        faults, estimates = mismatch(aligned), []
        # The variance that the motion adds is known even where each scan's error is not.
        synthetic = [
            each and (aligned.scatter(each) if faults else aligned.synthetic(each)[:, 0])
            for each in aligned.heights
        ]
        if published:
            self.reductions += [
                (block.start, made.std() / max(np.linalg.norm(height.mean), 1e-9), len(made))
                for height, made in zip(aligned.heights, synthetic, strict=True)
                if height and made is not None
            ]
        for scans, height, made in zip(reported, aligned.heights, synthetic, strict=True):
            wind = np.full(scans.wind.shape, np.nan)
            if height is None or made is None or "axes" in faults:
                estimates.append(Estimate(wind, flags=faults, more=aligned.columns))
                continue
            speed = scans.speed[height.rows]
            wind[height.rows] = self.northed(block, scans, aligned.offset)[height.rows]
            if not faults:
                corrected = np.maximum(speed - made + made.mean(), 0)
                wind[height.rows, :2] *= (corrected / np.maximum(speed, 1e-9))[:, None]
            sigma = self._sigma(block, speed, made, bool(faults))
            flags = (*faults, "negative") if sigma < 0 else faults
            sigma = sigma if published else max(sigma, 0.0)
            estimates.append(Estimate(wind, sigma, flags, aligned.columns))
        return estimates
