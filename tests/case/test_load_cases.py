"""Load cases and events as a case states them, and what is refused."""

from typing import get_args

import numpy as np
import pytest

import cosim
from cosim.case.model import LoadCase
from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.core.errors import InputError
from setups.runs import COARSE, STEADY, case, plan

STOP = {"emergency-stop": {"time": 5}}
GUST = {"model": "gust", "speed": 18}


def values(runs, key):
    return sorted({run.condition[key] for run in runs})


def test_every_load_case_has_defaults():
    numbers = [dlc for dlc in get_args(LoadCase) if dlc not in ("1.6", "6.2", "6.3")]
    runs = plan(dlc=numbers, duration=None, wind={"seeds": 1}).runs
    of = {dlc: [run for run in runs if run.condition["dlc"] == dlc] for dlc in numbers}
    assert {dlc for dlc in numbers if of[dlc][0].counts_for_lifetime} == {"1.1", "1.2"}
    critical = [9.4, 10.4, 11.4, 12.4, 13.4, 25]
    for dlc in ("2.3", "3.2", "3.3", "4.2", "5.1"):
        speeds = [3] * dlc.startswith("3") + critical
        assert values(of[dlc], "wind_speed") == pytest.approx(speeds, abs=0.11)
        assert len(values(of[dlc], "azimuth_deg")) > 1 or dlc == "5.1"
    assert values(of["2.2"], "event") == ["short-circuit", "stuck-blade"]
    assert {run.spec.wind_settings.yaw_error_deg for run in of["2.2y"]} == {-30, 30}
    assert {run.spec.script.locked_deg for run in of["8.1"]} == {0, 30, 60, 90}
    assert values(of["4.1"], "wind_speed") == pytest.approx([3, 11.4, 25], abs=0.11)
    assert [values(of[dlc], "wind_speed")[-1] for dlc in ("6.1", "7.1", "6.4")] == [50, 40, 35]
    assert values(of["6.1"], "yaw_error_deg") == [-8, 0, 8]
    assert values(of["2.1"], "event") == ["grid-loss", "pitch-runaway"]
    assert len(values(of["2.3"], "event_phase")) > 4


def test_no_load_case_produces_outside_the_turbines_own_range():
    keys = {"rating": {"cut_in_wind_speed": 5, "cut_out_wind_speed": 12.5}, "duration": None}
    for dlc in ("1.2", "1.3", "1.4", "2.4", "3.1", "4.2", "5.1"):
        speeds = values(plan(dlc=dlc, wind={"seeds": 1}, azimuth_deg=0, **keys).runs, "wind_speed")
        assert speeds[-1] == 12.5 and max(np.diff(speeds)) <= (2 if dlc != "3.1" else 7)
        assert speeds[0] == pytest.approx(9.4 if dlc in ("1.4", "4.2", "5.1") else 5, abs=0.11)
    assert "outside its 5 to 12.5" in plan(dlc=1.3, wind=COARSE, **keys).warnings[0]


@pytest.mark.parametrize(("dlc", "yaw_errors"), [(6.1, [-15, 0, 15]), (7.1, [-15, 0, 15])])
def test_a_steady_storm_has_larger_yaw_errors(dlc, yaw_errors):
    assert values(plan(dlc=dlc, wind={"model": "steady"}).runs, "yaw_error_deg") == yaw_errors


def test_a_design_basis_sets_yaw_errors_and_rules():
    made = plan(dlc=[1.2, 6.1], design_basis="wetb", wind={"seeds": 1})
    assert values(made.runs, "yaw_error_deg") == [-10, -8, 0, 8, 10]
    rules = [made.statistics.design_rule({"dlc": dlc}) for dlc in ("1.2", "6.1")]
    assert rules == [("mean", 1.35), ("upper-half", 1.35)]
    assert plan(dlc=1.2, wind=COARSE).statistics.design_rule({"dlc": "1.2"}) is None


def test_a_phase_falls_within_the_gust():
    events = [{"grid-loss": {"phase": [0, 0.5], "offset": 1, "delay": [0, 1]}}]
    runs = plan(wind=GUST | {"start": 4}, events=events).runs
    assert len(runs) == len({run.fingerprint for run in runs}) == 4
    assert values(runs, "event_time") == [5, 10.25]
    assert values(runs, "event_delay") == [0, 1]
    assert [action.time for action in runs[-1].spec.script.actions] == [20.25, 21.25]


def test_a_load_case_has_keys_of_its_own_and_a_variant_has_the_last_word():
    made = plan(
        wind=COARSE | {"seeds": 1, "yaw_error_deg": 5},
        load_cases={"1.2": None, "6.1": {"duration": 7, "discard": 3, "wind": {"speed": 42}}},
        variants={"a": {}, "b": {"discard": 4}},
    )
    storm = [run for run in made.runs if run.condition["dlc"] == "6.1"]
    assert values(storm, "wind_speed") == [42] and values(storm, "yaw_error_deg")[-1] == 8
    assert {(x.variant, x.spec.wind_setup.duration) for x in storm} == {("a", 10), ("b", 11)}
    assert any("keep their own wind.yaw_error_deg" in text for text in made.warnings)


