"""With a lidar, how far can the feedback be relaxed? A small study of one setting."""

from matplotlib.figure import Figure

import cosim

FREQUENCY = "feedback.baseline.frequency_rad_s"
case = {
    "turbine": "nrel5mw",
    "wind": {"speed": 20, "seeds": 3},
    "feedback": {"baseline": {"frequency_rad_s": 0.5}},
    "variants": {
        "fb": {},
        "ff+fb": {"lidar": {"device": "pulsed-4beam"}, "feedforward": "collective-pitch"},
    },
    "tune": {
        "minimise": "del_TwrBsMyt",
        "constraints": {"std_RotSpeed": {"max_pct": 0}},  # no less steady than without a lidar
        "parameters": {FREQUENCY: {"low": 0.05, "high": 0.6, "log": True}},
        "method": "grid",
        "candidates": 8,
        "check": {"seeds": 3},
    },
}
study = cosim.tune(case, "results/relaxed")
print(study.winners)
print(study.score[["metric", "condition", "change_pct", "ci_low", "ci_high"]])  # on fresh seeds

tried = study.candidates.sort_values(FREQUENCY)
figure = Figure(figsize=(7, 4), layout="constrained")
axes = figure.subplots()
axes.plot(tried[FREQUENCY], tried.objective_pct, "o-", label="tower fatigue load")
axes.plot(tried[FREQUENCY], tried.worst_std_RotSpeed_pct, "o-", label="rotor speed, std")
axes.axvline(study.winners["ff+fb"][FREQUENCY], color="grey", linestyle=":", label="the winner")
axes.axhline(0, color="black", linewidth=0.6)
axes.set(xlabel="frequency of the speed loop, rad/s", ylabel="change from feedback alone, %")
axes.legend(frameon=False)
figure.savefig("results/04_tuning.png", dpi=100)
