"""Compiles functions for links, or loads them from the cache."""

import gc
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from numba.core.ccallback import CFunc
from numba.core.errors import NumbaError

from cosim.core.errors import RunError
from cosim.core.native.cache import CodeCache
from cosim.core.native.diagnosis import diagnose
from cosim.core.native.inlined import options_for
from cosim.core.native.numba_types import reach_of

Recipe = tuple[Callable[..., Any], Any]
"""A function, and the signature to compile it for."""

PATIENCE = 60.0
"""s to wait for another process to compile a function, before doing it here too."""

_built: dict[Recipe, Any] = {}


@contextmanager
def _claim(cache: CodeCache, signature: Any, patience: float) -> Iterator[bool]:
    """False while another process is at it. Where nothing can be locked, true."""
    from filelock import FileLock, Timeout

    with ExitStack() as stack:
        claimed = True
        with suppress(OSError, NotImplementedError):
            if folder := cache.writable_folder():
                lock = FileLock(folder / f"{cache.name_for(signature)}.lock")
                try:
                    stack.enter_context(lock.acquire(timeout=patience))
                except Timeout:
                    claimed = False
        yield claimed


def _compile(cache: CodeCache, signature: Any, owner: str) -> Any:
    options, collects = options_for(cache.function), gc.isenabled()
    made: Any = CFunc(cache.copy, (signature.args, signature.return_type), {}, options)
    made._cache = cache
    gc.disable()  # compiling makes so many objects that collecting takes a tenth of its time
    try:
        made.compile()
    except (NumbaError, TypeError, NotImplementedError) as error:
        print(error, flush=True)  # in full, for the run's log
        gist = diagnose(error, reach_of(cache.function, signature.args))
        raise RunError(f"{owner or cache.function.__module__} does not compile: {gist}") from None
    finally:
        if collects:
            gc.enable()
    return made


def build(recipes: Mapping[Recipe, str], *, wait: bool = True) -> None:
    """Each recipe comes with its owner's name.

    Processes that start together share the work: each passes over what another has begun.
    """
    for patience in (0.0, PATIENCE) if wait else (0.0,):
        for function, signature in (recipe for recipe in recipes if recipe not in _built):
            cache = CodeCache(function, "link")
            with _claim(cache, signature, patience) as claimed:
                if claimed or patience:
                    owner = recipes[function, signature]
                    _built[function, signature] = _compile(cache, signature, owner)


def built(recipe: Recipe) -> Any:
    """Numba's C function."""
    return _built[recipe]


def address_of(recipe: Recipe) -> int:
    return _built[recipe].address
