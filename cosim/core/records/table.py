"""CSV as loggers and spreadsheets save it, a row at a time, so that any length fits in memory."""

import csv
import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import TextIO

from dateutil import parser

from cosim.core.errors import InputError, suggest
from cosim.core.files.text import marked_encoding

HEADER_WITHIN = 200
LINE_LIMIT = 1_000_000
_NUMERIC_DATE = re.compile(r"(\d{1,2})([./-])(\d{1,2})[./-](\d{2,4})\b")


def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.lower())


def number(cell: str) -> float:
    """With a decimal point or comma, or both of them and digit groups; NaN if it is no number."""
    try:
        return float(cell)
    except ValueError:
        cell = re.sub(r"[\s']", "", unicodedata.normalize("NFKC", cell)).replace("\u2212", "-")
        cell = re.sub(r"^\(([\d.,]+)\)$|^([\d.,]+)-$", r"-\1\2", cell)  # as accountants write it
    group = "," if cell.rfind(".") > cell.rfind(",") else "."
    try:
        return float(cell.replace(group, "").replace(",", "."))
    except ValueError:
        return {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}.get(cell.lower(), math.nan)


def _open(path: Path) -> TextIO:
    if not path.is_file():
        raise InputError(f"{path}: there is no such file. Check the path.")
    with path.open("rb") as file:
        start = file.read(65536)
    encoding = marked_encoding(start)
    if encoding is None:
        encoding = "cp1252" if "\ufffd" in start.decode("utf-8", "replace")[:-1] else "utf-8"
    return path.open(encoding=encoding, errors="replace")


class Table:
    """Finds the heading that holds `columns`, whatever their case, spacing and separator."""

    def __init__(self, path: Path, columns: Sequence[str], remedy: str) -> None:
        self.path, self.file, self.line = path, _open(path), 0
        try:
            self._find_heading(columns, remedy)
        except InputError:
            self.file.close()
            raise

    def _lines(self) -> Iterator[str]:
        while line := self.file.readline(LINE_LIMIT):
            self.line += 1
            if len(line) == LINE_LIMIT:
                raise InputError(
                    f"{self.path}, line {self.line}: over the limit of {LINE_LIMIT:,} characters. "
                    "Give a CSV file."
                )
            yield line

    def _split(self, line: str, separator: str) -> list[str]:
        if '"' not in line:
            return line.split(separator.strip(" ") or None)
        try:
            return next(csv.reader([line.strip("\n")], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            return []

    def _find_heading(self, columns: Sequence[str], remedy: str) -> None:
        best: tuple[int, list[str]] = (-1, [])
        for line in self._lines():
            for separator in ",;\t| ":
                names = [name.strip() for name in self._split(line, separator)]
                keys = [_key(name) for name in names]
                found = sum(_key(column) in keys for column in columns)
                if found == len(columns):
                    self.separator, self.names, self.keys = separator, names, keys
                    return
                best = max(best, (found, names), key=lambda each: (each[0], len(each[1])))
            if self.line >= HEADER_WITHIN:
                break
        lacking = next(column for column in columns if _key(column) not in map(_key, best[1]))
        raise InputError(
            f"{self.path}: there is no column '{lacking}'. "
            f"{suggest(lacking, best[1], listing=False)} {remedy}"
        )

    def __contains__(self, column: str) -> bool:
        return _key(column) in self.keys

    def rows(self, columns: Sequence[str]) -> Iterator[list[str] | None]:
        """The cells of each row that is not empty, or None for a row of the wrong length."""
        for column in columns:
            if self.keys.count(_key(column)) > 1:
                raise InputError(
                    f"{self.path}, line {self.line}: two columns are named '{column}'. Rename one."
                )
        places = [self.keys.index(_key(column)) for column in columns]
        needed, width = max(places) + 1, len(self.keys)
        with self.file:
            for line in self._lines():
                if line.strip(' \n\t,;|"\x1a'):
                    cells = self._split(line, self.separator)
                    whole = len(cells) >= needed and not "".join(cells[width:]).strip()
                    yield [cells[place] for place in places] if whole else None


class Clock:
    """Reads timestamps: seconds as they are, and dates as seconds from the first one."""

    def __init__(self, table: Table, day_first: bool | None) -> None:
        self.table, self.day_first = table, day_first
        self.origin: datetime | None = None
        self.in_seconds = False
        self.key = "record.day_first"
        """Where the case sets `day_first`."""

    def _date(self, text: str) -> datetime:
        with suppress(ValueError):
            return datetime.fromisoformat(text)
        if not re.search(r"\d:\d\d", text):
            raise ValueError(text)
        numeric = _NUMERIC_DATE.match(text)
        if numeric and self.day_first is None:
            first, second = int(numeric[1]), int(numeric[3])
            if max(first, second) <= 12:
                raise InputError(
                    f"{self.table.path}, line {self.table.line}: '{text}' could have the day first "
                    f"or the month first. Set '{self.key}' to true or false."
                )
            self.day_first = first > 12
        return parser.parse(
            text, default=datetime(2000, 1, 1), dayfirst=bool(numeric and self.day_first)
        )

    def __call__(self, cell: str) -> float:
        """NaN if the cell is no time."""
        if self.origin is None and (not math.isnan(seconds := number(cell)) or self.in_seconds):
            self.in_seconds = True
            return seconds
        try:
            date = self._date(cell.strip())
        except (ValueError, OverflowError):
            return math.nan
        date = date if date.tzinfo else date.replace(tzinfo=UTC)
        self.origin = self.origin or date
        return (date - self.origin).total_seconds()
