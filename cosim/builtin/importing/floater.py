"""A rigid floater, from ElastoDyn's platform, HydroDyn's loads and a mooring's lines."""

from typing import Any

import numpy as np

from cosim.builtin.importing.map_lines import read_map_lines
from cosim.builtin.importing.members import read_strips
from cosim.builtin.importing.moordyn import read_lines
from cosim.builtin.importing.substructure import Body, read_body, require
from cosim.builtin.importing.wamit import read_wamit
from cosim.core.files.deck import DeckFile, locate
from cosim.physics.turbine.table import column

MAP, MOORDYN = 1, 3
"""As CompMooring names them."""
NEGLIGIBLE = 1e-3
"""Of a coupling in radiation, against the two motions' own damping."""


def _check(main: DeckFile, structure: DeckFile, hydro: DeckFile) -> None:
    require(hydro.number("PotMod") == 1, "a floater without potential flow (PotMod)")
    require(hydro.number("NBody", default=1) == 1, "a floater of several bodies (NBody)")
    require(not hydro.number("NAddDOF", default=0), "a flexible floater (NAddDOF)")
    origin = ("PtfmRefxt", "PtfmRefyt", "PtfmRefzt", "PtfmRefztRot", "PtfmRefY")
    require(
        not any(hydro.number(label, default=0) for label in origin)
        and not structure.number("PtfmRefzt"),
        "a floater whose reference point is moved or turned (PtfmRef*)",
    )
    require(
        all(row["proppot"].lower().startswith("t") for row in hydro.records("NMembers")),
        "buoyancy from strip-theory members (PropPot)",
    )
    require(not hydro.number("NFillGroups"), "ballast in flooded members (NFillGroups)")
    require(
        main.number("CompMooring") in (0, MAP, MOORDYN),
        "a mooring other than MAP++'s or MoorDyn's (CompMooring)",
    )


def _lines(main: DeckFile, body: Body, left_out: dict[str, Any]) -> list[dict[str, Any]]:
    if not (module := main.number("CompMooring")):
        return []
    file = DeckFile(main.file("MooringFile"))
    return read_map_lines(file, body, left_out) if module == MAP else read_lines(file, body)


def read_floater(main: DeckFile, structure: DeckFile, left_out: dict[str, Any]) -> dict[str, Any]:
    """Marks in `left_out` what the result does without. Its `pitch_frequency` is yet to be set."""
    require(main.number("CompHydro"), "a platform that moves without water (Ptfm*DOF, CompHydro)")
    hydro = DeckFile(main.file("HydroFile"))
    _check(main, structure, hydro)
    body = read_body(main, structure, 0.0)
    flow = read_wamit(
        locate(hydro.path.parent, hydro.text("PotFile")),
        hydro.number("WAMITULEN"),
        excited=hydro.number("ExctnMod") > 0,
    )
    density, weight = body.water_density, body.water_density * body.gravity
    x, y = hydro.number("PtfmCOBxt"), hydro.number("PtfmCOByt")
    body.load += weight * hydro.number("PtfmVol0") * np.array([0, 0, 1, y, -x, 0])
    body.load += hydro.matrix("AddF0").ravel()
    body.mass += density * flow.added_mass
    body.stiffness += weight * flow.hydrostatics + hydro.matrix("AddCLin")
    body.damping += hydro.matrix("AddBLin")

    left_out |= {
        "the mooring lines' own inertia and drag (MoorDyn)": main.number("CompMooring") == MOORDYN,
        "second-order wave loads (MnDrift, NewmanApp, DiffQTF, SumQTF)": any(
            hydro.number(label) for label in ("MnDrift", "NewmanApp", "DiffQTF", "SumQTF")
        ),
        "marine growth (NMGDepths)": hydro.number("NMGDepths"),
        "wave loads at the displaced position (ExctnDisp, PtfmYMod)": any(
            hydro.number(label, default=0) for label in ("ExctnDisp", "PtfmYMod")
        ),
        "state-space hydrodynamics, for which WAMIT's own data stand (ExctnMod, RdtnMod)": 2
        in (hydro.number("ExctnMod"), hydro.number("RdtnMod")),
    }
    peak = np.abs(flow.damping).max(axis=2)
    coupled = peak > NEGLIGIBLE * np.sqrt(np.outer(peak.diagonal(), peak.diagonal()))
    return body.numbers() | {
        "pitch_frequency": 1.0,
        "quadratic_damping": hydro.matrix("AddBQuad").tolist(),
        "strips": read_strips(hydro, body.water_depth, left_out),
        "lines": _lines(main, body, left_out),
        "memory": hydro.number("RdtnTMax") if hydro.number("RdtnMod") else 0.0,
        "frequencies": column(flow.frequencies, 6),
        "radiation": [
            {"load": i, "motion": j, "damping": column(density * flow.damping[i, j], 5)}
            for i, j in np.argwhere(coupled).tolist()
        ],
        "excitation": [
            {
                "direction_deg": direction,
                "real": [column(np.round(weight * load.real, -1), 4) for load in loads],
                "imaginary": [column(np.round(weight * load.imag, -1), 4) for load in loads],
            }
            for direction, loads in flow.excitation.items()
        ],
    }
