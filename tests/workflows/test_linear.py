"""Linear models and margins, against published modes, the nonlinear twin and closed forms."""

import json
import math
import tempfile
from pathlib import Path

import control
import numpy as np
import pandas as pd
import pytest

import cosim
from cosim.api import Component, Signals
from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.core.blocks.delay import Delay
from cosim.core.margins import margins
from cosim.loop.assembly import Assembly
from cosim.loop.simulate import make_wind, simulate
from cosim.workflows.linear.loops import WIND_FREQUENCIES
from setups.runs import STEADY, case

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
LAND = {"turbine": "nrel5mw", "wind": STEADY}
IDEAL = {"device": "ideal"}


@pytest.fixture(scope="module")
def plain():
    return cosim.linearize(LAND)[0]


def test_the_margins_of_a_delayed_integrator():
    omega, gain, delay = np.geomspace(0.01, 30, 2000), 0.5, 0.4
    found = margins(omega, gain / (1j * omega) * np.exp(-1j * omega * delay))
    assert found.gain_margin_db == pytest.approx(20 * math.log10(math.pi / 2 / delay / gain), 1e-3)
    assert found.phase_margin_deg == pytest.approx(90 - math.degrees(gain * delay), 1e-3)
    assert found.delay_margin_s == pytest.approx(math.pi / 2 / gain - delay, 1e-3)
    assert margins(omega, 0.5 / (1 + 1j * omega)).gain_margin_db == math.inf


def test_the_modes_are_the_published_ones(plain):
    """Jonkman et al. (2009), table 9-1, for a parked rotor; the air stiffens the tower a little."""
    found = {mode["name"]: mode for mode in plain.turbine_modes}
    assert found["tower side-side 1"]["frequency_hz"] == pytest.approx(0.312, rel=0.04)
    assert found["tower fore-aft 1"]["frequency_hz"] == pytest.approx(0.324, rel=0.05)
    assert found["tower fore-aft 2"]["frequency_hz"] == pytest.approx(2.90, rel=0.03)
    edges = [x["frequency_hz"] for x in plain.turbine_modes if x["name"] == "blade edge 1 cyclic"]
    assert np.ptp(edges) == pytest.approx(2 * 12.1 / 60, rel=0.02)  # whirling, with and against


def test_its_systems_give_python_control_the_same_margins(plain):
    omega = np.geomspace(0.02, 20, 500)
    gain, phase, modulus, *_ = control.stability_margins(control.frd(plain.open_loop, omega))
    assert 20 * math.log10(gain) == pytest.approx(plain.margins["gain_margin_db"], abs=0.1)
    assert phase == pytest.approx(plain.margins["phase_margin_deg"], abs=0.5)
    assert modulus == pytest.approx(plain.margins["modulus_margin"], abs=0.01)
    assert abs(plain.closed_loop["RotSpeed", "wind"].dcgain()) < 1e-3  # the integrator's work
    assert plain.turbine["rotor_speed", "pitch"].dcgain() < 0


class Strain(Component):
    def __init__(self, pitch, gain, delay):
        self.pitch, self.gain, self.delay = pitch, gain, Delay(delay, 0.025)

    def step(self, signals: Signals):
        demand = self.delay(signals.demand.collective_pitch)
        signals.demand.pitch[:] = self.pitch + self.gain * (demand - self.pitch)


def run_with(probe, **keys):
    spec = make_plan(Source(case(**LAND | keys))).runs[0].spec
    with tempfile.TemporaryDirectory() as folder:
        return simulate(spec, make_wind(spec), Path(folder), parts=Assembly(spec, probe)).series


@pytest.mark.parametrize("share", [0.9, 1.1])
@pytest.mark.parametrize("kind", ["gain", "delay"])
def test_the_nonlinear_twin_settles_within_a_margin_and_swings_beyond_it(plain, kind, share):
    gain = share * 10 ** (plain.margins["gain_margin_db"] / 20) if kind == "gain" else 1.0
    delay = share * plain.margins["delay_margin_s"] * (kind == "delay")
    strain = Strain(math.radians(plain.as_dict()["pitch_deg"]), gain, delay)
    swing = np.ptp(run_with(strain, discard=270, duration=30)["BldPitch1"])
    assert swing > 3 if share > 1 else swing < 0.3


def test_a_measured_loop_is_the_models():
    keys = LAND | {"wrappers": ["tower-damper", "individual-pitch"], "sensors": "typical"}
    (model,), (run,) = cosim.linearize(keys), cosim.linearize(keys, measure=True, jobs=1)
    assert (model.as_dict()["method"], run.as_dict()["method"]) == ("model", "measured")
    assert run.margins == pytest.approx(model.margins, rel=0.06)
    with pytest.raises(cosim.InputError, match="Use 'open_loop'"):
        run.closed_loop  # noqa: B018


RING = """
import numpy as np
from cosim.api import *

class Late(FeedbackWrapper):
    ring: State[Array] = np.full(20, np.nan)
    count: State[int] = 0

    def step(self, signals, inner):
        inner(signals)
        slot, pitch = self.count % 20, signals.demand.pitch[0]
        signals.demand.pitch[:] = pitch if np.isnan(self.ring[slot]) else self.ring[slot]
        self.ring[slot], self.count = pitch, self.count + 1

@hookimpl
def cosim_feedback_wrappers():
    return {"late": Late}
"""


def test_a_ring_buffer_is_found_out_and_measured(plain, tmp_path):
    (tmp_path / "ring.py").write_text(RING)
    keys = LAND | {"plugins": [str(tmp_path / "ring.py")], "wrappers": "late"}
    (late,) = cosim.linearize(keys, jobs=1)
    assert "not those of one linear system" in late.measured_since
    left = plain.margins["delay_margin_s"] - 0.5
    assert late.margins["delay_margin_s"] == pytest.approx(left, abs=0.05)


