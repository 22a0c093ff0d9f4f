"""Evolving Kaimal turbulence (Guo 2023, eqs. 2.12-2.16 and 4.1-4.10)."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, replace

import numpy as np
from pydantic import Field, NonNegativeFloat, PositiveFloat

from cosim.arrays import Array
from cosim.wind.field import GridWind
from cosim.wind.iec import scale_parameter
from cosim.wind.turbulent import Layout, Turbulence, TurbulenceSettings, Window


@dataclass(frozen=True)
class KaimalParameters:
    length_u: float
    length_v: float
    length_w: float
    sigma_v_ratio: float
    sigma_w_ratio: float
    coherence_decay: float
    coherence_length: float
    evolution_decay: float
    evolution_offset: float

    def spectra(self, frequency: Array, speed: float, sigma_1: float) -> Array:
        """(3, frequencies) one-sided spectra of u, v and w, m²/s² per Hz."""
        sigma = sigma_1 * np.array([[1.0], [self.sigma_v_ratio], [self.sigma_w_ratio]])
        passage = np.array([[self.length_u], [self.length_v], [self.length_w]]) / speed
        return 4 * sigma**2 * passage / (1 + 6 * frequency * passage) ** (5 / 3)

    def lateral_decay(self, frequency: Array, speed: float) -> Array:
        """1/m; the coherence of u across the wind is exp(−decay·distance), as an amplitude."""
        return self.coherence_decay * np.hypot(frequency / speed, 0.12 / self.coherence_length)

    def along_wind_decay(self, frequency: Array, speed: float) -> Array:
        """1/m; likewise, for every component, along the wind."""
        return self.evolution_decay / 2 * np.hypot(frequency / speed, self.evolution_offset)


def kaimal_class(stability: str, hub_height: float) -> KaimalParameters:
    """Guo's Tables 5.1 and 5.2. The neutral class is that of IEC 61400-1."""
    if stability == "unstable":
        return KaimalParameters(
            744.8, 181.9, 126.4, 2.34 / 2.82, 1.98 / 2.82, 6.5, 1502, 4.1, 7.67e-5
        )
    if stability == "stable":
        return KaimalParameters(
            101.1, 33.3, 27.0, 2.26 / 2.82, 1.83 / 2.82, 13.1, 101.1, 1.6, 9.18e-4
        )
    scale = scale_parameter(hub_height)
    return KaimalParameters(
        8.1 * scale, 2.7 * scale, 0.66 * scale, 0.8, 0.5, 12.0, 8.1 * scale, 1.8, 1.49e-4
    )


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

    from cosim.wind.coherent_noise import CoherentNoise, unit_phasors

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

    @property
    def parameters(self) -> KaimalParameters:
        preset = kaimal_class(self.settings.stability, self.setup.hub_height)
        return replace(
            preset, **self.settings.model_dump(include={*asdict(preset)}, exclude_none=True)
        )

    def __call__(self) -> GridWind:
        layout, speed, parameters = self.layout, self.settings.speed, self.parameters
        frequency = layout.frequencies
        variance = parameters.spectra(frequency, speed, self.sigma_1) * frequency[1]
        variance[:, [0, -1]] = 0
        factor = self.sigma_1 / np.sqrt(variance[0].sum()) if self.settings.rescale else 1.0
        amplitudes = factor * layout.steps * np.sqrt(variance / 2)
        rotor, upstream = synthesise(
            parameters, layout, speed, amplitudes, self.distances, self.window, self.random
        )
        return self.assemble(rotor, upstream, {"rescale_factor": factor, **asdict(parameters)})
