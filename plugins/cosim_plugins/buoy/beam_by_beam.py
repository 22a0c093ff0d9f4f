"""Corrections for a lidar that gives the speed along each beam."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from pydantic import Field

from cosim.api import Array, Block, Pose
from cosim_plugins.buoy import fitting
from cosim_plugins.buoy.mismatch import AligningProcessor, inexact
from cosim_plugins.buoy.processor import Estimate
from cosim_plugins.buoy.scans import Scans, heading_of, usable

LEAST_SCATTER = 0.05
"""m/s of the beams' speeds about a fit."""
SHORTEST_WAVE = 1.0
"""s. A smaller offset of the clocks cannot be a whole wave."""
SMOOTH = 0.1
"""The share of the reported roughness which, if no more is left, shows that the clocks agree."""


def _roughness(winds: Sequence[Estimate | Scans]) -> float:
    """The mean square of the speed's change from scan to scan."""
    changes = np.concatenate([np.diff(np.hypot(*each.wind[:, :2].T)) for each in winds])
    return float(np.nanmean(changes**2)) if np.isfinite(changes).any() else math.inf


class LineOfSight(AligningProcessor):
    """Fits each scan with the beams' true directions, less the lidar's velocity along each."""

    def refine(self, gate: int, sweeps: fitting.Sweeps, pose: Pose, first: fitting.Fit) -> Array:
        return first.values

    def _fitted(self, block: Block, scans: Scans, offset: Callable[[Array], Any]) -> Estimate:
        sweeps, wind = self.sweeps[scans.gate], np.full(scans.wind.shape, np.nan)
        shape, time = sweeps.time.shape, sweeps.time.ravel()
        if not len(time):
            return Estimate(wind)
        pose, known = block.motion.at(time + offset(time))
        enough, kept = usable(sweeps._replace(valid=sweeps.valid & known.reshape(shape)))
        if not enough.any():
            return Estimate(wind)
        pose = Pose(*(each.reshape(*shape, *each.shape[1:])[enough] for each in pose))
        level = scans.level[enough] * np.exp(1j * heading_of(pose.rotation[:, 0]))
        ahead = (complex(np.nansum(level)) or 1.0) if self.lidar.homodyne else None
        first = fitting.line_of_sight(kept, pose.rotation, pose.velocity, ahead)
        wind[enough] = self.refine(scans.gate, kept, pose, first)
        # A refinement may take more out than the plain fit does, but should put nothing in.
        own, plain = (np.hypot(*each[:, :2].T) for each in (wind[enough], first.values))
        return Estimate(wind, flags=inexact(max(own.std(), plain.std()), plain))

    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        found = self.align(block, reported)
        aligned, flags, more = found.aligned, found.flags, found.aligned.columns
        if found.fault and aligned.explained:
            return [Estimate(np.nan * x.wind, None, flags, more) for x in reported]

        def fitted(offset: Callable[[Array], Any]) -> list[Estimate]:
            return [self._fitted(block, scans, offset) for scans in aligned.reported]

        # The search takes the wind as uniform, which it is not to beams that tilt steeply. So it
        # may find nothing, or lock on to the next wave. The fits themselves then decide.
        estimates = fitted(aligned.offset if aligned.explained else np.zeros_like)
        if found.fault and _roughness(estimates) < SMOOTH * _roughness(reported):
            flags = ()
        elif abs(more["clock_offset"]) > SHORTEST_WAVE:
            stamped = fitted(np.zeros_like)
            if _roughness(stamped) < 1.1 * _roughness(estimates):
                estimates, more = stamped, dict.fromkeys(more, 0.0)
        return [Estimate(x.wind, None, flags + x.flags, more, found.sided) for x in estimates]


class Mbart(LineOfSight):
    """Bischoff's model-based fit: a level wind with linear shear, at each beam's true height."""

    class Settings(LineOfSight.Settings):
        typical_shear: float = Field(
            0.03, gt=0, le=10, description="1/s; the fitted shear is held to about this"
        )

    def refine(self, gate: int, sweeps: fitting.Sweeps, pose: Pose, first: fitting.Fit) -> Array:
        upward = (pose.rotation[..., 2, :] * sweeps.directions).sum(axis=2)
        rise = pose.position[..., 2] + self.lidar.ranges[0, gate] * upward - self.heights[gate]
        scatter = max(first.misfit.sum() / sweeps.valid.sum(), LEAST_SCATTER**2)
        stiffness = scatter / self.settings.typical_shear**2
        wind = fitting.mbart(sweeps, pose.rotation, pose.velocity, rise, first, stiffness)
        wind[:, 2] = np.nan  # the model has no vertical wind
        return wind
