"""OpenFAST and ROSCO input files, read and edited by label, never by line number."""

import re
from collections.abc import Iterator, Mapping
from copy import copy
from functools import lru_cache
from itertools import islice, takewhile
from pathlib import Path
from typing import Any

import numpy as np

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.atomic import open_atomic
from cosim.core.files.text import read_text

SIZE_LIMIT = 20_000_000
REMEMBERED = 256
"""Files and tables that are parsed only once, however often a case reads them."""

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?"
_NUMBERS = re.compile(rf"{_NUMBER}( {_NUMBER})*")
_COMMENT = re.compile("[!#%]")
_QUOTED = r"""(?:"[^"]*"|'[^']*')"""
_LABEL = r"(?P<label>[A-Za-z]\w*(?:\(\d+\))?)"
_ENTRY = re.compile(
    rf"\s*(?P<value>@?{_QUOTED}(?:[,\s]+{_QUOTED})*|{_NUMBER}(?:[,\s]+{_NUMBER})*,?(?=[\s!])"
    rf"|[^\s!#%]\S*)(?:\s*!\s*|\s+){_LABEL}"
)
_LABEL_FIRST = re.compile(
    rf"\s*{_LABEL}\s+(?P<value>{_QUOTED}|{_NUMBER}|(?i:true|false|t|f|default))(?=[\s!]|$)"
)
"""OpenFAST's newer readers take an entry in this order too."""
_FIRST_WORD = re.compile(r"""\s*@?(?P<word>"[^"]+"|'[^']+'|[^\s!#%"']\S*)""")
_WORD = re.compile(rf"""{_QUOTED}|[^\s@,"']+""")
_NOT_OF_A_NUMBER = re.compile(r"[^-+.,\seE\d]")
_PLACEHOLDERS = {"unused", "none", "default", "true", "false"}
_OF_A_STEM = re.compile(
    r"\.([13789]|1[012][ds]|hst|ss|ssexctn|elev|[va][xyz]i|dynp)", re.IGNORECASE
)
"""The endings that HydroDyn adds to PotFile, and SeaState to WvKinFile."""


def _key(label: str) -> str:
    return label.lower().replace("(", "").replace(")", "")


def _floats(text: str) -> list[float]:
    return [float(word) for word in text.lower().replace("d", "e").replace(",", " ").split()]


@lru_cache(maxsize=REMEMBERED)
def _labelled(lines: tuple[str, ...]) -> dict[str, tuple[int, re.Match[str]]]:
    """Each entry with the index of its line."""
    entries: dict[str, tuple[int, re.Match[str]]] = {}
    worded = [(n, line) for n, line in enumerate(lines) if _NOT_OF_A_NUMBER.search(line)]
    for index, line in worded:
        entry = _ENTRY.match(line)
        if entry and not entry["value"].startswith(("--", "==")):
            key = _key(entry["label"])
            # A title may read like an entry, so a real entry further down replaces it.
            if key not in entries or entries[key][0] < 2:
                entries[key] = index, entry
    for index, line in worded:
        if index > 1 and (entry := _LABEL_FIRST.match(line)):
            entries.setdefault(_key(entry["label"]), (index, entry))
    return entries


@lru_cache(maxsize=REMEMBERED)
def _first_rows(lines: tuple[str, ...], count: int, width: int) -> tuple[Array, int | None]:
    """Up to `count` rows of numbers, and the index of any line that ends them early."""
    rows, end = [], None
    for index, line in enumerate(lines):
        words = _COMMENT.split(line, 1)[0].replace(",", " ").split()[:width]
        if len(words) == width and _NUMBERS.fullmatch(row := " ".join(words)):
            rows.append(row)
        elif rows and words:
            end = index
        if len(rows) == count or end is not None:
            break
    return np.reshape(_floats(" ".join(rows)), (-1, width)), end


def locate(folder: Path, name: str) -> Path:
    """Where `name` leads from `folder`, forgiving backslashes and wrong letter case."""
    path, relative = folder, Path(name.replace("\\", "/"))
    if (folder / relative).exists():
        return folder / relative
    for part in relative.parts:
        if not (path / part).exists() and path.is_dir():
            part = next((p.name for p in path.iterdir() if p.name.lower() == part.lower()), part)
        path = path / part
    return path


