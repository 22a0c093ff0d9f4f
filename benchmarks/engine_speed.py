"""Ten minutes of the NREL 5 MW with the full lidar chain and feedforward, on each engine in turn.

Both step at 0.025 s on one core. The times are `wall_s`, which leaves out wind generation: the
median of five seeds on the twin, and one seed on OpenFAST. `python engine_speed.py twin` leaves
OpenFAST out.
"""

import sys

from measuring import PYTHONS, measured, scratch

import pandas as pd

KEYS = {
    "discard": 0,
    "variants": "{ff+fb: {feedforward: collective-pitch}}",
    "lidar.processor": "null",
}
TWINS = {
    "the default processor": {},
    "gate-average": {"lidar.processor": "gate-average"},
    "no lidar": {"lidar": "null", "variants": "null"},
    "ten times the duration": {"duration": 6000, "wind.seeds": 2},
}


def one_run(python, keys):
    """s for a run, and MB for the whole command."""
    options = [word for key, value in (KEYS | keys).items() for word in ("--set", f"{key}={value}")]
    with scratch() as folder:
        command = python, "-m", "cosim", "run", "quickstart", "--jobs", 1, "--out", folder / "out"
        memory = measured(*command, *options, cwd=folder).peak_mb
        return pd.read_csv(folder / "out" / "runs.csv").wall_s.quantile(0.5, "lower"), memory


if __name__ == "__main__":
    slow = None
    if "twin" not in sys.argv:
        slow = one_run(sys.executable, {"engine": "openfast", "wind.seeds": 1})[0]
        print(f"OpenFAST: {slow:.1f} s", flush=True)
    for label, keys in TWINS.items():
        for version, python in PYTHONS.items():
            if version == "now" or not keys:
                fast, memory = one_run(python, {"wind.seeds": 5} | keys)
                ratio = (
                    f", {slow / fast:.0f} times as fast" if slow and "duration" not in keys else ""
                )
                print(f"twin, {label}, {version}: {fast:.3f} s, {memory:.0f} MB{ratio}", flush=True)
