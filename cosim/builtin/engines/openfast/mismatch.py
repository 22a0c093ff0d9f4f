"""Gives a deck's working copy the changes that `Mismatch.turbine` gives the twin's numbers."""

from cosim.api import DeckFile, InputError
from cosim.builtin.engines.openfast.working_copy import WorkingCopy
from cosim.builtin.importing.aerodyn import read_aerodynamics
from cosim.physics.mismatch import Mismatch

_WITH_LIFT = "C_nalpha", "C_lalpha", "Cn1", "Cn2"
"""The constants of dynamic stall that are in proportion to the lift."""


def _named(copy: WorkingCopy, file: DeckFile, *labels: str, count: int = 1) -> list[DeckFile]:
    """Each file once, though several blades or sections may name it."""
    paths = (x.resolve() for label in labels if label in file for x in file.files(count, label))
    try:
        return [copy.files[path] for path in dict.fromkeys(paths)]
    except KeyError as large:
        raise InputError(
            f"{large.args[0]} is too large for 'mismatch' to change. Use 'engine: reduced'."
        ) from None


def _of_blades(label: str, structure: DeckFile) -> list[str]:
    return [f"{label}({n + 1})" for n in range(int(structure.number("NumBl")))]


def _twist(blade: DeckFile, offset: float) -> None:
    blade.change_column("NumBlNds", blade.places("NumBlNds", "BlTwist")[0], 1.0, offset)


def _check_blade_mass(main: DeckFile, key: str) -> None:
    if main.number("CompElast") == 2:
        raise InputError(f"'mismatch' cannot change the mass of BeamDyn's blades. Remove '{key}'.")


def _unbalance(mismatch: Mismatch, copy: WorkingCopy, structure: DeckFile, aero: DeckFile) -> None:
    def own_file(file: DeckFile, label: str) -> DeckFile:
        return copy.set_apart(file, label, _named(copy, file, label)[0])

    if share := mismatch.mass_imbalance:
        _check_blade_mass(copy.main, "mass_imbalance")
        structure.scale(1 + share, "TipMass(1)")
        own_file(structure, "BldFile(1)").scale(1 + share, "AdjBlMs")
    labels = _of_blades("ADBlFile", structure)
    for label, offset in zip(labels, mismatch.pitch_offsets_deg(len(labels)), strict=True):
        if offset:
            _twist(own_file(aero, label), offset)


def apply_mismatch(mismatch: Mismatch, copy: WorkingCopy, modules: dict[str, DeckFile]) -> None:
    """Call it before `relink`."""
    main, structure, aero = copy.main, modules["EDFile"], modules["AeroFile"]
    if (factor := mismatch.air_density_factor) != 1:
        density = factor * read_aerodynamics(main, aero)["air_density"]
        for file in (main, aero):
            file.set_present({"AirDens": density})
    if (mismatch.lift_factor, mismatch.drag_factor) != (1, 1):
        for airfoil in _named(copy, aero, "AFNames", count=int(aero.number("NumAFfiles"))):
            for column, factor, constants in (
                ("InCol_Cl", mismatch.lift_factor, _WITH_LIFT),
                ("InCol_Cd", mismatch.drag_factor, ("Cd0",)),
            ):
                airfoil.change_column("NumAlf", int(aero.number(column)) - 1, factor)
                airfoil.scale(factor, *constants)
    if offset := mismatch.pitch_offset_deg:
        for blade in _named(copy, aero, *_of_blades("ADBlFile", structure)):
            _twist(blade, offset)
    if (factor := mismatch.rotor_inertia_factor) != 1:
        _check_blade_mass(main, "rotor_inertia_factor")
        structure.scale(factor, "HubIner", *_of_blades("TipMass", structure))
        for blade in _named(copy, structure, *_of_blades("BldFile", structure)):
            blade.scale(factor, "AdjBlMs")
    if (factor := mismatch.tower_stiffness_factor) != 1:
        for tower in _named(copy, structure, "TwrFile"):
            tower.scale(factor, "AdjFASt", "AdjSSSt")
    _unbalance(mismatch, copy, structure, aero)
