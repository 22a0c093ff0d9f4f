"""The base of everything that a user can set in a file, and the messages for its mistakes."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_args

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    ValidationError,
    ValidationInfo,
    model_validator,
)
from pydantic.fields import FieldInfo
from pydantic_core import PydanticCustomError

from cosim.core.errors import InputError, suggest
from cosim.core.files.deck import locate
from cosim.core.files.yaml_file import Key


def keys_of(model: type[BaseModel]) -> dict[str, FieldInfo]:
    """Its fields, by the keys that a file gives them under."""
    return {field.alias or name: field for name, field in model.model_fields.items()}


class PluginSettings(BaseModel):
    """Settings that refuse unknown keys, NaN and infinity, and never change once made."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _check_keys(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        keys = keys_of(cls)
        for key, value in given.items():
            field = keys.get(key) or cls.model_fields.get(key)
            if field is None:
                problem = f"unknown key. {suggest(key, keys)}"
            elif isinstance(value, bool) and {bool, Any}.isdisjoint(
                (field.annotation, *get_args(field.annotation))
            ):
                problem = f"this is not a switch, so it cannot be {str(value).lower()}."
            else:
                continue
            raise PydanticCustomError("key", "{problem}", {"key": key, "problem": problem})
        return given


def existing_file(path: Path, info: ValidationInfo) -> Path:
    folder = (info.context or {}).get("folder", Path())
    try:
        found = locate(folder, str(path.expanduser())).resolve()
        if found.is_file():
            return found
    except (OSError, RuntimeError):
        found = path
    raise ValueError(f"there is no file {found}. A relative path starts at the case file.")


InputFile = Annotated[Path, AfterValidator(existing_file)]
"""A setting that names a file. Its content becomes part of the identity of a run."""

_Model = TypeVar("_Model", bound=BaseModel)


def validate(model: type[_Model], given: Any, folder: Path, place: Callable[[Key], str]) -> _Model:
    """`given` as a `model`, or one message, which `place` opens with the file, line and key."""
    try:
        return model.model_validate(given, context={"folder": folder})
    except ValidationError as error:
        first = error.errors()[0]
    key, context = first["loc"], first.get("ctx", {})
    if first["type"] == "key":
        key, problem = (*key, context["key"]), context["problem"]
    elif first["type"] == "missing":
        problem = "this key is required. Add it."
    elif first["type"] == "value_error":
        problem = str(context["error"])
    elif first["type"] in ("model_type", "dict_type"):
        problem = f"should be a mapping of keys to values, not {first['input']!r:.60}."
    else:
        problem = f"{first['msg'].removeprefix('Input ')}, not {first['input']!r:.60}."
    raise InputError(f"{place(key)}: {problem}")
