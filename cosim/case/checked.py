"""Checks a case, refusing whatever can be seen to fail before any run starts.

This is the last step that reads the case's keys. What it gives holds plugins and their settings.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

from cosim.case.axes import EVENT, MISMATCH, in_order
from cosim.case.cautions import intensity_warnings, keys_without_effect, narrow_bands
from cosim.case.mismatch import without_a_lidar
from cosim.case.reported_loads import load_warnings
from cosim.case.source import Source
from cosim.case.statistics import Statistics
from cosim.case.sweep import Sweep, goal_of
from cosim.case.turbines import find_turbine, turbine_warnings
from cosim.case.until import Until
from cosim.case.variant import Variant
from cosim.case.wind_setup import wind_setup
from cosim.contract.engine import Duty
from cosim.contract.wind import WindSetup
from cosim.core.errors import InputError
from cosim.loop.assembly import Assembly, make_engine
from cosim.loop.errors import ask
from cosim.loop.spec import Machine, Part, RunSpec
from cosim.physics.sea.settings import Waves
from cosim.physics.turbine.model import Turbine
from cosim.physics.wind.iec import STORMS

RUN_LIMIT = 20_000
VARIANT_LIMIT = 200
STEP_LIMIT = 5_000_000
"""Engine steps, or lidar samples over ten, in one run."""


@dataclass(frozen=True)
class CheckedWind:
    """Seeds of one wind."""

    part: Part
    setup: WindSetup
    seeds: list[int]
    files: list[Path]
    size: int
    working_size: int
    is_normal: bool
    """False for a gust, a storm or extreme turbulence."""
    conditions: list[tuple[RunSpec, dict[str, Any]]]
    """The runs of its first seed, each with its value on every axis but the wind's."""


@dataclass(frozen=True)
class Needs:
    """Of each run of a machine."""

    files: list[Path]
    versions: dict[str, str]
    disk_bytes: int
    memory_bytes: int


@dataclass(frozen=True)
class CheckedSweep:
    """A variant in one load case. Each seed of a wind has each of its conditions."""

    variant: str
    dlc: str | None
    machine: Machine
    needs: Needs
    winds: list[CheckedWind]
    swept: list[str]
    """The wind's keys that have several values, but for the speed."""
    columns: list[str]
    """The other axes along which its runs differ."""
    listed: dict[str, Any]
    """What takes the place of keys in the machine's description, since it has several values."""
    stall_timeout: float
    events: list[list[dict[str, Any]]]
    """Those of each list, with every default spelt out."""
    only_idles: bool
    kept: tuple[str, ...] | None
    """The channels whose time series are stored; None for all."""
    has_goal: bool
    tables: list[Path]
    """Files that choose its conditions, and on which no one run depends."""


@dataclass(frozen=True)
class CheckedCase:
    statistics: Statistics
    sweeps: list[CheckedSweep]
    warnings: list[str]
    until: Until | None


def _too_many(source: Source, count: int, limit: int, what: str, remedy: str = "Split it") -> None:
    if count > limit:
        raise InputError(
            f"{source.label}: the case has {count:,} {what}, over the limit of {limit:,}. {remedy}."
        )


def sweeps_of(source: Source) -> list[Sweep]:
    merged = source.variants()
    _too_many(source, len(merged), VARIANT_LIMIT, "variants")
    variants = [Variant(source, name, keys) for name, keys in merged.items()]
    variants[0].case.statistics.check_variants(
        merged, lambda key: source.place(("statistics", *key))
    )
    turbines: dict[Any, Turbine | None] = {}
    sweeps = []
    for whole, dlc in ((each, dlc) for each in variants for dlc in each.load_cases):
        variant = whole.in_load_case(dlc)
        case = variant.case
        runs_deck = getattr(variant.engine.entry.plugin, "runs_deck", False)
        key = repr((case.turbine, case.rating, case.turbine_class, case.deck_changes, runs_deck))
        key += repr((case.air_density, bool(case.deck_changes and variant.is_deck and case.waves)))
        if key not in turbines:
            turbines[key] = find_turbine(variant)
        sweeps.append(Sweep(variant, dlc, turbines[key]))
    remedy = "Split it" + ", or lump its seas with 'waves.seas'" * any(x.seas for x in sweeps)
    _too_many(source, sum(map(len, sweeps)), RUN_LIMIT, "runs", remedy)
    return sweeps


