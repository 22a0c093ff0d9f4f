"""How much turbulence does a buoy's motion add, and which correction takes it out again?"""

from matplotlib.figure import Figure

import cosim

fewer = {"wind.speed": [7, 13], "wind.yaw_error_deg": 20, "wind.seeds": 1}
runs = cosim.run("buoy", "results/two-seas", overrides=fewer).runs
errors = runs.pivot(index="variant", columns="wind_speed", values="error_TI")
errors = errors.loc[runs.variant.unique()]
print(errors.round(2))

figure = Figure(figsize=(7, 4), layout="constrained")
axes = errors.plot.barh(ax=figure.subplots())
axes.invert_yaxis()
axes.axvline(0, color="black", linewidth=0.6)
axes.set(xlabel="turbulence intensity less a fixed lidar's, points", ylabel="")
axes.legend(title="wind speed, m/s", frameon=False)
figure.savefig("results/08_buoy.png", dpi=100)
