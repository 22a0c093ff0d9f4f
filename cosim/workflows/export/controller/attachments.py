"""What plugins take from outside their own code: libraries, the files of those, and C sources."""

import ctypes
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from dllist import dllist

from cosim.core.errors import InputError
from cosim.core.native.c_function import CFunction
from cosim.core.native.component import Component
from cosim.core.native.outside import CPath, CSource, ExtensionFunction
from cosim.core.user_cache import user_cache
from cosim.workflows.export.controller.compiler import Target
from cosim.workflows.export.controller.constants import components

FOLDER = "wrapped"
_OF_THE_SYSTEM = "/usr/lib", "/usr/lib64", "/lib", "/lib64", "/System", os.getenv("SYSTEMROOT")
_STANDARD = {
    ctypes.cast(getattr(ctypes, x), ctypes.c_void_p).value: x for x in ("memmove", "memset")
}


@dataclass
class Loaded:
    """A function of a library that is loaded at the first call, after those that it `needs`."""

    entry: str
    function: CFunction
    symbol: str
    needs: list[str] = field(default_factory=list)


def _needs(library: Path, candidates: set[Path]) -> list[Path]:
    """Those loaded libraries that it names, and that they name, with the innermost first."""
    content, found = library.read_bytes(), []
    others = {path for path in candidates if path.name != library.name}  # it holds its own name
    for other in sorted(others):
        name = os.fsencode(other.name) + b"\0"
        if b"\0" + name in content or b"/" + name in content:
            found += [*_needs(other, others), other]
    return list({path.name: path for path in found}.values())


def _own_libraries() -> set[Path]:
    """Those in this process that do not come with the operating system."""
    paths = (Path(name) for name in dllist() if name)
    return {
        path
        for path in paths
        if path.is_file() and not any(x and path.is_relative_to(x) for x in _OF_THE_SYSTEM)
    }


def _unpack(archive: tarfile.TarFile, folder: Path) -> None:
    """Its plain files alone, and none outside the folder."""
    for member in archive:
        path, content = folder / member.name, member.isfile() and archive.extractfile(member)
        if content and path.resolve().is_relative_to(folder.resolve()):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.read())


def source_folder(source: CSource, notify: Callable[[str], None]) -> Path:
    """In the user's cache. Pip fetches it the first time, from the index that it is set to use."""
    name, cache = f"{source.package}-{source.version}", user_cache() / "sources"
    archive = cache / f"{name}.tar.gz"
    if (cache / name).is_dir():
        return cache / name
    cache.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=cache) as scratch:
        if not archive.is_file():
            notify(f"Fetching the C source of {name} with pip, once.")
            words = ["download", "--no-deps", "--no-binary", source.package]
            words += [f"{source.package}=={source.version}", "--dest"]
            done = subprocess.run(
                [sys.executable, "-m", "pip", *words, scratch], capture_output=True
            )
            if done.returncode:
                raise InputError(
                    f"pip could not fetch the C source of {name}. Get {archive.name} from PyPI, as "
                    f"with 'pip {' '.join(words[:-1])}', and put it into {cache}."
                )
            archive = Path(scratch, archive.name)
        try:
            with tarfile.open(archive) as files:
                _unpack(files, Path(scratch))
            Path(scratch, name).rename(cache / name)
        except (tarfile.TarError, EOFError, OSError) as error:
            if not (cache / name).is_dir():  # else another process was sooner
                raise InputError(f"{archive} does not unpack ({error}). Fetch it again.") from None
    return cache / name


class Attachments:
    """Copies the files into the export's `folder`."""

    def __init__(self, sections: Mapping[str, Component], folder: Path, target: Target) -> None:
        self.folder, self.target = folder, target
        self.paths: dict[str, str] = {}
        """What the input file says, by entry."""
        self.inputs: dict[str, CPath] = {}
        self.outputs: list[CPath] = []
        self.loaded: list[Loaded] = []
        self.linked: list[tuple[CFunction, str]] = []
        """Functions of the C library or of the `sources`, with their names."""
        self.sources: set[CSource] = set()
        self.warnings: list[str] = []
        for name, section in sections.items():
            for path, part in components(section):
                entry = ".".join((name, *path))
                if isinstance(part, CPath):
                    self._add_path(name, entry, part)
                elif isinstance(part, CFunction) and part.address:
                    self._add_function(name, entry, part)

    def _copy(self, files: Iterable[Path], home: Path, name: str) -> None:
        for file in files:
            copy = self.folder / FOLDER / name / file.relative_to(home)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)

    def _add_path(self, name: str, entry: str, path: CPath) -> None:
        if path.is_output or not path.path:
            self.outputs += [path] * path.is_output
            return
        files = [x.resolve() for x in (path.path, *path.companions)]
        home = Path(os.path.commonpath([file.parent for file in files]))
        self._copy(files, home, name)
        self.inputs[entry] = path
        self.paths[entry] = Path(FOLDER, name, files[0].relative_to(home)).as_posix()

    def _add_function(self, name: str, entry: str, function: CFunction) -> None:
        bound = function.loaded[0]
        library = (getattr(bound, "_objects", None) or {}).get("0")
        symbol, file = getattr(bound, "__name__", None), getattr(library, "_name", None)
        if isinstance(function, ExtensionFunction) and symbol:
            self.sources.add(function.origin["source"])
            self.linked.append((function, symbol))
        elif standard := _STANDARD.get(function.address):
            self.linked.append((function, standard))
        elif not (symbol and file) or str(file).endswith(EXTENSION_SUFFIXES[0]):
            raise InputError(
                f"{name} cannot be exported: '{entry}' is bound to a function that needs Python. "
                "Bind it to one of a library that ctypes.CDLL has loaded."
            )
        else:
            self.loaded.append(loaded := Loaded(entry, function, symbol))
            self._add_library(name, loaded, Path(file))

    def _add_library(self, name: str, loaded: Loaded, library: Path) -> None:
        if not library.is_file():  # the system finds it by its name
            self.paths[loaded.entry] = str(library)
        elif self.target.is_native:
            needs = _needs(library, _own_libraries())
            loaded.needs = [path.name for path in needs]
            for file in (library, *needs):
                self._copy([file], file.parent, name)
            self.paths[loaded.entry] = f"{FOLDER}/{name}/{library.name}"
        else:
            self.paths[loaded.entry] = place = f"{FOLDER}/{name}/{library.stem}{self.target.ending}"
            (self.folder / place).parent.mkdir(parents=True, exist_ok=True)
            self.warnings.append(
                f"{library.name} is built for this system, and not for {self.target.name}. Put a "
                f"build of the same version for that system at {place}."
            )