def _try_out(sweep: Sweep, spec: RunSpec) -> Needs:
    """Makes the plugins once."""
    parts, machine = Assembly(spec), spec.machine
    total, lidar = machine.discard + machine.duration, parts.lidar
    steps = total / parts.engine.time_step
    samples = total / lidar.shot_interval * lidar.gates if lidar else 0
    if max(steps, samples / 10) > STEP_LIMIT:
        raise InputError(
            f"{sweep.variant.place('duration')}: a run would take {steps:,.0f} steps and "
            f"{samples:,.0f} lidar samples; the limits are {STEP_LIMIT:,} and "
            f"{10 * STEP_LIMIT:,}. Shorten it."
        )
    channels = parts.engine.channel_count + 8 + (2 * lidar.gates if lidar else 0)
    rows = machine.duration / max(machine.output_step, parts.engine.time_step)
    return Needs(
        [path for each in parts.plugins.values() for path in each.files()],
        {k: v for each in parts.plugins.values() for k, v in ask(each, "versions").items()},
        int(2 * rows * channels),
        int(8 * channels * (steps + 3 * rows)),
    )


def _winds(
    sweep: Sweep, machine: Machine, all_machines: list[Machine], warnings: list[str]
) -> Iterator[CheckedWind]:
    groups = (list(x) for _, x in groupby(list(sweep.winds()), lambda pair: id(pair[0])))
    for pairs, (part, event_lists) in ((x, y) for x in groups for y in sweep.yawed(x[0][0])):
        seeds = [seed for _, seed in pairs]
        setup = wind_setup(all_machines, machine, part, seeds[0], sweep.axes[MISMATCH])
        model = part.make(setup)
        warnings += model.warnings()
        if len(seeds) > 1 and not model.is_random:
            warnings.append(
                "Seeds share one wind at the rotor, so intervals show the lidar's randomness alone."
            )
        normal = not model.is_event and model.settings.turbulence_model == "normal"
        conditions = [
            (spec, columns | events)
            for script, events in (each.script(model, sweep.turbine) for each in event_lists)
            for spec, columns in sweep.along_axes(RunSpec(machine, part, setup, script=script))
        ]
        sizes = model.size, model.working_size
        yield CheckedWind(part, setup, seeds, model.files(), *sizes, normal, conditions)


def _try_engine(specs: list[RunSpec]) -> None:
    """Puts to it each further duty, wave direction and kind of mismatch, which it may refuse."""
    asked: dict[Any, RunSpec] = {}
    duties: dict[Any, Duty] = {}
    for spec in specs:
        machine, key = spec.machine, (id(spec.wind), id(spec.script))
        duty = duties[key] = duties.get(key) or spec.duty
        sea = machine.waves and machine.waves.aligned(spec.wind_settings.yaw_error_deg)
        asked.setdefault((duty, sea and sea.direction_deg, *machine.mismatch.changes()), spec)
    for spec in list(asked.values())[1:]:
        make_engine(spec)


def _columns(sweep: Sweep, winds: list[CheckedWind]) -> list[str]:
    rows = (row for wind in winds for _, row in wind.conditions)
    of_events = (x for row in rows for x in row if x.startswith(EVENT.name))
    listed = (axis.name for axis, values in sweep.axes.items() if len(values) >= axis.fewest)
    return in_order([*listed, *of_events, *(sweep.seas.columns if sweep.seas else ())])


def _listed(sweep: Sweep) -> dict[str, Any]:
    waves, mismatches = sweep.variant.case.waves, [x.changes() for x in sweep.axes[MISMATCH]]
    seas = {"waves": waves.describe()} if waves and (waves.lists or waves.scatter) else {}
    return seas | {"mismatch": mismatches if mismatches[1:] else mismatches[0]}


def _drive_warnings(machine: Machine, sweep: Sweep) -> list[str]:
    stops = any(getattr(part.entry.plugin, "supervises", False) for part in machine.wrappers)
    stops |= any(listed.events for listed in sweep.event_lists)
    stated = machine.actuator.settings.model_fields_set if stops and machine.actuator else set()
    return [
        f"Stops and starts pass over the actuator's '{key}': they go to 90°, at their own rate."
        for key in sorted(stated & {"rate_limit_deg_s", "max_pitch_deg"})
    ]


