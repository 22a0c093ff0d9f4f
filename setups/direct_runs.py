"""Many runs of DLC 1.1 on the twin, each kept as the highest load of every two seconds."""

import numpy as np

from setups.runs import outcome

LOADS = (
    *("max_TwrBsM", "max_RootM", "min_TipGap", "max_OoPDefl1", "max_RootM1", "max_LSSTipM"),
    *("max_LSShftMxa", "min_TwrBsMyt", "max_TwrBsMxt", "max_RootMxb1", "min_RootMyb1"),
)
BLOCKS, BATCH = 300, 50


def _run(speed, seed):
    """A row for each load. A minimum has its sign turned, and the gap becomes the deflection."""
    done = outcome(
        dlc="1.1",
        turbine_class="IA",
        duration=600,
        discard=50,
        wind={"speed": speed, "seeds": [seed], "grid": {"points": 13, "time_step": 0.25}},
        channels=["TwrBsM", "RootM", "RootM1", "LSSTipM"],
    )
    rows = [(1 if x[:4] == "max_" else -1) * done.series[x[4:]][1:] for x in LOADS]
    rows[LOADS.index("min_TipGap")] += done.derived["unloaded_tip_gap"]
    return np.reshape(rows, (len(LOADS), BLOCKS, -1)).max(axis=2).astype(np.float32)


def direct_runs(folder, speed, count):
    """By load, an array of runs by blocks. Runs that the folder has are not repeated."""
    folder.mkdir(parents=True, exist_ok=True)
    batches = []
    for first in range(1, count + 1, BATCH):
        if not (path := folder / f"{speed:g}-{first}.npy").exists():
            np.save(path, [_run(speed, seed) for seed in range(first, first + BATCH)])
        batches.append(np.load(path))
    return dict(zip(LOADS, np.concatenate(batches)[:count].transpose(1, 0, 2), strict=True))
