"""Turns a case into its runs, refusing whatever can be seen to fail before any starts."""

from collections import defaultdict
from dataclasses import asdict, dataclass, field, replace
from itertools import product
from pathlib import Path
from typing import Any

from cosim.case import identity
from cosim.case.source import Source
from cosim.case.statistics import Statistics
from cosim.case.sweep import Sweep
from cosim.case.turbines import find_turbine, turbine_warnings
from cosim.case.variant import Variant
from cosim.case.wind_setup import wind_setup
from cosim.core.errors import InputError
from cosim.loop.assembly import Assembly
from cosim.loop.spec import Machine, Part, RunSpec
from cosim.physics.turbine.model import Turbine

RUN_LIMIT = 20_000
VARIANT_LIMIT = 200
STEP_LIMIT = 5_000_000
"""Engine steps, or lidar samples over ten, in one run."""


@dataclass(frozen=True, slots=True)
class PlannedRun:
    name: str
    variant: str
    condition: dict[str, Any]
    """What pairs it with the other variants' runs."""
    spec: RunSpec
    fingerprint: str
    wind_key: str
    """The same for runs that can share one field."""
    wind_bytes: int
    output_bytes: int
    memory_bytes: int
    stall_timeout: float
    counts_for_lifetime: bool
    """True in normal operation, as against a gust, extreme turbulence or a severe sea."""


@dataclass
class Plan:
    source: Source
    statistics: Statistics
    runs: list[PlannedRun] = field(default_factory=list)
    variants: dict[str, dict[str, Any]] = field(default_factory=dict)
    """Each variant with every default spelt out."""
    versions: dict[str, str] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    """The SHA-256 of each input file."""
    warnings: list[str] = field(default_factory=list)


