"""Array types, and the decorator for compiled inner loops."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

import numba
import numpy as np
from numba.core.dispatcher import Dispatcher
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

_Function = TypeVar("_Function", bound=Callable[..., Any])


def compiled(function: _Function) -> _Function:
    """Compiles on first use and caches on disk. NaN keeps its meaning, so checks for it hold."""
    relaxed = {"contract", "arcp", "nsz", "reassoc"}
    return numba.njit(function, cache=True, nogil=True, error_model="numpy", fastmath=relaxed)


def bound(function: Any, leading: tuple[Any, ...], example: tuple[Any, ...]) -> Callable[..., Any]:
    """A compiled function with its first arguments fixed, and the others typed as in `example`.

    It skips the check of every argument's type at every call, which can outlast the call itself.
    """
    if not isinstance(function, Dispatcher):  # compiling is switched off
        return partial(function, *leading)
    return partial(function.compile(tuple(map(numba.typeof, leading + example))), *leading)
