"""Opens a record with the formats that are installed."""

from collections.abc import Collection
from pathlib import Path
from typing import Any, TypeVar

from cosim.contract.registry import Registry, installed
from cosim.core.errors import InputError
from cosim.core.records.file import RecordFile
from cosim.core.records.record import Record
from cosim.core.records.settings import TableSettings
from cosim.core.records.sheet import PLAIN, Format

KIND = "record format"
_Settings = TypeVar("_Settings", bound=TableSettings)


def open_record(
    path: Path,
    settings: _Settings,
    key: str = "record",
    without: Collection[Path] = (),
    registry: Registry | None = None,
) -> Record[_Settings]:
    """A file, a folder or a pattern. `key` names the section of the case that gave `settings`."""
    registry = registry or installed()
    entries = [entry for entry in registry.entries if entry.kind == KIND]
    if settings.format:
        try:
            entries = [] if settings.format == PLAIN else [registry.find(settings.format, KIND)]
        except InputError as error:
            raise InputError(f"{key}.format: {error}") from None
    formats: dict[str, Any] = {entry.name: entry.plugin for entry in entries}

    def knows(name: str, file: RecordFile) -> bool:
        try:
            return bool(formats[name].recognises(file))
        except InputError:
            raise
        except Exception as error:
            raise InputError(
                f"{file.name}: the record format '{name}' failed on it, with {error!r:.200}. Mend "
                f"that plugin, or set '{key}.format' to the right one."
            ) from None

    def recognise(file: RecordFile) -> tuple[str, Format | None]:
        names = [name for name in formats if knows(name, file)]
        if len(names) > 1:
            raise InputError(
                f"{file.name}: this could be '{names[0]}' or '{names[1]}'. Set '{key}.format'."
            )
        if formats and settings.format and not names:
            raise InputError(
                f"{file.name}: this is not '{settings.format}'. Remove '{key}.format'."
            )
        if not names:
            return PLAIN, None
        return names[0], formats[names[0]](formats[names[0]].Settings(), file)

    return Record(path, settings, recognise, key, without)
