"""Time and memory of the fatigue campaign, and of ten times its runs.

`python campaign.py` runs 132 and 1320 runs. `python campaign.py 1 10` gives the seeds instead.
"""

import sys

from measuring import cosim, scratch

for seeds in map(int, sys.argv[1:] or (6, 60)):
    with scratch() as folder:
        seconds, peak, _ = cosim(
            "run", "dlc12", "--jobs", 2, "--set", f"wind.seeds={seeds}", "--out", folder
        )
        energy = next(
            line for line in (folder / "lifetime.csv").read_text().splitlines() if "aep" in line
        )
        print(
            f"{22 * seeds} runs: {seconds:.0f} s, {peak:.0f} MB; energy "
            f"{float(energy.split(',')[4]):+.3f} %",
            flush=True,
        )