def _too_many(source: Source, count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(
            f"{source.label}: the case has {count:,} {what}, over the limit of {limit:,}. Split it."
        )


def sweeps_of(source: Source) -> list[Sweep]:
    merged = source.variants()
    _too_many(source, len(merged), VARIANT_LIMIT, "variants")
    variants = [Variant(source, name, keys) for name, keys in merged.items()]
    turbines: dict[Any, Turbine | None] = {}
    sweeps = []
    for variant in variants:
        case = variant.case
        key = repr((case.turbine, case.rating, case.turbine_class, case.deck_changes))
        if key not in turbines:
            turbines[key] = find_turbine(variant)
        sweeps += [Sweep(variant, dlc, turbines[key]) for dlc in dict.fromkeys(case.dlc) or [None]]
    _too_many(source, sum(map(len, sweeps)), RUN_LIMIT, "runs")
    return sweeps


class _Planner:
    def __init__(self, source: Source) -> None:
        self.sweeps = sweeps_of(source)
        self.machines = [
            sweep.variant.machine(sweep.turbine, sweep.duration) for sweep in self.sweeps
        ]
        self.plan = Plan(source, self.sweeps[0].variant.case.statistics)
        self.stems = identity.slugs(source.variants())
        self.swept = list(dict.fromkeys(key for sweep in self.sweeps for key in sweep.swept))
        self.seas = list(dict.fromkeys(key for sweep in self.sweeps for key in sweep.sea_lists))
        self.turns = any(len(sweep.azimuths) > 1 for sweep in self.sweeps)
        self.has_dlc = any(sweep.dlc for sweep in self.sweeps)

    def _identify(self, parts: list[Part], files: list[Path], description: Any) -> str:
        digests = identity.file_digests([*files, *(path for part in parts for path in part.files)])
        versions = identity.versions(part.entry for part in parts)
        self.plan.files |= digests
        self.plan.versions |= versions
        return identity.digest([description, list(digests.values()), versions])

    def _try_out(self, sweep: Sweep, spec: RunSpec) -> tuple[str, int, int]:
        """Makes the plugins once. Gives the machine's fingerprint, and its disk and memory."""
        parts, machine = Assembly(spec), spec.machine
        total, lidar = machine.discard + machine.duration, parts.lidar
        steps = total / parts.engine.time_step
        samples = total / lidar.shot_interval * lidar.gates if lidar else 0
        if max(steps, samples / 10) > STEP_LIMIT:
            raise InputError(
                f"{sweep.variant.place('duration')}: a run would take {steps:,.0f} steps and "
                f"{samples:,.0f} "
                f"lidar samples; the limits are {STEP_LIMIT:,} and {10 * STEP_LIMIT:,}. Shorten it."
            )
        description = machine.describe()
        turbine = machine.turbine
        derived = {
            "rated_wind_speed": turbine and turbine.steady.rated_wind_speed,
            "floats": bool(turbine and turbine.platform),
        }
        self.plan.warnings += turbine_warnings(sweep.variant, turbine) if turbine else []
        listed = sweep.sea_lists and {"waves": description["waves"] | sweep.sea_lists}
        self.plan.variants.setdefault(sweep.variant.name, description | derived | listed)
        files = [path for plugin in parts.plugins.values() for path in plugin.files()]
        numbers = identity.digest(turbine and turbine.model_dump_json())
        channels = parts.engine.channel_count + 8 + (2 * lidar.gates if lidar else 0)
        rows = machine.duration / max(machine.output_step, parts.engine.time_step)
        outside = {k: v for each in parts.plugins.values() for k, v in each.versions().items()}
        self.plan.versions |= outside
        fingerprint = self._identify(machine.parts, files, [description, numbers, outside])
        return fingerprint, int(2 * rows * channels), int(8 * channels * (steps + 3 * rows))

    def _condition(self, sweep: Sweep, spec: RunSpec, seed: int) -> dict[str, Any]:
        wind, waves = spec.wind, spec.machine.waves
        sizes = waves.size(spec.wind_speed) if waves and waves.model != "still" else (None, None)
        sea = dict(zip(("height", "period"), sizes, strict=True))
        settings = wind.settings.model_dump(mode="json", include={"speed", *self.swept})
        settings["model"] = wind.entry.name
        swept = {key: settings.get(key) for key in self.swept}
        return {
            **({"dlc": sweep.dlc} if self.has_dlc else {}),
            "wind_speed": settings["speed"],
            **{
                key: str(value) if isinstance(value, dict) else value
                for key, value in swept.items()
            },
            **{f"wave_{key}": sea[key] for key in self.seas},
            **({"azimuth_deg": spec.azimuth_deg} if self.turns else {}),
            "seed": seed,
        }

    def add(self, sweep: Sweep, machine: Machine) -> None:
        variant = sweep.variant
        previous, waves = None, variant.case.waves
        afloat = [replace(machine, waves=sea) for sea in waves.states()] if waves else [machine]
        for wind, seed in sweep.winds():
            if wind is not previous:
                setup = wind_setup(self.machines, machine, wind, seed)
                if previous is None:
                    fingerprint, disk, memory = self._try_out(sweep, RunSpec(machine, wind, setup))
                previous, model = wind, wind.make(setup)
                described = [wind.describe(), asdict(replace(setup, seed=0))]
                wind_digest = self._identify([wind], model.files(), described)
                self.plan.warnings += model.warnings()
            elif not model.is_random:
                self.plan.warnings.append(
                    "Seeds share one wind at the rotor, so intervals show the "
                    "lidar's randomness alone."
                )
            for each, azimuth in product(afloat, sweep.azimuths):
                spec = RunSpec(each, wind, replace(setup, seed=seed), azimuth)
                condition = self._condition(sweep, spec, seed)
                sea = [condition[f"wave_{key}"] for key in sweep.sea_lists]
                self.plan.runs.append(
                    PlannedRun(
                        name=identity.run_name(self.stems[variant.name], condition),
                        variant=variant.name,
                        condition=condition,
                        spec=spec,
                        fingerprint=identity.digest(
                            [fingerprint, wind_digest, seed, azimuth, *sea]
                        ),
                        wind_key=f"{wind_digest[:16]}-{seed}",
                        wind_bytes=model.size,
                        output_bytes=disk,
                        memory_bytes=memory + model.working_size,
                        stall_timeout=variant.case.stall_timeout,
                        counts_for_lifetime=bool(machine.feedback)
                        and sweep.dlc != "1.6"
                        and not model.is_event
                        and model.settings.turbulence_model == "normal",
                    )
                )


def make_plan(source: Source) -> Plan:
    planner = _Planner(source)
    for sweep, machine in zip(planner.sweeps, planner.machines, strict=True):
        planner.add(sweep, machine)
    plan = planner.plan
    plan.warnings = list(dict.fromkeys(plan.warnings))
    if len({run.name.lower() for run in plan.runs}) < len(plan.runs):
        raise InputError(f"{source.label}: two runs have the same condition. List each value once.")
    # Runs that share a wind go together, so that it can be deleted soon.
    by_wind = defaultdict(list)
    for run in plan.runs:
        by_wind[run.wind_key].append(run)
    plan.runs = [run for runs in by_wind.values() for run in runs]
    return plan
