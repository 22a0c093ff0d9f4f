"""Controllers that know of a floater's motion."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

import cosim
from cosim_controllers.estimation.platform import PitchingRate
from setups.runs import CHAIN, REAL_SENSOR, STEADY, case, parts, series

FLOATER = {"turbine": "iea15mw-semi", "wind": STEADY | {"speed": 14}}
SWELL = {"model": "regular", "height": 6, "period": 14}
OMEGA, STEP = 0.22, 0.1


def rates(frequency, bias=0.0):
    """The two outputs for a pitch rate of cos(frequency·t), as complex gains."""
    time, rate = STEP * np.arange(6000), PitchingRate(OMEGA, 8.0, STEP)
    readings = bias - frequency * np.sin(frequency * time)
    found = np.array([rate(SimpleNamespace(record=lambda _, x=x: x)) for x in readings.tolist()])
    basis = np.c_[np.cos(frequency * time), -np.sin(frequency * time)][4000:]
    fit = np.linalg.lstsq(basis, found[4000:], rcond=None)[0]
    assert found[4000:] == pytest.approx(basis @ fit, abs=0.02)
    return fit[0] + 1j * fit[1]


def test_the_pitch_rate_is_true_at_the_platforms_frequency_despite_a_bias():
    assert rates(OMEGA, bias=0.05) == pytest.approx([1, -1j], abs=0.01)


@pytest.mark.parametrize("period", [6, 8, 10, 2])
def test_waves_and_the_towers_mode_are_kept_out(period):
    assert np.abs(rates(math.tau / period)).max() < 0.25


@pytest.mark.filterwarnings("ignore:.* is unstable")
def test_the_damper_gives_back_the_damping_that_a_fast_speed_loop_takes():
    fast = {"feedback": {"baseline": {"frequency_rad_s": 0.25}}}
    dampers = {"none": (0, 0), "pitch": (4, 0), "torque": (0, 25)}
    variants = {
        name: {"wrappers": [{"platform-damper": {"pitch_gain": pitch, "torque_gain": torque}}]}
        for name, (pitch, torque) in dampers.items()
    }
    loops = cosim.linearize(case(**FLOATER, **fast, variants=variants))
    least = {
        loop.variant: min(x["damping"] for x in loop.modes if 0.02 < x["frequency_hz"] < 0.045)
        for loop in loops
    }
    assert min(least["pitch"], least["torque"]) > least["none"] + 0.03


def test_the_platforms_mode_has_the_twins_stiffness():
    still = FLOATER | {"waves": "still", "duration": 60}
    runs = [series(**still | {"wind": STEADY | {"speed": speed}}) for speed in (9, 5)]
    turbine = parts(**FLOATER).hardware.turbine
    tilt = math.radians(runs[0]["PtfmPitch"].mean() - runs[1]["PtfmPitch"].mean())
    thrust = turbine.steady.at(9).thrust - turbine.steady.at(5).thrust
    frequency, mass = turbine.slowest_sway
    arm = turbine.hub_height - turbine.platform.lines[0].fairlead[2]
    assert thrust / (mass * frequency**2) == pytest.approx(tilt * arm, rel=0.1)


def test_the_monitor_does_not_take_the_floaters_motion_for_a_frozen_lidar():
    lidar = {"chain": CHAIN, "motion_sensor": REAL_SENSOR}
    run = series(**FLOATER, waves=SWELL, lidar=lidar, wrappers=["lidar-monitor"], duration=120)
    assert run["PtfmSurge"].std() > 1
    assert run["LidarTrust"].min() == 1


def test_mpc_calms_the_platform_after_a_gust():
    keys = FLOATER | {"wind": {"model": "gust", "speed": 14}, "lidar": {"chain": CHAIN}}
    keys |= {"waves": "still", "discard": 150, "duration": 100}
    plain, planned = (series(**keys, feedback=name) for name in ("baseline", "predictive"))
    assert planned["PlanInUse"].min() == 1
    assert planned["PtfmPitch"].std() < 0.9 * plain["PtfmPitch"].std()
    assert planned["RotSpeed"].std() < plain["RotSpeed"].std()
