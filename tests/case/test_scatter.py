"""A site's seas from a scatter diagram: its files, its lumping, and its weights in a life."""

import math
import re

import numpy as np
import pytest

import cosim
from cosim.core.errors import InputError
from cosim.physics.sea.linear import default_peak_shape, jonswap
from cosim.physics.sea.lumping import Seas, lumped
from cosim.workflows.tuning.scoring import Scores
from cosim.workflows.tuning.surrogate.figures import _time_shares
from setups.runs import STEADY, case, plan, prose

PILE = {"turbine": "iea15mw"}
LONG = ["wind speed", "Hs", "Tp", "hours"]
SITE = [LONG, [8, 1, 5, 30], [8, 2, 7, 10], [12, 2, 7, 6], [12, 4, 9, 2], [16, 5, 8, 1]]
FOUR = {(0.5, 5): 0.4, (0.5, 7): 0.1, (1.5, 7): 0.3, (1.5, 9): 0.2}


def planned(scatter, speed=8, **waves):
    return plan(wind=STEADY | {"speed": speed}, waves={"scatter": scatter} | waves, **PILE)


def seas(scatter, speed=8, **waves):
    """Those that the runs are given, with their shares."""
    runs = planned(scatter, speed, **waves).runs
    return {run.spec.machine.waves.size(speed): run.condition["sea_share"] for run in runs}


def saved(folder, text):
    (path := folder / "site.csv").write_text(text.replace("|", "\n"), "utf-8")
    return path


@pytest.mark.parametrize(
    "text",
    [
        "Hs,Tp,probability|0.5,5,.4|0.5,7,.1|1.5,7,.3|1.5,9,.2|1.5,11,0",
        "Site A||Tp [s];Hm0 (cm);%|5;50;40,0|7;50;10,0|7;150;30,0|9;150;20,0|Total;;100",
        "# Hs (m)  Tp (s)  count|0-1 4-6 4|0-1 6-8 1|1-2 6-8 2|1-2 8-10 2|1-2 6-8 1",
        "Hs_min,Hs_max,Peak period,Hours|m,m,s,h|0,1,5,4|0,1,7,1|1,2,7,3|1,2,9,2",
        r"Hs\Tp,5,7,9|0.5,40,10,|1.5,-,30,20",
        r"Tp\Hs,0.5,1.5|5,40,|7,10,30|9,,20",
        ";Tp [s];;;|Hs [m];4 - 6;6 - 8;8 - 10;Sum|0,0 - 1,0;40%;10%;;50%|1 - 2;;30%;20%;50%|Sum;40",
        ",Hs,|Tp,0-1 m,1-2 m|5,4,|7,1,3|9,,2",
        "Tp(s) 5 7 9 Sum|Hs(m)|0.5 4 1 0 5|1.5 0 3 2 5",
        "Hs/Tp,,4,6,8|,,6,8,10|0,1,4,1,|1,2,,3,2",
        'Hs vs Tp,,,|,"[4, 6)","[6, 8)",>8|<1,4,1,|"[1, 2)",,3,2',
        r"Wind 3-5 m/s|Hs\Tp,5,7,9|0.5,1,1,1||Wind 7-9 m/s|Hs\Tp,5,7,9|0.5,4,1,0|1.5,0,3,2",
    ],
)
def test_each_form_of_a_table_gives_the_same_seas(text, tmp_path):
    assert seas(saved(tmp_path, text)) == FOUR


def test_a_speed_takes_the_seas_of_its_bin_or_of_the_two_beside_it():
    assert seas(SITE) == {(1, 5): 0.75, (2, 7): 0.25}
    assert seas(SITE, 10) == {(1, 5): 0.375, (2, 7): 0.5, (4, 9): 0.125}
    assert seas(SITE, 8 * 15**0.14, wind_height=10) == seas(SITE)  # the hub is 150 m up
    assert seas([dict(zip(LONG, row, strict=True)) for row in SITE[1:]]) == seas(SITE)


@pytest.mark.parametrize(("height", "zero_crossing"), [(1, 7), (4, 6.5), (4, 5)])
def test_a_zero_crossing_period_is_that_of_the_spectrum(height, zero_crossing):
    ((_, peak),) = seas([["Hs", "Tz", "p"], [height, zero_crossing, 1]])
    frequency = np.arange(0.3, 200, 0.002)
    power = jonswap(frequency, default_peak_shape(height, peak))
    found = peak * math.sqrt(power.sum() / (power @ frequency**2))
    assert found == pytest.approx(zero_crossing, rel=0.005)


def test_waves_from_the_north_run_to_the_right_of_a_west_wind():
    heading = ["Hs", "Tp", "p", "wave direction"]
    for run in (
        planned([heading, [1, 6, 1, "345-15"]], wind_from_deg=270).runs[0],
        planned([[*heading, "wind direction"], [1, 6, 1, 0, 270]]).runs[0],
    ):
        assert run.spec.sea.direction == pytest.approx(-math.pi / 2)


