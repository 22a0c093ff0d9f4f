"""The openfast engine's side of the loop."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

import numpy as np
from pydantic import Field

from cosim.api import (
    Control,
    Demand,
    Engine,
    InputError,
    MachineState,
    OperatingPoint,
    Pitch,
    PluginSettings,
    RunError,
    Sensors,
    Series,
    WindField,
    deck_path,
)
from cosim.builtin.engines.openfast import channels, duty, dynamic_inflow, servo
from cosim.builtin.engines.openfast.current import CurrentFiles
from cosim.builtin.engines.openfast.fairleads import fairleads_of
from cosim.builtin.engines.openfast.inflow import set_inflow
from cosim.builtin.engines.openfast.initial_state import start_steady
from cosim.builtin.engines.openfast.library import (
    find_library,
    find_relay,
    library_version,
    load_library,
)
from cosim.builtin.engines.openfast.messages import Messages
from cosim.builtin.engines.openfast.mismatch import apply_mismatch
from cosim.builtin.engines.openfast.relay import Relay
from cosim.builtin.engines.openfast.sea_state import SeaFiles
from cosim.builtin.engines.openfast.simulation import Simulation
from cosim.builtin.engines.openfast.time_steps import set_time_step
from cosim.builtin.engines.openfast.versions import check_version
from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.builtin.importing.aerodyn import holds_wind
from cosim.builtin.importing.servodyn import NEVER
from cosim.core.channel_names import find, is_kind
from cosim.core.files.series import parse_heading
from cosim.core.files.text import decode

HEADING_BYTES = 200_000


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

    needs_own_process = runs_deck = applies_mismatch = has_brake = has_lock = has_current = True
    channel_count = 90

    class Settings(PluginSettings):
        time_step: float | None = Field(
            None, ge=1e-4, le=0.25, description="s; by default the turbine's or the deck's"
        )
        initial_conditions: Literal["steady", "deck"] = Field(
            "steady", description="start on the steady curves, or as the deck says"
        )
        dynamic_inflow: Literal["continuous", "deck"] | None = Field(
            None,
            description="'continuous' avoids AeroDyn's fault below rated wind, and is the default "
            "for shipped turbines; your own deck stays as it is",
        )

    is_launched = False

    def prepare(self) -> None:
        turbine = self.setup.turbine
        self.open_deck()
        main, own_step = self.copy.main, self.copy.main.number("DT")
        self.change_deck()
        self.modules = modules = self.copy.active_modules()
        apply_mismatch(self.setup.mismatch, self.copy, modules)
        self.asked = [
            (self.copy.named(module), label, value)
            for module, entries in turbine.deck.changes.items()
            for label, value in entries.items()
            if label.lower() not in ("dt", "ptch_cntrl")  # which are obeyed in other ways
            and self.copy.named(module).says(label, value)  # unless a mismatch has scaled it
        ]
        self.sea = SeaFiles(main, modules, self.setup.sea, turbine.name)
        self.fairleads = fairleads_of(main, modules)
        self.time_step = self.settings.time_step or main.number("DT")
        self.control_step = set_time_step(main, modules, self.time_step, own_step)
        self.pitches_at_once = self.setup.actuator_source != "harness"
        self.obeys = servo.obeyed_demands(modules["EDFile"], modules["ServoFile"])
        if self.setup.duty.idle_pitch and self.settings.initial_conditions == "deck":
            raise InputError(
                "the events have the run begin idling, which the deck's initial conditions would "
                "undo. Remove 'initial_conditions'."
            )
        self.notes = servo.overrides(
            main, modules["EDFile"], modules["ServoFile"], self.setup.duration
        )
        self.current = CurrentFiles(main, self.sea.files, self.setup.current, turbine)
        self.notes += self.current.notes
        self.chosen = duty.prepare_for(self.setup.duty, main, modules, turbine.deck.changes)
        self._choose_channels()

    def open_deck(self) -> None:
        self.library, self.relay_path = find_library(), find_relay()
        self.copy = WorkingCopy(deck_path(self.setup.turbine))
        check_version(self.copy, self.library)

    def change_deck(self) -> None:
        self.copy.change(self.setup.turbine.deck.changes)

    def _choose_channels(self) -> None:
        self.wanted = {label: list(names) for label, names in channels.DEFAULTS.items()}
        blades = range(1, self.setup.turbine.rotor.blades + 1)
        self.wanted["EDFile"] += [f"BldPitch{n}" for n in blades]
        if "BDBldFile(1)" in self.modules:
            files = {id(self.modules[f"BDBldFile({n})"]): n for n in reversed(blades)}
            whole = any(is_kind(name, "RootF", "RootMz") for name in self.setup.channels)
            names = channels.BEAMDYN_BLADE + channels.BEAMDYN_ROOT * whole
            self.wanted |= {f"BDBldFile({n})": names for n in files.values()}
        else:
            self.wanted["EDFile"] += [f"{x}{n}" for n in blades for x in channels.OF_EACH_BLADE]
        if self.sea.label:
            self.wanted[self.sea.label] = ["Wave1Elev"]
            self.wanted["EDFile"] += ["PtfmSurge", "PtfmSway", "PtfmHeave"]
        listed = channels.listed_in(self.modules.values())
        for name in self.setup.channels:
            if "BDBldFile(1)" in self.modules and is_kind(name, "TipClrnc"):
                raise InputError(
                    "OpenFAST gives no tip clearance with BeamDyn. Remove it, or 'TipGap', "
                    "from 'channels'."
                )
            if not (channels.is_listed(name, listed) or self.fairleads.gives(name)):
                label, known = channels.module_of(name)
                if label not in self.modules:
                    raise InputError(
                        f"'{name}' comes from {label}, whose module {self.copy.main.path} does not "
                        "use. Remove it from 'channels'."
                    )
                if known not in self.wanted.setdefault(label, []):
                    self.wanted[label].append(known)
        self.channel_count += len(self.setup.channels) + len(self.fairleads.sources)

    def files(self) -> list[Path]:
        return [*self.copy.sources, Path(self.library)]

    def versions(self) -> dict[str, str]:
        return {"OpenFAST": library_version(self.library)}

    def start(self, folder: Path) -> None:
        self.folder = folder

    def _choose_inflow(self, wind: WindField) -> None:
        turbine, aero = self.setup.turbine, self.modules["AeroFile"]
        if "idling" in self.chosen or not holds_wind(self.copy.main, aero):
            return
        changed = {label.lower() for label in turbine.deck.changes.get("AeroFile", ())}
        is_shipped = turbine.deck.package and "dbemt_mod" not in changed
        if (self.settings.dynamic_inflow or ("continuous" if is_shipped else "deck")) != "deck":
            lag = dynamic_inflow.make_continuous(aero, turbine, wind)
            self.chosen |= {"dynamic_inflow": "continuous", "inflow_time_constant": lag}
        elif dynamic_inflow.is_affected(turbine, wind):
            self.notes.append(dynamic_inflow.warning(self.time_step))

    def edit(self, wind: WindField, initial: OperatingPoint) -> None:
        setup, main, modules = self.setup, self.copy.main, self.modules
        servo.connect(main, modules["ServoFile"], self.relay_path)
        servo.choose_pitch_drive(modules, setup.actuator_source)
        end = round(setup.duration / self.time_step) * self.time_step
        # The text output is kept for its heading alone, the one place that gives the units.
        main.set_present(
            {"TMax": end, "TStart": end, "DT_Out": "default", "OutFileFmt": 1, "TabDelim": True}
            | {"CompInflow": 1, "Linearize": False, "WrVTK": 0, "Echo": False}
            | {"ChkptTime": NEVER, "SttsTime": 60}
        )
        if "NRotors" not in main:
            # Before version 5, AeroDyn, BeamDyn and SeaState fill their channels only at a step
            # that is written. So each one is, as briefly as can be.
            main.set_present({"TStart": 0, "OutFmt": "F2.0"})
        if self.settings.initial_conditions == "steady":
            start_steady(modules["EDFile"], setup, initial, wind)
        if self.settings.initial_conditions == "steady" or setup.azimuth:
            upright = setup.turbine.deck.siting.upright_azimuth_deg
            modules["EDFile"].set("Azimuth", (math.degrees(setup.azimuth) + upright) % 360)
        self._choose_inflow(wind)
        for label, names in self.wanted.items():
            modules[label].add_channels(names)
        self.current.edit()
        self.sea.edit(self.folder)
        self.fairleads.edit()
        set_inflow(modules["InflowFile"], wind, setup.turbine, self.folder)

    def launch(self, wind: WindField, initial: OperatingPoint, control: Control) -> None:
        turbine, structure = self.setup.turbine, self.modules["EDFile"]
        pitch_mode = self.modules["ServoFile"].number("Ptch_Cntrl")
        self.copy.relink()
        self.edit(wind, initial)
        self.notes += [
            f"'deck_changes' sets {label} to {value}, but the run needs {file.text(label)}, for "
            "the case's other settings."
            for file, label, value in self.asked
            if not file.says(label, value)
        ]
        self.deck = self.copy.write(self.folder)

        if not self.pitches_at_once:
            control = _one_call_later(control)
        steady = self.settings.initial_conditions == "steady"
        self.relay = Relay(
            self.relay_path, control, self.control_step, pitch_mode, steady, turbine.deck.siting
        )
        sources = {label: file.path for label, file in self.modules.items()}
        self.messages = Messages(self.copy, sources, self.folder)
        self.simulation = Simulation(load_library(self.library), self.deck, self.messages)
        self._call(self.simulation.start)
        self.is_launched = True
        imu = np.array([structure.number(f"NcIMU{axis}n") for axis in "xyz"])
        self.read_state = channels.StateReader(turbine, self.simulation.channels, imu)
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
        if self.is_launched:
            self.simulation.end()

    def outputs(self) -> Series:
        path = self.deck.with_suffix(".out")
        with path.open("rb") as file:
            units = parse_heading(path, decode(file.read(HEADING_BYTES)))[1]
        series = Series(np.arange(len(self.record)) * self.time_step, {}, {})
        columns = zip(self.simulation.channels, units, self.record.T, strict=True)
        for name, unit, values in list(columns)[1:]:
            if unit.upper() != "INVALID":
                series.add(name, unit, values)
        if "BDBldFile(1)" in self.modules:
            channels.add_root_loads(series)
        self.fairleads.add_to(series)
        for name in self.setup.channels:
            if not find(name, series.channels):
                raise RunError(
                    f"OpenFAST has no channel '{name}' for this deck. Remove it from 'channels'."
                )
        return series

    def warnings(self) -> list[str]:
        # A generator that starts at time zero comes on line only with the next step.
        idle = self.relay.without_torque * self.control_step if self.is_launched else 0.0
        if idle <= 2.5 * max(self.control_step, self.time_step):
            return self.notes
        return [
            *self.notes,
            f"the generator was off while the controller demanded torque. See GenTiStr, GenTiStp, "
            f"SpdGenOn, TimGenOn and TimGenOf in {self.modules['ServoFile'].path}.",
        ]

    def breaches(self) -> list[str]:
        return self.messages.breaches() if self.is_launched else []

    def derived(self) -> dict[str, Any]:
        return self.chosen | {
            "time_step": self.time_step,
            "control_step": self.control_step,
            "library": self.library,
            "openfast_version": library_version(self.library),
        }
