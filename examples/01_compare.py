"""What does a lidar do for a turbine in strong wind? The quickstart, and the README's picture."""

from matplotlib.figure import Figure

import cosim

results = cosim.run("quickstart")
changes = results.comparison.set_index("metric").change_pct
print(changes[["std_RotSpeed", "del_TwrBsMyt", "mean_GenPwr"]])

feedback, both = (results.series(f"{name}_U18_s1").loc[:250] for name in ("fb", "ff+fb"))
figure = Figure(figsize=(9, 5.5), layout="constrained")
wind, speed, tower = figure.subplots(3, sharex=True)
wind.plot(both.REWS, "k", linewidth=1, label="at the rotor")
wind.plot(both.REWSLidar, color="#0072b2", linewidth=1, label="the lidar's estimate")
for run, colour, label in ((feedback, "#999999", "FB"), (both, "#0072b2", "FF+FB")):
    speed.plot(run.RotSpeed, color=colour, linewidth=1, label=label)
    tower.plot(run.TwrBsMyt / 1e3, color=colour, linewidth=0.8)
wind.set(ylabel="REWS, m/s", title="NREL 5 MW at 18 m/s, class A turbulence, seed 1")
speed.set(ylabel="rotor speed, rpm")
tower.set(ylabel="tower base, MN·m", xlabel="time, s")
for axes in (wind, speed):
    axes.legend(ncols=2, frameon=False)
figure.savefig("results/01_compare.png", dpi=100)
