"""The reduced engine against OpenFAST: `python benchmarks/twin.py DIR [STUDY]... [--only ENGINE]`.

Runs are kept in DIR, so it resumes. OpenFAST needs some three hours of one core for all studies.
"""

import argparse
import shutil
from pathlib import Path

from measuring import cosim as command

import pandas as pd

import cosim
from cosim.files.deck import DeckFile
from cosim.turbine.folder import package_file

ENGINES = ("openfast", "reduced")
SEEDS = [101, 102, 103]
LOADS = ["std_RotSpeed", "del_TwrBsMyt", "del_RootMyc1", "del_LSShftMxa"]
MEANS = ["mean_RotSpeed", "mean_GenPwr", "mean_TwrBsMyt", "mean_RootMyc1"]
STEPS = {"iea15mw": {"openfast": 0.05}}
"""s, where not the turbine's own."""


def steady(turbine, speeds, discard):
    wind = {"model": "steady", "speed": speeds}
    return {"turbine": turbine, "wind": wind, "discard": discard, "duration": 40}


def turbulent(turbine, speeds, **keys):
    """Feedforward rests below 1.23 times rated wind, so 8 m/s is run with feedback alone."""
    preview = {"ff+fb": {"feedforward": "collective-pitch"}} if min(speeds) > 8 else {}
    return {
        "turbine": turbine,
        "wind": {"speed": speeds, "seeds": SEEDS},
        "lidar": {"chain": ["motion", "blade-blockage", "cnr", "motion-correction"]},
        "variants": {"fb": {}} | preview,
    } | keys


STUDIES = {
    "nrel5mw-steady": steady("nrel5mw", list(range(6, 25, 2)), 60),
    "iea15mw-steady": steady("iea15mw", list(range(6, 25, 2)), 60),
    "semi-steady": steady("iea15mw-semi", 18, 160),
    "nrel5mw-8": turbulent("nrel5mw", [8]),
    "nrel5mw": turbulent("nrel5mw", [14, 20]),
    "iea15mw-8": turbulent("iea15mw", [8]),
    "iea15mw": turbulent("iea15mw", [14, 20]),
    "altered": turbulent("altered", [14]),
}


def altered_turbine(folder):
    """The NREL 5 MW with a tower 25 % softer and blades 15 % heavier."""
    deck, turbine = folder / "altered-deck", folder / "altered-turbine"
    if not turbine.exists():
        source = package_file("rosco", "Examples/Test_Cases/NREL-5MW")
        shutil.copytree(source, deck, dirs_exist_ok=True)
        for pattern, values in {
            "*.fst": {"DT": 0.025},
            "*_ElastoDyn.dat": {"YawDOF": False},
            "*_Tower.dat": {"AdjFASt": 0.75, "AdjSSSt": 0.75},
            "*5MW_Blade.dat": {"AdjBlMs": 1.2},
        }.items():
            file = DeckFile(next(deck.glob(pattern)))
            for label, value in values.items():
                file.set(label, value)
            file.write(file.path)
        command("import", deck / "NREL-5MW.fst", "--out", turbine)
    return str(turbine)


def run(folder, name, engine, jobs):
    case = STUDIES[name] | {"waves": "still", "feedback": "baseline"}
    step = STEPS.get(case["turbine"], {}).get(engine)
    if case["turbine"] == "altered":
        case["turbine"] = altered_turbine(folder)
    case["engine"] = {engine: {"time_step": step}} if step else engine
    cosim.run(case, folder / f"{name}-{engine}", jobs=jobs, overwrite=True)


def show(folder, name):
    theirs, ours = (
        pd.read_csv(folder / f"{name}-{engine}" / "runs.csv")
        .groupby(["variant", "wind_speed"])
        .mean(numeric_only=True)
        for engine in ENGINES
    )
    metrics = MEANS if "steady" in name else [*LOADS, "mean_GenPwr"]
    table = 100 * (ours[metrics] / theirs[metrics] - 1)
    if "steady" in name:
        table["pitch, deg"] = ours.mean_BldPitch1 - theirs.mean_BldPitch1
    print(f"\n{name}: reduced against OpenFAST, %\n{table.round(2).to_string()}")
    if "ff+fb" in ours.index:
        changes = {
            engine: 100 * (runs.loc["ff+fb", LOADS] / runs.loc["fb", LOADS] - 1)
            for engine, runs in zip(ENGINES, (theirs, ours), strict=True)
        }
        changes["difference"] = changes["reduced"] - changes["openfast"]
        print(f"change from FB to FF+FB, %\n{pd.concat(changes).round(1).to_string()}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("studies", nargs="*", default=list(STUDIES), help=", ".join(STUDIES))
    parser.add_argument("--only", choices=ENGINES, help="take the other's runs as they are stored")
    parser.add_argument("--jobs", type=int)
    options = parser.parse_args()
    for study in options.studies:
        for each in [options.only] if options.only else ENGINES:
            run(options.folder.resolve(), study, each, options.jobs)
        if all((options.folder / f"{study}-{each}" / "runs.csv").is_file() for each in ENGINES):
            show(options.folder, study)
