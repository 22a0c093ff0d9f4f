"""Must a lidar on a floating turbine be corrected for its own motion?"""

from matplotlib.figure import Figure

import cosim

results = cosim.run("floating", "results/afloat", overrides={"wind.seeds": 1})
print(results.runs[["variant", "std_RotSpeed", "std_PtfmPitch", "del_TwrBsMyt"]])

figure = Figure(figsize=(9, 5), layout="constrained")
speed, platform = figure.subplots(2, sharex=True)
for name, variant in zip(results.runs.name, results.runs.variant, strict=True):
    run = results.series(name)
    speed.plot(run.RotSpeed, linewidth=1, label=variant)
    platform.plot(run.PtfmPitch, linewidth=1)
speed.set(ylabel="rotor speed, rpm", title="IEA 15 MW on a semi-submersible, at 18 m/s in waves")
speed.legend(ncols=3, frameon=False)
platform.set(ylabel="platform pitch, degrees", xlabel="time, s")
figure.savefig("results/07_floating.png", dpi=100)
