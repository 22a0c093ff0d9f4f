"""Names and fingerprints. A stored run is reused only if its fingerprint is unchanged."""

import hashlib
import re
import sys
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib import metadata
from pathlib import Path
from typing import Any

from cosim.contract.registry import Entry
from cosim.core.errors import InputError
from cosim.core.files.json_file import dumps

NUMERICS = ("numpy", "scipy", "numba")


def digest(value: Any) -> str:
    return hashlib.sha256(dumps(value).encode()).hexdigest()


@lru_cache(maxsize=4096)
def _content_digest(path: Path, *signs_of_change: int) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def file_digests(paths: Iterable[Path]) -> dict[str, str]:
    digests = {}
    for path in paths:
        try:
            status = path.stat()
            digests[str(path)] = _content_digest(
                path, status.st_size, status.st_mtime_ns, status.st_ctime_ns
            )
        except OSError as error:
            raise InputError(
                f"{path}: cannot be read ({error.strerror}). Check the path."
            ) from None
    return digests


@cache
def _source_digest(package: str) -> str:
    location = Path(sys.modules[package].__file__ or "")
    sources = (
        sorted(location.parent.rglob("*.py")) if location.name == "__init__.py" else [location]
    )
    return digest(list(file_digests(sources).values()))[:12]


@cache
def _version(package: str) -> str:
    return metadata.version(package)


def versions(entries: Iterable[Entry]) -> dict[str, str]:
    """The versions of all that computes a run. Plugins count by their source too."""
    found = {name: _version(name) for name in ("lidar-cosim", *NUMERICS)}
    found["cosim source"] = _source_digest("cosim")
    for entry in entries:
        package = entry.plugin.__module__.partition(".")[0]
        found |= {entry.package: entry.version, f"{package} source": _source_digest(package)}
    return found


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
