"""Stops, starts and faults on the twin, the supervisor, and the checks that watch them."""

import math
from dataclasses import replace

import numpy as np
import pytest

import cosim
from cosim.api import Operation
from cosim.loop.assembly import Assembly
from cosim.loop.output.event_checks import event_breaches
from setups.runs import STEADY, case, outcome, spec
from support import needs_rosco

GUST = {"model": "gust", "speed": 25, "start": 2}


def run(*events, **keys):
    done = outcome(**{"wind": STEADY, "events": list(events)} | keys)
    assert done.breaches == []
    return done


def at(series, name, time):
    return np.interp(time, series.time, series[name])


def test_an_emergency_stop_cuts_the_torque_and_ramps_the_blades():
    done = run({"emergency-stop": {"time": 2, "rate_deg_s": 8}}, duration=50)
    series, after = done.series, done.series.time > 12.01
    ramp = at(series, "BldPitch1", 12) + 8 * (series.time[after] - 12)
    for blade in "123":
        assert series[f"BldPitch{blade}"][after] == pytest.approx(np.minimum(ramp, 90), abs=1e-3)
    assert at(series, "GenPwr", 12) == pytest.approx(5000, rel=0.02)
    assert not series["GenTq"][after].any() and abs(series["RotSpeed"][-1]) < 0.5
    assert list(at(series, "OpState", [11, 13, 30])) == [0, 2, 3]
    assert done.derived["operation"]["stopped_at"] == 12


def test_a_rotor_without_grid_gains_speed_by_its_torque_over_its_inertia():
    keys = {"wind": STEADY | {"speed": 8}, "discard": 40, "duration": 10}
    series = run({"grid-loss": {"time": 1, "stop": "none", "duration": 2}}, **keys).series
    turbine = spec(**keys).machine.turbine
    torque = 1e3 * at(series, "GenTq", 40.9) * turbine.drivetrain.gear_ratio
    gained = (at(series, "RotSpeed", 42.2) - at(series, "RotSpeed", 41)) * math.pi / 30
    assert gained == pytest.approx(1.2 * torque / turbine.inertia, rel=0.06)
    assert at(series, "GenTq", 42) == 0 < at(series, "GenTq", 44)


def test_a_normal_stop_is_gentler_than_an_emergency_stop():
    normal, emergency = (
        run({f"{kind}-stop": {"time": 2}}).series for kind in ("normal", "emergency")
    )
    assert np.diff(at(normal, "BldPitch1", [13, 23])) == pytest.approx(20)
    assert at(normal, "GenTq", 14) > 10 and at(normal, "GenTq", 22.1) == 0
    assert normal["RotSpeed"].max() < 12.3
    assert np.ptp(normal["TwrBsMyt"]) < 0.4 * np.ptp(emergency["TwrBsMyt"])


def test_feedforward_lets_go_in_a_stop():
    keys = {"wind": GUST, "lidar": {"device": "ideal"}, "feedforward": "collective-pitch"}
    series = run({"normal-stop": {"phase": 0.3}}, **keys).series
    stop = 12 + 0.3 * 10.5
    assert np.abs(series["FFRate"][series.time < stop]).max() > 1
    assert not series["FFRate"][series.time >= stop].any()
    assert series["PitchRate"][series.time > stop + 0.05] == pytest.approx(2, abs=1e-3)


@pytest.mark.parametrize("speed", [5, 12, 25])
def test_a_start_ends_in_steady_production(speed):
    wind = STEADY | {"speed": speed}
    series = run({"start": {"time": 0}}, wind=wind, duration=220).series
    steady = outcome(wind=wind, duration=100).series
    assert (series["BldPitch1"][0], series["GenTq"][0]) == pytest.approx((90, 0))
    assert series["RotSpeed"].max() < 1.07 * 12.1
    assert np.abs(series["PitchRate"]).max() < 6
    for name in ("GenPwr", "RotSpeed"):
        assert series[name][-1] == pytest.approx(steady[name][-1], rel=0.02)


def test_a_start_that_the_run_cuts_short_is_warned_of():
    assert "before the start was complete" in run({"start": {"time": 0}}).warnings[0]


def test_a_turbine_brakes_to_rest_and_starts_again():
    events = {"emergency-stop": {"time": 0}}, {"brake": {"time": 3}}, {"start": {"time": 30}}
    series = run(*events, duration=160).series
    assert np.abs(at(series, "GenSpeed", np.arange(25, 40))).max() < 0.5
    assert series["GenPwr"][-1] == pytest.approx(5000, rel=0.02)
    assert series["RotSpeed"].max() < 1.1 * 12.1


