"""One run through the harness, with the full lidar chain, against the plain executable.

`python benchmarks/coupling.py [SECONDS]`. Both times are of the processor and include OpenFAST's
start. The harness's includes writing the deck and the wind, but not making that wind.
"""

import contextlib
import sys
import time

from measuring import measured, scratch

from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.loop.simulate import make_wind, simulate
from cosim.physics.turbine.folder import package_file
from cosim_controllers.bladed.rosco import ROSCO_LIBRARY
from scenarios.runs import edit

SETTINGS = {"discard": 0, "wind.seeds": 1, "variants": {"a": {"feedforward": "collective-pitch"}}}


def run_of(**keys):
    return make_plan(Source("quickstart", SETTINGS | keys)).runs[0].spec


with scratch() as folder, contextlib.chdir(folder):
    short = run_of(duration=5)
    simulate(short, make_wind(short), folder)  # loads the compiled code
    run = run_of(engine="openfast", feedback="rosco", duration=float([*sys.argv, 600][1]))
    wind, started = make_wind(run), time.process_time()
    simulate(run, wind, folder)
    harness = time.process_time() - started

    # The executable gets the very deck and wind that the harness ran, and ROSCO's own actuator.
    library = package_file("rosco", ROSCO_LIBRARY)
    edit(folder / "run.fst", TStart=0, OutFileFmt=2)
    edit(folder / "rosco.IN", PA_Mode=2, PA_CornerFreq=6.283)
    edit(next(folder.glob("*ServoDyn.dat")), DLL_FileName=library, DLL_InFile="rosco.IN")
    plain = measured("openfast", "run.fst", cwd=folder).cpu

print(f"executable {plain:.1f} s; harness {harness:.1f} s, {harness / plain:.3f} times that")
