"""One run through the harness, with the full lidar chain, against the plain executable.

The two run at the same time, a core each, so that a busy machine slows both alike.
"""

from concurrent.futures import ThreadPoolExecutor

from measuring import cosim, scratch, timed

import pandas as pd

from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.folder import package_file
from cosim_controllers.bladed.rosco import ROSCO_LIBRARY

SETTINGS = (
    "discard=0",
    "wind.seeds=1",
    "feedback=rosco",
    "variants={a: {feedforward: collective-pitch}}",
)


def wall_time(out, *settings):
    options = (word for each in (*SETTINGS, *settings) for word in ("--set", each))
    cosim("run", "quickstart", "--jobs", 1, "--out", out, *options)
    return pd.read_csv(out / "runs.csv").wall_s.median()


with scratch() as folder, ThreadPoolExecutor() as threads:
    # The executable gets the very deck and wind that the harness runs, and ROSCO's own actuator.
    wall_time(folder / "short", "engine=openfast", "duration=1", "keep_inputs=true")
    inputs = next(folder.glob("short/inputs/*"))
    library = {"DLL_FileName": package_file("rosco", ROSCO_LIBRARY), "DLL_InFile": "rosco.IN"}
    for path, values in (
        (inputs / "run.fst", {"TMax": 600, "TStart": 0, "OutFileFmt": 2}),
        (inputs / "rosco.IN", {"PA_Mode": 2, "PA_CornerFreq": 6.283}),
        (next(inputs.glob("*ServoDyn.dat")), library),
    ):
        file = DeckFile(path)
        file.set_present(values)
        file.write(path)
    coupled = threads.submit(wall_time, folder / "long", "engine=openfast")
    plain, harness = timed("openfast", "run.fst", cwd=inputs)[0], coupled.result()

print(f"executable {plain:.1f} s; harness {harness:.1f} s, {harness / plain:.2f} times that")
