import pytest

from cosim.builtin.importing.remarks import remarks, rosco_peak_shaving
from cosim.workflows.turbine_import import import_deck
from setups.decks import module
from setups.runs import STEADY, edit, parts
from support import needs_rosco

pytestmark = needs_rosco


def test_roscos_peak_shaving_is_read_back_from_its_minimum_pitch(own_deck, tmp_path):
    written = parts(turbine=own_deck, engine="reduced", wind=STEADY, rating={"peak_shaving": 0.7})
    file = written.feedback.rosco.file
    file.write(file.path)
    turbine = import_deck(own_deck, tmp_path / "a", {})
    assert rosco_peak_shaving(turbine) == pytest.approx(0.7, abs=0.01)
    (remark,) = remarks(turbine)
    assert "set rating.peak_shaving=0.70" in remark
    assert not remarks(import_deck(own_deck, tmp_path / "b", {"rating.peak_shaving": 0.9}))
    edit(file.path, PS_Mode=0)
    assert not remarks(turbine)


def test_a_generator_that_outweighs_the_rotor_is_pointed_out(own_deck, tmp_path):
    edit(module(own_deck, "EDFile"), GenIner=20 * 534.116)
    turbine = import_deck(own_deck, tmp_path / "a", {})
    assert "generator has 2.6 times the rotor's inertia" in remarks(turbine)[-1]
