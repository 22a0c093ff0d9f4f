"""Any controller library with Bladed's DISCON interface."""

import math
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import Field, PositiveFloat

from cosim.api import (
    Brief,
    ByWind,
    DeckFile,
    Feedback,
    Free,
    InputError,
    InputFile,
    PluginSettings,
    ShotRecords,
    Signals,
    Turbine,
    at_wind,
    deck_path,
    within,
)
from cosim_controllers.bladed import rating
from cosim_controllers.bladed.demands import Demands
from cosim_controllers.bladed.discon import Discon
from cosim_controllers.bladed.exported import Exported
from cosim_controllers.bladed.handover import Bypass, PitchOffset, SpeedInjection
from cosim_controllers.bladed.lidar_records import LidarFeed, LidarRecords, ShotTap
from cosim_controllers.bladed.rosco_input import RoscoInput
from cosim_controllers.bladed.rosco_version import check_rosco_version
from cosim_controllers.feedback.speed_gains import SCHEDULE, relaxation, sensitivities


def servodyn(turbine: Turbine) -> DeckFile:
    return DeckFile(DeckFile(deck_path(turbine)).file("ServoFile"))


class Bladed(Feedback):
    """A DISCON library; by default the one that the turbine's deck names."""

    class Settings(PluginSettings):
        library: InputFile | None = Field(None, description=".dll, .so or .dylib")
        input: InputFile | None = Field(None, description="the library's parameter file")
        procedure: str | None = Field(None, description="by default the deck's, or DISCON")
        lidar_records: LidarRecords | None = Field(
            None, description="where the library gets the lidar's data"
        )
        leak_time: PositiveFloat = Field(
            100.0,
            description="s over which the library's integrator takes over a feedforward offset",
        )
        kp_factor: Annotated[ByWind, within(1e-9, 1e9)] | None = Field(
            None, description="on ROSCO's Kp of the pitch loop; by default 1, or `rosco`'s own"
        )
        ki_factor: Annotated[ByWind, within(1e-9, 1e9)] | None = Field(
            None, description="on its Ki, likewise"
        )
        parameters: dict[str, int | float | list[float]] = Field(
            {}, description="entries of ROSCO's parameter file to change, such as `Fl_Mode: 0`"
        )

    @classmethod
    def traits(cls, settings: Settings) -> dict[str, object]:
        exported = settings.library and Exported.recognise(settings.library, None)
        reads = settings.lidar_records or (exported and exported.uses_lidar)
        return {"library": True, "uses_lidar": bool(reads)}

    @classmethod
    def is_decks_own(cls, settings: Settings) -> bool:
        return not (settings.library or settings.input)

    @classmethod
    def locate(cls, settings: Settings, turbine: Turbine) -> tuple[Path, Path | None, str]:
        """The library, its parameter file and its procedure."""
        if settings.library:
            return settings.library, settings.input, settings.procedure or "DISCON"
        servo, other = servodyn(turbine), "name another in the case, such as 'feedback: baseline'"
        for label in ("PCMode", "VSContrl"):
            if servo.number(label) != 5:
                raise servo.error(
                    label, f"is not 5, so the deck has no controller library; {other}."
                )
        try:
            library = servo.file("DLL_FileName")
        except InputError as error:
            raise InputError(f"{error} Or {other}.") from None
        try:
            parameters = settings.input or servo.file("DLL_InFile")
        except InputError:  # many libraries read no file, and their decks name one all the same
            parameters = None
        return library, parameters, settings.procedure or servo.text("DLL_ProcName")

    @classmethod
    def rosco_input(cls, settings: Settings, turbine: Turbine) -> RoscoInput | None:
        rosco = RoscoInput.recognise(cls.locate(settings, turbine)[1])
        if rosco:
            rosco.change(settings.parameters)
        elif settings.parameters or settings.kp_factor or settings.ki_factor:
            raise InputError(
                "'kp_factor', 'ki_factor' and 'parameters' need a ROSCO parameter file. Name one "
                "as 'input', or remove them."
            )
        return rosco

    @classmethod
    def usual_factors(cls, settings: Settings, turbine: Turbine) -> tuple[float, float]:
        return 1.0, 1.0

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """ROSCO's gains and speed filter. Another library's are out of reach."""
        given, acts, share = brief.given, brief.pitching, relaxation(brief)
        if not (rosco := cls.rosco_input(given, brief.turbine)):
            return {}
        kp, ki = cls.usual_factors(given, brief.turbine)
        kp, ki = given.kp_factor or kp, given.ki_factor or ki
        design: dict[str, Any] = {"kp_factor": {}, "ki_factor": {}}
        for wind, slower in zip(brief.winds(*SCHEDULE), (0.6, 0.8, 0.9), strict=False):
            p, i, x = float(at_wind(kp, wind)), float(at_wind(ki, wind)), slower * share
            design["kp_factor"][wind] = Free(x**0.5 * p, 0.2 * p, 3 * p, True, acts)
            design["ki_factor"][wind] = Free(x**2 * i, 0.03 * i, 1.5 * i, True, acts)
        corner = rosco.speed_filter()[0]
        filters = {"F_LPFCornerFreq": Free(1.3 * corner, corner / 2, 4 * corner, True, acts)}
        return design | {"parameters": filters}

    @classmethod
    def own_actuator_delay(cls, settings: Settings, turbine: Turbine) -> float | None:
        known = cls.rosco_input(settings, turbine) or Exported.recognise(
            *cls.locate(settings, turbine)[:2]
        )
        return known.actuator_delay() if known else None

    def prepare(self) -> None:
        settings, setup, turbine = self.settings, self.setup, self.setup.turbine
        self.library, self.parameters, self.procedure = self.locate(settings, turbine)
        self.rosco = rosco = self.rosco_input(settings, turbine)
        self.rosco_version = rosco and check_rosco_version(rosco.file, self.library)
        self.exported = None if rosco else Exported.recognise(self.library, self.parameters)
        self.stated = {label.upper() for label in settings.parameters}
        if rosco:
            self.adapt(rosco)
        siting, is_own = turbine.deck.siting, self.is_decks_own(settings)
        angles = map(math.radians, (siting.nacelle_yaw_deg, siting.upright_azimuth_deg * is_own))
        self.discon = Discon(self.constants(), Demands(is_own), *angles)
        self.feed = self._feed()
        self.held_rating = rating.HeldRating(turbine)
        step, fine = float(setup.control_step), math.radians(turbine.rating.fine_pitch_deg)
        self.has_drive = setup.actuator_source == "controller"
        self.injects = bool(rosco and min(rosco.pitch_gains()[2]) > 0)
        self.handover: PitchOffset | SpeedInjection
        if rosco and self.injects:
            bypass = Bypass(rosco, step, fine, lags=self.has_drive)
            self.handover = SpeedInjection(self.discon, bypass, rosco, step)
        else:
            self.handover = PitchOffset(self.discon, step, settings.leak_time, fine)

    def _feed(self) -> LidarFeed:
        """An exported library gets the case's lidar without being asked."""
        records, setup, exported = self.settings.lidar_records, self.setup, self.exported
        if exported and exported.uses_lidar and setup.installed_lidar:
            word, records = exported.entries.get("lidar.shots", ""), records or LidarRecords()
            first = int(word) if word.isdigit() and int(word) >= 130 else ShotRecords.usual_first
            if records.shots not in (None, first):
                raise InputError(
                    f"the library reads its shots from record {first}. Remove "
                    f"'lidar_records.shots', or change 'lidar.shots' in {self.parameters}."
                )
            records = records.model_copy(update={"shots": first})
        self.lidar_tap = tap = (
            ShotTap(PluginSettings(), setup) if records and records.shots else None
        )
        return LidarFeed(records, setup.lidar.gates if records else 0, tap)

    def adapt(self, rosco: RoscoInput) -> None:
        """Fits ROSCO's parameters to the case."""
        entries = rating.rosco_entries(rosco.file, self.setup.turbine).items()
        rosco.file.set_present({k: v for k, v in entries if k.upper() not in self.stated})
        settings, turbine = self.settings, self.setup.turbine
        kp, ki = self.usual_factors(settings, turbine)
        self.factors = settings.kp_factor or kp, settings.ki_factor or ki
        winds = np.interp(rosco.pitch_gains()[0], *sensitivities(turbine)[:2])
        rosco.scale_gains(*(at_wind(factor, winds) for factor in self.factors))

    def files(self) -> list[Path]:
        if self.parameters is None:
            return [self.library]
        if self.exported:
            return [self.library, self.parameters, *dict.fromkeys(self.exported.files)]
        named: list[Path] = []
        with suppress(InputError):  # it need not be text
            file = self.rosco.file if self.rosco else DeckFile(self.parameters)
            named = [
                path
                for index, path in file.references()
                # Another library may write to a full path, as to a log.
                if path.is_file() and (self.rosco or str(path) not in file.lines[index])
            ]
        return [self.library, self.parameters, *named]

    def versions(self) -> dict[str, str]:
        return {"ROSCO": self.rosco_version} if self.rosco_version else {}

    def constants(self) -> dict[int, float]:
        """The swap array's, alike on both engines: as the deck's ServoDyn gives them.

        Most decks leave at zero what their own library does not read. Another gets the rating's.
        """
        turbine = self.setup.turbine
        given = turbine.deck.records | rating.changed_records(turbine)
        given |= {28: 1} if self.exported else {}
        if self.is_decks_own(self.settings):
            return given
        return given | {n: value for n, value in turbine.rated_records.items() if not given.get(n)}

    def start(self, folder: Path) -> None:
        parameters, named = self.parameters, [] if self.rosco else self.files()[1:]
        if self.rosco:
            parameters = folder / "rosco.IN"
            self.rosco.write_copy(parameters, keep_actuator=self.has_drive, stated=self.stated)
            named = list(folder.glob("rosco-*"))
        elif self.exported:
            parameters = self.exported.write_input(
                folder / "exported.IN",
                has_drive=self.has_drive,
                as_in_deck=self.is_decks_own(self.settings),
            )
        self.discon.load(self.library, self.procedure, parameters, named, folder / "controller.out")

    def step(self, signals: Signals) -> None:
        self.feed(signals)
        self.handover(signals)
        self.held_rating(signals)

    def close(self) -> None:
        self.discon.unload()

    def warnings(self) -> list[str]:
        found, turbine = self.discon.demands.passed_over(self.setup.obeys), self.setup.turbine
        may_read = self.settings.library or self.is_decks_own(self.settings)
        may_read = may_read and not self.exported  # which says so itself
        if turbine.deck.siting.has_lidar and may_read and not self.discon.left[2000]:
            found.append(
                "the deck has a lidar (SensorType), but this engine leaves it out, so the library "
                "got zeros in records 2001 and up. Use 'engine: openfast', or 'lidar_records'."
            )
        if self.exported:
            found += (x.replace("Exported controller: ", "") for x in self.discon.said)
            found += self.exported.warnings(self.setup.actuator_source, self.setup.actuator_delay)
        if self.injects and "leak_time" in self.settings.model_fields_set:
            found.append("'leak_time' has no effect on ROSCO, whose own PI makes the move.")
        if not self.rosco:
            return found + rating.not_told(turbine) + self.held_rating.warnings()
        if "PA_MODE" in self.stated and self.rosco.actuator() and not self.has_drive:
            found.append("PA_Mode is off, as another actuator acts. Remove it, or 'actuator'.")
        return found + rating.rosco_disagreements(self.rosco.file, turbine, self.stated)

    def derived(self) -> dict[str, object]:
        return {
            "library": self.library,
            "input": self.parameters,
            "feedforward_path": "speed injection" if self.injects else "pitch offset",
        }
