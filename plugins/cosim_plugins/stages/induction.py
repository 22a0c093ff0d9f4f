"""The wind slows ahead of the rotor: a stage that adds this, and a correction that removes it."""

import math

import numpy as np

from cosim.api import Array, Lidar, LidarCorrection, LidarStage, Measurement, Shot, Turbine

FOLLOWING_TIME = 10.0
"""s over which the zone follows the wind."""


class InductionZone:
    """The self-similar zone of Troldborg and Meyer Forsting (2017), at the steady thrust.

    On the axis the loss is a·(1 − ξ/√(1 + ξ²)) of the wind, ξ being the distance in radii.
    """

    def __init__(self, turbine: Turbine, lidar: Lidar) -> None:
        x, y, z = np.moveaxis(lidar.gate_positions - turbine.apex, -1, 0) / turbine.rotor.radius
        half_width = np.sqrt(0.587 * (1.32 + x**2))
        self.shape = (1 + x / np.hypot(1, x)) / np.cosh(
            math.sqrt(2) * np.hypot(y, z) / half_width
        ) ** (8 / 9)
        self.along_beam = -lidar.directions[:, 0]
        self.free_wind = turbine.steady.wind_speed
        self.slowing = turbine.steady.axial_induction * self.free_wind
        self.rate = min(lidar.shot_interval / FOLLOWING_TIME, 1.0)
        self.wind, self.count = math.nan, 0

    def follow(self, beam: int, free_speeds: Array) -> None:
        if len(free_speeds):
            wind, self.count = float(free_speeds.mean() / self.along_beam[beam]), self.count + 1
            before = wind if self.count == 1 else self.wind
            self.wind = before + max(self.rate, 1 / self.count) * (wind - before)

    def loss(self, beam: int) -> Array:
        """m/s of each gate's line-of-sight speed."""
        slowing = np.interp(self.wind, self.free_wind, self.slowing) if self.count else 0.0
        return slowing * self.along_beam[beam] * self.shape[beam]


class Induction(LidarStage):
    """Slows the wind in each gate by the rotor's induction there."""

    def prepare(self) -> None:
        self.zone = InductionZone(self.setup.turbine, self.setup.lidar)

    def __call__(self, shot: Shot) -> Shot:
        self.zone.follow(shot.beam, shot.speeds)
        return shot._replace(speeds=shot.speeds - self.zone.loss(shot.beam))


class InductionCorrection(LidarCorrection):
    """Adds back what induction takes, from the turbine's thrust curve and the measured wind."""

    corrects = "induction"

    def prepare(self) -> None:
        self.zone = InductionZone(self.setup.turbine, self.setup.lidar)

    def __call__(self, measurement: Measurement) -> Measurement:
        speeds = measurement.speeds + self.zone.loss(measurement.beam) * measurement.valid
        self.zone.follow(measurement.beam, speeds[measurement.valid])
        return measurement._replace(speeds=speeds)