def test_a_brake_slows_the_rotor_by_its_torque():
    calm, rates = STEADY | {"speed": 6}, []
    for torque in (10e3, 20e3):
        events = (
            {"grid-loss": {"time": 0, "stop": "none"}},
            {"brake": {"time": 0, "torque": torque}},
        )
        rates += [np.diff(at(run(*events, wind=calm).series, "RotSpeed", [10.6, 11.8]))[0] / 1.2]
    inertia = spec(wind=calm).machine.turbine.inertia
    assert (rates[0] - rates[1]) * math.pi / 30 == pytest.approx(97 * 10e3 / inertia, rel=0.1)


def test_failed_drives_pass_over_a_stop():
    stuck = {"stuck-blade": {"time": 1, "blade": 2}}
    runaway = {"runaway-blade": {"time": 2, "blade": 3, "pitch_deg": 5, "rate_deg_s": 4}}
    series = run(stuck, runaway).series
    assert series["BldPitch1"][-1] == pytest.approx(90)
    assert series["BldPitch2"][-1] == pytest.approx(at(series, "BldPitch2", 11))
    assert np.diff(at(series, "BldPitch3", [12, 14])) == pytest.approx(-8, abs=1e-3)
    assert series["BldPitch3"][-1] == pytest.approx(5)


def test_a_turbine_runs_through_a_blades_offset():
    series = run({"offset-blade": {"blade": 2, "pitch_deg": -1.5}}).series
    assert series["BldPitch2"] - series["BldPitch1"] == pytest.approx(-1.5, abs=0.01)
    assert not series["OpState"].any()


def test_a_blade_can_be_stuck_while_the_others_idle():
    series = run("idle", {"stuck-blade": {"pitch_deg": 0}}, discard=0).series
    assert not series["BldPitch1"].any() and series["BldPitch2"] == pytest.approx(90)
    assert not series["GenPwr"].any()


def test_a_short_circuit_takes_its_impulse_from_the_drivetrain():
    short, lost = (
        run({name: {"time": 1, "delay": 2} | keys}, wind=STEADY | {"speed": 8}).series
        for name, keys in (("short-circuit", {"duration": 0.2}), ("grid-loss", {}))
    )
    assert short["GenTq"].max() == pytest.approx(3 * 43.09, rel=0.01)
    assert not short["GenTq"][short.time > 11.3].any()
    later = (short.time > 11.4) & (short.time < 12.6)  # two periods of the shaft's ringing
    slowed = (lost["RotSpeed"] - short["RotSpeed"])[later].mean() * math.pi / 30
    inertia = spec(wind=STEADY).machine.turbine.inertia
    assert slowed == pytest.approx(3 * 43.09e3 * 97 * 0.2 / inertia, rel=0.12)


def test_a_locked_shaft_holds_the_rotors_torque():
    stuck = {"stuck-blade": {"pitch_deg": 45}}
    free, locked = (
        run(first, stuck, azimuth_deg=10).series
        for first in ("idle", {"locked-rotor": {"azimuth_deg": 30}})
    )
    assert free["RotSpeed"][-1] > 0.5 and not locked["GenSpeed"].any()
    assert locked["Azimuth"] == pytest.approx(40, abs=0.1)
    assert locked["LSShftMxa"].mean() > 10 * abs(free["LSShftMxa"].mean()) / 2 > 0


def test_a_stuck_yaw_drive_adds_to_the_winds_yaw_error():
    stuck = run({"stuck-yaw": {"error_deg": 25}}, wind=STEADY | {"yaw_error_deg": -5}).series
    yawed = outcome(wind=STEADY | {"yaw_error_deg": 20}).series
    assert np.array_equal(stuck["RootMyc1"], yawed["RootMyc1"])


def test_the_coherent_gust_ends_in_a_stop_and_leaves_the_twins_checked_range():
    done = outcome(dlc=1.4, wind={"speed": 11.4, "start": 2}, duration=30)
    (trip,) = done.derived["operation"]["trips"]
    assert trip["cause"] == "yaw error" and 12 + 7 < trip["time"] < 12 + 11
    assert at(done.series, "OpState", trip["time"] + 1) == Operation.NORMAL_STOP
    (outside,) = done.derived["engine reduced"]["unchecked"]
    turned = 720 / 11.4 * (1 - math.cos(math.pi * (outside["from"] - 12) / 10)) / 2
    assert turned == pytest.approx(10, abs=0.2)


@pytest.mark.parametrize(
    ("speed", "anemometer", "time"),
    [(21, 0, None), (30, 0, 300 * math.log(10 / 8)), (21, 19, 10 * math.log(20 / 8))],
)
def test_the_supervisor_stops_in_high_wind_by_its_anemometer(speed, anemometer, time):
    keys = {"rating": {"cut_out_wind_speed": 20}, "sensors": {"anemometer": {"bias": anemometer}}}
    done = outcome(wind=STEADY | {"speed": speed}, supervisor=True, discard=5, duration=70, **keys)
    trips = [{"time": pytest.approx(time, abs=0.1), "cause": "high wind"}] if time else []
    assert done.derived["operation"]["trips"] == trips


