"""Stores the files of a table as runs, and concludes the folder as a campaign's."""

import platform
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata
from pathlib import Path
from typing import Any

from pydantic import Field, field_validator

from cosim.case import identity
from cosim.case.axes import run_name
from cosim.case.source import Source
from cosim.case.statistics import Statistics
from cosim.case.turbines import find_turbine
from cosim.case.variant import Variant
from cosim.core.channel_names import find
from cosim.core.errors import InputError
from cosim.core.files.json_file import plain, write_json
from cosim.core.files.series import Series, write_outb
from cosim.core.settings import PluginSettings, validate
from cosim.loop.design_channels import unloaded_tip_gap
from cosim.physics.turbine.model import Turbine
from cosim.results import run_files
from cosim.results.analysis.design_channels import UNLOADED
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.analysis.summary import write_summary
from cosim.results.conclusion import conclude
from cosim.results.folder import COLLECTED, FORMAT, MANIFEST
from cosim.results.run_files import FILES, SERIES, SUMMARY
from cosim.results.store import Store
from cosim.workflows.collect.outputs import collected_series
from cosim.workflows.collect.run_table import PRODUCTION, Listed, RunTable

_OF_THE_TURBINE = ("turbine", "turbine_class", "rating")


class Settings(PluginSettings):
    """The keys of a case that apply to runs that are already done."""

    turbine: str | None = None
    turbine_class: str | None = Field(None, pattern=r"^(I|II|III)(A\+|A|B|C)$")
    rating: dict[str, Any] = Field({})
    discard: float = Field(0.0, ge=0)
    channels: tuple[str, ...] = Field((), max_length=500)
    statistics: Statistics = Statistics()

    @field_validator("channels", mode="before")
    @classmethod
    def _listed(cls, given: Any) -> Any:
        return [given] if isinstance(given, str) else given


def _place(key: tuple[Any, ...]) -> str:
    return f"--set {'.'.join(map(str, key))}"


def _turbine(source: Source) -> Turbine | None:
    keys = {key: x for key, x in source.content.items() if key in _OF_THE_TURBINE}
    if keys.get("turbine"):
        return find_turbine(Variant(source, "base", keys), to_run=False)
    if "rating" in keys:
        raise InputError("--set rating: it changes a turbine's. Add --set turbine=DECK.fst.")
    return None


