"""A turbine with what follows from its numbers, each worked out once."""

from functools import cached_property

from cosim.core.arrays import Array
from cosim.physics.turbine.definition import TurbineNumbers
from cosim.physics.turbine.induction import induction_table
from cosim.physics.turbine.steady import SteadyCurves, steady_curves


class Turbine(TurbineNumbers):
    @cached_property
    def induction(self) -> Array:
        return induction_table(self)

    @cached_property
    def steady(self) -> SteadyCurves:
        return steady_curves(self, self.induction)
