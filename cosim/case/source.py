"""A case as it was given: its file, the overrides on it, and where each key came from."""

import copy
import os
from collections.abc import Mapping
from itertools import permutations
from pathlib import Path
from typing import Any

from cosim.case.scatter.settings import OF_A_DIAGRAM, OF_ONE_SEA
from cosim.core import shipped
from cosim.core.errors import InputError, suggest
from cosim.core.files import yaml_file
from cosim.core.files.yaml_file import Document, Key

CaseLike = str | os.PathLike[str] | Mapping[str, Any]

PLUGIN_KEYS = {"engine", "feedback", "feedforward", "actuator", "device", "processor"}
WHOLE_TABLES = {"intensity", "wind_hours"}
"""Each describes one site, so the rows of two never mix."""
NAME_LIMIT = 60


def _spelt_out(choice: Any) -> Any:
    """A plugin's bare name as a mapping from that name to no settings."""
    return {choice: {}} if isinstance(choice, str) else choice


def merge(base: Any, override: Any, key: str = "") -> Any:
    """`override` laid over `base`. Mappings merge, unless they choose different plugins."""
    if not (isinstance(base, dict) and isinstance(override, dict)):
        return override
    if key in WHOLE_TABLES or (key in PLUGIN_KEYS and base.keys() != override.keys()):
        return override
    if key == "waves":  # one sea and a scatter diagram replace each other
        for new, old in permutations((OF_ONE_SEA, OF_A_DIAGRAM)):
            if override.get(new[0]) is not None:
                base = {name: value for name, value in base.items() if name not in old}
    return base | {name: merge(base.get(name), value, name) for name, value in override.items()}


def _name_of(item: Any) -> str:
    return next(iter(item), "") if isinstance(item, dict) else str(item)


