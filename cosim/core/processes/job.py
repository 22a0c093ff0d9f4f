"""A piece of work for a worker process, and what came of it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cosim.core.errors import RunError


class Mismatch(RunError):
    """The process has other code, programs or files than the job was planned with."""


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
    mismatch: bool = False
    """True where the failure is a `Mismatch`, and so no fault of the job's."""
