"""What a study may vary, and the cases that follow. Mistakes are found here, before any run."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from cosim.case.model import Case
from cosim.case.plan import Plan, make_plan
from cosim.case.source import Source, assign
from cosim.case.statistics import Statistics
from cosim.case.tune import LIFETIME, MAIN, Range, Tune
from cosim.case.variant import Variant
from cosim.core.errors import InputError, suggest
from cosim.core.settings import validate
from cosim.loop.assembly import Assembly
from cosim.results.analysis.lifetime.weighting import FEWEST_SPEEDS
from cosim.workflows.tuning.parameters import Absent, find_setting, is_written
from cosim.workflows.tuning.scenarios import laid_over, stage_counts
from cosim.workflows.tuning.search import CANDIDATES_PER_PARAMETER, grid_of

TUNED = "tuned"
"""The variant that is added to a case which has only its baseline."""
Choice = Mapping[str, float]
"""A value for each of a variant's parameters."""

_SHARED_WITH_THE_BASELINE = (
    *("format", "statistics", "variants", "tune", "duration", "discard", "output_step"),
    *("wind", "waves", "dlc", "load_cases", "events", "azimuth_deg", "turbine_class"),
    *("sensors", "mismatch", "air_density", "current"),
)
"""A search would otherwise lower the loads by calming the wind."""
_CONTROLS = (
    "feedback",
    "feedforward",
    "wrappers",
    "supervisor",
    "wind_estimator",
    "actuator",
    "lidar",
)
"""What `surrogate` can tune, since it keeps the runs' winds and turbine as they are."""
_OF_THE_CONTROLS = (
    *("lidar", "feedback", "wrappers", "feedforward", "wind_estimator"),
    *("actuator", "actuator_source", "own_actuator_delay"),
)


def _conditions(plan: Plan, variant: str) -> list[dict[str, Any]]:
    return [run.condition for run in plan.runs if run.variant == variant]


def with_variants(content: dict[str, Any], kept: list[str]) -> dict[str, Any]:
    """The case without its other variants, and without the comparisons that name them."""
    content = content | {"variants": {name: content["variants"][name] for name in kept}}
    if given := (content.get("statistics") or {}).get("against"):
        against = {
            name: [other for other in others if other in kept]
            for name, others in Statistics(against=given).against.items()
            if name in kept
        }
        content["statistics"] = content["statistics"] | {"against": against}
    return content


