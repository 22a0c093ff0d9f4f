"""Lifetime figures, from runs whose metrics are given."""

import numpy as np
import pandas as pd
import pytest

import cosim
from cosim.case.statistics import Statistics
from cosim.cli.campaign_view import show_results
from cosim.results.analysis.lifetime.non_production import WholeLives
from cosim.results.analysis.lifetime.tables import damage, lifetime
from cosim.results.analysis.lifetime.weighting import Lives
from setups.runs import COARSE, case, plan

SPEEDS = np.array([8.0, 12, 16])
RAYLEIGH = -np.diff(np.exp(-np.pi / 4 * (np.array([6, 10, 14, 18]) / 10) ** 2))


def lives_of(metrics, variants=None):
    runs = pd.DataFrame(
        {"variant": variant, "wind_speed": speed, "seed": seed, "status": "ok", "duration_s": 600}
        | metrics(variant, speed, seed)
        for variant in ("fb", "ff")
        for speed in SPEEDS
        for seed in (1, 2)
    )
    return Lives(runs, ["wind_speed"], "fb", Statistics(), 10.0, variants)


def test_a_floaters_motion_is_averaged_over_the_time_above_rated_wind():
    variants = {"fb": {"rating": None, "rated_wind_speed": 11}}
    lives = lives_of(lambda v, u, seed: {"std_RotSpeed": u, "std_PtfmPitch": seed}, variants)
    table = lifetime(lives).set_index("metric").baseline
    assert table["stdabove_RotSpeed"] == pytest.approx(np.average([12, 16], weights=RAYLEIGH[1:]))
    assert table["stdabove_PtfmPitch"] == pytest.approx(1.5)


def test_pitch_travel_is_that_of_a_year():
    lives = lives_of(lambda variant, speed, seed: {"travel_BldPitch1": speed * seed})
    expected = (RAYLEIGH * SPEEDS * 1.5).sum() * 6 * 8766
    assert lifetime(lives).baseline.item() == pytest.approx(expected)


def test_the_highest_rotor_speed_is_sought_at_each_variants_own_worst_wind():
    peaks = {("fb", 16): (13, 15), ("ff", 12): (13.5, 13.5), ("ff", 8): (10, 16)}
    lives = lives_of(lambda v, u, seed: {"max_RotSpeed": peaks.get((v, u), (12, 12))[seed - 1]})
    table = lifetime(lives).set_index("metric")[["baseline", "value"]]
    assert table.T.to_dict("list") == {"max_RotSpeed": [14, 13.5], "peak_RotSpeed": [15, 16]}


def test_damage_is_shared_out_by_time_and_the_power_of_the_load():
    lives = lives_of(lambda v, u, seed: {"del_TwrBsMyt": u / 2 if (v, u) == ("ff", 16) else u})
    table, parts = damage(lives).set_index("variant"), RAYLEIGH * SPEEDS**4
    assert list(table.share_pct["fb"]) == pytest.approx(100 * parts / parts.sum())
    assert list(table.of_reference_pct["ff"]) == pytest.approx(table.share_pct["fb"] / [1, 1, 16])
    assert table.share_pct["ff"].sum() == pytest.approx(100)
    change = lifetime(lives).change_pct.item()
    assert table.of_reference_pct["ff"].sum() == pytest.approx(100 * (1 + change / 100) ** 4)


def test_a_further_comparison_equals_that_of_a_case_with_the_other_variant_first(tmp_path, capsys):
    variants = {
        name: {"feedback": {"baseline": {"frequency_rad_s": frequency}}}
        for name, frequency in (("fb", 0.6), ("best", 0.4), ("ff", 0.3))
    }
    keys = case(wind=COARSE | {"speed": [14, 18, 22], "seeds": 2}, variants=variants)
    statistics = {"against": {"ff": "best"}, "blade_load": "RootMyb1"}
    three = cosim.run(keys | {"statistics": statistics}, tmp_path, jobs=1)
    show_results(three)
    screen = capsys.readouterr().out
    assert "ff against best over the lifetime" in screen
    assert ("del_RootMyb1" in screen, "del_RootMyc1" in screen) == (True, False)
    del variants["fb"]
    with pytest.warns(UserWarning, match="no longer match"):
        two = cosim.run(keys | {"variants": variants}, tmp_path, jobs=1)
    for name in ("comparison", "lifetime"):
        further = getattr(three, f"{name}_against")
        assert set(further.against) == {"best"}
        pd.testing.assert_frame_equal(further.drop(columns="against"), getattr(two, name))
        assert getattr(two, f"{name}_against").empty
    with pytest.raises(cosim.InputError, match=r"statistics\.against\.ff: there is no variant"):
        cosim.report(tmp_path, statistics={"against": {"ff": "fb"}})


