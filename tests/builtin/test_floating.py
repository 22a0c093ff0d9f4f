"""The twin in water, and control on a floater."""

import math

import numpy as np
import pytest

import cosim
from cosim.builtin.mechanics.statics import platform_frequencies
from setups.runs import BOTH_ENGINES, STEADY, case, series, spec
from support import needs_openfast, needs_rosco

FLOATER = {"turbine": "iea15mw-semi"}


def test_the_floaters_periods_are_the_published_ones():
    """Allen et al. (2020), Table 12, which gives Hz to three decimals."""
    hertz = platform_frequencies(spec(wind=STEADY, **FLOATER).machine.turbine) / math.tau
    assert hertz == pytest.approx([0.007, 0.007, 0.049, 0.036, 0.036, 0.011], abs=6e-4)


def swing_after_a_gust(**baseline):
    """How far the platform's pitching has died down."""
    wind = {"model": "gust", "speed": 14, "start": 0}
    run = series(wind=wind, discard=0, duration=150, feedback={"baseline": baseline}, **FLOATER)
    first, _, last = np.array_split(run["PtfmPitch"], 3)
    return np.ptp(last) / np.ptp(first)


def test_detuning_and_floating_feedback_each_damp_the_platform():
    detuned = swing_after_a_gust()
    assert swing_after_a_gust(frequency_rad_s=0.3) > 1 > detuned
    assert swing_after_a_gust(floating_feedback=5) < 0.3 * detuned


@pytest.mark.parametrize(("speed", "rpm"), [(5, 5.0), (18, 7.56)])
def test_the_rotor_keeps_its_least_and_its_rated_speed(speed, rpm):
    run = series(wind=STEADY | {"speed": speed}, discard=40, **FLOATER)
    assert run["RotSpeed"].mean() == pytest.approx(rpm, rel=0.01)


def test_peak_shaving_lowers_the_peak_thrust():
    moments = [
        series(wind=STEADY | {"speed": 10.5}, rating={"peak_shaving": share}, **FLOATER)[
            "RootMyc1"
        ].mean()
        for share in (0.8, 1)
    ]
    assert moments[0] / moments[1] == pytest.approx(0.8, abs=0.05)


@needs_openfast
@pytest.mark.parametrize(
    ("turbine", "second_order", "channels"),
    [("iea15mw", 0, ["TwrBsMyt"]), ("iea15mw-semi", 0.1, ["TwrBsMyt", "PtfmPitch", "PtfmSurge"])],
)
def test_both_engines_meet_the_same_waves_alike(turbine, second_order, channels, tmp_path):
    waves = {"model": "jonswap", "height": 6, "period": 9}
    keys = case(turbine=turbine, wind=STEADY, waves=waves, discard=0, variants=BOTH_ENGINES)
    results = cosim.run(keys, tmp_path)
    # OpenFAST starts with straight blades, and rings; the floater's deck adds second-order waves.
    theirs, ours = (results.series(name).loc[12:] for name in results.runs.name)
    assert (ours.Wave1Elev - theirs.Wave1Elev).std() < 0.02 + second_order
    for name in channels:
        assert (ours[name] - theirs[name]).std() < 0.35 * theirs[name].std(), name
    tensions = [x.filter(like="FAIRTEN").mean().to_dict() for x in (ours, theirs)]
    assert tensions[0] == pytest.approx(tensions[1], rel=0.04)


@needs_rosco
def test_feedforward_calms_the_floater_only_with_motion_correction(tmp_path):
    runs = cosim.run("floating-gust", tmp_path).runs.set_index("variant")
    swing = runs.max_PtfmPitch - runs.min_PtfmPitch
    assert swing["ff+fb"] < 0.5 * swing["fb"] < 0.5 * swing["ff+fb-uncorrected"]
    assert runs.std_GenTq["ff+fb"] < 1e-3 * runs.mean_GenTq["ff+fb"]


def test_one_key_of_a_rating_changes_and_the_others_stay():
    own, changed = (
        spec(wind=STEADY, rating=keys, **FLOATER).machine.turbine.rating.model_dump()
        for keys in ({}, {"power_kw": 14000})
    )
    assert changed == own | {"power_kw": 14000}
    assert changed["peak_shaving"] == 0.8
