"""MAP++ files, and the catenaries that they give the twin."""

from types import SimpleNamespace

import numpy as np
import pytest

from cosim.builtin.importing.map_lines import read_map_lines
from cosim.builtin.importing.substructure import UnsupportedError
from cosim.builtin.mechanics.mooring import add_mooring_loads, build_lines
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.substructure import MooringLine
from setups.moorings import MAP, catenary

WATER = SimpleNamespace(water_depth=320.0, water_density=1025.0, gravity=9.80665)


@pytest.fixture
def read(tmp_path):
    def lines(*changes, left_out=None):
        text = MAP
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (path := tmp_path / "lines.dat").write_text(text, encoding="utf-8")
        found = read_map_lines(DeckFile(path), WATER, {} if left_out is None else left_out)
        return [MooringLine(**line) for line in found]

    return lines


def loads_at(lines, place):
    loads, built = np.zeros(6), build_lines(SimpleNamespace(platform=SimpleNamespace(lines=lines)))
    add_mooring_loads(built, np.array(place, float), 0, loads)
    return loads


def test_the_oc3_spars_lines_pull_as_in_openfast(read):
    """By the summary that MAP++ wrote for 5MW_OC3Spar_DLL_WTurb_WavesIrr in OpenFAST's r-test."""
    lines = read("E6 0", "E6 0.001")
    assert lines[1].anchor == pytest.approx((-426.935, 739.473, -320), abs=1e-3)
    pull = loads_at(lines[:1], np.zeros(6))[:3]
    assert pull == pytest.approx([736_939.3, 0, -535_728.0], abs=1)


def test_copies_are_turned_clockwise_and_numbered_copy_by_copy(read):
    lines = read(" 1 2\n", " 1 2\n2 CHAIN 910 1 2\n", "repeat 240 120", "REPEAT 90\nrepeat\t180")
    assert [line.length for line in lines] == [902.2, 910] * 3
    assert [line.anchor for line in lines[::2]] == [
        (853.87, 0, -320),
        (0, -853.87, -320),
        (-853.87, 0, -320),
    ]


@pytest.mark.parametrize("friction", [0.1, 3.0])
def test_friction_takes_the_stretch_out_of_what_lies_on_the_seabed(friction, read):
    """With the greater one, no tension is left at the anchor."""
    soft = "384.243E6 0", f"2E7 {friction}", "902.2", "960", "repeat", "! repeat"
    (line,) = read(*soft)
    pull = catenary(line, 853.87 - 5.2, 250, friction)
    assert abs(pull[0] / catenary(line, 853.87 - 5.2, 250)[0] - 1) > 3e-3
    assert loads_at([line], np.zeros(6))[[0, 2]] == pytest.approx(pull * [1, -1], rel=2e-4)


def test_a_line_without_contact_hangs_below_its_anchor(read):
    (line,) = read("depth", "-70.001", "E6", "E16", " 1 2\n", " 1 2 omit_contact\n", "repeat", "!")
    horizontal, _, down, *_ = loads_at([line], np.zeros(6))
    assert -down == pytest.approx(line.weight * line.length / 2, rel=1e-4)
    reach = 2 * horizontal / line.weight * np.arcsinh(-down / horizontal)
    assert reach == pytest.approx(853.87 - 5.2, rel=1e-4)


def test_a_tendon_is_a_spring_that_carries_half_its_weight_and_a_pendulum(read):
    (line,) = read("853.87", "5.2", "902.2", "249", "repeat", "!")
    tension = line.stiffness / 249 + line.weight * 249 / 2
    assert loads_at([line], np.zeros(6))[2] == pytest.approx(-tension, rel=1e-4)
    sideways = loads_at([line], [0.01, 0, 0, 0, 0, 0])[0]
    assert sideways == pytest.approx(-(tension - line.weight * 249 / 2) * 0.01 / 250, rel=5e-3)


def test_a_slack_line_hangs_straight_down_and_is_taut_again_at_once(read):
    (line,) = lines = read("repeat", "!")
    built, loads = build_lines(SimpleNamespace(platform=SimpleNamespace(lines=lines))), []
    for surge in (300, 0):
        loads.append(np.zeros(6))
        add_mooring_loads(built, np.array([surge, 0, 0, 0, 0, 0.0]), 0, loads[-1])
    assert loads[0][:3] == pytest.approx([0, 0, -250 * line.weight], abs=50)
    assert loads[1] == pytest.approx(loads_at(lines, np.zeros(6)), abs=1)


def test_another_layout_gives_the_same_lines(read):
    changes = "\n", "\r\n\r\n", " 0 ", "\t0.\t", "1 fix", "  1 Fixed", "depth", "#-3.2e+2"
    flags = " 1 2\r", " 1 2 Tension_Fair seg_size 20 ! upwind\r", "repeat", "outer_tol 1e-5\nrepeat"
    assert read(*changes, *flags, left_out=(left_out := {})) == read()
    assert not left_out


def test_what_has_no_effect_is_named(read):
    changes = "repeat", "repaet", " 1 2\n", " 1 2 omit_contcat\n", "-70 0", "-70 500"
    assert len(read(*changes, "120", "120\n repeat 90\n a note", left_out=(left_out := {}))) == 1
    words = "repaet, an indented repeat, omit_contcat, a node's M"
    assert [*left_out] == [f"what MAP++ passes over too ({words})"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("vessel", "connect", "several pieces"),
        (" 1 2\n", " 2 1\n", "from a fixed node to the vessel"),
        (" 1 2\n", " 1 2 linear_spring\n", "springs"),
        (" 1 2\n", " 1 2 damage_time 50\n", "lines that fail"),
        ("77.7066", "6", "lines that float"),
    ],
)
def test_the_twin_refuses_what_it_does_not_model(old, new, words, read):
    with pytest.raises(UnsupportedError, match=words):
        read(old, new)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("902.2", "902,2", "line 13: UnstrLen is '902,2'"),
        ("384.243E6", "-1", "line 4: EA is -1"),
        ("1 chain", "1 wire", "line 13: there is no LineType 'wire'"),
        (" 1 2\n", " 1 3\n", "line 13: NodeFair is 3"),
        (" 1 2\n", " 1\n", "line 13: the row needs"),
        ("2 vessel", "3 vessel", "line 9: .* for node 2"),
        ("vessel", "vesel", "line 9: Type is 'vesel'"),
        ("-70", "-700", "line 9: .* not above its anchor"),
        ("1 chain", "!1 chain", "line 13: .* comment for a row"),
        ("240 120", "240, 120", "line 17: an angle"),
        ("Option\n(-)\n", "", "line 15: .* would skip"),
        ("--- SOLVER", "SOLVER", "has the tables"),
    ],
)
def test_a_fault_is_refused_by_its_line(old, new, words, read):
    with pytest.raises(InputError, match=words):
        read(old, new)