@pytest.mark.parametrize(
    ("text", "keys", "words"),
    [
        ("Hs,Tp,often|1,5,1", {}, "line 1: no column says how often"),
        ("Hs,Tp,p|1,5,1|01-Feb,7,1", {}, "line 3: Hs is '01-Feb'"),
        ("Hs,Tp,p|1,5,-1", {}, "line 2: '-1' is no occurrence"),
        ("Hs,Tp,p|1,5,1|2,5", {}, "line 3: there are 2 cells"),
        ("Hs,Tp,p|99,50,1", {}, "line 2: Hs is 99"),
        ("Hs;Tp;count|1;5;1,204|2;7;950", {}, "line 2: '1,204' may be a fraction"),
        ("Hs,5,7,9|1,1,1,1", {}, "whether the periods are Tp or Tz"),
        (r"Tp\Hs,5,7,9|1,1,1,1|2,1,1,1", {}, "no sea is 9 m high with a period of 1 s"),
        (r"Hs\Tp,5,7|<1,1,1|<2,1,1", {}, "only the first and the last bin"),
        (r"Hs\Tp,5,7,|1,1,1,2", {}, "line 2: a number stands under no bin"),
        (r"May|Hs\Tp,5,7|1,1,1|June|Hs\Tp,5,7|1,1,1", {}, "a wind speed of its own"),
        (r"Hs\Tp,,7,9|1,3,1,1|2,4,1,1", {}, "column 2 has no bin"),
        ("U10,Hs,Tp,p|8,1,5,1", {}, "waves.wind_height"),
        ("Hs,Tp,p,direction|1,5,1,270", {}, "waves.wind_from_deg"),
        ("Hs,Tp,p,misalignment|1,5,1,30", {"direction_deg": [0, 30]}, "given twice"),
        ("Hs,Tp,p,misalignment|1,5,1,30|1,5,1,-30", {"seas": 1}, "Raise 'waves.seas' to 2"),
        ("Hs,Tp,p|1,5,1", {"height": 2}, "gives the heights and periods"),
        ("", {}, "there are no seas"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(text, keys, words, tmp_path):
    with pytest.raises(InputError, match=re.escape(words)):
        planned(saved(tmp_path, text), **keys)


def test_what_does_not_count_is_warned_of():
    table = [[*LONG, "gamma"], *([speed, 1, 6, 30 - speed, 2] for speed in (4, 6, 8, 12))]
    said = " ".join(planned(table, [4, 8, 20]).warnings)
    for words in ("'gamma'", "reach 20 m/s", "at 6 m/s are not run", "mean wind of 7.11 m/s"):
        assert words in said


def test_a_load_case_or_a_variant_puts_its_own_sea_in_place_of_the_diagram():
    keys = PILE | {"dlc": [1.2, 1.6], "waves": {"scatter": SITE, "seas": 1}}
    keys["wind"] = {"speed": 8, "seeds": 1}
    with pytest.raises(InputError, match="not its scatter diagram"):
        plan(**keys)
    runs = plan(**keys, load_cases={"1.6": {"waves": {"height": 9, "period": 13}}}).runs
    assert {run.spec.machine.waves.height for run in runs if run.condition["dlc"] == "1.6"} == {9}


def test_new_probabilities_keep_the_runs():
    before, after = (planned([*SITE[:2], [8, 2, 7, hours]]).runs for hours in (10, 20))
    assert [(x.name, x.fingerprint) for x in before] == [(x.name, x.fingerprint) for x in after]
    assert before[0].name == "base_U8_Hs1_Tp5_s1"


@pytest.mark.parametrize("count", [1, 3, 8])
def test_lumping_keeps_the_time_and_the_damage(count):
    height, period = (x.ravel() for x in np.meshgrid(np.arange(0.25, 6, 0.5), np.arange(3.5, 15)))
    density = np.log(height / 1.8) ** 2 / 0.25 + np.log(period / 6 / height**0.4) ** 2 / 0.08
    full = Seas(height, period, 0 * height, np.exp(-density) / height / period)
    few = lumped(full, count, 4)

    def ratio(of_height, of_period):
        ours, all_of_it = (
            x.share @ (x.height**of_height * x.period**of_period) for x in (few, full)
        )
        return ours / all_of_it

    assert len(few.share) == count
    assert [ratio(0, 0), ratio(4, -1), ratio(4, -4)] == pytest.approx([1, 1, 1])
    assert [ratio(4, -6) ** 0.25, ratio(2, -2) ** 0.5] == pytest.approx(
        [1, 1], abs=0.2 / count**0.7
    )


def test_there_is_one_life_in_which_each_sea_counts_by_its_share(tmp_path):
    keys = PILE | {"wind": STEADY | {"speed": [8, 12, 16]}, "waves": {"scatter": SITE}}
    keys["variants"] = {"a": {}, "b": {"rating": {"power_kw": 14000}}}
    with pytest.warns(UserWarning, match="mean wind of 8.82|DrTrDOF"):
        results = cosim.run(case(**keys), tmp_path, jobs=1)
    runs = results.runs[results.runs.variant == "b"]
    time = -np.diff(np.exp(-np.pi / 4 * (np.array([6, 10, 14, 18]) / 10) ** 2))
    weights = time[[0, 0, 1, 1, 2]] * [0.75, 0.25, 0.75, 0.25, 1]
    life = results.lifetime.set_index("metric").value
    assert life["del_TwrBsMyt"] == pytest.approx((weights @ runs.del_TwrBsMyt**4) ** 0.25)
    assert life["aep_GenPwr"] == pytest.approx(weights @ runs.mean_GenPwr * 8.766)
    assert "scatter diagram" in prose(tmp_path)

    whole, rows = plan(**keys), results.runs.set_index("name")
    scores = Scores(whole, "b", [(x, rows.loc[x.name]) for x in whole.runs], (), 0.95)
    (change,) = scores.changes("lifetime_del_TwrBsMyt").values()
    assert change.value == pytest.approx(life["del_TwrBsMyt"])
    shares = _time_shares(next(iter(scores.lives)), scores.keys, "del_TwrBsMyt")
    assert sorted(shares.values()) == pytest.approx(sorted(weights))
