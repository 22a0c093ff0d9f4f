"""ROSCO's parameter file."""

from collections.abc import Collection, Mapping
from pathlib import Path

from cosim.api import Array, DeckFile, InputError, second_order_delay


class RoscoInput:
    def __init__(self, file: DeckFile) -> None:
        self.file = file

    @classmethod
    def recognise(cls, path: Path | None) -> "RoscoInput | None":
        """The file, if it is one of ROSCO's."""
        try:
            file = DeckFile(path) if path else None
        except InputError:
            return None
        labels = ("PC_GS_KP", "PC_GS_KI", "PC_GS_angles", "F_LPFCornerFreq", "VS_RtPwr")
        return cls(file) if file and all(label in file for label in labels) else None

    def change(self, entries: Mapping[str, float | list[float]]) -> None:
        for label, value in entries.items():
            if label not in self.file:
                raise InputError(f"{self.file.path} has no entry '{label}'. Check its spelling.")
            self.file.set(label, value)
        if len(set(map(len, self.pitch_gains()))) > 1:
            raise InputError(
                "PC_GS_angles, PC_GS_KP and PC_GS_KI differ in length. Give all three."
            )
        if entries:
            self.file.set("PC_GS_n", len(self.pitch_gains()[0]))

    def scale_gains(self, proportional: Array, integral: Array) -> None:
        """By a factor for each angle of the schedule."""
        for label, factors in (("PC_GS_KP", proportional), ("PC_GS_KI", integral)):
            if (factors != 1).any():
                self.file.set(
                    label, [float(f"{x:.6g}") for x in factors * self.file.numbers(label)]
                )

    def pitch_gains(self) -> tuple[list[float], list[float], list[float]]:
        """Pitch angles, and Kp and Ki there as gains from generator overspeed to pitch."""
        angles, kp, ki = (self.file.numbers(f"PC_GS_{name}") for name in ("angles", "KP", "KI"))
        return angles, [-gain for gain in kp], [-gain for gain in ki]

    def speed_filter(self) -> tuple[float, float | None]:
        """The corner in rad/s and, if the filter is of second order, its damping."""
        damping = self.file.number("F_LPFDamping") if self.file.number("F_LPFType") == 2 else None
        return self.file.number("F_LPFCornerFreq"), damping

    def constant_power(self) -> float:
        """The generator's mechanical power in W if the torque law holds it above rated, or 0."""
        file = self.file
        # Before version 2.9, the choice was part of the torque control mode.
        holds = (
            file.number("VS_ConstPower") == 1
            if "VS_ConstPower" in file
            else file.number("VS_ControlMode") in (1, 3)
        )
        return file.number("VS_RtPwr") / file.number("VS_GenEff") * 100 if holds else 0.0

    def actuator(self) -> tuple[float, float | None] | None:
        """Of its own pitch drive: the corner in rad/s and, if of second order, the damping."""
        mode = self.file.number("PA_Mode", default=0)
        if not mode:
            return None
        damping = None if mode == 1 else self.file.number("PA_Damping")
        return self.file.number("PA_CornerFreq"), damping

    def actuator_delay(self) -> float | None:
        if not (drive := self.actuator()):
            return None
        corner, damping = drive
        return 1 / corner if damping is None else second_order_delay(corner, damping)

    def write_copy(self, path: Path, *, keep_actuator: bool, stated: Collection[str]) -> None:
        file = self.file.copy()
        for index, target in list(file.references()):
            copy = path.with_name(f"rosco-{index}{target.suffix}")
            copy.write_bytes(target.read_bytes())  # ROSCO cannot read a path with a space in it
            file.redirect(index, copy.name, target)
        quiet = {label: 0 for label in ("LoggingLevel", "Echo") if label.upper() not in stated}
        file.set_present(quiet | ({} if keep_actuator else {"PA_Mode": 0}))
        file.write(path)
