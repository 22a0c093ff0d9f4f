import math

import numpy as np
import pytest

import cosim
from cosim.core.errors import InputError
from setups.runs import COARSE, STEADY, case, outcome, parts, plan, series, wind_of
from support import needs_rosco

IDEAL = {"device": "ideal"}


def ramp(low, high, seconds, **keys):
    """A run in uniform wind that goes from one speed to the other after the discard."""
    keys = {"wind": STEADY | {"speed": low}, "discard": 40, "duration": seconds} | keys
    wind = wind_of(**keys)
    wind.table[:, 0], wind.table[1, 1] = (40, 40 + seconds), high
    return series(wind, **keys)


@pytest.mark.parametrize(
    ("turbine", "published"),
    [("nrel5mw", 0.324), ("iea15mw", 0.17), ("iea15mw-semi", 0.496)],
)
def test_the_tower_mode_is_the_published_one(turbine, published):
    # Jonkman et al. (2009), Gaertner et al. (2020) and Allen et al. (2020).
    mode = parts(turbine=turbine).hardware.turbine.tower_mode
    assert mode.frequency / math.tau == pytest.approx(published, rel=0.05)


def test_speed_exclusion_holds_each_edge_and_crosses_between_them():
    zone = {"low_rpm": 5, "high_rpm": 8}
    free, kept = (
        ramp(4, 8, 500, wrappers=w)["RotSpeed"] for w in ([], [{"speed-exclusion": zone}])
    )

    def inside(speed):
        return np.mean((speed > 5.3) & (speed < 7.7))

    assert inside(free) > 0.4
    assert inside(kept) < 0.1
    assert kept[-1] == pytest.approx(free[-1], abs=0.05)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"wrappers": [{"speed-exclusion": {"low_rpm": 9, "high_rpm": 8}}]}, "below 'high_rpm'"),
        ({"wrappers": [{"speed-exclusion": {"high_rpm": 12}}]}, "no room below the rated"),
        ({"wrappers": ["speed-exclusion"], "turbine": "iea15mw"}, "never runs below 5 rpm"),
        ({"wrappers": ["lidar-monitor"]}, "needs a lidar"),
        ({"wrappers": [{"individual-pitch": {"shear_gain": 1}}]}, "needs a lidar"),
        ({"wrappers": ["platform-damper"]}, "does not float"),
        (
            {"wrappers": [{"platform-damper": {"wave_period": 20}}], "turbine": "iea15mw-semi"},
            "too near the waves",
        ),
        (
            {"feedforward": {"through-rated": {"platform_gain": 0.5}}, "lidar": {}},
            "Remove 'platform_gain'",
        ),
        ({"wrappers": [{"tower-damper": {"gain": {12: 7}}}]}, "value at 12 should be .* 0 to 1"),
        ({"wrappers": [{"tower-damper": {"gain": {"high": 0}}}]}, "a wind speed should be"),
        ({"wrappers": [{"tower-damper": {"gain": {}}}]}, "from 1 to 100 wind speeds"),
        ({"wrappers": [{"tower-damper": {"gain": {12: 0, "12.0": 1}}}]}, "given twice"),
    ],
)
def test_what_cannot_work_is_refused(keys, message):
    with pytest.raises(InputError, match=message):
        plan(wind=STEADY, **keys)


def test_thrust_limit_shaves_the_peak_by_its_share():
    """The twin, whose blades bend, has its rated power and its peak thrust at 11.6 m/s."""

    def moment(wrappers):
        return series(wind=STEADY | {"speed": 11.55}, discard=80, wrappers=wrappers)[
            "TwrBsMyt"
        ].mean()

    assert moment([{"thrust-limit": {"share": 0.8}}]) / moment([]) == pytest.approx(0.8, abs=0.03)


