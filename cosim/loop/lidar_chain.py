"""Fires the lidar's shots, and passes each from the physics to the software."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from cosim.arrays import Array
from cosim.contract.lidar import (
    Lidar,
    LidarStage,
    MachineState,
    Measurement,
    MotionSample,
    Pose,
    Shot,
)
from cosim.files.series import Series
from cosim.turbine.definition import Turbine
from cosim.wind.field import WindField
from cosim.wind.sampling import line_of_sight


def gate_distances(lidar: Lidar, turbine: Turbine) -> Array:
    """m by which each gate lies ahead of the rotor, as a mean over the beams."""
    return turbine.apex[0] - lidar.gate_positions[:, :, 0].mean(axis=0)


def _earlier(state: MachineState, lag: float) -> MachineState:
    """The state a fraction of a step ago, for a shot that fell between two steps."""
    nacelle = state.nacelle
    x, y, z = -lag * nacelle.angular_velocity
    turn = np.array([[1, -z, y], [z, 1, -x], [-y, x, 1]])
    nacelle = nacelle._replace(
        position=nacelle.position - lag * nacelle.velocity, rotation=turn @ nacelle.rotation
    )
    return state._replace(nacelle=nacelle, azimuth=state.azimuth - lag * state.rotor_speed)


class Instrument:
    """The lidar in the wind. The truth goes in; only measurements come out."""

    def __init__(
        self,
        lidar: Lidar,
        stages: Sequence[LidarStage],
        turbine: Turbine,
        wind: WindField,
        duration: float,
        random: np.random.Generator,
    ) -> None:
        self.lidar, self.random = lidar, random
        self.aiming = [stage for stage in stages if stage.aims]
        self.spoiling = [stage for stage in stages if not stage.aims]
        source, distances = wind.upstream(float(turbine.apex[0]))
        planes = np.abs(gate_distances(lidar, turbine)[:, None] - distances).argmin(axis=1)
        offsets, weights = (
            np.ascontiguousarray(x, float) for x in (lidar.probe_offsets, lidar.probe_weights)
        )
        self.measure: Callable[..., int] = partial(line_of_sight, *source, planes, offsets, weights)
        self.beams = [
            (np.array(d, float), np.array(r, float))
            for d, r in zip(lidar.directions, lidar.ranges, strict=True)
        ]
        position = lidar.position + np.array([0, 0, turbine.tower.top])
        self.at_rest = Pose(position, np.eye(3), np.zeros(3), np.zeros(3))
        self.unsampled = np.zeros(lidar.gates), np.ones(lidar.gates, bool)
        for shared in self.unsampled:
            shared.flags.writeable = False

        count = math.floor(duration / lidar.shot_interval) + 2
        self.speeds, self.valid = (
            np.zeros((count, lidar.gates)),
            np.zeros((count, lidar.gates), bool),
        )
        self.shots = self.off_grid = 0

    @property
    def next_time(self) -> float:
        return self.shots * self.lidar.shot_interval

    def fire(self, state: MachineState, now: float) -> Measurement:
        time, beam = self.next_time, self.shots % len(self.beams)
        direction, ranges = self.beams[beam]
        if now - time > 1e-9:
            state = _earlier(state, now - time)
        shot = Shot(time, beam, state, self.at_rest, ranges, *self.unsampled)
        for stage in self.aiming:
            shot = stage(shot)
        pose, speeds = shot.pose, np.empty(len(ranges))
        self.off_grid += self.measure(
            time,
            pose.position,
            pose.rotation.dot(direction),
            pose.velocity,
            shot.ranges,
            speeds,
        )
        if self.lidar.noise:
            speeds += self.lidar.noise * self.random.standard_normal(len(speeds))
        shot = Shot(time, beam, state, pose, shot.ranges, speeds, shot.valid)
        for stage in self.spoiling:
            shot = stage(shot)

        valid = self.valid[self.shots] = shot.valid & np.isfinite(shot.speeds)
        speeds = self.speeds[self.shots] = np.where(valid, shot.speeds, 0.0)
        self.shots += 1
        return Measurement(time, beam, speeds, valid, (MotionSample(time, pose),))

    @property
    def off_grid_share(self) -> float:
        return self.off_grid / (self.shots * self.lidar.gates)

    def add_channels(self, series: Series) -> None:
        """The latest shot at each time, before any correction."""
        latest = np.minimum(
            (series.time / self.lidar.shot_interval + 1e-6).astype(int), self.shots - 1
        )
        series.add("LidarBeam", "-", latest % self.lidar.beams + 1.0)
        series.add("LidarValid", "-", self.valid.mean(axis=1)[latest])
        for gate in range(self.lidar.gates):
            series.add(f"LidarLOS{gate + 1}", "m/s", self.speeds[latest, gate])
            series.add(f"LidarOK{gate + 1}", "-", self.valid[latest, gate].astype(float))
