"""A whole plugin: `pip install` this folder, and `fog` can stand in any lidar chain."""

from pydantic import Field, PositiveFloat

from cosim.api import LidarStage, PluginSettings, Shot, hookimpl


class Fog(LidarStage):
    """Loses every gate beyond the visibility."""

    class Settings(PluginSettings):
        visibility: PositiveFloat = Field(120.0, description="m")

    def __call__(self, shot: Shot) -> Shot:
        return shot.invalidate(shot.ranges > self.settings.visibility)


@hookimpl
def cosim_lidar_stages() -> dict[str, type[LidarStage]]:
    return {"fog": Fog}
