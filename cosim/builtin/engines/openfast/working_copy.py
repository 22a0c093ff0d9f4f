"""A private copy of a deck, so that the user's files are only ever read."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile, files_of_stem

MAIN = "run.fst"

_REPLACED = re.compile(r"\b(DLL_FileName|DLL_InFile|FileName_\w+|FileNameRoot)\b", re.IGNORECASE)
"""Entries that lidar-cosim points elsewhere: the controller and the wind."""

_SWITCHES = {
    "SeaStFile": "CompSeaSt",
    "HydroFile": "CompHydro",
    "SubFile": "CompSub",
    "MooringFile": "CompMooring",
    "IceFile": "CompIce",
    "SoilFile": "CompSoil",
}
_LARGEST_COPY = 1_000_000


class WorkingCopy:
    """Every text file of a deck, in memory, to edit and then to write into one folder."""

    def __init__(self, path: Path) -> None:
        self.files: dict[Path, DeckFile] = {}
        self.links: dict[Path, list[tuple[int, Path]]] = {}
        self.data: set[Path] = set()
        """Large or binary files, which OpenFAST reads where they are."""
        self.apart: list[tuple[DeckFile, str, str, DeckFile]] = []
        """Further copies, each after the file and the entry that name it, and that name."""
        self.main = self._load(path.resolve())
        self.names = {
            path: f"{index}-{re.sub(r'[^A-Za-z0-9._-]', '_', path.name)}" if index else MAIN
            for index, path in enumerate(self.files)
        }

    def _load(self, path: Path) -> DeckFile:
        file = self.files[path] = DeckFile(path)
        links = [
            (i, target) for i, target in file.references() if not _REPLACED.search(file.lines[i])
        ]
        self.links[path] = links
        for _, target in links:
            if not target.is_file():
                self.data.update(files_of_stem(target))
            elif target.stat().st_size > _LARGEST_COPY or target.suffix.lower() in (
                ".dll",
                ".so",
                ".dylib",
                ".bin",
            ):
                self.data.add(target)
            elif target not in self.files:
                self._load(target)
        return file

    @property
    def sources(self) -> list[Path]:
        return [*self.files, *sorted(self.data)]

    def relink(self) -> None:
        """Points the files at each other's copies. Call it once, before adding any line."""
        for path, file in self.files.items():
            for index, target in self.links[path]:
                file.redirect(index, self.names.get(target, target), target)

    def set_apart(self, file: DeckFile, label: str, named: DeckFile) -> DeckFile:
        """A copy of the file `named` by an entry, for that entry alone. It must name no others."""
        name = f"{len(self.apart)}-{self.names[named.path]}"
        self.apart.append((file, label, name, copy := named.copy()))
        return copy

    def write(self, folder: Path) -> Path:
        """Gives the main file."""
        for file, label, name, copy in self.apart:
            file.set(label, name)
            copy.write(folder / name)
        for path, file in self.files.items():
            file.write(folder / self.names[path])
        return folder / MAIN

    def in_users_terms(self, text: str, folder: Path) -> str:
        """A message about the copy in `folder`, with each file named as its source."""
        sources = {name: str(path) for path, name in self.names.items()}
        sources |= {name: str(copy.path) for _, _, name, copy in self.apart}
        names = "|".join(map(re.escape, sorted(sources, key=len, reverse=True)))
        place = rf"(?:{re.escape(str(folder))}[\\/]|\.[\\/]|(?<![\w\\/.-]))"
        return re.sub(rf"{place}({names})", lambda found: sources[found[1]], text)

    def change(self, changes: Mapping[str, Mapping[str, float | list[int]]]) -> None:
        """Sets entries of the `main` file, and of others by the label that names them."""
        for module, entries in changes.items():
            self.entries(module, entries).set_present(entries)

    def entries(self, module: str, labels: Iterable[str]) -> DeckFile:
        """The file of that name, which must have those entries."""
        file = self.named(module)
        for label in labels:
            if label not in file:
                raise InputError(f"{file.path} has no entry '{label}'. Check its spelling.")
        return file

    def named(self, label: str) -> DeckFile:
        if label == "main":
            return self.main
        for file in self.files.values():
            if label in file and (found := self.files.get(file.file(label).resolve())):
                return found
        raise InputError(
            f"no entry '{label}' of {self.main.path} names an input file. Use 'main', or a label "
            "such as EDFile, AeroFile or TwrFile."
        )

    def module(self, label: str) -> DeckFile:
        """The file that the main file names under `label`. Call it before `relink`."""
        path = self.main.file(label).resolve()
        return self.files.get(path) or DeckFile(
            path
        )  # a large one, such as ExtPtfm's, is not edited

    def active_modules(self) -> dict[str, DeckFile]:
        """The input file of each module that is switched on. Call it before `relink`."""
        main = self.main
        labels = ["EDFile", "AeroFile", "ServoFile", "InflowFile"]
        labels += [label for label, switch in _SWITCHES.items() if main.number(switch, default=0)]
        if main.number("CompElast") == 2:
            blades = int(self.module("EDFile").number("NumBl"))
            labels += [f"BDBldFile({n + 1})" for n in range(blades)]
        return {label: self.module(label) for label in labels}
