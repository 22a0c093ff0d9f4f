"""Checks on the controllers of the case `lifetime`: `python benchmarks/lifetime.py DIR STUDY`.

`faults` fails their lidar, in turbulence and in the operating gust. `openfast` runs them on both
engines, and takes a quarter of an hour of one core for each seed. Runs are kept in DIR.
"""

import argparse
import json
from pathlib import Path

import measuring  # noqa: F401

import pandas as pd

import cosim
from cosim.case.source import Source

CASE = Source("lifetime").content
ASSISTED = "ff+fb best", "predictive"
START = 55
"""s, just after the discard. The gust reaches the rotor 15 s later."""
FAULTS = {
    "healthy": [],
    "lost": [{"lost": {"start": START}}],
    "frozen": [{"frozen": {"start": START}}],
    "4 s late": [{"late": {"start": START, "delay": 4}}],
    "2 m/s high": [{"biased": {"start": START, "offset": 2}}],
    "2 m/s low": [{"biased": {"start": START, "offset": -2}}],
}
LOADS = ["del_TwrBsMyt", "del_RootMyc1", "mean_GenPwr", "max_RotSpeed"]


def run(folder, jobs, variants, wind, **keys):
    keys = CASE | {"variants": {"fb": {}} | variants, "statistics": {}} | keys
    return cosim.run(keys | {"wind": {"shear": 0.2} | wind}, folder, jobs=jobs)


def with_fault(name, stages):
    variant = CASE["variants"][name]
    *chain, correction = variant["lidar"]["chain"]
    return variant | {"lidar": variant["lidar"] | {"chain": [*chain, *stages, correction]}}


def faults(folder, seeds, jobs):
    variants = {
        f"{a}, {b}": with_fault(a, stages) for a in ASSISTED for b, stages in FAULTS.items()
    }
    speeds = {"speed": [13, 19, 23]}
    for dlc, wind, duration in ((1.2, speeds | {"seeds": seeds}, 600), ("eog", speeds, 100)):
        here = folder / f"faults-{dlc}"
        runs = run(here, jobs, variants, wind, dlc=dlc, duration=duration).runs
        highest = runs.pivot_table("max_RotSpeed", "variant", "wind_speed", "max", sort=False)
        print(f"{dlc}: the highest rotor speed of any run, in % above fb's")
        print((100 * (highest / highest.loc["fb"] - 1)).round(1))
        records = json.loads((here / "manifest.json").read_text("utf-8"))["runs"]
        alarms = pd.DataFrame(
            {
                "variant": record["variant"],
                "after": found.get("first_alarm_s", float("nan")) - START,
            }
            for record in records
            for label, found in record.get("derived", {}).items()
            if "lidar-monitor" in label
        )
        print("seconds from the fault to the alarm")
        print(alarms.groupby("variant", sort=False).after.agg(["size", "count", "median", "max"]))


def openfast(folder, seeds, jobs):
    variants, wind = (
        {x: CASE["variants"][x] for x in ASSISTED},
        {"speed": [8, 12, 18], "seeds": seeds},
    )
    changes = {
        engine: run(folder / engine, jobs, variants, wind, engine=engine)
        .comparison.set_index(["metric", "variant", "wind_speed"])
        .change_pct.loc[LOADS]
        for engine in ("reduced", "openfast")
    }
    print(pd.DataFrame(changes).eval("gap = reduced - openfast").round(1).to_string())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("study", choices=["faults", "openfast"])
    parser.add_argument("--seeds", type=int, nargs="+", default=CASE["wind"]["seeds"])
    parser.add_argument("--jobs", type=int)
    given = parser.parse_args()
    {"faults": faults, "openfast": openfast}[given.study](given.folder, given.seeds, given.jobs)
