"""A site's intensity, air density and wind distribution, in place of the class's."""

import json
import math

import numpy as np
import pytest

import cosim
from cosim import InputError
from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.case.statistics import Statistics
from cosim.results.analysis.climate import Climate
from setups.runs import (
    BOTH_ENGINES,
    COARSE,
    STEADY,
    case,
    parts,
    plan,
    prose,
    series,
    spec,
    wind_of,
)
from setups.sonic import site_file
from support import needs_openfast, needs_rosco


def models(**keys):
    return [run.spec.wind.make(run.spec.wind_setup) for run in plan(**keys).runs]


@pytest.mark.parametrize("model", ["kaimal", "mann"])
def test_the_field_has_the_stated_intensity(model):
    wind = COARSE | {"model": model, "intensity": {10: 0.14, 20: 0.09}}
    fields = [wind_of(wind=wind | {"seeds": [seed]}) for seed in (1, 2, 3)]
    variance = np.mean([each.values[..., 0].var(axis=0).mean() for each in fields])
    assert math.sqrt(variance) == pytest.approx(0.1 * 18, rel=0.04)
    assert spec(wind=wind).turbulence.sigma(18) == pytest.approx(1.8)


def test_a_class_written_as_intensities_gives_that_class_in_every_load_case():
    keys = {"dlc": ["1.2", "1.3", "1.5", "eog", "6.1"], "duration": 600}
    wind = {"speed": [8, 20], "seeds": 1}
    as_table = {speed: 0.12 * (0.75 + 5.6 / speed) for speed in wind["speed"]}
    stated = models(wind=wind | {"intensity": as_table}, **keys)
    of_class = models(wind=wind, turbine_class="IC", **keys)
    assert [x.sigma_1 for x in stated] == pytest.approx([x.sigma_1 for x in of_class])
    gusts = [(x, y) for x, y in zip(stated, of_class, strict=True) if x.is_event]
    assert len(gusts) > 4
    for own, standard in gusts:
        assert own().table == pytest.approx(standard().table)


def test_a_storm_takes_only_an_intensity_that_is_meant_for_it():
    keys = {"wind": {"seeds": 1, "speed": 12, "intensity": 0.2}, "dlc": ["1.2", "6.1", "6.3"]}
    keys["load_cases"] = {"6.3": {"wind": {"intensity": 0.13, "yaw_error_deg": 0}}}
    shares = {x.settings.speed: x.sigma_1 / x.settings.speed for x in models(**keys)}
    assert shares == pytest.approx({12: 0.2, 50: 0.11, 40: 0.13})
    assert any("keep their own" in x and "wind.intensity" in x for x in plan(**keys).warnings)


def test_with_a_site_file_the_intensity_sets_the_level_and_the_file_the_spectra(tmp_path):
    site = site_file(tmp_path / "site.yaml", {"neutral": 0.4, "stable": 0.6})
    neutral, stable = models(wind={"site": site, "speed": 20, "intensity": 0.08})
    assert (neutral.sigma_1, stable.sigma_1) == pytest.approx((1.6, 1.6))
    assert stable.parameters.length_u == 250


def test_intensities_in_a_list_are_conditions():
    runs = plan(wind={"speed": 12, "intensity": [0.1, 0.15]}).runs
    assert [run.condition["intensity"] for run in runs] == [0.1, 0.15]
    assert len({run.wind_key for run in runs}) == len({run.fingerprint for run in runs}) == 2


def test_a_variants_table_of_intensities_replaces_the_cases():
    variants = {"a": {}, "b": {"wind": {"intensity": {4: 0.1, 20: 0.1}}}}
    both = models(wind={"speed": 10, "intensity": {10: 0.2, 20: 0.15}}, variants=variants)
    assert [each.sigma_1 for each in both] == pytest.approx([2.0, 1.0])


def test_a_speed_with_a_decimal_point_can_be_set():
    source = Source(case(wind={"speed": 12.5}), {"wind.intensity.12.5": 0.1})
    assert make_plan(source).runs[0].spec.turbulence.sigma(12.5) == 1.25


@pytest.mark.parametrize(
    ("wind", "words"),
    [
        ({"turbulence": "B"}, "replaces 'wind.turbulence'"),
        ({"model": "steady"}, "adds no turbulence to steady wind"),
        ({"intensity": {4: 0.2, 10: 0.1}}, "does not reach 12 m/s"),
        ({"model": "file", "path": "wind.txt"}, "keeps its own turbulence"),
    ],
)
def test_an_intensity_that_is_not_the_whole_story_is_warned_of(wind, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "wind.txt").write_text("0 12 0 0 0 0.2 0 0\n100 12 0 0 0 0.2 0 0\n")
    (warning,) = plan(wind={"speed": 12, "intensity": 0.1} | wind).warnings
    assert words in warning


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"wind": {"intensity": 14}}, r"wind.intensity: .*Write 0.14 for 14 %"),
        ({"wind": {"intensity": "12.5 %"}}, "Write 0.125 for 12.5 %"),
        ({"wind": {"intensity": {8: 0.2, 16: 13}}}, "Write 0.13 for 13 %"),
        ({"wind": {"intensity": -0.1}}, "should be a number from"),
        ({"wind": {"intensity": "B"}}, "should be a number from"),
        ({"wind": {"intensty": 0.1}}, "'intensity'"),
        ({"wind": {"intensity": 0.1, "model": "mann", "alpha_epsilon": 0.1}}, "Remove one"),
        ({"air_density": 1225}, "air_density: should be from 0.5 to 2 kg/m³"),
        ({"air_density": [1.1, 1.2]}, "give each a variant"),
        ({"air_density": 1.1, "turbine": None, "engine": "platform"}, "runs no turbine"),
        ({"statistics": {"weibull_mean": 8, "weibull_scale": 9}}, "weibull_scale: .*to null"),
        ({"statistics": {"weibull_shape": 3, "wind_hours": {4: 900, 8: 900}}}, "set it to 2"),
        ({"statistics": {"wind_hours": {4: 40, 8: 60}}}, "add up to 100"),
        ({"statistics": {"wind_hours": {4: 9000, 8: 9000}}}, "hours of one year"),
        ({"statistics": {"wind_hours": {4: -1, 8: 900}}}, "its value at 4"),
        ({"statistics": {"wind_hours": [1000, 2000]}}, "two or more wind speeds"),
    ],
)
def test_a_mistake_is_refused_with_its_remedy(keys, words):
    with pytest.raises(InputError, match=words):
        plan(**keys | {"wind": {"speed": 12} | keys.get("wind", {})})


