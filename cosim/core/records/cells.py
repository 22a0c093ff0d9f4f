"""Names and numbers, as people and loggers spell them."""

import math
import re
import unicodedata
from typing import Any

import numpy as np

from cosim.core.arrays import Array

_WORDS = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}


def key_of(name: str) -> str:
    """What is left of a column's name without its letter case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", name).lower())


def number(cell: str) -> float:
    """With a decimal point or comma, or both of them and digit groups; NaN if it is no number."""
    try:
        return float(cell)
    except ValueError:
        cell = re.sub(r"[\s']", "", unicodedata.normalize("NFKC", cell)).replace("\u2212", "-")
        cell = re.sub(r"^\(([\d.,]+)\)$|^([\d.,]+)-$", r"-\1\2", cell)  # as accountants write it
    group = "," if cell.rfind(".") > cell.rfind(",") else "."
    try:
        return float(cell.replace(group, "").replace(",", "."))
    except ValueError:
        return _WORDS.get(cell.lower(), math.nan)


def distinct(cells: Any) -> tuple[Any, list[str]]:
    """Each cell's place among the distinct texts, and those. An empty cell is an empty text."""
    import pandas as pd

    places, texts = pd.factorize(np.asarray(cells, object))
    words = [x.decode("latin-1") if isinstance(x, bytes) else str(x) for x in texts]
    return places, [*map(str.strip, words), ""]


def numbers(cells: Any) -> Array:
    cells = np.asarray(cells)
    if cells.dtype.kind in "biuf":
        return cells.astype(float)
    places, texts = distinct(cells)
    return np.array(list(map(number, texts)))[places]
