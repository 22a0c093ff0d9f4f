"""The openfast engine's side of the loop."""

import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

import numpy as np
from pydantic import Field

from cosim.builtin.engines.openfast import channels
from cosim.builtin.engines.openfast.inflow import set_inflow
from cosim.builtin.engines.openfast.library import (
    Simulation,
    find_library,
    find_relay,
    load_library,
)
from cosim.builtin.engines.openfast.relay import Relay
from cosim.builtin.engines.openfast.sea_state import SeaFiles
from cosim.builtin.engines.openfast.working_copy import WorkingCopy, check_modules
from cosim.builtin.mechanics.layout import OFFSHORE_CHANNELS, SURGE
from cosim.builtin.mechanics.statics import at_rest
from cosim.contract.control import Demand, Pitch, Sensors
from cosim.contract.engine import Control, Engine
from cosim.contract.lidar import MachineState
from cosim.core.errors import RunError
from cosim.core.files.series import Series, parse_heading
from cosim.core.files.text import decode
from cosim.core.settings import PluginSettings
from cosim.physics.turbine.folder import deck_path
from cosim.physics.turbine.steady import OperatingPoint
from cosim.physics.wind.field import GridWind, WindField

ROOT = "run"
FINE_STEP = 0.00625
"""s. See docs/twin.md for what a longer one does to the mean power."""


def _one_call_later(control: Control) -> Control:
    """An actuator gives the pitch one control step on, but OpenFAST applies a demand at once."""
    due: Pitch | None = None

    def delayed(sensors: Sensors) -> Demand:
        nonlocal due
        now = due or sensors.pitch
        due, torque = control(sensors)
        return now, torque

    return delayed


