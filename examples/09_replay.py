"""Which processor reads a lidar's record best? Two of them on one file, against the truth.

A simulation makes the record here. Put your own file in its place, and leave out the truth.
"""

import numpy as np
from matplotlib.figure import Figure

import cosim

lidar = {"device": "pulsed-4beam", "chain": ["blade-blockage"]}
case = {"turbine": "nrel5mw", "wind": {"speed": 18}, "lidar": lidar}
results = cosim.run(case, "results/recording", overrides={"lidar.keep_record": True})
record, truth = results.folder / "runs" / "base_U18_s1.csv", results.series("base_U18_s1").REWS

figure = Figure(figsize=(9, 4), layout="constrained")
axes = figure.subplots()
axes.plot(truth, "k", linewidth=1, label="at the rotor")
for processor in ("gate-average", "wiener"):
    # With no lead, the estimate is of the wind that meets the rotor now.
    estimate = cosim.replay(case, record, overrides={"lidar.processor": {processor: {"lead": 0}}})
    estimate = estimate[estimate.time.between(truth.index[0], truth.index[-1])]
    error = estimate.rews - np.interp(estimate.time, truth.index, truth)
    print(f"{processor}: the error has a standard deviation of {error.std():.2f} m/s")
    axes.plot(estimate.time, estimate.rews, linewidth=1, label=processor)
axes.set(xlim=(50, 250), xlabel="time, s", ylabel="rotor-effective wind speed, m/s")
axes.legend(ncols=3, frameon=False)
figure.savefig("results/09_replay.png", dpi=100)
