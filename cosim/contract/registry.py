"""Finds the installed plugins, and checks each as it registers."""

import inspect
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import entry_points
from typing import Any

import pluggy

from cosim.contract import hooks
from cosim.contract.hooks import KINDS, PROJECT
from cosim.contract.plugin import Plugin
from cosim.core.errors import InputError, suggest

CHAIN_KINDS = ("lidar stage", "lidar correction")
PROCESSOR_KINDS = ("lidar processor", "lidar reconstruction")


@dataclass(frozen=True)
class Entry:
    kind: str
    name: str
    plugin: type[Plugin[Any]]
    package: str
    version: str


@dataclass
class Registry:
    entries: list[Entry] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Why packages were left out. A broken one does not stop cases that do without it."""

    def find(self, name: str, *kinds: str) -> Entry:
        candidates = [entry for entry in self.entries if entry.kind in kinds]
        found = [entry for entry in candidates if entry.name == name]
        if len(found) > 1:
            packages = " and ".join(entry.package for entry in found)
            raise InputError(f"both {packages} offer '{name}'. Uninstall one of them.")
        if not found:
            remedy = suggest(name, (entry.name for entry in candidates))
            raise InputError(
                " ".join([f"there is no {kinds[0]} '{name}'.", remedy, *self.problems])
            )
        return found[0]


def _check(name: object, plugin: Any, base: Any) -> None:
    derives = inspect.isclass(plugin) and issubclass(plugin, base)
    if not (isinstance(name, str) and derives):
        raise TypeError(f"{name!r} must name a subclass of {base.__name__}")
    if inspect.isabstract(plugin):
        raise TypeError(f"'{name}' lacks {', '.join(sorted(plugin.__abstractmethods__))}")
    required = base.Settings if base.Settings.model_fields else base.Settings.__base__
    if not issubclass(plugin.Settings, required):
        raise TypeError(f"the Settings of '{name}' must derive from {required.__name__}")


def entries_of(module: object, package: str, version: str) -> list[Entry]:
    manager = pluggy.PluginManager(PROJECT)
    manager.add_hookspecs(hooks)
    manager.register(module)
    kinds = {hook: (kind, base) for kind, (hook, base) in KINDS.items()}
    entries = []
    for hook in manager.get_hookcallers(module) or []:
        if hook.name not in kinds:
            raise TypeError(f"{hook.name} is not a hook. {suggest(hook.name, kinds)}")
        kind, base = kinds[hook.name]
        for offered in hook():
            for name, plugin in offered.items():
                _check(name, plugin, base)
                entries.append(Entry(kind, name, plugin, package, version))
    return entries


@cache
def installed() -> Registry:
    registry = Registry()
    for point in entry_points(group=PROJECT):
        package, version = (point.dist.name, point.dist.version) if point.dist else (point.name, "")
        try:
            registry.entries += entries_of(point.load(), package, version)
        except Exception as error:
            registry.problems.append(f"The plugins of {package} were left out: {error}.")
    registry.entries.sort(key=lambda entry: (list(KINDS).index(entry.kind), entry.name))
    return registry
