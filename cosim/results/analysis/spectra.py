"""Spectra, and the coherence of lidar and rotor, averaged over seeds."""

import numpy as np
import pandas as pd

from cosim.core.arrays import Array
from cosim.core.files.series import Series

SEGMENT = 200.0
"""s; Welch's method, with a Hann window and half overlap."""
BANDS_A_DECADE = 24
_CROSS = "cross"


def _transforms(values: Array, length: int) -> np.ndarray:
    segments = np.lib.stride_tricks.sliding_window_view(values, length)[:: length // 2]
    return np.fft.rfft((segments - segments.mean(axis=1, keepdims=True)) * np.hanning(length))[
        :, 1:
    ]


def _banded_spectra(series: Series) -> tuple[Array, dict[str, np.ndarray]]:
    step = float(series.time[1] - series.time[0])
    length = min(round(SEGMENT / step), len(series.time) - 1) // 2 * 2
    frequency = np.fft.rfftfreq(length, step)[1:]
    band = np.floor(BANDS_A_DECADE * np.log10(frequency) + 1e-6)
    starts = np.flatnonzero(np.diff(band, prepend=-np.inf))
    widths = np.diff(starts, append=len(band))
    scale = 2 * step / np.sum(np.hanning(length) ** 2)

    def density(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        return scale * np.add.reduceat((a * b.conj()).mean(axis=0), starts) / widths

    channels = {k: v for k, v in series.channels.items() if not k.endswith("Valid")}
    if "REWSValid" in series.channels:  # the estimate is stored as zero where there is none
        valid = series["REWSValid"] > 0.5
        for name in [name for name in channels if name in ("REWSLidar", "REWSError")]:
            values = channels.pop(name)
            if valid.any():
                channels[name] = np.interp(series.time, series.time[valid], values[valid])
    transforms = {name: _transforms(values, length) for name, values in channels.items()}
    spectra = {name: density(each, each).real for name, each in transforms.items()}
    if "REWSLidar" in transforms:
        spectra[_CROSS] = density(transforms["REWS"], transforms["REWSLidar"])
        spectra["segments"] = np.full(len(starts), len(transforms["REWS"]))
    return np.add.reduceat(frequency, starts) / widths, spectra


class MeanSpectra:
    """The running sum over one condition's seeds, so that no time series need be kept."""

    def __init__(self) -> None:
        self.sums: dict[str, np.ndarray] = {}
        self.counts: dict[str, int] = {}
        self.frequency: Array = np.zeros(0)

    def add(self, series: Series) -> None:
        if len(series.time) < 8:
            return
        self.frequency, spectra = _banded_spectra(series)
        for name, values in spectra.items():
            self.sums[name] = self.sums.get(name, 0) + values
            self.counts[name] = self.counts.get(name, 0) + 1

    def table(self) -> pd.DataFrame:
        means = {name: total / self.counts[name] for name, total in self.sums.items()}
        cross, segments = means.pop(_CROSS, None), self.sums.get("segments", [0])[0]
        means.pop("segments", None)
        columns = {"frequency_hz": self.frequency} | {f"psd_{name}": x for name, x in means.items()}
        if cross is not None and segments >= 4:  # from fewer, anything looks coherent
            with np.errstate(all="ignore"):
                columns["coherence_REWS"] = np.abs(cross) ** 2 / (
                    means["REWS"] * means["REWSLidar"]
                )
        return pd.DataFrame(columns)
