"""The tables of a results folder, and what the user should know about them."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from cosim.core.channel_names import fairleads_among, find, is_kind
from cosim.core.errors import InputError, suggest
from cosim.core.files.series import read_series
from cosim.results.analysis import accuracy
from cosim.results.analysis.changes import Changes
from cosim.results.analysis.confirmation import confirmation, confirmation_warnings
from cosim.results.analysis.headline import headline
from cosim.results.analysis.load_tables.extreme_matrix import extreme_matrix
from cosim.results.analysis.load_tables.fatigue import LifeCycles
from cosim.results.analysis.load_tables.fits import exceedance, extrapolation
from cosim.results.analysis.load_tables.labels import with_freedoms
from cosim.results.analysis.load_tables.roses import load_roses
from cosim.results.analysis.metrics import DURATION, START, STEP
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.analysis.trips import trip_warnings, trips
from cosim.results.analysis.unchecked import unchecked_warnings, with_unchecked
from cosim.results.store import Store


@dataclass
class Results:
    """The tables of a results folder. Each has the columns of the CSV file of its name."""

    folder: Path
    runs: pd.DataFrame
    comparison: pd.DataFrame
    lifetime: pd.DataFrame
    extremes: pd.DataFrame
    spectra: pd.DataFrame
    accuracy: pd.DataFrame
    warnings: list[str] = field(default_factory=list)
    comparison_against: pd.DataFrame = field(default_factory=pd.DataFrame)
    lifetime_against: pd.DataFrame = field(default_factory=pd.DataFrame)
    damage: pd.DataFrame = field(default_factory=pd.DataFrame)
    headline: dict[str, str] = field(default_factory=dict)
    """The metrics that the screen and the report lead with, each with its name in words."""
    lidar_samples: pd.DataFrame = field(default_factory=pd.DataFrame)
    variants: list[str] = field(default_factory=list)
    """Their names. The first is the reference variant."""
    design_loads: pd.DataFrame = field(default_factory=pd.DataFrame)
    design_loads_against: pd.DataFrame = field(default_factory=pd.DataFrame)
    design_by_dlc: pd.DataFrame = field(default_factory=pd.DataFrame)
    trips: pd.DataFrame = field(default_factory=pd.DataFrame)
    extremes_against: pd.DataFrame = field(default_factory=pd.DataFrame)
    extreme_matrix: pd.DataFrame = field(default_factory=pd.DataFrame)
    extrapolation: pd.DataFrame = field(default_factory=pd.DataFrame)
    exceedance: pd.DataFrame = field(default_factory=pd.DataFrame)
    fatigue: pd.DataFrame = field(default_factory=pd.DataFrame)
    load_roses: pd.DataFrame = field(default_factory=pd.DataFrame)
    rainflow_matrices: pd.DataFrame = field(default_factory=pd.DataFrame)
    completeness: pd.DataFrame = field(default_factory=pd.DataFrame)
    confirmation: pd.DataFrame = field(default_factory=pd.DataFrame)

    _remake: Callable[[list[str]], None] | None = field(
        default=None, init=False, repr=False, compare=False
    )
    """Sees to it that those runs have their whole series in store."""

    def series(self, name: str) -> pd.DataFrame:
        """Every channel of the run of that name, indexed by time.

        A run whose case kept only some or none is made again, and is then kept.
        """
        if name not in set(self.runs.name):
            raise InputError(
                f"{self.folder}: there is no run '{name}'. "
                f"{suggest(name, self.runs.name, listing=False)}"
            )
        if self._remake:
            self._remake([name])
        series = read_series(Store(self.folder).series(name))
        return pd.DataFrame(series.channels, index=pd.Index(series.time, name="Time"))


def _breaches(analysis: Analysis) -> list[str]:
    """A warning for each variant and kind of breach. Those of a kind differ in their numbers."""
    kinds = defaultdict(list)
    for variant, name, text in analysis.breaches:
        kinds[variant, re.sub(r"[-+−]?\d[\d.,e+-]*", "", text)].append((name, text))
    return [
        f"{name} cannot be trusted: {text}"
        + f" Nor can {len(others)} more of the runs of {variant}; see 'breaches' in runs.csv."
        * bool(others)
        for (variant, _), ((name, text), *others) in kinds.items()
    ]


def _warnings(analysis: Analysis) -> list[str]:
    runs, warnings = analysis.runs, [*_breaches(analysis), *analysis.manifest["warnings"]]
    warnings += [f"{text} ({count} runs)" for text, count in analysis.notes.items()]
    if failed := int((runs.status != "ok").sum()):
        warnings.append(
            f"{failed} of {len(runs)} runs failed, and their pairs are left out of the comparison."
        )
    condition = runs.groupby([*analysis.keys, "seed"], dropna=False).ngroup()
    lonely = runs.variant[~condition.isin(condition[runs.variant == analysis.baseline])]
    warnings += [
        f"{name} has runs whose condition the reference variant lacks; they are not compared."
        for name in sorted(set(lonely))
    ]
    if absent := [name for name, found in analysis.kept.items() if not found]:
        warnings.append(f"keep_series names {', '.join(absent)}, which no run has.")
    return warnings + [
        f"statistics.wohler names {name}, which is not analysed. "
        f"{suggest(name, analysis.units, listing=False)}"
        for name in analysis.statistics.wohler
        if not find(name, analysis.units) and analysis.metrics
    ]


def _unused_strengths(analysis: Analysis) -> list[str]:
    statistics, counted = analysis.statistics, [x[4:] for x in analysis.metrics if x[:4] == "del_"]
    factors = {x: getattr(statistics, x) for x in ("material_factor", "consequence_factor")}
    return [
        f"statistics.{key} names {name}, whose cycles are not counted. Add it to 'channels'."
        for key in ("ultimate_loads", "sn_curves")
        for name in getattr(statistics, key)
        if counted and not find(name, counted)
    ] + [
        f"statistics.{key} names {start}, with which no channel's name begins."
        for key, given in factors.items()
        for start in (given if isinstance(given, dict) and analysis.units else ())
        if not any(is_kind(x, start) or find(start, [x]) for x in analysis.units)
    ]


def _spectra(analysis: Analysis) -> pd.DataFrame:
    labels = ["variant", *analysis.keys]
    tables = [
        each.table(dict(zip(labels, condition, strict=True)))
        for condition, each in analysis.spectra.items()
    ]
    if not tables:
        return pd.DataFrame(columns=[*labels, "frequency_hz"])
    return pd.concat(tables, ignore_index=True)


def _design_tables(analysis: Analysis) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]:
    """The driving load cases, all of them, and the changes from further variants."""
    design, required = analysis.design, analysis.completeness
    missing = required.not_run(set(design.runs.dlc))
    driving = design.driving(analysis.load_design_channels)
    driving.insert(len(design.by_load_case.columns), "not_run", missing)
    driving, every = (
        with_freedoms(analysis, table.assign(unit=table.channel.map(analysis.channel_unit)))
        for table in (driving, design.by_load_case)
    )
    against = design.against(driving, analysis.statistics.against)
    driving, every = (
        with_unchecked(table, analysis.unchecked, analysis.load_design_channels)
        for table in (required.marked_overall(driving), required.marked(every))
    )
    return driving, every, required.marked_overall(against)


def _fairlead_dels(runs: pd.DataFrame) -> dict[str, float]:
    """The mean over all runs, of each line that has one."""
    lines = fairleads_among(name[4:] for name in runs if name.startswith("del_"))
    return runs.filter([f"del_{name}" for name in lines]).mean().dropna().to_dict()


def tabulate(analysis: Analysis) -> Results:
    runs, statistics, changes = analysis.runs, analysis.statistics, Changes(analysis)
    main, further = changes.from_reference(), changes.from_others()
    design_loads, design_by_dlc, design_against = _design_tables(analysis)
    climates = {name: analysis.climate(name) for name in analysis.variants}
    tripped = trips(runs, analysis.in_normal_turbulence, climates)
    warnings = [*analysis.design.warnings(), *_warnings(analysis), *trip_warnings(tripped)]
    fatigue = LifeCycles(analysis, changes)
    warnings += [*_unused_strengths(analysis), *fatigue.warnings]
    warnings += [*analysis.completeness.warnings(), *unchecked_warnings(design_loads, runs)]
    confirmed = confirmation(analysis, design_loads)
    warnings += confirmation_warnings(confirmed)
    first = [name for name in runs if name not in ("reason", "breaches", DURATION, START, STEP)]
    return Results(
        analysis.store.folder,
        runs=runs[[*first, "reason"]].assign(
            del_convention=statistics.convention,
            breaches=runs.breaches,
            duration_s=runs.get(DURATION),
        ),
        comparison=main.comparison,
        lifetime=main.lifetime,
        extremes=main.extremes,
        spectra=_spectra(analysis),
        accuracy=accuracy.indicators(analysis.periods),
        warnings=list(dict.fromkeys([*warnings, *changes.warnings])),
        comparison_against=further.comparison,
        lifetime_against=further.lifetime,
        damage=main.damage,
        headline=headline(statistics, _fairlead_dels(runs)),
        lidar_samples=analysis.samples.table(),
        variants=list(analysis.variants),
        design_loads=design_loads,
        design_loads_against=design_against,
        design_by_dlc=design_by_dlc,
        trips=tripped,
        extremes_against=further.extremes,
        extreme_matrix=extreme_matrix(analysis, design_loads),
        extrapolation=extrapolation(analysis, design_by_dlc),
        exceedance=exceedance(analysis),
        fatigue=fatigue.table,
        load_roses=load_roses(analysis, fatigue.all_round),
        rainflow_matrices=fatigue.matrices,
        completeness=analysis.completeness.table,
        confirmation=confirmed,
    )
