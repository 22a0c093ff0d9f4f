"""How much of an extreme gust can a lidar take out? A perfect lidar, and a real one."""

from matplotlib.figure import Figure

import cosim

feedforward = {"feedforward": "collective-pitch"}
four_beams = {"device": "pulsed-4beam", "chain": ["motion", "blade-blockage", "motion-correction"]}
case = {
    "turbine": "nrel5mw",
    "dlc": "eog",  # the extreme operating gust of IEC 61400-1
    "wind": {"speed": 18},
    "duration": 45,
    "variants": {
        "feedback": {},
        "four beams": feedforward | {"lidar": four_beams},
        "perfect lidar": feedforward | {"lidar": {"device": "ideal"}},
    },
}
results = cosim.run(case, "results/gust")
print(results.runs[["variant", "max_RotSpeed", "max_TwrBsMyt"]])

figure = Figure(figsize=(9, 6), layout="constrained")
wind, pitch, speed, tower = figure.subplots(4, sharex=True)
for name, variant in zip(results.runs.name, results.runs.variant, strict=True):
    run = results.series(name)
    pitch.plot(run.BldPitch1, label=variant)
    speed.plot(run.RotSpeed)
    tower.plot(run.TwrBsMyt / 1e3)
wind.plot(run.REWS, "k")
wind.set(ylabel="wind, m/s", title="NREL 5 MW in the extreme operating gust")
pitch.set(ylabel="pitch, degrees")
pitch.legend(frameon=False)
speed.set(ylabel="rotor speed, rpm")
tower.set(ylabel="tower base, MN·m", xlabel="time, s")
figure.savefig("results/02_gust.png", dpi=100)
