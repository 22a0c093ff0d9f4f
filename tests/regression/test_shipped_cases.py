"""Every shipped case runs, shortened, with its own controller and lidar."""

import pytest

import cosim
from cosim.case.source import Source
from cosim.core import shipped
from support import needs_rosco

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
SHORTER = {"duration": 15, "discard": 5, "wind.seeds": 1, "wind.speed": 18}
BESIDES = {
    "design-loads": {"dlc": [1.1, 2.2, 4.1, 6.4], "wind.grid.points": 9},
    "buoy-airy": {"waves.height": [0, 4], "waves.period": [5, 8]},
    "wake": {"wind.grid": {"spacing": 20, "time_step": 0.5}},
    "guo2023": {"wind.stability": "neutral", "wind.grid.points": 9, "wind.grid.spacing": 20},
}
ELSEWHERE = ("replay-baseline", "replay-baseline-cw", "replay-wiener", "twin", "tuning")
"""`test_replay` replays the first three, and `test_import` runs `twin`."""


def marks(name):
    """`task52-lifetime` has both lidars of the two that are slow."""
    slow = [pytest.mark.slow] * (name in ("task52-cw", "task52-pulsed"))
    return slow + [needs_rosco] * ("rosco" in str(Source(name).content.get("feedback")))


@pytest.mark.parametrize(
    "name", [pytest.param(x, marks=marks(x)) for x in shipped.cases() if x not in ELSEWHERE]
)
def test_a_case(name, tmp_path):
    overrides = SHORTER | {"azimuth_deg": 0} | BESIDES.get(name, {})
    assert set(cosim.run(name, tmp_path, overrides=overrides, jobs=1).runs.status) == {"ok"}


def test_the_study(tmp_path):
    fewer = {
        "wind.grid": {"points": 9, "time_step": 0.5},
        "tune.candidates": 3,
        "tune.check.seeds": 1,
    }
    study = cosim.tune("tuning", tmp_path, overrides=SHORTER | fewer, jobs=1)
    assert len(study.candidates) == 6
    assert "failed" not in set(study.candidates.status)
    assert set(study.check.runs.status) == {"ok"}


def test_the_design_loads_are_of_the_controller_that_the_lifetime_case_tuned():
    design, lifetime = (Source(name).content["variants"] for name in ("design-loads", "lifetime"))
    assert design["ff+fb best"] == lifetime["ff+fb best"]
