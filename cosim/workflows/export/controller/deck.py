"""A copy of the turbine's deck that plain OpenFAST runs with the exported library."""

import math
import os
import shutil
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from cosim.builtin.engines.openfast.engine import OpenFast
from cosim.builtin.engines.openfast.versions import deck_versions
from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.contract.lidar import LidarStage
from cosim.contract.plugin import Hardware
from cosim.core.files.atomic import write_text
from cosim.core.files.deck import files_of_stem
from cosim.loop.assembly import make_engine
from cosim.loop.events import NO_EVENTS
from cosim.loop.simulate import first_operating_point, make_wind
from cosim.loop.spec import Part, RunSpec
from cosim.physics.mismatch import NO_MISMATCH
from cosim.physics.turbine.folder import deck_path
from cosim.physics.wind.field import GridWind, WindField
from cosim.workflows.export.controller import deck_lidar
from cosim.workflows.export.controller.lidar_input import LONGEST_HOLD

FOLDER, MAIN, INPUT = "deck", "main.fst", "DISCON.IN"
_NAMES = {"EDFile": "ElastoDyn", "ServoFile": "ServoDyn", "InflowFile": "InflowWind"}
_NAMES |= {"AeroFile": "AeroDyn"}


@dataclass
class Deck:
    versions: str
    """Of OpenFAST, that read it."""
    points: int = 0
    distances: list[int] = field(default_factory=list)
    """m of the lidar's points from the rotor."""
    hold: float = 0.0
    """s between its measurements."""
    warnings: list[str] = field(default_factory=list)


class _DeckWriter(OpenFast):
    """Edits the deck as the engine does, and needs no OpenFAST for that."""

    def open_deck(self) -> None:
        self.copy = WorkingCopy(deck_path(self.setup.turbine))

    def gather(self, folder: Path) -> None:
        """Names the copies plainly, and takes along the files that the engine leaves in place."""
        copy, self.folder = self.copy, folder
        uses = Counter(name.partition("-")[2].lower() for name in copy.names.values())
        taken = {
            x.lower() for x in (MAIN, INPUT, "wind.txt", *(f"{x}.dat" for x in _NAMES.values()))
        }
        for path, name in copy.names.items():
            plain = name.partition("-")[2]
            if uses[plain.lower()] == 1 and plain.lower() not in taken:
                copy.names[path] = plain
        copy.names |= {self.modules[x].path: f"{name}.dat" for x, name in _NAMES.items()}
        copy.names[copy.main.path] = MAIN
        others = {target for links in copy.links.values() for _, target in links} - {*copy.files}
        for number, target in enumerate(sorted(others), 1):
            (home := folder / f"data-{number}").mkdir()
            copy.names[target] = f"{home.name}/{target.name}"
            for file in [target] if target.is_file() else files_of_stem(target):
                shutil.copyfile(file, home / file.name)
        copy.relink()


def _writer(spec: RunSpec, step: float) -> _DeckWriter:
    """With the longest time step that divides the controller's, and is at most the deck's."""
    machine = replace(spec.machine, mismatch=NO_MISMATCH)
    own, entry = machine.engine, replace(machine.engine.entry, plugin=_DeckWriter)
    settings = own.settings if issubclass(own.entry.plugin, OpenFast) else OpenFast.Settings()
    channels = machine.channels if settings is own.settings else ()

    def made(**changes: float) -> _DeckWriter:
        part = Part(entry, settings.model_copy(update=changes), own.origin)
        chosen = replace(machine, engine=part, channels=channels)
        writer = make_engine(replace(spec, machine=chosen, script=NO_EVENTS))
        assert isinstance(writer, _DeckWriter)
        return writer

    fitting = step / math.ceil(step / (writer := made()).time_step - 1e-6)
    return writer if math.isclose(fitting, writer.time_step) else made(time_step=round(fitting, 12))


