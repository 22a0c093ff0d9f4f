"""Planning is one pass: a `Source` is checked, and then multiplied out into its runs."""

from collections import defaultdict
from dataclasses import asdict, dataclass, field, replace
from functools import cache
from itertools import compress, product
from pathlib import Path
from typing import Any

from cosim.case import identity, source_code
from cosim.case.axes import in_order, run_name
from cosim.case.checked import CheckedCase, CheckedSweep, check_case
from cosim.case.reported_loads import freedoms_off
from cosim.case.source import Source
from cosim.case.statistics import Statistics
from cosim.case.until import Until
from cosim.contract.wind import WindSetup
from cosim.core.errors import InputError
from cosim.loop.spec import Part, RunSpec
from cosim.physics.turbine.load_sections import gauge_places

ANALYSIS_STEP = 0.025
"""s. A longer `output_step` thins the stored series, but not the one that is summarised."""
SUMMARY_BYTES = 30_000
"""With the run's record and its part of the manifest."""


@dataclass(frozen=True, slots=True)
class PlannedRun:
    name: str
    variant: str
    condition: dict[str, Any]
    """What pairs it with the other variants' runs."""
    spec: RunSpec
    fingerprint: str
    wind_key: str
    """The same for runs whose fields are the same."""
    field_key: str
    field_setup: WindSetup
    """Of the field that it takes its wind from, which may serve another variant's lidar too."""
    wind_bytes: int
    output_bytes: int
    memory_bytes: int
    stall_timeout: float
    counts_for_lifetime: bool
    """True in normal operation, as against an event, a gust, extreme wind or a severe sea."""
    kept: tuple[str, ...] | None
    """The channels whose time series are stored; None for all."""
    analysis_step: float
    has_goal: bool
    """True if its condition gets seeds until the plan's intervals are narrow enough."""


@dataclass
class Plan:
    source: Source
    statistics: Statistics
    runs: list[PlannedRun] = field(default_factory=list)
    until: Until | None = None
    reserve: list[PlannedRun] = field(default_factory=list)
    """The runs of the further seeds that `until` may call for."""
    variants: dict[str, dict[str, Any]] = field(default_factory=dict)
    """Each variant with every default spelt out."""
    load_cases: dict[str, dict[str, Any]] = field(default_factory=dict)
    """By variant and load case, where it differs from that, and its events in full."""
    versions: dict[str, str] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    """The SHA-256 of each input file."""
    warnings: list[str] = field(default_factory=list)


def _disk_bytes(sweep: CheckedSweep) -> int:
    whole, machine = sweep.needs.disk_bytes, sweep.machine
    if sweep.kept is None:
        return SUMMARY_BYTES + whole
    return SUMMARY_BYTES + min(
        whole, int(2 * len(sweep.kept) * machine.duration / machine.output_step)
    )


