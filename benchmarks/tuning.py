"""Time and memory of the shipped study. `python tuning.py DIR` keeps it in that new folder."""

import sys
from pathlib import Path

from measuring import cosim, scratch

with scratch() as folder:
    out = Path(sys.argv[1]) if sys.argv[1:] else folder
    seconds, peak, printed = cosim("tune", "tuning", "--jobs", 2, "--overwrite", "--out", out)
    print(printed)
    print(f"{len(list(out.glob('metrics/*')))} runs and the check: {seconds:.0f} s, {peak:.0f} MB")
