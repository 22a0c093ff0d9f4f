"""An exported controller beside the built-in one, at 18 m/s.

`python benchmarks/export.py [CASE] [VARIANT] [--seconds S] [--seeds N] [--only PART]...`. The parts
are `recorded`, `twin`, `openfast` and `plain`; the last two need OpenFAST. `--target` with
`--emulator` replays another system's library, as in `--target windows --emulator wine`.
"""

import argparse
import shlex
import shutil
import subprocess
from collections import defaultdict

from measuring import scratch

import numpy as np

import cosim
from cosim.case.plan import make_plan
from cosim.case.source import Source
from setups.exports import record, replay
from setups.runs import edit

PARTS = "recorded", "twin", "openfast", "plain"
FALLBACK = "lidar-monitor.loop.strength"
parser = argparse.ArgumentParser()
parser.add_argument("case", nargs="?", default="lifetime")
parser.add_argument("variant", nargs="?", default="ff+fb best ipc")
parser.add_argument("--seconds", type=float, default=600)
parser.add_argument("--seeds", type=int, default=1)
parser.add_argument("--only", choices=PARTS, action="append")
parser.add_argument("--target")
parser.add_argument("--emulator", type=shlex.split, default=[])
options = parser.parse_args()

OWN = Source(options.case).own_keys(options.variant)
KEYS = {"wind.speed": 18, "duration": options.seconds}
KEYS |= {"statistics": {}, "variants": {"built in": OWN}}
SEEDS = [run.spec.seed for run in make_plan(Source(options.case, KEYS)).runs][: options.seeds]
KEYS |= {"wind.seeds": SEEDS}


def recorded(made):
    recording = record(make_plan(Source(options.case, KEYS)).runs[0].spec)
    runs = [
        replay(recording, made.library, made.input, options.target, options.emulator)
        for _ in range(1 if options.emulator else 3)
    ]
    pitch, torque = (abs(runs[0][n] - recording[n + 2]).max() for n in (0, 1))
    print(f"{len(recording.torque)} calls; the largest differences are {pitch:.2g} rad of pitch")
    print(f"  and {torque / recording.torque.max():.2g} of the highest torque. {runs[0].said}")
    # The least over the repeats leaves out what else the machine was doing.
    times, single = 1e3 * np.min([x.seconds for x in runs], axis=0), 1e3 * runs[0].seconds
    print(f"The first call takes {times[0]:.0f} ms. Of the others, the mean is")
    print(f"  {times[1:].mean():.4f} ms and the longest {times[1:].max():.2f} ms", end=" ")
    print(f"({single[1:].max():.2f} ms in one pass).")
    print(f"They allocate {runs[0].allocations[1:].sum():g} times.")


def closed_loop(made, engine, folder):
    library = {"bladed": {"library": str(made.library), "input": str(made.input)}}
    again = OWN | {"feedback": library, "feedforward": "none", "wrappers": []}
    keys = KEYS | {"engine": engine, "variants": {"built in": OWN, "exported": again}}
    table = cosim.run(options.case, folder / engine, overrides=keys, jobs=1).comparison
    table = table[table.metric.str.match("(std|del|max)_|mean_Gen") & table.change_pct.notna()]
    worst = table.loc[table.change_pct.abs().idxmax()]
    print(f"{engine}: the most that one of {len(table)} statistics differs is", end=" ")
    print(f"{worst.change_pct:.2g} %, for {worst.metric}")


def plain(folder):
    """Without its lidar, `lidar-monitor` tightens the feedback. The last run leaves that out."""
    found = defaultdict(list)
    for seed in SEEDS:
        keys = KEYS | {"wind.seeds": [seed]}
        made = cosim.export(options.case, folder / f"seed-{seed}", overrides=keys)
        runs = {"lidar on": (1, ""), "lidar off": (0, "")}
        if FALLBACK in made.input.read_text("utf-8"):
            runs["lidar off, and the same feedback"] = 0, f"{FALLBACK} = 0\n"
        for name, (sensor, line) in runs.items():
            edit(made.deck.with_name("InflowWind.dat"), SensorType=sensor)
            with made.deck.with_name("DISCON.IN").open("a") as file:
                file.write(line)
            words = [shutil.which("openfast"), made.deck]
            subprocess.run(words, env={}, check=True, capture_output=True)
            found[name].append(cosim.stats(made.deck.with_suffix(".outb"), discard=50).iloc[0])
    for metric in "std_RotSpeed", "max_RotSpeed", "del_TwrBsMyt":
        means = {name: np.mean([row[metric] for row in rows]) for name, rows in found.items()}
        on = means.pop("lidar on")
        for name, off in means.items():
            print(
                f"plain: {metric} is {on:.4g}, against {off:.4g} with {name}: {on / off - 1:+.1%}"
            )


with scratch() as folder:
    parts = options.only or PARTS
    if {*parts} - {"plain"}:
        made = cosim.export(options.case, folder / "a", overrides=KEYS, target=options.target)
    if "recorded" in parts:
        recorded(made)
    for engine in (x for x in ("twin", "openfast") if x in parts):
        closed_loop(made, "reduced" if engine == "twin" else engine, folder)
    if "plain" in parts:
        plain(folder)