def test_below_rated_the_power_goes_with_the_density_at_the_same_rotor_speed():
    usual, thin = (series(wind=STEADY | {"speed": 8}, air_density=x) for x in (None, 1.0))
    assert thin["GenPwr"].mean() / usual["GenPwr"].mean() == pytest.approx(1 / 1.225, rel=0.01)
    assert thin["RotSpeed"].mean() == pytest.approx(usual["RotSpeed"].mean(), rel=0.005)


def test_in_thin_air_the_rated_wind_rises_and_a_run_starts_settled():
    usual, thin = (spec(wind=STEADY, air_density=x).machine.turbine for x in (None, 1.0))
    ratio = thin.steady.rated_wind_speed / usual.steady.rated_wind_speed
    assert ratio == pytest.approx(1.225 ** (1 / 3), rel=0.02)
    run = series(wind=STEADY | {"speed": 14}, air_density=1.0, discard=0, duration=40)
    # In any air the start is 0.65° high so near rated wind, as the steady curves' blades are rigid.
    assert run["BldPitch1"][0] == pytest.approx(run["BldPitch1"][-200:].mean() + 0.65, abs=0.2)
    assert run["BldPitch1"][0] < math.degrees(usual.steady.at(14).pitch) - 1.5


def test_each_variant_has_its_density_and_a_mismatch_counts_from_it():
    runs = plan(wind=STEADY, variants={"sea": {}, "hill": {"air_density": 1.05}}).runs
    assert [x.spec.machine.turbine.aerodynamics.air_density for x in runs] == [1.225, 1.05]
    made = parts(air_density=1.1, mismatch={"air_density_factor": 0.9})
    assert made.engine.setup.turbine.aerodynamics.air_density == pytest.approx(0.99)


@needs_openfast
def test_openfast_meets_the_same_air_as_the_twin(tmp_path):
    variants = BOTH_ENGINES | {"edited": {"engine": "openfast", "air_density": None}}
    variants["edited"]["deck_changes"] = {"AeroFile": {"AirDens": 1.0}}
    keys = case(wind=STEADY | {"speed": 9}, air_density=1.0, duration=3, discard=2)
    runs = cosim.run(keys | {"variants": variants}, out=tmp_path, jobs=1).runs.set_index("variant")
    for metric in ("mean_GenPwr", "mean_RootMyc1"):
        assert runs[metric]["openfast"] == pytest.approx(runs[metric]["edited"], rel=1e-5)
        assert runs[metric]["openfast"] == pytest.approx(runs[metric]["reduced"], rel=0.03)


@needs_rosco
def test_rosco_keeps_its_parameters_and_says_so():
    assert not parts(feedback="rosco").feedback.warnings()
    (warning,) = parts(feedback="rosco", air_density=1.1).feedback.warnings()
    assert "air of 1.225 kg/m³ (WE_RhoAir), but the turbine's is 1.1" in warning
    with pytest.raises(InputError, match="sets another AirDens"):
        plan(wind=STEADY, air_density=1.1, deck_changes={"AeroFile": {"AirDens": 1.0}})


def test_a_weibull_scale_is_that_of_the_distribution():
    statistics = Statistics(weibull_scale=9, weibull_shape=2.4)
    climate = Climate(statistics.annual_mean("IA"), 2.4)
    assert climate.between(np.array([9, np.inf])) == pytest.approx([1 / math.e])


def test_a_table_of_hours_is_shared_out_among_other_bins():
    climate = Climate(0, 2, cut_in=4, hours={4: 876.6, 5: 1753.2, 6: 876.6, 7: 876.6})
    assert climate.producing([4, 6, 8]) == pytest.approx([0.15, 0.25, 0.05])
    assert climate.idling([2, 6], 0.0) == pytest.approx([0.05, 0])
    assert "leave out 10 m/s: 'wind_hours' has no time" in climate.warnings([6, 8, 10])[0]


def test_a_lifetime_at_a_site_weighs_its_hours(tmp_path):
    hours = {8: 4000, 12: 2000, 16: 500}
    wind = COARSE | {"speed": [*hours], "intensity": {8: 0.15, 16: 0.1}, "shear": 0.14}
    keys = case(wind=wind, air_density=1.1, statistics={"wind_hours": hours})
    results = cosim.run(keys, out=tmp_path, jobs=1)
    runs, life = results.runs.set_index("wind_speed"), results.lifetime.set_index("metric")
    energy = sum(runs.mean_GenPwr[speed] * each for speed, each in hours.items())
    assert life.value["aep_GenPwr"] == pytest.approx(energy / 1e3)
    assert "table of hours, with a mean of 9.85 m/s, in air of 1.1 kg/m³" in prose(tmp_path)
    manifest = json.loads((tmp_path / "manifest.json").read_text("utf-8"))
    assert manifest["variants"]["base"]["air_density"] == 1.1
    assert "stated_intensity" not in json.dumps(manifest)
