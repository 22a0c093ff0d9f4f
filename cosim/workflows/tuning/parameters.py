"""Finds a parameter's dotted key among a variant's settings."""

from dataclasses import dataclass
from typing import Any

from cosim.case.source import PLUGIN_KEYS, entry_of
from cosim.core.errors import suggest

_LISTS = ("chain", "wrappers")
"""Of plugins, each of which a key finds by its name or its position."""
_MAY_BE_ABSENT = ("lidar", "motion_sensor", *PLUGIN_KEYS)


class Absent(Exception):
    """The variant lacks what a key belongs to."""

    def __init__(self, what: str, remedy: str = "") -> None:
        self.what, self.remedy = what, remedy


@dataclass(frozen=True)
class Setting:
    value: float | None
    """None unless it is a number before the run."""
    whole: tuple[list[str], Any] | None = None
    """The path and value of the list or schedule that it is an entry of."""


def _lacking(node: Any, done: list[str], path: list[str]) -> Absent | None:
    """None if the key may yet be set, as one of an open mapping or of a derived section can."""
    before = done[-1] if done else ""
    if before in _MAY_BE_ABSENT and node is None:
        return Absent("that plugin")
    if before in (*_LISTS, *PLUGIN_KEYS) or (before.isdecimal() and done[-2] in _LISTS):
        names = [name for each in (node if isinstance(node, list) else [node]) for name in each]
        return Absent("that plugin", suggest(path[0], names) if names else "")
    if not (path[0].lstrip("-").isdecimal() or isinstance(node, list)):
        return None
    key = ".".join(done)
    if isinstance(node, list):
        return Absent("that entry", f"Those of {key} count from 1 to {len(node)}.")
    if isinstance(node, dict) and node:
        return Absent("that entry", f"Add it to {key}, which has {', '.join(node)}.")
    return Absent("that entry", f"Write {key} in the case as a list or mapping that has it.")


def find_setting(description: dict[str, Any], key: str) -> Setting:
    """In a variant's full description. Raises `Absent`."""
    node: Any = description
    done, path, whole = list[str](), key.split("."), None
    while path:
        node = list(node) if isinstance(node, tuple) else node
        if (found := entry_of(node, path)) is None:
            if absent := _lacking(node, done, path):
                raise absent
            return Setting(None)
        if not whole and path[0].lstrip("-").isdecimal() and done[-1] not in _LISTS:
            whole = done, node
        entry, rest = found
        node, done, path = node[entry], [*done, *path[: len(path) - len(rest)]], rest
    return Setting(node if type(node) in (int, float) else None, whole)


def is_written(keys: dict[str, Any], path: list[str]) -> bool:
    """Whether the case gives the key, and does not leave it to its default."""
    node: Any = keys
    while path:
        if (found := entry_of(node, path)) is None:
            return False
        node, path = node[found[0]], found[1]
    return node is not None
