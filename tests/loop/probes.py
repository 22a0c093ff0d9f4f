"""A plain file of plugins that watch the loop, or misbehave in it on demand."""

import math
from typing import ClassVar

import numpy as np

from cosim import api

AHEAD = 0, 2, 4, 200
SENSORS = "azimuth", "tower_acceleration", "generator_torque", "power"


class Watch(api.FeedbackWrapper):
    """Records all that a controller is told."""

    output_channels: ClassVar = dict.fromkeys(
        [
            "angle",
            *SENSORS[1:],
            "root1",
            "root2",
            "root3",
            "shear",
            "direction",
            *(f"in{x}" for x in AHEAD),
        ],
        "-",
    )

    def __call__(self, sensors, preview, inner):
        ahead = preview.rews_at(sensors.time + np.array(AHEAD))
        values = [*(getattr(sensors, name) for name in SENSORS), *sensors.root_moments]
        values += [preview.shear, preview.direction, *ahead]
        for name, value in zip(self.output_channels, values, strict=True):
            setattr(self.output, name, -99 if math.isnan(value) else value)
        return inner(sensors, preview)


class Alter(api.FeedbackWrapper):
    class Settings(api.PluginSettings):
        torque_factor: float = 1.0
        torque_offset: float = 0.0
        speed_factor: float = 1.0
        blind: bool = False

    def __call__(self, sensors, preview, inner):
        settings, swap = self.settings, np.array(sensors.swap)
        swap[19] *= settings.speed_factor
        if settings.blind:
            swap[[23, 26]] = np.nan
        shown = api.Sensors(swap.data)
        shown.time = sensors.time
        pitch, torque = inner(shown, preview)
        return pitch, settings.torque_factor * torque + settings.torque_offset


class Offsets(api.Feedforward):
    def __call__(self, sensors, rews):
        on = sensors.time > 2
        return api.FeedforwardDemand(pitch=on * np.radians([1, 0, -1]), torque=on * -2000.0)


class Latest(api.LidarProcessor):
    """Has only the two methods that every processor must have."""

    lead, latest = 1.0, math.nan

    def update(self, measurement):
        self.latest = 15 + measurement.time / 10

    def rews(self, time):
        return self.latest


class Foresight(Latest):
    def rews_at(self, time):
        return time if time > self.latest * 10 - 147 else math.nan

    def shear_and_direction(self, time):
        return 0.5, math.nan


class Faulty(api.PluginSettings):
    fault: str = ""


def spoilt(plugin, time, good, **faults):
    """What a plugin gives: `good`, until its fault strikes after a second."""
    if time < 1 or not plugin.settings.fault:
        return good
    if plugin.settings.fault == "raise":
        return {}["no such key"]
    return (faults | {"none": None})[plugin.settings.fault]


class Stage(api.LidarStage):
    Settings = Faulty

    def start(self, folder):
        self.folder = folder

    def __call__(self, shot):
        faults = {"shape": shot.speeds[:3], "nan": shot.speeds * np.nan}
        return spoilt(
            self, shot.time, shot, **{k: shot._replace(speeds=v) for k, v in faults.items()}
        )

    def close(self):
        (self.folder / "closed").touch()


class Correction(api.LidarCorrection):
    Settings = Faulty

    def __call__(self, given):
        faults = {"shape": given.speeds[:3], "nan": given.speeds * np.nan}
        return spoilt(
            self, given.time, given, **{k: given._replace(speeds=v) for k, v in faults.items()}
        )


class Processor(Latest):
    Settings = Faulty

    def rews(self, time):
        return spoilt(self, time, 18.0, shape=np.ones(2), nan=math.inf)


class Feedforward(api.Feedforward):
    Settings = Faulty

    def __call__(self, sensors, rews):
        return spoilt(
            self, sensors.time, 0.0, nan=math.nan, shape=api.FeedforwardDemand(pitch=(0, 0))
        )


class Feedback(api.Feedback):
    Settings = Faulty

    def __call__(self, sensors, preview):
        good, faults = ((0.25,) * 3, 43e3), {"shape": (0.25, 43e3), "nan": ((0.25,) * 3, math.nan)}
        return spoilt(self, sensors.time, good, runaway=((0.0,) * 3, 0.0), **faults)


class Wrapper(api.FeedbackWrapper):
    Settings = Faulty

    def __call__(self, sensors, preview, inner):
        pitch, torque = inner(sensors, preview)
        return spoilt(self, sensors.time, (pitch, torque), shape=pitch, nan=(pitch, math.inf))


class Actuator(api.Actuator):
    Settings, delay = Faulty, 0.0

    def __call__(self, sensors, demand):
        return spoilt(self, sensors.time, demand, shape=demand[0], nan=(math.nan,) * 3)


class Rig(api.Engine):
    """A rotor at a steady speed, whose drives or clock can be at fault."""

    Settings = Faulty
    time_step = control_step = 0.05

    def launch(self, wind, initial, control):
        self.control, self.rows, self.sensors = control, [], api.Sensors([0.0] * 70)
        self.sensors.swap[19:21] = 122.9, 1.267
        self.sensors.swap[3] = self.sensors.swap[32] = self.sensors.swap[33] = 0.25
        self.advance(1)

    def advance(self, steps):
        fault = self.settings.fault
        for _ in range(steps):
            self.sensors.time = len(self.rows) * self.time_step * (2 if fault == "clock" else 1)
            pitch, torque = self.control(self.sensors)
            pitch = (pitch[0],) * 3 if fault == "collective" else pitch
            self.rows.append([*np.degrees(pitch), 0 if fault == "trip" else torque / 1e3, 12.1])

    def state(self):
        pose = api.Pose(np.array([0, 0, 87.6]), np.eye(3), np.zeros(3), np.zeros(3))
        return api.MachineState(pose, 0.0, 1.267, self.sensors.pitch)

    def outputs(self):
        names = "BldPitch1", "BldPitch2", "BldPitch3", "GenTq", "RotSpeed"
        channels = dict(zip(names, np.transpose(self.rows), strict=True))
        return api.Series(
            np.arange(len(self.rows)) * self.time_step, channels, dict.fromkeys(names, "-")
        )


class Unbuildable(api.LidarStage):
    def prepare(self):
        self.memory = api.Memory(reach=1.0)

    @api.compiled_method
    def __call__(memory, shot):
        shot.speeds[0] = memory.misspelt


@api.hookimpl
def cosim_feedback_wrappers():
    return {"watch": Watch, "alter": Alter, "alter-again": Alter, "faulty": Wrapper}


@api.hookimpl
def cosim_feedforward_controllers():
    return {"offsets": Offsets, "faulty": Feedforward}


@api.hookimpl
def cosim_feedback_controllers():
    return {"faulty": Feedback}


@api.hookimpl
def cosim_actuators():
    return {"faulty": Actuator}


@api.hookimpl
def cosim_lidar_processors():
    return {"latest": Latest, "foresight": Foresight, "faulty": Processor}


@api.hookimpl
def cosim_lidar_stages():
    return {"faulty": Stage, "unbuildable": Unbuildable}


@api.hookimpl
def cosim_lidar_corrections():
    return {"faulty-correction": Correction}


@api.hookimpl
def cosim_engines():
    return {"rig": Rig}
