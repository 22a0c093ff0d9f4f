"""What vendors write above their tables, and in their columns' names."""

import re
from typing import Any

from cosim.api import InputError, RecordFile

_OFFSET = re.compile(r"(?i)(?:UTC|GMT)\s*(?:([+\u2212-]?)\s*(\d\d?)(?:[.,](\d+)|[:h]?(\d\d))?)?")


def zone(file: RecordFile, label: str) -> dict[str, float]:
    """The key `utc_offset`, if a line states it after `label`: UTC+8, UTC +5,5 or GMT-03:30."""
    for line in file.lines:
        if stated := re.search(rf"(?i){label}\s*[=:](.*)", line):
            if not (found := _OFFSET.search(stated[1])):
                return {}
            sign, hours, decimals, minutes = found.groups("")
            offset = float(f"{hours or 0}.{decimals}") + int(minutes or 0) / 60
            if offset > 14:
                raise InputError(f"{file.name}: '{found[0]}' is no time zone. Correct that line.")
            return {"utc_offset": offset if sign in ("", "+") else -offset}
    return {}


def _bare(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.lower())


def has(names: list[str], pattern: str) -> bool:
    """Whether a column has this name, with any number for `{height}`."""
    wanted = re.compile(r"\d+".join(map(_bare, pattern.split("{height}"))))
    return any(wanted.fullmatch(_bare(name)) for name in names)


def present(names: list[str], **patterns: str) -> dict[str, Any]:
    """The patterns, with None in place of those that name no column."""
    return {key: pattern if has(names, pattern) else None for key, pattern in patterns.items()}
