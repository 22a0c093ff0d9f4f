"""Design values, from runs whose extremes are given, and from a short campaign."""

import json
import shutil
from typing import get_args

import numpy as np
import pandas as pd
import pytest

import cosim
from cosim.case.design_rules import RULES
from cosim.case.model import LoadCase
from cosim.case.statistics import Statistics
from cosim.core.files.series import Series
from cosim.results.analysis.climate import Climate
from cosim.results.analysis.design_loads import DesignLoads, components
from cosim.results.analysis.trips import trips
from setups.runs import COARSE, case, plan, prose

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def design_of(peaks, metric="max_TwrBsM", **statistics):
    """`peaks` has each seed's, by variant, load case and speed. None is a run that failed."""
    runs = pd.DataFrame(
        {"name": f"{variant} {dlc} {speed} {seed}", "variant": variant, "dlc": dlc, "seed": seed}
        | {"wind_speed": speed, "status": "failed" if peak is None else "ok", "breaches": ""}
        | {"duration_s": 600, metric: peak, "unloaded_tip_gap": 10}
        for (variant, dlc, speed), values in peaks.items()
        for seed, peak in enumerate(values, 1)
    )
    table = runs[runs.status == "ok"].set_index("name")[[metric, "unloaded_tip_gap"]]
    design = DesignLoads(
        runs, table, ["dlc", "wind_speed"], "a", Statistics(**statistics), Climate(10, 2, 11.4)
    )
    series = Series(np.zeros(1), {metric.partition("_")[2]: np.zeros(1)}, {})
    return design, design.driving(lambda run, variant: series).set_index("variant")


def test_every_load_case_has_a_rule():
    assert {*get_args(LoadCase), "own"} == set(RULES)


@pytest.mark.parametrize(
    ("dlc", "characteristic", "factor", "run"),
    [
        ("1.3", 6, 1.35, "20 2"),
        ("6.2", 6, 1.1, "20 2"),
        ("2.1", 8, 1.35, "10 4"),
        ("2.2", 8, 1.1, "10 4"),
        ("5.1", 8, 1.35, "10 4"),
        ("2.3", 10, 1.1, "10 4"),
        ("4.2", 10, 1.35, "10 4"),
    ],
)
def test_each_load_case_has_its_rule_and_factor(dlc, characteristic, factor, run):
    peaks = {("a", dlc, 10): [1, 2, 6, 10], ("a", dlc, 20): [5, 6, 5, 8]}
    row = design_of(peaks)[1].loc["a"]
    assert (row.characteristic, row.factor, row.run) == (characteristic, factor, f"a {dlc} {run}")
    assert (row.design, row.complete) == (characteristic * factor, True)


def test_the_factored_load_drives_and_fatigue_cases_count_only_if_asked():
    peaks = {("a", "1.4", 12): [100], ("a", "2.3", 12): [120], ("a", "4.1", 12): [500]}
    assert design_of(peaks)[1].dlc.item() == "1.4"
    assert design_of(peaks, load_factors={"2": {"3": 1.2}})[1].design.item() == 144
    assert design_of(peaks, load_factors={"4.1": 1})[1].design.item() == 500


def test_the_factor_of_a_clearance_is_on_the_deflection():
    design, table = design_of({("a", "1.4", 12): [4], ("a", "2.3", 12): [3]}, "min_TipGap")
    assert (table.dlc.item(), table.design.item()) == ("1.4", pytest.approx(10 - 1.35 * 6))
    assert not design.warnings()
    assert "reaches the tower" in design_of({("a", "1.4", 12): [2]}, "min_TipGap")[0].warnings()[0]


@pytest.mark.parametrize(
    ("peaks", "words"),
    [
        ({("b", "1.3", 12): [1, None]}, "in DLC 1.3, 1 of 2 runs failed"),
        ({("b", "1.3", 12): [None, None]}, "in DLC 1.3, every run failed"),
        ({}, "only other variants ran DLC 1.3"),
        ({("b", "1.3", 12): [1, 1], ("a", "1.3", 14): [1, 1]}, "it has 1 of 2 conditions"),
        ({("b", "1.3", 12): [1, np.nan]}, "runs lack TwrBsM"),
    ],
)
def test_whatever_is_missing_marks_the_value_even_of_another_load_case(peaks, words):
    whole = {("a", "1.3", 12): [9, 9], ("a", "1.4", 12): [5], ("b", "1.4", 12): [5]}
    design, table = design_of(whole | peaks)
    assert table.complete.to_dict() == {"a": True, "b": False}
    assert words in table.left_out["b"]
    assert words in design.warnings()[0]


