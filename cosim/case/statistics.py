"""The choices that statistics depend on."""

import math
from collections.abc import Callable, Collection, Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PositiveFloat, ValidationInfo, field_validator

from cosim.case.design_rules import (
    BASES,
    FATIGUE,
    OWN,
    RULES,
    Basis,
    DesignRule,
    Rule,
    by_load_case,
)
from cosim.case.strength import Counting, Factor, SNCurve
from cosim.core.by_wind import undotted, within
from cosim.core.channel_names import find, is_kind, is_of_a_blade
from cosim.core.errors import InputError, suggest
from cosim.core.files.yaml_file import Key
from cosim.core.settings import PluginSettings
from cosim.physics.wind.iec import annual_mean, split_class

_Count = Annotated[float, Field(ge=0, le=1e6)]
Rate = _Count | tuple[_Count, ...] | dict[float, _Count]
_A_RATE = (
    "in all, shared equally among the wind speeds of DLC {}; or a list by rising speed, or a "
    "mapping from speeds"
)


LEAP_YEAR = 8784
"""h"""


def _hours(given: Any) -> Any:
    if given is None:
        return None
    if not (isinstance(given := undotted(given), dict) and len(given) > 1):
        raise ValueError("give the hours a year at two or more wind speeds, as {4: 1500, 6: 1900}.")
    hours = within(0, math.inf).func(given)
    if not 102 < (total := sum(hours.values())) < 1.01 * LEAP_YEAR:
        raise ValueError(
            f"these add up to {total:g}, but should be the hours of one year. Scale them so that "
            "all wind speeds together have 8,766."
        )
    return hours