class _Planner:
    def __init__(self, source: Source, case: CheckedCase) -> None:
        sweeps = case.sweeps
        self._versions = cache(source_code.versions)
        self.plan = Plan(source, case.statistics, until=case.until, warnings=case.warnings)
        self.rotor_winds: dict[str, str] = {}
        """By a wind's key: another, the same for fields that differ only upstream of the rotor."""
        self.stems = identity.slugs(sweep.variant for sweep in sweeps)
        self.swept = list(dict.fromkeys(key for sweep in sweeps for key in sweep.swept))
        self.columns = in_order(name for sweep in sweeps for name in sweep.columns)
        self.has_dlc = any(sweep.dlc for sweep in sweeps)

    def _identify(self, parts: list[Part], files: list[Path], description: Any) -> str:
        digests = identity.file_digests([*files, *(path for part in parts for path in part.inputs)])
        versions = self._versions(tuple(part.entry for part in parts))
        self.plan.files |= digests
        self.plan.versions |= versions
        return identity.digest([description, list(digests.values()), versions])

    def _describe(self, sweep: CheckedSweep) -> str:
        """Enters the variant in the plan, and gives its machine's fingerprint."""
        machine, turbine, needs = sweep.machine, sweep.machine.turbine, sweep.needs
        description = machine.describe()
        derived = {
            "rated_wind_speed": turbine and turbine.steady.rated_wind_speed,
            "floats": bool(turbine and turbine.floats),
            "freedoms_off": freedoms_off(machine),
            "gauges": gauge_places(turbine) if turbine else {},
        }
        whole = description | {"current": description.get("current")} | derived | sweep.listed
        first = self.plan.variants.setdefault(sweep.variant, whole)
        own = {key: value for key, value in whole.items() if value != first[key]}
        if own := own | ({"events": sweep.events} if any(sweep.events) else {}):
            self.plan.load_cases.setdefault(sweep.variant, {})[sweep.dlc or "none"] = own
        self.plan.versions |= needs.versions
        self.plan.files |= identity.file_digests(sweep.tables)
        numbers = identity.digest(turbine and turbine.model_dump_json())
        described = [
            description,
            numbers,
            machine.own_actuator_delay,
            ANALYSIS_STEP,
            needs.versions,
        ]
        return self._identify(machine.parts, needs.files, described)

    def _of_the_wind(self, sweep: CheckedSweep, wind: Part) -> dict[str, Any]:
        """The first columns of a condition."""
        settings = wind.describe()[wind.entry.name] | {"model": wind.entry.name}
        swept = {key: settings.get(key) for key in self.swept}
        return {
            **({"dlc": sweep.dlc} if self.has_dlc else {}),
            "wind_speed": settings["speed"],
            **{key: str(x) if isinstance(x, dict) else x for key, x in swept.items()},
        }

    def add(self, sweep: CheckedSweep) -> None:
        machine, fingerprint = sweep.machine, self._describe(sweep)
        operates = bool(machine.feedback) and sweep.dlc != "1.6"
        for wind in sweep.winds:
            described = [wind.part.describe(), asdict(replace(wind.setup, seed=0))]
            wind_digest = self._identify([wind.part], wind.files, described)
            at_rotor = replace(wind.setup, seed=0, planes=(), lidar_reach=(0, 0), gates=())
            rotor_digest = self._identify([wind.part], wind.files, [described[0], asdict(at_rotor)])
            shares = getattr(wind.part.entry.plugin, "rotor_ignores_lidar", lambda settings: False)
            first = self._of_the_wind(sweep, wind.part)
            conditions = [
                (
                    spec,
                    first | {x: row.get(x) for x in self.columns},
                    identity.digest(spec.describe()),
                )
                for spec, row in wind.conditions
            ]
            for seed, (unseeded, row, run_digest) in product(wind.seeds, conditions):
                spec = replace(unseeded, wind_setup=replace(wind.setup, seed=seed))
                condition = row | {"seed": seed}
                wind_key = f"{wind_digest[:16]}-{seed}"
                if shares(wind.part.settings):
                    self.rotor_winds[wind_key] = f"{rotor_digest}-{seed}"
                self.plan.runs.append(
                    PlannedRun(
                        name=run_name(self.stems[sweep.variant], condition),
                        variant=sweep.variant,
                        condition=condition,
                        spec=spec,
                        fingerprint=identity.digest([fingerprint, wind_digest, seed, run_digest]),
                        wind_key=wind_key,
                        field_key=wind_key,
                        field_setup=spec.wind_setup,
                        wind_bytes=wind.size,
                        output_bytes=_disk_bytes(sweep),
                        memory_bytes=sweep.needs.memory_bytes + wind.working_size,
                        stall_timeout=sweep.stall_timeout,
                        counts_for_lifetime=operates and wind.is_normal and not row.get("event"),
                        kept=sweep.kept,
                        analysis_step=min(machine.output_step, ANALYSIS_STEP),
                        has_goal=sweep.has_goal,
                    )
                )

    def share_fields(self) -> None:
        """A run without a lidar takes the rotor's wind from the field of one that has."""
        runs, rotors = self.plan.runs, self.rotor_winds
        hosts = {
            rotors[run.wind_key]: run
            for run in reversed(runs)
            if run.spec.machine.lidar and run.wind_key in rotors
        }
        for index, run in enumerate(runs):
            if not run.spec.machine.lidar and (host := hosts.get(rotors.get(run.wind_key, ""))):
                runs[index] = replace(run, field_key=host.field_key, field_setup=host.field_setup)


def make_plan(source: Source) -> Plan:
    case = check_case(source)
    planner = _Planner(source, case)
    # A variant is described by its first load case, which should be one that has all its parts.
    variants = list(planner.stems)
    for sweep in sorted(case.sweeps, key=lambda x: (variants.index(x.variant), x.only_idles)):
        planner.add(sweep)
    planner.share_fields()
    plan = planner.plan
    if len({run.name.lower() for run in plan.runs}) < len(plan.runs):
        raise InputError(f"{source.label}: two runs have the same condition. List each value once.")
    # Runs that share a wind go together, so that it can be deleted soon.
    by_wind = defaultdict(list)
    for run in plan.runs:
        by_wind[run.field_key].append(run)
    plan.runs = [run for runs in by_wind.values() for run in runs]
    if plan.until:
        later = [run.has_goal and run.spec.seed > plan.until.first for run in plan.runs]
        plan.reserve = list(compress(plan.runs, later))
        plan.runs = [run for run, waits in zip(plan.runs, later, strict=True) if not waits]
    return plan
