"""One run through the harness, with the full lidar chain, against the plain executable."""

import sys

from measuring import cosim, scratch, timed

import pandas as pd

from cosim.files.deck import DeckFile
from cosim.turbine.folder import package_file
from cosim_controllers.rosco import ROSCO_LIBRARY

duration = int(sys.argv[1]) if len(sys.argv) > 1 else 600
settings = (
    f"duration={duration}",
    "wind.seeds=1",
    "feedback=rosco",
    "variants={a: {feedforward: collective-pitch}}",
)
arguments = (
    "run",
    "quickstart",
    "--jobs",
    1,
    *(word for each in settings for word in ("--set", each)),
)

with scratch() as folder:
    whole = cosim(
        *arguments, "--engine", "openfast", "--set", "keep_inputs=true", "--out", folder / "a"
    )[0]
    harness = pd.read_csv(folder / "a" / "runs.csv").wall_s[0]
    # The executable gets the very deck and wind that the harness ran, and ROSCO's own actuator.
    inputs = next(folder.glob("a/inputs/*"))
    for path, values in (
        (inputs / "run.fst", {"TStart": 0, "OutFileFmt": 2}),
        (inputs / "rosco.IN", {"PA_Mode": 2, "PA_CornerFreq": 6.283}),
        (
            next(inputs.glob("*ServoDyn.dat")),
            {"DLL_FileName": package_file("rosco", ROSCO_LIBRARY), "DLL_InFile": "rosco.IN"},
        ),
    ):
        file = DeckFile(path)
        file.set_present(values)
        file.write(path)
    plain = timed("openfast", "run.fst", cwd=inputs)[0]
    cosim(*arguments, "--set", "feedback=baseline", "--set", "wind.seeds=3", "--out", folder / "b")
    reduced = pd.read_csv(folder / "b" / "runs.csv").wall_s.median()

print(f"executable {plain:.1f} s; harness {harness:.1f} s, {harness / plain:.2f} times that")
print(f"the whole command, with start-up, wind and report: {whole:.1f} s")
print(f"reduced engine {reduced:.2f} s, {plain / reduced:.0f} times as fast as the executable")
