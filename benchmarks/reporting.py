"""The analysis and the report of the buoy case, beside the release's, on the same stored runs.

`python reporting.py FOLDER` takes the results in that folder; without one, it runs the case.
"""

import shutil
import sys

from measuring import PYTHONS, cosim, measured, scratch

# Loading the libraries is timed apart, with the whole command. A first report fills any cache.
REPORT = """
import sys, time
import matplotlib.figure, scipy.signal
from cosim import report
started = time.process_time()
report(sys.argv[1])
print(time.process_time() - started)
"""

with scratch() as folder:
    if sys.argv[1:]:
        shutil.copytree(sys.argv[1], folder / "results")
    else:
        cosim("run", "buoy", "--out", folder / "results")
    for version, python in PYTHONS.items():
        measured(python, "-m", "cosim", "report", "results", cwd=folder)
        work = measured(python, "-W", "ignore", "-c", REPORT, "results", cwd=folder).output
        whole = measured(python, "-m", "cosim", "report", "results", cwd=folder)
        print(f"{version}: {float(work):.2f} s of CPU; the whole command {whole.cpu:.2f} s")
