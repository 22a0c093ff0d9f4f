"""Compiles functions for links, or loads them from numba's cache."""

import gc
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

import numba
from numba.core.caching import FunctionCache
from numba.core.errors import NumbaError

from cosim.core.arrays import KERNEL_OPTIONS
from cosim.core.errors import RunError

Recipe = tuple[Callable[..., Any], Any]
"""A function, and the signature to compile it for."""

PATIENCE = 60.0
"""s to wait for another process to compile a function, before doing it here too."""

_built: dict[Recipe, Any] = {}


@contextmanager
def _claim(function: Callable[..., Any], patience: float) -> Iterator[bool]:
    """False while another process is at it. Where nothing can be locked, true."""
    from filelock import FileLock, Timeout

    with ExitStack() as stack:
        claimed = True
        with suppress(OSError, NotImplementedError):
            name = f"{function.__module__}.{function.__qualname__.rpartition('_')[0]}.lock"
            lock = FileLock(Path(FunctionCache(function).cache_path, name))
            try:
                stack.enter_context(lock.acquire(timeout=patience))
            except Timeout:
                claimed = False
        yield claimed


def _compile(recipe: Recipe, owner: str) -> Any:
    (function, signature), collects = recipe, gc.isenabled()
    gc.disable()  # compiling makes so many objects that collecting takes a tenth of its time
    try:
        return numba.cfunc(signature, cache=True, no_rewrites=True, **KERNEL_OPTIONS)(function)
    except (NumbaError, TypeError) as error:
        print(error, flush=True)
        gist = " ".join(str(error).split("\n\n")[0].split("\n")[-2:])
        raise RunError(f"{owner or function.__module__} does not compile: {gist:.300}") from None
    finally:
        if collects:
            gc.enable()


def build(recipes: Mapping[Recipe, str], *, wait: bool = True) -> None:
    """Each recipe comes with its owner's name.

    Processes that start together share the work: each passes over what another has begun.
    """
    for patience in (0.0, PATIENCE) if wait else (0.0,):
        for recipe in (recipe for recipe in recipes if recipe not in _built):
            with _claim(recipe[0], patience) as claimed:
                if claimed or patience:
                    _built[recipe] = _compile(recipe, recipes[recipe])


def address_of(recipe: Recipe) -> int:
    return _built[recipe].address
