"""What is installed: the plugins, and the things that some of them need."""

import inspect
import json
import platform
from collections.abc import Callable, Iterator
from importlib import metadata
from typing import Any, get_args, get_origin

from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from cosim.builtin.engines.openfast.library import find_library, find_relay, library_version
from cosim.builtin.engines.openfast.versions import check_version
from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.cli.terminal import say, show_table, warn
from cosim.contract.registry import Entry, installed
from cosim.contract.wind import WindSettings
from cosim.core import shipped
from cosim.core.errors import InputError, suggest
from cosim.core.settings import keys_of
from cosim.physics.turbine.folder import deck_path, package_file, read_turbine


def _as_yaml(value: Any) -> str:
    text = "" if value is None else json.dumps(to_jsonable_python(value)).strip('"')
    return text if len(text) < 70 else f"{text[:60]} ..."


def settings_of(model: type[BaseModel], preset: Any = None) -> Iterator[tuple[str, str, str]]:
    """Each setting's dotted name, its default as YAML, and what it means."""
    listed = set[type]()
    for name, field in keys_of(model).items():
        default = field.default if preset is None else getattr(preset, name)
        options = get_args(field.annotation) or (field.annotation,)
        section = next(
            (x for x in options if inspect.isclass(x) and issubclass(x, BaseModel)), None
        )
        choices = ", ".join(str(x) for x in options if isinstance(x, str | int))
        meaning = "; ".join(filter(None, [field.description, choices]))
        if section and get_origin(field.annotation) is dict:  # its description says enough
            section = None
        if section and isinstance(default, tuple):  # a list of sections
            yield name, _as_yaml(default), meaning
            if section not in listed:
                yield from ((f"{name}.{row[0]}", *row[1:]) for row in settings_of(section))
            listed.add(section)
            continue
        if not section or meaning:
            yield (
                name,
                "required" if field.is_required() else "" if section else _as_yaml(default),
                meaning,
            )
        for inner, value, text in settings_of(section, default) if section else ():
            yield f"{name}.{inner}", value, text


def own_settings(entry: Entry) -> list[tuple[str, str, str]]:
    """A plugin's settings, less those that every wind model has."""
    common = keys_of(WindSettings) if entry.kind == "wind model" else {}
    return [row for row in settings_of(entry.plugin.Settings) if row[0] not in common]


def summary(entry: Entry) -> str:
    return " ".join(inspect.cleandoc(entry.plugin.__doc__ or "").partition("\n\n")[0].split())


def show_plugins(name: str | None) -> None:
    registry = installed()
    entries = [entry for entry in registry.entries if name in (None, entry.name)]
    if name and not entries:
        raise InputError(
            f"there is no plugin '{name}'. "
            f"{suggest(name, (entry.name for entry in registry.entries))}"
        )
    heading = ["setting", "default", "meaning"]
    for entry in entries:
        say(f"{entry.kind}: {entry.name}  ({entry.package} {entry.version})", "bold")
        say(summary(entry))
        if settings := own_settings(entry):
            show_table(heading, settings, words=3)
        else:
            say()
    if any(entry.kind == "wind model" for entry in entries):
        say("Every wind model also takes:", "bold")
        show_table(heading, settings_of(WindSettings), words=3)
    for problem in registry.problems:
        warn(problem)


def _openfast() -> str:
    path = find_library()
    return f"version {library_version(path)}, {path}"


def _shipped_decks() -> str:
    for folder in shipped.turbines().values():
        check_version(WorkingCopy(deck_path(read_turbine(folder))), find_library())
    return ", ".join(shipped.turbines())


def _rosco() -> str:
    return f"{metadata.version('rosco')}" if package_file("rosco", "rosco") else ""


def _optional(package: str, user: str) -> str:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        raise InputError(f"only {user} needs it. Run: pip install {package}") from None


def show_doctor() -> None:
    say(
        f"lidar-cosim {metadata.version('lidar-cosim')}, Python {platform.python_version()}, "
        f"{platform.platform()}"
    )
    checks: dict[str, Callable[[], object]] = {
        "twin": lambda: f"numba {metadata.version('numba')}",
        "OpenFAST library": _openfast,
        "relay to OpenFAST": find_relay,
        "ROSCO and its decks": _rosco,
        "shipped turbines on OpenFAST": _shipped_decks,
        "Dask": lambda: _optional("distributed", "--scheduler"),
        "compiler": lambda: f"ziglang {_optional('ziglang', 'cosim export')}",
        "plugins": lambda: len(installed().entries),
        "turbines": lambda: ", ".join(shipped.turbines()),
        "cases": lambda: ", ".join(shipped.cases()),
    }
    for name, check in checks.items():
        try:
            say(f"ok       {name}: {check()}")
        except InputError as error:
            say(f"missing  {name}: {error}", "yellow")
    for problem in installed().problems:
        say(f"broken   {problem}", "red")
