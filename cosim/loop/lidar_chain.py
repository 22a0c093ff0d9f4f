"""Fires the lidar's shots, and passes each from the physics to the software."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from cosim.contract.lidar import LidarStage, MachineState, Measurement, Shot
from cosim.contract.reconstruction import Shots
from cosim.core.arrays import Array, bound, compiled
from cosim.core.files.series import Series
from cosim.loop.motion_sensor import SimulatedSensor
from cosim.loop.spec import RunSpec
from cosim.physics.lidar import Lidar, Schedule
from cosim.physics.motion.pose import MotionSample, Pose
from cosim.physics.wind.field import UniformWind, WindField
from cosim.physics.wind.sampling import line_of_sight


def _between(before: MachineState, state: MachineState, lag: float, step: float) -> MachineState:
    """The state `lag` seconds ago, for a time that fell within the last step."""
    if lag < 1e-9:
        return state
    share, pairs = lag / step, zip(before.nacelle, state.nacelle, strict=True)
    nacelle = Pose(*[now + share * (then - now) for then, now in pairs])
    return state._replace(nacelle=nacelle, azimuth=state.azimuth - lag * state.rotor_speed)


def _even_turns(lidar: Lidar, duration: float) -> Schedule:
    shots = np.arange(math.floor(duration / lidar.shot_interval) + 1)
    return Schedule(shots * lidar.shot_interval, shots % lidar.beams, np.full(len(shots), -1))


@compiled
def _measure_at_rest(
    source: Any, probes: Any, schedule: Any, origin: Array, directions: Array, ranges: Array
) -> Array:
    (frames, grid, tower, table), (planes, offsets, weights) = source, probes
    times, beams, gates = schedule
    speeds, still = np.zeros((len(times), ranges.shape[1])), np.zeros(3)
    for shot, (time, beam, gate) in enumerate(zip(times, beams, gates)):  # noqa: B905
        some = slice(0, ranges.shape[1]) if gate < 0 else slice(gate, gate + 1)
        line_of_sight(
            frames,
            grid,
            tower,
            table,
            planes[some],
            offsets[some],
            weights[some],
            time,
            origin,
            directions[beam],
            still,
            ranges[beam][some],
            speeds[shot][some],
        )
    return speeds


class Instrument:
    """The lidar and its motion sensor in the wind. The truth goes in; measurements come out."""

    def __init__(
        self, lidar: Lidar, stages: Sequence[LidarStage], spec: RunSpec, wind: WindField
    ) -> None:
        machine, turbine = spec.machine, spec.machine.turbine
        assert machine.lidar
        self.lidar, self.spec, self.random = lidar, spec, spec.random("lidar noise")
        self.aiming = [stage for stage in stages if stage.aims]
        self.spoiling = [stage for stage in stages if not stage.aims]
        self.at_rest = lidar.at_rest(turbine)
        self.sensor, self.to_sensor = None, np.zeros(3)
        if settings := machine.lidar.motion_sensor:
            self.sensor = SimulatedSensor(settings, spec.random("motion sensor"))
            self.to_sensor = -np.array(settings.lever_arm)

        self.source, distances = wind.upstream(float(turbine.apex[0]) if turbine else 0.0)
        self.rides_along = bool(turbine) and isinstance(wind, UniformWind)
        """A uniform wind meets the rotor wherever that has drifted to, so its preview does too."""
        self.probes = (
            np.abs(lidar.gate_distances(turbine)[:, None] - distances).argmin(axis=1),
            np.ascontiguousarray(lidar.probe_offsets, float),
            np.ascontiguousarray(lidar.probe_weights, float),
        )
        self.directions = np.array(lidar.directions, float, order="C")
        self.ranges = np.array(lidar.ranges, float, order="C")
        self.beams = list(zip(self.directions, self.ranges, strict=True))
        # By a shot's gate, so that −1 chooses the last, which stands for all.
        self.choices = [slice(gate, gate + 1) for gate in range(lidar.gates)] + [slice(None)]
        example = (0.0, *np.zeros((5, 3)))
        self.measures: list[Callable[..., int]] = [
            bound(line_of_sight, (*self.source, *(each[some] for each in self.probes)), example)
            for some in self.choices
        ]
        self.measured = np.vstack([np.eye(lidar.gates, dtype=bool), np.ones(lidar.gates, bool)])
        self.unsampled = np.zeros(lidar.gates)
        self.measured.flags.writeable = self.unsampled.flags.writeable = False

        end = machine.discard + machine.duration + 1
        self.schedule = (
            lidar.schedule(spec.random("lidar schedule"), end)
            if lidar.schedule
            else _even_turns(lidar, end)
        )
        times, beams, gates = (each.tolist() for each in self.schedule)
        self.coming: Iterator[tuple[float, int, int]] = zip(times, beams, gates, strict=True)
        self.speeds = np.zeros((len(times), lidar.gates))
        self.valid = np.zeros((len(times), lidar.gates), bool)
        self.shots = self.off_grid = 0
        self._load()

    def _load(self) -> None:
        self.shot_time, self.beam, self.gate = next(self.coming, (math.inf, 0, -1))

    @property
    def next_time(self) -> float:
        """When it next needs the machine's state."""
        return min(self.shot_time, self.sensor.next_time) if self.sensor else self.shot_time

    def catch_up(
        self, before: MachineState, state: MachineState, now: float, step: float
    ) -> Iterator[Measurement]:
        """Does all that was due within the last step, which led from `before` to `state`.

        Without a sensor, `before` is not read for a shot that falls on the step.
        """
        sensor = self.sensor
        while sensor and sensor.next_time <= now + 1e-9:
            if self.aiming:
                place = self.lidar.position + self.to_sensor
                change = state.nacelle.at(place).velocity - before.nacelle.at(place).velocity
                nacelle = _between(before, state, now - sensor.next_time, step).nacelle
                sensor.sample(nacelle.at(place), change / step)
            else:
                sensor.sample(self.at_rest.at(self.to_sensor), np.zeros(3))
        while self.shot_time <= now + 1e-9:
            yield self._fire(_between(before, state, now - self.shot_time, step))

    def _fire(self, state: MachineState) -> Measurement:
        time, beam, gate, lidar = self.shot_time, self.beam, self.gate, self.lidar
        direction, ranges = self.beams[beam]
        shot = Shot(time, beam, state, self.at_rest, ranges, self.unsampled, self.measured[gate])
        for stage in self.aiming:
            shot = stage(shot)
        pose, speeds, some = shot.pose, np.zeros(len(ranges)), self.choices[gate]
        origin = pose.position
        if self.rides_along:
            origin = np.array((self.at_rest.position[0], origin[1], origin[2]))
        self.off_grid += self.measures[gate](
            time,
            np.ascontiguousarray(origin, float),
            pose.rotation.dot(direction),
            np.ascontiguousarray(pose.velocity, float),
            np.ascontiguousarray(shot.ranges[some], float),
            speeds[some],
        )
        if lidar.noise:
            speeds += lidar.noise * self.random.standard_normal(len(speeds))
        shot = Shot(time, beam, state, pose, shot.ranges, speeds, shot.valid)
        for stage in self.spoiling:
            shot = stage(shot)

        valid = self.valid[self.shots] = shot.valid & np.isfinite(shot.speeds)
        given = np.abs(shot.speeds) if lidar.homodyne else shot.speeds
        speeds = self.speeds[self.shots] = np.where(valid, given, 0.0)
        self.shots += 1
        self._load()
        motion = self.sensor.arrived(time) if self.sensor else (MotionSample(time, pose),)
        return Measurement(time, beam, speeds, valid, motion)

    def twin(self) -> Shots:
        """What the same lidar, with the same noise, measures at rest and with no stages."""
        lidar, (times, beams, gates) = self.lidar, (each[: self.shots] for each in self.schedule)
        schedule = times.astype(float), beams.astype(np.int64), gates.astype(np.int64)
        place = self.at_rest.position, self.directions, self.ranges
        speeds = _measure_at_rest(tuple(self.source), self.probes, schedule, *place)
        if lidar.noise:
            speeds += lidar.noise * self.spec.random("lidar noise").standard_normal(speeds.shape)
        valid = self.measured[schedule[2]]
        speeds = valid * (np.abs(speeds) if lidar.homodyne else speeds)
        return Shots(schedule[0], schedule[1], speeds, valid)

    @property
    def off_grid_share(self) -> float:
        return self.off_grid / max(self.measured[self.schedule.gates[: self.shots]].sum(), 1)

    def add_channels(self, series: Series) -> None:
        """The latest shot at each time, before any correction."""
        times, beams, gates = self.schedule
        latest = np.maximum(np.searchsorted(times[: self.shots], series.time + 1e-7) - 1, 0)
        share = self.valid.sum(axis=1) / self.measured[gates].sum(axis=1)
        series.add("LidarBeam", "-", beams[latest] + 1.0)
        series.add("LidarValid", "-", share[latest])
        for gate in range(self.lidar.gates):
            series.add(f"LidarLOS{gate + 1}", "m/s", self.speeds[latest, gate])
            series.add(f"LidarOK{gate + 1}", "-", self.valid[latest, gate].astype(float))
