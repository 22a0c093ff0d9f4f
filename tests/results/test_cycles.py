"""Which cycles are counted, and what they do."""

import json

import numpy as np
import pytest
import rainflow

from cosim import InputError
from cosim.case.statistics import Statistics
from cosim.case.strength import SNCurve
from cosim.core.files.series import Series, as_written
from cosim.results.analysis.metrics import measure
from cosim.results.analysis.rainflow import count_cycles
from cosim.results.analysis.resultants import add_resultants
from cosim.results.analysis.summary import read_summary, summarise, write_summary

TIME = np.linspace(0, 100, 8001)
ANGLE = 2 * np.pi * 0.2 * TIME


def loads(**channels):
    series = Series(TIME, {k: x + 0 * TIME for k, x in channels.items()}, {})
    series.units = {name: "deg" if name == "Azimuth" else "kN-m" for name in channels}
    add_resultants(series)
    return series


def test_a_shaft_that_turns_through_a_steady_moment_is_fatigued_by_twice_that():
    series = loads(LSSTipMys=300, LSSTipMzs=400, Azimuth=np.degrees(ANGLE) % 360)
    expected = pytest.approx(1000 * 0.2**0.25, rel=0.01)
    assert measure(series, Statistics())["del_LSSTipM"] == expected
    assert summarise(series, ["LSSTipM"], {}, brief=True).metrics(Statistics())["del_LSSTipM"] == (
        expected
    )


def test_a_moment_that_turns_with_the_shaft_does_not_fatigue_it():
    series = loads(LSSTipMys=np.cos(ANGLE), LSSTipMzs=np.sin(ANGLE), Azimuth=np.degrees(ANGLE))
    assert measure(series, Statistics())["del_LSSTipM"] < 1e-9


def test_a_resultant_has_the_del_of_its_worst_direction_and_blade():
    swing = np.cos(ANGLE)
    series = loads(
        **{"TwrBsMxt": swing, "TwrBsMyt": -swing, "RootMxb1": swing, "RootMyb1": 9},
        **{"RootMxb2": 0, "RootMyb2": 3 * swing},
    )
    metrics = measure(series, Statistics())
    assert metrics["del_TwrBsM"] == pytest.approx(2 * 2**0.5 * 0.2**0.25)
    assert (metrics["del_RootM1"], metrics["del_RootM"]) == pytest.approx(
        (2 * 0.2**0.1, 6 * 0.2**0.1)
    )


@pytest.mark.parametrize("name", ["TwrBsM", "-TwrBsM", "RootMc1", "LSShftF", "TwrBsMxy"])
def test_a_resultant_without_its_components_has_no_del(name):
    metrics = measure(loads(**{name: 2 + np.cos(ANGLE)}), Statistics(), [name])
    assert f"max_{name}" in metrics
    assert f"del_{name}" not in metrics


def test_the_cycles_have_the_means_of_astm_e1049_also_when_stored(tmp_path):
    series = as_written(loads(TwrBsMyt=50 + np.random.default_rng(0).normal(size=8001).cumsum()))[0]
    write_summary(tmp_path / "a.npz", series, (), {})
    size, mean, count, *_ = np.array([*rainflow.extract_cycles(series["TwrBsMyt"])]).T
    expected = np.sum(count * (size / (1 - abs(mean) / 400)) ** 4 / 100) ** 0.25
    statistics = Statistics(ultimate_loads={"twrbsmyt": 400})
    for metrics in (
        measure(series, statistics),
        read_summary(tmp_path / "a.npz").metrics(statistics),
    ):
        assert metrics["del_TwrBsMyt"] == pytest.approx(expected, rel=1e-5)
    with pytest.raises(InputError, match="in the channel's unit"):
        measure(series, Statistics(ultimate_loads={"TwrBsMyt": 0.4}))


def test_a_repeated_residue_gives_the_cycles_of_a_periodic_signal():
    ranges, means, counts = count_cycles(np.array([0.0, 256, 64, 128])).counted("pcrunch")
    assert (list(ranges), list(means), list(counts)) == ([64, 256], [96, 128], [1, 1])


def test_pcrunchs_rules_miss_the_lowest_point_at_a_transients_end_as_pcrunch_does():
    cycles = count_cycles(np.array([40.0, 256, 0]))
    assert (max(cycles.counted("pcrunch").ranges), max(cycles.counted().ranges)) == (216, 256)


def test_a_summary_without_means_and_peaks_still_opens(tmp_path):
    heading = {"start": 0, "duration": 2, "step": 1, "units": {}, "spectra": None}
    heading |= {"values": {"del_TwrBsMyt": None, "del_TwrBsM": None}, "extremes": [[], []]}
    heading["cycles"] = {"TwrBsMyt": [8.0, 4, 1, 2], "TwrBsM": [8.0, 4, 0, 1]}
    np.savez(
        tmp_path / "a.npz",
        heading=np.frombuffer(json.dumps(heading).encode(), np.uint8),
        range_steps=np.diff(np.array([0, 1, 4, 3, 4], np.uint16)),
        extremes=np.zeros(0),
    )
    summary = read_summary(tmp_path / "a.npz")
    expected = ((2**4 + 0.5 * 8**4 + 0.5 * 6**4) / 2) ** 0.25
    assert summary.metrics(Statistics()) == {"del_TwrBsMyt": pytest.approx(expected)}
    with pytest.raises(InputError, match="without means"):
        summary.metrics(Statistics(ultimate_loads={"TwrBsMyt": 99}))


def test_a_curve_with_a_knee_and_a_cutoff_gives_the_eurocodes_limits():
    """Detail category 71 has its knee at 0.737 times that, and its cut-off at 0.549 times again."""
    curve = SNCurve(range=71, slope=3, knee_cycles=5e6, cutoff_cycles=1e8, stress_per_load=0.5)
    ranges = 2 * 71 * np.array([1, 0.737, 0.737 * 0.5495, 0.737 * 0.548])
    assert curve.damage(ranges) == pytest.approx([1 / 2e6, 1 / 5e6, 1 / 1e8, 0], rel=4e-3)