class Space:
    def __init__(self, source: Source) -> None:
        self.source = source
        if not source.content.get("tune"):
            raise InputError(
                f"{source.label}: there is no 'tune' section. Add one; 'cosim init tuning' "
                "writes an example."
            )
        self.tune = validate(
            Tune, source.content["tune"], source.folder, lambda key: self.place(*key)
        )
        if not self.tune.parameters:
            raise InputError(
                f"{self.place()}: 'parameters' is missing. Add it, or give the case to 'cosim "
                "assess', which chooses them."
            )
        self.content = {key: value for key, value in source.content.items() if key != "tune"}
        self.baseline, *others = source.variants()
        self.plan = make_plan(source)
        if not others:
            name = TUNED if self.baseline != TUNED else f"{TUNED} again"
            own = source.content.get("variants") or {self.baseline: {}}
            self.content["variants"], others = own | {name: own[self.baseline]}, [name]
            self.plan = self.plan_of({})
        for name in self.tune.variants:
            if name not in others:
                raise InputError(
                    f"{self.place('variants')}: '{name}' is not a variant after the first, which "
                    f"is the reference. {suggest(name, others)}"
                )
        for label, limit in self.tune.limits.items():
            for name in (name for name in limit.exempt if name not in others):
                raise InputError(
                    f"{self.place()}: '{name}', which is exempt from {label}, is not a variant "
                    f"after the first. {suggest(name, others)}"
                )
        self.starts: dict[str, dict[str, float | None]] = {name: {} for name in others}
        """The variants to tune, each with its parameters' values as the case has them."""
        self.defaults: dict[tuple[str, str], tuple[list[str], Any]] = {}
        """By variant and parameter: the list or schedule to write out before changing an entry."""
        self.schedules: dict[str, str] = {}
        """For each parameter that is a point of a schedule by wind speed, that schedule's key."""
        for key, bounds in self.tune.parameters.items():
            self._share_out(key)
            self._try_bounds(key, bounds)
        self.starts = {name: self.starts[name] for name in self.tune.variants or others}
        for name in self.starts:
            self._check_variant(name)
        self.stages, self.plans = stage_counts(self.plan), {MAIN: self.plan}
        """The plan of the case, and that of each scenario."""
        for name in self.tune.scenarios:
            self._add_scenario(name)
        for name in self.plans:
            self._check_lifetime(name)

    def place(self, *key: str | int) -> str:
        return self.source.place(("tune", *key))

    def place_of(self, metric: str, scenario: str) -> str:
        if scenario != MAIN:
            return self.place("scenarios", scenario, "constraints", metric)
        if metric != self.tune.objective:
            return self.place("constraints", metric)
        return self.place("minimise" if self.tune.minimise else "maximise")

    def ranges(self, variant: str) -> list[Range]:
        return [self.tune.parameters[key] for key in self.starts[variant]]

    def budget(self, variant: str) -> int:
        return self.tune.candidates or CANDIDATES_PER_PARAMETER * len(self.starts[variant])

    def content_of(self, choices: Mapping[str, Choice], scenario: str = MAIN) -> dict[str, Any]:
        """The case, with those values written into its variants."""
        merged = self.source.derive(self.content).variants()
        variants = {name: dict(keys or {}) for name, keys in self.content["variants"].items()}
        for name, choice in choices.items():
            wholes = [self.defaults[name, key] for key in choice if (name, key) in self.defaults]
            for path, value in (*wholes, *((key.split("."), x) for key, x in choice.items())):
                merged[name] = assign(merged[name], path, value, ".".join(path))
                variants[name][path[0]] = merged[name][path[0]]
        if scenario != MAIN:
            kept = {name: merged[name] for name in (self.baseline, *self.starts)}
            return with_variants(
                laid_over(kept, self.tune.scenarios[scenario], self.stages), list(kept)
            )
        content = self.content | {"variants": variants}
        # Where a variant had dropped the base's settings, merging would now bring them back.
        for name, keys in self.source.derive(content).variants().items():
            for key in [key for key in content if keys.get(key) != merged[name].get(key)]:
                if key != "variants":
                    del content[key]
                    for each, own in variants.items():
                        own[key] = merged[each][key]
        return content

    def plan_of(
        self, choices: Mapping[str, Choice], label: str | None = None, scenario: str = MAIN
    ) -> Plan:
        """Every variant is planned, so that the winds are those of the whole case."""
        plan = make_plan(self.source.derive(self.content_of(choices, scenario), label))
        if plan.until:
            raise InputError(
                f"{plan.source.place(('wind', 'seeds'))}: a study compares its candidates on the "
                "same seeds, so it cannot go on 'until'. Give a count or a list."
            )
        for name in choices:
            ours, theirs = _conditions(plan, name), _conditions(plan, self.baseline)
            if len(ours) != len(theirs) or any(each not in theirs for each in ours):
                raise InputError(
                    f"{plan.source.label}: '{name}' and the reference differ in their speeds, "
                    "seeds or load cases, so their runs do not pair. Give both the same."
                )
        return plan

    def controls(
        self, variant: str, choice: Choice, label: str, scenario: str = MAIN
    ) -> dict[str | None, dict[str, Any]]:
        """By load case, the parts of a machine that those values decide.

        This is far quicker than a plan, which may have to derive the turbine from its deck.
        """
        source = self.source.derive(self.content_of({variant: choice}, scenario), label)
        own, found = Variant(source, variant, source.variants()[variant]), {}
        runs = (self.plan if scenario == MAIN else self.plans[scenario]).runs
        for dlc, run in {x.condition.get("dlc"): x for x in runs if x.variant == variant}.items():
            planned = run.spec.machine
            watched = any(getattr(x.entry.plugin, "supervises", False) for x in planned.wrappers)
            machine = own.in_load_case(dlc).machine(planned.turbine, 1.0, supervised=watched)
            found[dlc] = {name: getattr(machine, name) for name in _OF_THE_CONTROLS}
            Assembly(replace(run.spec, machine=replace(planned, **found[dlc])))
        return found

    def _share_out(self, key: str) -> None:
        """Gives a parameter to each variant that has its plugin."""
        path, place, lacks = key.split("."), self.place("parameters", key), []
        if path[0] not in Case.model_fields:
            raise InputError(f"{place}: unknown key. {suggest(path[0], Case.model_fields)}")
        if path[0] == "engine" and self.tune.check.engine:
            raise InputError(f"{place}: the check's engine would not get it. Remove one of them.")
        if path[0] in _SHARED_WITH_THE_BASELINE or not 0 < len(path) < 12:
            raise InputError(f"{place}: this cannot differ from the reference's. Remove it.")
        if self.tune.method == "surrogate" and (
            path[0] not in _CONTROLS or path[:2] == ["lidar", "device"]
        ):
            raise InputError(
                f"{place}: 'surrogate' tunes controllers and the lidar's software. Remove this "
                "key, or use 'method: optimise'."
            )
        written, named = (
            self.source.derive(self.content).variants(),
            self.tune.parameters[key].variants,
        )
        for name in (name for name in named if name not in self.starts):
            raise InputError(
                f"{place}: '{name}' is not a variant after the first. {suggest(name, self.starts)}"
            )
        for name in named or self.starts:
            start = self.starts[name]
            try:
                setting = find_setting(self.plan.variants[name], key)
            except Absent as absent:
                lacks.append(absent)
                continue
            start[key] = setting.value
            if setting.whole and isinstance(setting.whole[1], dict):
                self.schedules[key] = ".".join(setting.whole[0])
            if setting.whole and not is_written(written[name], setting.whole[0]):
                self.defaults[name, key] = setting.whole
        if len(lacks) == len(named or self.starts):
            nearest = max(lacks, key=lambda each: (each.what == "that entry", bool(each.remedy)))
            raise InputError(
                f"{place}: no variant after the first has {nearest.what}. "
                + (nearest.remedy or "Add it to one, or remove this key.")
            )

    def _add_scenario(self, name: str) -> None:
        scenario, place = self.tune.scenarios[name], self.place("scenarios", name)
        if scenario.fault and self.stages.keys().isdisjoint(self.starts):
            raise InputError(f"{place}: no tuned variant has a lidar to fail. Remove 'fault'.")
        for key in scenario.set:
            if key in ("lidar", "lidar.chain") and scenario.fault:
                raise InputError(f"{place}: '{key}' would replace the fault. Remove one of them.")
            for parameter in self.tune.parameters:
                if f"{parameter}.".startswith(f"{key}."):
                    raise InputError(
                        f"{place}: '{key}' would replace the parameter {parameter}. Set only the "
                        "keys that change, each by its dotted name."
                    )
        try:
            self.content_of({}, name)
        except InputError as error:
            raise InputError(f"{place}: {str(error).removeprefix('--')}") from None
        self.plans[name] = self.plan_of({each: {} for each in self.starts}, place, name)

    def has_lifetime(self, scenario: str) -> bool:
        runs = self.plans[scenario].runs
        return len({x.spec.wind_speed for x in runs if x.counts_for_lifetime}) >= FEWEST_SPEEDS

    def _check_lifetime(self, scenario: str) -> None:
        for metric in self.tune.metrics(scenario):
            if metric.startswith(LIFETIME) and not self.has_lifetime(scenario):
                raise InputError(
                    f"{self.place_of(metric, scenario)}: a lifetime takes {FEWEST_SPEEDS} or more "
                    "wind speeds of production in normal turbulence. Add speeds, or choose a "
                    "metric of runs.csv."
                )

    def _try_bounds(self, key: str, bounds: Range) -> None:
        having = [name for name, start in self.starts.items() if key in start]
        for share in (0, 1, 0.382):
            value = bounds.value(share)
            label = f"{self.place('parameters', key)}, at {value:g}"
            try:
                if self.tune.method == "surrogate":
                    self.controls(having[-1], {key: value}, label)
                else:
                    self.plan_of({name: {key: value} for name in having}, label)
            except InputError as error:
                whole = " If it takes whole numbers, give it 'step: 1'." * (0 < share < 1)
                raise InputError(f"{error}{whole}") from None

    def _check_variant(self, name: str) -> None:
        if not self.starts[name]:
            raise InputError(
                f"{self.place('parameters')}: none applies to the variant '{name}'. Add one, or "
                "list the others under 'tune.variants'."
            )
        if self.tune.method == "grid" and not grid_of(self.ranges(name), self.budget(name)):
            raise InputError(
                f"{self.place('candidates')}: the grid for '{name}' needs more than "
                f"{self.budget(name)}. Raise this, or take fewer parameters or longer steps."
            )
