"""Checks on the case `floating-lifetime`: `python benchmarks/floating.py DIR STUDY`.

`faults` fails the lidar for a whole life. `openfast` runs three wind speeds on both engines, and
takes several minutes of one core for each run. Runs are kept in DIR.
"""

import argparse
import json
from collections import Counter
from pathlib import Path

import measuring  # noqa: F401

import pandas as pd

import cosim
from cosim.case.source import Source

CASE = Source("floating-lifetime").content
BEST, START = "ff+fb best", CASE["discard"] + 10
FAULTS = {
    "healthy": [],
    "lost": [{"lost": {"start": START}}],
    "frozen": [{"frozen": {"start": START}}],
    "4 s late": [{"late": {"start": START, "delay": 4}}],
}
VALUES = ["mean_PtfmPitch", "std_PtfmPitch", "del_TwrBsMyt", "mean_FAIRTEN1", "del_FAIRTEN1"]
BENEFITS = ["del_TwrBsMyt", "std_PtfmPitch", "std_RotSpeed"]


def run(folder, jobs, variants, wind, **keys):
    content = CASE | {"variants": {"fb": {}} | variants, "statistics": {}, "keep_series": "none"}
    return cosim.run(content | keys | {"wind": CASE["wind"] | wind}, folder, jobs=jobs)


def faults(given):
    best = CASE["variants"][BEST]
    *chain, correction = best["lidar"]["chain"]
    variants = {
        name: best | {"lidar": best["lidar"] | {"chain": [*chain, *stages, correction]}}
        for name, stages in FAULTS.items()
    }
    wind = {"seeds": given.seeds or CASE["wind"]["seeds"]}
    lives = run(folder := given.folder / "faults", given.jobs, variants, wind).lifetime
    own = lives[(lives.lidar_availability == 1) & lives.metric.str.contains("del_|_RotSpeed")]
    print(own.pivot_table("change_pct", "metric", "variant", sort=False).round(1).to_string())
    alarms = Counter(
        record["variant"]
        for record in json.loads((folder / "manifest.json").read_text("utf-8"))["runs"]
        for label, found in record.get("derived", {}).items()
        if "lidar-monitor" in label and found["alarms"]
    )
    print("runs with an alarm:", {name: alarms[name] for name in FAULTS})


def openfast(given):
    wind, best = {"speed": [12, 16, 20], "seeds": given.seeds or 2}, {BEST: CASE["variants"][BEST]}
    twin, real = (
        run(given.folder / name, given.jobs, best, wind, engine=name, duration=given.duration)
        for name in ("reduced", "openfast")
    )
    ours, theirs = (x.runs.groupby(["variant", "wind_speed"])[VALUES].mean() for x in (twin, real))
    print("the twin less OpenFAST, in %", (100 * (ours / theirs - 1)).round(1), sep="\n")
    changes = {
        name: x.comparison.set_index(["metric", "wind_speed"]).change_pct.loc[BENEFITS]
        for name, x in (("twin", twin), ("openfast", real))
    }
    print(pd.DataFrame(changes).eval("gap = twin - openfast").round(1).to_string())
    for name, each in ("twin", twin), ("openfast", real):
        lives = each.lifetime.query("lidar_availability == 1").set_index("metric")
        print(f"{name}, weighted as in a life:", lives.change_pct.round(1).to_dict())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("study", choices=["faults", "openfast"])
    parser.add_argument("--seeds", type=int, nargs="+")
    parser.add_argument("--duration", type=float, default=CASE["duration"], help="on OpenFAST")
    parser.add_argument("--jobs", type=int)
    arguments = parser.parse_args()
    {"faults": faults, "openfast": openfast}[arguments.study](arguments)
