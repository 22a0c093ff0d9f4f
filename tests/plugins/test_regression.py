import numpy as np
import pytest

from cosim.core.native.memory import Link, Memory, compiled_method
from cosim.physics.theory.design import LAG_COUNT, LAG_STEP
from cosim_plugins.rews.regression import add, new_regression, predict, set_covariances, solve


@compiled_method
def grow(regression, new):
    for n in range(len(new.values)):
        add(regression, new.channels[n], new.places[n], new.values[n])
    solve(regression, np.inf)
    new.at_100 = predict(regression, 100.0)


def test_the_growing_regression_equals_a_direct_solution():
    random, lags = np.random.default_rng(0), (np.arange(LAG_COUNT) - LAG_COUNT // 2) * LAG_STEP
    mixing = np.array([[1, 0.5, 0.7], [0.5, 1, 0.6], [0.7, 0.6, 1]])
    channels, places, values = (
        random.integers(0, 2, 50),
        2.0 * random.integers(0, 200, 50),
        random.normal(size=50),
    )
    regression = new_regression(64)
    set_covariances(regression, mixing[:, :, None] * np.exp(-np.abs(lags) / 80), 0.01)
    for part in np.split(np.arange(50), [1, 8, 30]):
        new = Memory(channels=channels[part], places=places[part], values=values[part], at_100=0.0)
        Link.to_compiled(grow, regression, new)(new)
    covariance = mixing[np.ix_(channels, channels)] * np.exp(
        -np.abs(places[:, None] - places) / 80
    ) + 0.01 * np.eye(50)
    target = mixing[2, channels] * np.exp(-np.abs(100 - places) / 80)
    assert new.at_100 == pytest.approx(target @ np.linalg.solve(covariance, values), abs=1e-3)
