"""What is a lidar worth at my site? From records to a site file, its preview, and a lifetime.

The records are made up here. Put your own files in their place.
"""

from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

import cosim

HEIGHT, SPEED, RATE = 90.0, 12.0, 2.0
folder = Path("results", "site")


def made_up_sonic(start, friction, stability, random):
    """Six hours with the neutral spectra of Kaimal and others (1972), finer in stable air."""
    count = round(6 * 3600 * RATE)
    frequency = np.fft.rfftfreq(count, 1 / RATE)
    passage = HEIGHT / SPEED / (1 + 5 * stability)
    n = frequency * passage
    uu, vv, ww = (
        105 / (1 + 33 * n) ** (5 / 3),
        17 / (1 + 9.5 * n) ** (5 / 3),
        2 / (1 + 5.3 * n ** (5 / 3)),
    )
    uw = -14 / (1 + 9.6 * n) ** 2.4
    a, b, c = random.normal(size=(3, len(n), 2)) @ [1, 1j] * (n > 0)
    terms = [uu**0.5 * a, vv**0.5 * b, uw / uu**0.5 * a + (ww - uw**2 / uu) ** 0.5 * c]
    u, v, w = friction * np.fft.irfft(terms) * np.sqrt(passage * count * RATE / 4)
    heat_flux = -stability * friction**3 * 283 / (0.4 * 9.81 * HEIGHT)
    temperature = 10 + heat_flux * w / w.var() + random.normal(0, 0.02, count)
    time = start + np.arange(count) / RATE
    return pd.DataFrame({"time": time, "u": SPEED + u, "v": v, "w": w, "T": temperature})


if __name__ == "__main__":
    # 1. The records: a neutral day and a stable night, and the day's first hour by a lidar.
    folder.mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(1)
    day, night = made_up_sonic(0, 0.7, 0, random), made_up_sonic(6 * 3600, 0.45, 0.4, random)
    pd.concat([day, night]).round(3).to_csv(folder / "sonic.csv", index=False)
    along_the_wind = {"beams_deg": [[0, 0]], "gates": [50, 110, 170], "shot_interval": 1}
    watching = {
        "turbine": "nrel5mw",
        "duration": 3600,
        "wind": {"model": "mann", "speed": SPEED, "length": 70, "grid": {"time_step": 1}},
        "lidar": {
            "device": {"custom": along_the_wind},
            "processor": "gate-average",
            "keep_record": True,
        },
    }
    cosim.run(watching, folder / "lidar")

    # 2. The site. Look at results/site/site.html before you trust it.
    site, record = folder / "site.yaml", folder / "lidar" / "runs" / "base_U12_s1.csv"
    classes = cosim.fit(folder / "sonic.csv", height=HEIGHT, lidar=record, case=watching, out=site)
    print(
        classes[["stability", "share", "intensity", "length_m", "anisotropy", "evolution_time_s"]]
    )

    # 3. The preview that a four-beam lidar would have there.
    case = {
        "turbine": "nrel5mw",
        "wind": {"site": site, "speed": [6, 10, 14, 18, 22], "seeds": 2},
        "lidar": {"chain": ["motion", "blade-blockage", "motion-correction"]},
        "variants": {"fb": {}, "ff+fb": {"feedforward": "collective-pitch"}},
    }
    preview = cosim.preview(case, overrides={"wind.speed": 18})
    print(preview[["stability", "bandwidth_rad_m", "cutoff_hz"]])

    # 4. Its benefit over a lifetime, with each class weighed by its share.
    results = cosim.run(case, folder / "lifetime")
    lifetime = results.lifetime
    print(lifetime.query("lidar_availability == 1")[["metric", "change_pct", "ci_low", "ci_high"]])

    shown = {"std_RotSpeed": "rotor speed, std", "del_TwrBsMyt": "tower fatigue load"}
    changes = results.comparison.sort_values("wind_speed")
    figure = Figure(figsize=(9, 3.5), layout="constrained")
    for axes, (metric, title) in zip(figure.subplots(1, 2), shown.items(), strict=True):
        for stability, rows in changes[changes.metric == metric].groupby("stability"):
            axes.plot(rows.wind_speed, rows.change_pct, "o-", label=stability)
        axes.set(xlabel="wind speed, m/s", ylabel="change with a lidar, %", title=title)
        axes.legend(frameon=False)
    figure.savefig("results/05_site.png", dpi=100)
