"""JSON that takes numpy's values and paths, and that other programs can read."""

import json
import math
from pathlib import Path
from typing import Any

from cosim.core.errors import InputError
from cosim.core.files.atomic import open_atomic
from cosim.core.files.text import read_text


def plain(value: Any) -> Any:
    """`value` in JSON's own types; NaN and infinity become null."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    return value if isinstance(value, str | int | None) else str(value)


def dumps(value: Any, indent: int | None = None) -> str:
    return json.dumps(plain(value), indent=indent)


def write_json(path: Path, value: Any) -> None:
    with open_atomic(path) as file:
        file.write(dumps(value, indent=1).encode())


def read_json(path: Path) -> Any:
    try:
        return json.loads(read_text(path, 1_000_000_000))
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: this is not valid JSON ({error}). Restore the file.") from None
