"""Names and fingerprints. A stored run is reused only if its fingerprint is unchanged."""

import hashlib
import os
import re
import sys
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib import metadata
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from typing import Any

from cosim.contract.registry import Entry
from cosim.core.errors import InputError
from cosim.core.files.json_file import dumps

NUMERICS = ("numpy", "scipy", "numba")
Stamp = tuple[int, ...]


def digest(value: Any) -> str:
    return hashlib.sha256(dumps(value).encode()).hexdigest()


def stamp(path: Path | str) -> Stamp:
    """What any write to a file changes. It is empty if there is no such file."""
    try:
        status = os.stat(path)  # noqa: PTH116  # thousands are taken, and a Path is slower
    except OSError:
        return ()
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns


@lru_cache(maxsize=100_000)
def _content_digest(path: Path, signs_of_change: Stamp) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def file_digests(paths: Iterable[Path]) -> dict[str, str]:
    digests = {}
    for path in paths:
        try:
            digests[str(path)] = _content_digest(path, stamp(path))
        except OSError as error:
            raise InputError(
                f"{path}: cannot be read ({error.strerror}). Check the path."
            ) from None
    return digests


def packages_of(entries: Iterable[Entry]) -> list[str]:
    """This package, and the top-level modules that those plugins come from."""
    modules = (base.__module__ for entry in entries for base in entry.plugin.__mro__)
    found = dict.fromkeys(["cosim", *(name.partition(".")[0] for name in modules)])
    return [name for name in found if name not in sys.stdlib_module_names]


def source_files(package: str) -> list[str]:
    """Its Python files, and its compiled extensions."""
    module, endings = sys.modules[package], (".py", *EXTENSION_SUFFIXES[:1])
    if not hasattr(module, "__path__"):
        return [module.__file__] if module.__file__ else []
    found = []
    for root in module.__path__:
        for folder, inner, names in os.walk(root):
            inner[:] = sorted(
                name for name in inner if name.isidentifier() and name != "__pycache__"
            )
            sources = (name for name in names if name.endswith(endings) and name[0] != ".")
            found += [folder + os.sep + name for name in sorted(sources)]
    return found


@lru_cache(maxsize=64)
def _files_digest(stamped: tuple[tuple[str, Stamp], ...]) -> str:
    return digest(list(file_digests(Path(path) for path, _ in stamped).values()))[:12]


def source_digest(package: str) -> str:
    """Of the files as they are now, which is what a new worker process would load."""
    return _files_digest(tuple((path, stamp(path)) for path in source_files(package)))


@cache
def _version(package: str) -> str:
    return metadata.version(package)


def versions(entries: Iterable[Entry]) -> dict[str, str]:
    """The versions of all that computes a run. Plugins count by their source too."""
    entries = list(entries)
    return (
        {name: _version(name) for name in ("lidar-cosim", *NUMERICS)}
        | {entry.package: entry.version for entry in entries}
        | {f"{package} source": source_digest(package) for package in packages_of(entries)}
    )


def slugs(names: Iterable[str]) -> dict[str, str]:
    """A stem for each name that is safe in a path on any system, and unlike the others."""
    stems = {name: re.sub(r"[^A-Za-z0-9+-]+", "-", name).strip("+-")[:30] for name in names}
    folded = [stem.lower() for stem in stems.values()]
    return {
        name: stem
        if stem and folded.count(stem.lower()) == 1
        else f"{stem or 'v'}-{digest(name)[:6]}"
        for name, stem in stems.items()
    }


def run_name(stem: str, condition: dict[str, Any]) -> str:
    words = [stem]
    for key, value in condition.items():
        if value is not None:
            prefix = {"wind_speed": "U", "seed": "s"}.get(
                key, key.removesuffix("_deg").replace("_", "-")
            )
            text = f"{value:.12g}" if isinstance(value, float) else str(value)
            plain = re.fullmatch(r"[A-Za-z0-9.+-]{1,24}", text)
            joint = "-" if isinstance(value, str) and key != "dlc" else ""
            words.append(f"{prefix}{joint}{text if plain else digest(value)[:8]}")
    return "_".join(words)
