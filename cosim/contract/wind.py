"""Wind models make the field that both the engine and the lidar sample."""

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Annotated, Any, ClassVar, Literal

import numpy as np
from pydantic import BeforeValidator, Field, ValidationInfo, field_validator

from cosim.contract.plugin import Plugin, random_stream
from cosim.core.arrays import Array
from cosim.core.by_wind import ByWind, at_wind, undotted, within
from cosim.core.settings import InputFile, PluginSettings
from cosim.physics.wind.field import WindField
from cosim.physics.wind.iec import (
    STORM_INTENSITY,
    STORMS,
    TURBULENCE_INTENSITY,
    extreme_sigma,
    normal_sigma,
)
from cosim.physics.wind.kaimal_spectrum import KaimalParameters, kaimal_class
from cosim.physics.wind.mann_tensor import MannParameters
from cosim.physics.wind.overlay import overlay
from cosim.physics.wind.site import Fitted, read_site

STABILITIES = ("unstable", "neutral", "stable")


def _turbulence(given: Any, info: ValidationInfo) -> Any:
    if given == "site" and info.data.get("site"):
        return given
    if isinstance(given, str) and given.upper() in TURBULENCE_INTENSITY:
        return given.upper()
    if isinstance(given, int | float) and 0 < given <= 0.5:
        return float(given)
    raise ValueError(
        f"should be a class (A+, A, B or C) or a reference intensity up to 0.5, not {given!r}."
    )


def _intensity(given: Any) -> Any:
    if given is None:
        return None
    given = undotted(given)
    for value in given.values() if isinstance(given, dict) else [given]:
        number = re.fullmatch(r"(\d+\.?\d*) *(%?)", str(value))
        if number and (number[2] or 1 <= float(number[1]) <= 100):
            share = float(number[1])
            raise ValueError(
                f"this is a fraction, not per cent. Write {share / 100:g} for {share:g} %."
            )
    return within(0.001, 0.9).func(given)


class WindSettings(PluginSettings):
    """The keys that every wind model accepts, so that a case can change its model by one word."""

    speed: float = Field(ge=0.5, le=100, description="m/s, mean at the hub")
    height: float | None = Field(
        None,
        ge=1,
        le=1000,
        description="m; takes the hub's place without a turbine; by default 100",
    )
    shear: float = Field(0.2, ge=-0.5, le=1, description="power-law exponent")
    roughness: float | None = Field(
        None, ge=1e-6, le=0.9, description="m; gives a logarithmic profile in place of `shear`"
    )
    site: InputFile | None = Field(
        None, description="a file from `cosim fit`, whose classes take the place of Guo's"
    )
    turbulence: Annotated[str | float, BeforeValidator(_turbulence)] = Field(
        "A",
        description="IEC class, I_ref as a fraction, or `site`; by default the site's or turbine's",
    )
    stated_intensity: Annotated[ByWind | None, BeforeValidator(_intensity)] = Field(
        None,
        alias="intensity",  # the attribute of that name is I_ref
        description="σ_1 over the mean speed, one fraction or by wind speed; replaces `turbulence`",
    )
    turbulence_model: Literal["normal", "extreme", "storm-50", "storm-1"] = Field(
        "normal",
        description="which formula of IEC 61400-1 gives σ_1; a storm sets speed and shear too",
    )
    stability: str = Field(
        "neutral",
        description=(
            "`unstable`, `neutral` or `stable`, for length scales, coherence and evolution; with a "
            "`site`, by default all of its classes"
        ),
    )
    yaw_error_deg: float = Field(
        0.0,
        ge=-180,
        le=180,
        description="positive turns the wind from +x toward −y; beyond ±45 only while idling",
    )
    inflow_deg: float = Field(0.0, ge=-20, le=20, description="positive upward")

    @field_validator("stability", mode="plain")
    @classmethod
    def _known_class(cls, name: Any, info: ValidationInfo) -> str:
        site = info.data.get("site")
        known = [*read_site(site).fitted] if site else STABILITIES
        if name not in known:
            whose = "the site's fitted classes: " if site else ""
            raise ValueError(f"should be one of {whose}{', '.join(known)}; not {name!r:.60}.")
        return str(name)

    @property
    def site_turbulence(self) -> Fitted | None:
        """What the site's file holds for the stability class."""
        return read_site(self.site).fitted[self.stability] if self.site else None

    @property
    def time_share(self) -> float | None:
        """For which the site has that class."""
        return read_site(self.site).classes[self.stability].share if self.site else None

    def profile(self, heights: Array, reference: float) -> Array:
        """The mean wind at `heights`, as a share of that at the `reference` height."""
        if self.roughness is None:
            return (heights / reference) ** self.shear
        return np.log1p(heights / self.roughness) / np.log1p(reference / self.roughness)

    @property
    def intensity(self) -> float:
        """I_ref. For a site or the key `intensity`, the one that gives their σ_1 at this speed."""
        if self.stated_intensity is not None:
            share = float(at_wind(self.stated_intensity, self.speed))
            return share * self.speed / normal_sigma(1.0, self.speed)
        if self.turbulence == "site" and (fitted := self.site_turbulence):
            return fitted.intensity * self.speed / normal_sigma(1.0, self.speed)
        return (
            TURBULENCE_INTENSITY[self.turbulence]
            if isinstance(self.turbulence, str)
            else self.turbulence
        )


