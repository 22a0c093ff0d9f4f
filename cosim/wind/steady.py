"""Wind that never changes."""

import numpy as np

from cosim.arrays import Array
from cosim.contract.wind import WindModel
from cosim.wind import sampling
from cosim.wind.field import UniformWind


class Steady(WindModel):
    """Constant wind with a power-law profile."""

    @property
    def is_random(self) -> bool:
        return False

    def field_at(self, times: Array) -> UniformWind:
        table = np.zeros((len(times), sampling.COLUMNS))
        table[:, sampling.TIME] = times
        table[:, sampling.SPEED] = self.settings.speed
        table[:, sampling.EXPONENT] = self.settings.shear
        return UniformWind(
            speed=self.settings.speed,
            height=self.setup.hub_height,
            table=table,
            length=self.setup.rotor_diameter,
        )

    def __call__(self) -> UniformWind:
        return self.field_at(np.array([0.0, self.setup.duration]))
