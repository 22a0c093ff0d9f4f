"""What a study may vary, and the cases that follow. Mistakes are found here, before any run."""

from collections.abc import Mapping
from typing import Any

from cosim.case.model import Case
from cosim.case.plan import Plan, make_plan
from cosim.case.source import PLUGIN_KEYS, Source, assign
from cosim.case.tune import Range, Tune
from cosim.core.errors import InputError, suggest
from cosim.core.settings import validate
from cosim.workflows.tuning.search import CANDIDATES_PER_PARAMETER, grid_of

TUNED = "tuned"
"""The variant that is added to a case which has only its baseline."""
Choice = Mapping[str, float]
"""A value for each of a variant's parameters."""

_SHARED_WITH_THE_BASELINE = (
    *("format", "statistics", "variants", "tune", "duration", "discard", "output_step"),
    *("wind", "waves", "dlc", "azimuth_deg", "turbine_class"),
)
"""A search would otherwise lower the loads by calming the wind."""
_LISTS = ("chain", "wrappers")
"""Of plugins, each of which a key finds by its name."""
_MAY_BE_ABSENT = ("lidar", "motion_sensor", *PLUGIN_KEYS)


class _Absent(Exception):
    """The variant lacks the plugin that a key belongs to. The argument is what it has there."""


def _written(description: Any, path: list[str]) -> float | None:
    """A key's value in a variant's full description, if that is a number."""
    node = description
    for before, step in zip(["", *path], path, strict=False):
        if before in _LISTS:
            node = {name: settings for stage in node or () for name, settings in stage.items()}
        if before in _MAY_BE_ABSENT and node is None:
            raise _Absent([])
        if before in (*_LISTS, *PLUGIN_KEYS) and step not in node:
            raise _Absent([(step, name) for name in node])
        if not isinstance(node, dict):
            return None
        node = node.get(step)
    return node if type(node) in (int, float) else None


def _conditions(plan: Plan, variant: str) -> list[dict[str, Any]]:
    return [run.condition for run in plan.runs if run.variant == variant]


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
                    f"is the baseline. {suggest(name, others)}"
                )
        self.starts: dict[str, dict[str, float | None]] = {name: {} for name in others}
        """The variants to tune, each with its parameters' values as the case has them."""
        for key, bounds in self.tune.parameters.items():
            self._share_out(key)
            self._try_bounds(key, bounds)
        self.starts = {name: self.starts[name] for name in self.tune.variants or others}
        for name in self.starts:
            self._check_variant(name)

    def place(self, *key: str | int) -> str:
        return self.source.place(("tune", *key))

    def ranges(self, variant: str) -> list[Range]:
        return [self.tune.parameters[key] for key in self.starts[variant]]

    def budget(self, variant: str) -> int:
        return self.tune.candidates or CANDIDATES_PER_PARAMETER * len(self.starts[variant])

    def content_of(self, choices: Mapping[str, Choice]) -> dict[str, Any]:
        """The case, with those values written into its variants."""
        merged = self.source.derive(self.content).variants()
        variants = {name: dict(keys or {}) for name, keys in self.content["variants"].items()}
        for name, choice in choices.items():
            for key, value in choice.items():
                path = key.split(".")
                merged[name] = assign(merged[name], path, value, key)
                variants[name][path[0]] = merged[name][path[0]]
        content = self.content | {"variants": variants}
        # Where a variant had dropped the base's settings, merging would now bring them back.
        for name, keys in self.source.derive(content).variants().items():
            for key in [key for key in content if keys.get(key) != merged[name].get(key)]:
                if key != "variants":
                    del content[key]
                    for each, own in variants.items():
                        own[key] = merged[each][key]
        return content

    def plan_of(self, choices: Mapping[str, Choice], label: str | None = None) -> Plan:
        """Every variant is planned, so that the winds are those of the whole case."""
        plan = make_plan(self.source.derive(self.content_of(choices), label))
        for name in choices:
            ours, theirs = _conditions(plan, name), _conditions(plan, self.baseline)
            if len(ours) != len(theirs) or any(each not in theirs for each in ours):
                raise InputError(
                    f"{plan.source.label}: '{name}' and the baseline differ in their speeds, "
                    "seeds or load cases, so their runs do not pair. Give both the same."
                )
        return plan

    def _share_out(self, key: str) -> None:
        """Gives a parameter to each variant that has its plugin."""
        path, place, instead = key.split("."), self.place("parameters", key), []
        if path[0] not in Case.model_fields:
            raise InputError(f"{place}: unknown key. {suggest(path[0], Case.model_fields)}")
        if path[0] == "engine" and self.tune.check.engine:
            raise InputError(f"{place}: the check's engine would not get it. Remove one of them.")
        if path[0] in _SHARED_WITH_THE_BASELINE or not 0 < len(path) < 10:
            raise InputError(f"{place}: this cannot differ from the baseline's. Remove it.")
        for name, start in self.starts.items():
            try:
                start[key] = _written(self.plan.variants[name], path)
            except _Absent as absent:
                instead += absent.args[0]
        if not any(key in start for start in self.starts.values()):
            remedy = (
                suggest(instead[0][0], [name for _, name in instead])
                if instead
                else "Add it to one, or remove this key."
            )
            raise InputError(f"{place}: no variant after the first has that plugin. {remedy}")

    def _try_bounds(self, key: str, bounds: Range) -> None:
        having = [name for name, start in self.starts.items() if key in start]
        for share in (0, 1, 0.382):
            value = bounds.value(share)
            label = f"{self.place('parameters', key)}, at {value:g}"
            try:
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