def test_the_sea_follows_the_wind_speed_and_turns_with_the_wind():
    waves = {"height": {10: 1, 20: 3}, "period": 8, "misalignment_deg": [0, 30]}
    wind = STEADY | {"speed": [10, 15], "yaw_error_deg": 8}
    runs = plan(turbine="iea15mw", wind=wind, waves=waves).runs
    assert values(runs, "wave_misalignment_deg") == [0, 30]
    assert {run.spec.machine.waves.size(run.spec.wind_speed)[0] for run in runs} == {1, 2}
    # A positive yaw error turns the wind toward −y.
    assert [np.degrees(run.spec.sea.direction) for run in runs[:2]] == pytest.approx([-8, 22])
    storm = plan(turbine="iea15mw", dlc=6.1, wind={"seeds": 1}, waves=waves)
    assert "has the sea of 20 m/s" in storm.warnings[0]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (
            {"events": [{"grid-loss": {"time": 25}}]},
            "25 s into the analysed time, which ends at 20",
        ),
        ({"events": [{"grid-loss": {"time": 19, "delay": 2}}]}, "what follows it comes 21 s"),
        ({"events": [{"grid-loss": {"time": -1}}]}, "events.grid-loss.time: should be greater"),
        ({"events": [{"stuck-blade": {"blade": 4}}]}, "nrel5mw has no blade 4"),
        ({"events": [{"runaway-blade": {"time": 1, "blade": 0}}]}, "has no blade 0"),
        ({"events": ["gridloss"]}, "Did you mean 'grid-loss'"),
        ({"events": ["grid-loss"]}, "say when it happens"),
        ({"events": [{"grid-loss": 5}]}, "give its settings by name"),
        ({"events": [{"kind": "brake", "time": 1}]}, "should be one event"),
        ({"events": [{"grid-loss": {"phase": 0.5}}]}, "no gust to take a 'phase' of"),
        ({"events": [{"grid-loss": {"phase": 0.5, "time": 1}}]}, "not both"),
        ({"events": [{"grid-loss": {"time": [1, 1]}}]}, "list each value once"),
        ({"events": [{"grid-loss": {"time": 1, "stop": "none", "delay": 1}}]}, "belongs to a stop"),
        ({"events": [{"normal-stop": {"time": 1, "rate_deg_s": 30}}]}, "10°/s at most"),
        ({"events": ["idle", STOP]}, "stopped by then"),
        ({"events": [{"grid-loss": {"time": 1}}, {"start": {"time": 9}}]}, "no grid by then"),
        ({"events": [{"start": {"time": 1}}, {"start": {"time": 9}}]}, "running by then"),
        ({"events": ["stuck-blade", {"runaway-blade": {"time": 2}}]}, "blade 1 has failed by"),
        ({"events": [{"stuck-blade": {"pitch_deg": 0}}]}, "with 'idle'"),
        ({"events": ["locked-rotor", {"start": {"time": 1}}]}, "locked throughout"),
        ({"events": ["locked-rotor", "idle"]}, "Keep one"),
        ({"events": ["idle", {"short-circuit": {"time": 1}}]}, "generator is off by then"),
        ({"events": [{"stuck-yaw": {"error_deg": 60}}]}, "yaw error: should be within ±45"),
        ({"dlc": 6.3, "wind": {"model": "steady"}}, "up to 15°, not at 30°"),
        ({"design_basis": "dnv"}, "'default' or 'wetb'"),
        ({"events": [[STOP], STOP]}, "Do not mix"),
        ({"events": [STOP], "engine": "platform"}, "runs no turbine"),
        ({"wind": GUST, "events": [{"start": {"phase": 0, "offset": -9}}]}, "before the analysed"),
        ({"wind": STEADY | {"yaw_error_deg": 90}}, "unless the turbine idles"),
        ({"wrappers": ["supervisor", "tower-damper"]}, "List it last"),
        ({"wrappers": ["supervisor"], "supervisor": False}, "Remove one"),
        ({"supervisor": {"overspeed": 3}}, "Did you mean 'overspeed_pct'"),
        ({"dlc": [2.3, 4.2], "events": [STOP]}, "events of every load case"),
        ({"dlc": 2.3, "events": []}, "needs an event"),
        ({"dlc": 6.2, "wind": {}}, r"deep stall.*engine: openfast"),
        ({"dlc": 6.3, "wind": {}}, "up to 10°, not at 20°"),
        ({"dlc": 7.1, "wind": {}, "events": [{"stuck-blade": {"pitch_deg": 60}}]}, "blade at 60°"),
        ({"load_cases": {"9.1": {}}}, "no such load case"),
        ({"load_cases": {"2.3": {"feedback": "rosco"}}}, "Move it to the top level"),
    ],
)
def test_bad_events_are_refused(keys, words):
    with pytest.raises(InputError, match=words):
        plan(**{"wind": STEADY} | keys)


def test_a_message_names_the_line_within_a_load_case(tmp_path):
    path = tmp_path / "case.yaml"
    lines = ["turbine: nrel5mw", "load_cases:", "  5.1:", "    events:", "      - brake: {tim: 1}"]
    path.write_text("\n".join(lines))
    with pytest.raises(InputError, match=r"line 5: load_cases\.5\.1\.events\.brake\.tim: unknown"):
        make_plan(Source(path))


@pytest.mark.filterwarnings("ignore:The design values")
def test_load_cases_with_the_same_runs_do_them_once(tmp_path):
    runs = cosim.run(case(dlc=[1.1, 1.2], wind=COARSE | {"seeds": 2}), tmp_path).runs
    assert list(runs.status) == ["ok"] * 4
    assert runs.groupby("seed")[["wall_s", "del_TwrBsMyt"]].nunique().to_numpy().max() == 1
    assert runs.del_TwrBsMyt.nunique() == 2


def test_an_override_reaches_a_load_case_by_its_number():
    keys = case(dlc=[4.1, 6.4], wind=COARSE | {"seeds": 1})
    runs = make_plan(Source(keys, {"load_cases.6.4.wind.speed": 30})).runs
    assert [(run.condition["dlc"], run.spec.wind_speed) for run in runs] == [
        ("4.1", 18),
        ("6.4", 30),
    ]
