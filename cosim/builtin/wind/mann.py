"""The Mann wind model."""

from dataclasses import asdict, replace
from typing import Any

import numpy as np
from pydantic import Field, PositiveFloat, ValidationInfo, field_validator

from cosim.builtin.wind.turbulent import Turbulence, TurbulenceSettings
from cosim.builtin.wind.wake import WakeSettings, add_wake
from cosim.core import large_arrays
from cosim.core.errors import InputError
from cosim.physics.wind.field import GridWind
from cosim.physics.wind.mann_tensor import MannParameters, mann_class, mann_iec, whole_variance
from cosim.physics.wind.overlay import overlay


class Mann(Turbulence):
    """Mann's sheared, divergence-free turbulence, evolving on the way to the rotor."""

    class Settings(TurbulenceSettings):
        iec: bool = Field(
            False, description="Γ and L of IEC 61400-1, in place of the stability class's"
        )
        length: float | None = Field(
            None, ge=0.5, le=5000, description="L, m; this and the rest by stability"
        )
        anisotropy: float | None = Field(None, ge=0, le=6, description="Γ")
        shear_slope: float | None = Field(
            None,
            ge=-1,
            le=-0.4,
            description="of the shear's lifetime where kL < 1; −1 is Mann's own lifetime",
        )
        evolution_time: PositiveFloat | None = Field(None, description="γ, s")
        slope_large: float | None = Field(
            None, ge=-5, le=0, description="b_1, of eddy lifetime where kL < 1"
        )
        slope_small: float | None = Field(None, ge=-5, le=0, description="b_2, where kL > 1")
        alpha_epsilon: PositiveFloat | None = Field(
            None, description="αε^(2/3) in m^(4/3)/s², in place of `turbulence`; never rescaled"
        )
        wake: WakeSettings | None = Field(None, description="of a like turbine upstream")

        @field_validator("iec")
        @classmethod
        def _not_at_a_site(cls, iec: bool, info: ValidationInfo) -> bool:
            if iec and info.data.get("site"):
                raise ValueError("the site has its own Γ and L. Remove 'iec' or 'site'.")
            return iec

        @field_validator("alpha_epsilon")
        @classmethod
        def _one_level(cls, level: float | None, info: ValidationInfo) -> float | None:
            if level and info.data.get("stated_intensity"):
                raise ValueError("this and 'intensity' both set the level. Remove one.")
            return level

    def prepare(self) -> None:
        super().prepare()
        wake, farthest = self.settings.wake, max(self.setup.planes, default=0)
        if wake and wake.distance_diameters * self.setup.rotor_diameter <= farthest:
            raise InputError(
                f"the lidar looks {farthest:g} m ahead, past the upstream turbine. Raise "
                "'wake.distance_diameters'."
            )
        if wake and not (wake.thrust_coefficient or self.setup.thrust_coefficient):
            raise InputError("without a turbine, a wake needs its 'wake.thrust_coefficient'.")
        if wake and not self.settings.evolution:  # the wake differs between planes all the same
            self.distances = np.array(self.setup.planes)

    @classmethod
    def load_case_keys(cls, given: dict[str, Any]) -> dict[str, Any]:
        return {} if {"stability", "site"} & given.keys() else {"iec": True}

    @classmethod
    def spectral_model(cls, settings: Any, hub_height: float) -> MannParameters:
        if fitted := settings.site_turbulence:
            preset = fitted.mann.parameters(settings.stability)
        else:
            preset = mann_iec(hub_height) if settings.iec else mann_class(settings.stability)
        chosen = overlay(preset, settings)
        return chosen if settings.evolution else replace(chosen, evolution_time=np.inf)

    @property
    def working_size(self) -> int:
        return (3 if self.settings.wake else 2) * self.size

    def __call__(self) -> GridWind:
        from cosim.builtin.wind.mann_box import synthesise

        settings, parameters = self.settings, self.parameters
        assert isinstance(parameters, MannParameters)
        grid = self.layout, settings.speed, self.distances, self.window
        box = synthesise(parameters, *grid, self.random)
        whole = whole_variance(parameters)
        level = settings.alpha_epsilon or self.sigma_1**2 / (
            box.variance if settings.rescale else whole
        )
        for values in (box.rotor, *box.upstream):
            values *= np.float32(np.sqrt(level))
            large_arrays.release()
        derived: dict[str, Any] = {
            "sigma_1": np.sqrt(level * box.variance),
            "alpha_epsilon": level,
            "resolved_variance_share": box.variance / whole,
            **asdict(parameters),
        }
        if settings.wake:
            isotropic = replace(parameters, length=parameters.length / 4, anisotropy=0.0)
            added = synthesise(isotropic, *grid, lambda name: self.random(f"wake {name}"))
            derived["wake"] = add_wake(self, box, added, derived["sigma_1"])
        return self.assemble(box.rotor, box.upstream, derived)
