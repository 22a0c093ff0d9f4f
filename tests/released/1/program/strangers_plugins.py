"""One plugin of each kind, written against the first release.

Some keep attributes under names that a later release might want for itself.
"""

import math

import numpy as np
from pydantic import PositiveFloat

from cosim import api


class Swell(api.WindModel):
    def __call__(self):
        table = np.zeros((400, 9))
        table[:, 0] = np.linspace(0, self.setup.duration + 30, 400)
        phase = self.random("phase").uniform(0, math.tau)
        table[:, 1] = self.settings.speed + 2 * np.sin(0.3 * table[:, 0] + phase)
        height, length = self.setup.hub_height, self.setup.rotor_diameter
        return api.UniformWind(speed=self.settings.speed, height=height, table=table, length=length)


class Flywheel(api.Engine):
    def prepare(self):
        self.time_step = self.control_step = 0.05

    def launch(self, wind, initial, control):
        self.wind, self.control, self.rows = wind, control, []
        self.sensors = api.Sensors(memoryview(np.zeros(200, np.float32)))
        self.speed, self.azimuth, self.demand = 1.2671, 0.0, ((0.25,) * 3, 43000.0)
        self._measure()

    def _measure(self):
        swap, (pitch, torque) = self.sensors.swap, self.demand
        swap[3], swap[32], swap[33] = pitch
        swap[19], swap[20] = 97 * self.speed, self.speed
        self.sensors.time = len(self.rows) * self.time_step
        self.rows.append([self.speed * 30 / math.pi, math.degrees(pitch[0]), torque / 1e3])
        self.demand = self.control(self.sensors)

    def advance(self, steps):
        for _ in range(steps):
            wind = self.wind.sample(self.sensors.time, [0, 0, 90])[0, 0, 0]
            self.speed += self.time_step * (0.025 * (wind - 18) - 1.2 * (self.demand[0][0] - 0.25))
            self.azimuth += self.time_step * self.speed
            self._measure()

    def state(self):
        top = np.array([0.1 * math.sin(2 * self.sensors.time), 0, 87.6])
        velocity = np.array([0.2 * math.cos(2 * self.sensors.time), 0, 0])
        pose = api.Pose(top, np.eye(3), velocity, np.zeros(3))
        return api.MachineState(pose, self.azimuth, self.speed, self.sensors.pitch)

    def outputs(self):
        series = api.Series(np.arange(len(self.rows)) * self.time_step, {}, {})
        units = {"RotSpeed": "rpm", "BldPitch1": "deg", "GenTq": "kN-m"}
        for (name, unit), values in zip(units.items(), np.transpose(self.rows), strict=True):
            series.add(name, unit, values)
        return series


class TwoBeams(api.LidarDevice):
    default_processor = "smoother"

    def __call__(self):
        directions = np.array([[-0.96, 0.28, 0], [-0.96, -0.28, 0]])
        ranges, probe = np.array([[60.0, 120.0]] * 2), np.zeros((2, 1))
        return api.Lidar(np.array([0, 0, 4.5]), directions, ranges, 0.2, probe, probe + 1, 0.1)


class Drizzle(api.LidarStage):
    class Settings(api.PluginSettings):
        share: PositiveFloat = 0.1

    def prepare(self):
        self.memory = []

    def __call__(self, shot):
        time, _beam, _machine, _pose, ranges, _speeds, _valid = shot
        self.memory.append(time)
        return shot.invalidate(self.setup.random.random(len(ranges)) < self.settings.share)

    def derived(self):
        return {"shots": len(self.memory)}


class OwnSpeed(api.LidarCorrection):
    corrects = "motion"

    def prepare(self):
        self.follower = api.MotionFollower(self.setup.motion_sensor)

    def __call__(self, measurement):
        time, beam, speeds, valid, motion = measurement
        own = self.follower(time, motion).velocity @ self.setup.lidar.directions[beam]
        return api.Measurement(time, beam, (speeds - own) * valid, valid, motion)


class Smoother(api.LidarProcessor):
    def prepare(self):
        self.kernel, self.shear, self.direction, self.output = 0.1, 0.0, 0.0, math.nan

    def update(self, measurement):
        if measurement.valid[0]:
            speed = measurement.speeds[0] / 0.96
            before = speed if math.isnan(self.output) else self.output
            self.output = before + self.kernel * (speed - before)

    def rews(self, time):
        return self.output


class Mean(api.Reconstruction):
    def __call__(self, block):
        _time, _beam, speeds, valid = block.shots
        return api.Tables({}, {"HWS": np.array([speeds[valid].mean() / 0.96])})


class Slope(api.Feedforward):
    def prepare(self):
        self.preview, self.versions = math.nan, 3

    def __call__(self, sensors, rews):
        before, self.preview = self.preview, rews
        return 0.0 if math.isnan(before) else 0.02 * (rews - before) / self.setup.control_step


class Integral(api.Feedback):
    def prepare(self):
        self.pitch, self.breaches, self.traits, self.beams = 0.25, 0, (), set()

    def __call__(self, sensors, preview):
        if preview.measurement:
            self.beams.add(preview.measurement.beam)
        error = sensors.rotor_speed - self.setup.turbine.rated_speed
        self.pitch += self.setup.control_step * (0.1 * error + preview.pitch_rate)
        return (self.pitch + 0.5 * error,) * 3, 43000.0

    def derived(self):
        return {"beams": len(self.beams)}


class Lag(api.Actuator):
    delay = 0.2

    def __call__(self, sensors, demand):
        share = self.setup.control_step / self.delay
        return tuple(a + share * (b - a) for a, b in zip(sensors.pitch, demand, strict=True))


for hook, offered in {
    "cosim_engines": {"flywheel": Flywheel},
    "cosim_wind_models": {"swell": Swell},
    "cosim_lidar_devices": {"two-beams": TwoBeams},
    "cosim_lidar_stages": {"drizzle": Drizzle},
    "cosim_lidar_corrections": {"own-speed": OwnSpeed},
    "cosim_lidar_processors": {"smoother": Smoother},
    "cosim_lidar_reconstructions": {"mean": Mean},
    "cosim_feedforward_controllers": {"slope": Slope},
    "cosim_feedback_controllers": {"integral": Integral},
    "cosim_actuators": {"lag": Lag},
}.items():
    globals()[hook] = api.hookimpl(lambda offered=offered: offered)
