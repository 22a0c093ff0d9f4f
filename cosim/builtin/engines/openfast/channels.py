"""The output channels that lidar-cosim adds to a deck, and the nacelle's pose from them."""

import math
import re
from collections.abc import Iterable
from functools import cache
from itertools import product

import numpy as np

from cosim.api import Array, DeckFile, InputError, MachineState, Pose, Series, Turbine
from cosim.core.channel_names import find
from cosim.core.errors import suggest
from cosim.physics.motion.pose import rotation_of

POSE = [
    *(f"TwrTpTD{axis}i" for axis in "xyz"),
    *(f"NcIMUTV{axis}s" for axis in "xyz"),
    *(f"NcIMURV{axis}s" for axis in "xyz"),
    *("PtfmRoll", "PtfmPitch", "PtfmYaw", "YawBrRDxt", "YawBrRDyt", "NacYaw"),
    *("Azimuth", "RotSpeed"),
]
DEFAULTS = {
    "EDFile": [
        "GenSpeed",
        "TwrBsMxt",
        "TwrBsMyt",
        "TTDspFA",
        "TTDspSS",
        "LSShftMxa",
        *POSE,
        "LSSTipMys",
        "LSSTipMzs",
    ],
    "ServoFile": ["GenPwr", "GenTq"],
    "InflowFile": ["Wind1VelX", "Wind1VelY", "Wind1VelZ"],
}
OF_EACH_BLADE = ["RootMyc", "RootMxb", "RootMyb", "OoPDefl", "TipClrnc"]
BEAMDYN_BLADE = ["RootMxr", "RootMyr", "TipTDxr"]
BEAMDYN_ROOT = ["RootFxr", "RootFyr", "RootFzr", "RootMzr"]
"""The rest of its six loads."""

_MODULES = {
    "ElastoDyn": "EDFile",
    "ServoDyn": "ServoFile",
    "InflowWind": "InflowFile",
    "AeroDyn": "AeroFile",
    "HydroDyn": "HydroFile",
    "SeaState": "SeaStFile",
}


@cache
def _catalogue() -> dict[str, str]:
    from openfast_io.FAST_vars_out import FstOutput

    return {
        name: label for module, label in reversed(_MODULES.items()) for name in FstOutput[module]
    }


def module_of(channel: str) -> tuple[str, str]:
    """The label, in the main file, of the module that gives a channel, and its name there."""
    if found := find(channel, _catalogue()):
        return _catalogue()[found.name], found.name
    raise InputError(
        f"'{channel}' is neither in the deck's OutLists nor a channel of {', '.join(_MODULES)}. "
        + suggest(channel, _catalogue(), listing=False)
    )


def listed_in(files: Iterable[DeckFile]) -> set[str]:
    """The channels that the files ask for already, in lower case."""
    return {
        word.lower()
        for file in files
        for line in file.lines
        if (quoted := re.match(r'\s*"([^"]*)"', line))
        for word in re.split(r"[,;\s]+", quoted[1])
    }


def is_listed(channel: str, listed: set[str]) -> bool:
    """A file lists its channels without the blade, and those of all nodes without the node."""
    places = r"^", r"(?i)^b\d(?=[-_m]?(root|tip|n\d))", r"(?i)^a?b\dn\d{3}_?"
    return any(find(re.sub(place, "", channel), listed) for place in places)


def add_root_loads(series: Series) -> None:
    """BeamDyn's loads at the blades' roots, under ElastoDyn's names, axes and units."""
    for n, (kind, unit) in product((1, 2, 3), {"F": "kN", "M": "kN-m"}.items()):
        names = {axis: f"B{n}Root{kind}{axis}r" for axis in "xyz"}
        own = {axis: series[name] / 1e3 for axis, name in names.items() if name in series.channels}
        if {"x", "y"} <= own.keys():
            pitch = np.radians(series[f"BldPitch{n}"])
            x, y, cosine, sine = own["x"], own["y"], np.cos(pitch), np.sin(pitch)
            loads = {"yc": y * cosine - x * sine, "xc": x * cosine + y * sine}
            for axes, values in (loads | {f"{axis}b": own[axis] for axis in own}).items():
                series.add(f"Root{kind}{axes}{n}", unit, values)


class StateReader:
    """Turns a row of outputs into the machine's state, in the axes of the nacelle at rest."""

    def __init__(self, turbine: Turbine, channels: list[str], imu: Array) -> None:
        lower = [name.lower() for name in channels]
        pitches = [f"BldPitch{blade + 1}" for blade in range(turbine.rotor.blades)]
        self.columns = np.array([lower.index(name.lower()) for name in POSE + pitches])
        self.rest = np.array([0.0, 0.0, turbine.tower.top])
        self.from_shaft = rotation_of(0, -turbine.nacelle.tilt_deg, 0)
        self.imu, self.upright = imu, turbine.deck.siting.upright_azimuth_deg
        self.to_rest = rotation_of(0, 0, -turbine.deck.siting.nacelle_yaw_deg)

    def __call__(self, outputs: Array) -> MachineState:
        values = outputs[self.columns]
        roll, pitch, yaw, top_roll, top_pitch, nacelle_yaw, azimuth, speed, *blades = values[
            9:
        ].tolist()
        rotation = (
            self.to_rest
            @ rotation_of(roll, pitch, yaw)
            @ rotation_of(top_roll, top_pitch, 0)
            @ rotation_of(0, 0, nacelle_yaw)
        )
        shaft_axes = rotation @ self.from_shaft  # the axes in which the IMU reports
        imu = Pose(
            self.rest + self.to_rest @ values[:3] + rotation @ self.imu,
            rotation,
            shaft_axes @ values[3:6],
            shaft_axes @ np.radians(values[6:9]),
        )
        return MachineState(
            imu.at(-self.imu),
            math.radians(azimuth - self.upright),
            speed * math.pi / 30,
            tuple(map(math.radians, blades)),
        )
