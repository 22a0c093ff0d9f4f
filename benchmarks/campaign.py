"""Time and memory of the fatigue campaign, and of ten times its runs.

`python campaign.py` runs 132 and 1320 runs. Numbers give the seeds instead, and KEY=VALUE changes
the case.
"""

import sys

from measuring import beside_release

options = [word for each in sys.argv[1:] if "=" in each for word in ("--set", each)]
for seeds in [int(each) for each in sys.argv[1:] if each.isdigit()] or (6, 60):
    arguments = "run", "dlc12", "--jobs", 2, "--set", f"wind.seeds={seeds}", *options
    beside_release(f"{seeds} seeds", "-m", "cosim", *arguments)