def test_the_response_to_wind_is_the_twins_with_and_without_feedforward(tmp_path):
    """The ideal lidar's estimate is nearly the perfect preview of a slow, uniform change."""
    omega, time = WIND_FREQUENCIES[50], np.arange(0, 200, 0.25)
    rows = np.column_stack([time, 18 + 0.2 * np.sin(omega * time), np.zeros((len(time), 6))])
    np.savetxt(tmp_path / "sine.wnd", rows)
    wind = {"wind": {"model": "file", "path": str(tmp_path / "sine.wnd")}}
    lidar = {"lidar": IDEAL | {"processor": "gate-average"}, "feedforward": "collective-pitch"}
    (loop,), found = cosim.linearize(LAND | lidar), []
    for keys in wind, wind | lidar:
        run = run_with(None, **keys, discard=80, duration=4 * math.tau / omega)
        found.append(2j * np.mean((run["RotSpeed"] - 12.1) * np.exp(-1j * omega * run.time)) / 0.2)
    without, ahead = (loop.wind_response("RotSpeed", preview=x)(1j * omega) for x in (False, True))
    assert abs(found[0] - without) < 0.07 * abs(without)
    assert abs(found[1] - ahead) < 0.1 * abs(without) > abs(ahead) / 5


def test_a_floater_swings_with_onshore_gains_and_with_a_tight_fallback():
    wrapped = {"lidar": IDEAL, "feedforward": "collective-pitch"}
    variants = {
        "default": wrapped | {"wrappers": "lidar-monitor"},
        "onshore": {"feedback": {"baseline": {"frequency_rad_s": 0.3}}},
        "tight": wrapped | {"wrappers": {"lidar-monitor": {"strength": 0.9}}},
    }
    keys = {"turbine": "iea15mw-semi", "wind": STEADY | {"speed": 13}, "variants": variants}
    with pytest.warns(UserWarning, match="onshore is unstable at 13 m/s"):
        default, onshore, tight = cosim.linearize(keys)
    assert default.stable and all(each.stable for each in default.control_modes)
    assert tight.stable and tight.control_modes[0].control_mode == "lidar lost"
    for loop in onshore, tight.control_modes[0]:
        assert not loop.stable and loop.margins["modulus_margin"] == 0
        assert "platform pitch" in {mode["name"] for mode in loop.modes if mode["damping"] < 0}
    heave = next(x for x in default.turbine_modes if x["name"] == "platform heave")
    assert 1 / heave["frequency_hz"] == pytest.approx(
        20.4, rel=0.03
    )  # OpenFAST's, in ROSCO's tests


def test_a_guard_cannot_hide_its_gain_and_the_page_says_so(tmp_path):
    keys = LAND | {"wrappers": {"speed-guard": {"strength": 8}}}
    (loop,) = cosim.linearize(keys, tmp_path)
    assert loop.stable and [x.stable for x in loop.control_modes] == [False]
    assert "unstable at 18 m/s (speed guard engaged)" in (tmp_path / "margins.html").read_text(
        "utf-8"
    )
    assert pd.read_csv(tmp_path / "margins.csv").stable.tolist() == [True, False]
    assert json.loads(json.dumps(loop.as_dict(), allow_nan=False))["modes"]
    (tmp_path / "margins.html").write_text("mine")
    with pytest.raises(cosim.InputError, match="is not ours"):
        cosim.linearize(keys, tmp_path)


def test_the_lifetime_controllers_are_stable_in_every_mode():
    variants = {x: y for x, y in Source("lifetime").content["variants"].items() if "best" in x}
    loops = cosim.linearize(LAND | {"wind": STEADY | {"speed": [12, 18]}, "variants": variants})
    found = [x for loop in loops for x in (loop, *loop.control_modes)]
    assert len(found) >= 24 and not any(x.measured_since for x in found)
    assert min(x.margins["modulus_margin"] for x in found) > 0.15


def test_a_study_runs_no_candidate_that_lacks_its_margin(tmp_path):
    tune = {
        "minimise": "std_RotSpeed",
        "method": "grid",
        "parameters": {"feedback.baseline.frequency_rad_s": {"low": 0.3, "high": 0.9, "step": 0.3}},
        "margins": {"modulus_margin": 0.5},
        "check": {"seeds": 1},
    }
    wind = {"speed": 18, "seeds": 1, "grid": {"points": 9, "time_step": 0.5}}
    keys = case(wind=wind, duration=20, variants={"fb": {}, "tuned": {}}, tune=tune)
    study = cosim.tune(keys, tmp_path, jobs=1)
    assert study.candidates.status.tolist() == ["feasible", "rejected", "rejected"]
    assert "modulus margin is 0.3" in study.candidates.reason[1]
    assert len(list((tmp_path / "metrics").iterdir())) <= 3  # the reference, it, and the untuned


def test_a_floaters_yaw_dies_away_in_the_model_as_it_does_on_the_twin():
    keys = {"turbine": "iea15mw-semi", "wind": STEADY | {"speed": 8}, "waves": "still"}
    (loop,) = cosim.linearize(keys)
    mode = next(x for x in loop.modes if x["name"] == "platform yaw")
    early, late = np.array_split(run_with(None, **keys, duration=600)["PtfmYaw"], 2)
    decay = math.log(early.std() / late.std()) / 300
    assert loop.stable
    assert mode["damping"] * math.tau * mode["frequency_hz"] == pytest.approx(decay, rel=0.3)
