"""A turbine with what follows from its numbers, each worked out once."""

import math
from functools import cached_property
from typing import Any

from cosim.core.arrays import Array
from cosim.physics.turbine.definition import TurbineNumbers
from cosim.physics.turbine.induction import induction_table
from cosim.physics.turbine.rotor_map import RotorMap, rotor_map
from cosim.physics.turbine.steady import SteadyCurves, steady_curves
from cosim.physics.turbine.tower_mode import TowerMode, slowest_sway, tower_mode


class Turbine(TurbineNumbers):
    """The numbers of a turbine's file, and what follows from them, such as its steady curves."""

    @cached_property
    def induction(self) -> Array:
        return induction_table(self)

    @cached_property
    def steady(self) -> SteadyCurves:
        return steady_curves(self, self.induction)

    @cached_property
    def rotor_map(self) -> RotorMap:
        return rotor_map(self, self.induction)

    @cached_property
    def tower_mode(self) -> TowerMode:
        return tower_mode(self)

    @cached_property
    def slowest_sway(self) -> TowerMode:
        return slowest_sway(self)

    @property
    def rated_torque(self) -> float:
        """N·m on the rotor."""
        return 1e3 * self.rating.power_kw / self.efficiency / self.rated_speed

    @property
    def torque_factor(self) -> float:
        """The generator's torque that holds one N·m on the rotor."""
        return self.drivetrain.gearbox_efficiency / self.drivetrain.gear_ratio

    @property
    def rated_records(self) -> dict[int, float]:
        """The swap array's constants that follow from the rating, by their records."""
        rating, ratio = self.rating, self.drivetrain.gear_ratio
        speed, fine = self.rated_speed * ratio, math.radians(rating.fine_pitch_deg)
        power, pitch_rate = 1e3 * rating.power_kw, math.radians(rating.pitch_rate_limit_deg_s)
        return {
            5: fine,
            6: fine,
            7: math.pi / 2,
            8: -pitch_rate,
            9: pitch_rate,
            13: power,
            16: self.steady.torque_constant / ratio**3,
            17: rating.min_rotor_speed_rpm * math.pi / 30 * ratio,
            18: speed,
            19: speed,
            22: power / self.drivetrain.generator_efficiency / speed,
        }

    def changed(self, **fields: Any) -> "Turbine":
        """Made anew, as a copy would keep the old steady curves."""
        own: dict[str, Any] = {key: getattr(self, key) for key in Turbine.model_fields}
        return Turbine.model_construct(**own | fields)
