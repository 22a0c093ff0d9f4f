"""Fairlead tensions: on the twin, out of OpenFAST's mooring modules, and in the results."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import cosim
from cosim.builtin.engines.openfast.fairleads import fairleads_of
from cosim.core.files.deck import DeckFile
from cosim.core.files.series import Series
from setups.moorings import MAP, catenary
from setups.runs import STEADY, case, series, spec

AFLOAT = {"turbine": "iea15mw-semi", "waves": {"height": 5, "period": 10}}
MOORDYN = """--- MoorDyn Input File ---
--- POINTS ---
ID Type X Y Z
(-) (-) (m) (m) (m)
1 Vessel 5 0 -10
2 Fixed 800 0 -200
3 Free 400 0 -150
--- LINES ---
ID LineType AttachA AttachB UnstrLen
(-) (-) (-) (-) (m)
1 chain 2 3 400
2 chain 3 P1 450
3 chain 1 2 850
--- OPTIONS ---
0.001 dtM
"""


def test_the_twins_tensions_are_those_of_catenaries_from_where_the_floater_is():
    run = series(wind=STEADY, **AFLOAT)
    platform = spec(wind=STEADY, **AFLOAT).machine.turbine.platform
    assert platform.fairlead_channels == ("FAIRTEN1", "FAIRTEN2", "FAIRTEN3")
    for row in (0, len(run.time) // 2, -1):
        shift = [run[f"Ptfm{x}"][row] for x in ("Surge", "Sway", "Heave")]
        angles = [run[f"Ptfm{x}"][row] for x in ("Roll", "Pitch", "Yaw")]
        turn = Rotation.from_euler("xyz", angles, degrees=True)
        for name, line in zip(platform.fairlead_channels, platform.lines, strict=True):
            x, y, z = shift + turn.apply(line.fairlead) - line.anchor
            pull = catenary(line, np.hypot(x, y), z)
            assert run[name][row] == pytest.approx(np.hypot(*pull), rel=3e-4)
            assert run.units[name] == "N"


def test_tensions_reach_the_lifetime_and_the_report_with_the_cases_exponent(tmp_path):
    keys = case(
        wind=STEADY | {"speed": [8, 14, 20]},
        statistics={"wohler": {"FairTen1": 3}},
        variants={"fb": {}, "damped": {"feedback": {"baseline": {"floating_feedback": 5}}}},
        **AFLOAT,
    )
    results = cosim.run(keys, tmp_path, jobs=1)
    assert {"mean_FAIRTEN2", "max_FAIRTEN3"} < {*results.runs}
    assert {f"del_FAIRTEN{n}" for n in (1, 2, 3)} < {*results.lifetime.metric}
    upwind = results.damage.query("metric == 'del_FAIRTEN1' and variant == 'fb'")
    cubes = results.runs.query("variant == 'fb'").del_FAIRTEN1.to_numpy() ** 3 * upwind.time_pct
    assert list(upwind.share_pct) == pytest.approx(list(100 * cubes / cubes.sum()))
    assert [x for x in results.headline if "FAIRTEN" in x] == ["del_FAIRTEN1"]
    assert "fairlead 1 DEL" in (tmp_path / "report.html").read_text(encoding="utf-8")


def prepared(folder, switch, text):
    """The edited file, and what gives the channels."""
    (folder / "main").write_text(f"\n\n{switch} CompMooring\n")
    (folder / "lines").write_text(text)
    file = DeckFile(folder / "lines")
    fairleads = fairleads_of(DeckFile(folder / "main"), {"MooringFile": file})
    fairleads.edit()
    return "\n".join(file.lines), fairleads


def named(fairleads, **own):
    run = Series(np.zeros(1), own, dict.fromkeys(own, "N"))
    fairleads.add_to(run)
    return run.channels


@pytest.mark.parametrize("outputs", ["", '--- OUTPUTS ---\n"FairTen2, L1N5T" two\nEND\n---\n'])
def test_moordyn_gives_the_end_that_is_on_the_floater(outputs, tmp_path):
    text, fairleads = prepared(tmp_path, 3, MOORDYN + outputs)
    counts = [text.upper().count(x) for x in ("FAIRTEN1", "FAIRTEN2", "FAIRTEN3", "ANCHTEN3")]
    assert counts == [0, 1, 1, 1]
    assert fairleads.gives("l1n5t") == bool(outputs)
    given = named(fairleads, FAIRTEN2=2, FAIRTEN3=1, ANCHTEN3=3)
    assert given == {"FAIRTEN2": 2, "FAIRTEN3": 3, "ANCHTEN3": 1}


def test_map_gives_the_fairleads_of_every_repeated_line(tmp_path):
    pieces = MAP.replace("\n2 vessel", "\n2 connect #400 0 #-300 0 0 0 0 0\n3 vessel")
    text, fairleads = prepared(tmp_path, 1, pieces.replace(" 1 2\n", " 1 2\n2 chain 450 2 3\n"))
    assert text.count("tension_fair") == text.count("2 3 tension_fair") == 1
    given = named(fairleads, **{f"T[{n}]": n for n in range(1, 7)})
    assert {x: given[x] for x in given if "FAIR" in x} == {f"FAIRTEN{n}": n for n in (2, 4, 6)}
