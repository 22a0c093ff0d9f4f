"""Lists the public interface of the installed version, as JSON.

For a release, run this file with its interpreter, and keep the output under `tests/released`.
"""

import dataclasses
import importlib
import inspect
import json
from importlib import metadata
from typing import get_args

import typer
from pydantic import BaseModel

MODULES = "cosim", "cosim.api", "cosim.buoy", "cosim.plot", "cosim.radar"
SETUPS = {
    "cosim.contract.plugin": ["Hardware"],
    "cosim.contract.lidar": ["StageSetup"],
    "cosim.contract.control": ["ActuatorSetup"],
    "cosim.contract.engine": ["EngineSetup"],
    "cosim.contract.wind": ["WindSetup"],
}
"""What plugins are handed, though they need not import it."""


def parameters(function):
    """Each as its name, its kind, and its default if it has one."""

    def default(each):
        plain = isinstance(each.default, int | float | str | tuple | None)
        return [] if each.default is each.empty else [repr(each.default) if plain else "..."]

    listed = inspect.signature(function).parameters.values()
    return [[each.name, each.kind.name, *default(each)] for each in listed]


def keys_of(model, prefix=""):
    """Each dotted key, and whether it must be given."""
    keys = {}
    for name, field in model.model_fields.items():
        keys[prefix + (field.alias or name)] = field.is_required()
        pending = [field.annotation]
        while pending:
            kind = pending.pop()
            pending += get_args(kind)
            if inspect.isclass(kind) and issubclass(kind, BaseModel):
                keys |= keys_of(kind, f"{prefix}{name}.")
    return keys


def of_class(kind):
    own = [base for base in kind.__mro__ if base.__module__.startswith("cosim")]
    names = {name for base in own for name in (*vars(base), *inspect.get_annotations(base))}
    names = sorted(
        name for name in names if name == "__call__" or not name.startswith(("_", "model_"))
    )
    methods = {name: getattr(kind, name, None) for name in names}
    found = {
        "attributes": names + (list(keys_of(kind)) if issubclass(kind, BaseModel) else []),
        "methods": {
            name: parameters(x)
            for name, x in methods.items()
            if inspect.isroutine(x) and callable(x)
        },
        "abstract": sorted(getattr(kind, "__abstractmethods__", ())),
        "tuple": list(getattr(kind, "_fields", ())),
    }
    if (
        dataclasses.is_dataclass(kind)
        or found["tuple"]
        or inspect.isfunction(vars(kind).get("__init__"))
    ):
        found["methods"]["()"] = parameters(kind)
    return found


def interface():
    from cosim.case.model import Case
    from cosim.cli.main import app

    found = {"functions": {}, "classes": {}, "plugins": {}, "case": keys_of(Case)}
    for path in (*MODULES, *SETUPS):
        if importlib.util.find_spec(path):
            module = importlib.import_module(path)
            for name in SETUPS.get(path) or module.__all__:
                value, key = getattr(module, name), name if path in SETUPS else f"{path}.{name}"
                if inspect.isclass(value):
                    found["classes"][key] = of_class(value)
                elif inspect.isfunction(value):
                    found["functions"][key] = parameters(value)
    for point in metadata.distribution("lidar-cosim").entry_points.select(group="cosim"):
        for hook, function in vars(point.load()).items():
            if hasattr(function, "cosim_impl"):
                found["plugins"] |= {
                    f"{hook} {name}": keys_of(x.Settings) for name, x in function().items()
                }
    found["commands"] = {
        name: {option: each.required for each in command.params for option in each.opts}
        for name, command in typer.main.get_command(app).commands.items()
    }
    return found


if __name__ == "__main__":
    sections = [
        f' "{section}": {{\n'
        + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in each.items())
        + "\n }"
        for section, each in interface().items()
    ]
    print("{\n" + ",\n".join(sections) + "\n}")
