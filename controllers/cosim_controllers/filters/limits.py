"""Limits on a value, and on its change."""

from cosim.api import kernel


@kernel
def clip(value: float, low: float, high: float) -> float:
    return low if value < low else high if value > high else value


@kernel
def towards(value: float, target: float, most: float) -> float:
    return clip(target, value - most, value + most)
