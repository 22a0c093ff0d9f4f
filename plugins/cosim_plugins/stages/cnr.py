"""Returns that are weak: noisy at first, and then lost."""

import math
from typing import Any, Literal

import numpy as np
from pydantic import Field, NonNegativeFloat, PositiveFloat

from cosim.api import InputError, LidarStage, Memory, PluginSettings, compiled_method

WEATHER = {
    "thin": (1.2, 0.0, 0.0),
    "clear": (8.0, 0.001, 0.1),
    "haze": (6.0, 0.02, 0.1),
    "fog": (12.0, 0.1, 0.1),
}
"""dB at the focus, dB lost a metre, and m/s of noise at the threshold. `thin` is air with few
aerosols, shaped after Guo's worst period; the others are illustrations, not measurements."""
FOCUS, DEFOCUS = 90.0, 0.35 / math.log(170 / 90) ** 2
BLOCK = 4096
"""Scans drawn at a time; the spectrum holds down to one cycle in as many."""


class CarrierToNoise(LidarStage):
    """Loses each sample whose carrier-to-noise ratio is below a threshold (Guo 2023, §6.4).

    Each gate of each beam has a mean, plus a Gaussian series of its own with the spectrum
    a/(1 − 10^(−d·f)) + e. The speed's noise goes as one over the ratio.
    """

    class Settings(PluginSettings):
        threshold_db: float = Field(0.79, description="below which a sample is lost")
        weather: Literal["thin", "clear", "haze", "fog"] = Field(
            "thin", description="sets the mean and the speed's noise"
        )
        mean_db: float | tuple[float, ...] | tuple[tuple[float, ...], ...] | None = Field(
            None, description="one value, one a gate, or a list of those a beam"
        )
        noise_density: NonNegativeFloat = Field(0.023, description="e, in dB²/Hz, one-sided")
        slow_density: NonNegativeFloat = Field(0.0, description="a, in dB²/Hz")
        slow_time: PositiveFloat = Field(10.0, description="d, in s")
        speed_noise: NonNegativeFloat | None = Field(
            None, description="m/s at the threshold; 0 when thin, else 0.1"
        )

    def prepare(self) -> None:
        lidar, settings = self.setup.lidar, self.settings
        peak, extinction, noise = WEATHER[settings.weather]
        self.noise = noise if settings.speed_noise is None else settings.speed_noise
        mean = settings.mean_db
        if mean is None:
            distance = -(lidar.gate_positions - lidar.position)[..., 0]
            mean = peak - DEFOCUS * np.log(distance / FOCUS) ** 2 - extinction * lidar.ranges
        try:
            self.mean = np.broadcast_to(mean, lidar.ranges.shape)
        except ValueError:
            raise InputError(
                f"'mean_db' needs one value, {lidar.gates}, or {lidar.beams} lists of "
                f"{lidar.gates}."
            ) from None
        frequency = np.fft.rfftfreq(BLOCK, lidar.scan_time)
        frequency[0] = frequency[1]
        density = settings.noise_density + settings.slow_density / (
            1 - 10 ** (-settings.slow_time * frequency)
        )
        self.gain = np.sqrt(density / (2 * lidar.scan_time))
        ratios, errors = np.zeros((2, 0, lidar.gates))
        self.memory: Any = Memory(
            threshold=settings.threshold_db, row=0, ratios=ratios, errors=errors, draw=self._draw
        )

    def _draw(self, _: float) -> None:
        """The ratio and the speed's error for each shot of a block."""
        memory, random, shape = self.memory, self.setup.random, (BLOCK, self.mean.size)
        if len(memory.ratios) and not self.noise:  # the last block's errors, to keep the stream
            random.standard_normal(shape)
        spectrum = np.fft.rfft(random.standard_normal(shape), axis=0)
        spectrum *= self.gain[:, None]
        ratios = np.fft.irfft(spectrum, axis=0)
        ratios += self.mean.ravel()
        memory.ratios = ratios.reshape(-1, self.mean.shape[1])
        if self.noise:
            weakness = np.minimum(self.settings.threshold_db - memory.ratios, 0)
            memory.errors = (
                self.noise * 10 ** (weakness / 10) * random.standard_normal(weakness.shape)
            )

    @compiled_method
    def __call__(memory: Any, shot: Any) -> None:
        if memory.row == len(memory.ratios):
            memory.draw(0.0)
            memory.row = 0
        for gate in range(len(shot.speeds) if len(memory.ratios) else 0):
            shot.cnr[gate] = memory.ratios[memory.row, gate]
            if len(memory.errors):
                shot.speeds[gate] += memory.errors[memory.row, gate]
            shot.valid[gate] &= shot.cnr[gate] >= memory.threshold
        memory.row = min(memory.row + 1, len(memory.ratios))

    def derived(self) -> dict[str, Any]:
        return {
            "mean_db": self.mean,
            "deviation_db": math.sqrt(np.mean(self.gain**2)),
            "speed_noise": self.noise,
        }
