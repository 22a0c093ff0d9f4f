"""The terms that add up to the prescribed motion in one degree of freedom."""

import math
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator, Field, NonNegativeFloat, PositiveFloat, model_validator

from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.settings import PluginSettings
from cosim.physics.motion.accelerometer import GRAVITY
from cosim.physics.sea.linear import Sea

SHORTEST_REPEAT = 600.0
"""s. A short run takes part of a ten-minute realisation of a spectrum."""
STEPS_PER_CYCLE = 10

_KINDS = (
    ({"amplitude", "period"}, {"phase_deg"}),
    ({"std", "spectrum"}, set[str]()),
    ({"waves"}, set[str]()),
    ({"waves", "period"}, {"damping"}),
    (set[str](), set[str]()),
)
"""The keys that each kind of term needs, and those that it may have, besides `mean`."""


class Term(PluginSettings):
    mean: float = Field(0.0, description="a constant offset")
    amplitude: float | None = Field(None, description="of a sine")
    period: PositiveFloat | None = Field(
        None, description="s, of that sine; with `waves`, of a resonance"
    )
    phase_deg: float | None = Field(None, description="of the sine at time 0")
    std: NonNegativeFloat | None = Field(None, description="of random motion")
    spectrum: tuple[tuple[NonNegativeFloat, NonNegativeFloat], ...] | None = Field(
        None, min_length=2, description="its shape, as [Hz, density] in order of frequency"
    )
    waves: float | None = Field(
        None, description="times the water's own orbit, elevation or slope at the origin"
    )
    damping: PositiveFloat | None = Field(None, description="of the resonance; by default 0.3")

    @model_validator(mode="after")
    def _one_kind(self) -> "Term":
        given = {*self.model_dump(exclude_none=True)} - {"mean"}
        if not any(needed <= given <= needed | further for needed, further in _KINDS):
            raise ValueError(
                "a term is {mean}, {amplitude, period, phase_deg}, {std, spectrum} or "
                "{waves, period, damping}. List several terms to add them."
            )
        if self.spectrum:
            frequencies, densities = np.array(self.spectrum).T
            if (np.diff(frequencies) <= 0).any() or not densities.any():
                raise ValueError("'spectrum' needs rising frequencies, and a density above zero.")
        return self

    def check_step(self, step: float) -> None:
        highest = self.spectrum[-1][0] if self.spectrum else 1 / (self.period or math.inf)
        if highest * step * STEPS_PER_CYCLE > 1:
            raise InputError(
                f"motion at {highest:g} Hz needs a 'time_step' of at most "
                f"{1 / (STEPS_PER_CYCLE * highest):.3g} s. Lower that, or the frequency."
            )


Terms = Annotated[
    tuple[Term, ...],
    BeforeValidator(lambda given: given if isinstance(given, list | tuple) else [given]),
]


def _random(term: Term, times: Array, random: np.random.Generator) -> Array:
    """Phases are random and amplitudes are not, as in the sea."""
    from scipy import fft

    assert term.std is not None
    step = float(times[1] - times[0])
    count = fft.next_fast_len(max(len(times), math.ceil(SHORTEST_REPEAT / step)), real=True)
    frequencies, (given, densities) = np.fft.rfftfreq(count, step), np.array(term.spectrum).T
    power = np.interp(frequencies, given, densities, left=0, right=0) * (frequencies > 0)
    if not power.any():  # narrower than the spacing of the harmonics
        power[max(np.abs(frequencies - given[densities.argmax()]).argmin(), 1)] = 1
    lines = term.std * np.sqrt(2 * power / power.sum())
    lines = lines * np.exp(1j * random.uniform(0, math.tau, len(lines)))
    return (
        fft.irfft([lines, 1j * math.tau * frequencies * lines], count)[:, : len(times)] * count / 2
    )


def _in_waves(term: Term, freedom: int, times: Array, sea: Sea) -> Array:
    """In deep water. A tilt is the arctangent of the slope, in degrees (Bischoff et al.)."""
    from scipy.interpolate import CubicSpline

    assert term.waves is not None
    omega, along, across = sea.frequencies, math.cos(sea.direction), math.sin(sea.direction)
    slope = -1j * omega**2 / GRAVITY
    water: list[Any] = [-1j * along, -1j * across, 1.0, slope * across, -slope * along]
    transfer = term.waves * water[freedom] * np.ones(len(omega))
    if term.period:
        ratio = omega * term.period / math.tau
        transfer = transfer / (1 - ratio**2 + 2j * (term.damping or 0.3) * ratio)
    samples = sea.response(transfer, refine=4)
    knots = np.linspace(0, sea.repeat, len(samples) + 1)
    spline = CubicSpline(knots, np.append(samples, samples[0]), bc_type="periodic")
    value, rate = spline(times), spline(times, 1)
    if freedom < 3:
        return np.array([value, rate])
    return np.degrees([np.arctan(value), rate / (1 + value**2)])


def history(
    terms: tuple[Term, ...], freedom: int, times: Array, sea: Sea, random: np.random.Generator
) -> Array:
    """(2, times), the value and its rate. Degrees of freedom count from surge, 0, to yaw, 5."""
    total = np.zeros((2, len(times)))
    for term in terms:
        total[0] += term.mean
        if term.amplitude and term.period:
            omega = math.tau / term.period
            phase = omega * times + math.radians(term.phase_deg or 0)
            total += term.amplitude * np.array([np.sin(phase), omega * np.cos(phase)])
        elif term.std:
            total += _random(term, times, random)
        elif term.waves and not sea.is_still:
            total += _in_waves(term, freedom, times, sea)
    return total
