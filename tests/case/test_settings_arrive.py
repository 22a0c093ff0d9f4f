"""What a case or a deck sets reaches the run, whichever feedback and engine it has."""

import math
from dataclasses import replace

import numpy as np
import pytest

from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.folder import FILE_NAME
from cosim.workflows.turbine_import import import_deck
from setups.decks import module
from setups.runs import STEADY, edit, outcome, parts, plan, series, spec
from support import needs_rosco

pytestmark = needs_rosco


def rosco_file(**keys):
    return parts(**{"feedback": "rosco"} | keys).feedback.rosco.file


def test_rosco_holds_the_rating_of_the_case():
    rating = {"power_kw": 4000, "rotor_speed_rpm": 11}
    run = outcome(wind=STEADY, feedback="rosco", rating=rating, discard=60, duration=10)
    assert run.series["GenPwr"].mean() == pytest.approx(4000, rel=2e-3)
    assert run.series["RotSpeed"].mean() == pytest.approx(11, rel=2e-3)
    assert not run.warnings


@pytest.mark.parametrize(
    ("rating", "speed", "channel"),
    [
        ({"peak_shaving": 0.7}, 10.5, "TwrBsMyt"),
        ({"peak_shaving": 1}, 10.5, "TwrBsMyt"),
        ({"min_rotor_speed_rpm": 8}, 5, "RotSpeed"),
        ({"fine_pitch_deg": -1}, 7, "BldPitch1"),
        ({"fine_pitch_deg": 2}, 7, "BldPitch1"),
    ],
)
def test_rosco_settles_where_the_baseline_does(rating, speed, channel):
    keys = {"wind": STEADY | {"speed": speed}, "rating": rating, "discard": 100, "duration": 10}
    ours, roscos = (series(**keys, feedback=x)[channel].mean() for x in ("baseline", "rosco"))
    assert roscos == pytest.approx(ours, rel=0.03)


def test_roscos_file_changes_only_where_the_rating_does():
    own = rosco_file().lines
    assert rosco_file(rating={"power_kw": 5000, "rotor_speed_rpm": 12.1}).lines == own
    slow = rosco_file(rating={"pitch_rate_limit_deg_s": 3})
    assert slow.number("PC_MaxRat") == -slow.number("PC_MinRat") == pytest.approx(math.radians(3))
    assert sum(a != b for a, b in zip(slow.lines, own, strict=True)) == 2


def test_a_rating_given_at_the_import_reaches_rosco(own_deck, tmp_path):
    import_deck(own_deck, tmp_path / "mine", {"rating.power_kw": 4500})
    assert rosco_file(turbine=tmp_path / "mine").number("VS_RtPwr") == 4.5e6


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"feedback": {"rosco": {"parameters": {"PC_RefSpd": 110}}}}, "PC_RefSpd is 110"),
        ({"feedback": {"rosco": {"leak_time": 10}}}, "'leak_time' has no effect"),
        (
            {
                "feedback": {"rosco": {"parameters": {"PS_Mode": 0}}},
                "rating": {"peak_shaving": 0.9},
            },
            "in place of 'rating.peak_shaving'",
        ),
        (
            {"feedback": {"rosco": {"parameters": {"PA_Mode": 2}}}, "actuator": "second-order"},
            "PA_Mode is off",
        ),
    ],
)
def test_a_setting_that_rosco_cannot_follow_is_named(keys, words):
    (warning,) = parts(**keys).feedback.warnings()
    assert words in warning


def test_another_library_gets_the_rating_in_its_records_and_the_user_a_warning(plain_controller):
    keys = {"feedback": {"bladed": {"library": plain_controller}}}
    library = parts(**keys, rating={"power_kw": 4000, "peak_shaving": 0.9}).feedback
    assert library.constants()[13] == 4e6
    power, shaving = library.warnings()
    assert "record 13" in power
    assert "'rating.peak_shaving' in no way" in shaving


