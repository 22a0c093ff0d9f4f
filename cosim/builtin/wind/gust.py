"""The deterministic gusts of IEC 61400-1."""

import math
from typing import Any, Literal

import numpy as np
from pydantic import Field

from cosim.api import WindSettings
from cosim.builtin.wind.steady import Steady
from cosim.core.errors import InputError
from cosim.physics.wind import sampling
from cosim.physics.wind.field import UniformWind
from cosim.physics.wind.iec import scale_parameter

PERIOD = {
    "operating": 10.5,
    "coherent": 10.0,
    "vertical-shear": 12.0,
    "horizontal-shear": 12.0,
    "direction-change": 6.0,
}


class Gust(Steady):
    """A gust on steady wind. It travels with the mean wind, so a lidar sees it first."""

    is_event = True

    class Settings(WindSettings):
        gust: Literal[
            "operating", "coherent", "vertical-shear", "horizontal-shear", "direction-change"
        ] = Field("operating", description="EOG, ECD, EWS in either direction, or EDC")
        sign: Literal[1, -1] = Field(1, description="of the shear, or of the change of direction")
        start: float | None = Field(
            None,
            ge=0,
            description="s of analysed time at which it reaches the rotor; by default 20 at most",
        )

    def prepare(self) -> None:
        settings, analysed = self.settings, self.setup.duration - self.setup.discard
        self.period = PERIOD[settings.gust]
        start = min(20.0, max(analysed - self.period, 0) / 4)
        start = start if settings.start is None else settings.start
        if start + self.period > analysed:
            raise InputError(
                f"the gust ends {start + self.period:g} s into the analysed time. "
                "Make 'duration' at least that long."
            )
        if settings.gust == "operating" and settings.sign < 0:
            raise InputError("the operating gust has no sign. Remove 'sign'.")
        if settings.roughness:
            raise InputError("the standard's gusts lie on a power law. Remove 'roughness'.")
        if settings.turbulence_model != "normal":
            raise InputError("gusts are scaled by normal turbulence. Remove 'turbulence_model'.")
        self.onset = self.setup.discard + start
        self.rotor_size = self.setup.rotor_diameter / scale_parameter(self.setup.hub_height)

    @property
    def gust_span(self) -> tuple[float, float]:
        return self.onset, self.period

    @property
    def turn_deg(self) -> float:
        settings = self.settings
        sideways = self.sigma_1 / (settings.speed * (1 + 0.1 * self.rotor_size))
        turns = {
            "coherent": 720 / settings.speed,
            "direction-change": 4 * math.degrees(math.atan(sideways)),
        }
        return settings.sign * min(turns.get(settings.gust, 0.0), 180.0)

    def __call__(self) -> UniformWind:
        settings, setup = self.settings, self.setup
        fraction = np.linspace(0, 1, round(self.period / 0.025) + 1)
        wind = self.field_at(self.onset + fraction * self.period)
        size = self.rotor_size
        swell, rise = 1 - np.cos(2 * np.pi * fraction), (1 - np.cos(np.pi * fraction)) / 2
        derived: dict[str, Any] = {"onset_s": self.onset}

        if settings.gust == "operating":
            magnitude = min(
                1.35 * (1.12 * setup.reference_speed - settings.speed),
                3.3 * self.sigma_1 / (1 + 0.1 * size),
            )
            wind.table[:, sampling.GUST] = -0.37 * magnitude * np.sin(3 * np.pi * fraction) * swell
        elif settings.gust in ("coherent", "direction-change"):
            magnitude = 15.0 if settings.gust == "coherent" else 0.0
            derived["turn_deg"] = self.turn_deg
            wind.table[:, sampling.GUST] = magnitude * rise
            wind.table[:, sampling.DIRECTION] = derived["turn_deg"] * rise
        else:
            magnitude = 2.5 + 1.28 * self.sigma_1 * size**0.25
            vertical = settings.gust == "vertical-shear"
            column = sampling.VERTICAL_SHEAR if vertical else sampling.HORIZONTAL_SHEAR
            wind.table[:, column] = settings.sign * magnitude * swell / settings.speed
        wind.derived = derived | {"magnitude_m_s": magnitude}
        return wind
