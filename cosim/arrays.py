"""Array types, and the decorator for compiled inner loops."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba
import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

_Function = TypeVar("_Function", bound=Callable[..., Any])


def compiled(function: _Function) -> _Function:
    """Compiles on first use and caches on disk. NaN keeps its meaning, so checks for it hold."""
    relaxed = {"contract", "arcp", "nsz", "reassoc"}
    return numba.njit(function, cache=True, nogil=True, error_model="numpy", fastmath=relaxed)
