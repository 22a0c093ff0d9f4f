"""The `tune` section of a case."""

import math
from contextlib import suppress
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BeforeValidator, Field, field_validator, model_validator

from cosim.core.settings import PluginSettings

PARAMETER_LIMIT, LOCAL_LIMIT = 100, 20
"""Of a study, and of one with the method `optimise`."""
CANDIDATE_LIMIT = 10_000
LIFETIME = "lifetime_"
"""Before a metric of `lifetime.csv`."""
YIELD = "lifetime_yield"
"""The energy of a life that ends when tower or blade has had the reference's damage."""
DIGITS = 4
"""To which a value is resolved within its range, so that `tuned.yaml` is fit to read."""


def _rounded(value: float, span: float) -> float:
    return round(value, DIGITS - 1 - math.floor(math.log10(span)))


class Range(PluginSettings):
    """The values of one parameter. The search knows each by its place, from 0 to 1."""

    low: float = Field(ge=-1e15, le=1e15)
    high: float = Field(ge=-1e15, le=1e15)
    log: bool = Field(False, description="search by ratios, not differences")
    step: float | None = Field(None, gt=0, description="only `low` and whole steps above it")
    speeds: tuple[float, float] | None = Field(
        None, description="m/s, the mean wind speeds between which it acts; a hint for `surrogate`"
    )
    variants: tuple[str, ...] = Field((), description="by default all that have the key")

    @model_validator(mode="after")
    def _check(self) -> "Range":
        if not self.low < self.high:
            raise ValueError(
                f"the bounds are {self.low:g} and {self.high:g}. Give the lower one first, and "
                "then a higher one."
            )
        if self.speeds and not self.speeds[0] <= self.speeds[1]:
            raise ValueError("'speeds' are the lowest and the highest. Give the lower one first.")
        if self.log and (self.low <= 0 or self.step):
            raise ValueError("'log' needs bounds above zero, and no 'step'. Remove it.")
        if self.step and not 1 - 1e-9 <= (self.high - self.low) / self.step <= 1e9:
            raise ValueError("'step' should go into the range from once to 1e9 times. Change it.")
        return self

    @property
    def steps(self) -> int:
        return math.floor((self.high - self.low) / self.step + 1e-9) if self.step else 0

    def value(self, place: float) -> float:
        place = min(max(float(place), 0.0), 1.0)
        if self.step:
            value = float(f"{self.low + self.step * round(place * self.steps):.12g}")
            return int(value) if value.is_integer() else value
        if place in (0, 1):
            return self.high if place else self.low
        if self.log:
            value = self.low * (self.high / self.low) ** place
            value = _rounded(value, min(value, self.high - self.low))
        else:
            value = _rounded(self.low + place * (self.high - self.low), self.high - self.low)
        return min(max(value, self.low), self.high)

    def place(self, value: float) -> float:
        value = min(max(value, self.low), self.high)
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        span = self.step * self.steps if self.step else self.high - self.low
        return min((value - self.low) / span, 1.0)

    def grid(self, points: int) -> list[float]:
        """The places of a grid, which has every step if the range has steps."""
        return np.linspace(0, 1, self.steps + 1 if self.step else points).tolist()


class Limit(PluginSettings):
    min_pct: float | None = Field(None, description="the least change from the reference, in %")
    max_pct: float | None = Field(None, description="the greatest")
    exempt: tuple[str, ...] = Field((), description="the variants that need not keep it")

    @model_validator(mode="after")
    def _check(self) -> "Limit":
        if self.min_pct is None and self.max_pct is None:
            raise ValueError("give 'min_pct', 'max_pct' or both, in % change from the reference.")
        if (
            self.min_pct is not None
            and self.max_pct is not None
            and not self.min_pct < self.max_pct
        ):
            raise ValueError("'min_pct' is not below 'max_pct'. Make it the lower one.")
        return self

    def margins(self, change: float) -> list[float]:
        """How far a change is within each bound, in points; negative beyond it."""
        sides = (self.min_pct, 1), (self.max_pct, -1)
        return [sign * (change - bound) for bound, sign in sides if bound is not None]

    def margins_between(self, low: float, high: float) -> list[float]:
        """The same for a change that may lie anywhere from `low` to `high`."""
        return list(map(min, self.margins(low), self.margins(high)))

    def __str__(self) -> str:
        sides = ("at least", self.min_pct), ("at most", self.max_pct)
        return ", ".join(f"{words} {bound:g} %" for words, bound in sides if bound is not None)


def _without_nulls(given: Any) -> Any:
    if not isinstance(given, dict):
        return given
    return {name: value for name, value in given.items() if value is not None}


Constraints = Annotated[dict[str, Limit], BeforeValidator(_without_nulls)]


class Scenario(PluginSettings):
    set: dict[str, Any] = Field({}, description="dotted keys, as for `--set`, for every variant")
    fault: Any = Field(None, description="a stage that joins the chain of every lidar")
    constraints: Constraints = Field(min_length=1, max_length=50)

    @model_validator(mode="after")
    def _check(self) -> "Scenario":
        if not (self.set or self.fault):
            raise ValueError("it does not differ from the case. Give it 'set' or 'fault'.")
        for key in self.set:
            if key.partition(".")[0] in ("format", "plugins", "statistics", "tune", "variants"):
                raise ValueError(f"'{key}' is the same in all scenarios. Remove it.")
            if key.count(".") > 10:
                raise ValueError(f"there is no key as deep as '{key:.60}'. Correct it.")
        return self


MAIN = ""
"""In place of a scenario's name: the case itself."""


def labelled(metric: str, scenario: str) -> str:
    return f"{metric} ({scenario})" if scenario else metric


