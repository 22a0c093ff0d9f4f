"""Reads the summary of each run in a results folder."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import pandas as pd

from cosim.case.design_rules import DesignRule
from cosim.case.mismatch import NONE
from cosim.case.statistics import Statistics
from cosim.core.errors import InputError
from cosim.core.files.series import Series, read_series
from cosim.core.settings import validate
from cosim.results.analysis import accuracy
from cosim.results.analysis.climate import Climate
from cosim.results.analysis.comparison import pair_runs
from cosim.results.analysis.completeness import Completeness, situation, with_situations
from cosim.results.analysis.design_channels import UNLOADED, severest
from cosim.results.analysis.design_loads import DesignLoads
from cosim.results.analysis.lidar_samples import SampleCounts
from cosim.results.analysis.metrics import DURATION, START, STEP, check_series
from cosim.results.analysis.spectra import MeanSpectra
from cosim.results.analysis.summary import Summary, read_summary, summarise, summarised
from cosim.results.analysis.unchecked import Spans, spans_of
from cosim.results.folder import MANIFEST
from cosim.results.run_files import FILES, SAMPLES, SUMMARY
from cosim.results.store import Store
from cosim.results.traits import stored_traits

_index = lru_cache(maxsize=64)(lambda names: pd.Index(list(names)))


def _sort_key(condition: dict[str, Any]) -> list[tuple[int, Any]]:
    return [
        (0, value) if isinstance(value, int | float) else (1 + (value != NONE), str(value))
        for value in condition.values()
    ]


class Analysis:
    """`failures` gives reasons that could not be stored. `manifest` replaces the stored one."""

    def __init__(
        self,
        store: Store,
        failures: Mapping[str, str] | None = None,
        manifest: dict[str, Any] | None = None,
    ) -> None:
        self.store, self.manifest = store, manifest or store.manifest()
        self._failures = failures or {}
        place = store.folder / MANIFEST
        try:
            self.variants: dict[str, Any] = self.manifest["variants"]
            self.traits = stored_traits(self.manifest)
            self.baseline = next(iter(self.variants))
            planned = self.manifest["runs"]
            self.keys = [key for key in planned[0]["condition"] if key != "seed"]
            if not all(re.fullmatch(r"\w[\w.+-]*", run["name"]) for run in planned):
                raise KeyError("name")
        except (KeyError, IndexError, TypeError, AttributeError, StopIteration):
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
        self.breaches: list[tuple[str, str, str]] = []
        """The variant, the run, and a reason why its numbers cannot be trusted."""
        self.in_normal_turbulence: list[bool] = []
        self.spectra: dict[tuple[Any, ...], MeanSpectra] = defaultdict(MeanSpectra)
        """By variant and condition."""
        self.kept: dict[str, bool] = defaultdict(bool)
        """The channels that `keep_series` names, and whether any run has each."""
        self.samples = SampleCounts()
        self.unchecked: dict[str, Spans] = {}
        """By run."""
        self._situations: dict[str, dict[str, Any]] = {}
        self._periods: list[pd.DataFrame] = []
        self._peaks: list[pd.Series] = []
        self._blocks: dict[str, pd.DataFrame] = {}

        self._mixes_engines = len({run.get("engine") for run in planned}) > 1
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
        return self.statistics.annual_mean(self.variants[self.baseline]["turbine_class"])

    def climate(self, variant: str) -> Climate:
        own, shape = self.variants[variant], self.statistics.weibull_shape
        rated = own["rated_wind_speed"] or 0
        site = Climate(self.weibull_mean, shape, rated, hours=self.statistics.wind_hours)
        return site.of_turbine(own["rating"])

    @cached_property
    def peaks(self) -> pd.DataFrame:
        """The extremes of each run that counts for design values, by its name."""
        return pd.DataFrame(self._peaks)

    @cached_property
    def design(self) -> DesignLoads:
        peaks, climate = self.peaks, self.climate(self.baseline)
        return DesignLoads(
            self.runs, peaks, self.keys, self.baseline, self.statistics, climate, self._blocks
        )

    @cached_property
    def completeness(self) -> Completeness:
        runs = with_situations(self.runs, self._situations)
        return Completeness(runs, self.manifest, self.statistics)

    def _summary(self, name: str, variant: str, record: dict[str, Any]) -> Summary:
        """It is made from the series if the run has none, or if the code for it has changed."""
        files, path = record.get(FILES, {}), self.store.series(name)
        if (damaged := self.store.damaged(name, record)) and damaged.exists():
            raise InputError(f"{damaged}: the file was changed or cut short. Repeat 'cosim run'.")
        renews = files and files["summary_code"] != self.store.summary_code and files["whole"]
        if files and not (renews and path.exists()):
            return read_summary(self.store.files(name)[SUMMARY])
        channels = self.variants[variant]["channels"]
        series = summarised(read_series(path), channels)
        check_series(series, path)
        return summarise(
            series, channels, {x: self.table(name, x) for x in ("winds", "statistics")}
        )

    def summary(self, name: str, variant: str) -> Summary:
        return self._summary(name, variant, self.store.record(name))

    def load_design_channels(self, name: str, variant: str) -> Series:
        return self.summary(name, variant).extremes

    def freedoms_off(self, variant: str, dlc: str) -> list[str]:
        """In that load case, or in any of several as in `1.2+6.4`."""
        own, cases = self.variants[variant], self.manifest.get("load_cases", {}).get(variant, {})
        each = ((own | cases.get(x, {})).get("freedoms_off", []) for x in dlc.split("+"))
        return list(dict.fromkeys(label for labels in each for label in labels))

    def _keep_peaks(self, name: str, found: Summary, rule: DesignRule, unloaded: float) -> None:
        extremes, (metrics, blocks) = severest(found.extremes, found.peaks)
        if metrics:
            index = _index((*metrics, UNLOADED))
            self._peaks.append(pd.Series(np.append(extremes, unloaded), index, name=name))
            if rule.rule == "extrapolated":
                self._blocks[name] = pd.DataFrame(blocks.T, columns=_index(metrics))

    def table(self, name: str, kind: str) -> pd.DataFrame:
        """A run's `winds` or `statistics`; empty if its processor gives none."""
        return accuracy.read_table(self.store.table(name, kind))

    def unit(self, metric: str) -> str:
        return accuracy.UNITS.get(metric) or self.units[metric.partition("_")[2]]

    def channel_unit(self, channel: str) -> str:
        """Also of the worst blade's load, which is no channel of a run."""
        return next((self.units[x] for n in ("", *"123") if (x := channel + n) in self.units), "")

    def _row(self, run: dict[str, Any]) -> dict[str, Any]:
        name, variant, record = run["name"], run["variant"], self.store.record(run["name"])
        derived = record.get("derived", {})
        row = {
            "name": name,
            "variant": variant,
            **run["condition"],
            "status": "failed",
            "wall_s": record.get("wall_s"),
            "sigma_1": derived.get("wind", {}).get("realised_sigma_1"),
            "lidar_off_grid": derived.get("lidar_off_grid"),
            "breaches": "",
        }
        if "file" in run:
            row["file"] = run["file"]
        if self._mixes_engines:
            row["engine"] = run["engine"]
        if derived.get("operation", {}).get("supervised"):
            causes = [trip.get("cause", "") for trip in derived["operation"]["trips"]]
            row["trips"], row["trip_cause"] = len(causes), next(iter(causes), "")
        if "time_share" in derived.get("wind", {}):  # of a site's stability class
            row["time_share"] = derived["wind"]["time_share"]
        self.in_normal_turbulence.append(run["lifetime"])
        if record.get("fingerprint") != run["fingerprint"]:
            return row | {
                "reason": self._failures.get(name, "it has not run yet. Repeat 'cosim run'.")
            }
        if record["status"] != "ok":
            return row | {"reason": record["reason"]}
        try:
            found, periods = self._summary(name, variant, record), self.table(name, "statistics")
        except InputError as error:
            return row | {"reason": str(error)}
        metrics = found.metrics(self.statistics)
        if (files := record.get(FILES, {})).get("kept"):
            for channel in files["kept"]:
                self.kept[channel] |= channel not in files["absent"]
        if len(periods):
            self._periods.append(periods.assign(name=name, variant=variant))
            row["flagged"] = int(periods.flag.notna().sum()) if "flag" in periods else 0
        breaches = record.get("breaches", [])
        self.breaches += [(variant, name, text) for text in breaches]
        self.metrics |= dict.fromkeys(metrics)
        self.units |= found.units
        if rule := self.statistics.design_rule(run["condition"]):
            unloaded = derived.get(UNLOADED, self.variants[variant].get(UNLOADED))
            self._keep_peaks(name, found, rule, math.nan if unloaded is None else unloaded)
        self._situations[name] = situation(run["condition"], record)
        if spans := spans_of(derived):
            self.unchecked[name], row["unchecked"] = spans, " and ".join(x["why"] for x in spans)
        self.samples.add(variant, record.get(SAMPLES))
        self.notes.update(f"{variant}: {text}" for text in record["warnings"])
        self.spectra[variant, *(run["condition"][key] for key in self.keys)].add(found.spectra)
        row |= {"status": "ok", "breaches": " ".join(breaches), "reason": ""}
        return row | {DURATION: found.duration, START: found.start, STEP: found.step} | metrics
