"""Makes time series small enough for a page. `explorer.js` unpacks them."""

import base64
import math
import zlib
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cosim.core.arrays import Array

LEVELS = 4095
"""Steps between a trace's lowest and highest values."""
FINEST = 1e-3
"""s to which uneven times are rounded."""


def peaks(values: Array, span: int) -> NDArray[np.intp]:
    """The places of both ends, and of the lowest, the highest and a NaN in each `span` samples."""
    rows = np.pad(values, (0, -len(values) % span), mode="edge").reshape(-1, span)
    places = [rows.argmin(axis=1), rows.argmax(axis=1)]  # both find a row's first NaN
    if (gaps := np.isnan(rows)).any():
        places[1] = np.where(gaps, -np.inf, rows).argmax(axis=1)
        places.append(np.where(gaps, np.inf, rows).argmin(axis=1))
    kept = np.zeros(len(values), bool)
    kept[np.add(places, span * np.arange(len(rows)))] = kept[[0, -1]] = True
    return np.flatnonzero(kept)


def _planes(numbers: NDArray[np.int64], width: int) -> bytes:
    """All the low bytes, then the next, which compresses better than number by number."""
    return numbers.astype(f"<u{width}").view(np.uint8).reshape(-1, width).T.tobytes()


@dataclass(frozen=True)
class Packed:
    start: float
    tick: float
    """s, the unit of the times."""
    low: float
    level: float
    """The unit of the values."""
    count: int
    width: int
    """Bytes for each step in time."""
    span: float
    """s in each of which only the extremes were kept; 0 if every sample was."""
    data: bytes
    """The steps in time, then the changes of level, with their signs in the lowest bit."""

    def heading(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "data"}


def pack(time: Array, values: Array, points: int) -> Packed:
    """In about that many points at most. A value that is not finite makes a gap."""
    step = float(time[-1] - time[0]) / max(len(time) - 1, 1)
    even = step > 0 and np.ptp(np.diff(time)) < 1e-6 * step
    values, span = np.where(np.isfinite(values), values, np.nan), 0
    if len(values) > points:
        span = math.ceil(2 * len(values) / points)
        kept = peaks(values, span)
        time, values = time[kept], values[kept]
    tick = step if even else FINEST
    steps = np.diff(np.rint((time - time[0]) / tick).astype(np.int64), prepend=0)
    known = values[~np.isnan(values)]
    low, high = (float(known.min()), float(known.max())) if len(known) else (0.0, 0.0)
    level = (high - low) / LEVELS
    levels = np.nan_to_num(np.rint((values - low) / (level or 1.0)) + 1).astype(np.int64)
    changes, width = np.diff(levels, prepend=0), np.min_scalar_type(steps.max()).itemsize
    data = _planes(steps, width) + _planes((changes << 1) ^ (changes >> 63), 2)
    return Packed(float(time[0]), tick, low, level, len(values), width, span * step, data)


def as_text(traces: list[Packed]) -> str:
    packer = zlib.compressobj(strategy=zlib.Z_RLE)  # as small as a full search here, and quicker
    data = b"".join(packer.compress(trace.data) for trace in traces) + packer.flush()
    return base64.b64encode(data).decode()
