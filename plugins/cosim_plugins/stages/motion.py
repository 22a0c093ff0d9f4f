"""The lidar moves with the machine that carries it."""

from typing import Any

from cosim.api import LidarStage, Shot


class Motion(LidarStage):
    """Gives the lidar the nacelle's position, attitude and velocity (Matavar 2024, 3.6-3.9)."""

    aims = True

    @classmethod
    def traits(cls, settings: Any) -> dict[str, Any]:
        return {"lidar_moves": True}

    def __call__(self, shot: Shot) -> Shot:
        return shot._replace(pose=shot.machine.nacelle.at(self.setup.lidar.position))
