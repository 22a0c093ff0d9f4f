"""Array types, and the decorators for compiled inner loops.

Numba is imported only once it is needed, as that takes longer than some commands do.
"""

import hashlib
from collections.abc import Callable
from functools import cache, cached_property, update_wrapper
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

_Function = TypeVar("_Function", bound=Callable[..., Any])


_OPTIONS: dict[str, Any] = {
    "nogil": True,
    "error_model": "numpy",
    # With "nsz" too, x − x would become zero, and so `math.isfinite` always true.
    "fastmath": {"contract", "arcp", "reassoc"},
}
KERNEL_OPTIONS = _OPTIONS | {"_nrt": False}


@cache
def _source_digest(name: str) -> bytes:
    return hashlib.sha256(Path(name).read_bytes() if Path(name).is_file() else b"").digest()


def stamped(function: _Function) -> _Function:
    """Puts a digest of what it takes from other files into its name, and so into its cache's.

    Numba checks only the function's own file, and would go on running old code of another.
    """
    taken = [
        (name, getattr(value, "__qualname__", value))
        for name, value in function.__globals__.items()
        if isinstance(value, int | float) or "py_func" in getattr(value, "__dict__", ())
    ]
    own = _source_digest(function.__code__.co_filename)
    function.__qualname__ += (
        "_"
        + hashlib.sha256(own + repr([taken, sorted(_OPTIONS["fastmath"])]).encode()).hexdigest()[:8]
    )
    return function


def compiled(function: _Function) -> _Function:
    """Compiles on first use and caches on disk. NaN keeps its meaning, so checks for it hold."""
    import numba

    return numba.njit(stamped(function), cache=True, **_OPTIONS)


class _Kernel:
    """Compiled code gets the bare function, which is built in half the time of one for Python."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.py_func = function
        update_wrapper(self, function)

    @cached_property
    def _numba_type_(self) -> Any:
        from cosim.core.inlined import inlined

        self._bare = inlined(self.py_func, KERNEL_OPTIONS)
        return self._bare._numba_type_

    @cached_property
    def _for_python(self) -> Any:
        import numba

        return numba.njit(self.py_func, cache=True, no_cfunc_wrapper=True, **KERNEL_OPTIONS)

    def __call__(self, *arguments: Any) -> Any:
        return self._for_python(*arguments)


def kernel(function: _Function) -> _Function:
    """Like `compiled`, for code that makes no array. It is inlined, and counts no references."""
    return cast(_Function, _Kernel(stamped(function)))