class Margins(PluginSettings):
    gain_margin_db: float | None = Field(None, ge=0, description="the least that is allowed")
    phase_margin_deg: float | None = Field(None, ge=0, le=180, description="likewise")
    modulus_margin: float | None = Field(None, ge=0, le=1, description="likewise; 0.5 is usual")
    delay_margin_s: float | None = Field(None, ge=0, description="likewise")


class Check(PluginSettings):
    seeds: Any = Field(
        6, description="a count, which follows on from the search's, a list, or `until`"
    )
    engine: Any = Field(None, description="by default the search's")


def _dotted(given: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    """Ranges by dotted key, however the keys were nested. Null leaves a parameter out."""
    found: dict[str, Any] = {}
    for key, value in given.items():
        is_range = isinstance(value, dict) and not {"low", "high"}.isdisjoint(value)
        if isinstance(value, dict) and value and not is_range:
            found |= _dotted(value, f"{prefix}{key}.")
        elif isinstance(value, list) and len(value) == 2:
            found[prefix + key] = {"low": value[0], "high": value[1]}
        elif is_range:
            found[prefix + key] = value
        elif value is not None:
            raise ValueError(
                f"give {prefix}{key} its bounds as [LOW, HIGH] or {{low: LOW, high: HIGH}}, not "
                f"{value!r:.60}."
            )
    return found


class Tune(PluginSettings):
    minimise: str | None = Field(
        None,
        description=(
            "a metric, for its mean change over the conditions, or `lifetime_` and a metric of "
            "`lifetime.csv`, or `lifetime_yield`"
        ),
    )
    maximise: str | None = Field(None, description="in place of `minimise`")
    constraints: Constraints = Field(
        {},
        max_length=50,
        description=(
            "for each metric, `min_pct`, `max_pct` or both: its change in every condition; and "
            "perhaps a list of the variants that are `exempt`"
        ),
    )
    scenarios: Annotated[dict[str, Scenario], BeforeValidator(_without_nulls)] = Field(
        {},
        max_length=20,
        description=(
            "further conditions that a candidate must pass, by name; each has `constraints`, and "
            "keys to `set`, a lidar `fault`, or both"
        ),
    )
    margins: Margins | None = Field(
        None,
        description=(
            "stability margins that a candidate must have at every wind speed and in every control "
            "mode, or else it is not run; `{}` asks only that it be stable"
        ),
    )
    confidence: float = Field(
        0.9,
        ge=0.5,
        le=0.999,
        description="that each constraint holds beyond the search's seeds; 0.5 leaves no margin",
    )
    parameters: dict[str, Range] = Field(
        {},
        description=(
            "for each dotted case key, `[LOW, HIGH]`, or a mapping of `low`, `high` and perhaps "
            "`log: true`, `step`, `speeds` or `variants`; `cosim assess` needs none"
        ),
    )
    variants: Annotated[
        tuple[str, ...], BeforeValidator(lambda given: [given] if isinstance(given, str) else given)
    ] = Field((), description="those to tune, each on its own; by default all but the reference")
    method: Literal["optimise", "grid", "surrogate"] = Field(
        "optimise", description=f"by default `surrogate` for over {LOCAL_LIMIT} parameters"
    )
    seed: int = Field(0, ge=0, le=10**9, description="of the search's own random choices")
    nearest: bool = Field(
        False, description="where no candidate is feasible, let the nearest win, with a warning"
    )
    candidates: int | None = Field(
        None,
        ge=2,
        le=CANDIDATE_LIMIT,
        description="the most to try for a variant; by default 15 for each of its parameters",
    )
    check: Check = Check()

    @field_validator("scenarios")
    @classmethod
    def _named(cls, given: dict[str, Scenario]) -> dict[str, Scenario]:
        if not all(name.strip() and name.isprintable() and len(name) <= 60 for name in given):
            raise ValueError("a name is 1 to 60 printable characters. Rename it.")
        return given

    @field_validator("parameters", mode="before")
    @classmethod
    def _flatten(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        found = _dotted(given)
        if not 1 <= len(found) <= PARAMETER_LIMIT:
            raise ValueError(f"name from 1 to {PARAMETER_LIMIT} parameters, not {len(found)}.")
        return found

    @model_validator(mode="before")
    @classmethod
    def _usual_method(cls, given: Any) -> Any:
        found = given.get("parameters") if isinstance(given, dict) else None
        with suppress(ValueError):
            if isinstance(found, dict) and len(_dotted(found)) > LOCAL_LIMIT:
                return {"method": "surrogate"} | given
        return given

    @model_validator(mode="after")
    def _check(self) -> "Tune":
        if self.method == "optimise" and len(self.parameters) > LOCAL_LIMIT:
            raise ValueError(
                f"'optimise' takes up to {LOCAL_LIMIT} parameters, not {len(self.parameters)}. "
                "Use 'method: surrogate'."
            )
        if bool(self.minimise) == bool(self.maximise):
            raise ValueError("give one metric, under either 'minimise' or 'maximise'.")
        return self

    @property
    def objective(self) -> str:
        return self.minimise or self.maximise or ""

    def metrics(self, scenario: str) -> list[str]:
        if scenario != MAIN:
            return list(self.scenarios[scenario].constraints)
        return list(dict.fromkeys([self.objective, *self.constraints]))

    @property
    def limits(self) -> dict[str, Limit]:
        """The constraints, and those of the scenarios under their labels."""
        return self.constraints | {
            labelled(metric, name): limit
            for name, scenario in self.scenarios.items()
            for metric, limit in scenario.constraints.items()
        }

    def limits_of(self, variant: str) -> dict[str, Limit]:
        return {label: limit for label, limit in self.limits.items() if variant not in limit.exempt}
