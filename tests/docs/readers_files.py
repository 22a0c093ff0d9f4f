"""Made-up files that stand for the reader's own, each written when a block first names it."""

import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import cosim
from cosim.builtin.wind_files.turbsim import write_bts
from setups import sonic, vendor_files
from setups.buoy_records import make_records
from setups.decks import land_deck
from setups.runs import COARSE, ROOT, case, wind_of
from support import needs_rosco


def _shipped(path):
    shutil.copytree(ROOT / path, path)


def _deck(path):
    if needs_rosco.args[0]:
        pytest.skip("the reader's deck is made from the rosco wheel")
    deck = land_deck(Path.cwd())
    deck.rename(deck.with_name(path.name))
    deck.parent.rename(path.parent)


def _library(path):
    if not shutil.which("cc"):
        pytest.skip("there is no C compiler named cc")
    source = ROOT / "examples" / "lidar-controller" / "controller.c"
    subprocess.run(["cc", "-shared", "-fPIC", "-o", path, source, "-lm"], check=True)


def _fields(_):
    Path("fields").mkdir(exist_ok=True)
    for speed in (14, 18):
        for seed in (1, 2):
            wind = wind_of(wind=COARSE | {"speed": speed, "seeds": [seed]}, lidar={}, duration=700)
            write_bts(Path("fields", f"U{speed}_s{seed}.bts"), wind)


def _line_of_sight(shots, gates):
    return 11.5 + np.random.default_rng(1).normal(0, 0.2, (shots, gates))


def _averages(path):
    path.mkdir()
    stamps = 600 * np.arange(1, 7)
    columns = {"Wind Speed (m/s)": 9.0, "Wind Speed Dispersion (m/s)": 0.9}
    text = vendor_files.windcube(
        columns | {"Wind Direction (°)": 220.0}, stamps, time="Timestamp (end of interval)"
    )
    (path / "march.sta").write_bytes(text)


def _beams(path):
    shots, speeds = np.arange(400), _line_of_sight(400, 10)
    table = {"Stamp": shots / 4, "Beam": shots % 4}
    for gate in range(10):
        table |= {f"Radial {gate + 1}": speeds[:, gate], f"SNR {gate + 1}": -10}
    pd.DataFrame(table).to_csv(path, index=False)


def _nacelle(path):
    lidar = {"keep_record": True, "chain": ["motion"], "processor": "gate-average"}
    cosim.run(case(wind=COARSE, lidar=lidar), "made-up")
    shutil.copy(Path("made-up", "runs", "base_U18_s1.csv"), path)


def _nodding(path):
    time = np.arange(0, 700, 0.04)
    angles = {"Roll": 0.0, "Pitch": 0.1 * np.sin(time), "Heading": 300.0}
    table = {"time": time} | angles | dict.fromkeys(("VelN", "VelE", "VelD"), 0.0)
    pd.DataFrame(table).to_csv(path, index=False)


def _buoy(path):
    winds, _, motion = make_records(1, 120)
    names = {"HWS": "Speed at 100m", "WD": "Direction at 100m"}
    winds[["time", *names]].rename(columns=names).to_csv(path, index=False)
    motion.to_csv("buoy-motion.csv", index=False)


def _outputs(path):
    runs = cosim.run(case(wind=COARSE, dlc="1.3"), "made-up").runs
    table = runs.assign(file="made-up/runs/" + runs.name + ".outb")
    table[["file", "variant", "dlc", "wind_speed", "seed"]].to_csv(path, index=False)


def _sonic(path):
    sonic.record(sonic.gaussian(0.1, 49, 3.1, hours=2)).round(3).to_csv(path, index=False)


MAKERS = {
    "examples": _shipped,
    "cases": _shipped,
    "my-deck/main.fst": _deck,
    "my.so": _library,
    "my.IN": Path.touch,
    "fields/U{speed}_s{seed}.bts": _fields,
    "wind-iris.csv": lambda path: path.write_bytes(vendor_files.wind_iris(_line_of_sight(400, 3))),
    "windcube": _averages,
    "beams.csv": _beams,
    "nacelle.csv": _nacelle,
    "ins.csv": _nodding,
    "buoy-winds.csv": _buoy,
    "sonic.csv": _sonic,
    "outputs.csv": _outputs,
    "scatter.csv": lambda path: path.write_text("Hs\\Tp,6,8,10\n1,30,20,5\n3,5,25,15\n"),
}


def provide(text):
    for name, make in MAKERS.items():
        if re.search(rf"(?<![\w-]){re.escape(name)}(?![\w-])", text) and not Path(name).exists():
            make(Path(name))
