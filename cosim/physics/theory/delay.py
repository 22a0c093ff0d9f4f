"""How long filters and actuators hold the preview back."""

import math

PREVIEW_FREQUENCY = 0.08
"""Hz at which the delays of filters and actuators are reckoned (Guo 2023, eq. 2.35)."""


def second_order_delay(angular_frequency: float, damping: float) -> float:
    """The phase delay of a second-order low-pass at `PREVIEW_FREQUENCY`, s."""
    omega = math.tau * PREVIEW_FREQUENCY
    ratio = omega / angular_frequency
    return math.atan2(2 * damping * ratio, 1 - ratio**2) / omega
