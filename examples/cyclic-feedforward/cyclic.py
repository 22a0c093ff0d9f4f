import numpy as np
from pydantic import Field

from cosim.api import Feedforward, FeedforwardDemand, PluginSettings, hookimpl


class Cyclic(Feedforward):
    """Pitches each blade by the change that the lidar's shear makes to its inflow angle."""

    class Settings(PluginSettings):
        span: float = Field(
            0.75, gt=0, le=1, description="share of the radius that stands for a blade"
        )

    def __call__(self, sensors, rews, preview):
        turbine, speed = self.setup.turbine, sensors.rotor_speed
        if np.isnan(rews + preview.shear) or rews < turbine.steady.rated_wind_speed:
            return FeedforwardDemand()
        radius = self.settings.span * turbine.rotor.radius
        # Where each blade will be once the actuator has followed.
        azimuths = sensors.azimuth + speed * self.setup.actuator_delay + np.radians([0, 120, 240])
        winds = rews * (1 + radius * np.cos(azimuths) / turbine.hub_height) ** preview.shear
        inflow = np.arctan2(winds, speed * radius)
        return FeedforwardDemand(pitch=tuple(inflow - inflow.mean()))


@hookimpl
def cosim_feedforward_controllers():
    return {"cyclic": Cyclic}