class Statistics(PluginSettings):
    wohler: dict[str, Annotated[float, Field(ge=1, le=30)]] = Field(
        {}, description="exponent by channel; by default 10 for blades and 4 elsewhere"
    )
    del_frequency_hz: float = Field(
        1.0, ge=1e-6, le=100, description="rate of a DEL's equivalent cycles"
    )
    rare_loads: bool = Field(
        False, description="widen intervals for damage that comes from a few seeds; on with `until`"
    )
    weibull_mean: float | None = Field(
        None, ge=1, le=30, description="m/s; by default the turbine class's"
    )
    weibull_scale: float | None = Field(
        None, ge=1, le=30, description="A, m/s, in place of `weibull_mean`"
    )
    weibull_shape: float = Field(2.0, ge=1, le=10, description="2 is Rayleigh's distribution")
    wind_hours: Annotated[dict[float, float] | None, BeforeValidator(_hours)] = Field(
        None, description="hours a year by each bin's middle speed, in place of Weibull's"
    )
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
    design_basis: Basis = Field(
        "default", description="whose rules, factors and required runs apply; by default the case's"
    )
    load_factors: Annotated[
        dict[str, Annotated[float, Field(ge=1, le=5)]], BeforeValidator(by_load_case)
    ] = Field({}, description="by load case, in place of the usual ones; `own` for runs of none")
    characteristic: Annotated[dict[str, Rule], BeforeValidator(by_load_case)] = Field(
        {}, description="by load case: `mean`, `upper-half` or `worst` of the seeds' extremes"
    )
    starts_a_year: Rate | None = Field(None, description=_A_RATE.format(3.1))
    stops_a_year: Rate | None = Field(None, description=_A_RATE.format(4.1))
    fault_hours_a_year: float | None = Field(
        None, ge=0, le=4000, description="of production with the fault of DLC 2.4"
    )
    parked_fault_hours_a_year: float | None = Field(
        None, ge=0, le=4000, description="of standing with the faults of DLC 7.2"
    )
    idling_share: float = Field(
        0.0, ge=0, le=0.5, description="of the time between cut-in and cut-out, for DLC 6.4"
    )
    counting: Counting = Field(
        "astm", description="`pcrunch` closes the residue and bins the ranges, as that tool does"
    )
    ultimate_loads: dict[str, PositiveFloat] = Field(
        {}, description="by channel, in its unit: its cycles get Goodman's mean-load correction"
    )
    sn_curves: dict[str, SNCurve] = Field(
        {}, description="by channel, for damage and life; a resultant takes its worst direction"
    )
    design_life_years: float = Field(
        20.0, gt=0, le=200, description="for damage and rainflow matrices"
    )
    material_factor: Factor | dict[str, Factor] = Field(
        1.0, description="one, or by how channels' names begin, as `{TwrBs: 1.1, Root: 1.3}`"
    )
    consequence_factor: Factor | dict[str, Factor] = Field(
        1.0, description="for the consequences of failure; given as `material_factor` is"
    )

    @field_validator("weibull_scale", "wind_hours")
    @classmethod
    def _one_distribution(cls, given: Any, info: ValidationInfo) -> Any:
        for key in ("weibull_mean", "weibull_scale"):
            if given and info.data.get(key):
                raise ValueError(f"'{key}' gives the distribution too. Set one of them to null.")
        if isinstance(given, dict) and info.data.get("weibull_shape", 2) != 2:
            raise ValueError("a table has no 'weibull_shape'. Remove that, or set it to 2.")
        return given

    @field_validator("characteristic")
    @classmethod
    def _extrapolates_production(cls, rules: dict[str, Rule]) -> dict[str, Rule]:
        if any(rule == "extrapolated" and dlc != "1.1" for dlc, rule in rules.items()):
            raise ValueError("only DLC 1.1 is extrapolated. Choose mean, upper-half or worst.")
        return rules

    @field_validator("starts_a_year", "stops_a_year", mode="wrap")
    @classmethod
    def _a_rate(cls, given: Any, check: Callable[[Any], Any]) -> Any:
        try:
            return check(undotted(given))
        except ValueError:
            raise ValueError(
                "give a count from 0 to a million, a list of them by rising wind speed, or a "
                f"mapping from wind speeds to them, not {given!r:.60}."
            ) from None

    @field_validator("material_factor", "consequence_factor", mode="wrap")
    @classmethod
    def _a_factor(cls, given: Any, check: Callable[[Any], Any]) -> Any:
        try:
            return check(given)
        except ValueError:
            raise ValueError(
                "give a factor from 1 to 5, or a mapping from the beginnings of channels' names to "
                f"such factors, not {given!r:.60}."
            ) from None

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

    def design_rule(self, condition: Mapping[str, Any]) -> DesignRule | None:
        """None for a run that gives no design load, unless the case has a factor or rule for it."""
        dlc = given if isinstance(given := condition.get("dlc"), str) else OWN
        counts = isinstance(condition.get("event"), str) if dlc == OWN else dlc not in FATIGUE
        of_basis = BASES[self.design_basis].ultimate.get(dlc)
        if not (counts or of_basis or dlc in self.load_factors or dlc in self.characteristic):
            return None
        rule, factor = of_basis or RULES[dlc]
        return DesignRule(self.characteristic.get(dlc, rule), self.load_factors.get(dlc, factor))

    @property
    def pooled_axes(self) -> tuple[str, ...]:
        """Those whose runs a design rule takes as further seeds of their wind speed."""
        return BASES[self.design_basis].pooled_axes

    def annual_mean(self, turbine_class: str | None) -> float:
        if hours := self.wind_hours:
            return sum(speed * each for speed, each in hours.items()) / sum(hours.values())
        if self.weibull_scale:
            return self.weibull_scale * math.gamma(1 + 1 / self.weibull_shape)
        return self.weibull_mean or annual_mean(split_class(turbine_class or "IA")[0])

    def exponent(self, channel: str) -> float:
        if found := find(channel, self.wohler):
            return self.wohler[found.name]
        return 10.0 if is_of_a_blade(channel) else 4.0

    def ultimate_load(self, channel: str) -> float | None:
        found = find(channel, self.ultimate_loads) if self.ultimate_loads else None
        return self.ultimate_loads[found.name] if found else None

    def strength_factors(self, channel: str) -> tuple[float, float]:
        """For the material and for the consequences of failure. The longest beginning counts."""

        def own(given: float | dict[str, float]) -> float:
            if not isinstance(given, dict):
                return given
            starts = [x for x in given if is_kind(channel, x) or find(x, [channel])]
            return given[max(starts, key=len)] if starts else 1.0

        return own(self.material_factor), own(self.consequence_factor)

    def power_of(self, metric: str) -> float:
        """The power in which a metric adds up: DELs combine as damage."""
        return self.exponent(metric.removeprefix("del_")) if metric.startswith("del_") else 1.0

    @property
    def convention(self) -> str:
        others = "".join(f"{value:g} for {name}, " for name, value in self.wohler.items())
        counting = {
            "astm": "unbinned, with residual half cycles",
            "pcrunch": "binned as by pCrunch, with the residue closed",
        }
        return (
            f"DEL: range at {self.del_frequency_hz:g} Hz, {counting[self.counting]}; "
            f"Woehler exponent {others}10 for blades and 4 elsewhere"
        ) + f"; Goodman's correction for {', '.join(self.ultimate_loads)}" * bool(
            self.ultimate_loads
        )
