"""Evolving Kaimal turbulence (Guo 2023, eqs. 4.4-4.10)."""

from collections.abc import Callable
from dataclasses import asdict

import numpy as np
from pydantic import Field, NonNegativeFloat, PositiveFloat

from cosim.builtin.wind.turbulent import Layout, Turbulence, TurbulenceSettings, Window
from cosim.core.arrays import Array
from cosim.physics.wind.field import GridWind
from cosim.physics.wind.kaimal_spectrum import KaimalParameters


def synthesise(
    parameters: KaimalParameters,
    layout: Layout,
    speed: float,
    amplitudes: Array,
    distances: Array,
    window: Window,
    random: Callable[[str], np.random.Generator],
    rotor: Array | None = None,
) -> tuple[Array, Array]:
    """Fluctuations in the rotor plane, unless `rotor` gives them, and at `distances` upstream.

    `amplitudes` is (3, frequencies), the r.m.s. modulus of each term of the real FFT. Coherence
    along the wind is exponential, so each plane is the one before it, mixed with a fresh draw.
    """
    from scipy import fft

    from cosim.builtin.wind.coherent_noise import CoherentNoise, unit_phasors

    frequency, ny, nz = layout.frequencies, len(layout.y), len(layout.z)
    names = [f"plane {index}" for index in range(1 + len(distances))]
    decay = parameters.lateral_decay(frequency, speed)
    coherent = CoherentNoise(layout.y, layout.z, decay, [random(f"u {name}") for name in names])
    kept = np.exp(
        -np.diff(distances, prepend=0)[:, None] * parameters.along_wind_decay(frequency, speed)
    )[:, :, None, None].astype(np.float32)

    plane = np.empty((layout.steps, ny, nz, 3), np.float32) if rotor is None else rotor
    upstream = np.empty((len(distances), *plane[:, window[0], window[1]].shape), np.float32)
    for c, component in enumerate("uvw"):
        amplitude = amplitudes[c, :, None, None].astype(np.float32)
        if rotor is not None:
            spectrum = fft.rfft(rotor[..., c], axis=0)
        else:
            stream, shape = random(f"{component} {names[0]}"), (len(frequency), ny, nz)
            spectrum = amplitude * (unit_phasors(stream, shape) if c else coherent.draw(0))
            plane[..., c] = fft.irfft(spectrum, layout.steps, axis=0)
        spectrum = spectrum[:, window[0], window[1]].copy()
        for index, share in enumerate(kept, 1):
            if c:  # v and w have no coherence across the wind
                fresh = unit_phasors(random(f"{component} {names[index]}"), spectrum.shape)
            else:
                fresh = coherent.draw(index)[:, window[0], window[1]]
            fresh *= amplitude * np.sqrt(1 - share**2)
            spectrum *= share
            spectrum += fresh
            upstream[index - 1, ..., c] = fft.irfft(spectrum, layout.steps, axis=0)
    return plane, upstream


class Kaimal(Turbulence):
    """Kaimal spectra with exponential coherence, evolving on the way to the rotor."""

    class Settings(TurbulenceSettings):
        length_u: PositiveFloat | None = Field(
            None, description="m; this and the rest by stability"
        )
        length_v: PositiveFloat | None = Field(None, description="m")
        length_w: PositiveFloat | None = Field(None, description="m")
        sigma_v_ratio: NonNegativeFloat | None = Field(None, description="σ_2/σ_1")
        sigma_w_ratio: NonNegativeFloat | None = Field(None, description="σ_3/σ_1")
        coherence_decay: float | None = Field(None, ge=0.1, description="a_yz")
        coherence_length: float | None = Field(None, gt=0, le=1e5, description="L_c, m")
        evolution_decay: NonNegativeFloat | None = Field(None, description="a_x")
        evolution_offset: NonNegativeFloat | None = Field(None, description="b_x, 1/m")

    def __call__(self) -> GridWind:
        layout, speed, parameters = self.layout, self.settings.speed, self.parameters
        assert isinstance(parameters, KaimalParameters)
        frequency = layout.frequencies
        variance = parameters.spectra(frequency, speed, self.sigma_1) * frequency[1]
        variance[:, [0, -1]] = 0
        factor = self.sigma_1 / np.sqrt(variance[0].sum()) if self.settings.rescale else 1.0
        amplitudes = factor * layout.steps * np.sqrt(variance / 2)
        rotor, upstream = synthesise(
            parameters, layout, speed, amplitudes, self.distances, self.window, self.random
        )
        return self.assemble(rotor, upstream, {"rescale_factor": factor, **asdict(parameters)})
