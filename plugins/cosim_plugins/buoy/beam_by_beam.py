"""Corrections for a lidar that gives the speed along each beam."""

import numpy as np
from pydantic import Field

from cosim.api import Array, Block, Pose
from cosim_plugins.buoy import fitting
from cosim_plugins.buoy.alignment import Alignment
from cosim_plugins.buoy.mismatch import AligningProcessor, inexact
from cosim_plugins.buoy.processor import Estimate
from cosim_plugins.buoy.scans import Scans, heading_of, usable

LEAST_SCATTER = 0.05
"""m/s of the beams' speeds about a fit."""


class LineOfSight(AligningProcessor):
    """Fits each scan with the beams' true directions, less the lidar's velocity along each."""

    def refine(self, gate: int, sweeps: fitting.Sweeps, pose: Pose, first: fitting.Fit) -> Array:
        return first.values

    def _fitted(self, block: Block, aligned: Alignment, scans: Scans) -> Estimate:
        sweeps, wind = self.sweeps[scans.gate], np.full(scans.wind.shape, np.nan)
        shape, time = sweeps.time.shape, sweeps.time.ravel()
        pose, known = block.motion.at(time + aligned.offset(time))
        enough, kept = usable(sweeps._replace(valid=sweeps.valid & known.reshape(shape)))
        if enough.any():
            pose = Pose(*(each.reshape(*shape, *each.shape[1:])[enough] for each in pose))
            level = scans.level[enough] * np.exp(1j * heading_of(pose.rotation[:, 0]))
            ahead = (complex(np.nansum(level)) or 1.0) if self.lidar.homodyne else None
            first = fitting.line_of_sight(kept, pose.rotation, pose.velocity, ahead)
            wind[enough] = self.refine(scans.gate, kept, pose, first)
            own, exact = (np.hypot(*each[:, :2].T) for each in (wind[enough], first.values))
            return Estimate(wind, flags=inexact(own.std(), exact))
        return Estimate(wind)

    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        found = self.align(block, reported)
        aligned, estimates = found.aligned, []
        for scans in aligned.reported:
            sound = len(scans.time) and not found.fault
            own = self._fitted(block, aligned, scans) if sound else Estimate(np.nan * scans.wind)
            flags = found.flags + own.flags
            estimates.append(Estimate(own.wind, None, flags, aligned.columns, found.sided))
        return estimates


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
