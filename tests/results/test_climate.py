"""A speed's weight is the probability between its bin's edges, while the turbine produces."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import rayleigh

from cosim.case.statistics import Statistics
from cosim.results.analysis.climate import Climate
from cosim.results.analysis.lifetime.tables import damage, lifetime
from cosim.results.analysis.lifetime.weighting import Lives

WIND = rayleigh(scale=10 / np.sqrt(np.pi / 2))
CLIMATE = Climate(10, 2, cut_in=3, cut_out=25)


@pytest.mark.parametrize(
    ("speeds", "edges", "words"),
    [
        ([4, 6, 8], [3, 5, 7, 9], ""),
        ([4, 11, 12, 13, 24], [3, 7.5, 11.5, 12.5, 18.5, 25], "11 m/s for 7.5 to 11.5, 13 m/s"),
        ([21, 23, 25], [20, 22, 24, 25], ""),
        ([18, 22, 26, 30], [16, 20, 25, 25, 25], "leave out 26, 30 m/s"),
        ([2, 6, 10], [3, 3, 8, 12], "leave out 2 m/s"),
    ],
)
def test_weights(speeds, edges, words):
    assert CLIMATE.producing(speeds) == pytest.approx(np.diff(WIND.cdf(edges)))
    said = " ".join(CLIMATE.warnings(speeds))
    assert (words in said, bool(said)) == (True, bool(words))


def test_production_and_idling_make_up_the_whole_time():
    producing = CLIMATE.producing([4, 11, 12, 13, 24]).sum()
    assert producing + CLIMATE.idling([2, 30], 0).sum() == pytest.approx(1)


def test_each_variant_produces_up_to_its_own_cut_out():
    runs = pd.DataFrame(
        {"variant": name, "wind_speed": speed, "seed": 1, "status": "ok", "mean_GenPwr": 1000.0}
        | {"del_TwrBsMyt": 1.0, "max_RotSpeed": speed}
        for name in ("plain", "storm")
        for speed in (20.0, 24.0, 28.0)
    )
    ratings = {
        name: {"rating": {"cut_in_wind_speed": 3, "cut_out_wind_speed": speed}}
        for name, speed in (("plain", 25), ("storm", 30))
    }
    lives = Lives(runs, ["wind_speed"], "plain", Statistics(), 10.0, ratings)
    table = lifetime(lives).set_index("metric")[["baseline", "value"]]
    shares = WIND.cdf([25, 30]) - WIND.cdf(18)
    assert list(table.loc["aep_GenPwr"]) == pytest.approx(8766 * shares)
    assert list(table.loc["del_TwrBsMyt"]) == pytest.approx(shares**0.25)
    assert list(table.loc["max_RotSpeed"]) == [24, 28]
    assert list(damage(lives).groupby("variant").time_pct.sum()) == pytest.approx(100 * shares)
