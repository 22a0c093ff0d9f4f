"""Candidates' stability margins at single wind speeds, found by the workers and kept in store."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from cosim.case import identity
from cosim.case.plan import PlannedRun
from cosim.loop.spec import RunSpec
from cosim.workflows.linear.analysis import PEAK_SHAVING, Variant, modelled
from cosim.workflows.linear.controller import NotLinear, without_randomness
from cosim.workflows.linear.findings import MARGINS, every_mode
from cosim.workflows.linear.injection import measure
from cosim.workflows.linear.loops import NORMAL
from cosim.workflows.tuning.trials import Trials

STABLE = {"modulus_margin": 0.02}
"""The limit that stands for a loop that is merely stable."""
UNLIMITED = 1e9

Found = dict[str, dict[str, float]]
"""By control mode, each margin. All are zero for a loop that is unstable, or whose run failed."""
Modes = tuple[str, ...] | None


def _margins_once(
    spec: RunSpec,
    wind: None,
    analysis_step: float,
    wanted: tuple[PlannedRun, Modes],
    folder: Path,
    progress: Callable[[float], None],
) -> Found:
    """Measured in those modes. Without any, from the linear model: empty if there is none."""
    (run, modes), speed = wanted, spec.wind_speed
    variant = Variant(run.variant, {speed: run})
    try:
        if modes is None:
            loops = every_mode(modelled(variant))
        else:
            found = measure(without_randomness(spec), modes, folder, progress)
            loops = [variant.loop(speed, modes, found)]
    except NotLinear:
        return {}
    return {x.control_mode: {k: min(v, UNLIMITED) for k, v in x.margins.items()} for x in loops}


class MarginFinder:
    def __init__(self, trials: Trials) -> None:
        assert trials.space.tune.margins is not None
        self.trials, self.measured = trials, set[str]()
        """The variants whose loops have had to be measured, which takes a run for each mode."""
        given = trials.space.tune.margins.model_dump(exclude_none=True)
        self.wanted = {key: limit for key, limit in given.items() if limit} or STABLE

    def _find(self, wanted: Sequence[tuple[PlannedRun, Modes]]) -> list[Found]:
        store, arguments = self.trials.store, dict[str, Any]()
        runs = []
        for run, modes in wanted:
            own = identity.digest([run.fingerprint, "margins", modes])
            runs.append(store.named(replace(run, fingerprint=own, wind_bytes=0)))
            arguments[runs[-1].name] = run, modes
        self.trials.run(runs, 0, (_margins_once, lambda run: arguments[run.name]))
        failed = {NORMAL: dict.fromkeys(MARGINS, 0.0)}
        return [failed if (found := store.metrics(run)) is None else found for run in runs]

    def __call__(self, runs: Sequence[PlannedRun]) -> list[Found]:
        found = self._find([(run, None) for run in runs])
        wanted = [
            (number, run, modes)
            for number, run in enumerate(runs)
            if not found[number]
            for modes in Variant(run.variant, {0: run}).modes
        ]
        self.measured |= {run.variant for _, run, _ in wanted}
        for (number, *_), more in zip(wanted, self._find([x[1:] for x in wanted]), strict=True):
            found[number] = more | found[number]
        return found

    def slack(self, found: Found) -> dict[str, float]:
        """As in `Probe`. Peak shaving counts with the mode that it comes on top of."""
        slacks: dict[str, float] = {}
        for mode, margins in found.items():
            name = mode.removeprefix(PEAK_SHAVING).removeprefix(", ") or NORMAL
            least = min(margins[key] / limit - 1 for key, limit in self.wanted.items())
            slacks[name] = min(slacks.get(name, 1.0), least)
        return slacks

    def shortfall(self, by_speed: Mapping[float, Found]) -> str:
        """The margin that is furthest below its limit, in words; or nothing."""
        share, speed, mode, key = min(
            (margins[key] / limit, speed, mode, key)
            for speed, found in by_speed.items()
            for mode, margins in found.items()
            for key, limit in self.wanted.items()
        )
        where, (name, unit) = f"{speed:g} m/s" + f" ({mode})" * (mode != NORMAL), MARGINS[key]
        if share <= 0:
            return f"it is unstable at {where}"
        value = f"{share * self.wanted[key]:.3g} {unit}".strip()
        return f"its {name} is {value} at {where}, less than {self.wanted[key]:g}" * (share < 1)
