"""The importer takes each value from where OpenFAST takes it."""

import math
import re

import numpy as np
import pytest

import cosim
from cosim.builtin.importing.turbine import stated_rating, turbine_from_deck
from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.folder import FILE_NAME
from setups.decks import module, offshore_deck
from setups.runs import STEADY, edit, plan, spec
from support import needs_openfast, needs_rosco

pytestmark = [needs_rosco, pytest.mark.filterwarnings("ignore:The twin leaves out")]


def read(deck):
    return turbine_from_deck(deck, stated_rating(deck))


def replace(path, pattern, new):
    text, count = re.subn(pattern, new, path.read_text(), count=1, flags=re.MULTILINE)
    assert count
    path.write_text(text)


@pytest.fixture
def floater(tmp_path):
    return offshore_deck("iea15mw-semi", tmp_path)


@pytest.fixture
def monopile(tmp_path):
    return offshore_deck("iea15mw", tmp_path)


def test_seastates_water_overrides_the_main_files(floater):
    before = read(floater).platform
    edit(floater, WtrDpth=300, WtrDens=500, MSL2SWL=2)
    edit(module(floater, "SeaStFile"), WtrDpth=200, WtrDens=1025, MSL2SWL=0)
    assert read(floater).platform == before
    edit(module(floater, "SeaStFile"), MSL2SWL="default")
    assert read(floater).unsupported == ("a tide (MSL2SWL)",)


def test_moordyns_options_override_the_water_for_its_lines(floater):
    mooring = module(floater, "MooringFile")
    replace(mooring, r"^(.* dtM .*)", r"\1\n0 rhoW\n1 g")
    assert read(floater).platform.lines[0].weight == pytest.approx(685)
    replace(mooring, "^1 g", "seabed.txt WtrDpth")
    assert "uneven seabed" in read(floater).unsupported[0]


def test_a_folder_notices_other_wamit_data_and_water_that_was_misread(floater, tmp_path):
    cosim.import_deck(floater, folder := tmp_path / "mine")
    (rigid,) = plan(turbine=folder, wind=STEADY).warnings
    assert "DrTrDOF" in rigid
    with next(floater.parent.rglob("*.hst")).open("a") as file:
        file.write("\n")
    assert "has changed since" in " ".join(plan(turbine=folder, wind=STEADY).warnings)
    replace(folder / FILE_NAME, r"  data_digest: .*\n", "")
    replace(folder / FILE_NAME, r"water_depth: .*", "water_depth: 300")
    assert "another water depth" in " ".join(plan(turbine=folder, wind=STEADY).warnings)


def test_a_pile_carries_only_the_fill_that_it_has(monopile):
    hydro, masses = module(monopile, "HydroFile"), []
    for level, density in ((0, "DEFAULT"), (0, 2050), (-40, 2050)):
        replace(hydro, r"(FillDens\s*\n.*\n).*", rf"\g<1>1 1 {level} {density}")
        masses.append(read(monopile).monopile.mass[0][0])
    water, heavy, empty = masses
    assert water - empty > 1e5
    assert heavy - empty == pytest.approx(2 * (water - empty), rel=1e-5)


def test_rayleigh_damping_is_of_the_pile_alone(monopile):
    edit(module(monopile, "SubFile"), GuyanDampMod=1, RayleighDamp=[0.1, 0])
    before = read(monopile).monopile.damping
    edit(module(monopile, "EDFile"), PtfmMass=1e6)
    assert np.allclose(read(monopile).monopile.damping, before, rtol=1e-6, atol=1e-3)


def test_the_rating_is_found_for_a_deck_with_its_own_waves(own_deck, floater, plain_controller):
    sea = module(floater, "SeaStFile")
    edit(own_deck, CompSeaSt=1, SeaStFile=sea)
    edit(module(own_deck, "ServoFile"), DLL_FileName=plain_controller, DLL_InFile="unused")
    turbine = spec(turbine=own_deck, wind=STEADY, engine="reduced", waves="still").machine.turbine
    assert turbine.deck.has_waves
    assert (turbine.rating.power_kw, turbine.rating.rotor_speed_rpm) == (5000, 12.1)


def test_entries_are_read_in_either_order_and_not_from_comments(own_deck):
    aero = module(own_deck, "AeroFile")
    replace(aero, r"^.*\sAirDens\s.*", "%1.3 AirDens\nAirDens 1.1")
    assert read(own_deck).aerodynamics.air_density == 1.1
    edit(aero, AirDens=1.05)
    assert "\nAirDens 1.05\n" in aero.read_text()


def test_beamdyn_blades_weigh_what_beamdyn_says(own_deck):
    """Jonkman et al. (2009), Table 2-2. OpenFAST does not open ElastoDyn's blade file then."""
    edit(own_deck, CompElast=2)
    module(own_deck, "EDFile").with_name("NRELOffshrBsline5MW_Blade.dat").unlink()
    beam = DeckFile(module(own_deck, "BDBldFile(1)"))
    beam.add_line("BldFile", "True UsePitchAct\n1 PitchJ\n100 PitchK\n14 PitchC")
    beam.write(beam.path)
    turbine = read(own_deck)
    assert 61.5 * np.mean(turbine.rotor.elements.mass_per_length) == pytest.approx(17740, rel=0.06)
    assert turbine.deck.actuator_delay == pytest.approx(2 * 0.7 / 10, rel=0.01)


@pytest.mark.parametrize(
    ("label", "entries", "words"),
    [
        ("ServoFile", {"YawSpr": 0}, "yaws freely"),
        ("ServoFile", {"YawNeut": 20}, "yawed nacelle"),
        ("ServoFile", {"HSSBrMode": 1, "THSSBrDp": 100}, "THSSBrDp"),
        ("ServoFile", {"TPitManS(3)": 100}, "TPitManS(3)"),
        ("ServoFile", {"TYawManS": 100}, "TYawManS"),
        ("AeroFile", {"DBEMT_Mod": -1}, "frozen wake"),
    ],
)
def test_what_would_make_the_twin_plainly_wrong_is_found(own_deck, label, entries, words):
    edit(module(own_deck, "EDFile"), YawDOF=True)
    edit(module(own_deck, label), **entries)
    (reason,) = read(own_deck).unsupported
    assert words in reason


def test_the_records_for_a_library_are_in_si_units(own_deck):
    edit(module(own_deck, "ServoFile"), Ptch_Max=90, GenSpd_MinOM=30)
    records = read(own_deck).deck.records
    assert (records[7], records[17], records[28]) == pytest.approx((math.pi / 2, math.pi, 1))


@needs_openfast
def test_a_floater_that_the_twin_cannot_represent_is_still_known_to_float(floater):
    edit(module(floater, "HydroFile"), PotMod=0)
    planned = plan(turbine=floater, wind=STEADY, feedback="baseline")
    turbine = planned.runs[0].spec.machine.turbine
    assert turbine.floats
    assert not turbine.platform
    assert "pitch frequency is unknown" in " ".join(planned.warnings)
    with pytest.raises(cosim.InputError, match="pitching is unknown"):
        plan(turbine=floater, wind=STEADY, feedback="predictive")
