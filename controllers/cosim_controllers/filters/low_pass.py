"""Low-pass filters, by the trapezoidal rule as ROSCO's are."""

import math


class LowPass:
    """Of first order or, given a damping, of second. It starts at its first input."""

    def __init__(self, corner: float, step: float, damping: float | None = None) -> None:
        self.half, self.damping = corner * step / 2, damping
        self.lag = (1 if damping is None else 2 * damping) / corner
        """s by which it delays a slow signal."""
        self.value = self.input = math.nan
        self.rate = 0.0
        """Of the output, over the corner frequency; kept at second order only."""

    def __call__(self, value: float) -> float:
        if math.isnan(self.value):
            self.value = self.input = value
        half, gap = self.half, (value + self.input) / 2 - self.value
        if self.damping is None:
            self.value += 2 * half * gap / (1 + half)
        else:
            mean_rate = (self.rate + half * gap) / (1 + 2 * self.damping * half + half * half)
            self.value += 2 * half * mean_rate
            self.rate = 2 * mean_rate - self.rate
        self.input = value
        return self.value
