"""NREL's reference controller, as the `rosco` wheel ships it."""

import sys
from pathlib import Path

from cosim.api import InputError, Turbine, package_file
from cosim_controllers.bladed.controller import Bladed, servodyn
from cosim_controllers.bladed.rosco_input import RoscoInput

_ENDING = {"win32": "dll", "darwin": "dylib"}.get(sys.platform, "so")
ROSCO_LIBRARY = f"rosco/lib/libdiscon.{_ENDING}"


class Rosco(Bladed):
    """Stock ROSCO, with the parameter file of the turbine's deck."""

    @classmethod
    def is_decks_own(cls, settings: Bladed.Settings) -> bool:
        return False

    @classmethod
    def locate(cls, settings: Bladed.Settings, turbine: Turbine) -> tuple[Path, Path | None, str]:
        return (
            settings.library or package_file("rosco", ROSCO_LIBRARY),
            settings.input or servodyn(turbine).file("DLL_InFile"),
            settings.procedure or "DISCON",
        )

    @classmethod
    def rosco_input(cls, settings: Bladed.Settings, turbine: Turbine) -> RoscoInput:
        if not (rosco := super().rosco_input(settings, turbine)):
            path = cls.locate(settings, turbine)[1]
            raise InputError(f"{path} is not a ROSCO parameter file. Name one as 'input'.")
        return rosco

    @classmethod
    def usual_factors(cls, settings: Bladed.Settings, turbine: Turbine) -> tuple[float, float]:
        stated = {label.upper() for label in settings.parameters}
        kp, ki = (1.0, 1.0) if settings.input else turbine.deck.rosco_gain_factors
        return 1.0 if "PC_GS_KP" in stated else kp, 1.0 if "PC_GS_KI" in stated else ki

    def constants(self) -> dict[int, float]:
        """Individual pitch is on offer, since `parameters` may ask for it."""
        return super().constants() | {28: 1}

    def derived(self) -> dict[str, object]:
        factors = {"kp_factor": self.factors[0], "ki_factor": self.factors[1]}
        return super().derived() | factors | {"rosco_version": self.rosco_version}