def test_a_rating_that_a_black_box_does_not_hold_is_named(own_deck, plain_controller):
    edit(module(own_deck, "ServoFile"), DLL_FileName=plain_controller, DLL_InFile="none")
    keys = {"turbine": own_deck, "engine": "reduced", "wind": STEADY, "discard": 40}
    assert not outcome(**keys, rating={"power_kw": 5000, "rotor_speed_rpm": 12.1}).warnings
    (warning,) = outcome(**keys, rating={"power_kw": 4000, "rotor_speed_rpm": 12.1}).warnings
    assert "where 'rating.power_kw' says 4000" in warning


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"deck_changes": {"ServoFile": {"GenPwr_Dem": 4e6}}}, "only on a library that reads it"),
        ({"engine": "platform", "actuator": "second-order"}, "'actuator' has no effect"),
        ({"engine": "platform", "turbine": None, "azimuth_deg": 30}, "'azimuth_deg' has no effect"),
        ({"actuator": "none", "rating": {"pitch_rate_limit_deg_s": 2}}, "No actuator holds"),
        ({"wind": {"speed": 18, "grid": {"time_step": 2}}}, "turbulence ends at 0.25 Hz"),
    ],
)
def test_a_key_without_its_effect_is_named(keys, words):
    warning = plan(**{"wind": STEADY} | keys).warnings[0]
    assert words in warning


def test_a_tower_without_aerodynamic_nodes_keeps_its_radius(own_deck):
    keys = {"turbine": own_deck, "engine": "reduced", "feedback": "baseline", "wind": STEADY}
    whole, aero = series(**keys)["TipGap"].min(), module(own_deck, "AeroFile")
    file = DeckFile(aero)
    start = next(n for n, line in enumerate(file.lines) if "NumTwrNds" in line) + 3
    del file.lines[start : start + int(file.number("NumTwrNds"))]
    file.write(aero)
    edit(aero, NumTwrNds=0, TwrPotent=0, TwrShadow=0, TwrAero=False)
    assert series(**keys)["TipGap"].min() == pytest.approx(whole, abs=0.15)
    assert any("NumTwrNds" in warning for warning in plan(**keys).warnings)


def test_a_folder_that_does_not_state_its_decks_angles_gets_them(own_deck, tmp_path):
    edit(module(own_deck, "InflowFile"), PropagationDir=350, VFlowAng=8)
    import_deck(own_deck, tmp_path / "mine", {})
    path = tmp_path / "mine" / FILE_NAME
    text = path.read_text()
    path.write_text(text[: text.index("  siting:")] + text[text.index("aerodynamics:") :])
    made = plan(turbine=path.parent, wind=STEADY)
    wind = made.runs[0].spec.wind_settings
    assert (wind.yaw_error_deg, wind.inflow_deg) == (-10, 8)
    assert "-10° off the nacelle's axis" in made.warnings[0]
    level = spec(turbine=path.parent, wind=STEADY | {"inflow_deg": 0, "yaw_error_deg": 0})
    assert not (level.wind_settings.yaw_error_deg or level.wind_settings.inflow_deg)


def test_the_waves_drive_a_tower_whose_mode_lies_far_above_their_peak():
    """Idling in a beam sea, next to nothing damps the tower. Its mode is at 3.6 times the peak."""
    keys = {"turbine": "iea15mw", "wind": STEADY, "events": ["idle"], "duration": 150}
    waves = {"height": 8, "period": 22, "direction_deg": 90}
    sway = {}
    for cutoff in (3.5 / 22, None, 1.5):
        moment = series(**keys, waves=waves | {"cutoff_hz": cutoff})["TwrBsMxt"]
        sway[cutoff] = moment.std()
    assert sway[None] == pytest.approx(sway[1.5], rel=0.01)
    assert sway[None] > 2 * sway[3.5 / 22]
    warnings = plan(**keys, waves=waves | {"cutoff_hz": 0.16}).warnings
    assert "too low for the tower's mode" in " ".join(warnings)


def test_the_band_of_a_decks_waves_is_kept():
    run = spec(turbine="iea15mw", wind=STEADY, waves={"height": 8, "period": 14})
    turbine, whole = run.machine.turbine, run.sea
    for band in ((0.1, 1.2), (0.1, 4.0)):
        siting = turbine.deck.siting.model_copy(update={"wave_band": band})
        mine = turbine.changed(deck=turbine.deck.model_copy(update={"siting": siting}))
        sea = replace(run, machine=replace(run.machine, turbine=mine)).sea
        assert sea.frequencies[-1] == pytest.approx(band[1], abs=0.02)
        assert sea.amplitudes[:50] == pytest.approx(whole.amplitudes[:50], rel=0.01)
    assert 4 * np.std(whole.response()) == pytest.approx(8)
