"""The method `surrogate`: its regression, its step, and a study against real runs."""

import numpy as np
import pytest

import cosim
from cosim.case.source import Source, merge
from cosim.workflows.tuning.scoring import life_yield
from cosim.workflows.tuning.space import Space
from cosim.workflows.tuning.surrogate.band import Band, Parameter, Response, Sample
from setups.runs import COARSE, case, write_case
from setups.toy_lifetime import ToyLifetime

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
GAIN = "feedback.baseline.frequency_rad_s"
STUDY = {
    "wind": COARSE | {"speed": [14, 18, 22], "seeds": [11, 12]},
    "duration": 40,
    "variants": {
        "fb": {},
        "own": {"feedback": {"baseline": {"frequency_rad_s": {14: 0.9, 22: 0.5}}}},
    },
    "tune": {
        "method": "surrogate",
        "minimise": "lifetime_travel_BldPitch1",
        "constraints": {"std_RotSpeed": {"max_pct": 60}},
        "confidence": 0.5,
        "margins": {"modulus_margin": 0.45},
        "parameters": {f"{GAIN}.{x}": {"low": 0.1, "high": 1, "log": True} for x in (14, 22)},
        "candidates": 16,
        "check": {"seeds": 1},
    },
}


def test_a_point_of_a_schedule_counts_only_at_the_speeds_near_it():
    points = [Parameter(f"gain.{x}", schedule="gain", point=x) for x in (6, 12, 24)]
    band = Band.of([*points, Parameter("low", speeds=(0, 9))], [20, 24])
    first, second, third, low = np.abs(band.maps).max(axis=(0, 2))
    assert first < 0.01 < second < third
    assert low == 0


def test_the_regression_finds_a_slope_under_far_larger_offsets_of_the_seeds():
    random, band = np.random.default_rng(0), Band.of([Parameter(x) for x in "abc"], [10])
    places, cells = random.normal(0, 0.1, (60, 3)), np.arange(60) // 6
    values = 2 * places[:, 0] + random.normal(0, 1, 10)[cells] + random.normal(0, 0.02, 60)
    response = Response(band, Sample(places, np.zeros(60, int), cells, values, np.ones(60)))
    slopes = (response(0.1 * np.eye(3)) - response(-0.1 * np.eye(3)))[:, 0] / 0.2
    assert slopes == pytest.approx([2, 0, 0], abs=0.15)


def test_the_search_nears_a_known_constrained_optimum():
    problem = ToyLifetime(2, 4)
    load, *limited = problem.changes(problem.search(6, 14))
    assert load < 0.7 * problem.best < 0
    assert max(limited) < 1.5


def test_the_yield_is_task_52s_score():
    # Their continuous-wave baseline, and the best entry of 2024.
    assert life_yield([(-8.57, 4), (-8.93, 10)], 0.18) == pytest.approx(43.4, abs=0.1)
    assert life_yield([(-25.9, 4), (-12.1, 10)], 0.63) == pytest.approx(233, abs=1)


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("surrogate")
    return cosim.tune(write_case(folder, **STUDY), folder / "out")


def test_the_winner_gains_the_margins_that_the_start_lacks(study):
    def least(given):
        loops = cosim.linearize(given)
        return min(x.margins["modulus_margin"] for x in loops if x.variant == "own")

    assert least(case(**STUDY)) < 0.3
    assert least(study.folder / "tuned.yaml") >= 0.45


def test_the_models_estimate_is_what_the_winner_gives_on_the_searchs_seeds(study, tmp_path):
    again = cosim.run(study.folder / "tuned.yaml", tmp_path, overrides={"wind.seeds": [11, 12]})
    (real,) = again.lifetime.query("metric == 'travel_BldPitch1'").change_pct
    (estimate,) = study.candidates.query("winner").objective_pct
    assert real < -10
    assert estimate == pytest.approx(real, abs=3)
    assert len(study.candidates) == 16


def test_a_study_that_lost_its_last_runs_resumes_to_the_same_winner(study):
    stored = sorted((study.folder / "metrics").iterdir(), key=lambda x: x.stat().st_mtime_ns)
    kept = {path: path.stat().st_mtime_ns for path in stored[:-10]}
    for path in stored[-10:]:
        path.unlink()
    assert cosim.tune(study.folder.parent / "case.yaml", study.folder).winners == study.winners
    assert kept == {path: path.stat().st_mtime_ns for path in kept}
    assert set((study.folder / "metrics").iterdir()) == set(stored)


def test_many_parameters_choose_the_method():
    speeds = range(5, 26)
    keys = {"wind": COARSE, "feedback": {"baseline": {"damping": dict.fromkeys(speeds, 1)}}}
    tune = {"minimise": "del_TwrBsMyt"}
    tune["parameters"] = {f"feedback.baseline.damping.{x}": [0.5, 2] for x in speeds}
    assert Space(Source(case(**keys, tune=tune))).tune.method == "surrogate"
    with pytest.raises(cosim.InputError, match="Use 'method: surrogate'"):
        Space(Source(case(**keys, tune=tune | {"method": "optimise"})))


@pytest.mark.parametrize(
    ("parameter", "message"),
    [
        ({"rating.peak_shaving": [0.8, 1]}, "tunes controllers and the lidar's software"),
        ({f"{GAIN}.14": {"variants": ["other"]}}, "'other' is not a variant after the first"),
        ({f"{GAIN}.14": {"speeds": [9, 4]}}, "Give the lower one first"),
    ],
)
def test_a_parameter_that_cannot_be_followed_is_refused(parameter, message):
    with pytest.raises(cosim.InputError, match=message):
        Space(Source(case(**merge(STUDY, {"tune": {"parameters": parameter}}))))
