"""How a controller proposes its own settings to `cosim assess`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from cosim.core.errors import InputError
from cosim.core.state_space import StateSpace
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.steady import OperatingPoint


@dataclass(frozen=True)
class Free:
    """In a design, a number that is to be tuned: where it starts, and its bounds."""

    start: float
    low: float
    high: float
    log: bool = False
    speeds: tuple[float, float] | None = None
    """m/s, the mean wind speeds between which it has any effect."""

    @classmethod
    def near(cls, start: float, factor: float, speeds: tuple[float, float] | None = None) -> "Free":
        """From that factor below the start to that factor above it."""
        return cls(start, start / factor, start * factor, True, speeds)


@dataclass(frozen=True)
class Role:
    """Where a controller stands among those that `cosim assess` adds unasked."""

    rank: int
    """Wrappers are listed by it, from the inside out."""
    option: str = ""
    """The value of `--also` that it waits for."""
    needs_lidar: bool = False
    needs_floater: bool = False


@dataclass(frozen=True)
class Brief:
    """What a controller is designed for."""

    turbine: Turbine
    given: Any
    """Its own settings as the case has them, or its defaults."""
    actuator_delay: float
    """s."""
    modes: Mapping[str, tuple[float, float]]
    """The rad/s and damping of each mode of the linear model above rated wind, by name."""
    bandwidth: float
    """rad/s up to which the lidar foresees the REWS there, by the preview theory; 0 without one."""
    feedback: Mapping[str, Any]
    """The `traits` of the feedback."""
    point: OperatingPoint
    """At which the linear model is taken."""
    _model: StateSpace | None

    def response(self, outputs: Sequence[str], inputs: Sequence[str], frequency: float) -> Any:
        """The linear model's at that rad/s, complex, with a row for each output."""
        if not self._model:
            raise InputError("the engine has no linear model to design it on.")
        return self._model.select(outputs, inputs).response(np.array([frequency]))[0]

    def winds(self, *shares: float) -> list[int]:
        """Whole wind speeds near those multiples of the rated one, for a schedule's points."""
        rated, highest = (
            self.turbine.steady.rated_wind_speed,
            self.turbine.rating.cut_out_wind_speed,
        )
        return sorted({round(min(share * rated, highest)) for share in shares})

    def between(self, low: float, high: float = 10.0) -> tuple[float, float]:
        """`Free.speeds`, from multiples of the rated wind speed."""
        rated = self.turbine.steady.rated_wind_speed
        return round(low * rated, 1), round(high * rated, 1)

    @property
    def pitching(self) -> tuple[float, float]:
        """The mean wind speeds whose gusts reach the rated one often."""
        return self.between(0.75)
