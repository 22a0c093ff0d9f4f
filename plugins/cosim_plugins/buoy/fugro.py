"""Fugro's correction of the turbulence intensity, as Peña (2024, App. A) reviews it."""

import math
from typing import Literal

import numpy as np
from pydantic import Field

from cosim.api import Block
from cosim_plugins.buoy.alignment import AlignedSettings, Alignment
from cosim_plugins.buoy.processor import BuoyProcessor, Estimate
from cosim_plugins.buoy.scans import Scans

HOUR = 3600.0


class Fugro(BuoyProcessor):
    """Subtracts what the motion would have made of a steady wind. The mean stays as measured."""

    corrects = "motion"
    reads_winds = True

    class Settings(AlignedSettings):
        form: Literal["variance", "published"] = Field(
            "variance",
            description="`published` subtracts standard deviations, as a mean over the heights "
            "and the past hour, and leaves out surge and sway",
        )

    def prepare(self) -> None:
        super().prepare()
        self.reductions: list[tuple[float, float, int]] = []
        """Each block's and height's time, its reduction of the TI, and its number of scans."""

    def _hourly_reduction(self, now: float) -> float:
        self.reductions = [each for each in self.reductions if each[0] > now - HOUR + 1]
        _, values, weights = np.transpose(self.reductions)
        return float(np.average(values, weights=weights))

    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        published = self.settings.form == "published"
        aligned = Alignment(block, reported, self.cone, self.settings.offset_search, published)
        synthetic = [each and aligned.synthetic_speed(each)[:, 0] for each in aligned.heights]
        if published:
            self.reductions += [
                (block.start, made.std() / max(np.linalg.norm(height.mean), 1e-9), len(made))
                for height, made in zip(aligned.heights, synthetic, strict=True)
                if height and made is not None
            ]
        estimates = []
        for scans, height, made in zip(reported, aligned.heights, synthetic, strict=True):
            wind = np.full(scans.wind.shape, np.nan)
            if height is None or made is None:
                estimates.append(Estimate(wind, more=aligned.columns))
                continue
            speed = scans.speed[height.rows]
            wind[height.rows] = self.northed(block, scans, aligned.offset)[height.rows]
            if aligned.explained:
                corrected = np.maximum(speed - made + made.mean(), 0)
                wind[height.rows, :2] *= (corrected / np.maximum(speed, 1e-9))[:, None]
            if published:
                sigma = left = speed.std() - self._hourly_reduction(block.start) * speed.mean()
            else:
                left = speed.var() - made.var()
                sigma = math.sqrt(max(left, 0))
            flags = ("negative",) * bool(left < 0) + ("unsynchronised",) * (not aligned.explained)
            estimates.append(Estimate(wind, sigma, flags, aligned.columns))
        return estimates