class OpenFast(Engine):
    """Unmodified OpenFAST, on a working copy of the turbine's deck."""

    needs_own_process = runs_deck = True
    channel_count = 90

    class Settings(PluginSettings):
        time_step: float | None = Field(
            None, ge=1e-4, le=0.25, description="s; by default the turbine's or the deck's"
        )
        initial_conditions: Literal["steady", "deck"] = Field(
            "steady", description="start on the steady curves, or as the deck says"
        )

    def prepare(self) -> None:
        self.library = find_library()
        load_library(self.library)
        self.relay_path = find_relay()
        deck = self.setup.turbine.deck
        self.copy = WorkingCopy(deck_path(self.setup.turbine))
        main = self.copy.main
        check_modules(main)
        self.copy.change(deck.changes)
        self.sea = SeaFiles(self.copy, self.setup.sea, self.setup.turbine.name)
        self.modules = {x: self.copy.module(x) for x in (*channels.DEFAULTS, "AeroFile")}
        self.time_step = self.settings.time_step or main.number("DT")
        self.control_step = self.modules["ServoFile"].number("DLL_DT", default=self.time_step)
        ratio = self.control_step / self.time_step
        if ratio < 0.5 or abs(ratio - round(ratio)) > 1e-6:
            raise self.modules["ServoFile"].error(
                "DLL_DT", f"is no multiple of the time step, {self.time_step:g} s. Change either."
            )
        self._choose_channels()

    def _choose_channels(self) -> None:
        self.wanted = {label: list(names) for label, names in channels.DEFAULTS.items()}
        self.wanted["EDFile"] += [
            f"BldPitch{n + 1}" for n in range(self.setup.turbine.rotor.blades)
        ]
        if self.copy.main.number("CompElast") == 1:
            self.wanted["EDFile"] += channels.ELASTODYN_BLADE
        else:
            self.modules["BDBldFile(1)"] = self.copy.module("BDBldFile(1)")
            self.wanted["BDBldFile(1)"] = channels.BEAMDYN_BLADE
        if self.sea.label:
            self.modules[self.sea.label] = self.copy.module(self.sea.label)
            self.wanted[self.sea.label] = ["Wave1Elev"]
            self.wanted["EDFile"] += ["PtfmSurge", "PtfmSway", "PtfmHeave"]
        listed = {
            word.lower()
            for file in self.copy.files.values()
            for line in file.lines
            if (quoted := re.match(r'\s*"([^"]*)"', line))
            for word in re.split(r"[,;\s]+", quoted[1])
        }
        for name in self.setup.channels:
            if re.sub(r"^b[123](?=root|tip|n\d)", "", name.lower()) not in listed:
                label = channels.module_of(name)
                self.modules[label] = self.copy.module(label)
                self.wanted.setdefault(label, []).append(name)

    def files(self) -> list[Path]:
        return self.copy.sources + ([Path(self.library)] if Path(self.library).is_file() else [])

    def start(self, folder: Path) -> None:
        self.folder = folder

    def _edit(self, wind: WindField, initial: OperatingPoint) -> None:
        setup = self.setup
        structure, servo = self.modules["EDFile"], self.modules["ServoFile"]
        end = round(setup.duration / self.time_step) * self.time_step
        # The text output is kept for its heading alone, the one place that gives the units.
        self.copy.main.set_present(
            {"TMax": end, "DT": self.time_step, "TStart": end, "DT_Out": "default", "OutFileFmt": 1}
            | {"TabDelim": True, "CompInflow": 1, "Linearize": False, "WrVTK": 0, "Echo": False}
            | {"ChkptTime": 1e9, "SttsTime": 60}
        )
        servo.set_present(
            {"PCMode": 5, "VSContrl": 5, "DLL_FileName": self.relay_path, "DLL_ProcName": "DISCON"}
        )
        if setup.actuator_source != "deck":
            structure.set_present({"PitchDOF": False})
        if self.settings.initial_conditions == "steady":
            structure.set_present(
                {f"BlPitch({n})": math.degrees(initial.pitch) for n in (1, 2, 3)}
                | {
                    "RotSpeed": initial.rotor_speed * 30 / math.pi,
                    "Azimuth": (math.degrees(setup.azimuth) + structure.number("AzimB1Up")) % 360,
                }
            )
            place = at_rest(setup.turbine, initial, wind)
            for way, first in (("FA", 0), ("SS", 2)):
                if structure.flag(f"Tw{way}DOF1"):
                    structure.set(f"TTDsp{way}", place[first] + place[first + 1])
            if body := setup.turbine.substructure:
                values = (*place[SURGE : SURGE + 3], *np.degrees(place[SURGE + 3 :]))
                for label, free, value in zip(OFFSHORE_CHANNELS, body.free, values, strict=True):
                    if free:
                        structure.set(label, value)
        for label, names in self.wanted.items():
            self.modules[label].add_channels(names)

    def launch(self, wind: WindField, initial: OperatingPoint, control: Control) -> None:
        turbine, structure = self.setup.turbine, self.modules["EDFile"]
        self.gusty_below_rated = (
            isinstance(wind, GridWind) and wind.speed < turbine.steady.rated_wind_speed
        )
        names = self.copy.relink()
        self._edit(wind, initial)
        self.sea.edit(self.folder)
        set_inflow(self.modules["InflowFile"], wind, turbine.hub_height, self.folder)
        for path, file in self.copy.files.items():
            file.write(self.folder / (f"{ROOT}.fst" if file is self.copy.main else names[path]))

        if self.setup.actuator_source == "harness":
            control = _one_call_later(control)
        self.relay = Relay(self.relay_path, control, self.control_step)
        self.simulation = Simulation(load_library(self.library), self.folder / f"{ROOT}.fst")
        self._call(self.simulation.start)
        imu = np.array([structure.number(f"NcIMU{axis}n") for axis in "xyz"])
        self.read_state = channels.StateReader(
            turbine, self.simulation.channels, imu, structure.number("AzimB1Up")
        )
        rows = round(self.setup.duration / self.time_step) + 1
        self.record, self.steps = np.zeros((rows, len(self.simulation.channels))), 0
        self.record[0] = self.simulation.outputs

    def _call(self, function: Callable[[], None]) -> None:
        try:
            function()
        finally:
            if self.relay.error:
                raise self.relay.error

    def advance(self, steps: int) -> None:
        for _ in range(min(steps, len(self.record) - 1 - self.steps)):
            self._call(self.simulation.update)
            self.steps += 1
            self.record[self.steps] = self.simulation.outputs

    def state(self) -> MachineState:
        return self.read_state(self.simulation.outputs)

    def close(self) -> None:
        self.simulation.end()
        path = self.folder / f"{ROOT}.out"
        self.heading = decode(path.read_bytes())
        self.units = parse_heading(path, self.heading)[1]

    def outputs(self) -> Series:
        series = Series(np.arange(len(self.record)) * self.time_step, {}, {})
        columns = zip(self.simulation.channels, self.units, self.record.T, strict=True)
        for name, unit, values in list(columns)[1:]:
            if unit.upper() != "INVALID":
                series.add(name, unit, values)
        given = {name.lower() for name in series.channels}
        for name in self.setup.channels:
            if name.lower() not in given:
                raise RunError(
                    f"OpenFAST has no channel '{name}' for this deck. Remove it from 'channels'."
                )
        return series

    def warnings(self) -> list[str]:
        holds_wind = self.setup.turbine.aerodynamics.wake_holds_wind
        if not (holds_wind and self.gusty_below_rated and self.time_step > 2 * FINE_STEP):
            return []
        return [
            "in turbulence below rated wind, AeroDyn's dynamic inflow overstates the "
            f"power at a step of {self.time_step:g} s, by some 8 % at 0.025 s. Where energy "
            f"counts, set engine.openfast.time_step to {FINE_STEP:g} or less."
        ]

    def derived(self) -> dict[str, Any]:
        version = re.search(r"OpenFAST-v?([^\s,)]+)", self.heading)
        return {
            "time_step": self.time_step,
            "control_step": self.control_step,
            "library": self.library,
            "openfast_version": version[1] if version else "unknown",
        }
