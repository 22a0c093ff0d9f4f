"""The lidar moves with the machine that carries it."""

from cosim.api import LidarStage, Shot


class Motion(LidarStage):
    """Gives the lidar the nacelle's position, attitude and velocity (Matavar 2024, 3.6-3.9)."""

    aims = True

    def __call__(self, shot: Shot) -> Shot:
        return shot._replace(pose=shot.machine.nacelle.at(self.setup.lidar.position))
