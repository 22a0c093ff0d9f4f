"""From the stored runs of a results folder to its tables and report."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.case.statistics import Statistics
from cosim.core.errors import InputError, suggest
from cosim.core.files.atomic import write_text
from cosim.core.files.csv_file import write_csv
from cosim.core.files.series import Series, read_series
from cosim.core.settings import validate
from cosim.physics.wind.iec import annual_mean, split_class
from cosim.results.analysis import accuracy
from cosim.results.analysis.comparison import by_condition, compare, pair_runs
from cosim.results.analysis.extremes import extremes
from cosim.results.analysis.lifetime import ENERGY, lifetime
from cosim.results.analysis.metrics import DEFAULT_CHANNELS, analysed, check_series, measure
from cosim.results.analysis.spectra import MeanSpectra
from cosim.results.folder import MANIFEST, REPORT
from cosim.results.store import TABLES, Store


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

    def series(self, name: str) -> pd.DataFrame:
        """Every channel of the run of that name, indexed by time."""
        if name not in set(self.runs.name):
            raise InputError(
                f"{self.folder}: there is no run '{name}'. "
                f"{suggest(name, self.runs.name, listing=False)}"
            )
        series = read_series(Store(self.folder).series(name))
        return pd.DataFrame(series.channels, index=pd.Index(series.time, name="Time"))


class Analysis:
    """Reads each run once. `failures` gives reasons that could not be stored."""

    def __init__(self, store: Store, failures: Mapping[str, str] | None = None) -> None:
        self.store, self.manifest, self.failures = store, store.manifest(), failures or {}
        place = store.folder / MANIFEST
        try:
            self.variants: dict[str, Any] = self.manifest["variants"]
            self.baseline = next(iter(self.variants))
            planned = self.manifest["runs"]
            self.keys = [key for key in planned[0]["condition"] if key != "seed"]
            if not all(re.fullmatch(r"\w[\w.+-]*", run["name"]) for run in planned):
                raise KeyError("name")
        except (KeyError, IndexError, TypeError, StopIteration):
            raise InputError(
                f"{place}: parts of it are missing or changed. Repeat 'cosim run' to "
                "write it again."
            ) from None
        self.statistics = validate(
            Statistics, self.manifest["statistics"], store.folder, lambda key: f"{place}: {key}"
        )
        self.units: dict[str, str] = {}
        self.metrics: dict[str, None] = {}
        self.notes: Counter[str] = Counter()
        self.in_normal_turbulence: list[bool] = []
        self._spectra: dict[tuple[Any, ...], MeanSpectra] = defaultdict(MeanSpectra)
        self._periods: list[pd.DataFrame] = []

        order = list(self.variants)
        planned = sorted(
            planned, key=lambda run: (*_sort_key(run["condition"]), order.index(run["variant"]))
        )
        runs = pd.DataFrame(map(self._row, planned))
        first = ["name", "variant", "wind_speed", "seed", "status", "wall_s", *self.metrics]
        self.runs = runs[[*first, *(name for name in runs if name not in first)]]
        self.pairs = pair_runs(self.runs, self.keys, list(self.metrics), self.baseline)
        self.periods = pd.concat(self._periods or [pd.DataFrame()], ignore_index=True)
        """The ten-minute statistics of every run that has them, beside its twin's."""

    @property
    def weibull_mean(self) -> float:
        reference_speed = split_class(self.variants[self.baseline]["turbine_class"] or "IA")[0]
        return self.statistics.weibull_mean or annual_mean(reference_speed)

    def load(self, name: str, variant: str) -> Series:
        channels = self.variants[variant]["channels"]
        series = read_series(self.store.series(name), [*DEFAULT_CHANNELS, *channels])
        check_series(series, self.store.series(name))
        return analysed(series, channels)

    def table(self, name: str, kind: str) -> pd.DataFrame:
        """A run's `winds` or `statistics`; empty if its processor gives none."""
        return accuracy.read_table(self.store.table(name, kind))

    def _row(self, run: dict[str, Any]) -> dict[str, Any]:
        name, variant, record = run["name"], run["variant"], self.store.record(run["name"])
        derived = record.get("derived", {})
        row = {
            "name": name,
            "variant": variant,
            **run["condition"],
            "status": "failed",
            "wall_s": record.get("wall_s"),
        }
        row["sigma_1"] = derived.get("wind", {}).get("realised_sigma_1")
        row["lidar_off_grid"] = derived.get("lidar_off_grid")
        self.in_normal_turbulence.append(run["lifetime"])
        if record.get("fingerprint") != run["fingerprint"]:
            return row | {
                "reason": self.failures.get(name, "it has not run yet. Repeat 'cosim run'.")
            }
        if record["status"] != "ok":
            return row | {"reason": record["reason"]}
        try:
            series = self.load(name, variant)
            winds, periods = (self.table(name, kind) for kind in ("winds", "statistics"))
        except InputError as error:
            return row | {"reason": str(error)}
        metrics = measure(series, self.statistics, self.variants[variant]["channels"])
        if not periods.empty:
            metrics |= accuracy.against_twin(winds, periods)
            self._periods.append(periods.assign(name=name, variant=variant))
            row["flagged"] = int(periods.flag.notna().sum()) if "flag" in periods else 0
        self.metrics |= dict.fromkeys(metrics)
        self.units |= series.units
        self.notes.update(f"{variant}: {text}" for text in record["warnings"])
        self._spectra[variant, *(run["condition"][key] for key in self.keys)].add(series)
        return row | {"status": "ok", "reason": ""} | metrics

    def unit(self, metric: str) -> str:
        own = {ENERGY: "MWh", **accuracy.UNITS}
        return own.get(metric) or self.units[metric.partition("_")[2]]

    def _labelled(self, table: pd.DataFrame) -> pd.DataFrame:
        conventions = [
            self.statistics.convention if name.startswith("del_") else "" for name in table.metric
        ]
        return table.assign(
            unit=[self.unit(name) for name in table.metric], del_convention=conventions
        )

    def _warnings(self) -> list[str]:
        warnings = [
            *self.manifest["warnings"],
            *(f"{text} ({count} runs)" for text, count in self.notes.items()),
        ]
        if failed := int((self.runs.status != "ok").sum()):
            warnings.append(
                f"{failed} of {len(self.runs)} runs failed, and their pairs are left out "
                "of the comparison."
            )
        lonely = {
            variant
            for _, rows in by_condition(self.runs, [*self.keys, "seed"])
            if self.baseline not in set(rows.variant)
            for variant in rows.variant
        }
        warnings += [
            f"{name} has runs whose condition the baseline lacks; they are not compared."
            for name in sorted(lonely)
        ]
        known = {name.lower() for name in self.units}
        unused = [
            name for name in self.statistics.wohler if name.lower() not in known and self.metrics
        ]
        return warnings + [
            f"statistics.wohler names {name}, which is not analysed. "
            f"{suggest(name, self.units, listing=False)}"
            for name in unused
        ]

    def results(self) -> Results:
        life, gaps = lifetime(
            self.runs[self.in_normal_turbulence],
            self.pairs,
            self.keys,
            self.statistics,
            self.weibull_mean,
        )
        spectra = [
            each.table().assign(**dict(zip(["variant", *self.keys], condition, strict=True)))
            for condition, each in self._spectra.items()
        ]
        first = ["variant", *self.keys, "frequency_hz"]
        joined = pd.concat(spectra, ignore_index=True) if spectra else pd.DataFrame(columns=first)
        last = [name for name in self.runs if name != "reason"]
        return Results(
            self.store.folder,
            runs=self.runs[[*last, "reason"]].assign(del_convention=self.statistics.convention),
            comparison=self._labelled(compare(self.pairs, self.keys, self.statistics)),
            lifetime=self._labelled(life),
            extremes=self._labelled(extremes(self.pairs, self.keys)).drop(columns="del_convention"),
            spectra=joined[[*first, *(name for name in joined if name not in first)]],
            accuracy=accuracy.indicators(self.periods),
            warnings=self._warnings() + gaps,
        )

    def write(self) -> Results:
        from cosim.results.report.page import render

        results = self.results()
        for name in TABLES:
            write_csv(self.store.folder / f"{name}.csv", getattr(results, name))
        write_text(self.store.folder / REPORT, render(self, results))
        return results


def _sort_key(condition: dict[str, Any]) -> list[tuple[bool, Any]]:
    return [
        (False, value) if isinstance(value, int | float) else (True, str(value))
        for value in condition.values()
    ]
