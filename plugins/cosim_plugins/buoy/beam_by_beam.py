"""Corrections for a lidar that gives the speed along each beam."""

import numpy as np
from pydantic import Field

from cosim.api import Array, Block, Pose
from cosim_plugins.buoy import fitting
from cosim_plugins.buoy.processor import BuoyProcessor, Estimate
from cosim_plugins.buoy.scans import Scans, usable

LEAST_SCATTER = 0.05
"""m/s of the beams' speeds about a fit."""


class LineOfSight(BuoyProcessor):
    """Fits each scan with the beams' true directions, less the lidar's velocity along each."""

    corrects = "motion"

    def refine(self, gate: int, sweeps: fitting.Sweeps, pose: Pose, first: fitting.Fit) -> Array:
        return first.values

    def estimate(self, block: Block, reported: list[Scans]) -> list[Estimate]:
        estimates = []
        for gate, sweeps in enumerate(self.sweeps):
            wind, shape = np.full((len(sweeps.time), 3), np.nan), sweeps.time.shape
            if len(wind):
                pose, known = block.motion.at(sweeps.time.ravel())
                enough, kept = usable(sweeps._replace(valid=sweeps.valid & known.reshape(shape)))
                pose = Pose(*(each.reshape(*shape, *each.shape[1:])[enough] for each in pose))
                if enough.any():
                    first = fitting.line_of_sight(kept, pose.rotation, pose.velocity, self.vane)
                    wind[enough] = self.refine(gate, kept, pose, first)
            estimates.append(Estimate(wind))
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
