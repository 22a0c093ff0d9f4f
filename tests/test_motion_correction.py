"""`motion-correction`, and the wind that a drifting turbine meets."""

import numpy as np
import pytest

from cosim.motion.pose import MotionSeries
from support import COARSE, SIX_FREEDOMS, outcome, parts, rig, series, wind_of

TILTED = SIX_FREEDOMS | {"pitch_deg": SIX_FREEDOMS["pitch_deg"] | {"mean": 3}}


def corrected(keys, field=None, **settings):
    """The shots as measured, their speeds after correction, and the lidar."""
    lidar = keys["lidar"] | {"record": True, "chain": ["motion", {"motion-correction": settings}]}
    keys = keys | {"lidar": lidar}
    shots, made = outcome(field, **keys).measurements, parts(**keys)
    return shots, np.array([made.corrections[0](shot).speeds for shot in shots]), made.lidar


def speeds_at_rest(shots, lidar):
    """In the rig's wind of 12 m/s at 150 m, with an exponent of 0.2."""
    beams = [shot.beam for shot in shots]
    heights = lidar.gate_positions[beams, :, 2]
    return -lidar.directions[beams, :1] * 12 * (heights / 150) ** 0.2


def test_adding_and_removing_the_lidars_velocity_leaves_nothing():
    keys = rig(TILTED, wind=COARSE | {"model": "kaimal"})
    wind = wind_of(**keys)
    shots, speeds, lidar = corrected(keys, wind, direction=False, height=False)
    _, pose, _ = MotionSeries.of([shot.motion[0] for shot in shots])
    for shot, own, position, rotation in zip(shots, speeds, *pose[:2], strict=True):
        beam = rotation @ lidar.directions[shot.beam]
        air = wind.sample(shot.time, position + lidar.ranges[shot.beam, :, None] * beam)[0]
        assert own == pytest.approx(-air @ beam, abs=1e-12)
    assert np.std([shot.speeds for shot in shots] - speeds) > 1


@pytest.mark.parametrize("off", [None, "velocity", "direction", "height"])
def test_it_takes_all_three_parts_to_give_the_speeds_at_rest(off):
    settings = {"shear": 0.2, "heading_deg": 0} | ({off: False} if off else {})
    shots, speeds, lidar = corrected(rig(TILTED), **settings)
    error = np.abs(speeds - speeds_at_rest(shots, lidar)).max()
    assert error > 0.2 if off else error < 1e-12


@pytest.mark.parametrize("heading", [0, 40])
def test_it_learns_the_shear_and_the_heading(heading):
    motion = SIX_FREEDOMS | {"pitch_deg": {"mean": 3}}
    motion["yaw_deg"] = motion["yaw_deg"] | {"mean": heading}
    shots, speeds, lidar = corrected(rig(motion, wind={"yaw_error_deg": -heading}, duration=100))
    assert np.abs(speeds - speeds_at_rest(shots, lidar))[-40:].max() < 0.01


def drifting(surge, wind):
    lidar = {"device": {"ideal": {"shot_interval": 0.1}}, "chain": ["motion"]}
    return series(engine={"platform": {"surge": {"mean": surge}}}, wind=wind, lidar=lidar)


def test_drift_does_not_shorten_the_preview_of_a_gust_that_is_everywhere_at_once():
    here, there = (drifting(x, {"model": "gust", "speed": 18, "start": 5}) for x in (0, 36))
    assert np.ptp(here["REWS"]) > 3
    assert there["REWSLidar"] == pytest.approx(here["REWSLidar"], abs=1e-9)
    assert there["REWSError"] == pytest.approx(here["REWSError"], abs=1e-9)


def test_the_error_is_against_the_turbulence_that_the_drifted_rotor_meets():
    here, there = (drifting(x, COARSE) for x in (0, 36))
    assert (there["REWS"] == here["REWS"]).all()
    met = there["REWSLidar"] - there["REWSError"]
    earlier = np.interp(there.time - 2, here.time, here["REWSLidar"] - here["REWSError"])
    assert met[there.time > 12] == pytest.approx(earlier[there.time > 12], abs=1e-3)
