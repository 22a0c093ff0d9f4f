"""Hands the case's sea to SeaState, or to HydroDyn before OpenFAST 4."""

import math
from pathlib import Path

import numpy as np

from cosim.api import DeckFile, InputError, Sea
from cosim.core.files.atomic import write_text

ELEVATION_FROM_FILE = 5

_ADDED_IN_5 = (
    ("SeaStFile", "WaveStMod", "0 WvCrntMod"),
    ("HydroFile", "PtfmCOByt", "0 NAddDOF"),
    ("HydroFile", "AMMod", "1 HstMod"),
)
"""Lines that decks from shortly before that release lack, with values that change nothing."""


class SeaFiles:
    """The offshore modules of a working copy."""

    def __init__(
        self, main: DeckFile, modules: dict[str, DeckFile], sea: Sea | None, name: str
    ) -> None:
        self.sea, self.is_version_5 = sea, "NRotors" in main
        self.files: dict[str, DeckFile] = {
            x: modules[x] for x in ("SeaStFile", "HydroFile") if x in modules
        }
        self.label = next(iter(self.files), None)
        """Of the file that describes the waves."""
        if sea and not sea.is_still and "HydroFile" not in self.files:
            raise InputError(f"{name} does not stand in water. Remove 'waves'.")

    def edit(self, folder: Path) -> None:
        for label, after, line in _ADDED_IN_5 if self.is_version_5 else ():
            if label in self.files and line.split()[1] not in self.files[label]:
                self.files[label].add_line(after, line)
        sea = self.sea
        if self.label is None or sea is None:
            return
        file = self.files[self.label]
        file.set_present({"ConstWaveMod": 0, "WaveDirMod": 0})
        if sea.is_still:
            if "CurrSSDir" in file and file.text("CurrSSDir").lower() == "default":
                file.set("CurrSSDir", file.number("WaveDir"))  # which still water does not allow
            file.set_present({"WaveMod": 0, "WvDiffQTF": False, "WvSumQTF": False, "WaveStMod": 0})
            return
        time, surface = np.linspace(0, sea.repeat, sea.samples + 1), sea.response()
        rows = zip(time, np.append(surface, surface[0]), strict=True)
        write_text(folder / "waves.Elev", "".join(f"{t:.9f} {z:.7e}\n" for t, z in rows))
        file.set_present(
            {"WaveMod": ELEVATION_FROM_FILE, "WvKinFile": "waves", "WaveDT": time[1]}
            | {"WaveTMax": sea.repeat - 1e-6, "WaveDir": math.degrees(sea.direction)}
            | {"WvLowCOff": 0.5 * sea.frequencies[0], "WvHiCOff": 1.1 * sea.frequencies[-1]}
        )
