"""How well the mean of a lidar's gates foretells the REWS, and the filter that follows."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.theory.delay import PREVIEW_FREQUENCY

WAVENUMBERS = np.geomspace(3e-4, 0.3, 31)
LATENESS = 0.25
"""s by which a gate's preview may fall short before it is of no use."""


@dataclass(frozen=True, eq=False)
class Quality:
    """Spectra of the rotor's REWS, of the lidar's, and across the two, as `cross_spectra` gives."""

    wavenumbers: Array
    rotor: Array
    lidar: Array
    cross: Array

    @classmethod
    def of(cls, wavenumbers: Array, matrices: np.ndarray) -> "Quality":
        lidar, cross = matrices[:, :-1, :-1].mean(axis=(1, 2)), matrices[:, :-1, -1].mean(axis=1)
        return cls(wavenumbers, matrices[:, -1, -1].real, lidar.real, np.abs(cross))

    @property
    def coherence(self) -> Array:
        return self.cross**2 / (self.rotor * self.lidar)

    @property
    def gain(self) -> Array:
        return self.cross / self.lidar

    def _falls_to(self, curve: Array, level: float) -> float:
        """Where the curve drops through `level` after its peak; zero if it is never that high."""
        peak = int(curve[: max(len(curve) * 2 // 3, 1)].argmax())
        below = np.flatnonzero(curve[peak:] < level)
        if not len(below) or not below[0]:
            return 0.0 if len(below) else float(self.wavenumbers[-1])
        around = slice(max(peak + below[0] - 2, 0), peak + below[0] + 2)
        logs = np.log(self.wavenumbers)
        fine = np.linspace(logs[peak + below[0] - 1], logs[peak + below[0]], 50)
        smooth = np.polynomial.Polynomial.fit(logs[around], curve[around], len(curve[around]) - 1)(
            fine
        )
        return float(np.exp(np.interp(-level, -smooth, fine)))

    @property
    def bandwidth(self) -> float:
        """rad/m at which the squared coherence has fallen to 0.5."""
        return self._falls_to(self.coherence, 0.5)

    @property
    def cutoff(self) -> float:
        """rad/m at which the gain is −3 dB; for a poor lidar, 3 dB below its start."""
        half_power = math.sqrt(0.5)
        return self._falls_to(self.gain, half_power) or self._falls_to(
            self.gain, half_power * self.gain[0]
        )


def filter_delay(cutoff_hz: float) -> float:
    """s by which a first-order low-pass lags at `PREVIEW_FREQUENCY`."""
    return math.atan(PREVIEW_FREQUENCY / cutoff_hz) / (math.tau * PREVIEW_FREQUENCY)


class Buffers(NamedTuple):
    spare: Array
    """s for which each gate is to be held; negative where it comes late."""
    in_time: np.ndarray
    """Whether each gate is early enough to be of use."""


def buffer_times(
    distances: Array, speed: float, cutoff_hz: float, lead: float, scan_time: float
) -> Buffers:
    """What each gate has to spare: Δx/U − T_filter − T_pitch − T_scan/2 (Guo 2023, eq. 2.35)."""
    spare = distances / speed - filter_delay(cutoff_hz) - lead - scan_time / 2
    return Buffers(spare, spare >= -LATENESS)
