"""Loads a plain Python file as a module."""

import hashlib
import re
import sys
import traceback
from pathlib import Path
from types import ModuleType

from cosim.core.errors import InputError

SIZE_LIMIT = 5_000_000


def _problem(path: Path, error: BaseException) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    lines = [frame.lineno for frame in frames if frame.filename == str(path)]
    line = lines[-1] if lines else getattr(error, "lineno", None)
    text = error.msg if isinstance(error, SyntaxError) else str(error)
    remedy = "Correct it."
    if isinstance(error, ModuleNotFoundError):
        remedy = "Install that. A plugin file cannot import the files beside it."
    return f"{path}{f', line {line}' if line else ''}: {type(error).__name__}: {text}. {remedy}"


def load_file(path: Path) -> ModuleType:
    """The module is named after the file's content, so an edited file is loaded anew."""
    if path.suffix.lower() != ".py" or path.stat().st_size > SIZE_LIMIT:
        raise InputError(f"{path}: name a Python file (.py) of at most {SIZE_LIMIT:,} bytes.")
    source = path.read_bytes()
    stem = re.sub(r"[^A-Za-z0-9]", "_", path.stem)
    name = f"cosim_file_{stem}_{hashlib.sha256(source).hexdigest()[:12]}"
    if getattr(sys.modules.get(name), "__file__", None) != str(path):
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = str(path)
        try:
            exec(compile(source, str(path), "exec"), vars(module))
        except (Exception, SystemExit) as error:
            del sys.modules[name]
            raise InputError(_problem(path, error)) from None
    return sys.modules[name]
