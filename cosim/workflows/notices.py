"""What the functions for Python share."""

import os
import warnings
from collections.abc import Iterable

PathLike = str | os.PathLike[str]


def warn_of(messages: Iterable[str]) -> None:
    for message in messages:
        warnings.warn(message, stacklevel=3)