def _sea_warnings(sweep: Sweep, winds: list[CheckedWind]) -> list[str]:
    """A storm needs a sea of its own."""
    waves, turbine = sweep.variant.case.waves, sweep.turbine
    settings: list[Any] = [wind.part.settings for wind in winds]
    speeds = [each.speed for each in settings if each.turbulence_model in STORMS]
    if not (speeds and turbine and turbine.substructure):
        return []
    if waves is None and not sweep.variant.is_deck:
        return ["A storm blows over still water. Give its sea under 'waves' in 'load_cases'."]
    if sweep.seas:
        return ["A storm has the scatter diagram's everyday seas. Give its own under 'load_cases'."]
    if waves and isinstance(waves.height, dict) and max(waves.height) < max(speeds):
        return [
            f"A storm of {max(speeds):g} m/s has the sea of {max(waves.height):g} m/s, where "
            "'waves.height' ends. Extend that, or give its sea under 'load_cases'."
        ]
    return []


def _diagram_warnings(sweep: Sweep, winds: list[CheckedWind]) -> list[str]:
    if not sweep.seas:
        return []
    speeds = sorted({wind.conditions[0][0].wind_speed for wind in winds})
    is_life = sweep.dlc in (None, "1.1", "1.2") and len(speeds) > 2
    return sweep.seas.warnings(speeds, sweep.variant.case.statistics if is_life else None)


def _reach(machine: Machine) -> str:
    """The same for machines whose lidars sample the same places."""
    device = machine.lidar and machine.lidar.device.describe()
    return repr((id(machine.turbine), machine.engine.entry.name, device))


def check_case(source: Source) -> CheckedCase:
    sweeps, checked, warnings = sweeps_of(source), [], list[str]()
    until, machines = goal_of(sweeps), [sweep.machine() for sweep in sweeps]
    distinct = list({_reach(machine): machine for machine in machines}.values())
    for sweep, machine in zip(sweeps, machines, strict=True):
        variant, waves = sweep.variant, sweep.variant.case.waves
        winds = _winds(sweep, machine, [machine] if sweep.only_idles else distinct, warnings)
        first = next(winds)
        needs = _try_out(sweep, first.conditions[0][0])
        all_winds = [first, *winds]
        seas: list[Waves | None] = [*waves.states()] if waves else [machine.waves]
        specs = [spec for wind in all_winds for spec, _ in wind.conditions]
        if sweep.seas:
            seas = list(dict.fromkeys(spec.machine.waves for spec in specs))
        _try_engine(specs)
        warnings += [
            *sweep.warnings,
            *_sea_warnings(sweep, all_winds),
            *_diagram_warnings(sweep, all_winds),
            *_drive_warnings(machine, sweep),
            *keys_without_effect(variant, machine),
            *load_warnings(variant.case.channels, machine, for_design=bool(sweep.dlc)),
            *intensity_warnings(variant, sweep.dlc, [wind.part for wind in all_winds]),
            *narrow_bands(machine, [wind.part for wind in all_winds], seas),
        ]
        if unused := [dlc for dlc in variant.case.load_cases if dlc not in variant.load_cases]:
            warnings.append(f"'dlc' leaves out {', '.join(unused)} of 'load_cases'.")
        warnings += turbine_warnings(variant, sweep.turbine) if sweep.turbine else []
        checked.append(
            CheckedSweep(
                variant.name,
                sweep.dlc,
                machine,
                needs,
                all_winds,
                sweep.swept,
                _columns(sweep, all_winds),
                _listed(sweep),
                variant.case.stall_timeout,
                [[{x.name: x.settings.model_dump()} for x in y.events] for y in sweep.event_lists],
                sweep.only_idles,
                variant.case.kept,
                bool(sweep.until),
                sweep.seas.files if sweep.seas else [],
            )
        )
    if not any(sweep.variant.lidar for sweep in sweeps):
        warnings += without_a_lidar(each for sweep in sweeps for each in sweep.axes[MISMATCH])
    case = sweeps[0].variant.case
    statistics = case.statistics
    if "design_basis" not in statistics.model_fields_set:
        statistics = statistics.model_copy(update={"design_basis": case.design_basis})
    if until and not statistics.rare_loads:
        if "rare_loads" in statistics.model_fields_set:
            warnings.append("'until' needs statistics.rare_loads, so that is on all the same.")
        statistics = statistics.model_copy(update={"rare_loads": True})
    return CheckedCase(statistics, checked, list(dict.fromkeys(warnings)), until)
