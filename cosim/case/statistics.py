"""The choices that statistics depend on."""

import re
from collections.abc import Callable, Collection
from typing import Annotated, Any, Literal

from pydantic import Field, field_validator

from cosim.core.errors import InputError, suggest
from cosim.core.files.yaml_file import Key
from cosim.core.settings import PluginSettings
from cosim.physics.wind.iec import annual_mean, split_class

_BLADE = re.compile(r"root|spn\d|b\d(root|n\d|tip)|ab?\dn\d|oopdefl|ipdefl|tip[dar]", re.IGNORECASE)


class Statistics(PluginSettings):
    wohler: dict[str, Annotated[float, Field(ge=1, le=30)]] = Field(
        {}, description="exponent by channel; by default 10 for blades and 4 elsewhere"
    )
    del_frequency_hz: float = Field(
        1.0, ge=1e-6, le=100, description="rate of a DEL's equivalent cycles"
    )
    weibull_mean: float | None = Field(
        None, ge=1, le=30, description="m/s; by default the turbine class's"
    )
    weibull_shape: float = Field(2.0, ge=1, le=10, description="2 is Rayleigh's distribution")
    lidar_availability: tuple[Annotated[float, Field(ge=0, le=1)], ...] = Field(
        (),
        max_length=20,
        description="shares of the time, besides 1, for which to give lifetime figures",
    )
    against: dict[str, tuple[str, ...]] = Field(
        {},
        description=(
            "for a variant, one or several others to compare it with, besides the reference variant"
        ),
    )
    blade_load: Literal["RootMyc1", "RootMyb1", "RootMxb1"] = Field(
        "RootMyc1", description="the root moment whose DEL the screen and the report lead with"
    )

    @field_validator("against", mode="before")
    @classmethod
    def _each_listed(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        return {
            name: list(dict.fromkeys(map(str, cls._listed(others))))
            for name, others in given.items()
            if others is not None
        }

    @field_validator("lidar_availability", mode="before")
    @classmethod
    def _listed(cls, value: Any) -> Any:
        return value if isinstance(value, list | tuple) else [value]

    def check_variants(self, variants: Collection[str], place: Callable[[Key], str]) -> None:
        for name, others in self.against.items():
            for each in (name, *others):
                if each not in variants:
                    raise InputError(
                        f"{place(('against', name))}: there is no variant '{each}'. "
                        f"{suggest(each, variants)}"
                    )
            if name in others:
                raise InputError(
                    f"{place(('against', name))}: a variant is not compared with itself. Name "
                    "another."
                )

    def annual_mean(self, turbine_class: str | None) -> float:
        return self.weibull_mean or annual_mean(split_class(turbine_class or "IA")[0])

    def exponent(self, channel: str) -> float:
        chosen = {name.lower(): value for name, value in self.wohler.items()}
        return chosen.get(channel.lower(), 10.0 if _BLADE.match(channel) else 4.0)

    def power_of(self, metric: str) -> float:
        """The power in which a metric adds up: DELs combine as damage."""
        return self.exponent(metric.removeprefix("del_")) if metric.startswith("del_") else 1.0

    @property
    def convention(self) -> str:
        others = "".join(f"{value:g} for {name}, " for name, value in self.wohler.items())
        return (
            f"DEL: range at {self.del_frequency_hz:g} Hz, unbinned, with residual half cycles; "
            f"Woehler exponent {others}10 for blades and 4 elsewhere"
        )
