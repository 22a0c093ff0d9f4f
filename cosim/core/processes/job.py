"""A piece of work for a worker process, and what came of it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Job:
    """A task, which is called with its arguments and then a new folder under `scratch`."""

    task: Callable[..., Any]
    arguments: tuple[Any, ...]
    scratch: Path
    log: Path
    timeout: float | None
    alone: bool
    """True if it needs a process that nothing else uses afterwards."""


@dataclass(frozen=True)
class Done:
    value: Any = None
    folder: Path | None = None
    failure: str | None = None
