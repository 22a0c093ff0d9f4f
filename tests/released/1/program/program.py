"""A user's program, written against the first release. It prints its figures and its columns."""

import json
import sys
from pathlib import Path

import cosim

folder = Path(sys.argv[1])
case = {
    "turbine": "nrel5mw",
    "engine": "flywheel",
    "duration": 40,
    "discard": 10,
    "wind": {"model": "swell", "speed": 18, "seeds": 2},
    "lidar": {
        "device": "two-beams",
        "chain": ["motion", {"drizzle": {"share": 0.2}}, "blade-blockage", "own-speed"],
        "keep_record": True,
    },
    "feedback": "integral",
    "actuator": "lag",
    "variants": {
        "fb": {},
        "ff": {"feedforward": "slope"},
        "mixed": {
            "feedforward": "collective-pitch",
            "actuator": "second-order",
            "lidar": {"processor": "gate-average"},
        },
        "statistics": {"lidar": {"processor": "mean"}},
        "twin": {"engine": "reduced", "feedforward": "slope"},
    },
}
results = cosim.run(case, folder, jobs=1)
runs = results.runs.set_index("name")
assert (runs.status == "ok").all(), list(runs.reason)
replayed = cosim.replay(case, folder / "runs" / "ff_U18_s1.csv", variant="ff")
stats = cosim.stats(folder / "runs" / "ff_U18_s1.outb", channels=["RotSpeed"])
manifest = json.loads((folder / "manifest.json").read_text("utf-8"))
derived = manifest["runs"][0]["derived"]

figures = runs[runs.variant != "twin"].std_RotSpeed.to_dict() | {
    "replayed": replayed.rews.mean(),
    "stats": stats.std_RotSpeed.item(),
    "shots": derived["lidar stage drizzle"]["shots"],
    "beams": derived["feedback integral"]["beams"],
    "error": results.series("ff_U18_s1").REWSError.std(),
}
tables = "runs", "comparison", "lifetime", "extremes", "spectra", "accuracy"
columns = {name: list(getattr(results, name)) for name in tables} | {
    "series": list(results.series("twin_U18_s1")),
    "replay": list(replayed),
    "stats": list(stats),
    "manifest": list(manifest),
}
print(json.dumps({"figures": figures, "columns": columns}, indent=1))