def test_dlc_11_is_extrapolated_or_says_that_it_is_not():
    seeds = 80 + 4 * np.sqrt(-np.log((np.arange(500, 0, -1) - 0.44) / 500))
    peaks = {("a", "1.1", speed): -seeds * (speed == 12) for speed in (4, 12, 20)}
    row = design_of(peaks, "min_TwrBsMyt")[1].loc["a"]
    share = np.exp(-np.pi / 4 * 0.8**2) - np.exp(-np.pi / 4 * 1.6**2)
    assert row.characteristic == pytest.approx(-80 - 4 * np.log(share / 3.8e-7) ** 0.5, rel=1e-4)
    assert row.low_50_years < row.characteristic < row.high_50_years
    assert (row.factor, row.run) == (1.25, "a 1.1 12 500")
    few = design_of({key: values[:2] for key, values in peaks.items()}, "min_TwrBsMyt")[1].loc["a"]
    assert (few.rule, few.complete, "not extrapolated" in few.left_out) == ("mean", False, True)


def test_a_doubtful_fit_that_drives_is_marked_and_warned_of():
    peaks = {("a", "1.1", speed): [80, 83, 90, 81] for speed in (4, 12, 20)}
    design, table = design_of(peaks)
    assert "too few runs" in table.poor_fit["a"]
    assert "DLC 1.1 drives the tower base of a" in design.warnings()[0]
    design, table = design_of(peaks | {("a", "1.4", 12): [900]})
    assert (table.poor_fit["a"], design.warnings()) == ("", [])


def test_no_blade_and_no_component_is_extrapolated_above_the_worst_blades_resultant():
    runs = pd.DataFrame(
        {"name": f"{speed} {seed}", "variant": "a", "dlc": "1.1", "seed": seed, "breaches": ""}
        | {"wind_speed": speed, "status": "ok", "duration_s": 600}
        for speed in (8, 12, 16)
        for seed in range(6)
    )
    wide = 70.0 + 5 * runs.seed.to_numpy()  # lower in every run, but with a longer tail
    peaks = {"max_RootM": 100 + wide / 50, "max_RootM1": wide, "min_RootMyb1": 1 - wide}
    design = DesignLoads(
        runs, pd.DataFrame(peaks, runs.name), ["wind_speed"], "a", Statistics(), Climate(10, 2)
    )
    values = design.by_load_case.set_index("channel").characteristic
    assert design.fits["a", "RootM1", "max"].value > values.RootM
    assert values.RootM == values.RootM1 == -values.RootMyb1


def test_the_factors_for_material_and_consequence_give_the_required_strength():
    factors = {"material_factor": {"Twr": 1.1, "TwrBs": 1.2, "Tip": 1.1}, "consequence_factor": 1.3}
    row = design_of({("a", "1.4", 12): [100]}, **factors)[1].loc["a"]
    assert (row.design, row.required) == pytest.approx((135, 135 * 1.2 * 1.3))
    design, table = design_of({("a", "1.4", 12): [4]}, "min_TipGap", **factors)
    assert table.required.item() == pytest.approx(10 - 6 * 1.35 * 1.1 * 1.3)
    assert "reaches the tower" in design.warnings()[0]


def test_the_interval_of_a_mean_over_seeds_is_the_paired_t_interval():
    from scipy.stats import ttest_rel

    x, y = np.array([100.0, 110, 90, 104]), np.array([103.0, 107, 91, 103])
    row = design_of({("a", "1.3", 12): x, ("b", "1.3", 12): y})[1].loc["b"]
    expected = np.array(ttest_rel(y, x).confidence_interval()) / x.mean() * 100
    assert (row.ci_low, row.ci_high) == pytest.approx(expected)


def test_a_design_value_is_compared_with_a_further_variant_as_with_the_reference():
    peaks = {("b", "1.3", 10): [10, 12, 14, 11], ("c", "1.3", 10): [9, 10, 13, 9]}
    design, driving = design_of({("a", "1.3", 10): [20, 20, 21, 25]} | peaks)
    found = design.against(driving.reset_index().assign(unit=""), {"c": ["b", "absent"]})
    direct = design_of({("a", "1.3", 10): peaks["b", "1.3", 10]} | peaks)[1].loc["c"]
    assert list(found.against) == ["b"]
    assert found.change_pct[0] == pytest.approx(100 * (41 / 47 - 1))
    assert (found.ci_low[0], found.ci_high[0]) == (direct.ci_low, direct.ci_high)


def test_a_torque_is_shown_with_the_sign_in_which_it_is_greater():
    table = pd.DataFrame({"channel": "LSShftMxa", "extreme": ["max", "min"], "design": [5, -7]})
    assert dict(components(table))["shaft torque"].design.item() == -7


def test_trips_are_counted_in_normal_operation_alone():
    runs = pd.DataFrame(
        {"variant": "a", "status": "ok", "duration_s": 600, "wind_speed": [8, 14, 20, 20, 20]}
        | {"dlc": ["1.2"] * 4 + ["2.1"], "event": [None] * 4 + ["x"], "trips": [0, 0, 1, 0, 1]}
    )
    row = trips(runs, [True] * 4 + [False], {"a": Climate(10, 2)}).iloc[0]
    share = np.exp(-np.pi / 4 * 1.7**2) - np.exp(-np.pi / 4 * 2.3**2)
    assert list(row) == ["a", "1.2", 4, 1, pytest.approx(share * 8766 * 3), "20", ""]


