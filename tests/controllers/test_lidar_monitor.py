import pytest

from setups.runs import CHAIN, outcome, series, wind_of

RELAXED = {
    "feedback": {"baseline": {"frequency_rad_s": 0.15, "damping": 1.1}},
    "feedforward": "through-rated",
}
FAULTS = {
    "no estimate": {"lost": {"start": 20}},
    "stood still": {"frozen": {"start": 20}},
    "came late": {"late": {"start": 20, "delay": 4}},
    "too high or too low": {"biased": {"start": 20, "offset": 2.5}},
}
TURBULENT = {"wind": {"speed": 19, "grid": {"points": 13, "time_step": 0.5}}, "duration": 300}
GUST = {"dlc": "eog", "wind": {"speed": 19}, "discard": 30, "duration": 25}


def lidar(*faults):
    return {"device": "pulsed-4beam", "chain": [*CHAIN[:-1], *faults, CHAIN[-1]]}


@pytest.fixture(scope="module")
def wind():
    return wind_of(lidar=lidar(), **TURBULENT)


@pytest.mark.parametrize("cause", [None, *FAULTS])
def test_each_fault_is_named_and_a_healthy_lidar_is_trusted(cause, wind):
    faults = [FAULTS[cause]] if cause else []
    run = outcome(wind, lidar=lidar(*faults), wrappers=["lidar-monitor"], **RELAXED, **TURBULENT)
    trust = run.series["LidarTrust"]
    assert [cause in warning for warning in run.warnings] == [True] * len(faults)
    assert (trust[-1], trust.min()) == ((0, 0) if cause else (1, 1))
    assert abs(trust[1:] - trust[:-1]).max() < 0.03


def test_trust_returns_with_the_lidar(wind):
    outage = lidar({"lost": {"start": 20, "end": 80}})
    trust = series(wind, lidar=outage, wrappers=["lidar-monitor"], **RELAXED, **TURBULENT)[
        "LidarTrust"
    ]
    assert (trust.min(), trust[-1]) == (0, 1)


def test_the_monitor_makes_a_relaxed_loop_safe(wind):
    def highest(**keys):
        return series(wind, **TURBULENT, **keys)["RotSpeed"].max()

    failed = RELAXED | {"lidar": lidar(FAULTS["no estimate"])}
    assert highest(**failed) > 1.04 * highest()
    assert highest(wrappers=["lidar-monitor"], **failed) < 1.02 * highest()


@pytest.mark.parametrize("cause", ["stood still", "came late"])
def test_a_missed_gust_ends_the_trust_before_the_rotor_speeds_up(cause):
    run = series(lidar=lidar(FAULTS[cause]), wrappers=["lidar-monitor"], **RELAXED, **GUST)
    assert run["LidarTrust"][0] == 1
    assert run["LidarTrust"][run["REWS"].argmax()] == 0
    assert run["RotSpeed"].max() < 1.02 * series(**GUST)["RotSpeed"].max()


def test_the_last_samples_before_an_outage_do_not_pass_for_a_gust(wind):
    for start in (40, 70, 100, 130):
        kept, smoothed = (
            series(
                wind,
                lidar=lidar({"lost": {"start": start}})
                | {"processor": {"wiener": {"gusts": gusts}}},
                **TURBULENT | {"duration": 150},
            )["REWSLidar"]
            for gusts in (True, False)
        )
        assert abs(kept - smoothed).max() < 0.3


def test_the_default_processor_keeps_a_gust_and_the_monitor_believes_it():
    calm_after = GUST | {"duration": 120}
    run = series(lidar=lidar(), wrappers=["lidar-monitor"], **RELAXED, **calm_after)
    smoothed = series(lidar=lidar() | {"processor": {"wiener": {"gusts": False}}}, **GUST)
    assert run["REWSLidar"].max() == pytest.approx(run["REWS"].max(), abs=0.5)
    assert smoothed["REWSLidar"].max() < run["REWS"].max() - 2
    assert run["LidarTrust"].min() == 1


@pytest.mark.parametrize(
    "keys",
    [
        {"dlc": "eog", "wind": {"speed": 9.3}},
        {"dlc": 1.5, "wind": {"speed": 12, "gust": "vertical-shear", "sign": -1}},
        {"dlc": 2.3, "wind": {"speed": 13.3}, "events": [{"grid-loss": {"phase": 0}}]},
        {"dlc": 3.2, "wind": {"speed": 9.3}, "duration": None},
    ],
)
def test_the_standards_gusts_and_events_raise_no_alarm(keys):
    keys = {"discard": 50, "duration": 40} | keys
    run = outcome(lidar=lidar(), wrappers=["lidar-monitor"], **RELAXED, **keys)
    assert not run.warnings and 0 < run.series["LidarDoubt"].max() < 0.9
