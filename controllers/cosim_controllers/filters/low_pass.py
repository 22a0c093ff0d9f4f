"""Low-pass filters, by the trapezoidal rule as ROSCO's are."""

import math
from typing import Any

from cosim.api import Memory, kernel


def _advance(state: Any, value: float) -> float:
    if math.isnan(state.value):
        state.value = state.input = value
    half, gap = state.half, (value + state.input) / 2 - state.value
    if state.second_order:
        mean_rate = (state.rate + half * gap) / (1 + 2 * state.damping * half + half * half)
        state.value += 2 * half * mean_rate
        state.rate = 2 * mean_rate - state.rate
    else:
        state.value += 2 * half * gap / (1 + half)
    state.input = value
    return state.value


low_pass = kernel(_advance)
"""For compiled code: takes a filter's `memory()` and its next input."""


class LowPass:
    """Of first order or, given a damping, of second. It starts at `start`, or its first input."""

    def __init__(
        self, corner: float, step: float, damping: float | None = None, start: float = math.nan
    ) -> None:
        self.half, self.damping = corner * step / 2, float(damping or 0)
        self.second_order = damping is not None
        self.lag = (1 if damping is None else 2 * damping) / corner
        """s by which it delays a slow signal."""
        self.value = self.input = start
        self.rate = 0.0
        """Of the output, over the corner frequency; kept at second order only."""

    def __call__(self, value: float) -> float:
        return _advance(self, value)

    def memory(self) -> Memory:
        return Memory(**vars(self))