def _as_number(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def entry_of(node: Any, path: list[str]) -> tuple[Any, list[str]] | None:
    """The key or index in `node` that a dotted path starts with, and the path from there on.

    A list's entries go by their positions from 1, and plugins in it by their names too. A key may
    have dots of its own, as a variant's name or a wind speed does.
    """
    if isinstance(node, list):
        if path[0].isdecimal() and len(path[0]) < 9:
            return (int(path[0]) - 1, path[1:]) if 0 < int(path[0]) <= len(node) else None
        names = list(map(_name_of, node))
        return (names.index(path[0]), path) if path[0] in names else None
    for length in range(len(path), 0, -1) if isinstance(node, dict) else ():
        name = ".".join(path[:length])
        for key in sorted(node, key=lambda key: key != name):
            if key == name or _as_number(key) == _as_number(name):
                return key, path[length:]
    return None


def assign(node: Any, path: list[str], value: Any, whole: str) -> Any:
    if not path:
        return value
    if isinstance(node, list):
        if (found := entry_of(node, path)) is None:
            remedy = suggest(path[0], map(_name_of, node))
            if path[0].isdecimal():
                remedy = f"Its entries count from 1 to {len(node)}."
            raise InputError(f"--set {whole}: the list has no '{path[0]}'. {remedy}")
        index, rest = found
        return [*node[:index], assign(node[index], rest, value, whole), *node[index + 1 :]]
    node = _spelt_out(node)
    node = node if isinstance(node, dict) else {}
    name, rest = entry_of(node, path) or (path[0], path[1:])
    if name == "load_cases" and len(rest) > 1 and rest[0].isdecimal():  # a number with its dot
        rest = [".".join(rest[:2]), *rest[2:]]
    return node | {name: assign(node.get(name), rest, value, whole)}


def _plain(value: Any) -> Any:
    """Python's containers and paths as YAML would have given them."""
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    return os.fspath(value) if isinstance(value, os.PathLike) else copy.copy(value)


def _find(case: str | os.PathLike[str]) -> Path:
    path, cases = Path(case).expanduser(), shipped.cases()
    if path.is_file():
        return path
    if str(case) in cases:
        return cases[str(case)]
    raise InputError(
        f"{case}: there is no such case file, and no shipped case of that name. "
        f"{suggest(path.stem, cases)}"
    )


class Source:
    def __init__(self, case: CaseLike, overrides: Mapping[str, Any] | None = None) -> None:
        if isinstance(case, Mapping):
            self.name, self.label, self.folder = "case", "the case", Path.cwd()
            self.document = Document(_plain(case), {})
        else:
            path = _find(case)
            self.name, self.label, self.folder = path.stem, str(path), path.resolve().parent
            self.document = yaml_file.read(path)
        if not isinstance(self.document.content, dict):
            raise InputError(
                f"{self.label}: a case is a mapping of keys to values. Start from 'cosim init'."
            )
        self.overrides = dict(overrides or {})
        self.content: dict[str, Any] = self.document.content
        for key, value in self.overrides.items():
            if key.count(".") > yaml_file.DEPTH_LIMIT:
                raise InputError(
                    f"--set {key:.60}: nesting is over the limit of {yaml_file.DEPTH_LIMIT}."
                )
            self.content = assign(self.content, key.split("."), _plain(value), key)

    def derive(self, content: dict[str, Any], label: str | None = None) -> "Source":
        """Other content, in the same folder. A label replaces the file and line in messages."""
        derived = copy.copy(self)
        derived.content = content
        if label:
            derived.label, derived.document, derived.overrides = label, Document(content, {}), {}
        return derived

    def own_keys(self, variant: str) -> dict[str, Any]:
        """Those that a variant overrides."""
        return (self.content.get("variants") or {}).get(variant) or {}

    def place(self, key: Key, variant: str | None = None) -> str:
        """The file, the line or override, and the key, to open a message with."""
        lines = self.document.lines
        if variant is not None:
            own, depth = self.content.get("variants") or {}, 0
            for step in (variant, *key):
                if not (isinstance(own, dict) and step in own):
                    break
                own, depth = own[step], depth + 1
            if depth > 1 and (
                depth > len(key) or not isinstance(own, dict) or key[:depth] not in lines
            ):
                key = ("variants", variant, *key)
        dotted = ".".join(str(step) for step in key if isinstance(step, str))
        for override in self.overrides:
            if f"{dotted}.".startswith(f"{override}.") or (
                key not in lines and override.startswith(f"{dotted}.")
            ):
                return f"{self.label}, with --set {override}: {dotted}"
        line = f", line {self.document.line_of(key)}" if key[:1] in lines and key else ""
        return f"{self.label}{line}: {dotted}" if dotted else self.label

    def variants(self) -> dict[str, dict[str, Any]]:
        """Each variant's keys, the base case's included."""
        base = {key: value for key, value in self.content.items() if key != "variants"}
        given = self.content.get("variants") or {"base": {}}
        if not isinstance(given, dict):
            raise InputError(
                f"{self.place(('variants',))}: should map each variant's name to the "
                "keys it overrides."
            )
        merged = {}
        for name, keys in given.items():
            place, keys = self.place(("variants", name)), {} if keys is None else keys
            if not (name.strip() and name.isprintable() and len(name) <= NAME_LIMIT):
                raise InputError(
                    f"{place}: a name is 1 to {NAME_LIMIT} printable characters. Rename it."
                )
            if not isinstance(keys, dict):
                raise InputError(f"{place}: should be a mapping of the keys it overrides, or {{}}.")
            for key in {"variants", "statistics", "tune", "design_basis"} & keys.keys():
                raise InputError(
                    f"{place}: '{key}' is the same for all variants. Move it to the top level."
                )
            merged[name] = merge(base, keys)
        return merged


def parse_overrides(assignments: list[str]) -> dict[str, Any]:
    """KEY=VALUE pairs from the command line; each value is YAML."""
    overrides = {}
    for assignment in assignments:
        key, equals, value = assignment.partition("=")
        if not (equals and key.strip()):
            raise InputError(f"--set {assignment}: write it as KEY=VALUE, such as wind.speed=16.")
        overrides[key.strip()] = yaml_file.parse(value, f"--set {key}").content
    return overrides


def statistics_overrides(assignments: list[str]) -> dict[str, Any]:
    """The `statistics` section that KEY=VALUE pairs give, where no other key may change."""
    content = Source({}, parse_overrides(assignments)).content
    section = content.pop("statistics", {})
    if content or not isinstance(section, dict):
        raise InputError(
            "--set: only keys under 'statistics.' apply here, such as "
            "statistics.wohler.TwrBsMyt=3. "
            "To change anything else, use 'cosim run'."
        )
    return section
