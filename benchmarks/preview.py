"""The preview theory: its time for a condition, and its coherence against simulation."""

import sys
import time

from measuring import scratch

import numpy as np

import cosim

SEEDS = int(sys.argv[1]) if len(sys.argv) > 1 else 24

cosim.preview("quickstart")  # start-up
for model in ("kaimal", "mann"):
    case = {
        "turbine": "nrel5mw",
        "engine": {"reduced": {"time_step": 0.05}},
        "duration": 1800,
        "output_step": 0.25,
        "wind": {"model": model, "speed": 16, "seeds": SEEDS, "grid": {"time_step": 0.5}},
        "lidar": {
            "processor": {"gate-average": {"filter": False, "buffer": 0, "beam_offsets": False}}
        },
    }
    started = time.perf_counter()
    predicted = cosim.preview(case).spectra[0]
    seconds = time.perf_counter() - started
    with scratch() as folder:
        measured = cosim.run(case, folder).spectra.query("frequency_hz < 0.1")
    at = np.log(measured.frequency_hz), np.log(predicted.frequency_hz)
    expected = np.interp(*at, predicted.coherence)
    gain = np.sqrt(measured.coherence_REWS * measured.psd_REWS / measured.psd_REWSLidar)
    worst, worst_gain = (
        np.abs(x)[expected >= 0.5].max()
        for x in (measured.coherence_REWS - expected, gain - np.interp(*at, predicted.gain))
    )
    print(
        f"{model}: {seconds:.2f} s; down to a coherence of 0.5, simulation is within {worst:.3f}, "
        f"and {worst_gain:.3f} in gain",
        flush=True,
    )
