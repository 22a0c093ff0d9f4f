"""The results folder. A run counts as done once its record is written, after its other files."""

import shutil
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cosim.case import source_code
from cosim.core.errors import InputError
from cosim.core.files.atomic import open_atomic
from cosim.core.files.json_file import dumps, read_json, write_json
from cosim.results import run_files
from cosim.results.folder import MANIFEST, REPORT, Folder
from cosim.results.run_files import FILES, SAMPLES, SUMMARY, SUMMARY_CODE
from cosim.results.traits import planned_traits, planned_twins

if TYPE_CHECKING:
    from cosim.case.plan import Plan, PlannedRun
    from cosim.core.processes.job import Done

TABLES = (
    *("runs", "comparison", "lifetime", "extremes", "spectra", "accuracy", "damage"),
    *("design_loads", "design_by_dlc", "trips", "lidar_samples", "completeness", "confirmation"),
    *(
        "extreme_matrix",
        "extrapolation",
        "exceedance",
        "fatigue",
        "load_roses",
        "rainflow_matrices",
    ),
    *("comparison_against", "lifetime_against", "design_loads_against", "extremes_against"),
)
WORKBOOK = "loads.xlsx"


class Store(Folder):
    kind = "campaign"

    def series(self, name: str) -> Path:
        return self.folder / "runs" / f"{name}.outb"

    def table(self, name: str, kind: str) -> Path:
        """A reconstruction's `winds` or `statistics`."""
        return self.folder / "runs" / f"{name}.{kind}.csv"

    def _record(self, name: str) -> Path:
        return self.folder / "records" / f"{name}.json"

    def record(self, name: str) -> dict[str, Any]:
        """What is known of a run; empty if it never finished."""
        try:
            record = read_json(self._record(name))
        except InputError:
            return {}
        return record if isinstance(record, dict) else {}

    def files(self, name: str) -> dict[str, Path]:
        """All that a run may have but its record, by their endings."""
        return {
            ending: self.folder / ("summaries" if ending == SUMMARY else "runs") / f"{name}{ending}"
            for ending in run_files.ENDINGS
        }

    @cached_property
    def summary_code(self) -> str:
        return source_code.digest_of(SUMMARY_CODE)

    def has(self, run: "PlannedRun") -> bool:
        """Whether it is whole, with the series that it keeps and a summary that is up to date."""
        record = self.record(run.name)
        files = record.get(FILES, {})
        return bool(
            (record.get("fingerprint"), record.get("status")) == (run.fingerprint, "ok")
            and run_files.has_series(record, run.kept)
            and (files.get("summary_code") == self.summary_code or files.get("whole"))
            and not self.damaged(run.name, record)
        )

    def has_whole_series(self, name: str) -> bool:
        return run_files.has_series(self.record(name), None) and self.series(name).exists()

    def damaged(self, name: str, record: dict[str, Any]) -> Path | None:
        """The first of a run's files that is not as it was written."""
        paths, written = self.files(name), record.get(FILES, {}).get("crc32", {})
        return next((paths[x] for x in written if run_files.checksum(paths[x]) != written[x]), None)

    def _shelf(self, name: str, fingerprint: str) -> list[tuple[Path, Path]]:
        """A run's files, each with its place among the superseded."""
        return [
            (path, self.superseded / f"{name}.{fingerprint[:12]}{path.name.removeprefix(name)}")
            for path in (*self.files(name).values(), self._record(name))
        ]

    def _clear_stale(self, wanted: dict[str, str], overwrite: bool) -> int:
        """Takes out what the plan does not describe, and counts the finished runs among it."""
        count = 0
        for path in list(self.folder.glob("records/*.json")):
            name, record = path.stem, self.record(path.stem)
            finished = record.get("status") == "ok" and (
                FILES in record or self.series(name).is_file()
            )
            if finished and record.get("fingerprint") == wanted.get(name):
                continue
            count += finished
            for current, shelved in self._shelf(name, str(record.get("fingerprint"))):
                if finished and not overwrite and current.exists():
                    self.superseded.mkdir(exist_ok=True)
                    current.replace(shelved)
                current.unlink(missing_ok=True)
        return count

    def make_room(self, wanted: dict[str, str], overwrite: bool) -> int:
        """For runs of those names and fingerprints. Gives the number of others that it took out."""
        self.clear_scratch()
        stale = self._clear_stale(wanted, overwrite)
        concluded = [*(f"{table}.csv" for table in TABLES), REPORT, WORKBOOK]
        self.retire(concluded, shelve=bool(stale) and not overwrite)
        return stale

    def make_folders(self) -> None:
        for name in ("runs", "summaries", "records", "logs"):
            (self.folder / name).mkdir(exist_ok=True)

    def begin(self, plan: "Plan", overwrite: bool) -> list[str]:
        """Makes the folder hold the plan's runs and no others. Gives notices for the user."""
        wanted = [*plan.runs, *plan.reserve]
        stale = self.make_room({run.name: run.fingerprint for run in wanted}, overwrite)
        self.write_manifest(plan)
        self.make_folders()
        for run in wanted if self.superseded.is_dir() else ():
            files = self._shelf(run.name, run.fingerprint)
            for current, shelved in files:
                if shelved.is_file():
                    shelved.replace(current)
        if not stale:
            return []
        fate = "were deleted" if overwrite else f"were moved to {self.superseded}"
        return [f"{stale} stored runs no longer match the case, its files or the code, and {fate}."]

    def keep(self, run: "PlannedRun", done: "Done") -> None:
        record: dict[str, Any] = {"fingerprint": run.fingerprint, "wind": run.spec.wind.describe()}
        log = self.log(run.name)
        with suppress(OSError):
            if not log.stat().st_size:
                log.unlink()
        if done.failure is None:
            assert done.folder
            written = run_files.in_scratch(done.folder)
            # Checksums show what a power cut has spoilt, so nothing waits for the disk.
            for ending, path in self.files(run.name).items():
                if ending in done.value[FILES]["crc32"]:
                    written[ending].replace(path)
                else:
                    path.unlink(missing_ok=True)
            series = self.series(run.name)
            record |= {"status": "ok", "bytes": series.stat().st_size if series.exists() else 0}
            record |= done.value
        else:
            for path in self.files(run.name).values():
                path.unlink(missing_ok=True)
            record |= {
                "status": "failed",
                "reason": done.failure + (f" See {log}" if log.exists() else ""),
            }
        if run.spec.machine.keep_inputs and done.folder:
            inputs = self.folder / "inputs" / run.name
            shutil.rmtree(inputs, ignore_errors=True)
            shutil.copytree(done.folder, inputs)
        self.write_record(run.name, record)

    def copy(self, original: str, name: str) -> None:
        """Stores one run's files, as far as it has them, under another name too."""
        if record := self.record(original):
            for source, path in zip(
                *(self.files(x).values() for x in (original, name)), strict=True
            ):
                if source.is_file():
                    shutil.copyfile(source, path)
            self.write_record(name, record)

    def write_record(self, name: str, record: dict[str, Any]) -> None:
        with open_atomic(self._record(name), durable=False) as file:
            file.write(dumps(record).encode())

    def manifest_of(self, plan: "Plan", *, with_records: bool = False) -> dict[str, Any]:
        runs = [
            {
                "name": run.name,
                "variant": run.variant,
                "condition": run.condition,
                "engine": run.spec.machine.engine.entry.name,
                "lifetime": run.counts_for_lifetime,
            }
            | {
                key: value
                for key, value in (self.record(run.name) if with_records else {}).items()
                if key not in (SAMPLES, FILES)
            }
            | {"fingerprint": run.fingerprint}
            for run in plan.runs
        ]
        return (
            self.describe(plan)
            | {"traits": planned_traits(plan), "twins": planned_twins(plan)}
            | {"load_cases": plan.load_cases, "runs": runs}
        )

    def write_manifest(self, plan: "Plan", *, with_records: bool = False) -> None:
        write_json(self.folder / MANIFEST, self.manifest_of(plan, with_records=with_records))