def _wind(spec: RunSpec, folder: Path) -> WindField:
    assert spec.machine.turbine
    wind, siting = make_wind(spec), spec.machine.turbine.deck.siting
    if siting.nacelle_yaw_deg:
        wind = replace(wind, yaw_error_deg=siting.yaw_error(wind.yaw_error_deg))
    if isinstance(wind, GridWind) and wind.bts_file:
        shutil.copyfile(wind.bts_file, folder / "wind.bts")
        wind = replace(wind, bts_file=Path("wind.bts"))
    return wind


def _add_lidar(
    writer: _DeckWriter,
    spec: RunSpec,
    hardware: Hardware,
    wind: WindField,
    deck: Deck,
    scratch: Path,
) -> None:
    inflow, lidar, machine = writer.modules["InflowFile"], hardware.lidar, spec.machine
    assert machine.lidar
    if "SensorType" not in inflow:
        deck.warnings.append("this deck's OpenFAST has no lidar, so it runs on feedback alone.")
        return
    points = deck_lidar.choose_points(spec, lidar, hardware.control_step, scratch)
    stages = (x.entry.plugin for x in machine.lidar.chain)
    moves = any(issubclass(x, LidarStage) and x.aims for x in stages)
    deck_lidar.set_lidar(inflow, hardware.turbine, lidar, points, moves)
    timing = lidar.shot_interval, writer.time_step, writer.setup.duration
    interval, deck.hold = deck_lidar.refreshing(*timing)
    inflow.set("MeasurementInterval", interval)
    distances = lidar.gate_distances(hardware.turbine)[[gate for _, gate in points]]
    deck.points, deck.distances = len(points), sorted({round(x) for x in distances.tolist()})
    if deck.hold > max(LONGEST_HOLD, lidar.shot_interval) + 1e-6:
        deck.warnings.append(
            f"with a time step of {writer.time_step:g} s, OpenFAST's lidar measures as seldom as "
            f"every {deck.hold:.3g} s. Choose a --step such as 0.025 or 0.0125."
        )
    if not isinstance(wind, GridWind) and np.ptp(wind.table[:, 1:], axis=0).any():  # type: ignore[attr-defined]
        deck.warnings.append(
            "InflowWind has a uniform wind everywhere at once, so the deck's lidar sees no change "
            "ahead, and the feedforward acts late. Export a turbulent wind to judge it."
        )


def write_deck(
    spec: RunSpec, hardware: Hardware, has_lidar: bool, library: Path, scratch: Path
) -> Deck:
    """Beside the library."""
    turbine, folder, step = hardware.turbine, library.with_name(FOLDER), hardware.control_step
    writer = _writer(spec, step)
    first, last = (".".join(map(str, version)) for version in deck_versions(writer.copy))
    deck = Deck(
        last if first == last else f"{last} or older" if first == "0.0" else f"{first} or {last}"
    )
    folder.mkdir()
    wind = _wind(spec, folder)
    writer.gather(folder)
    writer.relay_path = Path(os.pardir, library.name)
    writer.edit(wind, first_operating_point(wind, turbine))

    main, servo = writer.copy.main, writer.modules["ServoFile"]
    servo.set_present({"DLL_FileName": writer.relay_path.as_posix(), "DLL_InFile": INPUT})
    servo.set_present({"DT": "default", "DLL_DT": step})
    main.set_present({"TStart": 0, "OutFileFmt": 2, "OutFmt": "ES12.5E2"})
    if has_lidar:
        _add_lidar(writer, spec, hardware, wind, deck, scratch)
    else:
        writer.modules["InflowFile"].set_present({"SensorType": 0})
    writer.copy.write(folder)
    lines = [
        "# The controller's own input file, and what this deck needs to be otherwise.",
        f'include = "../{INPUT}"',
        f"host.pitch_drive = {int(hardware.actuator_source == 'harness')}",
        f"host.upright_azimuth = {math.radians(turbine.deck.siting.upright_azimuth_deg)!r}",
        f"host.weighs_jolt = {int(writer.settings.initial_conditions == 'steady')}",
    ]
    write_text(folder / INPUT, "\n".join([*lines, ""]))
    deck.warnings += writer.notes
    return deck
