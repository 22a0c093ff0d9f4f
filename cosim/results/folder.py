"""What the folders of a campaign and of a study have in common: an owner, and a lock."""

import platform
import shutil
import time
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from filelock import FileLock, Timeout

from cosim.core.errors import InputError
from cosim.core.files.atomic import PARTIAL
from cosim.core.files.json_file import read_json

if TYPE_CHECKING:
    from cosim.case.plan import Plan, PlannedRun
    from cosim.core.processes.job import Done

FORMAT = 1
MANIFEST = "manifest.json"
REPORT = "report.html"
COLLECTED = "collected"
"""In a manifest, it marks runs that were read from others' outputs, and that have no case."""
_LOCK = ".lock"
_COMMANDS = {
    "campaign": ("a campaign", "cosim run"),
    "study": ("a study", "cosim tune"),
    "assessment": ("an assessment", "cosim assess"),
}


class Folder(ABC):
    kind: ClassVar[str]

    def __init__(self, folder: Path) -> None:
        self.folder = folder.expanduser().resolve()
        self.scratch = self.folder / ".scratch"
        self.superseded = self.folder / "superseded"

    @abstractmethod
    def keep(self, run: "PlannedRun", done: "Done") -> None:
        """Stores what came of a run."""

    def log(self, name: str) -> Path:
        return self.folder / "logs" / f"{name}.log"

    def manifest(self) -> dict[str, Any]:
        path = self.folder / MANIFEST
        if not path.is_file():
            raise InputError(
                f"{self.folder}: there is no {MANIFEST}. Give a folder that 'cosim run' made."
            )
        manifest = read_json(path)
        if not (isinstance(manifest, dict) and manifest.get("program") == "lidar-cosim"):
            raise InputError(f"{path}: lidar-cosim did not write this. Choose another folder.")
        if manifest.get("format") != FORMAT:
            raise InputError(
                f"{path}: this version reads results of format {FORMAT}, not "
                f"{manifest.get('format')}. Upgrade lidar-cosim."
            )
        if (kind := manifest.get("kind", "campaign")) != self.kind:
            what, command = _COMMANDS.get(kind, (kind, "cosim"))
            raise InputError(
                f"{self.folder} holds {what}, which '{command}' brings up to date. "
                "Use that, or choose another folder."
            )
        return manifest

    def check_owner(self, name: str, overwrite: bool, *, collected: bool = False) -> None:
        """Refuses a folder that holds anything but results of that case, or `collected` table."""
        if (self.folder / MANIFEST).exists():
            manifest = self.manifest()
            owner = manifest["name"]
            if (owner, COLLECTED in manifest) != (name, collected) and not overwrite:
                raise InputError(
                    f"{self.folder} holds results of another case, '{owner}'. "
                    "Choose another folder "
                    "with --out, or replace them with --overwrite."
                )
        elif self.folder.is_file() or any(
            not path.name.startswith(".") for path in self.folder.glob("*")
        ):
            raise InputError(
                f"{self.folder} is not empty, and holds no results. Choose another "
                "folder with --out."
            )

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Holds the folder. The system frees it when this process ends, however it ends."""
        lock = FileLock(self.folder / _LOCK)
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            lock.acquire(timeout=0)
        except Timeout:
            raise InputError(
                f"{self.folder} is in use by another command. Wait for it, or "
                "choose another folder."
            ) from None
        except OSError as error:
            raise InputError(
                f"{self.folder}: cannot be written ({error.strerror}). Choose another folder."
            ) from None
        try:
            yield
        finally:
            shutil.rmtree(self.scratch, ignore_errors=True)
            lock.release()

    def clear_scratch(self) -> None:
        """Of what a killed process left."""
        shutil.rmtree(self.scratch, ignore_errors=True)
        self.scratch.mkdir(exist_ok=True)
        for path in [*self.folder.glob(f".*{PARTIAL}"), *self.folder.glob(f"*/.*{PARTIAL}")]:
            path.unlink()

    def retire(self, names: list[str], *, shelve: bool) -> None:
        """Removes tables and pages that are about to be out of date, perhaps keeping a copy."""
        if shelve:
            shelf = self.superseded / time.strftime("tables-%Y%m%d-%H%M%S")
            shelf.mkdir(parents=True, exist_ok=True)
            for path in filter(Path.is_file, (self.folder / name for name in (*names, MANIFEST))):
                shutil.copyfile(path, shelf / path.name)
        for name in names:
            (self.folder / name).unlink(missing_ok=True)

    def describe(self, plan: "Plan") -> dict[str, Any]:
        """The part of the manifest that says what was run, and with what."""
        return {
            "format": FORMAT,
            "program": "lidar-cosim",
            "kind": self.kind,
            "name": plan.source.name,
            "case": plan.source.content,
            "case_folder": plan.source.folder,
            "variants": plan.variants,
            "statistics": plan.statistics.model_dump(mode="json"),
            "versions": plan.versions
            | {"python": platform.python_version(), "system": platform.platform()},
            "files": plan.files,
            "warnings": plan.warnings,
        }