@pytest.mark.parametrize(
    ("against", "words"),
    [
        ({"b": "bets"}, "Did you mean 'best'"),
        ({"c": "a"}, "no variant 'c'"),
        ({"b": "b"}, "itself"),
    ],
)
def test_a_wrong_further_comparison_is_refused(against, words):
    with pytest.raises(cosim.InputError, match=words):
        plan(variants={"a": {}, "b": {}, "best": {}}, statistics={"against": against})


def whole_life(failed="", **statistics):
    """Every DEL is 1 in production, 3 in a fault, 10 in a start of 100 s and 2 in idling."""
    loads = {"1.2": 1, "2.4": 3, "3.1": 10, "6.4": 2}
    speeds = {"1.2": SPEEDS, "2.4": [12.0], "3.1": [3.0, 25.0], "6.4": [2.0, 14.0, 30.0]}
    runs = pd.DataFrame(
        {"variant": variant, "dlc": dlc, "wind_speed": speed, "seed": seed}
        | {"status": "failed" if dlc == failed else "ok", "sigma_1": None if dlc == "3.1" else 2}
        | {"duration_s": 100 if dlc == "3.1" else 600, "mean_GenPwr": 1000 * (dlc != "6.4")}
        | {"del_TwrBsMyt": load * (0.8 + seed / 50 if (variant, dlc) == ("ff", "1.2") else 1)}
        for variant in ("fb", "ff")
        for dlc, load in loads.items()
        for speed in speeds[dlc]
        for seed in ([1] if dlc == "3.1" else [1, 2])
    )
    keys, rating = ["dlc", "wind_speed"], {"cut_in_wind_speed": 3, "cut_out_wind_speed": 25}
    ratings = {"fb": {"rating": rating}, "ff": {"rating": rating}}
    lives = Lives(runs[runs.dlc == "1.2"], keys, "fb", Statistics(**statistics), 10.0, ratings)
    WholeLives(lives, runs).extend()
    return lives


@pytest.mark.parametrize("starts", [1000, [900, 100], {"3": 900, "25.0": 100}])
def test_faults_starts_and_idling_add_their_damage_at_the_given_rates(starts):
    lives = whole_life(starts_a_year=starts, fault_hours_a_year=50, idling_share=0.1)
    within = np.exp(-np.pi / 4 * 0.3**2) - np.exp(-np.pi / 4 * 2.5**2)
    producing, faulty = 0.9 * RAYLEIGH.sum() - 50 / 8766, 50 / 8766
    parts = [producing, faulty * 3**4, 1000 * 100 / 3600 / 8766 * 1e4, (1 - 0.9 * within) * 2**4]
    table = lifetime(lives).set_index(["dlc", "metric"])
    tower = table.loc["1.2+2.4+3.1+6.4", "del_TwrBsMyt"]
    assert tower.baseline == pytest.approx(sum(parts) ** 0.25)
    assert tower.ci_low < tower.change_pct < tower.ci_high
    assert table.baseline["1.2+2.4+3.1+6.4", "aep_GenPwr"] == pytest.approx(
        (producing + faulty) * 8766
    )
    assert table.baseline["1.2", "del_TwrBsMyt"] == pytest.approx(RAYLEIGH.sum() ** 0.25)
    shares = damage(lives).query("variant == 'fb' and dlc != '1.2'").groupby("from_dlc").share_pct
    assert list(shares.sum()) == pytest.approx(100 * np.array(parts) / sum(parts))
    assert not lives.warnings


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({}, "DLC 3.1: it has no rate. Give statistics.starts_a_year"),
        ({"starts_a_year": [1, 2, 3]}, "which are 3, 25 m/s"),
        ({"starts_a_year": {3: 1, 24: 1}}, "which are 3, 25 m/s"),
        ({"starts_a_year": 9, "failed": "3.1"}, "DLC 3.1: 2 of its conditions have no finished"),
        ({"stops_a_year": 9}, "DLC 4.1: it was not run"),
    ],
)
def test_a_load_case_that_cannot_count_is_named_and_not_in_the_label(keys, words):
    lives = whole_life(**keys)
    assert any(words in text for text in lives.warnings)
    assert set(lifetime(lives).dlc) == {"1.2+6.4", "1.2"}
