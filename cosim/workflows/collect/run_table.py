"""Reads the table that gives each output file its variant, load case, wind speed and seed."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from cosim.case.axes import AXES, POOLED, axis, describe, in_order
from cosim.case.design_rules import OWN, RULES
from cosim.core.errors import InputError, suggest
from cosim.core.files.deck import locate
from cosim.core.files.text import read_bytes
from cosim.core.records.cells import key_of, number
from cosim.core.records.file import Heading, StoredFile, split
from cosim.core.units import Quantity, conversion, unit_in, unknown, without_unit

REQUIRED = ("file", "variant", "dlc", "wind_speed", "seed")
_OPTIONAL = tuple(
    x.name
    for x in AXES
    if x.name not in (*REQUIRED, "mismatch", "lidar_availability") and not x.name.startswith("sea_")
)
_WORDS = ("event", "gust", "stability")
_RANGES = {"wind_speed": (0.1, 100), "seed": (-(2**53), 2**53), "discard": (0, 1e6)}
_QUANTITIES: dict[str, Quantity] = {"wind_speed": "speed", "discard": "time"}
SIZE_LIMIT = 50_000_000
PRODUCTION = (None, "1.1", "1.2")


class Listed(NamedTuple):
    line: int
    file: Path
    variant: str
    condition: dict[str, Any]
    discard: float | None


def _key(name: str) -> str:
    return key_of(without_unit(name)).removesuffix("deg")


def _heading(file: StoredFile) -> Heading:
    if heading := file.find_heading(*REQUIRED, key=_key):
        return heading
    if not any(map(str.strip, file.lines)):
        next(file.batches(1), None)  # says what it is, if it is not text
        raise InputError(f"{file.name}: the file is empty. Check that it is the right one.")
    some = next(filter(None, (file.find_heading(x, key=_key) for x in REQUIRED)), None)
    absent = [x for x in REQUIRED if not some or _key(x) not in map(_key, some.names)]
    raise InputError(
        f"{file.name}: there is no column {', '.join(map(repr, absent))}. Give the table a heading "
        f"with {', '.join(REQUIRED)}."
    )


def _load_case(cell: str) -> tuple[str | None, str | None]:
    """With the letters that tell its faults apart, as in `DLC22y`."""
    if cell.lower() == OWN:
        return None, None
    parts = re.fullmatch(r"(?:dlc)?[ _]*(\d)[.,p_]?(\d)0*(?:e\+0+)?[ _]?([a-z]?)", cell.lower())
    dlc = f"{parts[1]}.{parts[2]}" if parts else cell.lower()
    if dlc not in RULES:
        raise ValueError(f"there is no load case '{cell:.40}'. {suggest(dlc, RULES)}")
    return dlc, (parts[3] or None) if parts else None


class RunTable:
    def __init__(self, path: Path) -> None:
        read_bytes(path, SIZE_LIMIT)
        self.path, self.warnings = path, list[str]()
        self._file = StoredFile(path)
        self._heading = _heading(self._file)
        self._places = self._columns()
        rows = [self._listed(line, cells) for line, cells in self._rows()]
        if not rows:
            raise InputError(f"{path}: there are no rows below the heading. Add one for each file.")
        used = {key for row in rows for key, x in row.condition.items() if x is not None}
        self.runs = [
            row._replace(condition={key: row.condition.get(key) for key in in_order(used)})
            for row in rows
        ]
        self._check_each_once()
        self._match_seeds()

    def _columns(self) -> dict[str, int]:
        known = {_key(name): name for name in (*REQUIRED, *_OPTIONAL, "discard")}
        places, others = dict[str, int](), []
        for place, given in enumerate(self._heading.names):
            if (name := known.get(_key(given))) in places:
                raise InputError(f"{self.path}: two columns are named '{name}'. Remove one.")
            if name:
                places[name] = place
            elif given:
                others.append(f"'{given:.40}'")
        if others:
            self.warnings.append(
                f"{self.path.name}: no use is made of {', '.join(others)}. The further columns "
                f"that count are discard, {', '.join(_OPTIONAL)}."
            )
        return places

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        (start, separator, names), passed = self._heading, []
        lines = (line for batch in self._file.batches(1_000_000) for line in batch)
        for line, text in enumerate(lines, 1):
            if line <= start or not text.strip(' \t,;|"\x1a'):
                continue
            cells = [cell.strip() for cell in split(text, separator)]
            if text.lstrip(' "').startswith("#"):
                passed += [str(line)] * (sum(map(bool, cells)) >= len(REQUIRED))
                continue
            if cells == names:
                continue
            if len(cells) <= max(self._places[x] for x in REQUIRED) or any(cells[len(names) :]):
                raise InputError(
                    f"{self.path}, line {line}: the row has {len(cells)} cells, and the heading "
                    f"{len(names)}. Correct it, or put # before a line that is no run."
                )
            yield line, cells + [""] * len(names)
        if passed:
            self.warnings.append(
                f"{self.path.name}: the runs whose rows begin with # are left out, in lines "
                f"{', '.join(passed[:10])}{' and others' * (len(passed) > 10)}."
            )

    def _number(self, name: str, cell: str) -> float:
        low, high = _RANGES.get(name, (-1e6, 1e6))
        value = number(cell) if any(map(str.isdigit, cell)) else math.nan
        if quantity := "angle" if name.endswith("_deg") else _QUANTITIES.get(name):
            unit = unit_in(self._heading.names[self._places[name]], quantity)
            if not (known := conversion(unit, quantity)):
                raise ValueError(f"{unknown(unit, quantity)}.")
            value *= known.factor
        if name == "seed" and not value.is_integer():
            raise ValueError(f"'{cell:.40}' is not a whole number. Give a steady wind the seed 1.")
        if not low <= value <= high:
            raise ValueError(f"'{cell:.40}' is not a number from {low:g} to {high:g}. Correct it.")
        return int(value) if name == "seed" else round(value, 9)

    def _value(self, name: str, cell: str) -> Any:
        if not cell:
            if name in REQUIRED:
                remedy = f", with '{OWN}' for a run of no load case" * (name == "dlc")
                raise ValueError(f"the cell is empty. Fill it in{remedy}.")
            return None
        if name == "dlc":
            return _load_case(cell)
        if name == "file":
            try:
                if (found := locate(self.path.parent, str(Path(cell).expanduser()))).is_file():
                    return found.resolve()
            except (OSError, RuntimeError, ValueError):
                pass
            raise ValueError(f"there is no file {cell:.200}. A relative path starts at the table.")
        return cell if name in ("variant", *_WORDS) else self._number(name, cell)

    def _listed(self, line: int, cells: list[str]) -> Listed:
        found = {}
        for name, place in self._places.items():
            try:
                found[name] = self._value(name, cells[place])
            except ValueError as error:
                raise InputError(f"{self.path}, line {line}, {name}: {error}") from None
        found["dlc"], letter = found["dlc"]
        found["event"] = " ".join(filter(None, (letter, found.get("event")))) or None
        file, variant, discard = found.pop("file"), found.pop("variant"), found.pop("discard", None)
        return Listed(line, file, variant, found, discard)

    def _check_each_once(self) -> None:
        conditions, files, spellings = dict[Any, int](), dict[Any, int](), dict[str, str]()
        for line, file, variant, condition, _ in self.runs:
            place = f"{self.path}, line {line}"
            if (other := spellings.setdefault(variant.casefold(), variant)) != variant:
                raise InputError(f"{place}: '{variant}' is '{other}' above. Spell both alike.")
            if (first := conditions.setdefault((variant, *condition.values()), line)) != line:
                raise InputError(
                    f"{place}: line {first} has {variant} at {describe(condition)} too. Give "
                    "another seed, or add a column such as yaw_error_deg, azimuth_deg or event."
                )
            if (first := files.setdefault((file, variant, condition["dlc"]), line)) != line:
                raise InputError(f"{place}: line {first} has the same file. Remove one of them.")

    def _match_seeds(self) -> None:
        """A life pools the yaw errors of one speed seed by seed, so their seeds must be alike."""
        seeds: dict[Any, dict[Any, set[int]]] = defaultdict(lambda: defaultdict(set))

        def places(condition: dict[str, Any]) -> tuple[Any, Any]:
            own = {key: x for key, x in condition.items() if key != "seed"}
            apart = [x for key, x in own.items() if axis(key).combined is not POOLED]
            return (own["wind_speed"], *apart), tuple(own.values())

        for run in self.runs:
            group, condition = places(run.condition)
            seeds[group][condition].add(run.condition["seed"])
        unlike = {key for key, x in seeds.items() if len({*map(frozenset, x.values())}) > 1}
        for run in self.runs:
            group, condition = places(run.condition)
            if group in unlike:
                run.condition["seed"] = 1 + sorted(seeds[group][condition]).index(
                    run.condition["seed"]
                )
        if unlike:
            self.warnings.append(
                "Conditions at one wind speed have different seeds, so those of each are numbered "
                "from 1 in rising order. The column 'file' of runs.csv shows which is which."
            )