@dataclass(frozen=True)
class WindSetup:
    """The time and the space that a wind model's field must cover."""

    seed: int
    duration: float
    """s that the field must last."""
    discard: float
    """s at its start that are not analysed."""
    hub_height: float
    rotor_diameter: float
    rotor_x: float
    """m from the tower's axis to the rotor, negative upwind."""
    reference_speed: float
    """m/s, V_ref of the turbine's class."""
    reach: tuple[float, float]
    """m that the rotor or any variant's lidar reaches from the hub, sideways and vertically."""
    planes: tuple[float, ...]
    """m upstream of the rotor where this run's lidar measures, nearest first."""
    lidar_reach: tuple[float, float]
    """As `reach`, for this run's lidar alone."""
    gates: tuple[tuple[float, float, float], ...]
    """m, the farthest gate of each of that lidar's beams, at rest."""
    tower_foot: float | None
    """m, the lowest point above ground where the tower feels the wind, if it does."""
    thrust_coefficient: float
    """Of the turbine at the mean wind speed."""
    thrust_profile: tuple[tuple[float, float], ...] = ()
    """The same along the blade: radius over the rotor's, and that ring's thrust coefficient."""
    nacelle_yaw_deg: float = 0.0
    """From x toward y, at rest. `rotor_x` and `gates` turn with it."""


class WindModel(Plugin[WindSetup], ABC):
    """Makes the wind field of one run."""

    Settings: type[WindSettings] = WindSettings  # type: ignore[assignment]
    is_event: ClassVar[bool] = False
    """True for a single event, which is short and does not count as normal operation."""
    is_turbulent: ClassVar[bool] = True
    """False where the model cannot serve a load case that calls for turbulence."""

    @classmethod
    def load_case_keys(cls, given: dict[str, Any]) -> dict[str, Any]:
        """Defaults that make the model the standard's, in a load case with these keys."""
        return {}

    @classmethod
    def for_analysed_time(cls, settings: Any, start: float, end: float) -> Any:
        """The settings, with any default that depends on which part of the wind is analysed."""
        return settings

    def random(self, name: str) -> np.random.Generator:
        """A stream for one part of the field, so that adding a part leaves the others alone."""
        return random_stream(self.setup.seed, self.settings.speed, f"wind {name}")

    @property
    def sigma_1(self) -> float:
        """m/s, the standard deviation of u that the case's class or intensity calls for."""
        settings = self.settings
        if settings.turbulence_model in STORMS and settings.stated_intensity is None:
            return STORM_INTENSITY * settings.speed
        if settings.turbulence_model == "extreme":
            return extreme_sigma(settings.intensity, settings.speed, self.setup.reference_speed)
        return normal_sigma(settings.intensity, settings.speed)

    @classmethod
    def spectral_model(cls, settings: Any, hub_height: float) -> KaimalParameters | MannParameters:
        """What lidar processors are designed for; by default the stability class's Kaimal."""
        fitted = settings.site_turbulence
        model = overlay(
            fitted.kaimal.parameters() if fitted else kaimal_class(settings.stability, hub_height),
            settings,
        )
        return (
            replace(model, evolution_decay=0.0)
            if getattr(settings, "evolution", True) is False
            else model
        )

    @property
    def parameters(self) -> KaimalParameters | MannParameters:
        return self.spectral_model(self.settings, self.setup.hub_height)

    def warnings(self) -> list[str]:
        site, stability = self.settings.site, self.settings.stability
        return read_site(site).warnings(stability, self.setup.hub_height) if site else []

    @property
    def gust_span(self) -> tuple[float, float] | None:
        """When a gust reaches the rotor, on the run's clock, and how long it lasts, in s."""
        return None

    @property
    def turn_deg(self) -> float:
        """By how much the mean wind turns during the run, signed as the yaw error."""
        return 0.0

    @property
    def is_random(self) -> bool:
        """False where every seed gives the same wind."""
        return True

    @property
    def size(self) -> int:
        """About how many bytes the field takes."""
        return 0

    @property
    def working_size(self) -> int:
        """About how many bytes it takes to make the field."""
        return 2 * self.size

    @abstractmethod
    def __call__(self) -> WindField:
        """The field along its own axes. The loop turns it by the yaw error and inflow."""
