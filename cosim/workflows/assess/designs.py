"""Asks each controller for its design, and joins the answers into variants and parameters."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic.fields import FieldInfo

from cosim.case.variant import Variant
from cosim.contract.design import Brief, Free
from cosim.contract.plugin import Plugin
from cosim.contract.registry import Entry
from cosim.core.errors import InputError
from cosim.core.margins import modes
from cosim.loop.assembly import Assembly
from cosim.physics.theory.design import view_of
from cosim.workflows.assess.setting import FB, Setting, name_of
from cosim.workflows.linear.closed_loop import linear_turbine

ABOVE_RATED = 1.4
"""Times the rated wind speed, at which the linear model and the preview are taken."""
LEAST_BANDWIDTH = 0.03
FEEDBACK, FEEDFORWARD, WRAPPER = "feedback", "feedforward", "feedback wrapper"


def _short(value: float) -> float:
    return float(f"{value:.4g}")


def _settings_of(choice: Any) -> dict[str, Any]:
    return dict(choice[name_of(choice)] or {}) if isinstance(choice, dict) else {}


def _allowed(design: Any, setting: FieldInfo | None) -> Any:
    """A derived range may reach beyond what the setting takes, on an unusual turbine."""
    if not (setting and isinstance(design, Free)):
        return design
    low = max([design.low, *(x.ge for x in setting.metadata if hasattr(x, "ge"))])
    high = min([design.high, *(x.le for x in setting.metadata if hasattr(x, "le"))])
    return replace(design, low=low, high=high) if low < high else min(low, high)


@dataclass
class Designs:
    setting: Setting
    parameters: dict[str, dict[str, Any]] = field(default_factory=dict)
    """As under `tune.parameters`."""
    left_out: dict[tuple[str, str], list[str]] = field(default_factory=dict)
    """By controller and reason, the variants that do without it."""

    def __post_init__(self) -> None:
        setting = self.setting
        self.registry = Variant(setting.source, FB, setting.base | setting.own).registry
        self.roles = sorted(
            (entry for entry in self.registry.entries if entry.plugin.role),
            key=lambda entry: entry.plugin.role.rank if entry.plugin.role else 0,
        )

    def offered(self, kind: str, option: str = "") -> list[Entry]:
        roles = ((entry, entry.plugin.role) for entry in self.roles if entry.kind == kind)
        return [entry for entry, role in roles if role and role.option == option]

    @property
    def options(self) -> list[str]:
        return sorted({x.plugin.role.option for x in self.roles if x.plugin.role} - {""})

    def _brief(self, keys: Mapping[str, Any]) -> Brief:
        spec = self.setting.plan(keys, 12).runs[0].spec
        parts, turbine, feedback = Assembly(spec), spec.machine.turbine, spec.machine.feedback
        assert turbine and feedback
        speed, bandwidth = ABOVE_RATED * turbine.steady.rated_wind_speed, 0.0
        linear = linear_turbine(parts.engine, point := turbine.steady.at(speed))
        model = linear.system if linear else None
        found = modes(model)[::-1] if model else []
        named = {
            str(x["name"]): (math.tau * float(x["frequency_hz"]), float(x["damping"]))
            for x in found
        }
        if parts.lidar:
            cutoff = spec.turbulence.cutoff_hz(view_of(parts.lidar, turbine), speed)
            bandwidth = max(LEAST_BANDWIDTH, math.tau * cutoff)
        traits = feedback.entry.plugin.traits(feedback.settings)
        delay = parts.hardware.actuator_delay
        return Brief(turbine, None, delay, named, bandwidth, traits, point, model)

    def _written(self, design: Any, given: Any, key: str, variant: str) -> Any:
        """The design over the given settings, with each free number entered as a parameter."""
        if isinstance(design, Free):
            found = self.parameters.setdefault(key, {"low": design.high, "high": design.low})
            found["low"] = _short(min(found["low"], design.low))
            found["high"] = _short(max(found["high"], design.high))
            found |= {"log": True} if design.log else {}
            found |= {"speeds": list(design.speeds)} if design.speeds else {}
            found.setdefault("variants", []).append(variant)
            return min(max(_short(design.start), found["low"]), found["high"])
        if not isinstance(design, dict):
            return design
        is_schedule = not all(isinstance(name, str) for name in design)
        kept = given if isinstance(given, dict) and not is_schedule else {}
        return kept | {
            str(name): self._written(value, kept.get(name), f"{key}.{name}", variant)
            for name, value in design.items()
        }

    def _designed(self, kind: str, choice: Any, brief: Brief, variant: str) -> Any:
        """Raises `InputError` if it does not suit."""
        setting, name, given = self.setting, name_of(choice), _settings_of(choice)
        keys, key = setting.base | setting.own, "wrappers" if kind == WRAPPER else kind
        part = Variant(setting.source, FB, keys).choose(choice, (key,), kind)
        design = part.entry.plugin.design(replace(brief, given=part.settings))
        known = type(part.settings).model_fields
        design = {key: _allowed(value, known.get(key)) for key, value in design.items()}
        settings = self._written(design, given, f"{key}.{name}", variant)
        return {name: settings} if settings else name

    def wrapped(self, keys: dict[str, Any], variant: str, option: str = "") -> dict[str, Any]:
        """With the wrappers of that option which suit. A case's own of other kinds stay inside."""
        brief, wrappers = self._brief(keys), keys.get("wrappers") or []
        given = {name_of(x): x for x in (wrappers if isinstance(wrappers, list) else [wrappers])}
        names = [
            x.name
            for x in self.offered(WRAPPER, option)
            if (role := x.plugin.role) and (brief.bandwidth or not role.needs_lidar)
            if brief.turbine.floats or not role.needs_floater
        ]
        found = []
        for name in [*(name for name in given if name not in names), *names]:
            try:
                keeps = option and name not in names
                found.append(
                    given[name]
                    if keeps
                    else self._designed(WRAPPER, given.get(name, name), brief, variant)
                )
            except InputError as reason:
                found += [given[name]] if name in given else []
                self.left_out.setdefault((name, str(reason)), []).append(variant)
        return keys | {"wrappers": found}

    def _feedforward(self) -> Any:
        """The case's if it has a design, or else the one that is offered."""
        usual, given = self.offered(FEEDFORWARD)[0].name, self.setting.feedforward
        if given in (None, "none"):
            return usual
        plugin = self.registry.find(name_of(given), FEEDFORWARD).plugin
        if any("design" in vars(kind) for kind in plugin.__mro__ if kind is not Plugin):
            return given
        note = f"The case's '{name_of(given)}' has no design to tune, so '{usual}' replaces it."
        self.setting.notes += [note] * (note not in self.setting.notes)
        return usual

    def variant(self, name: str, lidar: Any = None, feedback: str | None = None) -> dict[str, Any]:
        """A `feedback` other than the turbine's own reads the lidar itself."""
        keys = ({"lidar": lidar} if lidar else {}) | self.setting.own
        keys |= {"feedback": feedback} if feedback else {}
        brief = self._brief(keys)
        keys["feedback"] = self._designed(FEEDBACK, keys["feedback"], brief, name)
        if lidar and not feedback:
            keys["feedforward"] = self._designed(FEEDFORWARD, self._feedforward(), brief, name)
        return self.wrapped(keys, name)
