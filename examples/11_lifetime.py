"""What does a lidar save over the turbine's life, and at which wind speeds? The case `lifetime`.

One seed at five wind speeds gives only a rough answer, and too much weight to the tower's
resonance at 6 m/s. Leave out `fewer` for the whole campaign.
"""

from matplotlib.figure import Figure

import cosim

fewer = {"wind.speed": [6, 10, 14, 18, 22], "wind.seeds": 1}
results = cosim.run("lifetime", "results/short-life", overrides=fewer)
changes = results.lifetime.query("lidar_availability == 1").pivot(
    index="variant", columns="metric", values="change_pct"
)
print(changes[["del_TwrBsMyt", "del_RootMyc1", "aep_GenPwr", "travel_BldPitch1"]].round(1))

figure = Figure(figsize=(10, 4), layout="constrained")
life, speeds = figure.subplots(1, 2)
loads = changes.loc[results.variants[1:], ["del_TwrBsMyt", "del_RootMyc1"]]
loads.set_axis(["tower", "blade"], axis=1).plot.barh(ax=life)
life.invert_yaxis()
life.set(xlabel="lifetime fatigue load against plain feedback, %", ylabel="")
tower = results.damage.query("metric == 'del_TwrBsMyt'")
for variant in ("fb", "fb best", "ff+fb best"):
    rows = tower[tower.variant == variant]
    speeds.plot(rows.wind_speed, rows.of_reference_pct, "o-", label=variant)
speeds.set(xlabel="wind speed, m/s", ylabel="tower damage, % of plain feedback's total")
speeds.legend(frameon=False)
figure.savefig("results/11_lifetime.png", dpi=100)