class Collection:
    def __init__(self, table: Path, folder: Path, overrides: Mapping[str, Any]) -> None:
        self.source = Source({}, overrides)
        self.settings = validate(Settings, self.source.content, Path(), _place)
        self.table, self.store = RunTable(table), Store(folder)
        self.variants = identity.slugs(dict.fromkeys(run.variant for run in self.table.runs))
        self.settings.statistics.check_variants(self.variants, lambda x: _place(("statistics", *x)))
        self.turbine = _turbine(self.source)
        self.gap = self.turbine and unloaded_tip_gap(self.turbine)
        self.runs = {run_name(self.variants[x.variant], x.condition): x for x in self.table.runs}
        if len({name.lower() for name in self.runs}) < len(self.table.runs):
            raise InputError(f"{table}: two rows differ only in letter case. Spell them alike.")

    def _discard(self, run: Listed) -> float:
        return self.settings.discard if run.discard is None else run.discard

    def _fingerprint(self, run: Listed) -> str:
        used = self._discard(run), self.settings.channels, self.gap, self.store.summary_code
        return identity.digest([str(run.file), identity.stamp(run.file), *used])

    def _cautions(self, series: Series) -> Iterator[str]:
        if series.time[0] == 0:
            yield (
                "Outputs that start at 0 s are analysed with their start-up, which raises "
                "extremes and DELs. --set discard=SECONDS drops it."
            )
        if "TipClrnc1" in series.channels and not self.turbine:
            yield "The tip clearance needs the tower's radius. --set turbine=DECK.fst gives it."

    def _read(self, name: str, run: Listed) -> dict[str, Any]:
        paths, discard = self.store.files(name), self._discard(run)
        series, channels = collected_series(run.file, discard, self.settings.channels, self.turbine)
        write_outb(paths[SERIES], series, "lidar-cosim, collected.", durable=False)
        write_summary(paths[SUMMARY], series, channels, {})
        return {
            "status": "ok",
            "warnings": list(self._cautions(series)),
            FILES: {
                "crc32": {x: run_files.checksum(paths[x]) for x in (SERIES, SUMMARY)},
                "summary_code": self.store.summary_code,
                "kept": None,
                "absent": [],
                "whole": True,
                "channels": channels,
            },
        }

    def _keep(self, name: str) -> dict[str, Any]:
        """Gives its record. A file that is unchanged is not read again."""
        record, run = self.store.record(name), self.runs[name]
        if record.get("status") != "ok" or self.store.damaged(name, record):
            record = {"fingerprint": self._fingerprint(run)}
            try:
                record |= self._read(name, run)
            except InputError as error:
                record |= {"status": "failed", "reason": str(error)}
            self.store.write_record(name, record)
        return record

    def _warnings(self, channels: list[str]) -> list[str]:
        settings, found = self.settings, [*self.table.warnings]
        if channels and (absent := [x for x in settings.channels if not find(x, channels)]):
            found.append(f"'channels' names {', '.join(absent)}, which no file has.")
        speeds = {
            x.condition["wind_speed"]
            for x in self.runs.values()
            if x.condition.get("dlc") in PRODUCTION
        }
        if not self.turbine and any(x.condition.get("dlc") for x in self.runs.values()):
            found.append(
                "Without a turbine, nothing checks that the load cases have their required runs "
                "and durations, and too few give design values that are too mild. Add --set "
                "turbine=DECK.fst."
            )
        site = {
            "weibull_mean",
            "weibull_scale",
            "wind_hours",
        } & settings.statistics.model_fields_set
        if len(speeds) > 2 and not (self._turbine_class or site):
            found.append(
                "Lifetime figures and 50-year loads are for class I, with a mean wind of 10 m/s. "
                "--set turbine_class or statistics.weibull_mean gives another."
            )
        return found

    @property
    def _turbine_class(self) -> str | None:
        return self.turbine.turbine_class if self.turbine else self.settings.turbine_class

    def _manifest(self, records: Mapping[str, dict[str, Any]]) -> dict[str, Any]:
        lists = (record.get(FILES, {}).get("channels", ()) for record in records.values())
        channels, turbine = list(Counter(name for each in lists for name in each)), self.turbine
        variant: dict[str, Any] = dict.fromkeys(("lidar", "feedforward", "rated_wind_speed")) | {
            "turbine": turbine.name if turbine else "A turbine",
            "turbine_class": self._turbine_class,
            "rating": turbine and dict(turbine.rating),
            "engine": {"openfast": {}},
            "channels": channels,
            "floats": bool(turbine and turbine.floats),
            "waves": None if turbine and turbine.deck.has_waves else {"model": "still"},
            UNLOADED: self.gap,
        }
        if turbine:
            variant["rated_wind_speed"] = turbine.steady.rated_wind_speed
        runs = [
            {"name": name, "variant": x.variant, "condition": x.condition, "file": str(x.file)}
            | {"engine": "openfast", "fingerprint": self._fingerprint(x)}
            | {"lifetime": x.condition.get("dlc") in PRODUCTION and not x.condition.get("event")}
            for name, x in self.runs.items()
        ]
        versions = {"lidar-cosim": metadata.version("lidar-cosim")}
        manifest: dict[str, Any] = plain(
            {"format": FORMAT, "program": "lidar-cosim", "kind": Store.kind, COLLECTED: True}
            | {"name": self.table.path.stem, "case": self.source.content, "case_folder": Path.cwd()}
            | {"variants": dict.fromkeys(self.variants, variant), "load_cases": {}, "twins": []}
            | {"traits": {name: {} for name in self.variants}}
            | {"statistics": self.settings.statistics.model_dump(mode="json")}
            | {"versions": versions | {"python": platform.python_version()}}
            | {"files": identity.file_digests([self.table.path.resolve()])}
            | {"warnings": self._warnings(channels), "runs": runs}
        )
        return manifest

    def gather(self, overwrite: bool, progress: Callable[[float, int], None]) -> Results:
        store = self.store
        if inside := [x.file for x in self.runs.values() if x.file.is_relative_to(store.folder)]:
            raise InputError(f"{store.folder} holds {inside[0]}. Choose another folder with --out.")
        store.check_owner(self.table.path.stem, overwrite, collected=True)
        with store.locked():
            store.make_room({name: self._fingerprint(x) for name, x in self.runs.items()}, True)
            write_json(store.folder / MANIFEST, self._manifest({}))
            store.make_folders()
            records, threads = {}, ThreadPoolExecutor(2)
            try:
                progress(0, len(self.runs))
                for name, record in zip(self.runs, threads.map(self._keep, self.runs), strict=True):
                    records[name] = record
                    progress(len(records), len(self.runs))
            finally:
                threads.shutdown(cancel_futures=True)
            write_json(store.folder / MANIFEST, self._manifest(records))
            if all(record["status"] != "ok" for record in records.values()):
                raise InputError(f"no file can be used. {next(iter(records.values()))['reason']}")
            return conclude(Analysis(store))


def collect(
    table: Path,
    folder: Path,
    overrides: Mapping[str, Any],
    *,
    overwrite: bool = False,
    progress: Callable[[float, int], None] = lambda done, total: None,
) -> Results:
    return Collection(table, folder, overrides).gather(overwrite, progress)