def test_with_a_lidar_the_thrust_is_shaved_ahead_of_a_gust():
    def peak(looks):
        wrappers = [{"thrust-limit": {"share": 0.8, "lidar": looks}}]
        keys = {"dlc": "eog", "wind": {"speed": 10.5}, "discard": 40, "lidar": IDEAL}
        return series(wrappers=wrappers, **keys)["TwrBsMyt"].max()

    assert peak(True) < 0.9 * peak(False)


def test_a_scheduled_setting_takes_the_value_at_the_estimated_wind():
    def cyclic(speed):
        wrappers = [{"individual-pitch": {"limit_deg": {14: 0, 22: 1}}}]
        wind = {"model": "steady", "speed": speed, "shear": 0.3}
        return series(wind=wind, wrappers=wrappers, discard=60, duration=5)["CyclicPitch"].mean()

    assert [cyclic(speed) for speed in (13, 16, 20, 24)] == pytest.approx(
        [0, 0.25, 0.75, 1], abs=0.05
    )


def test_individual_pitch_takes_out_the_load_of_shear():
    keys = {"wind": STEADY | {"shear": 0.3}, "discard": 40}
    plain, cyclic = series(**keys), series(wrappers=["individual-pitch"], **keys)
    assert cyclic["RootMyc1"].std() < 0.3 * plain["RootMyc1"].std()
    assert cyclic["GenPwr"].mean() == pytest.approx(plain["GenPwr"].mean(), rel=0.003)


@needs_rosco
def test_the_wrappers_work_round_rosco(tmp_path):
    wrappers = ["speed-exclusion", "speed-guard", "thrust-limit", "individual-pitch"]
    wind = STEADY | {"speed": [5.8, 18], "shear": 0.3}
    variants = {"fb": {}, "wrapped": {"wrappers": wrappers}}
    keys = case(wind=wind, discard=80, feedback="rosco", variants=variants)
    runs = cosim.run(keys, tmp_path, jobs=1).runs.set_index(["variant", "wind_speed"])
    assert runs.mean_RotSpeed["fb", 5.8] < 7.2
    assert runs.mean_RotSpeed["wrapped", 5.8] == pytest.approx(1.25 * 0.324 * 60 / 3, rel=0.03)
    assert runs.std_RootMyc1["wrapped", 18] < 0.3 * runs.std_RootMyc1["fb", 18]


def test_speed_guard_sleeps_below_its_threshold_and_cuts_a_large_overspeed():
    relaxed = {"feedback": {"baseline": {"frequency_rad_s": 0.1}}}
    assert not series(wind=STEADY, wrappers=["speed-guard"], discard=30)["GuardPitch"].any()
    free, kept = (
        ramp(14, 20, 15, wrappers=w, **relaxed)["RotSpeed"] for w in ([], ["speed-guard"])
    )
    assert free.max() > 1.2 * 12.1
    assert kept.max() < 1.12 * 12.1


def test_through_rated_works_where_collective_pitch_rests():
    def overspeed(feedforward):
        return ramp(11.5, 13.9, 12, lidar=IDEAL, feedforward=feedforward)["RotSpeed"].max() - 12.1

    assert overspeed("collective-pitch") == pytest.approx(overspeed(None), rel=0.05)
    assert overspeed({"through-rated": {"slope_limit_deg": 4}}) < 0.6 * overspeed(None)


def test_torque_feedforward_leads_the_wind_but_never_passes_the_rated_torque():
    plain, fed = (
        ramp(10, 13, 20, lidar=IDEAL, feedforward={"through-rated": {"torque_gain": gain}})["GenTq"]
        for gain in (0, 1)
    )
    assert fed[160] > plain[160] + 1
    assert fed.max() < 1.02 * plain.max()


def test_predictive_control_keeps_its_limits_in_a_gust_that_baseline_does_not():
    keys = {"dlc": "eog", "wind": {"speed": 13.4}, "discard": 30, "duration": 25}
    keys |= {"lidar": {"device": "pulsed-4beam"}}
    plain, planned = series(**keys), outcome(feedback="predictive", **keys)
    assert not planned.warnings + planned.breaches
    assert plain["RotSpeed"].max() > 1.15 * 12.1
    assert planned.series["RotSpeed"].max() < 1.06 * 12.1
    assert planned.series["TwrBsMyt"].max() < 0.75 * plain["TwrBsMyt"].max()
    assert planned.series["GenPwr"].max() < 1.03 * 5000