class DeckFile:
    """One input file, held in memory. Editing it leaves the file on disk as it is.

    Where a method takes several labels they are one entry's names in different versions.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lines = read_text(path, SIZE_LIMIT).split("\n")
        self._index_labels()

    def _index_labels(self) -> None:
        self._entries = dict(_labelled(tuple(self.lines)))

    def copy(self) -> "DeckFile":
        other = copy(self)
        other.lines, other._entries = list(self.lines), dict(self._entries)
        return other

    def __contains__(self, label: str) -> bool:
        return _key(label) in self._entries

    def _find(self, labels: tuple[str, ...]) -> tuple[int, re.Match[str]]:
        for label in labels:
            if label in self:
                return self._entries[_key(label)]
        raise InputError(
            f"{self.path}: there is no line labelled {labels[0]}. "
            "Check that this is the right file, and that it is complete."
        )

    def error(self, label: str, problem: str) -> InputError:
        """An error that points to the line of `label`."""
        return InputError(f"{self.path}, line {self._find((label,))[0] + 1}: {label} {problem}")

    def text(self, *labels: str) -> str:
        return self._find(labels)[1]["value"].lstrip("@").strip("\"'")

    def numbers(self, *labels: str) -> list[float]:
        try:
            return _floats(self.text(*labels))
        except ValueError:
            label = self._find(labels)[1]["label"]
            raise self.error(label, f"is '{self.text(label)}'. Give a number.") from None

    def number(self, *labels: str, default: float | None = None) -> float:
        """The entry's value, or `default` where it is absent or says "default"."""
        present = any(label in self for label in labels)
        if default is not None and (not present or self.text(*labels).lower() == "default"):
            return default
        return self.numbers(*labels)[0]

    def flag(self, label: str) -> bool:
        """A switch; one that this version of the file lacks is off."""
        return label in self and self.text(label).lower().lstrip(".").startswith(("t", "1"))

    def says(self, label: str, value: float | list[int]) -> bool:
        """Whether the entry is that number, switch or list."""
        if isinstance(value, list):
            return self.text(label).replace(",", " ").split() == list(map(str, value))
        if isinstance(value, bool):
            return self.flag(label) == value
        return bool(re.fullmatch(_NUMBER, self.text(label))) and self.number(label) == value

    def file(self, *labels: str) -> Path:
        """The existing file that the entry names."""
        return self.files(1, *labels)[0]

    def files(self, count: int, *labels: str) -> list[Path]:
        """The existing files named by the entry and the lines below it."""
        start, entry = self._find(labels)
        paths = []
        for index in range(start, min(start + count, len(self.lines))):
            word = _FIRST_WORD.match(self.lines[index], entry.start("value") * (index == start))
            name = word["word"].strip("\"'") if word else ""
            path = locate(self.path.parent, name)
            if not path.is_file():
                raise InputError(
                    f"{self.path}, line {index + 1}: {entry['label']} names '{name}', "
                    f"but there is no file {path}. Correct the name, or restore the file."
                )
            paths.append(path)
        return paths

    def rows(self, count_label: str, width: int) -> Array:
        """The first `width` columns of the table whose length is the entry `count_label`."""
        count = int(self.number(count_label))
        if not count:
            return np.zeros((0, width))
        start = self._find((count_label,))[0] + 1
        rows, end = _first_rows(tuple(self.lines[start:]), count, width)
        if end is not None:
            problem = f"line {start + end + 1} ends its table after {len(rows)} rows of {width}"
            raise self.error(count_label, f"is {count}, but {problem} numbers. Correct it.")
        if len(rows) != count:
            raise self.error(count_label, f"is {count}, but {len(rows)} rows follow. Correct it.")
        return rows.copy()

    def places(self, count_label: str, *columns: str) -> list[int]:
        """Of columns in a table, from 0, by the names in its heading."""
        names = [column.lower() for column in columns]
        for line in self.lines[self._find((count_label,))[0] + 1 :]:
            heading = line.lower().split()
            if all(name in heading for name in names):
                return [heading.index(name) for name in names]
        raise self.error(count_label, f"needs a table with the columns {', '.join(columns)}.")

    def table(self, count_label: str, *columns: str) -> list[Array]:
        """Columns of a table, found by the names in its heading."""
        places = self.places(count_label, *columns)
        rows = self.rows(count_label, max(places) + 1)
        return [rows[:, place] for place in places]

    def words(self, count_label: str) -> list[list[str]]:
        """The rows of a table that need not be numbers. Its heading takes two lines."""
        start, count = self._find((count_label,))[0] + 3, int(self.number(count_label))
        rows = [line.replace(",", " ").split() for line in self.lines[start : start + count]]
        if len(rows) < count or not all(row and row[0].isdigit() for row in rows):
            raise self.error(count_label, f"is {count}, but fewer rows follow. Correct it.")
        return rows

    def records(self, count_label: str) -> list[dict[str, str]]:
        """The same rows, each by the names in the heading, in lower case."""
        heading = self.lines[self._find((count_label,))[0] + 1].lower().split()
        return [dict(zip(heading, row, strict=False)) for row in self.words(count_label)]

    def row_under(self, *columns: str) -> list[float]:
        """From a table of one row, which has no line that counts its rows."""
        for heading, values in zip(self.lines, self.lines[2:], strict=False):
            row = dict(zip(heading.lower().split(), values.split(), strict=False))
            if all(re.fullmatch(_NUMBER, row.get(name.lower(), "")) for name in columns):
                return _floats(" ".join(row[name.lower()] for name in columns))
        raise InputError(f"{self.path}: there is no table of {', '.join(columns)}. Restore it.")

    def numbers_under(self, title: str) -> list[float]:
        """All those below the first line that holds `title`, as far as the next words."""
        text = "\n".join(self.lines).upper().partition(title.upper())[2].partition("\n")[2]
        words = re.sub("[!#%].*", "", text).replace(",", " ").split()
        return _floats(" ".join(takewhile(re.compile(_NUMBER).fullmatch, words)))

    def matrix(self, label: str, *, below: bool = False) -> Array:
        """Six rows of numbers, from the line of `label` on or from the one below it."""
        start = self._find((label,))[0] + below
        found = [re.match(rf"(\s*{_NUMBER},?)*", line) for line in self.lines[start : start + 6]]
        rows = [_floats(match[0]) for match in found if match]
        if len(rows) < 6 or {len(row) for row in rows} not in ({1}, {6}):
            raise self.error(label, "needs six equally long rows of numbers. Correct them.")
        return np.array(rows)

    def set_matrix(self, label: str, rows: Array) -> None:
        """In place of the six rows from the line of `label` on."""
        start = self._find((label,))[0]
        self.lines[start : start + 6] = [" ".join(f"{x:.9g}" for x in row) for row in rows]
        self.lines[start] += f" {label}"
        self._index_labels()

    def add_line(self, after: str, line: str) -> None:
        self.lines.insert(self._find((after,))[0] + 1, line)
        self._index_labels()

    def set(self, label: str, value: str | Path | float | list[float] | list[int]) -> None:
        index, entry = self._find((label,))
        if isinstance(value, str | Path):
            word = f'"{value}"'
        else:
            word = " ".join(map(str, value)) if isinstance(value, list) else str(value)
        line, (start, end) = self.lines[index], entry.span("value")
        self.lines[index] = line[:start] + word + line[end:]
        self._entries[_key(label)] = index, entry.re.match(self.lines[index]) or entry

    def set_present(self, values: Mapping[str, Any]) -> None:
        """Sets those of the entries that this version of the file has."""
        for label, value in values.items():
            if label in self:
                self.set(label, value)

    def _each(self, *labels: str) -> Iterator[tuple[int, re.Match[str]]]:
        """Every numeric entry of those labels. An airfoil file has one for each of its tables."""
        keys = {*map(_key, labels)}
        for index, line in enumerate(self.lines):
            for entry in filter(None, (_ENTRY.match(line), _LABEL_FIRST.match(line))):
                if _key(entry["label"]) in keys and re.fullmatch(_NUMBER, entry["value"]):
                    yield index, entry

    def scale(self, factor: float, *labels: str) -> None:
        """Multiplies those of the entries that the file gives a number."""
        for index, entry in list(self._each(*labels)):
            line, (start, end) = self.lines[index], entry.span("value")
            self.lines[index] = f"{line[:start]}{factor * _floats(entry['value'])[0]!r}{line[end:]}"
        self._index_labels()

    def change_column(self, count_label: str, place: int, factor: float, offset: float = 0) -> None:
        """In every table whose length is an entry `count_label`."""
        for start, entry in list(self._each(count_label)):
            split = (
                (index, _COMMENT.split(line, 1)[0].replace(",", " ").split())
                for index, line in enumerate(self.lines[start + 1 :], start + 1)
            )
            rows = (x for x in split if _NUMBERS.fullmatch(" ".join(x[1][: place + 1])))
            for index, words in islice(rows, int(_floats(entry["value"])[0])):
                words[place] = repr(factor * _floats(words[place])[0] + offset)
                self.lines[index] = "  ".join(words)

    def add_channels(self, names: list[str]) -> None:
        """Puts output channels at the head of the file's first OutList."""
        for index, line in enumerate(self.lines):
            if re.match(r"\s*OutList\b|-+ *OUTPUT CHANNELS", line, re.IGNORECASE):
                self.lines[index + 1 : index + 1] = [f'"{name}"' for name in names]
                self._index_labels()
                return
        raise InputError(f"{self.path}: there is no OutList line. Check that the file is whole.")

    def _names(self, index: int) -> list[re.Match[str]]:
        """The words of a line that could name files: all before its comment, or a title's first."""
        line = self.lines[index]
        words = _WORD.finditer(line) if _NOT_OF_A_NUMBER.search(line) else ()
        before = takewhile(lambda word: not re.match(r"[!#%]|[-=]+$", word[0]), words)
        return list(before)[: 1 if index < 2 else None]

    def _named(self, word: str) -> Path | None:
        """The existing file, or the stem of some, that a word names."""
        name = word.strip("\"'")
        if name.lower() in _PLACEHOLDERS or re.fullmatch(rf"({_NUMBER})?", name):
            return None
        try:
            if name != word or re.search(r"[./\\]", name):
                path = locate(self.path.parent, name)
                if path.is_file():
                    return path.resolve()
                if files := files_of_stem(path):
                    return files[0].parent.resolve() / files[0].stem
        except (OSError, ValueError):  # free text, too long or too odd to be a path
            pass
        return None

    def references(self) -> Iterator[tuple[int, Path]]:
        """Each existing file, or stem of some, that a line names, with that line's index."""
        for index in range(len(self.lines)):
            for word in self._names(index):
                if path := self._named(word[0]):
                    yield index, path

    def redirect(self, index: int, target: Path | str, named: Path | None = None) -> None:
        """Makes a line from `references` name `target`, in place of `named` or its first file."""
        line = self.lines[index]
        for word in self._names(index):
            if (path := self._named(word[0])) and named in (None, path):
                self.lines[index] = f'{line[: word.start()]}"{target}"{line[word.end() :]}'
                self._entries |= {
                    key: (index, entry.re.match(self.lines[index]) or entry)
                    for key, (place, entry) in self._entries.items()
                    if place == index
                }
                return

    def write(self, path: Path) -> None:
        with open_atomic(path, durable=False) as file:  # it is a copy
            file.write("\n".join(self.lines).encode("utf-8"))


def files_of_stem(stem: Path) -> list[Path]:
    """The files of potential flow or of wave kinematics that go by one stem."""
    name = stem.name.lower()
    return sorted(
        path
        for path in (stem.parent.iterdir() if stem.parent.is_dir() else ())
        if path.stem.lower() == name and _OF_A_STEM.fullmatch(path.suffix) and path.is_file()
    )