RUNAWAY = {"pitch-runaway": {"time": 1, "stop": "none", "rate_deg_s": 2}}


def test_the_supervisor_trips_at_its_limit_and_overrides_every_wrapper():
    limits = {"overspeed_pct": 10, "delay": 0.5}
    done = run(RUNAWAY, supervisor=limits, wrappers=["tower-damper"])
    series, (trip,) = done.series, done.derived["operation"]["trips"]
    passed = series.time[(series["RotSpeed"] > 1.1 * 12.1).argmax()]
    assert trip == {"time": pytest.approx(passed + 0.5, abs=0.03), "cause": "overspeed"}
    feathering = (series.time > trip["time"] + 0.05) & (series["BldPitch1"] < 90 - 1e-3)
    assert series["PitchRate"][feathering] == pytest.approx(10, abs=1e-2)


def test_without_a_supervisor_that_fault_is_a_breach():
    assert "ran away" in outcome(wind=STEADY, events=[RUNAWAY], supervisor=False).breaches[0]


def test_a_supervisor_that_never_trips_changes_nothing():
    plain, watched = (
        outcome(wind=GUST, supervisor=x).series for x in (None, {"overspeed_pct": 40})
    )
    for name, values in plain.channels.items():
        assert np.array_equal(watched[name], values), name


@needs_rosco
def test_a_library_is_supervised_and_started(tmp_path):
    variants = {
        "trips": {"wind": GUST, "supervisor": {"overspeed_pct": 3}, "duration": 30},
        "starts": {"events": [{"start": {"time": 0}}], "duration": 130},
    }
    with pytest.warns(UserWarning, match="not compared|supervisor stopped"):
        results = cosim.run(case(feedback="rosco", wind=STEADY, variants=variants), tmp_path)
    runs = results.runs.set_index("variant")
    assert runs.trips.to_dict() == {"trips": 1, "starts": 0} and set(runs.breaches) == {""}
    assert results.series(runs.name["trips"]).BldPitch1.iloc[-1] == pytest.approx(90, abs=0.01)
    assert results.series(runs.name["starts"]).GenPwr.iloc[-1] == pytest.approx(5000, rel=0.02)
    assert runs.max_RotSpeed["starts"] < 1.1 * 12.1


@pytest.mark.parametrize(
    ("channel", "value", "words"),
    [
        ("GenTq", 20, "should have been off"),
        ("BldPitch1", 30, "blade 1 did not feather"),
        ("RotSpeed", 9, "the rotor did not stop"),
    ],
)
def test_a_wrong_stop_is_a_breach(channel, value, words):
    keys = {"wind": STEADY, "events": [{"grid-loss": {"time": 2}}], "discard": 0, "duration": 50}
    series, planned = outcome(**keys).series, spec(**keys)
    wrong = replace(series, channels=series.channels | {channel: value + 0 * series.time})
    hardware = Assembly(planned).hardware
    assert series["OpState"][-1] == Operation.IDLING
    assert event_breaches(planned.script, series["OpState"], series, hardware) == []
    (found,) = event_breaches(planned.script, series["OpState"], wrong, hardware)
    assert words in found


def test_resultants_and_the_tips_gap():
    done = outcome(wind=STEADY | {"speed": 3}, channels=["TwrBsM", "RootM"])
    series = done.series
    assert series["TwrBsM"] == pytest.approx(np.hypot(series["TwrBsMxt"], series["TwrBsMyt"]))
    each = [np.hypot(series[f"RootMxb{n}"], series[f"RootMyb{n}"]) for n in (1, 2, 3)]
    assert series["RootM"] == pytest.approx(np.max(each, axis=0))
    # 5 m of overhang, 63 m at 5° of tilt and 2.5° of cone, and a tower 5.3 m wide.
    assert done.derived["unloaded_tip_gap"] == pytest.approx(5 + 8.22 - 2.66, abs=0.02)
    lowest = series["TipClrnc1"].argmin()
    bent = done.derived["unloaded_tip_gap"] - series["OoPDefl1"][lowest]
    assert series["TipGap"][lowest] == pytest.approx(bent, abs=0.03)


@needs_rosco
def test_blades_that_swing_in_stall_are_warned_of(monkeypatch):
    monkeypatch.setattr("cosim.builtin.engines.reduced.limits.ATTACHED", 20)
    storm = {"model": "steady", "turbulence_model": "storm-50", "speed": 50, "yaw_error_deg": 20}
    keys = {"wind": storm, "duration": 60, "azimuth_deg": 0}
    assert run("idle", **keys).warnings == []
    steady_polars = run("idle", **keys, deck_changes={"AeroFile": {"UA_Mod": 0}})
    assert "swung edgewise in stall" in steady_polars.warnings[0]
