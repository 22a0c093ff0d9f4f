"""Hands the case's current to SeaState, and to a hull that has no members to feel it."""

from collections.abc import Mapping

from cosim.api import Current, DeckFile, InputError, Turbine
from cosim.builtin.mechanics.current_loads import has_members, on_hull

NONE, STANDARD = 0, 1
"""Of CurrMod."""


class CurrentFiles:
    """`files` are SeaState's and HydroDyn's, of which the first describes the water."""

    def __init__(
        self,
        main: DeckFile,
        files: Mapping[str, DeckFile],
        current: Current | None,
        turbine: Turbine,
    ) -> None:
        self.current, self.notes = current, list[str]()
        self.water, self.hydro = next(iter(files.values()), None), files.get("HydroFile")
        self.added = {}
        """To HydroDyn's matrices."""
        flows = current and current.flows
        if not (self.water and self.hydro):
            if flows:
                raise InputError(f"{turbine.name} does not stand in water. Remove 'current'.")
        elif self.hydro.number("NMembers") and (not turbine.platform or has_members(turbine)):
            return
        elif current and flows:
            if self.hydro.number("NBody", default=1) != 1 or self.hydro.number("PotMod") != 1:
                raise InputError(
                    f"{self.hydro.path} has no strip-theory members, nor one body in potential "
                    "flow, for a current to act on. Remove 'current'."
                )
            depth = self.water.number("WtrDpth", default=main.number("WtrDpth", default=0))
            load, damping = on_hull(self.hydro.matrix("AddBQuad"), depth, current)
            self.added = {"AddF0": load[:, None], "AddBLin": damping}
        elif current is None and self.water.number("CurrMod", default=NONE):
            self.notes.append(
                "the deck's current (CurrMod) puts no load on a hull without strip-theory members. "
                "Give it under 'current', which does."
            )

    def edit(self) -> None:
        current, water = self.current, self.water
        if not (current and water):
            return
        water.set_present({"CurrMod": STANDARD if current.flows else NONE, "WvCrntMod": 0})
        deep, uniform = (0, current.speed) if current.is_uniform else (current.speed, 0)
        water.set_present(
            {"CurrSSV0": deep, "CurrSSDir": current.direction_deg}
            | {"CurrDIV": uniform, "CurrDIDir": current.direction_deg}
            | {"CurrNSV0": current.wind_driven, "CurrNSDir": current.wind_driven_direction_deg}
            | {"CurrNSRef": current.wind_driven_depth}
        )
        for label, added in self.added.items():
            assert self.hydro
            self.hydro.set_matrix(label, self.hydro.matrix(label) + added)
