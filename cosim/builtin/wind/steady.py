"""Wind that never changes."""

import numpy as np

from cosim.api import WindModel
from cosim.core.arrays import Array
from cosim.physics.wind import sampling
from cosim.physics.wind.field import GridWind, UniformWind, WindField

ROW_SPACING = 0.5
"""m"""


class Steady(WindModel):
    """Constant wind with a power-law or logarithmic profile."""

    is_turbulent = False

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

    def _on_a_grid(self) -> GridWind:
        """OpenFAST's uniform wind knows only the power law."""
        speed, setup = self.settings.speed, self.setup
        heights = np.arange(0.01, setup.hub_height + 2 * setup.reach[1], ROW_SPACING)
        values = np.zeros((4, 3, len(heights), 3), np.float32)
        values[..., 0] = speed * self.settings.profile(heights, setup.hub_height)
        return GridWind(
            speed=speed,
            height=setup.hub_height,
            values=values,
            time_step=1.0,
            y_step=2 * max(setup.reach),
            z_step=ROW_SPACING,
            z_first=heights[0],
        )

    def __call__(self) -> WindField:
        if self.settings.roughness:
            return self._on_a_grid()
        return self.field_at(np.array([0.0, self.setup.duration]))
