"""What does a grid loss in a gust do to the turbine, and does a lidar help? Load case 2.3."""

from matplotlib.figure import Figure

import cosim

lidar = {"device": "pulsed-4beam", "chain": ["motion", "blade-blockage", "motion-correction"]}
case = {
    "turbine": "nrel5mw",
    "dlc": 2.3,  # the grid is lost at several moments of the extreme operating gust
    "wind": {"speed": 18},
    "azimuth_deg": 0,  # a design needs the default four, and more wind speeds
    "variants": {"fb": {}, "ff+fb": {"lidar": lidar, "feedforward": "collective-pitch"}},
}
results = cosim.run(case, "results/grid-loss")
runs = results.runs.assign(tower=results.runs[["min_TwrBsMyt", "max_TwrBsMyt"]].abs().max(axis=1))
worst = runs.loc[runs.groupby("variant").tower.idxmax()]
print(worst[["variant", "event_time", "max_RotSpeed", "tower"]])

figure = Figure(figsize=(9, 6), layout="constrained")
wind, pitch, speed, tower = figure.subplots(4, sharex=True)
for row in worst.itertuples():
    run = results.series(row.name)
    pitch.plot(run.BldPitch1, label=row.variant)
    speed.plot(run.RotSpeed)
    tower.plot(run.TwrBsMyt / 1e3)
wind.plot(run.REWS, "k")
wind.set(ylabel="wind, m/s", title="NREL 5 MW: each variant's worst moment to lose the grid")
pitch.set(ylabel="pitch, degrees")
pitch.legend(frameon=False)
speed.set(ylabel="rotor speed, rpm")
tower.set(ylabel="tower base, MN·m", xlabel="time, s")
figure.savefig("results/10_grid_loss.png", dpi=100)