@pytest.mark.parametrize(
    ("statistics", "words"),
    [
        ({"load_factors": {"1.7": 1.2}}, "there is no load case '1.7'"),
        ({"load_factors": {"1.3": 0.135}}, "greater than or equal to 1"),
        ({"characteristic": {"1.3": "extrapolated"}}, "only DLC 1.1"),
        ({"material_factor": {"TwrBs": 0.9}}, "material_factor: give a factor from 1 to 5"),
        ({"sn_curves": {"TwrBsM": {"range": 71, "slope": 3, "knee_cycles": 1e5}}}, "must rise"),
        ({"starts_a_year": [10, -1]}, "starts_a_year: give a count"),
    ],
)
def test_mistakes_are_named_before_anything_runs(statistics, words):
    with pytest.raises(cosim.InputError, match=words):
        plan(wind=COARSE, statistics=statistics)


@pytest.fixture(scope="module")
def campaign(tmp_path_factory):
    ff = {"lidar": {"processor": "gate-average"}, "feedforward": "collective-pitch"}
    keys = case(
        load_cases={
            "1.1": {"wind": COARSE | {"speed": [10, 14, 18], "seeds": 3}},
            "2.3": {"wind": {"speed": 18}, "events": [{"grid-loss": {"phase": [0.2, 0.5]}}]}
            | {"azimuth_deg": 0},
        },
        duration=30,
        variants={"fb": {}, "lost": ff | {"lidar": ff["lidar"] | {"chain": ["lost"]}}},
    )
    return cosim.run(keys, tmp_path_factory.mktemp("design"), jobs=1)


def test_the_table_agrees_with_the_stored_series(campaign):
    table = pd.read_csv(campaign.folder / "design_loads.csv", dtype={"dlc": str})
    first = ["variant", "channel", "extreme", "dlc", "run", "characteristic", "factor", "design"]
    assert list(table)[:8] == first
    assert not table.duplicated(first[:3]).any()
    for row in table[table.channel.isin(["TwrBsMyt", "TipGap"])].itertuples():
        series = campaign.series(row.run)
        at = series.loc[getattr(series[row.channel], f"idx{row.extreme}")()]
        expected = at.name, at.RootMyb2, np.hypot(at.TwrBsMxt, at.TwrBsMyt)
        assert (row.time, row.RootMyb2, row.TwrBsM) == pytest.approx(expected)
    every = campaign.design_by_dlc.set_index(["variant", "channel", "extreme", "dlc"])
    stops = campaign.runs.query("variant == 'fb' and dlc == '2.3'")
    assert every.design["fb", "TwrBsMyt", "min", "2.3"] == 1.1 * stops.min_TwrBsMyt.min()
    assert set(campaign.lifetime.dlc) == {"1.1"}
    assert len(campaign.extremes.query("metric == 'max_TwrBsMyt'")) == 2


def test_an_extrapolation_scales_no_simultaneous_load_past_its_own_design_value(campaign):
    matrix = campaign.extreme_matrix.query("variant == 'fb' and section == 'blade root'")
    fitted, limits = matrix[matrix.dlc == "1.1"], matrix.set_index(["load", "extreme"])
    assert len(fitted)
    for load in ("Mx", "My"):
        assert fitted[load].between(limits[load][load, "min"], limits[load][load, "max"]).all()


def test_the_worst_blade_is_taken_in_each_run(campaign):
    stops = campaign.runs.query("variant == 'fb' and dlc == '2.3'").name
    every = campaign.design_by_dlc.set_index(["variant", "channel", "extreme", "dlc"]).design
    for load in ("RootMyc", "OoPDefl"):
        blades = pd.concat(campaign.series(x)[[load + n for n in "123"]] for x in stops).to_numpy()
        assert every["fb", load, "max", "2.3"] == pytest.approx(1.1 * blades.max())
        assert every["fb", load, "min", "2.3"] == pytest.approx(1.1 * blades.min())


def test_the_report_has_the_failed_lidar_apart_and_says_what_is_left_out(campaign):
    page = prose(campaign.folder)
    for words in ("must bear the worse", "not run, and may drive", "extrapolated to 50 years"):
        assert words in page
    assert "30 s for 600 s" in page and "Required beside run" in page


def test_a_lost_run_and_a_new_factor_show_without_running_again(campaign, tmp_path):
    folder = shutil.copytree(campaign.folder, tmp_path / "out")
    name = campaign.runs.query("variant == 'fb' and dlc == '2.3'").name.iloc[0]
    (folder / "runs" / f"{name}.outb").write_bytes(b"")
    again = cosim.report(folder, statistics={"load_factors": {"2.3": 5}})
    row = again.design_loads.query("channel == 'TwrBsM' and extreme == 'max'").iloc[0]
    assert (row.dlc, row.factor, row.complete) == ("2.3", 5, False)
    assert "1 of 2 runs failed" in again.warnings[0]
    assert json.loads((folder / "manifest.json").read_text())["statistics"]["load_factors"]
