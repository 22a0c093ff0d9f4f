"""`cosim assess`: the designs that it derives, and what it hands over."""

from dataclasses import replace

import pandas as pd
import pytest
import yaml

import cosim
from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.workflows.assess.answer import answer
from cosim.workflows.assess.content import Content
from cosim.workflows.assess.designs import Designs
from cosim.workflows.assess.setting import setting_of, source_of
from cosim.workflows.assess.still_water import wave_split
from cosim.workflows.assess.studies import EFFORTS, main_study
from cosim.workflows.campaign.campaign import run_campaign
from setups.decks import offshore_deck
from setups.runs import COARSE, case, cli_here, prose
from support import needs_rosco

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
TINY = {
    **{"duration": 30, "discard": 15, "air_density": 1.15},
    "wind": {"speed": [9, 14, 19], "seeds": 2, "grid": COARSE["grid"], "intensity": 0.13},
    "tune": {"candidates": 4, "margins": {"modulus_margin": 0.3}},
}
VARIANTS = ["fb", "fb best", "ff+fb best", "perfect preview"]


def designed(subject, lidars=(), feedback=None, **overrides):
    return Designs(setting_of(source_of(subject, overrides), lidars, feedback))


def wrappers(variant):
    return {name: x for each in variant["wrappers"] for name, x in each.items()}


@pytest.fixture(scope="module")
def assessment(tmp_path_factory):
    return cosim.assess("nrel5mw", tmp_path_factory.mktemp("assess") / "out", overrides=TINY)


def test_the_tuned_case_gives_the_tables_figures_with_fewer_variants_too(assessment, tmp_path):
    content = yaml.safe_load((assessment.folder / "tuned.yaml").read_text("utf-8"))
    assert list(content["variants"]) == VARIANTS
    assert (content["air_density"], content["wind"]["intensity"]) == (1.15, 0.13)
    content["variants"] = {name: content["variants"][name] for name in VARIANTS[:2]}
    again = cosim.run(content | {"statistics": {}}, tmp_path).lifetime.set_index("metric")
    table = pd.read_csv(assessment.folder / "assessment.csv")
    own = table.query("variant == 'fb best' and rival == 'fb'").set_index("metric")
    assert again.change_pct.to_dict() == pytest.approx(
        own.change_pct[again.index].to_dict(), abs=1e-3
    )


def test_rivals_get_equal_effort_and_fresh_seeds(assessment):
    assert assessment.study.candidates.variant.value_counts().tolist() == [4, 4, 4]
    searched = yaml.safe_load((assessment.folder / "study.yaml").read_text("utf-8"))
    assert set(assessment.study.check.runs.seed).isdisjoint(searched["wind"]["seeds"])


def test_the_page_opens_with_the_share_and_labels_the_bound(assessment):
    table = assessment.table.set_index(["variant", "rival", "metric"])
    share = table.change_pct["ff+fb best", "fb best", "del_TwrBsMyt"]
    assert f"{share:+.1f}"[:4] in assessment.answer[0]
    opening = prose(assessment.folder).partition("<h1>")[2].partition("<h2>")[0]
    assert "against the best feedback alone" in opening
    assert set(table.note["perfect preview"]) == {"a bound that no instrument reaches"}
    assert table.verdict["ff+fb best", "fb", "max_RotSpeed (lidar lost)"]
    assert table.value["ff+fb best", "fb", "modulus_margin"] >= 0.3


@pytest.mark.parametrize(("ends", "pays"), [((-9, -12, -6), True), ((-2, -5, 1), False)])
def test_the_answer_says_plainly_whether_a_lidar_pays(assessment, ends, pays):
    table, space = (
        assessment.table.copy(),
        main_study(designs := designed("nrel5mw", **TINY), (), EFFORTS["quick"], float),
    )
    table.loc[table.rival == "fb best", ["change_pct", "ci_low", "ci_high"]] = ends
    none = pd.DataFrame()
    content = Content(designs, [(space, assessment.study)], table, [], none, none, [])
    assert ("does not pay" not in answer(content)[0]) == pays
    assert "no answer" in answer(replace(content, table=table[table.rival == "fb"]))[0]


def test_the_zone_lies_around_the_published_resonance():
    zone = wrappers(designed("nrel5mw").variant("fb best"))["speed-exclusion"]
    assert zone["low_rpm"] < 0.324 * 60 / 3 < min(zone["high_rpm"].values())


def test_what_does_not_suit_is_left_out_with_its_reason():
    designs = designed("iea15mw-semi")
    assert (
        wrappers(designs.variant("fb best"))
        .keys()
        .isdisjoint(["speed-exclusion", "drivetrain-damper"])
    )
    reasons = dict(designs.left_out.keys())
    assert "no room for a zone below the rated speed" in reasons["speed-exclusion"]
    assert "gates scaled to the rotor" in designs.setting.notes[-1]


