"""The picture of a preview: spectra, coherence and gain."""

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from cosim.core.files.atomic import open_atomic
from cosim.workflows.preview.preview import label


def draw(rows: list[dict[str, Any]], path: Path) -> None:
    figure = Figure(figsize=(12, 4), layout="constrained")
    spectra, coherence, gain = figure.subplots(1, 3, sharex=True)
    for row in rows:
        curves = row["spectra"]
        frequency = curves["frequency_hz"]
        colour = spectra.loglog(frequency, curves["rotor"])[0].get_color()
        spectra.loglog(frequency, curves["lidar"], "--", color=colour)
        coherence.plot(frequency, curves["coherence"], color=colour, label=label(row))
        gain.plot(frequency, curves["gain"], color=colour)
        gain.plot(frequency, 1 / np.hypot(1, frequency / row["cutoff_hz"]), ":", color=colour)
    spectra.set(title="REWS at the rotor, and (dashed) by lidar", ylabel="m²/s² per Hz")
    coherence.set(title="squared coherence", ylim=(0, 1.02))
    gain.set(title="Wiener gain, and (dotted) the filter", ylim=(0, 1.3))
    coherence.legend(frameon=False, fontsize=8)
    for axes in (spectra, coherence, gain):
        axes.set_xlabel("frequency, Hz")
        axes.grid(alpha=0.3)
    path.parent.mkdir(parents=True, exist_ok=True)
    with open_atomic(path) as file:
        figure.savefig(file, format="png", dpi=110)
