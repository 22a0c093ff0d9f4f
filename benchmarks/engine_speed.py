"""Ten minutes of the NREL 5 MW with the full lidar chain and feedforward, on each engine in turn.

Both step at 0.025 s on one core. The times are `wall_s`, which leaves out wind generation.
"""

from measuring import scratch

import cosim

KEYS = {"discard": 0, "variants": {"ff+fb": {"feedforward": "collective-pitch"}}}


def wall_time(seeds, **keys):
    with scratch() as folder:
        overrides = KEYS | {"wind.seeds": seeds} | keys
        return cosim.run("quickstart", folder, overrides=overrides, jobs=1).runs.wall_s.median()


if __name__ == "__main__":
    slow = wall_time(1, engine="openfast")
    print(f"OpenFAST: {slow:.1f} s")
    for label, keys in {
        "gate-average": {},
        "wiener": {"lidar.processor": "wiener"},
        "no lidar": {"lidar": None, "variants": None},
    }.items():
        fast = wall_time(5, **keys)
        print(f"reduced, {label}: {fast:.2f} s, {slow / fast:.0f} times as fast")
