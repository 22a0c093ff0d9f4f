import numpy as np
import pytest
from scipy.optimize import brentq

from cosim.results.analysis.extrapolation import Extrapolation
from cosim.results.analysis.tail import Sample
from setups.maxima import recovery


def rayleigh(base, slope, seeds=30, minutes=10):
    """Peaks that lie just where they are expected."""
    count = seeds * minutes
    peaks = base + slope * np.sqrt(-np.log((np.arange(1, count + 1) - 0.44) / count))
    return np.random.default_rng(0).permutation(peaks).reshape(seeds, minutes)


@pytest.mark.parametrize("minutes", [5, 10, 60])
def test_rayleighs_peaks_give_the_closed_form_whatever_the_runs_length(minutes):
    fit = Extrapolation([Sample(12, 0.25, 60 * minutes, rayleigh(80, 4, 40, minutes))])
    assert fit.value == pytest.approx(80 + 4 * np.sqrt(np.log(2.5 / 3.8e-7)))
    assert fit.exceedances(np.array([fit.value])) == pytest.approx(3.8e-7)
    assert fit.doubts == []


def test_a_higher_speed_that_scatters_more_decides_unless_the_load_is_capped():
    samples = [Sample(12, 0.3, 600, rayleigh(80, 4)), Sample(20, 0.1, 600, rayleigh(60, 10))]

    def excess(load):
        return 3 * np.exp(-(((load - 80) / 4) ** 2)) + np.exp(-(((load - 60) / 10) ** 2)) - 3.8e-7

    fit = Extrapolation(samples)
    assert (fit.value, fit.driving) == (pytest.approx(brentq(excess, 90, 120)), 1)
    assert Extrapolation(samples, capped=True).value == pytest.approx(96, abs=0.3)


def test_a_load_that_the_controller_caps_is_not_extrapolated_from_lower_winds():
    low, high = Sample(6, 0.2, 600, rayleigh(500, 1500)), Sample(20, 0.1, 600, rayleigh(5000, 80))
    assert Extrapolation([low, high]).value == pytest.approx(Extrapolation([high]).value)
    # A load that is highest in low wind, as in a resonance, is fitted there.
    assert Extrapolation([low._replace(peaks=low.peaks + 5000), high]).driving == 0


def test_the_90_per_cent_interval_covers_a_known_load():
    random, true, covered = np.random.default_rng(0), np.sqrt(np.log(10 / 3.8e-7)), []
    for _ in range(400):
        peaks = np.sqrt(random.exponential(size=(30, 10)))
        low, high = Extrapolation([Sample(12, 1.0, 600, peaks)]).interval(0.9)
        covered.append(low < true < high)
    assert 0.82 < np.mean(covered) < 0.95


def test_the_load_of_a_gaussian_process_is_recovered_from_eleven_speeds():
    assert recovery("Gaussian process", 12, 40)[:, 0].mean() == pytest.approx(1, abs=0.04)


def test_too_few_runs_are_named_with_the_number_that_would_do():
    peaks = 5 + 10 * np.sqrt(np.random.default_rng(1).exponential(size=(600, 10)))
    whole = Extrapolation([Sample(12, 1.0, 600, peaks)])
    few = whole.of_first(8)
    assert f"about {few.seeds_needed} are needed" in few.doubts[0]
    assert whole.of_first(few.seeds_needed).uncertainty < 0.15 < few.uncertainty
    assert whole.doubts == []


def test_a_second_mechanism_or_a_hard_stop_is_a_poor_fit():
    stray = rayleigh(80, 4)
    stray[0, 0] = 99
    for peaks, words in ((stray, "far above"), (np.minimum(rayleigh(80, 4), 86.1), "bend away")):
        assert words in Extrapolation([Sample(12, 1.0, 600, peaks)]).doubts[-1]


def test_a_constant_load_is_its_own_load_of_50_years():
    fit = Extrapolation([Sample(speed, 0.2, 600, np.full((6, 1), 7.0)) for speed in (8, 12)])
    assert (fit.value, *fit.interval(0.95)) == pytest.approx([7, 7, 7], rel=1e-5)
    assert fit.doubts == []
