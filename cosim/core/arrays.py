"""Array types, and the decorator for compiled inner loops.

Numba is imported only once a decorator is used, as that takes longer than some commands do.
"""

import hashlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

_Function = TypeVar("_Function", bound=Callable[..., Any])


_OPTIONS: dict[str, Any] = {
    "cache": True,
    "nogil": True,
    "error_model": "numpy",
    "fastmath": {"contract", "arcp", "nsz", "reassoc"},
}


def _stamped(function: _Function) -> _Function:
    """Puts a digest of what it takes from other files into its name, and so into its cache's.

    Numba checks only the function's own file, and would go on running old code of another.
    """
    from numba.core.dispatcher import Dispatcher

    taken = [
        (name, getattr(value, "__qualname__", value))
        for name, value in function.__globals__.items()
        if isinstance(value, Dispatcher | int | float)
    ]
    source = Path(function.__code__.co_filename)
    own = source.read_bytes() if source.is_file() else b""
    function.__qualname__ += "_" + hashlib.sha256(own + repr(taken).encode()).hexdigest()[:8]
    return function


def compiled(function: _Function) -> _Function:
    """Compiles on first use and caches on disk. NaN keeps its meaning, so checks for it hold."""
    import numba

    return numba.njit(_stamped(function), **_OPTIONS)


def kernel(function: _Function) -> _Function:
    """Like `compiled`, for code that makes no array. It is inlined, and counts no references."""
    import numba

    return numba.njit(_stamped(function), _nrt=False, forceinline=True, **_OPTIONS)


def bound(function: Any, leading: tuple[Any, ...], example: tuple[Any, ...]) -> Callable[..., Any]:
    """A compiled function with its first arguments fixed, and the others typed as in `example`.

    It skips the check of every argument's type at every call, which can outlast the call itself.
    """
    import numba
    from numba.core.dispatcher import Dispatcher

    if not isinstance(function, Dispatcher):  # compiling is switched off
        return partial(function, *leading)
    return partial(function.compile(tuple(map(numba.typeof, leading + example))), *leading)
