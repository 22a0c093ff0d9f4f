"""Takes the lidar's own motion out of its line-of-sight speeds."""

from pydantic import Field

from cosim.api import LidarCorrection, Measurement, MotionSample, PluginSettings


class MotionCorrection(LidarCorrection):
    """Gives the speeds that the lidar would have measured at rest (Matavar 2024, eq. 5.5)."""

    corrects = "motion"

    class Settings(PluginSettings):
        velocity: bool = Field(True, description="subtract the lidar's velocity along the beam")
        direction: bool = Field(True, description="allow for the beam's tilt against the x axis")

    def prepare(self) -> None:
        self.directions = list(self.setup.lidar.directions)
        self.latest: MotionSample | None = None

    def __call__(self, measurement: Measurement) -> Measurement:
        if measurement.motion:
            self.latest = measurement.motion[-1]
        if self.latest is None:
            return measurement._replace(
                speeds=measurement.speeds * 0, valid=measurement.valid & False
            )
        pose, at_rest = self.latest.pose, self.directions[measurement.beam]
        beam, speeds = pose.rotation.dot(at_rest), measurement.speeds
        if self.settings.velocity:
            speeds = speeds - beam.dot(pose.velocity) * measurement.valid
        if self.settings.direction:
            speeds = speeds * (at_rest[0] / beam[0])
        return measurement._replace(speeds=speeds)
