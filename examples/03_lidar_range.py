"""How far ahead and how wide should a lidar look? From the theory alone, with no simulation."""

import warnings
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure

import cosim

RANGES = [30, 45, 60, 90, 120, 160, 200]  # m ahead of the lidar
ANGLES = [8, 14, 20, 30]  # degrees of each beam, sideways and upward


def preview(angle, distance):
    beams = [[side * angle, up * angle] for side in (1, -1) for up in (1, -1)]
    lidar = {"device": {"pulsed-4beam": {"beams_deg": beams, "gates": [distance]}}}
    with warnings.catch_warnings(action="ignore"):  # of gates too near, which the plot marks
        found = cosim.preview({"turbine": "nrel5mw", "wind": {"speed": 16}, "lidar": lidar})
    return found.assign(angle=angle, distance=distance)


table = pd.concat([preview(a, x) for a in ANGLES for x in RANGES], ignore_index=True)
too_near = table.buffer_s < 0  # the wind arrives before the filter and the actuator are done
best = table[~too_near].sort_values("smallest_eddy_m")
print(best[["angle", "distance", "smallest_eddy_m", "buffer_s"]].head(3))

figure = Figure(figsize=(7, 4), layout="constrained")
axes = figure.subplots()
for angle, rows in table.groupby("angle"):
    axes.plot(rows.distance, rows.smallest_eddy_m, ".-", label=f"beams at ±{angle}°")
axes.plot("distance", "smallest_eddy_m", "kx", data=table[too_near], label="too near to act on")
axes.set(xlabel="distance of the one gate, m", ylabel="smallest eddy foreseen, m")
axes.set(ylim=(0, 1000), title="Four beams on the NREL 5 MW; lower is better")
axes.legend(frameon=False)
Path("results").mkdir(exist_ok=True)
figure.savefig("results/03_lidar_range.png", dpi=100)