def test_a_floaters_rival_is_exempt_from_the_aim_and_bounds_stay_within_the_settings():
    space = main_study(designs := designed("floating-lifetime"), (), EFFORTS["quick"], float)
    aim = "lifetime_stdabove_RotSpeed"
    assert [aim in space.tune.limits_of(name) for name in VARIANTS[1:]] == [False, True, True]
    assert designs.parameters["wrappers.thrust-limit.filter_rad_s"]["high"] == 10
    assert "platform-damper" in wrappers(space.content["variants"]["fb best"])


def test_the_waves_share_is_what_they_add_to_the_damage_in_still_water(tmp_path):
    keys = {"turbine": "iea15mw", "waves": {"height": 4, "period": 7}, "wind": TINY["wind"]}
    content = case(**keys, variants={"fb": {}, "fb best": {"waves": "still"}})
    table = wave_split(Source(content), content, 1, tmp_path, run_campaign).set_index("variant")
    assert table.waves_pct["fb"] > 10
    assert table.waves_pct["fb best"] == pytest.approx(0, abs=1e-3)
    assert table.in_still_water["fb"] == pytest.approx(table.at_sea["fb best"], rel=1e-5)


@needs_rosco
def test_both_sides_tune_a_decks_rosco(own_deck):
    designs = designed(own_deck)
    designs.variant("fb best")
    designs.variant("ff+fb best", designs.setting.lidars["pulsed-4beam"])
    assert designs.setting.own == {"feedback": "bladed"}
    assert designs.parameters["feedback.bladed.ki_factor.12"]["variants"] == VARIANTS[1:3]


@needs_rosco
def test_a_decks_one_sea_gives_way_to_seas_that_rise_with_the_wind(tmp_path):
    setting = designed(offshore_deck("iea15mw", tmp_path), feedback="baseline").setting
    assert setting.base["waves"]["height"]["24"] > 4 * setting.base["waves"]["height"]["4"]
    assert "replace the deck's one sea" in " ".join(setting.notes)


def test_a_library_without_gains_keeps_nearly_its_own_margin(plain_controller):
    designs = designed(
        "nrel5mw", feedback=None, **TINY | {"tune": {}, "feedback.bladed.library": plain_controller}
    )
    space = main_study(designs, (), EFFORTS["quick"], lambda: 0.4)
    assert space.tune.margins.modulus_margin == 0.36
    assert "no gains to tune" in designs.setting.notes[-1]


def test_the_user_changes_objective_and_limits_and_ranks_lidars():
    changed = {"tune.maximise": "lifetime_yield", "tune.constraints.lifetime_del_LSShftMxa": None}
    changed["tune.constraints.lifetime_max_RotSpeed.max_pct"] = 5
    designs = designed("nrel5mw", ["avent", "ideal"], **TINY, **changed)
    space = main_study(designs, ["predictive"], EFFORTS["quick"], float)
    assert list(space.starts) == [*VARIANTS[1:3], "ff+fb best ideal", "predictive", VARIANTS[3]]
    assert space.tune.objective == "lifetime_yield"
    assert "lifetime_del_LSShftMxa" not in space.tune.limits
    assert space.tune.limits["lifetime_max_RotSpeed (lidar lost)"].max_pct == 5
    assert len({run.spec.wind_setup.reach for run in make_plan(Source(space.content)).runs}) == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nrel5"], "Did you mean 'nrel5mw'"),
        (["nrel5mw", "--effort", "fast"], "--effort fast: there is no such effort"),
        (["nrel5mw", "--also", "mpc"], "--also mpc: there is no such choice"),
        (["nrel5mw", "--lidar", "avant"], "Did you mean 'avent'"),
        (["nrel5mw", "--set", "tune.constraints=3"], "tune.constraints"),
        (["buoy"], "turbine"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(arguments, message, tmp_path):
    done = cli_here("assess", *arguments, "--out", tmp_path / "out")
    assert done.returncode == 2
    assert message in " ".join(done.stderr.split())
    assert not (tmp_path / "out").exists()


@pytest.mark.slow
def test_individual_pitch_is_tuned_around_both_winners(tmp_path):
    found = cosim.assess("nrel5mw", tmp_path, also="ipc", overrides=TINY | {"duration": 120})
    tuned = yaml.safe_load((tmp_path / "tuned.yaml").read_text("utf-8"))["variants"]
    assert tuned["ff+fb best ipc"]["wrappers"][:-1] == tuned["ff+fb best"]["wrappers"]
    blade = found.table.query("metric == 'del_RootMyc1' and rival == 'fb'").set_index("variant")
    assert blade.change_pct["fb best ipc"] < blade.change_pct["fb best"] - 5
