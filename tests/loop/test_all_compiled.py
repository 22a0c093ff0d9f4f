"""Our own plugins keep Python out of the loop, and give the same when they run as Python."""

from contextlib import contextmanager

import numpy as np
import pytest

from cosim.contract import registry
from cosim.contract.lidar import LidarProcessor
from cosim.core.errors import RunError
from cosim.core.native.link import Link
from cosim.loop.assembly import Assembly
from cosim.loop.simulate import _Run, make_wind
from setups.runs import COARSE, REAL_SENSOR, STEADY, series, spec

KEYS = "feedback", "feedforward", "feedback wrapper", "actuator", "wind estimator"
LIBRARIES = "bladed", "rosco"
"""They need a library, and tests/controllers runs them."""


def ours(*kinds):
    entries = registry.installed().entries
    return [x for x in entries if x.kind in kinds and x.package == "lidar-cosim"]


PROCESSORS = [x.name for x in ours("lidar processor") if issubclass(x.plugin, LidarProcessor)]
CONTROLLERS = [x for x in ours(*KEYS) if x.name not in LIBRARIES]


@pytest.fixture
def chain(tmp_path):
    """Every stage and correction."""
    path = tmp_path / "availability.dat"
    np.r_[50_000, 15, 1, 30, np.arange(30) % 7 > 0].astype("<u2").tofile(path)
    settings = {"outages": {"path": str(path)}, "cnr": {"speed_noise": 0.1}}
    for start, fault in enumerate(("lost", "frozen", "biased", "late"), 2):
        settings[fault] = {"start": 4 * start, "end": 4 * start + 2}
    stages = sorted(ours("lidar stage"), key=lambda entry: not entry.plugin.aims)
    return [{x.name: settings.get(x.name, {})} for x in (*stages, *ours("lidar correction"))]


@contextmanager
def python_calls(folder, **keys):
    """The Python functions that a run's loop can reach. Nothing is compiled for this."""
    planned = spec(wind=STEADY, **keys)
    parts = Assembly(planned)
    with parts.started(folder):
        run = _Run(planned, make_wind(planned), parts)
        links = Link.in_turn([run.link, run.chain.on_step]).parts()
        calls = [call for link in links if isinstance(link, Link) for call in link._calls]
        yield [call for call in calls if call.memory is None]


def expect_only_failures(folder, **keys):
    with python_calls(folder, **keys) as calls:
        assert calls  # the checks for NaN
        for call in calls:
            with pytest.raises(RunError):
                call.function(call.argument)


@pytest.mark.parametrize("processor", PROCESSORS)
@pytest.mark.parametrize(
    "sensor", [None, REAL_SENSOR | {"attitude": {}, "clock_offset": 1}], ids=["ideal", "real"]
)
def test_a_lidars_chain_calls_python_only_to_fail_the_run(tmp_path, chain, processor, sensor):
    assert len(chain) >= 13
    lidar = {"chain": chain, "processor": processor, "motion_sensor": sensor}
    expect_only_failures(tmp_path, lidar=lidar)


@pytest.mark.parametrize("entry", CONTROLLERS, ids=lambda entry: entry.name)
def test_a_controller_calls_python_only_to_fail_the_run(tmp_path, entry):
    key = {"feedback wrapper": "wrappers"}.get(entry.kind, entry.kind.replace(" ", "_"))
    floats = entry.plugin.role and entry.plugin.role.needs_floater
    keys = {key: entry.name, "turbine": "iea15mw-semi" if floats else "nrel5mw"}
    expect_only_failures(tmp_path, lidar={"processor": "gate-average"}, **keys)


def test_a_plugin_in_python_would_be_found(tmp_path):
    with pytest.raises(pytest.fail.Exception, match="DID NOT RAISE"):
        expect_only_failures(tmp_path, compile=False)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("processor", PROCESSORS)
def test_a_lidars_chain_gives_the_same_as_python(chain, processor):
    lidar = {"chain": chain, "processor": processor, "motion_sensor": REAL_SENSOR}
    keys = {"wind": COARSE, "lidar": lidar, "feedforward": "through-rated", "discard": 5}
    compiled, plain = series(**keys), series(**keys, compile=False)
    assert 0.3 < compiled["LidarValid"].mean() < 0.9
    for name in ("LidarLOS3", "LidarValid", "REWSLidar", "BldPitch1"):
        assert plain[name] == pytest.approx(compiled[name], abs=1e-3 * compiled[name].std())