@pytest.mark.parametrize("speed", [8, 18])
def test_predictive_control_finds_the_steady_operating_point_without_a_lidar(speed):
    keys = {"wind": STEADY | {"speed": speed}, "discard": 90}
    plain, planned = series(**keys), series(feedback="predictive", **keys)
    assert planned["GenPwr"].mean() == pytest.approx(plain["GenPwr"].mean(), rel=0.005)
    assert planned["RotSpeed"].mean() == pytest.approx(plain["RotSpeed"].mean(), rel=0.02)


def test_predictive_control_holds_the_speed_with_a_lidar_that_reads_low():
    keys = {"wind": COARSE | {"speed": 13}, "duration": 200}
    lidar = {"chain": [{"biased": {"start": 15, "offset": -2}}]}
    plain, planned = series(**keys), series(feedback="predictive", lidar=lidar, **keys)
    assert planned["RotSpeed"].max() < 1.02 * plain["RotSpeed"].max()


def test_predictive_control_falls_back_when_its_solver_fails():
    keys = {"wind": COARSE, "duration": 60}
    plain, failing = series(**keys), outcome(feedback={"predictive": {"iterations": 1}}, **keys)
    assert "solves failed" in failing.warnings[0]
    assert not failing.series["PlanInUse"].any()
    assert failing.series["RotSpeed"].max() == pytest.approx(plain["RotSpeed"].max(), rel=0.01)


def test_the_drivetrain_damper_damps_the_shafts_mode():
    def damping(wrappers):
        (loop,) = cosim.linearize(case(wind={"speed": 18}, wrappers=wrappers))
        shaft = (x for x in loop.modes if x["name"] in ("blade edge 1", "drivetrain"))
        return min(x["damping"] for x in shaft)

    assert damping([]) < 0.025
    assert damping([{"drivetrain-damper": {"damping": 0.3}}]) > 2 * damping([])


def test_the_zone_keeps_the_torque_between_its_bounds():
    zone = {"low_rpm": 5, "high_rpm": 8, "crossing_wind": 5.5}
    wide, narrow = (
        ramp(4, 8, 300, wrappers=[{"speed-exclusion": zone | own}])
        for own in ({}, {"most_torque": 0.45, "least_torque": 0.5})
    )

    def extremes(run):
        above, torque = run["ExclusionSide"] > 0, run["GenTq"]
        return torque[~above].max(), torque[above].min()

    assert extremes(narrow)[0] < 0.9 * extremes(wide)[0]
    assert extremes(narrow)[1] > 1 > extremes(wide)[1]


def test_perfect_preview_is_the_true_rews_until_the_lidar_is_lost():
    lidar = {"processor": "perfect-preview", "chain": [{"lost": {"start": 25}}]}
    found = outcome(wind=COARSE, lidar=lidar, feedforward="through-rated", discard=5, duration=40)
    run = found.series
    assert np.abs(run["REWSError"]).max() < 0.01 * run["REWS"].std() + 0.01
    assert run["REWSValid"][run.time < 30].all()
    assert not run["REWSValid"][run.time > 36].any()
    assert "a bound that no instrument reaches" in " ".join(found.warnings)


def test_the_torque_does_not_jump_when_a_lull_slows_a_gently_governed_rotor():
    gentle = {"baseline": {"frequency_rad_s": 0.03}}
    run = ramp(18, 7, 15, turbine="iea15mw", feedback=gentle, duration=40)
    assert run["RotSpeed"].min() < (5 + 7.56) / 2
    assert np.abs(np.diff(run["GenTq"])).max() < 0.02 * run["GenTq"].max()
